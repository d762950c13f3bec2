using System.Runtime.CompilerServices;

namespace Radii.Geometry;

/// <summary>
/// Finds the points of a cloud that are highest along a direction. It is a k-d tree that grows only where it is
/// asked.
/// </summary>
internal sealed class SupportTree
{
    private const int LeafPoints = 32;

    private readonly int n;
    private readonly double[] coordinates;
    private readonly int[] indices;
    private readonly Box root;

    /// <summary>
    /// More than twice the error of a computed height or bound, with that of the direction and of the points.
    /// </summary>
    private readonly double slack;

    private SupportTree(FineCloud cloud, double[] coordinates, int[] indices, Box root)
    {
        (n, this.coordinates, this.indices, this.root) = (cloud.Dimension, coordinates, indices, root);
        slack = 16.0 * (n + 4) * (n + 4) * cloud.RoundingError;
    }

    /// <summary>Copies the points, with the middle of their box as the origin.</summary>
    public static SupportTree Of(FineCloud cloud)
    {
        (int n, int count) = (cloud.Dimension, cloud.Points.Count);
        double[] coordinates = cloud.Rounded.ToArray();
        Box around = Box.Around(coordinates, n, 0, count);
        for (int axis = 0; axis < n; axis++)
        {
            double middle = around.Middle(axis);
            for (int at = axis; at < coordinates.Length; at += n)
            {
                coordinates[at] -= middle;
            }
        }

        return new(cloud, coordinates, [.. Enumerable.Range(0, count)], Box.Around(coordinates, n, 0, count));
    }

    /// <summary>A point that is highest along a unit vector, as far as doubles tell.</summary>
    public int Highest(double[] unit) => Find(unit).Index;

    /// <summary>
    /// Points that include all the highest along a direction, which the unit vector is the rounding of.
    /// </summary>
    public List<int> NearlyHighest(double[] unit)
    {
        var all = new Query(unit) { Height = Find(unit).Height - slack, Above = [] };
        Visit(root, all);
        return all.Above;
    }

    private Query Find(double[] unit)
    {
        var query = new Query(unit);
        Visit(root, query);
        return query;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Visit(Box box, Query query)
    {
        if (box.Halves is null && box.End - box.Start > LeafPoints)
        {
            Split(box);
        }

        if (box.Halves is not (Box first, Box second))
        {
            Scan(box, query);
            return;
        }

        (double firstBound, double secondBound) = (first.Bound(query.Unit), second.Bound(query.Unit));
        if (secondBound > firstBound)
        {
            (first, second, firstBound, secondBound) = (second, first, secondBound, firstBound);
        }

        if (firstBound > query.Height)
        {
            Visit(first, query);
        }

        if (secondBound > query.Height)
        {
            Visit(second, query);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scan(Box box, Query query)
    {
        double[] unit = query.Unit;
        for (int place = box.Start, at = place * n; place < box.End; place++)
        {
            double height = 0;
            foreach (double component in unit)
            {
                height += component * coordinates[at++];
            }

            if (height > query.Height)
            {
                query.Take(indices[place], height);
            }
        }
    }

    /// <summary>Halves the longest side of a box, unless doubles cannot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Split(Box box)
    {
        int axis = box.LongestSide();
        double middle = box.Middle(axis);
        int border = box.Start;
        for (int place = box.Start; place < box.End; place++)
        {
            // Swapping every point spares a branch that cannot be predicted.
            int below = coordinates[(place * n) + axis] < middle ? 1 : 0;
            (indices[border], indices[place]) = (indices[place], indices[border]);
            for (int left = border * n, right = place * n, end = right + n; right < end; left++, right++)
            {
                (coordinates[left], coordinates[right]) = (coordinates[right], coordinates[left]);
            }

            border += below;
        }

        if (border > box.Start && border < box.End)
        {
            box.Halves = (Box.Around(coordinates, n, box.Start, border), Box.Around(coordinates, n, border, box.End));
        }
    }

    /// <summary>A search for the highest point, or with a list for all above a fixed height.</summary>
    private sealed class Query(double[] unit)
    {
        public double[] Unit => unit;

        public double Height { get; set; } = double.NegativeInfinity;

        public int Index { get; private set; }

        public List<int>? Above { get; init; }

        public void Take(int index, double height)
        {
            if (Above is null)
            {
                (Index, Height) = (index, height);
            }

            Above?.Add(index);
        }
    }

    /// <summary>A run of points, the ranges of their coordinates, and their greatest distance from the origin.</summary>
    private sealed class Box(int start, int end, Interval[] sides, double reach)
    {
        public int Start => start;

        public int End => end;

        public (Box First, Box Second)? Halves { get; set; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public static Box Around(double[] coordinates, int n, int start, int end)
        {
            var sides = new Interval[n];
            Array.Fill(sides, new(double.PositiveInfinity, double.NegativeInfinity));
            double greatest = 0;
            for (int at = start * n; at < end * n;)
            {
                double square = 0;
                foreach (ref Interval side in sides.AsSpan())
                {
                    double value = coordinates[at++];
                    square += value * value;
                    if (value < side.Lower || value > side.Upper)
                    {
                        side = new(Math.Min(side.Lower, value), Math.Max(side.Upper, value));
                    }
                }

                greatest = double.MaxNative(greatest, square);
            }

            // A reach that is too long is safe, and this one can be divided by.
            return new(start, end, sides, Math.Sqrt(greatest) + 1e-100);
        }

        public double Middle(int axis) => sides[axis].Midpoint;

        public int LongestSide() =>
            Enumerable.Range(0, sides.Length).MaxBy(axis => sides[axis].Upper - sides[axis].Lower);

        /// <summary>
        /// A bound on the heights along u: that of the best corner, or u·x ≤ R − |x − R·u|²/2R for |x| ≤ R, which is
        /// far sharper on a round cloud.
        /// </summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Bound(double[] unit)
        {
            double corner = 0, square = 0;
            for (int axis = 0; axis < sides.Length; axis++)
            {
                (double lower, double upper) = sides[axis];
                double pole = reach * unit[axis];
                double outside = double.MaxNative(0, double.MaxNative(lower - pole, pole - upper));
                corner += double.MaxNative(unit[axis] * lower, unit[axis] * upper);
                square += outside * outside;
            }

            return double.MinNative(corner, reach - (square / (2 * reach)));
        }
    }
}
