namespace Radii.Geometry;

/// <summary>
/// The greatest squared distance from a flat is at least any weighted mean of them. For a flat with j normals that mean is
/// at least the sum of the j least eigenvalues of the weighted covariance.
/// </summary>
internal static class WeightBound
{
    private const int AscentSteps = 400;

    /// <summary>A proven lower bound on the squared radius; 0 if the weights prove nothing.</summary>
    public static double Prove(IReadOnlyList<Interval[]> points, double[] weights, int j)
    {
        if (IntervalMatrices.Covariance(points, weights) is not { } covariance)
        {
            return 0;
        }

        // V·C·Vᵀ is at least the diagonal matrix of the lower ends of its discs, and its eigenvalues are at most
        // those of C times the largest of V·Vᵀ (Ostrowski).
        double[][] vectors = Doubles.Eigen(IntervalMatrices.Midpoints(covariance)).Vectors;
        Interval[] discs = IntervalMatrices.Discs(IntervalMatrices.Congruent(vectors, covariance));
        Interval[] gramDiscs = IntervalMatrices.Discs(IntervalMatrices.Gram(vectors));
        Interval stretch = gramDiscs.Aggregate(0.0, (most, disc) => Math.Max(most, disc.Upper));

        // Order puts an undefined end first, so that it spoils the sum.
        IEnumerable<double> least = discs.Select(disc => disc.Lower).Order().Take(j);
        Interval sum = least.Aggregate(default(Interval), (total, value) => total + value);
        double bound = (sum / stretch).Lower;
        return bound > 0 ? bound : 0;
    }

    /// <summary>Good weights, found by moving weight to the points that are far from the flat of least squares.</summary>
    public static double[] Ascend(IReadOnlyList<double[]> points, int j, Func<bool> isStopped)
    {
        double[] weights = [.. points.Select(_ => 1.0 / points.Count)];
        (double[] Weights, double Mean) best = (weights, 0);
        for (int step = 1; step <= AscentSteps && !isStopped(); step++)
        {
            double[] squares = [.. points.Select(RoundedFlat.Fitted(points, weights, points[0].Length - j).DistanceSquared)];
            double mean = Doubles.Dot(weights, squares), rate = 2 / (Math.Sqrt(step) * squares.Max());
            best = mean > best.Mean ? (weights, mean) : best;
            weights = [.. weights.Zip(squares, (weight, square) => weight * Math.Exp(rate * square))];
            weights = Doubles.Times(1 / weights.Sum(), weights);
        }

        return best.Weights;
    }
}
