namespace Radii.Solvers;

/// <summary>What a route of <see cref="Solver"/> finds.</summary>
/// <param name="Count">The dimension and degree, with the proof of all that is here.</param>
/// <param name="Distinct">The number of distinct complex solutions of a finite set.</param>
/// <param name="Points">The solutions that were asked for.</param>
internal sealed record FoundPoints(IdealDegree Count, int Distinct, List<SolutionPoint> Points);
