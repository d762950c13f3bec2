namespace Radii.Geometry;

/// <summary>
/// If a vertex of a simplex is strictly inside a smallest cylinder, the axis lies in the hyperplane of the facet opposite,
/// and the radius exceeds that vertex's height. So where no height is below the radius of some enclosing cylinder, the
/// smallest one touches all vertices.
/// </summary>
internal static class TallSimplex
{
    private const int WorkingDigits = 30, MostFurtherDigits = 300;

    /// <summary>
    /// The smallest circumscribing cylinder, if the points are such a simplex and that is proved in time; otherwise
    /// null.
    /// </summary>
    /// <param name="hull">The points.</param>
    /// <param name="square">The squared radius of an enclosing cylinder.</param>
    /// <param name="limit">When to give up.</param>
    /// <param name="options">How to compute.</param>
    public static FoundFlat? Solve(AffineHull hull, Rational square, SearchLimit limit, ComputeOptions options)
    {
        if (hull.Dimension is < 3 or > Simplex.MaxDimension || limit.IsReached || !hull.IsSimplex()
            || new SimplexWidth(hull).LeastHeightSquared(options.CancellationToken) < square)
        {
            return null;
        }

        FoundFlat? found = OfRegular(hull, limit, options) ?? OfFullDimension(hull, square, limit, options);
        return found is null ? null : found with { Proof = found.Proof.Then("every vertex of a tall simplex touches") };
    }

    /// <summary>In most dimensions a regular simplex has fractions for coordinates only within a larger space.</summary>
    private static FoundFlat? OfRegular(AffineHull hull, SearchLimit limit, ComputeOptions options)
    {
        Rational[][] edges = hull.Edges(), gram = ExactVectors.Gram(edges);
        Rational halfEdgeSquared = gram[0][0] / 2;
        bool isRegular = gram.Index().All(row =>
            row.Item.Index().All(entry => entry.Item == (entry.Index == row.Index ? 2 : 1) * halfEdgeSquared));
        if (!isRegular)
        {
            return null;
        }

        // The solver's simplex has edges of length √2, and its directions are combinations of the vertices that sum to 0.
        var regular = new RegularSimplex(hull.Dimension, WorkingDigits, options);
        RegularOrbit orbit = regular.Smallest;
        Rational[] shares = [.. orbit.Directions().First().Skip(1).Select(place => orbit.Values[place].Re.Value)];
        ExactFlat parallel = ExactFlat.At(hull.Flat.Point).Along(ExactFlat.Combine(shares, edges));
        FoundFlat along = SmallestBall.Solve(hull.Cloud, parallel, limit, options);
        return along.Exact is null ? null : FoundFlat.Least(along.Flat, regular.RadiusSquared * halfEdgeSquared, regular.Proof);
    }

    private static FoundFlat? OfFullDimension(AffineHull hull, Rational square, SearchLimit limit, ComputeOptions options)
    {
        if (hull.Dimension < hull.Cloud.Dimension)
        {
            return null;
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(options.CancellationToken, limit.Stop);
        stop.CancelAfter((int)Math.Clamp(limit.Left.TotalMilliseconds, 0, int.MaxValue));
        try
        {
            // The solver's digits are significant ones. So a vertex becomes the origin, and a thin simplex gets more.
            int first = hull.Corners[0];
            var simplex = new Simplex(hull.Corners.Select(corner => hull.Cloud.Chord(first, corner)));
            double thinness = DecimalVector.Log10(hull.Cloud.Unit) - (DecimalVector.Log10(square) / 2);
            int digits = WorkingDigits + (int)Math.Clamp(thinness, 0, MostFurtherDigits);
            ComputeOptions limited = options with { CancellationToken = stop.Token };
            Circumscription found = simplex.Circumscribe(new() { Digits = digits }, limited);
            Cylinder least = found.Smallest;
            ExactFlat axis = ExactFlat.At(hull.Cloud.Exact(first))
                .Moved(1, [.. least.Point.Select(x => x.Value)])
                .Along([.. least.Direction.Select(x => x.Value)]);
            return found.Proof is { } proof ? new(axis, least.Radius.Lower, proof, least.Radius.Exact) : null;
        }
        catch (OperationCanceledException)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            return null;
        }
    }
}
