using System.Runtime.CompilerServices;

namespace Radii.Geometry;

/// <summary>
/// A cloud of any dimension whose extreme points can be found exactly. Doubles rule out most points, double-doubles
/// nearly all the others, and fractions decide among the rest. Local coordinates are at most 1 in size, and 0 at the first point.
/// </summary>
internal sealed class FineCloud
{
    private const double DoubleRounding = 1.0 / (1L << 52);
    private const double FineRounding = DoubleRounding / (1L << 48);

    /// <summary>From so many tied points on, it pays to look for repeats.</summary>
    private const int ManyTies = 32;

    private readonly double[] high;
    private readonly double[] low;
    private readonly double inputError;
    private readonly CancellationToken cancellation;

    private FineCloud(
        PointCloud points, double[] high, double[] low, Rational unit, double inputError, CancellationToken cancellation)
    {
        (this.high, this.low, this.inputError, this.cancellation) = (high, low, inputError, cancellation);
        (Points, Unit) = (points, unit);
    }

    public PointCloud Points { get; }

    public int Dimension => Points.Dimension;

    /// <summary>The length in the world of one local unit.</summary>
    public Rational Unit { get; }

    /// <summary>The local coordinates, rounded, point after point.</summary>
    public ReadOnlySpan<double> Rounded => high;

    /// <summary>How far each of <see cref="Rounded"/> can be from the true one.</summary>
    public double RoundingError => DoubleRounding + inputError;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static FineCloud Of(PointCloud points, ComputeOptions options)
    {
        var source = ResolvedCloud.Of(points, options);
        int n = points.Dimension;
        double[] high = GC.AllocateUninitializedArray<double>(points.Count * n);
        double[] low = GC.AllocateUninitializedArray<double>(high.Length);
        double largest = 0;
        for (int start = 0; start < high.Length; start += n)
        {
            for (int axis = 0; axis < n; axis++)
            {
                (high[start + axis], low[start + axis]) = Scaled(start + axis, source.Scale) + Scaled(axis, -source.Scale);
                largest = double.MaxNative(largest, Math.Abs(high[start + axis]));
            }
        }

        double zoom = largest > 0 ? Math.ScaleB(1, -1 - Math.ILogB(largest)) : 1;
        for (int i = 0; i < high.Length; i++)
        {
            high[i] *= zoom;
            low[i] *= zoom;
        }

        // A scaled number is below 1, and known to 2^-99 plus the scale times 2^-1070 (see Coordinates). Both terms
        // are widened for the two that make a difference, and for the subtraction.
        double error = zoom * (Math.ScaleB(1, -97) + Math.ScaleB(source.Scale, -1060));
        Rational unit = source.Unit / Rational.FromDouble(source.Scale) / Rational.FromDouble(zoom);
        return new(points, high, low, unit, error, options.CancellationToken);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        DoubleDouble Scaled(int at, double scale) => new(scale * source.High[at], source.Low is { } rest ? scale * rest[at] : 0);
    }

    /// <summary>A point in the world's coordinates.</summary>
    public Rational[] Exact(int index) => [.. Points[index]];

    /// <summary>The vector between two points, in the world's coordinates.</summary>
    public Rational[] Chord(int from, int to) => ExactVectors.Subtract(Exact(to), Exact(from));

    /// <summary>A point that is farthest from a flat, with its squared distance.</summary>
    public (int Index, Rational Square) Farthest(ExactFlat flat) => Greatest(
        NearlyFarthest(flat, depth: 0),
        axis => !flat.Directions.Any(direction => direction.Count(value => !value.IsZero) == 1 && !direction[axis].IsZero),
        index => flat.DistanceSquared(Points[index]));

    /// <summary>
    /// All points whose distance from a flat is at least 1 − depth times the greatest, and any that double-doubles
    /// cannot tell from them.
    /// </summary>
    public List<int> NearlyFarthest(ExactFlat flat, double depth)
    {
        var gauge = new FlatGauge(flat, Array.ConvertAll(ExactVectors.Subtract(flat.Point, Exact(0)), value => value / Unit));
        List<int> rough = gauge.NearlyFarthest(high, depth, Error(DoubleRounding, gauge.Reach));
        DoubleDouble[] squares = Measure(rough, index => gauge.Square(high.AsSpan(index * Dimension), low.AsSpan(index * Dimension)));
        DoubleDouble top = Top(squares);
        return Within(rough, squares, top, FlatGauge.Slack(top.High, depth, Error(FineRounding, gauge.Reach)));
    }

    /// <summary>Among some points, one with the greatest scalar product with a direction, and that product.</summary>
    public (int Index, Rational Height) Highest(Rational[] direction, List<int> among)
    {
        Rational largest = direction.Max(value => value.Abs());
        DoubleDouble[] scaled = Array.ConvertAll(direction, value => DoubleDouble.From(value / largest));
        DoubleDouble[] heights = Measure(among, index =>
        {
            DoubleDouble height = default;
            for (int axis = 0, at = index * Dimension; axis < Dimension; axis++, at++)
            {
                height += FlatGauge.Multiply(scaled[axis], new(high[at], low[at]));
            }

            return height;
        });
        List<int> near = Within(among, heights, Top(heights), 2 * Error(FineRounding, reach: Dimension));
        return Greatest(near, axis => !direction[axis].IsZero, index => ExactVectors.Dot(direction, Exact(index)));
    }

    /// <summary>
    /// About the middle of the heights of the points above the first, along a unit vector, in local units.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double MiddleHeight(double[] unit)
    {
        double least = 0, greatest = 0;
        for (int start = 0; start < high.Length; start += unit.Length)
        {
            double height = Doubles.Dot(unit, high.AsSpan(start));
            least = double.MinNative(least, height);
            greatest = double.MaxNative(greatest, height);
        }

        return (least + greatest) / 2;
    }

    private static double Excess(DoubleDouble value, DoubleDouble over) =>
        (value + new DoubleDouble(-over.High, -over.Low)).High;

    private static DoubleDouble Top(DoubleDouble[] values) =>
        values.Aggregate((top, value) => Excess(value, top) > 0 ? value : top);

    private static List<int> Within(List<int> indices, DoubleDouble[] values, DoubleDouble top, double slack) =>
        [.. indices.Where((_, place) => Excess(top, values[place]) <= slack)];

    /// <summary>
    /// How far a computed distance or height can be from the true one, for vectors no longer than the reach. Each of at
    /// most n + 1 terms goes through fewer than 2n + 8 roundings. The factor 4 leaves room for the comparisons.
    /// </summary>
    private double Error(double rounding, double reach) =>
        4 * (((Dimension + 1) * ((2.0 * Dimension) + 8) * rounding * reach) + (Dimension * inputError));

    private DoubleDouble[] Measure(List<int> indices, Func<int, DoubleDouble> measure)
    {
        cancellation.ThrowIfCancellationRequested();
        return [.. indices.Select(measure)];
    }

    /// <summary>
    /// The first point with the greatest value of a function, which depends only on the coordinates that matter.
    /// </summary>
    private (int Index, Rational Value) Greatest(List<int> candidates, Func<int, bool> matters, Func<int, Rational> function)
    {
        IEnumerable<int> distinct = candidates.Count < ManyTies
            ? candidates
            : candidates.Distinct(Points.Comparer([.. Enumerable.Range(0, Dimension).Where(matters)]));
        return distinct.Select(Evaluate).MaxBy(each => each.Value);

        (int Index, Rational Value) Evaluate(int index)
        {
            cancellation.ThrowIfCancellationRequested();
            return (index, function(index));
        }
    }
}
