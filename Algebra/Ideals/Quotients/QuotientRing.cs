namespace Radii.Algebra;

/// <summary>The quotient by a finite ideal, from its reduced basis: exactly over Q, or modulo a prime. Safe for many threads.</summary>
internal sealed class QuotientRing
{
    private readonly RationalVector[] tails;

    // The exact normal forms of the border that any caller has needed so far.
    private readonly RationalVector?[] exactBorder;

    private QuotientRing(Staircase staircase, RationalVector[] tails, Proof? proof)
    {
        Staircase = staircase;
        Proof = proof;
        this.tails = tails;
        exactBorder = new RationalVector?[staircase.BorderSize];
    }

    public Staircase Staircase { get; }

    /// <summary>That of the basis.</summary>
    public Proof? Proof { get; }

    /// <summary>The quotient by a basis of dimension 0.</summary>
    public static QuotientRing Of(GroebnerBasis basis, CancellationToken cancellationToken)
    {
        Staircase staircase = Staircase.Under(basis.Ring, basis.Polynomials, cancellationToken);
        return new(staircase, [.. basis.Polynomials.Select(polynomial => RationalVector.OfTail(staircase, polynomial))], basis.Proof);
    }

    /// <summary>The image modulo a prime, for one thread; null if the prime divides a denominator.</summary>
    public ModularQuotient? Modulo(uint prime, CancellationToken cancellationToken) =>
        Array.Exists(tails, tail => (tail.Denominator % prime).IsZero)
            ? null
            : new(Staircase, prime, index => tails[index].Reduce(prime), cancellationToken);

    /// <summary>The exact arithmetic, for a basis over Q.</summary>
    public RationalQuotient Exact(ComputeOptions options) => new(Staircase, tails, exactBorder, options);
}
