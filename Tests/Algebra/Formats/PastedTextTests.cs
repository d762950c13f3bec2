namespace Radii.Tests;

/// <summary>Equations copied from documents, and from the tool's own output.</summary>
public class PastedTextTests
{
    [Theory]
    [InlineData("(1) x + y = 1\n(2) -x - y^2 = 2")]
    [InlineData("1. x + y = 1\n2. -x - y^2 = 2")]
    [InlineData("1) x + y = 1,\n2) -x - y^2 = 2")]
    [InlineData("x + y = 1,   (3.1)\n0 = 2 + x + y^2   (3.2)")]
    [InlineData("f1 := x + y - 1;\nf2 := -x - y^2 - 2;")]
    [InlineData("line: x + y = 1\nparabola: -x - y^2 = 2")]
    [InlineData("x + y == 1 && -x - y^2 == 2")]
    [InlineData("𝑥 + 𝑦 = 1, −2 = 𝑥 + 𝑦².\n")]
    public void Labels_and_typography_change_nothing(string text) => Assert.Equal("x + y - 1\n-y^2 - x - 2", SystemReader.Parse(text).ToString());

    [Theory]
    [InlineData("(1) + x\n(2) - y", "x + 1\n-y + 2", 0)]
    [InlineData("(3) x\n(2) y", "3*x\n2*y", 1)]
    [InlineData("x = 1 (2)", "x - 2", 1)]
    [InlineData("f1 = x^2", "-x^2 + f1", 1)]
    public void What_may_be_no_label_is_kept(string text, string expected, int warned)
    {
        var warnings = new List<string>();
        Assert.Equal(expected, SystemReader.Parse(text, new() { Warn = warnings.Add }).ToString());
        Assert.Equal(warned, warnings.Count);
    }

    [Theory]
    [InlineData("x - log(2)", "function 'log'")]
    [InlineData("x - Exp[1]", "function 'Exp'")]
    [InlineData("x**2 - Rational(1,2), y", "function 'Rational'")]
    [InlineData("0.(3)x = 1", "could repeat")]
    [InlineData("x = 1.234(5)", "uncertainty")]
    [InlineData("x + y and x - y", "'and'")]
    [InlineData("f := x + 1\ng := f^2", "':'")]
    [InlineData("ring: Z[x]\nx", "expected a ring")]
    [InlineData("ring: Q[x, y] (lex, lex)\nx", "needs a size")]
    public void What_would_be_misread_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => SystemReader.Parse(text)).Cause, StringComparison.Ordinal);

    [Theory]
    [InlineData("x^2 + y^2 = 1, y = x^2/3")]
    [InlineData("3")]
    [InlineData("ring r = 7,(t,x(1..2),a(1,2)),(lp(1),wp(2,3),Dp); ideal i = x(1) - t^2, x(2) - t^3, 3*a(1,2)^2 - t;")]
    public void A_printed_basis_is_read_back_with_its_ring(string system)
    {
        string basis = Tool.Run(system, "groebner", "-").Output;
        Assert.Equal(new Outcome(0, basis, ""), Tool.Run(basis, "groebner", "-"));
    }

    [Fact]
    public void A_printed_expression_is_read_back() =>
        Assert.Equal("x^2 - 1\nproven: yes\n", Tool.Run(Tool.Run("", "factor", "x^2 - 1").Output, "simplify", "-").Output);
}
