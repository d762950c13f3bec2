namespace Radii.Solvers;

/// <summary>Which solutions are wanted, and how precisely.</summary>
public sealed record SolveOptions
{
    /// <summary>Whether to list the real solutions only.</summary>
    public bool RealOnly { get; init; }

    /// <summary>
    /// Whether each coordinate gets its <see cref="CertifiedComplex.MinimalPolynomial"/>. The cost grows quickly with the
    /// number of solutions.
    /// </summary>
    public bool Exact { get; init; }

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
