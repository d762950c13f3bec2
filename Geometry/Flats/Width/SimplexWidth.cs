namespace Radii.Geometry;

/// <summary>
/// The width of a simplex, in fractions. In a thinnest slab every vertex lies on one of the two sides. The height across
/// it is then a sum of barycentric coordinates, and the width is 1 over the length of that sum's gradient.
/// </summary>
/// <param name="hull">The simplex.</param>
internal sealed class SimplexWidth(AffineHull hull)
{
    /// <summary>There are 2ⁿ − 1 ways to part the vertices.</summary>
    public const int MostDimensions = 24;

    private const int PartsPerReport = 1 << 14;

    private readonly Rational[][] edges = hull.Edges();

    /// <summary>The least height of a vertex above the facet opposite, squared.</summary>
    public Rational LeastHeightSquared(CancellationToken cancellation)
    {
        Rational[][] products = GradientProducts(cancellation);
        Rational ofFirst = products.SelectMany(row => row).Aggregate((sum, value) => sum + value);
        return products.Select((row, i) => row[i]).Append(ofFirst).Max().Inverse();
    }

    /// <summary>The middle of a thinnest slab; null if the limit comes first.</summary>
    public FoundFlat? Solve(SearchLimit limit, ComputeOptions options)
    {
        Rational[][] products = GradientProducts(options.CancellationToken);
        BigInteger denominator = Rational.CommonDenominator(products.SelectMany(row => row));
        BigInteger[][] whole = Array.ConvertAll(products, row => Array.ConvertAll(row, value => (value * denominator).Numerator));
        if (Steepest(whole, limit, options) is not (int part, BigInteger square))
        {
            return null;
        }

        int[] raised = [.. Enumerable.Range(0, edges.Length).Where(i => (part & (1 << i)) != 0)];
        Rational[] shares = Array.ConvertAll(products, row => raised.Aggregate(Rational.Zero, (sum, i) => sum + row[i]));
        ExactFlat middle = hull.Between(hull.Corners[0], hull.Corners[raised[0] + 1], ExactFlat.Combine(shares, edges));
        return FoundFlat.Least(middle, new(denominator, 4 * square), Proof.By("every parting of the vertices, in fractions"));
    }

    /// <summary>
    /// The set of gradients with the longest sum, as bits, and that length squared. Gray's code changes one at a
    /// time.
    /// </summary>
    private static (int Part, BigInteger Square)? Steepest(BigInteger[][] products, SearchLimit limit, ComputeOptions options)
    {
        var withSum = new BigInteger[products.Length];
        BigInteger square = 0;
        (int Part, BigInteger Square) best = default;
        for (int count = 1, part = 0; count < 1 << products.Length; count++)
        {
            if (count % PartsPerReport == 0)
            {
                options.Report("parting the vertices", count, 1 << products.Length);
                if (limit.IsReached)
                {
                    return null;
                }
            }

            int changed = BitOperations.TrailingZeroCount(count);
            part ^= 1 << changed;
            bool joins = (part & (1 << changed)) != 0;
            square += products[changed][changed] + ((joins ? 2 : -2) * withSum[changed]);
            for (int i = 0; i < withSum.Length; i++)
            {
                withSum[i] += joins ? products[changed][i] : -products[changed][i];
            }

            best = square > best.Square ? (part, square) : best;
        }

        return best;
    }

    /// <summary>The scalar products of the gradients of all barycentric coordinates but the first.</summary>
    private Rational[][] GradientProducts(CancellationToken cancellation) =>
        Matrices.Of(RationalField.Instance, ExactVectors.Gram(edges)).Inverse(cancellation).CopyRows();
}
