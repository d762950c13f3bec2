using System.Text.Json;

namespace Radii.Tests;

public class OuterCommandTests
{
    private const string Box = "0 0 0\n3 0 0\n0 4 0\n3 4 0\n0 0 12\n3 0 12\n0 4 12\n3 4 12\n1 1 1\n";

    [Fact]
    public void A_box_has_a_slab_a_cylinder_and_a_ball()
    {
        JsonElement[] radii = [.. Tool.Json(Box, "outer", "-").GetProperty("radii").EnumerateArray()];
        Assert.Equal([1, 2, 3], radii.Select(radius => radius.GetProperty("j").GetInt32()));
        Assert.Equal(["3", "5", "13"], radii.Select(radius => radius.GetProperty("diameter").GetProperty("value").GetString()));
        Assert.Equal([2, 1, 0], radii.Select(radius => radius.GetProperty("directions").GetArrayLength()));
        Assert.All(radii, radius =>
        {
            Assert.Equal(["1.5", "2", "6"], radius.GetProperty("point").EnumerateArray().Select(x => x.GetProperty("value").GetString()));
            Assert.Equal(Enumerable.Range(0, 8), radius.GetProperty("contacts").EnumerateArray().Select(index => index.GetInt32()));
        });
    }

    [Fact]
    public void One_radius_is_printed_alone() => Assert.Equal(
        """
        j = 3, a ball
        radius:    13/2 = 6.5
        diameter:  13
        point:     (1.5, 2, 6)
        contacts:  8 of 9 points (no. 1, 2, 3, 4, 5, 6, 7, 8)

        columns:   1, 2, 3
        proven: yes

        """,
        Tool.Run(Box, "outer", "-", "--j", "3").Output);

    [Theory]
    [InlineData("--j 0", "from 1 to 3")]
    [InlineData("--j 4", "from 1 to 3")]
    [InlineData("--j 1.5", "not a whole number")]
    [InlineData("--tolerance 0", "at least 1e-12")]
    [InlineData("--tolerance tight", "not a number")]
    public void Bad_options_exit_2(string arguments, string cause)
    {
        Outcome outcome = Tool.Run(Box, ["outer", "-", .. arguments.Split(' ')]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }
}
