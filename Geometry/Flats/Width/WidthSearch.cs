namespace Radii.Geometry;

/// <summary>
/// The width of a cloud, exactly. It is the distance from the origin to the boundary of the convex hull of all chords.
/// A polytope of some chords lies inside that hull, so its nearest facet gives a lower bound. That facet is pushed out by
/// the chord farthest beyond it, until there is none.
/// </summary>
/// <param name="hull">The cloud's affine hull, of dimension 2 at least.</param>
internal sealed class WidthSearch(AffineHull hull)
{
    /// <summary>The first polytope has 2ⁿ facets.</summary>
    public const int MostDimensions = 12;

    /// <summary>
    /// The vertices of all facets that may be made. It keeps the memory within a few hundred megabytes.
    /// </summary>
    private const long MostFacetVertices = 12_000_000;

    private const int StepsPerReport = 16;

    private readonly FineCloud cloud = hull.Cloud;
    private readonly PriorityQueue<ChordFacet, double> open = new();
    private long facetVertices;

    /// <summary>The thinnest slab on a facet of the hull of all chords, and an upper bound on its local width.</summary>
    private (Slab Slab, double Width)? thinnest;

    /// <summary>The facet whose normal gave the least width in doubles, for a search that ends early.</summary>
    private (ChordFacet? Facet, double Width) promising = (null, double.PositiveInfinity);

    /// <summary>The middle of a thinnest slab, or of the best one found before a limit.</summary>
    public FoundFlat Solve(SearchLimit limit, ComputeOptions options)
    {
        var tree = SupportTree.Of(cloud);
        var polytope = new ChordPolytope(hull);
        Enqueue(polytope.Start());
        for (int steps = 0; open.TryDequeue(out ChordFacet? facet, out double distance) && !(distance > thinnest?.Width);)
        {
            if (facet.IsCovered)
            {
                continue;
            }

            if (steps++ % StepsPerReport == 0)
            {
                options.Report("narrowing the width", steps);
            }

            if (promising.Facet is { } best && (limit.IsReached || facetVertices > MostFacetVertices))
            {
                return Unfinished(Measure(best, tree), distance);
            }

            if (FarthestBeyond(facet, tree) is { } chord)
            {
                Enqueue(polytope.Add(chord, facet));
            }
        }

        Slab least = thinnest!.Value.Slab;
        Proof proof = Proof.By("the nearest facet of the hull of all chords, in fractions");
        return FoundFlat.Least(Middle(least), least.WidthSquared / 4, proof);
    }

    private FoundFlat Unfinished(Slab slab, double nearestOpen)
    {
        Rational lower = Rational.FromDouble(Math.Max(0, nearestOpen)) * cloud.Unit;
        slab = thinnest?.Slab is { } closed && closed.WidthSquared < slab.WidthSquared ? closed : slab;

        // The facet that decides the width is still open, or else it gave the thinnest slab.
        Rational square = Rational.Min(lower * lower, slab.WidthSquared);
        return FoundFlat.Above(Middle(slab), square / 4, Proof.By("a polytope of chords"));
    }

    private ExactFlat Middle(Slab slab) => hull.Between(slab.Lowest, slab.Highest, slab.Normal);

    /// <summary>
    /// The opposite of a chord is a chord, so only the facets that reach into one half of space are needed.
    /// </summary>
    private void Enqueue(IEnumerable<ChordFacet> facets)
    {
        foreach (ChordFacet facet in facets)
        {
            facetVertices += facet.Vertices.Length * cloud.Dimension / 3;
            if (Array.Exists(facet.Vertices, vertex => vertex.Local[0].Upper >= 0))
            {
                open.Enqueue(facet, facet.LeastDistance());
            }
        }
    }

    /// <summary>A chord that ends far beyond a facet. If there is none at all, the facet's slab is noted.</summary>
    private Chord? FarthestBeyond(ChordFacet facet, SupportTree tree)
    {
        double[] up = facet.RoundedUnitNormal();
        var guess = new Chord(cloud, tree.Highest(Doubles.Times(-1, up)), tree.Highest(up));
        double width = Doubles.Dot(up, Array.ConvertAll(guess.Local, value => value.Midpoint));
        promising = width < promising.Width ? (facet, width) : promising;
        if (facet.IsClearlyBelow(guess))
        {
            return guess;
        }

        Slab slab = Measure(facet, tree);
        if (slab.Rise > 1)
        {
            return new(cloud, slab.Lowest, slab.Highest);
        }

        if (thinnest is null || slab.WidthSquared < thinnest.Value.Slab.WidthSquared)
        {
            thinnest = (slab, Interval.Enclose(slab.WidthSquared / (cloud.Unit * cloud.Unit)).Sqrt().Upper);
        }

        return null;
    }

    /// <summary>The thinnest slab parallel to a facet.</summary>
    private Slab Measure(ChordFacet facet, SupportTree tree)
    {
        facet.Sharpen(cloud.Unit);
        (Rational[] normal, double[] up) = (facet.ExactNormal(), facet.RoundedUnitNormal());
        (int highest, Rational top) = cloud.Highest(normal, tree.NearlyHighest(up));
        Rational[] opposite = Array.ConvertAll(normal, value => -value);
        (int lowest, Rational depth) = cloud.Highest(opposite, tree.NearlyHighest(Doubles.Times(-1, up)));
        Rational rise = top + depth;
        return new(normal, lowest, highest, rise, rise * rise / ExactVectors.Dot(normal, normal));
    }

    /// <summary>A slab, with a point on each side, and the difference of their scalar products with its normal.</summary>
    private sealed record Slab(Rational[] Normal, int Lowest, int Highest, Rational Rise, Rational WidthSquared);
}
