namespace Radii.Tests;

public sealed class ExplainTests
{
    [Theory]
    [InlineData("degree", "x^2 + y, x*y + y^2 + 1")]
    [InlineData("groebner", "x^2 + y, x*y + y^2 + 1")]
    [InlineData("solve", "x^2 + y, x*y + y^2 + 1")]
    [InlineData("mixed-volume", "x^2 + y, x*y + y^2 + 1")]
    [InlineData("factor", "x^4 - 1")]
    [InlineData("simplify", "sqrt(8)")]
    [InlineData("symmetrize", "x + y")]
    [InlineData("circumscribe", "0 0 0\n1 0 0\n0 2 0\n1 1 3")]
    [InlineData("enclose", "0 0 0\n1 0 0\n0 2 0\n1 1 3\n2 2 2")]
    public void Every_proven_result_names_its_argument(string command, string input)
    {
        string argument = Tool.Json(input, command, "-").GetProperty("proof").GetString()!;
        Assert.NotEmpty(argument);
        Assert.EndsWith($"proven: yes ({argument})\n", Tool.Run(input, command, "-", "--explain").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void An_unproven_result_names_none() =>
        Assert.False(Tool.Json("x^2 + y, x*y + y^2 + 1", "degree", "-", "--no-proof").TryGetProperty("proof", out _));

    [Fact]
    public void An_explained_basis_can_be_read_again() =>
        Assert.Equal(4, Tool.Json(Tool.Run("x^2 + y, x*y + y^2 + 1", "groebner", "-", "--explain").Output, "degree", "-").GetProperty("degree").GetInt32());
}
