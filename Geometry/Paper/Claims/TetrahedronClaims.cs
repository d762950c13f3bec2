namespace Radii.Geometry;

/// <summary>The claims about three dimensions.</summary>
internal static class TetrahedronClaims
{
    private static Simplex General => Simplex.Of([3, 1, 0], [1, 4, 1], [-1, 2, 5], [0, 0, 0]);

    private static Simplex TwoPairs => Simplex.Of([1, 0, 0], [-1, 0, 0], [0, 2, 3], [0, -2, 3]);

    private static Simplex Equifacial => Simplex.Of([1, 2, 3], [1, -2, -3], [-1, 2, -3], [-1, -2, 3]);

    private static Simplex Regular => Simplex.Of([1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]);

    public static IEnumerable<PaperClaim> OnGeneralOnes(ComputeOptions options)
    {
        var equations = new CylinderEquations(General);
        Polynomial[] forms = [equations.F, equations.G1, equations.Minors()[0]];
        yield return PaperClaim.Of("The degrees of the forms f, g1 and the Lagrange determinant", "4, 3, 6", forms.Where(form => form.IsHomogeneous).Select(form => form.Degree));
        yield return PaperClaim.Of("The Bézout number of the determinant, g1 and g2", "36", equations.MinorsSystem().BezoutNumber);
        yield return PaperClaim.Of("The solutions for one tetrahedron, and so for a generic one", "36 of multiplicity 1", equations.MinorsSystem().ProvenSolutions(options).Multiplicities());

        // The areas of its faces are as 1 : 2 : 2 : 3, and 1 + 3 = 2 + 2 gives the cubic a node.
        var nodal = new CylinderEquations(Simplex.Of([-2, 1, 0], [0, 1, 0], [0, 1, -1], [0, 0, 0]));
        int critical = nodal.MinorsSystem().ProvenSolutions(options).Length, withMultipliers = nodal.LagrangeSystem().ProvenSolutions(options).Length;
        yield return PaperClaim.Of("The critical vectors without Lagrange multipliers, for faces with areas 1 : 2 : 2 : 3", "0", critical - withMultipliers)
            .Otherwise("The Lagrange condition needs grad g1 ≠ 0. The singular points of g1 are candidates too, and the determinant finds them.", ClaimVerdict.Gap);
        string regular = new CylinderEquations(Regular).LagrangeSystem().DimensionAndDegree(options);
        yield return PaperClaim.Judged("The Lagrange system of the regular tetrahedron", "only isolated solutions are counted", regular, regular.StartsWith("dimension 0", StringComparison.Ordinal))
            .Otherwise("The minimum lies at singular points of g1, each with a line of multipliers, so it is no isolated solution.", ClaimVerdict.Gap);
    }

    public static IEnumerable<PaperClaim> OnSpecialOnes(ComputeOptions options)
    {
        CubicSplitting general = new(General, options), pairs = new(TwoPairs, options), equifacial = new(Equifacial, options);
        yield return PaperClaim.Of("The degrees of the factors of g1, for a tetrahedron whose faces do not pair off by area", "3", Degrees(general));
        yield return PaperClaim.Of("The same, for one with two pairs of equal areas", "1, 2", Degrees(pairs));
        yield return PaperClaim.Of("The same, for an equifacial one", "1, 1, 1", Degrees(equifacial));
        yield return PaperClaim.Of("The Bézout numbers for two pairs of equal areas, and their sum", "20, 8, 28", [.. pairs.Systems.Select(system => system.BezoutNumber), pairs.BezoutNumber]);
        yield return PaperClaim.Of("The Bézout bound for an equifacial tetrahedron", "24", equifacial.BezoutNumber);
        foreach (PaperClaim claim in OnTheBox())
        {
            yield return claim;
        }

        var equations = new CylinderEquations(Equifacial);
        var real = equations.MinorsSystem().ProvenSolutions(options).Where(solution => solution.IsReal).Select(solution => (Solution: solution, Value: solution.Evaluate(equations.F))).ToArray();
        AlgebraicNumber least = real.Min(critical => critical.Value)!;
        bool perpendicular = real.Where(critical => critical.Value == least).All(critical => EdgesAcross(Equifacial, critical.Solution, equations.Ring) == 2);
        yield return PaperClaim.Of("The best axis of an equifacial tetrahedron, by solving the whole system for one", "perpendicular to two opposite edges", perpendicular ? "perpendicular to two opposite edges" : "another");

        equations = new CylinderEquations(Regular);
        ILookup<bool, Solution> solutions = equations.MinorsSystem().ProvenSolutions(options).ToLookup(solution => EdgesAcross(Regular, solution, equations.Ring) == 2);
        yield return PaperClaim.Of("The regular tetrahedron's critical vectors ±v along the edges", "12 of multiplicity 1", solutions[false].Multiplicities());
        yield return PaperClaim.Of("Those perpendicular to two opposite edges", "6 of multiplicity 4", solutions[true].Multiplicities());

        static IEnumerable<int> Degrees(CubicSplitting splitting) => splitting.Factors.Factors.Select(part => part.Factor.Degree);
    }

    /// <summary>The formulas for the equifacial tetrahedron in a box with the unknown half sides w1, w2 and w3.</summary>
    private static IEnumerable<PaperClaim> OnTheBox()
    {
        // In this order, dividing by v2² + v3² − 1 removes v3.
        var ring = new PolynomialRing(["w1", "w2", "w3", "v3", "v2", "v1"]);
        Polynomial[] w = ring.Vector("w", 3), v = ring.Vector("v", 3);
        Polynomial[][] vertices = [.. Regular.Vertices.Select(signs => signs.Zip(w, (sign, side) => sign * side).ToArray())];
        (Polynomial determinant, Polynomial[] u) = SymbolicEquations.AxisPoint([.. vertices[..3].Select(p => p.Zip(vertices[3], (a, b) => a - b).ToArray())], v);
        Polynomial cubic = ExactVectors.Dot(u, v);
        yield return PaperClaim.Identity("In a box with half sides w1, w2, w3, the factors of g1 that depend on v", "v1*v2*v3",
            cubic.Factor().Factors.Select(part => part.Factor).Where(factor => Enumerable.Range(3, 3).Any(i => factor.DegreeIn(i) > 0)).Aggregate((a, b) => a * b));

        Polynomial scaled = (u.PowerSum(2) * w[0].Pow(2)).Substitute("v1", 0);
        Polynomial onCircle = Division.Remainder(scaled, [v[2].Pow(2) + v[1].Pow(2) - 1], CancellationToken.None);
        yield return PaperClaim.Identity("There, w1^2 * r^2 for v1 = 0", "-w2^2*w3^2*v2^4 - (w1^2*(w2^2 - w3^2) - w2^2*w3^2)*v2^2 + w1^2*(w1^2 + w2^2)", onCircle / determinant.Pow(2));
    }

    /// <summary>The number of edges that are perpendicular to a direction.</summary>
    private static int EdgesAcross(Simplex simplex, Solution direction, PolynomialRing ring) => simplex.Vertices
        .SelectMany((p, i) => simplex.Vertices.Take(i).Select(q => ring.Sum(p.Select((x, j) => (x - q[j]) * ring.Variable(j))))).Count(edge => direction.Satisfies(edge));
}
