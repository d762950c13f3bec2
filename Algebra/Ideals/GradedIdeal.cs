namespace Radii.Algebra;

/// <summary>
/// An ideal under grevlex, the order from which degrees, other orders and solutions are derived, with its quotient ring.
/// Its proofs take the generators as given. Safe for many threads.
/// </summary>
internal sealed class GradedIdeal(PolynomialSystem system, BasisEngine engine)
{
    private QuotientRing? quotient;

    /// <summary>The generators as they were given, in the grevlex ring.</summary>
    public PolynomialSystem System => system;

    public BasisEngine Engine => engine;

    public static GradedIdeal Of(PolynomialSystem system, PrimeSource? sharedPrimes = null)
    {
        PolynomialSystem graded = system.InGrevLex();
        return new(graded, new(BasisProblem.Of(graded), sharedPrimes));
    }

    /// <summary>The quotient ring, if the dimension is 0.</summary>
    public QuotientRing Quotient(ComputeOptions options) =>
        quotient is { } known && BasisEngine.Suffices(known.Proof, options)
            ? known
            : quotient = QuotientRing.Of(engine.Basis(options), options.CancellationToken);
}
