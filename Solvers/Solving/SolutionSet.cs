namespace Radii.Solvers;

/// <summary>Which solutions are wanted, and how precisely.</summary>
public sealed record SolveOptions
{
    /// <summary>Whether to list the real solutions only.</summary>
    public bool RealOnly { get; init; }

    /// <summary>The significant digits of each coordinate. Solutions that would print alike get more.</summary>
    public int Digits
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, 1);
            field = value;
        }
    } = CertifiedNumber.DefaultDigits;
}

/// <summary>The complex solutions of a system over Q.</summary>
public sealed class SolutionSet
{
    internal SolutionSet(PolynomialRing ring, IdealDegree count, int distinct, IEnumerable<Solution> solutions) =>
        (Ring, Dimension, Degree, Proven, DistinctCount, Solutions) = (ring, count.Dimension, count.Degree, count.Proven, distinct, [.. solutions]);

    /// <summary>The ring of the system, whose variables name the coordinates.</summary>
    public PolynomialRing Ring { get; }

    /// <summary>The dimension of the set: −1 if it is empty, 0 if it is finite.</summary>
    public int Dimension { get; }

    /// <summary>The number of complex solutions with multiplicity; for an infinite set, the degree of its largest components.</summary>
    public BigInteger Degree { get; }

    /// <summary>Whether the solutions are finitely many, or none.</summary>
    public bool IsFinite => Dimension <= 0;

    /// <summary>The number of distinct complex solutions of a finite set, even if only the real ones are listed.</summary>
    public int DistinctCount { get; }

    /// <summary>
    /// The solutions asked for, in disjoint boxes: the real ones first, and each kind ordered by its coordinates, real part
    /// before imaginary part. An infinite set lists none.
    /// </summary>
    public ImmutableArray<Solution> Solutions { get; }

    /// <summary>Whether all of this is proved, the completeness of the list included.</summary>
    public bool Proven { get; }
}
