namespace Radii.Geometry;

/// <summary>
/// Simplices whose edges are all about equal. So many directions are nearly as good as the best that the search is slow, but
/// the critical directions of the regular simplex are known, and close to theirs. Nothing here is part of a proof.
/// </summary>
internal static class NearlyRegular
{
    // The squares of the edges differ by at most one part in this many.
    private const int Closeness = 256;

    // A path that is taken up at this time has all but arrived.
    private const double LastMoment = 1e-12;

    // How many other charts are tried for the roots that are too far out in the homotopy's own.
    private const int SpareCharts = 4;

    public static bool Holds(Simplex simplex)
    {
        BigInteger first = simplex.SquaredLengths[0];
        return simplex.AllEdges().All(edge => BigInteger.Abs(ExactVectors.Dot(edge, edge) - first) * Closeness <= first);
    }

    /// <summary>
    /// The ends of all paths, by Newton's method from the solutions for the regular simplex. Null if that fails, and in odd
    /// dimensions, where some of those are multiple.
    /// </summary>
    public static PathEnd[]? Ends(Simplex simplex, CylinderHomotopy homotopy, ComputeOptions options)
    {
        int n = simplex.Dimension;
        if (n % 2 != 0 || !Holds(simplex))
        {
            return null;
        }

        Dictionary<(int, int), Complex[]> ratios = [];
        int[] blocks = new int[n];
        PathEnd[] ends = Converge(homotopy, Enumerable.Range(0, homotopy.Paths).Select(Heights), options);
        List<int> doubtful = PathTracker.Doubtful(ends);
        for (int chart = 1; chart <= SpareCharts && doubtful.Count > 0; chart++)
        {
            PathEnd[] elsewhere = Converge(new(simplex, unchecked(options.Seed + chart)), doubtful.Select(Heights), options);
            foreach ((int path, PathEnd end) in doubtful.Zip(Converge(homotopy, elsewhere.Select(end => end.Point[..n]), options)))
            {
                ends[path] = end;
            }

            doubtful = PathTracker.Doubtful(ends);
        }

        return doubtful.Count == 0 ? ends : null;

        // A critical direction of the regular simplex has three heights.
        Complex[] Heights(int path)
        {
            CylinderHomotopy.Partition(path / 3, blocks);
            (int B, int C) sizes = (blocks.AsSpan().Count(1), blocks.AsSpan().Count(2));
            Complex[] roots = ratios.GetValueOrDefault(sizes) ?? (ratios[sizes] = Ratios(n + 1, sizes.B, sizes.C, options));
            Complex[] values = [0, roots[path % roots.Length], 1];
            return Array.ConvertAll(blocks, block => values[block]);
        }
    }

    private static PathEnd[] Converge(CylinderHomotopy homotopy, IEnumerable<Complex[]> heights, ComputeOptions options)
    {
        double[][] inverse = [.. homotopy.Forms.Inverse.Select(Round)];
        double[] lengths = Round(homotopy.Forms.Lengths);
        List<PathEnd> starts = [];
        foreach (Complex[] y in heights)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            starts.Add(new(WithMultipliers(inverse, lengths, homotopy.InChart(y)), null, PathStatus.Cut, Precisions.DoubleBits, 0, LastMoment));
        }

        var settings = new TrackerSettings { LeastTime = 0, LargestSize = 1e30, MostSteps = 30 };
        return PathTracker.Track(homotopy, PathTracker.Range(0, starts.Count), settings, options, [.. starts]);
    }

    private static double[] Round(Rational[] vector) => Array.ConvertAll(vector, entry => entry.ToDouble());

    /// <summary>The heights s for which b vertices at s, c at 1 and the rest at 0 have no third central moment, so that g1 = 0.</summary>
    private static Complex[] Ratios(int vertices, int b, int c, ComputeOptions options)
    {
        Polynomial s = new PolynomialRing(["s"]).Variable(0);
        Polynomial Sum(int power) => (b * s.Pow(power)) + c;
        Polynomial moment = (vertices * vertices * Sum(3)) - (3 * vertices * Sum(1) * Sum(2)) + (2 * Sum(1).Pow(3));
        return [.. AlgebraicNumber.RootsOf(moment, options).Select(root => root.Enclose(Precisions.DoubleBits).ToComplex())];
    }

    /// <summary>Appends the λ and μ that fit the Lagrange equations of the <see cref="HeightForms"/> best.</summary>
    private static Complex[] WithMultipliers(double[][] inverse, double[] lengths, Complex[] y)
    {
        Complex[] t = Multiply(y);
        Complex q = Sum(i => y[i] * t[i]);
        Complex[] z = Multiply([.. y.Select((height, i) => (q * lengths[i]) - (height * height))]);
        Complex[] quartic = [.. y.Select((height, i) => height * z[i])];
        Complex[] cubic = [.. y.Select((height, i) => z[i] - (2 * height * t[i]))];

        Complex along = Share(cubic, t);
        Complex lambda = Share(quartic, [.. cubic.Select((entry, i) => entry - (along * t[i]))]);
        return [.. y, lambda, Share(quartic, t) - (lambda * along)];

        Complex[] Multiply(Complex[] vector) => Array.ConvertAll(inverse, row => Sum(j => row[j] * vector[j]));

        Complex Share(Complex[] vector, Complex[] axis) =>
            Sum(i => vector[i] * Complex.Conjugate(axis[i])) / Sum(i => axis[i] * Complex.Conjugate(axis[i]));

        Complex Sum(Func<int, Complex> term)
        {
            Complex sum = 0;
            for (int i = 0; i < y.Length; i++)
            {
                sum += term(i);
            }

            return sum;
        }
    }
}
