using System.Text.Json;
using Radii.Geometry;

namespace Radii.Tests;

public sealed class DeriveTests
{
    private const string General = "3 1 0\n1 4 1\n-1 2 5\n0 0 0\n";

    [Theory]
    [InlineData(General, "general", 36)]
    [InlineData("1 0 0\n0 1 0\n0 0 1\n0 0 0\n", "general", 36)]
    [InlineData("1 0 0\n-1 0 0\n0 2 3\n0 -2 3\n", "two-pairs", 28)]
    [InlineData("1 2 3\n1 -2 -3\n-1 2 -3\n-1 -2 3\n", "equifacial", 24)]
    [InlineData("0 0\n4 0\n1 3\n", null, 6)]
    [InlineData("1 0 0 0\n0 2 0 0\n1 0 3 0\n0 1 0 4\n0 0 0 0\n", null, 486)]
    public void The_class_and_the_bezout_number_are_given(string points, string? kind, int bezout)
    {
        JsonElement result = Tool.Json(points, "derive", "-");
        Assert.Equal((kind, bezout), (result.GetProperty("class").GetString(), result.GetProperty("bezout").GetInt32()));
        Assert.Equal([4, 3, 2], new[] { "f", "g1", "g2" }.Select(key => PolynomialParser.Parse(result.GetProperty(key).GetString()!).Degree));
    }

    [Property(MaxTest = 10)]
    public void The_equifacial_formula_is_the_papers_in_any_pose(int seed)
    {
        var random = new Random(seed);
        Rational[] w = [.. Enumerable.Range(0, 3).Select(_ => new Rational(random.Next(1, 20), random.Next(1, 5)))];
        int[][] signs = [[1, 1, 1], [1, -1, -1], [-1, 1, -1], [-1, -1, 1]], turn = [[1, 2, 2], [2, 1, -2], [2, -2, 1]];
        var splitting = new CubicSplitting(new(signs.Select(p => turn.Select(row => 7 + (((row[0] * p[0] * w[0]) + (row[1] * p[1] * w[1]) + (row[2] * p[2] * w[2])) / 3)))));
        Polynomial rho = splitting.Planes[0].RadiusSquared, z = rho.Ring.Variable(0);
        Rational bend = (w[1] * w[2] / w[0]).Pow(2);
        Assert.Equal((-bend * z * z) - ((w[1].Pow(2) - w[2].Pow(2) - bend) * z) + w[0].Pow(2) + w[1].Pow(2), rho);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Symbolic_vertices_specialise_to_given_ones(int n)
    {
        var random = new Random(n);
        Rational[][] p = [.. Enumerable.Range(0, n).Select(i => Enumerable.Range(0, n).Select(j => i == j ? 100 : random.Fraction()).ToArray())];
        var simplex = new Simplex([.. p, new Rational[n]]);
        var given = new CylinderEquations(simplex);
        var symbolic = new SymbolicEquations(n);
        Polynomial[] v = given.Ring.Vector("v", n);
        Polynomial[] u = symbolic.AxisConditions.IsEmpty ? [] : Constant(SymbolicEquations.AxisPoint([.. p.Select(row => row.Select(given.Ring.Constant).ToArray())], v));
        Polynomial At(Polynomial formula) => formula.Substitute([.. v, .. u, .. p.SelectMany(row => row).Select(given.Ring.Constant)]);
        Assert.Equal(given.F * At(symbolic.Denominator).Pow(2), At(symbolic.F));
        Assert.Equal(given.G1 * At(symbolic.Denominator), At(symbolic.G1));
        Assert.All(symbolic.AxisConditions, condition => Assert.True(At(condition).IsZero));
        Assert.Equal((n <= 3 ? given.MinorsSystem() : given.LagrangeSystem()).BezoutNumber, symbolic.BezoutNumber);

        // The cubic in the edge basis, with its named coefficients put back.
        var cubic = new EdgeBasisCubic(n);
        Assert.Equal(cubic.G1, cubic.Form.Substitute([.. cubic.Coefficients.Select(named => named.Value), .. cubic.G1.Ring.Vector("t", n)]));
        IEnumerable<Rational> products = Enumerable.Range(0, n).SelectMany(i => p[i..].Select(q => q.Zip(p[i], (a, b) => a * b).Aggregate((a, b) => a + b)));
        Assert.Equal(
            given.G1.Substitute([.. Enumerable.Range(0, n).Select(j => given.Ring.Sum(v.Select((t, i) => t * p[i][j])))]),
            cubic.G1.Substitute([.. v, .. products.Select(given.Ring.Constant)]));

        static Polynomial[] Constant((Polynomial Determinant, Polynomial[] Point) cramer) => [.. cramer.Point.Select(x => x / cramer.Determinant)];
    }

    [Fact]
    public void The_regular_simplex_reduces_to_the_fourth_symmetric_polynomial()
    {
        JsonElement result = Tool.Json("", "derive", "--regular", "20");
        Assert.Equal("-s4 + 57/56", result.GetProperty("symmetric").GetProperty("reducedF").GetString());
        Assert.Equal(JsonValueKind.Null, result.GetProperty("minors").ValueKind);
        var equations = new RegularEquations(5);
        Assert.Equal(equations.Minors()[0], PolynomialParser.Parse(result.GetProperty("vandermonde").GetString()!, equations.F.Ring));
    }

    [PeerTheory("Singular")]
    [InlineData(General, "derive -", 36)]
    [InlineData(General, "derive - --system lagrange", 36)]
    [InlineData("", "derive --regular 3", 36)]
    [InlineData("", "derive --regular 4", 150)]
    [InlineData("", "derive --regular 4 --system lagrange", 150)]
    [InlineData("", "derive --regular 5", 540)]
    [InlineData("", "weissbach 4", 80)]
    public void Exported_scripts_give_our_degrees_in_singular(string input, string command, int degree)
    {
        string script = Tool.Run(input, [.. command.Split(' '), "--to", "singular"]).Output;
        Assert.Contains($"degree (affine)  = {degree}\n", Peer.Run("Singular", script, "-q").Output, StringComparison.Ordinal);
        Assert.Equal(degree, SystemReader.Parse(script).Degree().Degree);
    }

    [Theory]
    [InlineData("-", @"g_{1} &= ")]
    [InlineData("--symbolic 3", @"\beta_{1,2,3}")]
    [InlineData("--regular 4", @"\sigma_{4}")]
    public void Every_source_is_written_in_every_format(string source, string latex)
    {
        Assert.Contains(latex, Tool.Run(General, ["derive", .. source.Split(' '), "--to", "latex"]).Output, StringComparison.Ordinal);
        foreach (string format in new[] { "singular", "msolve", "phcpack", "macaulay2", "angourimath" })
        {
            Outcome outcome = Tool.Run(General, ["derive", .. source.Replace('3', '4').Split(' '), "--system", "lagrange", "--to", format]);
            Assert.Equal(0, outcome.ExitCode);
            Assert.Matches("la_?2", outcome.Output);
        }
    }

    [Theory]
    [InlineData("derive", 2, "exactly one")]
    [InlineData("derive - --regular 3", 2, "exactly one")]
    [InlineData("derive --regular 3 --system both", 2, "minors or lagrange")]
    [InlineData("derive -", 2, "coplanar")]
    [InlineData("derive --symbolic 4 --system minors", 3, "compact")]
    [InlineData("derive --regular 13 --system minors --json", 3, "limit of 12")]
    public void Unfit_requests_name_their_cause(string command, int exitCode, string cause)
    {
        Outcome outcome = Tool.Run("0 0 0\n1 0 0\n0 1 0\n1 1 0\n", command.Split(' '));
        Assert.Equal(exitCode, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }
}
