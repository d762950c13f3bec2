using System.Runtime.CompilerServices;

namespace Radii.Geometry;

/// <summary>
/// A cloud in double-doubles that resolve its size: each point is Offset + Unit · (High + Low), with the accuracy of
/// <see cref="Coordinates"/>. As a rule these are the cloud's own numbers. A cloud that is tiny beside its distance from
/// the origin, or too small for doubles, is first moved and scaled in fractions.
/// </summary>
/// <param name="High">Each number, rounded. The array may be longer than needed.</param>
/// <param name="Low">What the rounding left out; null for nothing.</param>
/// <param name="Largest">The largest absolute value in <paramref name="High"/>.</param>
/// <param name="Offset">The point of the world that is 0 here.</param>
/// <param name="Unit">The length in the world that is 1 here.</param>
internal sealed record ResolvedCloud(double[] High, double[]? Low, double Largest, ExactVec3 Offset, Rational Unit)
{
    // A smaller cloud, relative to its coordinates or absolutely, would keep fewer than 53 good bits in its local coordinates.
    private const double LeastShare = 1.0 / (1L << 40), LeastSize = 1e-280;

    public static ResolvedCloud Of(PointCloud cloud, ComputeOptions options)
    {
        ReadOnlySpan<double> values = cloud.Coordinates.High.AsSpan(0, cloud.Count * cloud.Dimension);
        double largest = LargestMagnitude(values), least = Math.Max(LeastShare * largest, LeastSize);
        bool resolved = false;
        for (int i = 0; i < values.Length && !resolved; i++)
        {
            resolved = Math.Abs(values[i] - values[i % cloud.Dimension]) >= least;
        }

        return resolved || cloud.Distinct(Enumerable.Range(0, cloud.Count), 2).Count == 1
            ? new(cloud.Coordinates.High, cloud.Coordinates.Low, largest, default, 1)
            : Magnified(cloud, options);
    }

    private static ResolvedCloud Magnified(PointCloud cloud, ComputeOptions options)
    {
        ExactVec3 offset = ExactVec3.From(cloud[0]);
        Rational[] first = offset.ToArray(), differences = new Rational[cloud.Count * cloud.Dimension];
        Workers.For(differences.Length, options, i => differences[i] = cloud.Coordinates.Exact(i) - first[i % cloud.Dimension]);
        Rational unit = Rational.Dyadic(1, differences.Where(value => !value.IsZero).Max(value => BigMath.Bits(value.Numerator) - BigMath.Bits(value.Denominator)));
        double[] high = new double[differences.Length], low = new double[differences.Length];
        Workers.For(differences.Length, options, i => (high[i], low[i]) = DoubleDouble.From(differences[i] / unit));
        return new(high, low, LargestMagnitude(high), offset, unit);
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
