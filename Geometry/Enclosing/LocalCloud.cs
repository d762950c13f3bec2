using System.Runtime.CompilerServices;

namespace Radii.Geometry;

/// <summary>
/// A cloud moved, scaled and turned so that z runs along its length (or a given axis) and y across its thickness. The
/// change is computed in double-double, so each local coordinate is good to its own last place: a needle keeps its
/// radius and a distant part its size. All rounding errors of the search are stated in these coordinates.
/// </summary>
internal sealed class LocalCloud
{
    private const int ChunkPoints = 1 << 15;

    /// <summary>128 roundings. Each use counts fewer than 64, on terms no larger than the sum it multiplies.</summary>
    private const double Roundings = 1.0 / (1L << 46);

    private readonly ResolvedCloud source;
    private readonly Rotation rotation;

    /// <summary>The point of the scaled source that is 0 here.</summary>
    private readonly Vec3 origin;

    /// <summary>What double-double leaves unknown of a local coordinate.</summary>
    private readonly double inputError;

    private LocalCloud(PointCloud cloud, ResolvedCloud source, (int First, int Second) farPair, Rotation rotation)
    {
        this.source = source;
        this.rotation = rotation;
        Cloud = cloud;
        FarPair = farPair;
        Points = new(cloud.Count);
        Unit = source.Unit / Rational.FromDouble(source.Scale);
        origin = 0.5 * (source.Scaled(farPair.First) + source.Scaled(farPair.Second));

        // A scaled number is below 1, and known to 2^-99 plus the scale times 2^-1070 (see Coordinates). Both terms
        // are widened for the three that make a coordinate, and for the arithmetic on them.
        inputError = Math.ScaleB(1, -94) + Math.ScaleB(source.Scale, -1060);

        // The rows are not quite orthonormal: lengths and angles change by a factor within 1 ± |M·Mᵀ − I|.
        RelativeError = Roundings + (8 * rotation.Distortion().ToDouble());
    }

    public PointCloud Cloud { get; }

    /// <summary>The local coordinates, in the order of the cloud.</summary>
    public PointSet Points { get; }

    /// <summary>The largest absolute value of each local coordinate.</summary>
    public Vec3 Extent { get; private set; }

    /// <summary>Two points at least half the diameter apart.</summary>
    public (int First, int Second) FarPair { get; }

    /// <summary>The length in the world of one local unit.</summary>
    public Rational Unit { get; }

    /// <summary>Covers the roundings of one short formula, and the distortion of the rotation.</summary>
    public double RelativeError { get; }

    /// <summary>How far a computed height, or a difference of two, can be from the true one.</summary>
    public double HeightError => (RelativeError * (Extent.X + Extent.Y + Extent.Z)) + inputError;

    /// <summary>Chooses the coordinates, with z along the axis if there is one, and moves every point into them.</summary>
    public static LocalCloud Of(PointCloud cloud, ExactVec3? axis, ComputeOptions options)
    {
        // Farthest points, unlike moments, bound the local extents by a few times the radius and the width.
        var source = ResolvedCloud.Of(cloud, options);
        int first = source.Farthest(0, default);
        int second = source.Farthest(first, default);
        ExactVec3 FromFirst(int index) => ExactVec3.From(cloud[index]) - ExactVec3.From(cloud[first]);

        bool planar = cloud.Dimension == 2;
        ExactVec3 chord = FromFirst(second);
        ExactVec3 anyDirection = planar ? new(1, 0, 0) : new(0, 0, 1);
        ExactVec3 along = axis ?? (chord != default ? chord : anyDirection);
        Vec3 rowZ = along.RoundUnit();
        ExactVec3 normal = planar ? new(0, 0, 1) : along.Cross(FromFirst(source.Farthest(first, rowZ)));
        Vec3 rowY = normal != default ? normal.RoundUnit() : rowZ.Perpendiculars().Second;
        Vec3 rowX = rowY.Cross(rowZ).Unit();

        var local = new LocalCloud(cloud, source, (first, second), new(rowX, rowY, rowZ));
        var extents = new Vec3[((cloud.Count - 1) / ChunkPoints) + 1];
        Workers.For(extents.Length, options, chunk => extents[chunk] = local.FillChunk(chunk * ChunkPoints));
        local.Extent = extents.Aggregate(Widen);
        return local;
    }

    /// <summary>
    /// How far a computed distance to a line through the cloud can be from the true one. The terms of v × p add up to at
    /// most 2(X + Y + sin θ · Z), so near the z axis the length of the cloud does not count.
    /// </summary>
    /// <param name="sine">The sine of the angle θ between the line and the z axis, or more.</param>
    public double DistanceError(double sine) => (2 * RelativeError * (Extent.X + Extent.Y + (sine * Extent.Z))) + inputError;

    /// <summary>A point of the cloud, in the world's coordinates.</summary>
    public ExactVec3 Exact(int index) => ExactVec3.From(Cloud[index]);

    public double LocalLength(Rational length) => (length / Unit).ToDouble();

    public Rational WorldLength(double length) => Rational.FromDouble(length) * Unit;

    public Vec3 LocalPoint(ExactVec3 point)
    {
        ExactVec3 scaled = Unit.Inverse() * (point - ExactVec3.From(source.Offset));
        return rotation.Turn(scaled - ExactVec3.From(origin)).Round();
    }

    /// <summary>The local unit vector along a direction of the world.</summary>
    public Vec3 LocalDirection(ExactVec3 direction) => rotation.Turn(direction).RoundUnit();

    public ExactLine WorldLine(Vec3 point, Vec3 direction)
    {
        ExactVec3 scaled = rotation.TurnBack(ExactVec3.From(point)) + ExactVec3.From(origin);
        return new(ExactVec3.From(source.Offset) + (Unit * scaled), rotation.TurnBack(ExactVec3.From(direction)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 Widen(Vec3 extent, Vec3 point) => new(
        double.MaxNative(extent.X, Math.Abs(point.X)),
        double.MaxNative(extent.Y, Math.Abs(point.Y)),
        double.MaxNative(extent.Z, Math.Abs(point.Z)));

    /// <summary>Computes the local coordinates of one chunk of points, and gives their extent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vec3 FillChunk(int start)
    {
        (double[] high, double[]? low, double scale) = (source.High, source.Low, source.Scale);
        (Vec3 rowX, Vec3 rowY, Vec3 rowZ) = rotation.Rows;
        int end = Math.Min(Cloud.Count, start + ChunkPoints);
        int dimension = Cloud.Dimension;
        Vec3 extent = default;
        for (int i = start; i < end; i++)
        {
            int at = i * dimension;
            DoubleDouble x = Offset(at, origin.X);
            DoubleDouble y = Offset(at + 1, origin.Y);
            DoubleDouble z = dimension > 2 ? Offset(at + 2, origin.Z) : default;
            var local = new Vec3(
                DoubleDouble.Dot(x, y, z, (rowX.X, rowX.Y, rowX.Z)),
                DoubleDouble.Dot(x, y, z, (rowY.X, rowY.Y, rowY.Z)),
                DoubleDouble.Dot(x, y, z, (rowZ.X, rowZ.Y, rowZ.Z)));
            Points[i] = local;
            extent = Widen(extent, local);
        }

        return extent;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        DoubleDouble Offset(int at, double from)
        {
            DoubleDouble difference = DoubleDouble.Sum(scale * high[at], -from);
            return low is null ? difference : new(difference.High, difference.Low + (scale * low[at]));
        }
    }
}
