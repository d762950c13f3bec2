namespace Radii.Geometry;

/// <summary>The simplices whose symmetry all but gives their smallest cylinder away.</summary>
internal static class SymmetricAxes
{
    /// <summary>The cubic of a triangle has the three edges as its roots, and they are simple.</summary>
    public static CriticalAxes OfTriangle(Simplex simplex) => new([.. simplex.AllEdges().Select(edge => new CriticalAxis(AxisDirection.Of(edge), 1, CriticalKind.Minimum))], 3, 3);

    /// <summary>The smallest cylinder of an equifacial tetrahedron is perpendicular to two opposite edges.</summary>
    public static List<AxisDirection> OfEquifacial(Simplex simplex) => [.. Enumerable.Range(0, 3).Select(i =>
    {
        BigInteger[] a = simplex.Edges[i], b = ExactVectors.Subtract(simplex.Edges[(i + 1) % 3], simplex.Edges[(i + 2) % 3]);
        return AxisDirection.Of([(a[1] * b[2]) - (a[2] * b[1]), (a[2] * b[0]) - (a[0] * b[2]), (a[0] * b[1]) - (a[1] * b[0])]);
    })];

    /// <summary>
    /// The edges from the apex, if the simplex is a right pyramid over a regular facet, as the corner of a cube and the
    /// regular simplex are; otherwise null.
    /// </summary>
    public static BigInteger[][]? PyramidEdges(Simplex simplex) => Enumerable.Range(0, simplex.Dimension + 1).Select(simplex.EdgesFrom).FirstOrDefault(edges =>
    {
        BigInteger length = ExactVectors.Dot(edges[0], edges[0]), product = ExactVectors.Dot(edges[0], edges[1]);
        return Enumerable.Range(1, edges.Length - 1).All(i => Enumerable.Range(0, i + 1).All(j => ExactVectors.Dot(edges[i], edges[j]) == (i == j ? length : product)));
    });

    /// <summary>
    /// In a pyramid the Lagrange equation of every base vertex is the same polynomial in its height, of degree 3, or 2 at
    /// a singular point of g1. So a critical direction has at most three distinct heights, and up to symmetry it is spanned
    /// by the sums of three blocks of edges. Gives those spans.
    /// </summary>
    public static IEnumerable<BigInteger[][]> ThreeValueSpans(BigInteger[][] edges) => Blocks.OfThree(edges.Length, least: 1).Select(sizes =>
        sizes.Select((size, block) => edges.Skip(sizes[..block].Sum()).Take(size).Aggregate((a, b) => [.. a.Zip(b, BigInteger.Add)])).ToArray());

    public static bool IsRegular(Simplex simplex) => simplex.AllEdges().All(edge => ExactVectors.Dot(edge, edge) == simplex.SquaredLengths[0]);

    /// <summary>Lays out the orbits of the <see cref="RegularSimplex"/> on given vertices.</summary>
    public static CriticalAxes OfRegular(Simplex simplex, int digits, ComputeOptions options)
    {
        var regular = new RegularSimplex(simplex.Dimension, digits + 40, options);
        var axes = new List<CriticalAxis>();
        foreach (RegularOrbit orbit in regular.Orbits.Where(orbit => orbit.IsReal))
        {
            Radical[] ratios = [.. orbit.ClosedForms.Select(value => value / orbit.ClosedForms.First(other => !other.IsZero))];
            bool isRational = ratios.Length > 0 && ratios.All(ratio => ratio.AsRational is not null);
            foreach (ImmutableArray<int> places in orbit.Directions())
            {
                options.CancellationToken.ThrowIfCancellationRequested();
                var weights = new AxisDirection(
                    bits => [.. places.SkipLast(1).Select(place => Ball.Between(orbit.Values[place].Re.Lower, orbit.Values[place].Re.Upper, bits + 32))],
                    isRational ? [.. places.SkipLast(1).Select(place => ratios[place])] : null);
                axes.Add(new(weights.In(simplex.Edges), (int)orbit.Multiplicity, orbit.Kind!.Value));
            }
        }

        return new(axes, (long)regular.CountWithMultiplicity / 2, (long)regular.ComplexCount / 2);
    }
}
