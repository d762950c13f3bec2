namespace Radii.Tests;

/// <summary>Input that is well formed, but was probably meant otherwise.</summary>
public class DoubtfulInputTests
{
    [Theory]
    [InlineData("w**2 - 3*I*w + 4", "line 1, column 10: 'I' is read as a variable, not as the imaginary unit")]
    [InlineData("x^2 - 2i", "'i' is read as a variable, not as the imaginary unit")]
    [InlineData("h*x - i", "imaginary unit")]
    [InlineData("x**2 - 1j*x + 2.5j", "'j' is read as a variable, not as the imaginary unit")]
    [InlineData("x^2 - 3im", "imaginary unit")]
    [InlineData("x^2 - ii", "imaginary unit")]
    [InlineData("x - 2*pi", "'pi' is read as a variable, not as the number 3.14159")]
    [InlineData("Pi*r^2 == 4", "3.14159")]
    [InlineData("2πr = x", "'πr'")]
    [InlineData("x^2 - E", "2.71828")]
    [InlineData("x = 1.5 e-3", "2.71828")]
    [InlineData("x - GoldenRatio", "constant")]
    [InlineData("x - sqrt2", "square root")]
    [InlineData("x - 1_000", "part of the number")]
    [InlineData("x - 0xFF", "part of the number")]
    [InlineData("x - 1.5D0", "part of the number")]
    [InlineData("x - 1d-3", "part of the number")]
    public void A_constant_that_is_read_as_a_variable_is_reported(string text, string warning) => AssertWarns(text, warning);

    [Theory]
    [InlineData("g1 = p^2 + q^2 - 25\ng2 = p - q - 1", "line 1, column 1: 'g1' is read as a variable")]
    [InlineData("x + y = 1\neq2 = x - y", "line 2, column 1: 'eq2'")]
    [InlineData("circle = x^2 + y^2 - 1; line = x - y", "remove 'circle ='")]
    [InlineData("p = x^2 - 2", "'p'")]
    public void The_name_of_a_polynomial_is_reported(string text, string warning) => AssertWarns(text, warning);

    [Theory]
    [InlineData("u^2 - 9 (width)", "the word 'width'")]
    [InlineData("u^2 - 9 ; width\nv - u", "the word 'width'")]
    [InlineData("solve x^2 = 4", "the word 'solve'")]
    [InlineData("x^2 = 4 mm", "the word 'mm'")]
    [InlineData("x^2 + 2 mod p", "the word 'mod'")]
    [InlineData("u^2 - 9 — width", "dash is read as a minus sign")]
    [InlineData("u^2 - 9 -- a", "two minus signs")]
    [InlineData("x // 2 - y", "start of a comment")]
    [InlineData("x #= first =# + y", "end of the line")]
    public void A_remark_that_may_be_misread_is_reported(string text, string warning) => AssertWarns(text, warning);

    [Theory]
    [InlineData("[\n  c*u - v\n  -u^2 + d*v\n]\nc = 2\nd = 3", "line 3, column 3: this line is read as continuing the last")]
    [InlineData("(\nx - 3\ny - 2\n)", "line 3, column 1: this line is read as continuing")]
    [InlineData("x + y,\nx - z\n-y + z", "line 3, column 1: this line is read as continuing")]
    [InlineData("x^2 + y^2\n- 3*x\nx - y", "line 2, column 1: this line is read as a new polynomial")]
    [InlineData("x^2+y^2\n+3*x\nx-y", "new polynomial")]
    [InlineData("x^2+y^2\n    -3*x\nx-y", "new polynomial")]
    [InlineData("- x + y = 1\n- x - y = 2", "mark a list")]
    [InlineData("[x*y-2 y^2-x]", "line 1, column 8: the blank before this is read as a product")]
    [InlineData("x - 1 y - 2", "product")]
    [InlineData("x - 1,5, y - 2", "'1,5' separates")]
    [InlineData("x-1,000,y-2", "'1,000' separates")]
    [InlineData("x - 1,250; y", "groups thousands")]
    public void A_doubtful_join_or_split_is_reported(string text, string warning) => AssertWarns(text, warning);

    [Theory]
    [InlineData("u^2 - 9 -- width\nv - 2*u", 1, 9, "'--' could start a comment")]
    [InlineData("-- Euler's system\nx - 1", 1, 1, "'--' could start a comment")]
    [InlineData("x - 1\n--------\ny - 2", 2, 1, "'--' could start a comment")]
    [InlineData("x - %pi", 1, 5, "the constant '%pi'")]
    [InlineData("x - 2*%i", 1, 7, "the constant '%i'")]
    [InlineData("x - 1 % first", 1, 7, "a comment starts with #")]
    [InlineData("x - 1 (* first *)", 1, 7, "'(*'")]
    public void Comments_and_constants_of_other_languages_are_refused(string text, int line, int column, string cause)
    {
        InputException fault = Assert.Throws<InputException>(() => SystemReader.Parse(text));
        Assert.Equal((line, column), (fault.Line, fault.Column));
        Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a + b + c + d + e + f + g + h + i, a*b - e*i, f = g*h")]
    [InlineData("f = a*b*c*d*e, g = h*i + a, a + b = 1")]
    [InlineData("i + 2j + k, i*k - 1")]
    [InlineData("x = t^2, y = t^3")]
    [InlineData("x1 = u + v, x2 = u*v")]
    [InlineData("u + v = s, p = u*v")]
    [InlineData("a = t, b = t^2, c = t^3")]
    [InlineData("g = 9.81, f1 = 2")]
    [InlineData("a - -b, a--b, a --3")]
    [InlineData("x^2 - 3*i*x + 4, i^2 + 1")]
    [InlineData("e = 0.5, b^2 = 1 - e^2")]
    [InlineData("re^2 + im^2 - 1, re - im")]
    [InlineData("2 width + 2 height = 10, width height = 6")]
    [InlineData("x^2+2 x y+y^2, 2 alpha x")]
    [InlineData("2d-3, d + 2j - j^2")]
    [InlineData("x + y\n-x + y^2")]
    [InlineData(" x + y\n-x + y^2\n x - 3")]
    [InlineData("x + y = 1\n- x + y = 3")]
    [InlineData("x^2\n - y,\n(y\n - 1)")]
    [InlineData("x^2\n+y\n-3,\nx-y")]
    [InlineData("x^2 +\n y // 2nd equation\n#=====#\nx - 1 // (1)")]
    [InlineData("x-1,2*y-3,z")]
    [InlineData("0,125*x - 1; y - 1,25")]
    [InlineData("x,pi,I\n0\nx-pi*I")]
    [InlineData("ring r = 0,(x,i,e),dp; ideal j = x - i*e;")]
    public void Honest_input_is_read_in_silence(string text) => Assert.Empty(Warnings(text));

    [Fact]
    public void Listed_variables_are_not_in_doubt() => Assert.Empty(Warnings("g1 = I*pi - x", ["g1", "I", "pi", "x"]));

    [Property]
    public void Printed_systems_are_read_in_silence(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(4, 0);
        var system = new PolynomialSystem(ring, Enumerable.Range(0, 4).Select(_ => random.Polynomial(ring, 5, 3) * random.Fraction()));
        Assert.Empty(Warnings(system.ToString()));
    }

    [Fact]
    public void Warnings_change_no_reading()
    {
        string[] pieces = ["x", "d", "g1", "I", "j", "width", "1", "0", "2.5", "+", "-", "-", "*", "=", ",", ";", "(", ")", "[", "]", " ", " ", "\n", "//", "#=", "%", "—"];
        var random = new Random(1);
        for (int round = 0; round < 5000; round++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(1, 9)));
            Assert.Equal(Reading(text, null), Reading(text, warning => Assert.StartsWith("line ", warning, StringComparison.Ordinal)));
        }

        static string Reading(string text, Action<string>? warn)
        {
            try
            {
                return SystemReader.Parse(text, new() { Warn = warn }).ToString();
            }
            catch (RadiiException fault)
            {
                return fault.Message;
            }
        }
    }

    [Theory]
    [InlineData("'I' is read as a variable", "w**2 - 3*I*w + 4", "solve -")]
    [InlineData("'pi' is read as a variable", "x - pi", "degree -")]
    [InlineData("'g1' is read as a variable", "g1 = p^2 + q^2 - 25\ng2 = p - q - 1", "groebner -")]
    [InlineData("'E' is read as a variable", "x - E", "export - --to singular")]
    [InlineData("'I' is read as a variable", "x^2 - I", "mixed-volume -")]
    [InlineData("'I' is read as a variable", "x^2 - I*sqrt(2)", "solve -")]
    [InlineData("'I' is read as a variable", "p*r + 2*I*p*s + 3*I*q*r - 6*q*s", "factor -")]
    [InlineData("'y' is read as a variable", "y = x^2 - 1", "factor -")]
    [InlineData("continuing the last", "x^2 - 1\n-x + 1", "factor -")]
    [InlineData("'xy' is read as x*y", "x + y + xy", "symmetrize -")]
    [InlineData("'pi' is read as a variable", "pi*(x + y)", "symmetrize - --vars x,y")]
    [InlineData("'j' is read as a variable", "(1 + 1j)*x", "simplify -")]
    [InlineData("'j' is read as a variable", "(1 + 1j)^2", "simplify -")]
    [InlineData("'pi' is read as a variable", "sqrt(pi^2)", "simplify -")]
    [InlineData("--saturate: line 1, column 2: '--'", "x*y", "groebner - --saturate x--\ty")]
    public void Every_command_shows_the_warning_even_if_it_fails(string warning, string input, string command) =>
        Assert.Contains(warning, Tool.Run(input, command.Split(' ')).Error.Split('\n').Single(line => line.Contains("warning:", StringComparison.Ordinal)), StringComparison.Ordinal);

    [Theory]
    [InlineData("(x + I)*(x - i)", "simplify -")]
    [InlineData("i + e", "symmetrize - --vars i,e")]
    [InlineData("x^2 - I^2", "factor - --vars x,I")]
    public void Commands_are_silent_where_the_meaning_is_settled(string input, string command)
    {
        Outcome outcome = Tool.Run(input, command.Split(' '));
        Assert.Equal((0, ""), (outcome.ExitCode, outcome.Error));
    }

    private static void AssertWarns(string text, string warning) => Assert.Contains(warning, Assert.Single(Warnings(text)), StringComparison.Ordinal);

    private static List<string> Warnings(string text, string[]? variables = null)
    {
        var warnings = new List<string>();
        SystemReader.Parse(text, new() { Variables = variables, Warn = warnings.Add });
        return warnings;
    }
}
