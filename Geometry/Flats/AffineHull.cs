namespace Radii.Geometry;

/// <summary>The least flat that holds a cloud.</summary>
/// <param name="Cloud">The cloud.</param>
/// <param name="Flat">The flat. Its first directions are those in which the cloud is longest.</param>
/// <param name="Corners">Points that span it, each the farthest from the span of those before.</param>
internal sealed record AffineHull(FineCloud Cloud, ExactFlat Flat, ImmutableArray<int> Corners)
{
    public int Dimension => Flat.Dimension;

    public static AffineHull Of(FineCloud cloud)
    {
        int first = cloud.Farthest(ExactFlat.At(cloud.Exact(0))).Index;
        var hull = new AffineHull(cloud, ExactFlat.At(cloud.Exact(first)), [first]);
        while (hull.Dimension < cloud.Dimension && cloud.Farthest(hull.Flat) is (int next, { IsZero: false }))
        {
            hull = new(cloud, hull.Flat.Along(cloud.Chord(first, next)), hull.Corners.Add(next));
        }

        return hull;
    }

    /// <summary>Whether the corners are all the distinct points.</summary>
    public bool IsSimplex() =>
        Cloud.Points.Distinct(Enumerable.Range(0, Cloud.Points.Count), Corners.Length + 1).Count == Corners.Length;

    /// <summary>The vectors from the first corner to the others.</summary>
    public Rational[][] Edges() => [.. Corners.Skip(1).Select(corner => Cloud.Chord(Corners[0], corner))];

    /// <summary>
    /// The flat of one dimension less within this one, with a given normal in it, halfway between two points.
    /// </summary>
    public ExactFlat Between(int first, int second, Rational[] normal)
    {
        ExactFlat all = ExactFlat.At(Cloud.Exact(first)).Along(normal).Widened(Dimension, Flat.Directions);
        return (all with { Directions = all.Directions[1..] }).Moved(new(1, 2), Cloud.Chord(first, second));
    }
}
