namespace Radii.Tests;

/// <summary>Parameters, roots, denominators and inequalities in typed equations.</summary>
public sealed class EquationReadingTests
{
    [Theory]
    [InlineData("4/p^2 + 9/q^2 = 2", "-2*p^2*q^2 + 9*p^2 + 4*q^2|p != 0|q != 0")]
    [InlineData("(x^2 - 1)/(x - 1) = 2", "x^2 - 2*x + 1|x - 1 != 0")]
    [InlineData("1/(1/x)", "x|x != 0")]
    [InlineData("x^-2 = 4", "-4*x^2 + 1|x != 0")]
    [InlineData("x = sqrt(8) + sqrt(9/4) + 1/sqrt(2)", "x - 5/2*sqrt(2) - 3/2")]
    [InlineData("x^(3/2) = sqrt(1 + sqrt(x))", "sqrt(x)^3 - sqrt(sqrt(x) + 1)")]
    [InlineData("x = y, 0 < x <= 2, y != 1, 1/(1 - x) >= 0", "x - y|x > 0|-x + 2 >= 0|y - 1 != 0|x - 1 != 0|-x + 1 >= 0")]
    [InlineData("x == y == 3", "x - y|y - 3")]
    [InlineData("1\n x + (2 + 0*i) + 3*i;", "x + 3*i + 2")]
    public void Equations_become_numerators_and_conditions(string text, string expected) =>
        Assert.Equal(expected, SystemReader.ParseEquations(text).ToString().Replace('\n', '|'));

    [Theory]
    [InlineData("a*x^2 + b*x + c", "a,b,c", false)]
    [InlineData("ax^2 + bx + c", "a,b,c", true)]
    [InlineData("ax*x + alpha", "ax,alpha", true)]
    [InlineData("x^2 + pi", "pi", true)]
    public void Unlisted_names_are_parameters_and_a_guess_warns(string text, string parameters, bool warns)
    {
        var warnings = new List<string>();
        EquationSystem system = SystemReader.ParseEquations(text, new() { Variables = ["x"], Warn = warnings.Add });
        Assert.Equal(parameters, string.Join(',', system.Parameters));
        Assert.Equal(warns, warnings.Count > 0);
        Assert.Null(system.AsPolynomialSystem());
    }

    [Fact]
    public void Roots_know_what_they_depend_on()
    {
        EquationSystem system = SystemReader.ParseEquations("sqrt(3 + 2*sqrt(2)) + I*sqrt(a) + sqrt(x)", new() { Variables = ["x"], Imaginary = "I" });
        Assert.Equal([true, true, true, false, false], system.Roots.Select(root => root.IsConstant));
        Assert.Equal([false, false, false, false, true], system.Roots.Select(root => root.DependsOnUnknowns));
        Assert.Equal(Radical.Parse("1 + sqrt(2)"), system.ValueOf(system.Roots[1]));
        Assert.Equal(Radical.I, system.ValueOf(system.Roots[2]));
        Assert.Null(system.ValueOf(system.Roots[3]));
    }

    [Fact]
    public void An_expression_extends_the_system_it_is_read_in()
    {
        SymbolicExpression expression = SystemReader.ParseExpressionWithin("sqrt(2)*z/x", SystemReader.ParseEquations("x = sqrt(2)"));
        Assert.Equal("(z*sqrt(2))/(x)", expression.ToString());
        Assert.Equal("x - sqrt(2)\nx != 0", expression.System.ToString());
        Assert.Equal("x,z,root1", string.Join(',', expression.System.Ring.Variables));
    }
}
