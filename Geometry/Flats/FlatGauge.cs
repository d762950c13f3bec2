using System.Runtime.CompilerServices;

namespace Radii.Geometry;

/// <summary>
/// Measures squared distances from a flat in floating point, by taking from an offset its part along each
/// direction.
/// </summary>
/// <param name="flat">The flat, for its directions.</param>
/// <param name="point">Its point, in the coordinates of the points to be measured, which are at most 1 in size.</param>
internal sealed class FlatGauge(ExactFlat flat, Rational[] point)
{
    private readonly DoubleDouble[] centre = Array.ConvertAll(point, DoubleDouble.From);
    private readonly DoubleDouble[][] units = [.. flat.Directions.Select(Unit)];
    private readonly DoubleDouble[] rest = new DoubleDouble[point.Length];

    /// <summary>No offset of a point is longer, but for rounding.</summary>
    public double Reach => Math.Sqrt(centre.Length) + Math.Sqrt(centre.Sum(value => value.High * value.High));

    /// <summary>
    /// How far below the greatest computed square D² that of a point can be, if its true distance is at least
    /// 1 − depth times the greatest: ((1 − depth)·D − 2·error)² ≥ D² − 2·depth·D² − 4·error·D.
    /// </summary>
    public static double Slack(double top, double depth, double error) =>
        (2 * depth * top) + (4 * error * Math.Sqrt(top));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Multiply(DoubleDouble left, DoubleDouble right) =>
        (left * right.High) + new DoubleDouble(left.High * right.Low, 0);

    /// <summary>The points within the <see cref="Slack"/> of the farthest, in doubles with the given error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int> NearlyFarthest(double[] coordinates, double depth, double error)
    {
        const int Block = 256;
        int n = centre.Length, count = coordinates.Length / n;
        double[][] offsets = Doubles.Zeros<double>(n, Math.Min(Block, count));
        double[] squares = new double[offsets[0].Length];
        List<(int Index, double Square)> near = [];
        double top = 0, least = 0;
        for (int first = 0; first < count; first += Block)
        {
            int size = Math.Min(Block, count - first);
            Squares(coordinates.AsSpan(first * n, size * n), offsets, squares.AsSpan(0, size));
            for (int i = 0; i < size; i++)
            {
                if (squares[i] > top)
                {
                    top = squares[i];
                    least = top - Slack(top, depth, error);
                }

                if (squares[i] >= least)
                {
                    near.Add((first + i, squares[i]));
                }
            }
        }

        return [.. near.Where(each => each.Square >= least).Select(each => each.Index)];
    }

    /// <summary>The squared distance of the point whose coordinates start the spans.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public DoubleDouble Square(ReadOnlySpan<double> high, ReadOnlySpan<double> low)
    {
        for (int axis = 0; axis < rest.Length; axis++)
        {
            rest[axis] = centre[axis] + new DoubleDouble(-high[axis], -low[axis]);
        }

        foreach (DoubleDouble[] unit in units)
        {
            DoubleDouble along = Dot(unit, rest) * -1;
            for (int axis = 0; axis < rest.Length; axis++)
            {
                rest[axis] += Multiply(along, unit[axis]);
            }
        }

        return Dot(rest, rest);
    }

    private static DoubleDouble[] Unit(BigInteger[] direction)
    {
        Rational length = RationalBounds.Sqrt(ExactVectors.Dot(direction, direction), digits: 32).Lower;
        return Array.ConvertAll(direction, value => DoubleDouble.From(value / length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Dot(DoubleDouble[] left, DoubleDouble[] right)
    {
        DoubleDouble sum = default;
        for (int i = 0; i < left.Length; i++)
        {
            sum += Multiply(left[i], right[i]);
        }

        return sum;
    }

    /// <summary>The squared distances of a block of points, worked one coordinate at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Squares(ReadOnlySpan<double> block, double[][] offsets, Span<double> squares)
    {
        int n = centre.Length;
        for (int axis = 0; axis < n; axis++)
        {
            (double[] offset, double from) = (offsets[axis], centre[axis].High);
            for (int i = 0; i < squares.Length; i++)
            {
                offset[i] = block[(i * n) + axis] - from;
            }
        }

        foreach (DoubleDouble[] unit in units)
        {
            Span<double> along = squares;
            along.Clear();
            for (int axis = 0; axis < n; axis++)
            {
                Doubles.AddMultiple(along, unit[axis].High, offsets[axis]);
            }

            for (int axis = 0; axis < n; axis++)
            {
                Doubles.AddMultiple(offsets[axis].AsSpan(0, along.Length), -unit[axis].High, along);
            }
        }

        squares.Clear();
        foreach (double[] offset in offsets)
        {
            for (int i = 0; i < squares.Length; i++)
            {
                squares[i] += offset[i] * offset[i];
            }
        }
    }
}
