namespace Radii.Solvers;

/// <summary>Proves that candidate families are all solutions of a system of proven degree, with their multiplicities.</summary>
internal static class RepresentationProof
{
    /// <summary>
    /// Every point is shown to solve the system, and the form to have the value T there. The points are
    /// then distinct if the product of the polynomials is square-free, as it is if it is so modulo one prime. As many
    /// distinct solutions as the degree are all solutions, each simple; if they are fewer, the traces decide.
    /// </summary>
    public static bool Holds(PolynomialSystem system, int degree, int[] form, SolutionFamily[] families, PrimeSource primes, ComputeOptions options)
    {
        ModularFamily[]? images = Reduce(families, primes.Next());
        if (images is null || !images.Select(image => image.Polynomial).Aggregate((a, b) => a * b).IsSquareFree(options.CancellationToken)
            || families.Sum(family => family.Polynomial.Degree * family.Multiplicity) != degree)
        {
            return false;
        }

        // The basis has the same solutions, and no degree above their number.
        bool steep = system.Polynomials.Any(p => p.Degree > degree), simple = families.All(family => family.Multiplicity == 1);
        GroebnerBasis? basis = steep || !simple ? system.GroebnerBasis(options) : null;
        Polynomial[] equations = [.. (steep ? basis!.Polynomials : system.Polynomials).Where(p => !p.IsZero).Select(p => p.Primitive())];
        return families.All(family => HasForm(family, form, options) && Solves(family, equations, primes, options)) && (simple || HaveTrueTraces(basis!, families, primes, options));
    }

    private static bool HasForm(SolutionFamily family, int[] form, ComputeOptions options) => VanishesOn(
        family, family.Numerators.Zip(form, (numerator, weight) => numerator * weight).Aggregate(family.Denominator * new IntegerPolynomial([0, -1]), (a, b) => a + b), options);

    private static bool VanishesOn(SolutionFamily family, IntegerPolynomial value, ComputeOptions options) =>
        value.IsZero || value.TryDivide(family.Polynomial, options.CancellationToken) is not null;

    /// <summary>
    /// Substitution into an equation p of degree e gives a numerator F with ‖F‖ ≤ ‖p‖·G^e in the 1-norm, G bounding the
    /// parametrisation. If f divides F modulo primes with the product M, then M^d divides their resultant, which is at most
    /// (‖f‖^e·‖F‖)^d as the parametrisation has at most the degree d of f. So for large M the resultant is zero, and an
    /// irreducible f divides F. Any other f must divide F exactly.
    /// </summary>
    private static bool Solves(SolutionFamily family, Polynomial[] equations, PrimeSource primes, ComputeOptions options)
    {
        const string Stage = "substituting the solutions";
        if (!family.IsIrreducible)
        {
            return All(equations, Stage, options, p => VanishesOn(family, family.Substitute(p, p.Degree, options.CancellationToken), options));
        }

        long each = SolutionFamily.NormBits(family.Polynomial) + family.Numerators.Append(family.Denominator).Max(SolutionFamily.NormBits);
        long bits = equations.Max(p => (p.Degree * each) + p.Coefficients.Max(c => BigMath.Bits(c.Numerator)) + BitOperations.Log2((uint)p.TermCount) + 1);
        return HoldsModulo(bits, primes, Stage, options, prime => family.Reduce(prime)?.Satisfies(equations, options.CancellationToken));
    }

    /// <summary>
    /// The trace of multiplication by b is Σ μ(P)·b(P) over all solutions with their true multiplicities (Stickelberger).
    /// Evaluations at distinct points are linearly independent on the quotient ring, so if the claimed points and
    /// multiplicities give the same sum for each standard monomial b, they are the true ones. With δ·x an algebraic integer
    /// of size at most R for every coordinate x, both sums times δ^k, for k ≥ deg b, are integers of at most D·R^k: equal if
    /// congruent modulo enough primes.
    /// </summary>
    private static bool HaveTrueTraces(GroebnerBasis basis, SolutionFamily[] families, PrimeSource primes, ComputeOptions options)
    {
        var stairs = new Staircase(basis.Polynomials, options.CancellationToken);
        (RationalVector trace, long integralBits) = new RationalQuotient(stairs, basis.Polynomials, options).Trace(options);
        long bits = (stairs.Monomial(stairs.Size - 1).ToArray().Sum() * integralBits) + BitOperations.Log2((uint)stairs.Size) + 2;
        return HoldsModulo(bits, primes, "proving the multiplicities", options, prime => !(trace.Denominator % prime).IsZero && Reduce(families, prime) is { } images
            ? ModularFamily.Traces(images, stairs, options.CancellationToken).AsSpan().SequenceEqual(trace.Reduce(prime))
            : null);
    }

    /// <summary>Whether a test passes modulo primes whose product is above 2^bits. It gives null for a prime that does not count.</summary>
    private static bool HoldsModulo(long bits, PrimeSource primes, string stage, ComputeOptions options, Func<uint, bool?> test)
    {
        for (int left = checked((int)(bits / 29) + 1), skipped = 0; left > 0; (left, skipped) = (skipped, 0))
        {
            if (!All([.. Enumerable.Range(0, left).Select(_ => primes.Next())], stage, options, prime => test(prime) ?? Interlocked.Increment(ref skipped) > 0))
            {
                return false;
            }
        }

        return true;
    }

    private static bool All<T>(T[] items, string stage, ComputeOptions options, Predicate<T> test)
    {
        bool holds = true;
        Workers.For(items.Length, options, i =>
        {
            options.Report(stage, i, items.Length, proving: true);
            if (holds && !test(items[i]))
            {
                holds = false;
            }
        });
        return holds;
    }

    private static ModularFamily[]? Reduce(SolutionFamily[] families, uint prime) =>
        families.Select(family => family.Reduce(prime)).OfType<ModularFamily>().ToArray() is var images && images.Length == families.Length ? images : null;
}
