namespace Radii.Geometry;

/// <summary>Symmetric matrices of intervals, for the checks of lower bounds.</summary>
internal static class IntervalMatrices
{
    /// <summary>
    /// The covariance of points under weights, which are scaled to sum to 1; null if they are no weights.
    /// </summary>
    public static Interval[][]? Covariance(IReadOnlyList<Interval[]> points, double[] weights)
    {
        Interval total = weights.Aggregate(default(Interval), (sum, weight) => sum + weight);
        if (!Array.TrueForAll(weights, weight => weight >= 0) || !(total.Lower > 0))
        {
            return null;
        }

        int n = points[0].Length;
        Interval[] shares = Array.ConvertAll(weights, weight => weight / total);
        Interval[] mean = [.. Enumerable.Range(0, n).Select(axis => Dot(shares, [.. points.Select(point => point[axis])]))];
        Interval[][] covariance = Doubles.Zeros<Interval>(n, n);
        for (int i = 0; i < weights.Length; i++)
        {
            Interval[] offset = [.. points[i].Zip(mean, (value, middle) => value - middle)];
            for (int a = 0; a < n; a++)
            {
                Interval weighted = shares[i] * offset[a];
                for (int b = 0; b < n; b++)
                {
                    covariance[a][b] += weighted * offset[b];
                }
            }
        }

        return covariance;
    }

    /// <summary>The symmetric matrix G·M·Gᵀ.</summary>
    public static Interval[][] Congruent(double[][] rows, Interval[][] matrix)
    {
        Interval[][] exact = Enclose(rows);
        return Products(Products(exact, matrix), exact);
    }

    /// <summary>The matrix G·Gᵀ.</summary>
    public static Interval[][] Gram(double[][] rows) => Products(Enclose(rows), Enclose(rows));

    /// <summary>Each diagonal entry, widened by the sizes of the other entries in its row: Gershgorin's discs.</summary>
    public static Interval[] Discs(Interval[][] matrix) => [.. matrix.Select((row, i) =>
    {
        Interval disc = row[i];
        for (int column = 0; column < row.Length; column++)
        {
            disc += column == i ? 0 : new Interval(-row[column].Magnitude, row[column].Magnitude);
        }

        return disc;
    })];

    public static double[][] Midpoints(Interval[][] matrix) =>
        Array.ConvertAll(matrix, row => Array.ConvertAll(row, entry => entry.Midpoint));

    /// <summary>
    /// Whether every symmetric matrix within the intervals is certainly positive definite. That holds if G·M·Gᵀ is for
    /// some square G, and G is chosen to make it nearly the identity.
    /// </summary>
    public static bool IsPositiveDefinite(Interval[][] matrix) =>
        Doubles.Cholesky(Midpoints(matrix)) is { } factor
        && Array.TrueForAll(Discs(Congruent(Doubles.InvertLower(factor), matrix)), disc => disc.Lower > 0);

    private static Interval[][] Enclose(double[][] rows) =>
        Array.ConvertAll(rows, row => Array.ConvertAll(row, entry => (Interval)entry));

    private static Interval[][] Products(Interval[][] left, Interval[][] right) =>
        Array.ConvertAll(left, one => Array.ConvertAll(right, other => Dot(one, other)));

    private static Interval Dot(Interval[] left, Interval[] right)
    {
        Interval sum = 0;
        for (int i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }
}
