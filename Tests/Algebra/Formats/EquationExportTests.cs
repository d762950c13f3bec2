using System.Globalization;
using System.Text.RegularExpressions;

namespace Radii.Tests;

/// <summary>Exports with parameters, roots and conditions, run in the programs that they are for.</summary>
public sealed partial class EquationExportTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("radii-");

    /// <summary>Systems in x and y with their numbers of solutions. Those with roots have another number for some wrong choice of signs.</summary>
    public static TheoryData<string, int> Counted => new()
    {
        { "a*x^2 - y/b, y^3 - a - 1", 6 },
        { "x^2 - sqrt(2)*x, y^2 - x, (x - sqrt(2))*y", 3 },
        { "x = sqrt(2)*sqrt(3), x = sqrt(6), y^2 = sqrt(-1)", 2 },
        { "x = sqrt(3 + 2*sqrt(2)), x = 1 + sqrt(2), y^3 = 1", 3 },
        { "(x^2 - 1)/(x - 1), y^2 = x", 2 },
    };

    public void Dispose() => folder.Delete(recursive: true);

    [PeerTheory("Singular")]
    [MemberData(nameof(Counted))]
    public void Singular_counts_the_solutions(string text, int count) =>
        Assert.Equal($"// degree (affine)  = {count}", Peer.Singular(Export(text, ExportFormat.Singular))[^1]);

    [PeerFact("M2")]
    public void Macaulay2_counts_the_solutions()
    {
        (string Text, int Count)[] cases = [.. Counted.Select(row => ((string)row[0], (int)row[1]))];
        string script = string.Concat(cases.Select(item => Export(item.Text, ExportFormat.Macaulay2).Replace("exit 0", "", StringComparison.Ordinal)));
        Assert.Equal(string.Concat(cases.Select(item => $"dimension = 0\ndegree = {item.Count}\n")), Peer.Run("M2", "", "--script", Save("a.m2", script)).Output);
    }

    [PeerFact("phc")]
    public void Phcpack_takes_complex_coefficients()
    {
        string file = Save("a.phc", Export("x = sqrt(2) - 3*sqrt(-1)/4, sqrt(-1)*y = -1/3", ExportFormat.Phcpack));
        Peer.Run("phc", "", "-b", "-0", file, file + ".out");
        double[] parts = [.. Coordinate().Matches(File.ReadAllText(file)).SelectMany(match => match.Groups.Values.Skip(1)).Select(part => double.Parse(part.Value, CultureInfo.InvariantCulture))];
        Assert.Equal([Math.Sqrt(2), -0.75, 0, 1.0 / 3], parts, (left, right) => Math.Abs(left - right) < 1e-12);
    }

    [PeerFact("pdflatex")]
    public void Latex_typesets_roots_and_conditions()
    {
        string body = Export("sqrt(x/a)^3 = sqrt(-1)*y, x >= 1", ExportFormat.Latex);
        string file = Save("a.tex", $"\\documentclass{{article}}\\usepackage{{amsmath}}\\begin{{document}}\n{body}\\end{{document}}\n");
        Assert.Equal(0, Peer.Run("pdflatex", "", "-interaction=nonstopmode", "-output-directory", folder.FullName, file).ExitCode);
    }

    [Theory]
    [InlineData("a*x^2 - y/3, y - b", ExportFormat.Singular)]
    [InlineData("a*x^2 - y/3, y - b", ExportFormat.Macaulay2)]
    [InlineData("sqrt(x/a) = sqrt(2)*y, x > 1", ExportFormat.Latex)]
    [InlineData("sqrt(x) = sqrt(2)*y*a", ExportFormat.AngouriMath)]
    public void An_export_can_be_read_again(string text, ExportFormat format)
    {
        var options = new ReadOptions { Variables = ["x", "y"] };
        Assert.Equal(SystemReader.ParseEquations(text, options).ToString(), SystemReader.ParseEquations(Export(text, format), options).ToString());
    }

    [Theory]
    [InlineData("x = sqrt(2), y = 1", "msolve", "conjugates appear too")]
    [InlineData("x = sqrt(y), y = 1", "singular", "conjugates appear too")]
    [InlineData("x = sqrt(2)*a, y = 1", "macaulay2", "conjugates appear too")]
    [InlineData("x = y, x > 0", "singular", "the inequality x > 0 is left out")]
    [InlineData("x = sqrt(2), y = 1", "phcpack", "rounded")]
    [InlineData("x = a, y = 1", "phcpack", "no parameters")]
    public void A_difference_is_told(string text, string format, string message) =>
        Assert.Contains(message, Tool.Run(text, "export", "-", "--vars", "x,y", "--to", format).Error, StringComparison.Ordinal);

    private static string Export(string text, ExportFormat format) =>
        EquationWriter.Write(SystemReader.ParseEquations(text, new() { Variables = ["x", "y"] }), format);

    [GeneratedRegex(@"^ [xy] : +(\S+) +(\S+)", RegexOptions.Multiline)]
    private static partial Regex Coordinate();

    private string Save(string name, string text)
    {
        string path = Path.Combine(folder.FullName, name);
        File.WriteAllText(path, text);
        return path;
    }
}
