namespace Radii.Geometry;

/// <summary>The claims about the regular simplex.</summary>
internal static class RegularClaims
{
    private const int LastDimension = 8;

    public static IEnumerable<PaperClaim> Check(ComputeOptions options) => OnEquations(options).Concat(OnThreeValues(options)).Concat(OnDimensionFour(options));

    private static IEnumerable<PaperClaim> OnEquations(ComputeOptions options)
    {
        const string F = "(n*s1^4 - 4*n*s1^2*s2 + 2*(n - 1)*s2^2 - 4*s1^2 + 8*s2 + 4*n)/(4*(n + 1)) + s1*s3 - s4";
        const string G1 = "(-(n - 2)*s1^3 + 3*(n - 1)*s1*s2)/(2*(n + 1)) - 3/2*s3";
        Dictionary<int, RegularEquations> equations = Enumerable.Range(2, LastDimension - 1).ToDictionary(n => n, n => new RegularEquations(n, options));
        Polynomial[] V(int n) => equations[n].F.Ring.Vector("v", n + 1);
        Polynomial[] AsPrinted(int n, int rowOfOnes) => RegularEquations.AxisPoint(V(n), V(n).PowerSum(2), rowOfOnes);

        // The vertices are equally far from the axis if 2uᵢ + vᵢ² is the same for all i.
        yield return PaperClaim.ForDimensions("The place of the row of ones in M", "row n", 2, LastDimension, n => AsPrinted(n, n - 1).Zip(V(n), (u, v) => (2 * u) + (v * v)).Distinct().Count() == 1)
            .Otherwise("It is row n + 1, where the right side has 2v^2.");
        yield return PaperClaim.ForDimensions("g1 in the elementary symmetric polynomials", G1, 2, LastDimension, n => Matches(G1, n, equations[n].SymmetricG1));
        yield return PaperClaim.ForDimensions("f in them, with 2v^2 last on the right side, as printed and as for g1", F, 2, LastDimension,
            n => Matches(F, n, RegularEquations.Objective(AsPrinted(n, n), V(n)).Symmetrize(options: options)))
            .Otherwise("The formula for f sets that entry to 2, and the one for g1 does not. The two ways agree on v^2 = 1.");
        yield return PaperClaim.ForDimensions("f in them, with 2 last on the right side", F, 2, LastDimension, n => Matches(F, n, equations[n].SymmetricF));
        yield return PaperClaim.Of("The values of s1, s2 and s3 that the constraints force, for n = 2..8", "0, -1/2, 0", equations.Values.Select(e => string.Join(", ", e.FixedValues)).Distinct());
        yield return PaperClaim.ForDimensions("What is then left of f", "a constant minus s4", 3, LastDimension, n => (equations[n].ReducedF + equations[n].ReducedF.Ring.Variable("s4")).IsConstant);
        yield return PaperClaim.Identity("The constraint g2 in the proof of the three-values theorem", "s2 - 1/2", equations[4].G2.Symmetrize(options: options).Substitute("s1", 0).Monic())
            .Otherwise("Only the gradient is used, so the proof stands.");

        const string Delta = "(v1 - v2)*(v1 - v3)*(v1 - v4)*(v2 - v3)*(v2 - v4)*(v3 - v4)";
        yield return PaperClaim.ForDimensions("The 4 x 4 determinant, which leaves at most three distinct values", Delta, 3, LastDimension,
            n => equations[n].Vandermonde is { } product && PolynomialParser.Parse(product.ToString(), V(n)[0].Ring) == PolynomialParser.Parse(Delta, V(n)[0].Ring));
    }

    private static IEnumerable<PaperClaim> OnThreeValues(ComputeOptions options)
    {
        var ring = new PolynomialRing(["v1", "v2", "v3"]);
        int[] sizes = [1, 2, 2];
        Polynomial[] v = [.. sizes.SelectMany((size, i) => Enumerable.Repeat(ring.Variable(i), size))];
        Polynomial sigma3 = RegularEquations.Elementary(v, [ring.One, ring.Zero, ring.Zero, ring.Zero])[3];
        yield return PaperClaim.Identity("The sum over i1 < i2 < i3 in the three-variable system, which should be s3, for n = 4, k = 1, l = 2", "2*v2*v3^2", sigma3)
            .Otherwise("The sum runs over all i1 + i2 + i3 = 3.");
        yield return PaperClaim.Of("The Bézout number of that system", "6", new PolynomialSystem(ring, v.PowerSum(1), v.PowerSum(2) - 1, sigma3).BezoutNumber);

        Dictionary<int, RegularSimplex> simplices = Enumerable.Range(2, LastDimension - 1).ToDictionary(n => n, n => new RegularSimplex(n, options: options));
        yield return PaperClaim.ForDimensions("Critical vectors with only two distinct values", "none expected", 2, LastDimension, n => simplices[n].Orbits.All(orbit => orbit.Values.Length == 3))
            .Otherwise("They exist in every odd dimension, and give the least radius there.");
        yield return PaperClaim.ForDimensions("The critical vectors, with multiplicity", "6 S(n + 1, 3)", 2, LastDimension,
            n => simplices[n].CountWithMultiplicity == SimplexClaims.StirlingBound(n));
    }

    private static IEnumerable<PaperClaim> OnDimensionFour(ComputeOptions options)
    {
        var simplex = new RegularSimplex(4, options: options);
        yield return PaperClaim.Of("The critical vectors for n = 4", "150", simplex.ComplexCount);

        const string Plus = "sqrt(110 + 30*i*sqrt(15))/20", Minus = "sqrt(110 - 30*i*sqrt(15))/20";
        (int Stated, string[] Values, int[] Counts)[] forms =
        [
            (20, ["1/sqrt(2)", "-1/sqrt(2)", "0"], [1, 1, 3]),
            (20, [$"-{Minus}", $"-{Plus}", "sqrt(15)/10"], [1, 1, 3]),
            (20, [Minus, Plus, "-sqrt(15)/10"], [1, 1, 3]),
            (30, ["0", "1/2", "-1/2"], [1, 2, 2]),
            (30, ["sqrt(10)/5", "sqrt(2)/4 - sqrt(10)/20", "-sqrt(2)/4 - sqrt(10)/20"], [1, 2, 2]),
            (30, ["-sqrt(10)/5", "sqrt(2)/4 + sqrt(10)/20", "-sqrt(2)/4 + sqrt(10)/20"], [1, 2, 2]),
        ];
        foreach ((int stated, string[] values, int[] counts) in forms)
        {
            Radical[] vector = Paper.Spread(values.Select(value => Radical.Parse(value)), counts);
            BigInteger found = simplex.Orbits.Where(orbit => Holds(orbit, vector)).Total(orbit => Blocks.Arrangements(orbit.Counts));
            yield return PaperClaim.Of($"Those with the values {string.Join(", ", values)}, taken {string.Join(", ", counts)} times", $"{stated}", found);
        }

        yield return PaperClaim.Judged("The best direction for n = 4", "(0, 1/2, 1/2, -1/2, -1/2)", $"({string.Join(", ", Paper.Spread(simplex.Smallest.ClosedForms, simplex.Smallest.Counts).AsEnumerable())})",
            Holds(simplex.Smallest, Paper.Spread([0, new Rational(1, 2), new Rational(-1, 2)], [1, 2, 2])));
        yield return PaperClaim.Of("Its squared radius, and its radius", "49/80, 7*sqrt(5)/20 = 0.7826", simplex.RadiusSquared.ToString(), AlgebraicNumber.Sqrt(simplex.RadiusSquared).ToCertified(4).ToString());
    }

    private static bool Holds(RegularOrbit orbit, Radical[] vector)
    {
        Radical[] known = Paper.Spread(orbit.ClosedForms, orbit.Counts);
        return vector.Permutes(known) || vector.Permutes(known.Select(x => -x));
    }

    /// <summary>Whether a stated formula in n and s1, …, s4 is a derived polynomial. With too few coordinates, s4 is 0.</summary>
    private static bool Matches(string stated, int n, Polynomial derived)
    {
        var ring = new PolynomialRing(Dimensions.Names("s", 4));
        Polynomial formula = PolynomialParser.Parse(stated.Replace("n", $"{n}", StringComparison.Ordinal), ring);
        return (n < 3 ? formula.Substitute("s4", 0) : formula).In(derived.Ring) == derived;
    }
}
