namespace Radii.Solvers;

/// <summary>Proves that a candidate gives all solutions of a system, with their multiplicities.</summary>
/// <param name="ideal">The ideal of the system.</param>
/// <param name="degree">Its number of solutions with multiplicity, which the proof takes as a premise.</param>
/// <param name="primes">The primes to use.</param>
/// <param name="options">Threads, progress and cancellation.</param>
internal sealed class RepresentationProof(GradedIdeal ideal, int degree, PrimeSource primes, ComputeOptions options)
{
    private const string Substituting = "substituting the solutions";

    /// <summary>The proof; null if the candidate is wrong, or the first prime does not serve.</summary>
    public Proof? Prove(Parametrisation candidate)
    {
        SolutionFamily[] families = candidate.Families;
        if (families.Sum(family => family.Polynomial.Degree * family.Multiplicity) != degree || !HasDistinctPoints(candidate))
        {
            return null;
        }

        // Substitution costs more with the degree. The basis has the same solutions, and no degree above their number.
        GroebnerBasis? basis = ideal.System.Polynomials.Any(p => p.Degree > degree) ? ideal.Engine.Basis(options) : null;
        Polynomial[] equations = WithIntegerCoefficients(basis?.Polynomials ?? ideal.System.Polynomials);
        if (!Array.TrueForAll(families, family => Solves(family, equations)))
        {
            return null;
        }

        Proof? substituted = (basis is null ? Proof.Given : basis.Proof)?.Then("exact substitution of the solutions");

        // As many distinct solutions as the degree are all solutions, each simple.
        if (Array.TrueForAll(families, family => family.Multiplicity == 1))
        {
            return substituted;
        }

        QuotientRing quotient = ideal.Quotient(options);
        return HasTrueTraces(candidate, quotient) ? Proof.All(quotient.Proof, substituted)?.Then("multiplicities by traces") : null;
    }

    /// <summary>Whether the points solve the system modulo one more prime. That exposes a lift that ended too soon, and proves nothing.</summary>
    public bool IsPlausible(Parametrisation candidate)
    {
        Polynomial[] equations = WithIntegerCoefficients(ideal.System.Polynomials);
        return candidate.Reduce(primes.Next()) is { } images
            && Array.TrueForAll(images, image => image.Satisfies(equations, options.CancellationToken));
    }

    private static Polynomial[] WithIntegerCoefficients(IEnumerable<Polynomial> equations) =>
        [.. equations.Where(p => !p.IsZero).Select(p => p.Primitive())];

    /// <summary>
    /// The points are defined and distinct if no denominator vanishes at a root, the roots are distinct, and the form gives
    /// each root back. The first two hold if they do modulo a prime that keeps the degrees.
    /// </summary>
    private bool HasDistinctPoints(Parametrisation candidate)
    {
        if (candidate.Reduce(primes.Next()) is not { } images)
        {
            return false;
        }

        ModularPolynomial allRoots = images.Select(image => image.Polynomial).Aggregate((a, b) => a * b);
        return allRoots.IsSquareFree(options.CancellationToken)
            && Array.TrueForAll(candidate.Families, family => FormGivesRoot(family, candidate.Form));
    }

    private bool FormGivesRoot(SolutionFamily family, int[] form)
    {
        // Denominator · (form − T).
        IntegerPolynomial difference = family.Denominator * new IntegerPolynomial([0, -1]);
        for (int i = 0; i < form.Length; i++)
        {
            difference += family.Numerators[i] * form[i];
        }

        return VanishesOn(family, difference);
    }

    private bool VanishesOn(SolutionFamily family, IntegerPolynomial value) =>
        value.IsZero || value.TryDivide(family.Polynomial, options.CancellationToken) is not null;

    private bool Solves(SolutionFamily family, Polynomial[] equations) =>
        family.IsIrreducible ? SolvesByResultants(family, equations) : SolvesByDivision(family, equations);

    /// <summary>
    /// Substitution into an equation p of degree e gives a numerator F with ‖F‖ ≤ ‖p‖·G^e in the 1-norm, G bounding the
    /// parametrisation. If f divides F modulo primes with the product M, then M^d divides their resultant, which is at most
    /// (‖f‖^e·‖F‖)^d as the parametrisation has at most the degree d of f. So for large M the resultant is zero, and an
    /// irreducible f divides F.
    /// </summary>
    private bool SolvesByResultants(SolutionFamily family, Polynomial[] equations)
    {
        Invariant.Holds(family.Numerators.Append(family.Denominator).All(p => p.Degree <= family.Polynomial.Degree));
        long polynomialBits = SolutionFamily.NormBits(family.Polynomial);
        long parametrisationBits = family.Numerators.Append(family.Denominator).Max(SolutionFamily.NormBits);
        long BitsFor(Polynomial p)
        {
            long equationBits = p.Coefficients.Max(c => BigMath.Bits(c.Numerator)) + BigMath.Bits(p.TermCount);
            return (p.Degree * (polynomialBits + parametrisationBits)) + equationBits;
        }

        FamilyDigits digits = FamilyDigits.Of(family);
        bool? VanishAt(uint prime) => digits.Reduce(prime)?.Satisfies(equations, options.CancellationToken);
        return BoundedLifting.AreZero(equations.Max(BitsFor), primes, VanishAt, Substituting, options);
    }

    private bool SolvesByDivision(SolutionFamily family, Polynomial[] equations)
    {
        bool[] vanishes = new bool[equations.Length];
        Workers.For(equations.Length, options, i =>
        {
            options.Report(Substituting, i, equations.Length, proving: true);
            vanishes[i] = VanishesOn(family, family.Substitute(equations[i], equations[i].Degree, options.CancellationToken));
        });
        return !vanishes.Contains(false);
    }

    /// <summary>
    /// The trace of multiplication by b is Σ μ(P)·b(P) over all solutions with their true multiplicities (Stickelberger).
    /// Evaluations at distinct points are linearly independent on the quotient ring, so if the claimed points and
    /// multiplicities give the same sum for each standard monomial b, they are the true ones.
    /// </summary>
    private bool HasTrueTraces(Parametrisation candidate, QuotientRing quotient)
    {
        Staircase stairs = quotient.Staircase;
        IntegralMatrices matrices = IntegralMatrices.Of(quotient.Exact(options), options);
        RationalVector trace = TraceFunctional.Of(matrices, options);

        // With δ·x an algebraic integer below R for every coordinate x, and k ≥ deg b, each sum times δ^k is an integer
        // below degree · R^k. Their difference is below twice that.
        long powerBits = (long)stairs.TopDegree * matrices.NormBits();
        long differenceBits = powerBits + BigMath.Bits(degree) + 1;

        bool? AgreeAt(uint prime) => !(trace.Denominator % prime).IsZero && candidate.Reduce(prime) is { } images
            ? ModularFamily.Traces(images, stairs, options.CancellationToken).AsSpan().SequenceEqual(trace.Reduce(prime))
            : null;
        return BoundedLifting.AreZero(differenceBits, primes, AgreeAt, "proving the multiplicities", options);
    }
}
