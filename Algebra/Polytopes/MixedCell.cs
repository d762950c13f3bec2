namespace Radii.Algebra;

/// <summary>One edge from each lifted support, all lowest in a common direction.</summary>
/// <param name="Ends">The places in support k of its edge's ends, at 2k and 2k + 1.</param>
/// <param name="Volume">The absolute determinant of the edges.</param>
/// <param name="Slacks">For each point of each support in turn, about how far it lies above its edge in that direction.</param>
internal sealed record MixedCell(int[] Ends, BigInteger Volume, double[] Slacks);
