namespace Radii.Tests;

public class WritingTests
{
    /// <summary>Names that are reserved in some format, that collide once they are made safe, or that no format takes.</summary>
    private static readonly string[] Awkward =
    [
        "x1", "x_1", "x(1)", "x[1]", "x(1)(2)", "i", "I", "R", "e", "E", "i1", "e1", "pi", "in", "ring", "deg", "std", "dp", "c", "C", "M", "a",
        "α", "alpha", "Δ", "größe", "_t", "my var", "o1", "oo", "ZZ", "la1", "dim", "sqrt", "x", "y", "xy", "x2", "max", "quit", "lambda", "mu",
    ];

    [Theory]
    [InlineData(ExportFormat.Singular, "ring R = 0, (x1, y), (dp);\nideal I =\n  x1^2 - 3/4*y,\n  -x1*y + 1;\ndegree(std(I));\nquit;\n")]
    [InlineData(ExportFormat.Msolve, "x1,y\n0\nx1^2-3/4*y,\n-x1*y+1\n")]
    [InlineData(ExportFormat.Phcpack, "2\n x1^2 - 3/4*y;\n -x1*y + 1;\n")]
    [InlineData(ExportFormat.AngouriMath, "x_1^2 - 3/4*y\n-x_1*y + 1\n")]
    [InlineData(ExportFormat.Latex, "\\begin{align*}\n  & x_{1}^{2} - \\frac{3}{4} y = 0 \\\\\n  & -x_{1} y + 1 = 0\n\\end{align*}\n")]
    public void Each_format_has_its_layout(ExportFormat format, string expected) =>
        Assert.Equal(expected, SystemWriter.Write(SystemReader.Parse("x1^2 = 0.75y, 1 - x1*y"), format));

    [Theory]
    [InlineData(ExportFormat.Singular, SystemFormat.Singular, 7)]
    [InlineData(ExportFormat.Singular, SystemFormat.Singular, 0)]
    [InlineData(ExportFormat.Msolve, SystemFormat.Msolve, int.MaxValue)]
    [InlineData(ExportFormat.Phcpack, SystemFormat.Phcpack, 0)]
    [InlineData(ExportFormat.AngouriMath, SystemFormat.AngouriMath, 0)]
    public void What_is_written_is_read_back(ExportFormat to, SystemFormat from, int characteristic)
    {
        var random = new Random(2);
        var ring = new PolynomialRing(Awkward, characteristic);
        var system = new PolynomialSystem(ring, Enumerable.Range(0, 8).Select(_ => (random.Polynomial(ring, 20, 4) / 3) + ring.Variable(5).Pow(5)));
        ImmutableArray<string> names = SystemWriter.VariableNames(ring, to);
        bool undeclared = from == SystemFormat.AngouriMath;
        PolynomialSystem read = SystemReader.Parse(SystemWriter.Write(system, to), undeclared ? new() { Format = from, Variables = names } : null);
        Assert.Equal<string>(names, read.Ring.Variables);
        Assert.Equal(system.Polynomials, read.Polynomials.Select(p => p.Substitute([.. Awkward.Select(ring.Variable)])));
    }

    [Fact]
    public void Names_change_only_when_they_must()
    {
        var ring = new PolynomialRing(["x1", "x_1", "la2", "i", "e", "alpha", "x(1)(2)"]);
        Assert.Equal<string>(["x_1v1", "x_1", "la_2", "i_v", "e_v", "alpha", "x_12"], SystemWriter.VariableNames(ring, ExportFormat.AngouriMath));
        Assert.Equal<string>(["x_{1}", "{x_{1}}'", @"\lambda_{2}", "i", "e", @"\alpha", "x_{1,2}"], SystemWriter.VariableNames(ring, ExportFormat.Latex));
        Assert.All(Enum.GetValues<ExportFormat>(), format => Assert.Distinct(SystemWriter.VariableNames(new(Awkward), format)));
    }

    [Fact]
    public void Labels_define_polynomials_and_give_way_to_variables()
    {
        PolynomialSystem system = SystemReader.Parse("f - 1, f*v1");
        string script = SystemWriter.Write(system, ["f", "g1"], ExportFormat.Singular);
        Assert.Contains("poly g1 = f*v1;", script, StringComparison.Ordinal);
        Assert.Equal<Polynomial>(system.Polynomials, SystemReader.Parse(script).Polynomials);
        Assert.Contains("g_{1} &= f v_{1}", SystemWriter.Write(system, ["h", "g1"], ExportFormat.Latex), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(ExportFormat.Phcpack)]
    [InlineData(ExportFormat.AngouriMath)]
    public void A_format_without_finite_fields_refuses_them(ExportFormat format) =>
        Assert.Throws<InputException>(() => SystemWriter.Write(SystemReader.Parse("x\n7\nx"), format));

    [Theory]
    [InlineData("7*sqrt(5)/20", @"\frac{7 \sqrt{5}}{20}", "7*sqrt(5)/20")]
    [InlineData("-(x1 + 2i)^(1/3) - 2*3^x1", @"-\left(x_{1} + 2 \mathrm{i}\right)^{\frac{1}{3}} - 2 \cdot 3^{x_{1}}", "-(x_1 + 2*i)^(1/3) - 2*3^x_1")]
    [InlineData("a/(b*c)/-d - (a - 0.5)", @"\frac{a}{b c \left(-d\right)} - \left(a - \frac{1}{2}\right)", "a/(b*c)/(-d) - (a - 1/2)")]
    [InlineData("1/6*v3*(x + y) - 1/2", @"\frac{v_{3} \left(x + y\right)}{6} - \frac{1}{2}", "v_3*(x + y)/6 - 1/2")]
    [InlineData("(x^2)^3*y^-1", @"\left(x^{2}\right)^{3} y^{-1}", "(x^2)^3*y^(-1)")]
    public void Expressions_keep_their_structure(string text, string latex, string angouriMath)
    {
        Assert.Equal(latex, SystemWriter.ToLatex(text));
        Assert.Equal(angouriMath, ExpressionWriter.Write(ExpressionParser.Parse(text), ExportFormat.AngouriMath));
    }

    [PeerFact("Singular")]
    public void Singular_runs_the_script_under_any_names_and_order()
    {
        foreach (PolynomialSystem system in Samples())
        {
            string script = SystemWriter.Write(system, ExportFormat.Singular).Replace("quit;", "short = 0; lead(I[1]);", StringComparison.Ordinal);
            Assert.Equal(["// dimension (affine) = 0", "// degree (affine)  = 6", Lead(system, ExportFormat.Singular)], Peer.Singular(script));
            Assert.Equal(system.Ring.Order, SystemReader.Parse(script).Ring.Order);
        }
    }

    [PeerFact("M2")]
    public void Macaulay2_runs_the_script_under_any_names_and_order()
    {
        PolynomialSystem[] systems = [.. Samples()];
        string script = string.Concat(systems.Select(system =>
            SystemWriter.Write(system, ExportFormat.Macaulay2).Replace("exit 0", "print toString leadMonomial I_0;", StringComparison.Ordinal)));
        Outcome outcome = WithFile(script, path => Peer.Run("M2", "", "--script", path));
        Assert.Equal(string.Concat(systems.Select(system => $"dimension = 0\ndegree = 6\n{Lead(system, ExportFormat.Macaulay2)}\n")), outcome.Output + outcome.Error);
    }

    [PeerFact("phc")]
    public void PHCpack_solves_the_file_which_is_then_read_again()
    {
        PolynomialSystem system = SystemReader.Parse("x(1) - i/3 + e, e^3 - 2, i^2 - 1234567890123456789012/1000000000000000000001*e", new() { Variables = ["i", "e", "x(1)"] });
        string appended = WithFile(SystemWriter.Write(system, ExportFormat.Phcpack), path =>
        {
            Peer.Run("phc", "", "-b", "-0", path, path + ".out");
            return File.ReadAllText(path);
        });
        Assert.Matches(@"THE SOLUTIONS :\s+6 3\s", appended);
        Assert.Matches(@"vi : +-?1\.24718\d+E\+00 .*\n ve : +1\.2599210", appended);
        Assert.Equal(SystemWriter.Write(system, ExportFormat.Phcpack), SystemWriter.Write(SystemReader.Parse(appended), ExportFormat.Phcpack));
    }

    private static string Lead(PolynomialSystem system, ExportFormat format) => SystemWriter.Write(system.Polynomials[0].LeadingMonomial, format);

    /// <summary>Systems of degree 6 whose first polynomial tells the orders apart by its leading term.</summary>
    private static IEnumerable<PolynomialSystem> Samples()
    {
        var awkward = new PolynomialRing(Awkward);
        yield return new(awkward, Awkward.Select((name, i) => awkward.Variable(name).Pow(i < 2 ? i + 2 : 1) - new Rational(BigInteger.Pow(10, i), 7)));
        MonomialOrder[] orders =
        [
            MonomialOrder.Lex, MonomialOrder.DegLex, MonomialOrder.GrevLex, MonomialOrder.Block(new(OrderKind.GrevLex, 2), new(OrderKind.Lex)),
            MonomialOrder.Block(new OrderBlock(OrderKind.GrevLex, Weights: [1, 1, 4])), MonomialOrder.Block(new(OrderKind.DegLex, Weights: [5, 1]), new(OrderKind.DegLex)),
        ];
        foreach (MonomialOrder order in orders)
        {
            yield return SystemReader.Parse("(x - 1)*(x + z^3) + (y^3 - 2)*y, x - 1, y^3 - 2, z^2 - 3, 0").In(new(["x", "y", "z"], 32003, order));
        }
    }

    private static T WithFile<T>(string text, Func<string, T> use)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("radii");
        try
        {
            string path = Path.Combine(folder.FullName, "system");
            File.WriteAllText(path, text);
            return use(path);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
