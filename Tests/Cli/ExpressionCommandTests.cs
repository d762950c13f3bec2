using System.Text.Json;

namespace Radii.Tests;

public class ExpressionCommandTests
{
    [Fact]
    public void Trap_14_factor_keeps_the_constant()
    {
        JsonElement result = Tool.Json("", "factor", "-12*x^3 - 12*x^2*y + 12*x*y^2 + 12*y^3");
        Assert.Equal("-12", result.GetProperty("unit").GetString());
        Assert.Equal([("x - y", 1), ("x + y", 2)], result.GetProperty("factors").EnumerateArray().Select(part => (part.GetProperty("factor").GetString()!, part.GetProperty("multiplicity").GetInt32())));
        Assert.True(result.GetProperty("proven").GetBoolean());
    }

    [Theory]
    [InlineData("(x + 1)^4", "x^4 + 1", "factor", "-", "--characteristic", "2")]
    [InlineData("-(y - x)*(y + x)", "", "factor", "x^2 - y^2", "--vars", "y,x")]
    [InlineData("(x^2 - 1)^2", "", "factor", "x^4 - 2x^2 + 1", "--square-free")]
    [InlineData("7*sqrt(5)/20", "sqrt(49/80)\n", "simplify", "-")]
    [InlineData("-x - 1", "", "simplify", "-(x^2 - 1)/(x - 1)")]
    [InlineData("s1^3 - 3*s1*s2 + 3*s3", "", "symmetrize", "x^3 + y^3 + z^3")]
    [InlineData("s1^2 - 2*s2", "", "symmetrize", "s1^2 + s2^2")]
    [InlineData("1/2*p1^2*a - 1/2*p2*a", "", "symmetrize", "a*x*y", "--vars", "x,y", "--power-sums", "--stem", "p")]
    public void The_first_line_is_the_result(string expected, string input, params string[] args) =>
        Assert.Equal(expected, Tool.Run(input, args).Output.Split('\n')[0].TrimEnd());

    [Theory]
    [InlineData("one variable", "factor", "x*y + 1", "--characteristic", "7")]
    [InlineData("prime", "factor", "x", "--characteristic", "6")]
    [InlineData("column 2: division by zero", "simplify", "1/(x - x)")]
    [InlineData("swapping x and y", "symmetrize", "x^2 + y")]
    public void Bad_input_exits_2_with_its_cause(string cause, params string[] args)
    {
        Outcome outcome = Tool.Run("", args);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }
}
