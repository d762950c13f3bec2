using Radii.Geometry;

namespace Radii.Tests;

public class RadiusEquationTests
{
    private const string Corner = "1 0 0\n0 1 0\n0 0 h\n0 0 0";

    [Fact]
    public void A_corner_with_two_equal_edges_has_six_factors()
    {
        Polynomial[] factors = Rationals(RadiusEquation.Of(SymbolicSimplex.Parse(Corner)).Factors);
        Polynomial Parse(string text) => Polynomial.Parse(text, factors[0].Ring);
        string[] low = ["2*r2-1", "4*r2-h^2-1", "8*r2-2*h^2-1", "(4*h^2+4)*r2-2*h^2-1", "(8*h^2+4)*r2^2-(2*h^4+4*h^2)*r2+h^4"];
        Assert.Equal(low.Select(Parse), factors[..^1]);
        Assert.Equal(Parse("2916*(h^2+1)^2"), factors[^1].CoefficientsIn(0)[[5]]);
        Assert.Equal(Parse("-4*h^2*(2*h^2+1)^2"), factors[^1].CoefficientsIn(0)[[0]]);
    }

    [Property(MaxTest = 3)]
    public void A_tetrahedron_has_the_equation_that_elimination_gives(int seed)
    {
        Simplex simplex = new Random(seed).Simplex(3, 2);
        var equations = new CylinderEquations(simplex);
        var ring = new PolynomialRing([.. equations.Ring.Variables, "r2"]);
        PolynomialSystem system = equations.MinorsSystem().In(ring).With(equations.F.In(ring) - ring.Variable("r2"));
        Polynomial eliminant = system.Eliminate(equations.Ring.Variables).Polynomials.Single();
        Assert.Equal(
            eliminant.Factor().Factors.Select(part => part.Factor.ToString()).Order(),
            RadiusEquation.Of(SymbolicSimplex.From(simplex)).Factors.Select(factor => factor.ToString()).Order());
    }

    [Theory]
    [InlineData("1 0 0\n0 2 0\n0 0 @\n0 0 0", "2 -1 3/2")]
    [InlineData("(0, 0, 0), (1, 0, 0), (1/2, sqrt(3)/2, 0), (1/2, sqrt(3)/6, @)", "1 1/2")]
    [InlineData("@ 0 0\n0 @ 0\n0 0 k\n0 0 0", "1 -3")]
    [InlineData("0, 0\n@, 1\n1/@, k + 4", "2 5")]
    public void A_family_gives_the_equation_of_each_member(string family, string values)
    {
        RadiusEquation general = RadiusEquation.Of(SymbolicSimplex.Parse(family.Replace("@", "h", StringComparison.Ordinal)));
        foreach (string value in values.Split(' '))
        {
            Polynomial At(Polynomial p) => (p.Ring.IndexOf("k") < 0 ? p : p.Substitute("k", -3)).Substitute("h", Rational.Parse(value));
            var member = SymbolicSimplex.Parse(family.Replace("@", $"({value})", StringComparison.Ordinal).Replace("k", "(-3)", StringComparison.Ordinal));
            Assert.DoesNotContain(Rationals(general.Provided), condition => At(condition).IsZero);
            Assert.Equal(
                RadiusEquation.Of(member).Factors.Select(factor => factor.ToString()).Order(),
                Rationals(general.Factors).SelectMany(factor => At(factor).Factor().Factors).Select(part => part.Factor.ToString()).Distinct().Order());
        }
    }

    [Theory]
    [InlineData("0 0 0\n1 0 0\n0 1 0\n0 0 1 + sqrt(2)")]
    [InlineData("0 0\n1 0\nsqrt(2) 1")]
    [InlineData("1 0 0 0\n0 1 0 0\n0 0 1 0\n0 0 0 1\n0 0 0 0")]
    public void Each_real_critical_radius_lies_at_a_root(string vertices)
    {
        var simplex = SymbolicSimplex.Parse(vertices);
        RadiusEquation equation = RadiusEquation.Of(simplex);
        Assert.NotNull(equation.Proof);
        Rational margin = new(1, BigInteger.Pow(10, 12));
        Assert.All(simplex.Circumscribe(new() { All = true }).Critical!.Cylinders.Select(each => each.Cylinder.Radius), radius =>
            Assert.Contains(equation.Factors, factor => factor.Evaluate(radius.Lower.Pow(2) - margin).Sign != factor.Evaluate(radius.Upper.Pow(2) + margin).Sign));
    }

    [Fact]
    public void The_resultant_is_cancelled() =>
        Interruptions.AssertEveryStageStops(options => RadiusEquation.Of(SymbolicSimplex.Parse("3 1 0\n1 4 1\n-1 2 5\n0 0 0"), options).ToString());

    [Property(MaxTest = 5)]
    public void The_equations_of_a_family_are_those_of_its_members(int seed)
    {
        Simplex member = new Random(seed).Simplex(3, 9);
        string text = string.Join('\n', member.Vertices.Select((vertex, i) => string.Join(", ", vertex.Select((x, j) => i == j ? $"({x})*2/h" : $"{x}"))));
        FamilyEquations family = FamilyEquations.Of(SymbolicSimplex.Parse(text.Replace("\n", " + h - 2\n", StringComparison.Ordinal)));
        var expected = new CylinderEquations(member);
        Polynomial At(Polynomial<Radical> p) => p.ToPolynomial().Substitute("h", 2).In(expected.Ring);
        Assert.Equal(expected.F * At(family.Denominator).Pow(2), At(family.F));
        Assert.Equal(expected.G1 * At(family.Denominator), At(family.G1));
    }

    [Theory]
    [InlineData("h 0 1\n1 0 0\n2 1 0\n3 0 0", "h")]
    [InlineData("x,y\n0,0\n1 + a,0\n0,b", "a b")]
    [InlineData("[[0, 0], [a, 0], [0, 1]] # a triangle", "a")]
    [InlineData("0 0\n1 -h\n2 + h 3", "h")]
    public void The_tool_reads_parameters(string input, string parameters) =>
        Assert.Equal(parameters.Split(' '), Tool.Json(input, "derive", "-").GetProperty("parameters").EnumerateArray().Select(name => name.GetString()));

    [Theory]
    [InlineData("derive", "0 0\nh h\n2*h 2*h", "collinear")]
    [InlineData("derive", "0 0\nv1 0\n0 1", "another name")]
    [InlineData("derive", "0 0\nnan 0\n0 1", "vertex 2")]
    [InlineData("derive", "0 0\n1 0\n0 sqrt(h)", "only square roots of numbers")]
    [InlineData("circumscribe", "0 0\n1 0\n0 sqrt(-2)", "not real")]
    [InlineData("circumscribe", "0 0\nh 0\n0 sqrt(2)", "the parameter 'h'")]
    [InlineData("circumscribe", "0 0\n1 sqrt(2)\nsqrt(3) sqrt(6)", "collinear")]
    public void Bad_vertices_are_refused(string command, string input, string cause)
    {
        Outcome outcome = Tool.Run(input, command, "-");
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [PeerFact("Singular")]
    public void An_exported_family_has_36_critical_directions_in_Singular()
    {
        string script = Tool.Run(Corner, "derive", "-", "--to", "singular").Output;
        Assert.Contains(Peer.Singular(script), line => line.Contains("degree", StringComparison.Ordinal) && line.EndsWith(" 36", StringComparison.Ordinal));
    }

    private static Polynomial[] Rationals(IEnumerable<Polynomial<Radical>> polynomials) => [.. polynomials.Select(p => p.ToPolynomial())];
}
