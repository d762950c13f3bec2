using System.Globalization;
using System.Text.RegularExpressions;

namespace Radii.Tests;

/// <summary>Each export means the same system in the other program, or says that it does not.</summary>
public sealed partial class ExportMeaningTests : IDisposable
{
    private const string Tetrahedron = "0 0 0\n10.37 0.21 0.13\n3.19 9.43 0.57\n2.71 3.14 8.59\n";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("radii");

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("x - 999999999999999999", "x - 999999999999999999", 0)]
    [InlineData("x - 1234567890123456789", "x - 1.234567890123456789E+18", 1)]
    [InlineData("10^18*x^2 + x/3", "1.0E+18*x^2 + 1/3*x", 1)]
    [InlineData("-2*x/(3*10^20)", "-6.6666666666666666666666666666667E-21*x", 1)]
    [InlineData("x + 10^40 - 1", "x + 1.0E+40", 1)]
    public void Long_coefficients_become_decimals_for_PHCpack(string text, string expected, int warned)
    {
        var warnings = new List<string>();
        Assert.Equal($"1\n {expected};\n", SystemWriter.Write(SystemReader.Parse(text), ExportFormat.Phcpack, warnings.Add));
        Assert.Equal(expected, SystemWriter.Write(PolynomialParser.Parse(text), ExportFormat.Phcpack));
        Assert.Equal(warned, warnings.Count);
    }

    [Theory]
    [InlineData("x - 1234567890123456789", "phcpack", "are rounded")]
    [InlineData("x - 1, x^2 - 1", "phcpack", "2 equation(s) in 1 variable(s)")]
    [InlineData("e1 - 1, x(1) - 2", "phcpack", "ve1 stands for 'e1', x_1 stands for 'x(1)'")]
    [InlineData("α - 1, x(1) - 2, y", "msolve", "alpha stands for 'α', x_1 stands for 'x(1)'")]
    [InlineData("x1 - y", "angourimath", "x_1 stands for 'x1'")]
    [InlineData("x\n2147483647\nx^2-3", "msolve", "no solutions modulo a prime")]
    [InlineData("ring r = 0,(x,y),lp; ideal i = x - y^2;", "msolve", "grevlex, not lex")]
    [InlineData("x - 10^200", "latex", "off the page")]
    public void What_a_file_cannot_say_is_a_warning(string text, string format, string warning)
    {
        Outcome outcome = Tool.Run(text, "export", "-", "--to", format);
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains(warning, outcome.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("x^65537 - 2", "msolve", "wrap at 65,536")]
    [InlineData("x^32768*y^32768 + x", "msolve", "degree 65,536")]
    [InlineData("x - 10^50000", "msolve", "50,000 characters")]
    [InlineData("ring r = 0,(x,y),wp(100000,2); ideal i = x^30000 - y;", "macaulay2", "weighted degree")]
    [InlineData("x - 10^400", "phcpack", "doubles")]
    [InlineData("x - 1/10^400", "phcpack", "doubles")]
    public void What_the_other_program_would_misread_is_refused(string text, string format, string cause)
    {
        Outcome outcome = Tool.Run(text, "export", "-", "--to", format);
        Assert.Equal((2, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_ordinary_system_is_written_in_silence() => Assert.All(Enum.GetValues<ExportFormat>(), format =>
        SystemWriter.Write(SystemReader.Parse("x^2 = 0.75y, 1 - x*y"), format, Assert.Fail));

    [Theory]
    [InlineData(Tetrahedron, "phcpack", "are rounded")]
    [InlineData("0 0\n1e200 0\n1 1\n", "latex", "off the page")]
    public void A_derivation_comes_with_its_warnings(string points, string format, string warning) =>
        Assert.Contains(warning, Tool.Run(points, "derive", "-", "--to", format).Error, StringComparison.Ordinal);

    [Fact]
    public void The_system_of_a_command_comes_with_its_warnings() =>
        Assert.Contains("la_1 stands for 'la1'", Tool.Run("", "weissbach", "3", "--to", "angourimath").Error, StringComparison.Ordinal);

    [Fact]
    public void LaTeX_has_a_key_to_the_names_that_do_not_show_their_variable()
    {
        var ring = new PolynomialRing(["x1", "x_1", "y(2)", "la1", "α", "größe"]);
        string[] lines = SystemWriter.Write(new PolynomialSystem(ring, ring.One), ExportFormat.Latex).Split('\n');
        Assert.Equal(
            [
                "% x_{1} stands for the variable 'x1'",
                "% {x_{1}}' stands for the variable 'x_1'",
                @"% \lambda_{1} stands for the variable 'la1'",
                @"% \mathit{gr}_{e} stands for the variable 'größe'",
            ],
            lines.Where(line => line.StartsWith('%')));
    }

    [PeerTheory("phc")]
    [InlineData("x - 1234567890123456789", 1.2345678901234568E+18)]
    [InlineData("x - 1/1234567890123456789012", 8.1000000729E-22)]
    [InlineData("12345678901234567890123/7*x - 10^21", 0.567000005103)]
    [InlineData("x - 999999999999999999/7", 1.4285714285714286E+17)]
    public void PHCpack_finds_the_root_of_a_long_coefficient(string text, double root) =>
        Assert.Equal(1, Assert.Single(RealRootsInPhcpack(Tool.Run(text, "export", "-", "--to", "phcpack").Output, "x")) / root, 1e-10);

    [PeerFact("phc")]
    public void PHCpack_finds_the_axes_of_a_tetrahedron_with_two_decimals()
    {
        PolynomialSystem exact = SystemReader.Parse(Tool.Run(Tetrahedron, "derive", "-", "--to", "msolve").Output);
        double[] expected = [.. Tool.Json(exact.ToString(), "solve", "-", "--real", "--vars", "v1,v2,v3").GetProperty("solutions").EnumerateArray()
            .Select(solution => Parse(solution.GetProperty("coordinates")[0].GetProperty("re").GetProperty("value").ToString())).Order()];
        string file = Tool.Run(Tetrahedron, "derive", "-", "--to", "phcpack").Output;
        Assert.Contains("E+", file, StringComparison.Ordinal);
        Assert.NotEmpty(expected);
        Assert.Equal(expected, RealRootsInPhcpack(file, "v1").Order(), (a, b) => Math.Abs(a - b) < 1e-8);
    }

    [PeerTheory("Singular")]
    [InlineData(32767)]
    [InlineData(32768)]
    [InlineData(70000)]
    public void Singular_has_room_for_large_exponents_in_ten_variables(int exponent)
    {
        PolynomialSystem system = SystemReader.Parse($"a^{exponent} - 2, b, c, d, e, f, g, h, i, j");
        string script = SystemWriter.Write(system, ExportFormat.Singular, Assert.Fail);
        Assert.Contains($"// degree (affine)  = {exponent}", Peer.Singular(script));
        Assert.Equal<Polynomial>(system.Polynomials, SystemReader.Parse(script).Polynomials);
    }

    [PeerFact("M2")]
    public void Macaulay2_reads_large_exponents_and_primes()
    {
        string script = SystemWriter.Write(SystemReader.Parse("x,y\n2147483647\nx^70000*y^70000-2"), ExportFormat.Macaulay2, Assert.Fail);
        string definitions = script[..script.IndexOf("print", StringComparison.Ordinal)];
        Outcome outcome = Peer.Run("M2", "", "--script", Save("system.m2", definitions + "print toString I_0; print char R; exit 0\n"));
        Assert.Equal("x^70000*y^70000-2\n2147483647\n", outcome.Output + outcome.Error);
    }

    [MsolveTheory]
    [InlineData("x^65535 - 2", "[x^65535-2]:")]
    [InlineData("x(1) - 3/4, α - x(1)", "[4*alpha-3,4*x_1-3]:")]
    [InlineData("0, x - 1, -3/4", "[1]:")]
    public void Msolve_reads_the_same_system(string text, string basis)
    {
        string file = Save("system.ms", Tool.Run(text, "export", "-", "--to", "msolve").Output);
        IEnumerable<string> lines = Peer.Run("msolve", "", "-g", "2", "-f", file).Output.Split('\n').Where(line => !line.StartsWith('#'));
        Assert.Equal(basis, string.Concat(lines).Replace(" ", "", StringComparison.Ordinal));
    }

    [PeerTheory("pdflatex")]
    [InlineData("", "derive --symbolic 2")]
    [InlineData("", "derive --symbolic 3")]
    [InlineData("", "derive --symbolic 4")]
    [InlineData("", "derive --regular 4 --system minors")]
    [InlineData(Tetrahedron, "derive - --system lagrange")]
    [InlineData("1 1 1\n1 -1 -1\n-1 1 -1\n-1 -1 1\n", "derive -")]
    [InlineData("", "weissbach 30")]
    [InlineData("x1^2*x_1^2*x(1)^3 - größe^2*Δ/3 + _t*la1*Α, 0", "export -")]
    [InlineData("x,y\n7\n(x+y+1)^40", "export -")]
    public void The_LaTeX_of_each_command_compiles_and_fits_its_pages(string input, string command)
    {
        Outcome outcome = Tool.Run(input, [.. command.Split(' '), "--to", "latex"]);
        Assert.Equal(0, outcome.ExitCode);
        AssertCompiles(outcome.Output);
    }

    [PeerFact("pdflatex")]
    public void The_LaTeX_of_the_library_compiles() => AssertCompiles(
        SystemWriter.Write(new PolynomialSystem(new(["x"])), ExportFormat.Latex)
        + $"${SystemWriter.ToLatex("-(x1 + 2i)^(1/3)/x_1^2")}$ ${Radical.Parse("sqrt(49/80)").ToLatex()}$\n");

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^ (?<name>\w+) : +(?<re>\S+) +(?<im>\S+)$", RegexOptions.Multiline)]
    private static partial Regex Coordinate();

    private void AssertCompiles(string latex)
    {
        string file = Save("page.tex", $"\\documentclass{{article}}\n\\usepackage{{amsmath}}\n\\begin{{document}}\n{latex}\\end{{document}}\n");
        Outcome outcome = Peer.Run("pdflatex", "", "-draftmode", "-halt-on-error", "-interaction=nonstopmode", $"-output-directory={folder.FullName}", file);
        Assert.True(outcome.ExitCode == 0, outcome.Output[Math.Max(0, outcome.Output.Length - 1000)..]);
        Assert.DoesNotContain(@"Overfull \vbox", outcome.Output, StringComparison.Ordinal);
    }

    /// <summary>The real values of one variable among the solutions that phc appends to its input.</summary>
    private double[] RealRootsInPhcpack(string system, string variable)
    {
        string file = Save("system.phc", system);
        Peer.Run("phc", "", "-b", "-0", file, file + ".out");
        return [.. Coordinate().Matches(File.ReadAllText(file))
            .Where(match => match.Groups["name"].Value == variable && Math.Abs(Parse(match.Groups["im"].Value)) < 1e-10)
            .Select(match => Parse(match.Groups["re"].Value))];
    }

    private string Save(string name, string text)
    {
        string path = Path.Combine(folder.FullName, name);
        File.WriteAllText(path, text);
        return path;
    }
}

/// <summary>A theory that needs msolve. .ci/run cannot install it, so it is skipped without msolve even where peers are required.</summary>
public sealed class MsolveTheoryAttribute : TheoryAttribute
{
    public MsolveTheoryAttribute() => Skip = Peer.Find("msolve") is null ? "msolve is not on PATH" : null;
}
