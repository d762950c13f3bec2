namespace Radii.Solvers;

/// <summary>How much work goes into the isolated solutions and the components of an infinite set.</summary>
public enum IsolatedEffort
{
    /// <summary>None: only the dimension and degree are found.</summary>
    None,

    /// <summary>A fixed amount, which is counted and not timed. What does not fit is left out.</summary>
    Cheap,

    /// <summary>Whatever the isolated solutions take. The components come with them, unless there can be no isolated solution.</summary>
    Full,
}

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

    /// <summary>The effort for <see cref="SolutionSet.Isolated"/> and <see cref="SolutionSet.Components"/>; none by default.</summary>
    public IsolatedEffort Isolated { get; init; }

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
