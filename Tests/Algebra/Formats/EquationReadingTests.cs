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
    public void Random_fractions_have_the_value_of_their_text_wherever_it_has_one()
    {
        var random = new Random(7);
        for (int round = 0; round < 300; round++)
        {
            Rational[] point = [random.Next(-2, 3), random.Next(-2, 3)];
            (string text, Rational? value) = RandomFraction(random, point, depth: 4);
            SymbolicExpression? read = null;
            Exception? fault = Record.Exception(() => read = SystemReader.ParseExpression(text, new() { Variables = ["x", "y"] }));
            Assert.True(fault is null or InputException { Cause: "division by zero" }, text);
            bool isDefined = read is not null && read.System.Conditions.All(condition => !condition.Polynomial.Evaluate(point).IsZero);
            Assert.Equal(value, isDefined ? read!.Numerator.Evaluate(point) / read.Denominator.Evaluate(point) : (Rational?)null);
        }
    }

    [PeerFact("Singular")]
    public void A_script_with_parameters_gives_the_ideal_that_Singular_has()
    {
        const string Script = """
            ring r = (0,a,b),(x,y,z),dp; number n = 1/(a - 1/b); list L = n*x2, (a + b)^-2*y;
            poly f = L[1] + L[2]/n - 2ab*z; ideal I = f, jacob(f*z)[3] - x/par(2), var(nvars(r))^2 - 3/a;
            """;
        string ours = string.Join(", ", SystemReader.ParseEquations(Script).Equations);
        Assert.Equal(["0"], Peer.Singular($"{Script} ideal E = {ours}; size(reduce(E, std(I))) + size(reduce(I, std(E)));"));
    }

    [Fact]
    public void An_expression_extends_the_system_it_is_read_in()
    {
        SymbolicExpression expression = SystemReader.ParseExpressionWithin("sqrt(2)*z/x", SystemReader.ParseEquations("x = sqrt(2)"));
        Assert.Equal("(z*sqrt(2))/(x)", expression.ToString());
        Assert.Equal("x - sqrt(2)\nx != 0", expression.System.ToString());
        Assert.Equal("x,z,root1", string.Join(',', expression.System.Ring.Variables));
    }

    /// <summary>A text in x and y, with its value at a point; null where it divides by zero.</summary>
    private static (string Text, Rational? Value) RandomFraction(Random random, Rational[] point, int depth)
    {
        int choice = random.Next(depth == 0 ? 3 : 9);
        if (choice < 3)
        {
            return choice == 2 ? ("2", 2) : (choice == 0 ? "x" : "y", point[choice]);
        }

        ((string left, Rational? a), (string right, Rational? b)) = (RandomFraction(random, point, depth - 1), RandomFraction(random, point, depth - 1));
        return choice switch
        {
            3 => ($"({left} + {right})", a + b),
            4 => ($"({left} - {right})", a - b),
            5 => ($"({left}*{right})", a * b),
            6 => ($"({left}^-2)", a is { IsZero: false } size ? size.Pow(-2) : null),
            _ => ($"({left}/{right})", b is { IsZero: false } ? a / b : null),
        };
    }
}
