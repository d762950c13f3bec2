namespace Radii.Solvers;

/// <summary>Finds the pairs of small boxes that may meet, by sorting their projections on a line in general position.</summary>
internal static class LineProjections
{
    /// <summary>An interval that holds the projection of every point whose real and imaginary parts are within <paramref name="error"/> of these.</summary>
    public static Interval Of(Complex[] point, double error)
    {
        // The weights lie in [0, 1), and have no simple relation that the symmetries of a system could respect.
        double weight = 0.7390851332151607, sum = 0, size = 0;
        foreach (Complex coordinate in point)
        {
            sum += coordinate.Real * (weight = 3.99 * weight * (1 - weight));
            sum += coordinate.Imaginary * (weight = 3.99 * weight * (1 - weight));
            size += Math.Abs(coordinate.Real) + Math.Abs(coordinate.Imaginary);
        }

        // A sum of m products errs by less than m·2^-52 times the sum of their sizes; the 3 leaves room to round this bound.
        double reach = Interval.Up(3.0 * point.Length * (error + Math.ScaleB(size, -52)));
        return double.IsFinite(reach) ? new(Interval.Down(sum - reach), Interval.Up(sum + reach)) : new(double.NegativeInfinity, double.PositiveInfinity);
    }

    /// <summary>Visits each pair of overlapping intervals once, in time n log n plus the number of pairs. NaN overlaps nothing.</summary>
    public static void ForEachOverlap(Interval[] projections, Action<int, int> visit)
    {
        double[] lower = new double[projections.Length];
        int[] order = new int[projections.Length];
        for (int i = 0; i < order.Length; i++)
        {
            (lower[i], order[i]) = (projections[i].Lower, i);
        }

        Array.Sort(lower, order);
        for (int i = 0; i < order.Length; i++)
        {
            for (int j = i + 1; j < order.Length && lower[j] <= projections[order[i]].Upper; j++)
            {
                visit(order[i], order[j]);
            }
        }
    }
}
