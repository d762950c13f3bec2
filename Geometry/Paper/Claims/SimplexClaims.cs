namespace Radii.Geometry;

/// <summary>The claims about any simplex in any dimension.</summary>
internal static class SimplexClaims
{
    private const int LastTabulated = 7;

    public static IEnumerable<PaperClaim> Check(ComputeOptions options)
    {
        yield return PaperClaim.ForDimensions(
            "The cubic in the basis of the edges, for symbolic vertices", "1/2 sum alpha_ij t_i^2 t_j + sum beta_ijk t_i t_j t_k, with determinants of scalar products", 2, LastTabulated, HasStatedCubic);
        yield return PaperClaim.ForDimensions(
            "The edge directions on the cubic, for symbolic vertices", "all n(n + 1)/2", 2, LastTabulated, n => new EdgeBasisCubic(n).EdgesOnCubic == n * (n + 1) / 2);

        int[] dimensions = [.. Enumerable.Range(2, LastTabulated - 1)];
        PolynomialSystem[] systems = [.. dimensions.Select(n => WithEveryTerm(n, options).LagrangeSystem())];
        yield return PaperClaim.ForDimensions("The Bézout number of the Lagrange system", "2 * 3^(n + 1)", 2, LastTabulated, n => systems[n - 2].BezoutNumber == 2 * BigInteger.Pow(3, n + 1));

        const string Table = "6, 36, 150, 540, 1806, 5796";
        yield return PaperClaim.Of("6 S(n + 1, 3) for n = 2..7", Table, dimensions.Select(StirlingBound));
        yield return PaperClaim.Of("The mixed volume of the Lagrange system for n = 2..7", Table, systems.Select(system => system.MixedVolume(options)));
        yield return PaperClaim.Of("The conjectured bound for n = 8, beside the mixed volume", $"{StirlingBound(8)}", WithEveryTerm(8, options).LagrangeSystem().MixedVolume(options));
    }

    /// <summary>6·S(n + 1, 3), by counting the partitions into three blocks.</summary>
    public static BigInteger StirlingBound(int n) => 6 * Blocks.OfThree(n + 1, least: 1).Total(Blocks.Partitions);

    private static bool HasStatedCubic(int n)
    {
        Polynomial g1 = new EdgeBasisCubic(n).G1;
        Polynomial[] t = [g1.Ring.Zero, .. g1.Ring.Vector("t", n)];
        Polynomial Product(int i, int j) => g1.Ring.Variable(EdgeBasisCubic.ProductName(i, j));
        Polynomial Minor(int i, int j, int k) => (Product(i, j) * Product(k, k)) - (Product(i, k) * Product(k, j));
        int[] all = [.. Enumerable.Range(1, n)];
        IEnumerable<Polynomial> alphas = from i in all from j in all where i != j select Minor(i, i, j) * t[i] * t[i] * t[j] / 2;
        IEnumerable<Polynomial> betas = from i in all
                                        from j in all[i..]
                                        from k in all[j..]
                                        select (Minor(i, j, k) + Minor(i, k, j) + Minor(j, k, i)) * t[i] * t[j] * t[k];
        return g1 == g1.Ring.Sum(alphas.Concat(betas));
    }

    /// <summary>The equations of a random simplex in which no coefficient vanishes, so that the Newton polytopes are the generic ones.</summary>
    private static CylinderEquations WithEveryTerm(int n, ComputeOptions options)
    {
        for (var random = new Random(options.Seed); ;)
        {
            // A dominant diagonal keeps the vertices independent.
            var equations = new CylinderEquations(new(Enumerable.Range(0, n + 1).Select(i =>
                Enumerable.Range(0, n).Select(j => (Rational)(i == n ? 0 : i == j ? 100 * n : random.Next(-99, 100))))));
            if (equations.F.TermCount == Blocks.Arrangements([n - 1, 4]) && equations.G1.TermCount == Blocks.Arrangements([n - 1, 3]))
            {
                return equations;
            }
        }
    }
}
