namespace Radii.Geometry;

/// <summary>The claims round the first theorem, which reduces enclosing cylinders to circumscribing ones.</summary>
internal static class EnclosingClaims
{
    public static IEnumerable<PaperClaim> Check(ComputeOptions options) => OnTheReduction(options).Concat(OnTwoSpheres());

    private static IEnumerable<PaperClaim> OnTheReduction(ComputeOptions options)
    {
        Rational[][][] tetrahedra = [[[3, 1, 0], [1, 4, 1], [-1, 2, 5], [0, 0, 0]], [[0, 0, 0], [40, 0, 0], [10, 20, 0], [10, 2, 3]]];
        foreach (Rational[][] vertices in tetrahedra)
        {
            // With the centroid as a fifth point, the cylinder comes from a search that knows nothing of the theorem.
            CertifiedNumber byCases = Radius(vertices, options);
            CertifiedNumber searched = Radius([.. vertices, [.. Enumerable.Range(0, 3).Select(j => vertices.Aggregate(Rational.Zero, (sum, p) => sum + p[j]) / 4)]], options);
            yield return PaperClaim.Judged(
                $"The enclosing radius of {Listed(vertices)}, beside a global search", $"the least over the cases of Theorem 1, {byCases.ValueText}", $"between {searched.LowerText} and {searched.UpperText}", Overlap(byCases, searched));
        }

        Rational[][] five = [[0, 0, 0], [4, 0, 0], [1, 3, 0], [1, 1, 3], [3, 2, -2]];
        CertifiedNumber whole = Radius(five, options);
        int matching = five.Select(omitted => five.Where(p => p != omitted).ToArray())
            .Count(four => Overlap(whole, Radius(four, options)) || Overlap(whole, new Simplex(four).Circumscribe(null, options).Smallest.Radius));
        yield return PaperClaim.Judged(
            $"The enclosing radius of {Listed(five)}", "reduced to a simplex", $"{whole.ValueText}, a least radius of {matching} of the five tetrahedra", matching > 0)
            .Otherwise("With more than four points, the smallest cylinder may rest on five, and need not be smallest for any four.", ClaimVerdict.Gap);
    }

    private static IEnumerable<PaperClaim> OnTwoSpheres()
    {
        // A point of the first sphere, at x along the line of centres and y across it.
        var ring = new PolynomialRing(["r", "a", "x", "y"]);
        (Polynomial r, Polynomial a, Polynomial x, Polynomial y) = (ring.Variable(0), ring.Variable(1), ring.Variable(2), ring.Variable(3));
        Polynomial sphere = (x * x) + (y * y) - (r * r), tangentThroughApex = (x * (x - (a / 2))) + (y * y);
        yield return PaperClaim.Identity("The double cone touches a sphere where this vanishes", "2*r^2 - a*x", 2 * (tangentThroughApex - sphere));
        yield return PaperClaim.Identity("The squared radius of the circle in which the two spheres meet", "4*r^2 - a^2", (y * y) - sphere.Substitute("x", a / 2))
            .Otherwise("sqrt(4r^2 - a^2) is the diameter of the circle.");
    }

    private static CertifiedNumber Radius(Rational[][] points, ComputeOptions options) =>
        new PointCloud(points).Enclose(null, options) is { Proven: true } found ? found.Cylinder.Radius : throw new LimitException("an enclosing radius could not be proved");

    private static bool Overlap(CertifiedNumber left, CertifiedNumber right) => left.Lower <= right.Upper && right.Lower <= left.Upper;

    private static string Listed(Rational[][] points) => string.Join(", ", points.Select(p => $"({string.Join(", ", p)})"));
}
