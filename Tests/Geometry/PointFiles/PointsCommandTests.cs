using System.Text.Json;
using Radii.Geometry;

namespace Radii.Tests;

/// <summary>What the commands that read points say about the columns, the diameter and the cone.</summary>
public class PointsCommandTests
{
    private const string Simplex = "0 0 0 0\n3 0 0 1\n0 2 0 0\n0 0 1 0\n0 0 0 5\n";
    private const string Rod = "1 0 0\n-1 0 0\n0 1 0\n0 -1 0\n1 0 20\n-1 0 20\n0 1 20\n0 -1 20\n";

    [Fact]
    public void An_export_gives_its_radius_diameter_and_columns()
    {
        JsonElement result = Tool.Json(ColumnRuleTests.Table("Nom X  Nom Y  Nom Z  Meas X  Meas Y  Meas Z", "a b c x y z"), "enclose", "-");
        Assert.Equal("8.23463313033911", result.GetProperty("radius").GetProperty("value").GetString());
        Assert.Equal(16.46926626067822, Value(result.GetProperty("diameter")), 1e-12);
        Assert.Equal("""["Meas X","Meas Y","Meas Z"]""", JsonSerializer.Serialize(result.GetProperty("columns")));
        Assert.False(result.TryGetProperty("tilt", out _));
    }

    [Theory]
    [InlineData("enclose")]
    [InlineData("circumscribe")]
    [InlineData("derive")]
    public void Every_command_takes_and_names_the_columns(string command)
    {
        const string Table = "7 0 0\n8 4 0\n9 1 3\n";
        Assert.Equal("[3,2]", JsonSerializer.Serialize(Tool.Json(Table, command, "-", "--columns", "3,2").GetProperty("columns")));
        Assert.Equal(
            Tool.Run("0 0\n4 0\n1 3\n", command, "-").Output.Replace("columns:   1, 2\n", "columns:   2, 3\n", StringComparison.Ordinal),
            Tool.Run(Table, command, "-", "--columns", "2,3").Output);
    }

    [Theory]
    [InlineData("derive --regular 3 --columns 1,2", "--columns needs POINTS")]
    [InlineData("circumscribe --batch - --columns all", "--columns needs POINTS")]
    [InlineData("enclose - --minimize volume", "--columns 1,2,3")]
    [InlineData("enclose - --columns all --axis 1,0,0,0 --within 5", "dimension 4")]
    public void Bad_uses_exit_2(string arguments, string cause)
    {
        Outcome outcome = Tool.Run(Simplex, arguments.Split(' '));
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_guess_warns_until_it_is_confirmed()
    {
        string table = ColumnRuleTests.Table("", "x y z 0.5");
        Outcome guessed = Tool.Run(table, "enclose", "-");
        Assert.Contains("warning: nothing says which of 4 columns", guessed.Error, StringComparison.Ordinal);
        Assert.Equal(guessed with { Error = "" }, Tool.Run(table, "enclose", "-", "--columns", "1,2,3"));
    }

    [Fact]
    public void Every_radius_has_its_diameter()
    {
        JsonElement result = Tool.Json("1 2 3\n1 -2 -3\n-1 2 -3\n-1 -2 3\n", "circumscribe", "-", "--all");
        Assert.Equal("2*sqrt(5)", Exact(result));
        Assert.Equal(["2*sqrt(5)", "2*sqrt(10)", "2*sqrt(13)", "49/6", "49/6"], result.GetProperty("cylinders").EnumerateArray().Select(Exact));
        Assert.Equal("7*sqrt(5)/10", Exact(Tool.Json("", "regular", "4")));
        Assert.Equal("2*sqrt(2)", Exact(JsonElement.Parse(Tool.Run("""{"vertices": [[0, 0], [4, 0], [1, 3]]}""", "circumscribe", "--batch", "-").Output)));

        static string? Exact(JsonElement cylinder) => cylinder.GetProperty("diameter").GetProperty("exact").GetString();
    }

    [Theory]
    [InlineData("49/12", "49/6")]
    [InlineData("sqrt(2)/2", "sqrt(2)")]
    [InlineData("2*sqrt(26-7*sqrt(2))/17", "4*sqrt(26-7*sqrt(2))/17")]
    [InlineData("(1+sqrt(5))/4", "(1+sqrt(5))/2")]
    [InlineData("2*sqrt(2)+sqrt(3)", "2*(2*sqrt(2)+sqrt(3))")]
    [InlineData("sqrt(2)+sqrt(3)/2", "2*(sqrt(2)+sqrt(3)/2)")]
    public void Any_closed_form_is_doubled(string radius, string diameter)
    {
        Assert.Equal(diameter, Cylinder.DiameterOf(new(0, 10, exact: radius)).Exact);
        Assert.Equal(2 * Radical.Parse(radius), Radical.Parse(diameter));
    }

    [Fact]
    public void Shards_without_a_note_of_their_columns_merge_to_the_keys_of_their_release()
    {
        DirectoryInfo work = Directory.CreateTempSubdirectory("radii-columns-");
        try
        {
            string note = Path.Combine(work.FullName, "columns.json");
            Tool.Json("a b c d\n" + Simplex, "circumscribe", "-", "--shard", "0/1", "--work-dir", work.FullName);
            Assert.Equal(["radius", "diameter", "direction", "point", "columns", "proof", "proven"], Keys());
            File.WriteAllText(note, "[1");
            Assert.Contains("run any shard again", Tool.Run("", "merge", work.FullName).Error, StringComparison.Ordinal);
            File.Delete(note);
            Assert.Equal(["radius", "direction", "point", "proven"], Keys());
        }
        finally
        {
            work.Delete(recursive: true);
        }

        IEnumerable<string> Keys() => Tool.Json("", "merge", work.FullName).EnumerateObject().Select(property => property.Name);
    }

    [Theory]
    [InlineData("1,0,1", "50", 45, false)]
    [InlineData("-1,0,-1", "10", 10, true)]
    [InlineData("1,2,7", "0.001", 0.001, true)]
    [InlineData("0,0,1", "5", 0, false)]
    [InlineData("1,0,1", "0", 0, false)]
    [InlineData("1,0,0", "90", 90, false)]
    public void The_tilt_is_given_and_the_edge_of_the_cone_warns(string axis, string within, double tilt, bool onEdge)
    {
        Outcome outcome = Tool.Run(Rod, "enclose", "-", "--axis", axis, "--within", within, "--json");
        JsonElement result = JsonElement.Parse(outcome.Output);
        Assert.Equal(tilt, result.GetProperty("tilt").GetDouble(), 1e-9);
        Assert.Equal(onEdge, result.GetProperty("onConeEdge").GetBoolean());
        Assert.Equal(onEdge, outcome.Error.Contains("edge of the cone", StringComparison.Ordinal));
    }

    /// <summary>The radius of a rod grows with the tilt from its own axis, so the cone stops it exactly if that axis is outside.</summary>
    [Property(MaxTest = 40, EndSize = int.MaxValue)]
    public void The_axis_is_on_the_edge_exactly_if_the_cone_excludes_the_best(int seed)
    {
        var random = new Random(seed);
        (int x, int y) = (random.Next(1, 300), random.Next(-300, 300));
        double away = double.RadiansToDegrees(Math.Atan2(double.Hypot(x, y), 1000)), within = away * (0.1 + (1.8 * random.NextDouble()));
        EnclosingCylinder result = PointReader.Parse(Rod).Enclose(new() { Axis = [x, y, 1000], WithinDegrees = within });
        Assert.Equal(Math.Min(away, within), result.Tilt!.Value, 1e-6);
        Assert.Equal(within < away, result.OnConeEdge);
    }

    [Fact]
    public void A_wide_gap_that_is_proven_because_the_cloud_is_flat_warns()
    {
        const string Flat = "0 0 0\n1 0 0.3\n0 1 0.7\n1 1 1\n2 5 4.10000000000000000001\n";
        Outcome outcome = Tool.Run(Flat, "enclose", "-", "--minimize", "volume");
        Assert.EndsWith("proven: yes\n", outcome.Output, StringComparison.Ordinal);
        Assert.Contains("because the cloud is flat", outcome.Error, StringComparison.Ordinal);
        Assert.Equal("", Tool.Run(Flat, "enclose", "-").Error);
    }

    private static double Value(JsonElement number) => Rational.Parse(number.GetProperty("value").GetString()!).ToDouble();
}
