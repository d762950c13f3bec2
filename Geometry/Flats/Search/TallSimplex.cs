namespace Radii.Geometry;

/// <summary>
/// If a vertex of a simplex is strictly inside a smallest cylinder, the axis lies in the hyperplane of the facet opposite,
/// and the radius exceeds that vertex's height. So where no height is below the radius of some enclosing cylinder, the
/// smallest one touches all vertices.
/// </summary>
internal static class TallSimplex
{
    private const int WorkingDigits = 30;

    /// <summary>The smallest circumscribing cylinder, if the points are such a simplex and that is proved in time; otherwise null.</summary>
    /// <param name="hull">The points.</param>
    /// <param name="square">The squared radius of an enclosing cylinder.</param>
    /// <param name="limit">When to give up.</param>
    /// <param name="options">How to compute.</param>
    public static FoundFlat? Solve(AffineHull hull, Rational square, SearchLimit limit, ComputeOptions options)
    {
        bool isSimplex = hull.Dimension == hull.Cloud.Dimension && hull.Dimension is >= 3 and <= Simplex.MaxDimension && hull.IsSimplex();
        if (!isSimplex || limit.IsReached || new SimplexWidth(hull).LeastHeightSquared(options.CancellationToken) < square)
        {
            return null;
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(options.CancellationToken, limit.Stop);
        stop.CancelAfter((int)Math.Clamp(limit.Left.TotalMilliseconds, 0, int.MaxValue));
        try
        {
            var simplex = new Simplex(hull.Corners.Select(corner => hull.Cloud.Points[corner]));
            Circumscription found = simplex.Circumscribe(new() { Digits = WorkingDigits }, options with { CancellationToken = stop.Token });
            Cylinder least = found.Smallest;
            ExactFlat axis = ExactFlat.At(least.Point.Select(x => x.Value)).Along([.. least.Direction.Select(x => x.Value)]);
            return found.Proof is { } proof
                ? new(axis, least.Radius.Lower, proof.Then("every vertex of a tall simplex touches"), least.Radius.Exact)
                : null;
        }
        catch (OperationCanceledException)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            return null;
        }
    }
}
