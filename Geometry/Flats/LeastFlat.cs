namespace Radii.Geometry;

/// <summary>
/// Chooses the method for the flat of a given dimension that a cloud is nearest to. One such flat lies in the
/// cloud's hull.
/// </summary>
internal static class LeastFlat
{
    /// <summary>The best flat, or the best found before the limit.</summary>
    public static FoundFlat Find(
        AffineHull hull, int dimension, double tolerance, SearchLimit limit, ComputeOptions options)
    {
        if (dimension >= hull.Dimension)
        {
            ExactFlat holding = hull.Flat.Widened(dimension, hull.Flat.Normals());
            return FoundFlat.Least(holding, 0, Proof.By("the points lie in such a flat"));
        }

        if (dimension == 0)
        {
            return SmallestBall.Solve(hull.Cloud, hull.Flat with { Directions = [] }, limit, options);
        }

        // Up to space, the exact width is quicker than any bound. Beyond, the search gets its turn if that does not finish.
        bool isSlab = dimension == hull.Dimension - 1;
        FoundFlat? slab = isSlab ? Width(hull, hull.Dimension <= 3 ? limit : limit.Share(2), options) : null;
        if (slab is not null && (slab.Exact is not null || limit.IsReached))
        {
            return slab;
        }

        FoundFlat searched = FlatSearch.Solve(hull, dimension, tolerance, limit, options);
        return slab is null ? searched : Better(slab, searched, hull.Cloud);
    }

    private static FoundFlat? Width(AffineHull hull, SearchLimit limit, ComputeOptions options) => hull.Dimension switch
    {
        <= SimplexWidth.MostDimensions when hull.IsSimplex() => new SimplexWidth(hull).Solve(limit, options),
        <= WidthSearch.MostDimensions => new WidthSearch(hull).Solve(limit, options),
        _ => null,
    };

    /// <summary>The nearer flat of two, with the higher of their bounds.</summary>
    private static FoundFlat Better(FoundFlat first, FoundFlat second, FineCloud cloud)
    {
        ExactFlat nearer = cloud.Farthest(first.Flat).Square <= cloud.Farthest(second.Flat).Square ? first.Flat : second.Flat;
        return (first.Lower >= second.Lower ? first : second) with { Flat = nearer };
    }
}
