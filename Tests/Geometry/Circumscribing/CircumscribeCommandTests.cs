using System.Text.Json;

namespace Radii.Tests;

public sealed class CircumscribeCommandTests
{
    private const string Tetrahedron = "3 1 0\n1 4 1\n-1 2 5\n0 0 0\n";

    // The radii are from an independent multi-start search, and the counts from Singular and msolve.
    [Theory]
    [InlineData("0 0; 4 0; 1 3", "1.41421356237309504880168872421", "3 3 3: 1 1 1")]
    [InlineData("1 1 1; 1 -1 -1; -1 1 -1; -1 -1 1", "1.41421356237309504880168872421", "18 9 9: 1 1 1")]
    [InlineData("1 2 3; 1 -2 -3; -1 2 -3; -1 -2 3", "2.23606797749978969640917366873", "18 9 5: 1 1 1")]
    [InlineData("1 0 0; -1 0 0; 0 2 3; 0 -2 3", "1.66666666666666666666666666667", "18 14 10: 1 2")]
    [InlineData("1 0 0; 0 1 0; 0 0 1; 0 0 0", "0.612372435695794524549321018676", "18 18 6: 3")]
    [InlineData("3 1 0; 1 4 1; -1 2 5; 0 0 0", "1.8496125798084252823407846165", "18 18 8: 3")]
    [InlineData("0 0 0; 40 0 0; 10 20 0; 10 2 3", "10.9658560997306544082740358481", "18 18 2: 3")]
    [InlineData("-2 0 -6 3; 6 -5 -7 -7; -9 3 8 0; -8 -2 7 8; 0 0 0 0", "5.72686505337530426220597976464", "75 75 3: 3")]
    [InlineData("-1 2 7 -9 5; -2 -8 -4 -6 2; 6 -2 3 8 -6; 9 -2 -9 -3 4; -1 -4 3 -4 -7; 0 0 0 0 0", "10.5871832185567694787637492927", null)]
    [InlineData("9 -7 6 -1 -8 -9; -5 9 6 2 1 -9; -1 6 -3 4 8 8; -6 -3 9 8 -1 -7; 4 1 -7 2 4 -1; 5 -6 -3 0 -6 -8; 0 0 0 0 0 0", "11.2847994563309409320077506794", null)]
    [InlineData("1 -5 3 -8 -7 8 -6; 2 9 -8 7 -3 -8 -7; 4 4 -7 -2 -7 8 4; -8 9 -6 -2 9 -8 9; 9 3 -8 -2 -8 8 -5; 0 4 -5 8 -6 9 0; 8 -4 -6 9 9 -3 2; 0 0 0 0 0 0 0", "26.7088684509053262437421833683", null)]
    [InlineData("-2 2 3 -5 -3 -8 -7 -5; -2 7 -3 3 -9 5 6 5; 3 6 9 -3 3 -7 6 -2; -9 -1 7 4 6 3 -6 -1; -6 -7 3 3 -6 -8 1 -2; -7 6 7 -3 9 -5 -7 8; -8 6 -3 -5 9 5 9 5; 0 8 2 4 -5 -4 -6 8; 0 0 0 0 0 0 0 0", "14.6694007490375413296940678342", null)]
    public void Reference_simplices_have_their_radii_and_counts(string rows, string radius, string? counts)
    {
        string table = rows.Replace("; ", "\n", StringComparison.Ordinal);
        JsonElement result = Tool.Json(table, "circumscribe", "-", "--digits", "30");
        Assert.True(result.GetProperty("proven").GetBoolean());
        foreach (string end in new[] { "lower", "upper" })
        {
            Assert.True((Rational.Parse(result.GetProperty("radius").GetProperty(end).GetString()!) - Rational.Parse(radius)).Abs() < Rational.Parse("1e-26"));
        }

        if (counts is not null)
        {
            JsonElement all = Tool.Json(table, "circumscribe", "-", "--digits", "30", "--all"), critical = all.GetProperty("critical");
            string degrees = string.Join(' ', all.GetProperty("cubicFactorDegrees").EnumerateArray());
            Assert.Equal(counts, $"{critical.GetProperty("withMultiplicity")} {critical.GetProperty("distinct")} {critical.GetProperty("real")}: {degrees}");
            Assert.Equal(critical.GetProperty("real").GetInt32(), all.GetProperty("cylinders").GetArrayLength());
            Assert.All(["radius", "direction", "point", "proven"], key => Assert.Equal(result.GetProperty(key).ToString(), all.GetProperty(key).ToString()));
        }
    }

    [Fact]
    public void The_text_shows_closed_forms_and_kinds()
    {
        string text = Tool.Run("1 1 1\n1 -1 -1\n-1 1 -1\n-1 -1 1\n", "circumscribe", "-", "--all").Output;
        Assert.StartsWith("radius:    sqrt(2) = 1.4142135623731\ndirection: (1, 0, 0)\npoint:     (0, 0, 0)\nclass:     equifacial", text, StringComparison.Ordinal);
        Assert.Equal(3, text.Split("singular    4").Length - 1);
        Assert.Equal(6, text.Split("maximum     1").Length - 1);
        Assert.EndsWith("proven: yes\n", text, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("0 0 0\n1 0 0\n0 1 0\n1 1 0\n", "-", "coplanar")]
    [InlineData(Tetrahedron, "", "needs POINTS or --batch")]
    [InlineData(Tetrahedron, "- --batch -", "not both")]
    [InlineData(Tetrahedron, "- --shard 0/2", "needs --work-dir")]
    [InlineData(Tetrahedron, "- --work-dir x", "needs --shard")]
    [InlineData(Tetrahedron, "- --shard 3/2 --work-dir x", "no shard 3/2")]
    [InlineData(Tetrahedron, "--batch - --plot x.svg", "do not go with")]
    public void Bad_input_exits_2_and_names_the_cause(string input, string arguments, string cause)
    {
        Outcome outcome = Tool.Run(input, ["circumscribe", .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }
}
