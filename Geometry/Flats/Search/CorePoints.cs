namespace Radii.Geometry;

/// <summary>
/// The points of a cloud that a search has needed so far. Their coordinates run along the cloud's affine hull, longest
/// direction first, and each is good to its own last place. A lower bound for them holds for the cloud.
/// </summary>
internal sealed class CorePoints
{
    /// <summary>A cloud of no more points is taken whole.</summary>
    private const int SmallCloud = 256;

    private readonly FineCloud cloud;
    private readonly Rational[] origin;

    /// <summary>Rows that are orthonormal but for rounding. They define the coordinates exactly.</summary>
    private readonly Rational[][] axes;

    private readonly HashSet<int> taken = [];
    private readonly List<double[]> rounded = [];
    private readonly List<Interval[]> enclosed = [];

    private CorePoints(FineCloud cloud, Rational[] origin, Rational[][] axes) =>
        (this.cloud, this.origin, this.axes) = (cloud, origin, axes);

    public int Dimension => axes.Length;

    public IReadOnlyList<double[]> Rounded => rounded;

    public IReadOnlyList<Interval[]> Enclosed => enclosed;

    public static CorePoints Of(AffineHull hull)
    {
        FineCloud cloud = hull.Cloud;
        var share = new Rational(1, hull.Corners.Length);
        Rational[] centroid = hull.Edges().Aggregate(hull.Flat, (flat, edge) => flat.Moved(share, edge)).Point;
        var core = new CorePoints(cloud, centroid, Axes(hull));
        int count = cloud.Points.Count;
        List<int> first = count <= SmallCloud ? cloud.Points.Distinct(Enumerable.Range(0, count), count) : [.. hull.Corners];
        foreach (int index in first)
        {
            core.Add(index);
        }

        return core;
    }

    /// <summary>Takes a point of the cloud; false if it was taken before.</summary>
    public bool Add(int index)
    {
        if (!taken.Add(index))
        {
            return false;
        }

        Rational[] offset = ExactVectors.Subtract(cloud.Exact(index), origin);
        Rational[] local = Array.ConvertAll(axes, axis => ExactVectors.Dot(axis, offset) / cloud.Unit);
        rounded.Add(Array.ConvertAll(local, value => value.ToDouble()));
        enclosed.Add(Array.ConvertAll(local, Interval.Enclose));
        return true;
    }

    public ExactFlat World(RoundedFlat flat) =>
        ExactFlat.At(origin).Moved(cloud.Unit, World(flat.Centre)).Along(flat.Frame.Take(flat.Dimension).Select(World));

    public double LocalSquare(Rational square) => (square / (cloud.Unit * cloud.Unit)).ToDouble();

    /// <summary>
    /// The lower bound in the world for one on a local squared radius. The axes take flats into flats, and stretch a
    /// squared length by no more than the largest absolute row sum of their Gram matrix.
    /// </summary>
    public Rational WorldBound(double square)
    {
        Rational stretch = ExactVectors.Gram(axes).Max(row => row.Aggregate(Rational.Zero, (sum, value) => sum + value.Abs()));
        return Rational.FromDouble(square) * cloud.Unit * cloud.Unit / stretch;
    }

    /// <summary>
    /// The hull's directions as unit vectors, to so many places that the cloud's length does not leak into its
    /// thickness.
    /// </summary>
    private static Rational[][] Axes(AffineHull hull)
    {
        const int Digits = 18;
        ExactFlat lastFacet = hull.Flat with { Directions = hull.Flat.Directions[..^1] };
        Rational thicknessSquared = lastFacet.DistanceSquared(hull.Cloud.Exact(hull.Corners[^1]));
        int places = Digits + (int)Math.Max(0, DecimalVector.Log10(hull.Cloud.Unit) - (DecimalVector.Log10(thicknessSquared) / 2));
        return [.. hull.Flat.Directions.Select(direction => DecimalVector.Nearest(ExactFlat.Fractions(direction), places))];
    }

    private Rational[] World(double[] vector) => ExactFlat.Combine(Array.ConvertAll(vector, Rational.FromDouble), axes);
}
