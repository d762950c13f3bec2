namespace Radii.Solvers;

/// <summary>Proves that candidate families are all solutions of a system of proven degree, with their multiplicities.</summary>
internal static class RepresentationProof
{
    /// <summary>
    /// Exact division shows that every point solves the system, and that the form has the value T there. The points are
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

        Polynomial[] equations = [.. system.Polynomials.Where(p => !p.IsZero).Select(p => p.Primitive())];
        int each = equations.Length + 1, total = families.Length * each, done = 0;
        bool holds = true;
        Workers.For(total, options, job =>
        {
            options.Report("substituting the solutions", Interlocked.Increment(ref done), total, proving: true);
            SolutionFamily family = families[job / each];
            IntegerPolynomial residual = job % each < equations.Length
                ? family.Substitute(equations[job % each], equations[job % each].Degree, options.CancellationToken)
                : family.Numerators.Zip(form, (numerator, weight) => numerator * weight).Aggregate(family.Denominator * new IntegerPolynomial([0, -1]), (a, b) => a + b);
            if (!residual.IsZero && residual.TryDivide(family.Polynomial, options.CancellationToken) is null)
            {
                holds = false;
            }
        });
        return holds && (families.All(family => family.Multiplicity == 1) || HaveTrueTraces(system.GroebnerBasis(options), families, primes, options));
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
        int total = (int)(bits / 29) + 1, agreed = 0;
        bool holds = true;
        while (holds && agreed < total)
        {
            uint[] batch = [.. Enumerable.Range(agreed, total - agreed).Select(_ => primes.Next())];
            Workers.For(batch.Length, options, i =>
            {
                options.Report("proving the multiplicities", agreed, total, proving: true);
                uint prime = batch[i];
                if (holds && !(trace.Denominator % prime).IsZero && Reduce(families, prime) is { } images)
                {
                    Interlocked.Increment(ref agreed);
                    if (!ModularFamily.Traces(images, stairs, options.CancellationToken).AsSpan().SequenceEqual(trace.Reduce(prime)))
                    {
                        holds = false;
                    }
                }
            });
        }

        return holds;
    }

    private static ModularFamily[]? Reduce(SolutionFamily[] families, uint prime) =>
        families.Select(family => family.Reduce(prime)).OfType<ModularFamily>().ToArray() is var images && images.Length == families.Length ? images : null;
}
