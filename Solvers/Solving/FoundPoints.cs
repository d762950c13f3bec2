namespace Radii.Solvers;

/// <summary>What a route of <see cref="Solver"/> finds.</summary>
/// <param name="Count">The dimension and degree, with the proof of all that is here.</param>
/// <param name="Distinct">The number of distinct complex solutions of a finite set.</param>
/// <param name="Points">The solutions that were asked for.</param>
internal sealed record FoundPoints(IdealDegree Count, int Distinct, List<SolutionPoint> Points)
{
    /// <summary>The isolated solutions of an infinite set, if they were found.</summary>
    public FoundPoints? Isolated { get; init; }

    /// <summary>Its components of positive dimension, if they were found.</summary>
    public IReadOnlyList<SolutionComponent>? Components { get; init; }

    /// <summary>The union of finite sets that have no point in common, proved as far as they and a premise are.</summary>
    public static FoundPoints Union(IReadOnlyList<FoundPoints> parts, Proof? premise)
    {
        BigInteger degree = parts.Aggregate(BigInteger.Zero, (sum, part) => sum + part.Count.Degree);
        Proof? proof = Proof.All([.. parts.Select(part => part.Count.Proof), premise]);
        return new(IdealDegree.Of(degree.IsZero ? -1 : 0, degree, proof), parts.Sum(part => part.Distinct), [.. parts.SelectMany(part => part.Points)]);
    }
}
