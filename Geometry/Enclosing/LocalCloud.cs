using System.Runtime.CompilerServices;

namespace Radii.Geometry;

/// <summary>
/// A cloud moved, scaled and turned so that z runs along its length (or a given axis) and y across its thickness. The
/// change is computed in double-double, so each local coordinate is good to its own last place: a needle keeps its
/// radius and a distant part its size. All rounding errors of the search are stated against this local.
/// </summary>
internal sealed class LocalCloud
{
    private const int ChunkPoints = 1 << 15;

    /// <summary>128 roundings. Each use counts fewer than 64, on terms no larger than the sum it multiplies.</summary>
    private const double Roundings = 1.0 / (1L << 46);

    private readonly ResolvedCloud image;
    private readonly Vec3 origin, rowX, rowY, rowZ;
    private readonly ExactVec3 exactX, exactY, exactZ;
    private readonly double scale;

    /// <summary>What double-double leaves unknown of a local coordinate.</summary>
    private readonly double noise;

    public LocalCloud(PointCloud cloud, ExactVec3? axis, ComputeOptions options)
    {
        (Cloud, image) = (cloud, ResolvedCloud.Of(cloud, options));
        scale = Math.ScaleB(1, -1 - Math.Max(-1000, Math.ILogB(image.Largest > 0 ? image.Largest : 1)));
        Unit = image.Unit / Rational.FromDouble(scale);
        noise = Math.ScaleB(1, -94) + Math.ScaleB(scale, -1060);

        // Farthest points, unlike moments, bound the local extents by a few times the radius and the width.
        int start = Farthest(0, default);
        Diameter = (start, Farthest(start, default));
        ExactVec3 tail = Exact(start), chord = Exact(Diameter.Second) - tail;
        origin = 0.5 * (Scaled(start) + Scaled(Diameter.Second));
        ExactVec3 along = axis ?? (chord != default ? chord : cloud.Dimension == 2 ? new(1, 0, 0) : new(0, 0, 1));
        rowZ = along.RoundUnit();
        ExactVec3 normal = cloud.Dimension == 2 ? new(0, 0, 1) : along.Cross(Exact(Farthest(start, rowZ)) - tail);
        rowY = normal != default ? normal.RoundUnit() : rowZ.Perpendiculars().Second;
        rowX = rowY.Cross(rowZ).Unit();
        (exactX, exactY, exactZ) = (ExactVec3.From(rowX), ExactVec3.From(rowY), ExactVec3.From(rowZ));

        // The rows are not quite orthonormal: lengths and angles change by a factor within 1 ± |M Mᵀ − I|.
        Rational defect = (Turn(exactX) - new ExactVec3(1, 0, 0)).Magnitude + (Turn(exactY) - new ExactVec3(0, 1, 0)).Magnitude + (Turn(exactZ) - new ExactVec3(0, 0, 1)).Magnitude;
        RelativeError = Roundings + (8 * defect.ToDouble());

        Points = new(cloud.Count);
        var extents = new Vec3[((cloud.Count - 1) / ChunkPoints) + 1];
        Workers.For(extents.Length, options, chunk => extents[chunk] = Transform(chunk * ChunkPoints, Math.Min(cloud.Count, (chunk + 1) * ChunkPoints)));
        foreach (Vec3 extent in extents)
        {
            Extent = Widen(Extent, extent);
        }
    }

    public PointCloud Cloud { get; }

    /// <summary>The local coordinates, in the order of the cloud.</summary>
    public PointSet Points { get; }

    /// <summary>The largest absolute value of each local coordinate.</summary>
    public Vec3 Extent { get; }

    /// <summary>Two points at least half the diameter apart.</summary>
    public (int First, int Second) Diameter { get; }

    /// <summary>The length in the world of one local unit.</summary>
    public Rational Unit { get; }

    /// <summary>Covers the roundings of one short formula, and the distortion of the local.</summary>
    public double RelativeError { get; }

    /// <summary>How far a computed height, or a difference of two, can be from the true one.</summary>
    public double HeightError => (RelativeError * (Extent.X + Extent.Y + Extent.Z)) + noise;

    /// <summary>
    /// How far a computed distance to a line through the cloud can be from the true one. The terms of v × p add up to at
    /// most 2(X + Y + sin θ · Z), so near the z axis the length of the cloud does not count.
    /// </summary>
    /// <param name="sine">The sine of the angle θ between the line and the z axis, or more.</param>
    public double DistanceError(double sine) => (2 * RelativeError * (Extent.X + Extent.Y + (sine * Extent.Z))) + noise;

    public ExactVec3 Exact(int index) => ExactVec3.From(Cloud[index]);

    public Vec3 LocalPoint(ExactVec3 point) => Turn((Unit.Inverse() * (point - image.Offset)) - ExactVec3.From(origin)).Round();

    /// <summary>The local unit vector along a direction of the world.</summary>
    public Vec3 LocalDirection(ExactVec3 direction) => Turn(direction).RoundUnit();

    public ExactLine WorldLine(Vec3 point, Vec3 direction) => new(image.Offset + (Unit * (TurnBack(point) + ExactVec3.From(origin))), TurnBack(direction));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 Widen(Vec3 extent, Vec3 point) =>
        new(double.MaxNative(extent.X, Math.Abs(point.X)), double.MaxNative(extent.Y, Math.Abs(point.Y)), double.MaxNative(extent.Z, Math.Abs(point.Z)));

    private Vec3 Scaled(int index) => scale * Vec3.From(image.High.AsSpan(index * Cloud.Dimension, Cloud.Dimension));

    private ExactVec3 Turn(ExactVec3 vector) => new(exactX.Dot(vector), exactY.Dot(vector), exactZ.Dot(vector));

    /// <summary>The exact inverse of <see cref="Turn"/>, by Cramer's rule.</summary>
    private ExactVec3 TurnBack(Vec3 local)
    {
        (Rational x, Rational y, Rational z) = ExactVec3.From(local);
        ExactVec3 first = exactY.Cross(exactZ);
        return exactX.Dot(first).Inverse() * ((x * first) + (y * exactZ.Cross(exactX)) + (z * exactX.Cross(exactY)));
    }

    /// <summary>The point farthest from the line through a point, or from the point itself if the direction is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Farthest(int from, Vec3 direction)
    {
        double[] high = image.High;
        Vec3 start = Scaled(from);
        int farthest = from;
        double record = 0;
        for (int i = 0, count = Cloud.Count, dimension = Cloud.Dimension; i < count; i++)
        {
            int at = i * dimension;
            Vec3 offset = (scale * new Vec3(high[at], high[at + 1], dimension > 2 ? high[at + 2] : 0)) - start;
            offset -= offset.Dot(direction) * direction;
            if (offset.Dot(offset) > record)
            {
                (farthest, record) = (i, offset.Dot(offset));
            }
        }

        return farthest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vec3 Transform(int start, int end)
    {
        (double[] high, double[]? low) = (image.High, image.Low);
        Vec3 extent = default;
        for (int i = start, dimension = Cloud.Dimension; i < end; i++)
        {
            int at = i * dimension;
            DoubleDouble x = Offset(at, origin.X), y = Offset(at + 1, origin.Y), z = dimension > 2 ? Offset(at + 2, origin.Z) : default;
            var local = new Vec3(DoubleDouble.Dot(x, y, z, rowX), DoubleDouble.Dot(x, y, z, rowY), DoubleDouble.Dot(x, y, z, rowZ));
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
