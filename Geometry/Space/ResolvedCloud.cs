using System.Runtime.CompilerServices;

namespace Radii.Geometry;

/// <summary>
/// A cloud in double-doubles that resolve its size: each point is Offset + Unit · (High + Low), with the accuracy of
/// <see cref="Coordinates"/>. As a rule these are the cloud's own numbers. A cloud that is tiny beside its distance from
/// the origin, or too small for doubles, is first moved and scaled in fractions.
/// </summary>
/// <param name="Cloud">The cloud.</param>
/// <param name="High">Each number, rounded. The array may be longer than needed.</param>
/// <param name="Low">What the rounding left out; null for nothing.</param>
/// <param name="Scale">A power of two that brings every number of <paramref name="High"/> below 1.</param>
/// <param name="Offset">The point of the world that is 0 here.</param>
/// <param name="Unit">The length in the world that is 1 here.</param>
internal sealed record ResolvedCloud(PointCloud Cloud, double[] High, double[]? Low, double Scale, Rational[] Offset, Rational Unit)
{
    // A smaller cloud, relative to its coordinates or absolutely, would keep fewer than 53 good bits of its size.
    private const double LeastShare = 1.0 / (1L << 40);
    private const double LeastSize = 1e-280;

    public static ResolvedCloud Of(PointCloud cloud, ComputeOptions options)
    {
        ReadOnlySpan<double> values = cloud.Coordinates.High.AsSpan(0, cloud.Count * cloud.Dimension);
        double largest = LargestMagnitude(values);
        double least = Math.Max(LeastShare * largest, LeastSize);
        bool resolved = false;
        for (int i = 0; i < values.Length && !resolved; i++)
        {
            resolved = Math.Abs(values[i] - values[i % cloud.Dimension]) >= least;
        }

        return resolved || cloud.Distinct(Enumerable.Range(0, cloud.Count), 2).Count == 1
            ? new(cloud, cloud.Coordinates.High, cloud.Coordinates.Low, ScaleFor(largest), new Rational[cloud.Dimension], 1)
            : Magnified(cloud, options);
    }

    /// <summary>A point, rounded, times the <see cref="Scale"/>.</summary>
    public Vec3 Scaled(int index) => Scale * Vec3.From(High.AsSpan(index * Cloud.Dimension, Cloud.Dimension));

    /// <summary>The point farthest from the line through a point, or from the point itself if the direction is zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Farthest(int from, Vec3 direction)
    {
        (double[] high, double scale) = (High, Scale);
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

    private static ResolvedCloud Magnified(PointCloud cloud, ComputeOptions options)
    {
        ImmutableArray<Rational> first = cloud[0];
        var differences = new Rational[cloud.Count * cloud.Dimension];
        Workers.For(differences.Length, options, i => differences[i] = cloud.Coordinates.Exact(i) - first[i % cloud.Dimension]);

        Rational unit = Rational.Dyadic(1, differences
            .Where(value => !value.IsZero)
            .Max(value => BigMath.Bits(value.Numerator) - BigMath.Bits(value.Denominator)));
        double[] high = new double[differences.Length];
        double[] low = new double[differences.Length];
        Workers.For(differences.Length, options, i => (high[i], low[i]) = DoubleDouble.From(differences[i] / unit));
        return new(cloud, high, low, ScaleFor(LargestMagnitude(high)), [.. first], unit);
    }

    /// <summary>The exponent is capped, so that the scale of a single subnormal point stays finite.</summary>
    private static double ScaleFor(double largest)
    {
        int exponent = largest > 0 ? Math.Max(-1000, Math.ILogB(largest)) : 0;
        return Math.ScaleB(1, -1 - exponent);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double LargestMagnitude(ReadOnlySpan<double> values)
    {
        double largest = 0;
        foreach (double value in values)
        {
            if (Math.Abs(value) > largest)
            {
                largest = Math.Abs(value);
            }
        }

        return largest;
    }
}
