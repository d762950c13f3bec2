namespace Radii.Geometry;

/// <summary>The simplices whose symmetry all but gives their smallest cylinder away. Each method gives null for any other.</summary>
internal static class SymmetricAxes
{
    /// <summary>The cubic of a triangle has the three edges as its roots, and they are simple.</summary>
    public static CriticalAxes? AllOfTriangle(Simplex simplex) =>
        simplex.Dimension == 2 ? AllOfTriangle(simplex.AllEdges().Select(AxisDirection.Of)) : null;

    public static CriticalAxes AllOfTriangle(IEnumerable<AxisDirection> sides)
    {
        CriticalAxis[] edges = [.. sides.Select(side => new CriticalAxis(side, 1, CriticalKind.Minimum))];
        return new(edges, edges.Length, edges.Length, Proof.By("the three edges of a triangle"));
    }

    /// <summary>The smallest cylinder of an equifacial tetrahedron is perpendicular to two opposite edges.</summary>
    public static Shortlist? OfEquifacial(Simplex simplex) =>
        simplex.Class == TetrahedronClass.Equifacial ? OfEquifacial(simplex.Edges, AxisDirection.Of) : null;

    /// <summary>The same from the edges at one vertex of a tetrahedron that is known to be equifacial.</summary>
    public static Shortlist OfEquifacial<T>(T[][] edges, Func<T[], AxisDirection> toAxis)
        where T : ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>
    {
        return new([Across(0), Across(1), Across(2)], Proof.By("the lemma for equifacial tetrahedra"));

        AxisDirection Across(int i)
        {
            T[] a = edges[i];
            T[] b = ExactVectors.Subtract(edges[(i + 1) % 3], edges[(i + 2) % 3]);
            return toAxis([(a[1] * b[2]) - (a[2] * b[1]), (a[2] * b[0]) - (a[0] * b[2]), (a[0] * b[1]) - (a[1] * b[0])]);
        }
    }

    /// <summary>
    /// In a right pyramid over a regular facet, such as the corner of a cube and the regular simplex, the Lagrange equation of
    /// every base vertex is the same polynomial in its height, of degree 3, or 2 at a singular point of g1. So a critical
    /// direction has at most three distinct heights, and up to symmetry it is spanned by the sums of three blocks of edges.
    /// </summary>
    public static Shortlist? OfPyramid(Simplex simplex, ComputeOptions options) =>
        OfPyramid(Enumerable.Range(0, simplex.Dimension + 1).Select(simplex.EdgesFrom), span => SolvedAxes.InSpan(simplex, span, options));

    /// <summary>The same from the edges at each vertex, and a method that finds the critical directions in a span.</summary>
    public static Shortlist? OfPyramid<T>(IEnumerable<T[][]> corners, Func<T[][], Shortlist?> inSpan)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IEqualityOperators<T, T, bool>
    {
        if (corners.FirstOrDefault(AreAlike) is not { } edges)
        {
            return null;
        }

        List<AxisDirection> axes = [];
        Proof? proof = Proof.By("three heights in a right pyramid");
        foreach (int[] sizes in Blocks.OfThree(edges.Length, least: 1))
        {
            if (inSpan(BlockSums(edges, sizes)) is not { } found)
            {
                return null;
            }

            axes.AddRange(found.Axes);
            proof = Proof.All(proof, found.Proof);
        }

        return new(axes, proof);
    }

    /// <summary>Lays out the orbits of the <see cref="RegularSimplex"/> on given vertices.</summary>
    public static CriticalAxes? AllOfRegular(Simplex simplex, int digits, ComputeOptions options)
    {
        if (simplex.AllEdges().Any(edge => ExactVectors.Dot(edge, edge) != simplex.SquaredLengths[0]))
        {
            return null;
        }

        // An orbit cannot be refined later, so it is found with digits to spare.
        var regular = new RegularSimplex(simplex.Dimension, digits + 40, options);
        var axes = new List<CriticalAxis>();
        foreach (RegularOrbit orbit in regular.Orbits.Where(orbit => orbit.IsReal))
        {
            Radical[] ratios = [.. orbit.ClosedForms.Select(value => value / orbit.ClosedForms.First(other => !other.IsZero))];
            bool isRational = ratios.Length > 0 && ratios.All(ratio => ratio.AsRational is not null);
            foreach (ImmutableArray<int> places in orbit.Directions())
            {
                options.CancellationToken.ThrowIfCancellationRequested();
                int[] ofEdges = [.. places.SkipLast(1)];
                var weights = new BoundedDirection(Array.ConvertAll(ofEdges, place => orbit.Values[place].Re))
                {
                    Exact = isRational ? Array.ConvertAll(ofEdges, place => ratios[place]) : null,
                };
                axes.Add(new(weights.In(simplex.Edges), (int)orbit.Multiplicity, orbit.Kind!.Value));
            }
        }

        return new(axes, (long)regular.CountWithMultiplicity / 2, (long)regular.ComplexCount / 2, regular.Proof);
    }

    /// <summary>Whether all edges from a vertex have one length, and all their pairs one angle.</summary>
    private static bool AreAlike<T>(T[][] edges)
        where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IEqualityOperators<T, T, bool>
    {
        T length = ExactVectors.Dot(edges[0], edges[0]);
        T product = ExactVectors.Dot(edges[0], edges[1]);
        for (int i = 1; i < edges.Length; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                if (ExactVectors.Dot(edges[i], edges[j]) != (i == j ? length : product))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static T[][] BlockSums<T>(T[][] edges, int[] sizes)
        where T : IAdditionOperators<T, T, T> =>
    [
        .. sizes.Select((size, block) => edges.Skip(sizes[..block].Sum()).Take(size).Aggregate((a, b) => [.. a.Zip(b, (x, y) => x + y)])),
    ];

    private sealed class BoundedDirection(CertifiedNumber[] coordinates) : AxisDirection
    {
        public override Ball[] Enclose(int bits, CancellationToken cancellationToken = default) =>
            Array.ConvertAll(coordinates, x => Ball.Between(x.Lower, x.Upper, bits + GuardBits));
    }
}
