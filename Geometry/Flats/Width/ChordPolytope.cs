namespace Radii.Geometry;

/// <summary>
/// The convex hull of some chords of a cloud, with triangulated facets. It has the origin inside, and only grows.
/// </summary>
/// <param name="hull">The cloud's affine hull, of dimension 2 at least.</param>
internal sealed class ChordPolytope(AffineHull hull)
{
    private readonly Interval[][] across = [.. hull.Flat.Normals().Select(normal =>
        Array.ConvertAll(normal, value => Interval.Enclose(new(value, normal.Max(BigInteger.Abs)))))];

    /// <summary>The facets of the first polytope, whose vertices are the hull's edges and their opposites.</summary>
    public ChordFacet[] Start()
    {
        int first = hull.Corners[0];
        Chord[][] pairs = [.. hull.Corners.Skip(1).Select(corner =>
            new Chord[] { new(hull.Cloud, first, corner), new(hull.Cloud, corner, first) })];
        ChordFacet[] facets = [.. Enumerable.Range(0, 1 << pairs.Length).Select(signs =>
            Facet([.. pairs.Select((pair, i) => pair[(signs >> i) & 1])]))];
        for (int signs = 0; signs < facets.Length; signs++)
        {
            for (int i = 0; i < pairs.Length; i++)
            {
                facets[signs].Neighbours[i] = facets[signs ^ (1 << i)];
            }
        }

        return facets;
    }

    /// <summary>Adds a chord that ends beyond a facet, and gives the new facets.</summary>
    public List<ChordFacet> Add(Chord chord, ChordFacet below)
    {
        List<(ChordFacet Covered, int Slot)> horizon = Cover(chord, below);
        List<ChordFacet> added = new(horizon.Count);
        foreach ((ChordFacet covered, int slot) in horizon)
        {
            Chord[] vertices = [.. covered.Vertices];
            vertices[slot] = chord;
            ChordFacet facet = Facet(vertices), outer = covered.Neighbours[slot];
            facet.Neighbours[slot] = outer;
            outer.Neighbours[SlotOf(outer.Neighbours, covered)] = facet;
            covered.Neighbours[slot] = facet;
            added.Add(facet);
        }

        foreach ((ChordFacet covered, int slot) in horizon)
        {
            for (int other = 0; other < covered.Vertices.Length; other++)
            {
                if (other != slot)
                {
                    covered.Neighbours[slot].Neighbours[other] = NextRound(covered, covered.Vertices[other], covered.Vertices[slot]);
                }
            }
        }

        // A covered facet may wait in a queue, and must not keep others alive.
        horizon.ForEach(ridge => Array.Clear(ridge.Covered.Neighbours));
        return added;
    }

    /// <summary>Marks the facets that a chord ends beyond, and lists their ridges with the other facets.</summary>
    private static List<(ChordFacet Covered, int Slot)> Cover(Chord chord, ChordFacet below)
    {
        List<(ChordFacet, int)> horizon = [];
        List<ChordFacet> covered = [below];
        below.IsCovered = true;
        for (int i = 0; i < covered.Count; i++)
        {
            for (int slot = 0; slot < below.Vertices.Length; slot++)
            {
                ChordFacet neighbour = covered[i].Neighbours[slot];
                if (neighbour.IsCovered)
                {
                    continue;
                }

                neighbour.IsCovered = neighbour.IsBelow(chord);
                if (neighbour.IsCovered)
                {
                    covered.Add(neighbour);
                }
                else
                {
                    horizon.Add((covered[i], slot));
                }
            }
        }

        return horizon;
    }

    /// <summary>
    /// Walks through covered facets round the face that lacks two vertices, away from the first, to the next new
    /// facet.
    /// </summary>
    private static ChordFacet NextRound(ChordFacet facet, Chord left, Chord kept)
    {
        while (true)
        {
            ChordFacet next = facet.Neighbours[SlotOf(facet.Vertices, left)];
            if (!next.IsCovered)
            {
                return next;
            }

            (left, kept) = (kept, next.Vertices[SlotOf(next.Neighbours, facet)]);
            facet = next;
        }
    }

    private static int SlotOf<T>(T[] items, T item)
        where T : class
    {
        int slot = 0;
        while (items[slot] != item)
        {
            slot++;
        }

        return slot;
    }

    private ChordFacet Facet(Chord[] vertices) => ChordFacet.Of(vertices, across, hull.Cloud.Unit);
}
