using System.Globalization;
using System.Text.Json;

namespace Radii.Tests;

/// <summary>Polynomials and systems through the parsing, formatting and JSON conventions of .NET.</summary>
public class PolynomialTextTests
{
    private static readonly PolynomialRing Ring = new(["x", "y"], 7, MonomialOrder.Lex);
    private static readonly JsonSerializerOptions InRing = new() { Converters = { new PolynomialJsonConverter(Ring) } };

    [Fact]
    public void A_polynomial_is_parsed_in_its_own_variables_or_in_a_ring()
    {
        Assert.Equal<string>(["y", "x"], Polynomial.Parse("y + x^2").Ring.Variables);
        Assert.Equal(Ring.Variable("x") + 4, Polynomial.Parse("x + 1/2", Ring));
        Assert.Equal(Ring.Variable("y"), Ring.Parse("8y"));
        Assert.True(Polynomial.TryParse("x", Ring, out Polynomial? x));
        Assert.Equal(Ring.Variable("x"), x);
        Assert.False(Polynomial.TryParse("z", Ring, out _));
    }

    [Theory]
    [InlineData("")]
    [InlineData("x +")]
    [InlineData("1/x")]
    [InlineData("x^99999999999")]
    public void Bad_text_fails_as_each_method_promises(string text)
    {
        Assert.False(Polynomial.TryParse(text, out _));
        Assert.False(PolynomialSystem.TryParse(text, out _));
        Assert.ThrowsAny<RadiiException>(() => Polynomial.Parse(text));
        Assert.Throws<FormatException>(() => ParseSpan<Polynomial>(text));
    }

    [Fact]
    public void Generic_code_can_parse_and_compute()
    {
        Assert.Equal("x^2 + 3*x + 2", SquarePlusItself(ParseSpan<Polynomial>("x + 1")).ToString());
        Assert.Equal("1/2*x", Half(Polynomial.Parse("x")).ToString());

        static T SquarePlusItself<T>(T value)
            where T : IAdditionOperators<T, T, T>, IMultiplyOperators<T, T, T> => (value * value) + value;

        static T Half<T>(T value)
            where T : IDivisionOperators<T, Rational, T> => value / 2;
    }

    [Fact]
    public void Formats_apply_to_the_coefficients()
    {
        Polynomial f = Polynomial.Parse("x1^2 - x1/3 + 1");
        Assert.Equal("x1^2 - 1/3*x1 + 1", $"{f}");
        Assert.Equal("x1^2 - 0.33*x1 + 1.00", string.Create(CultureInfo.InvariantCulture, $"{f:F2}"));
        Assert.Equal(@"x_{1}^{2} - \frac{1}{3} x_{1} + 1", f.ToLatex());
    }

    [Fact]
    public void Terms_add_up_to_their_polynomial()
    {
        Polynomial f = Polynomial.Parse("x^3 - 3/4*x*y^2 + 5");
        Assert.Equal(["x^3", "-3/4*x*y^2", "5"], f.Terms.Select(term => term.ToString()));
        Assert.Equal(f, f.Ring.Sum(f.Terms.Select(term => term.Coefficient * term.Monomial)));
        Assert.Equal(f.Terms[1], (f - 5).Terms[1]);
        Assert.NotEqual(f.Terms[1], (2 * f).Terms[1]);
        Assert.Equal("""{"coefficient":"-3/4","exponents":[1,2],"monomial":"x*y^2"}""", JsonSerializer.Serialize(f.Terms[1]));
        Assert.Throws<ArgumentOutOfRangeException>(() => f.Terms[3]);
        Assert.Equal("0", default(PolynomialTerm).ToString());
    }

    [Fact]
    public void Systems_are_values()
    {
        PolynomialSystem system = PolynomialSystem.Parse("x^2 = 1, y - x", Ring);
        Assert.True(system == PolynomialSystem.Parse("ring: GF(7)[x, y] (lex)\nx^2 + 6\ny - x"));
        Assert.Single(new HashSet<PolynomialSystem> { system, new(Ring, system.Polynomials) });
        Assert.True(system != PolynomialSystem.Parse("x^2 = 1, y - x"));
        Assert.True(system != PolynomialSystem.Parse("y - x, x^2 = 1", Ring));
        Assert.Equal(SystemWriter.Write(system, ExportFormat.Latex), system.ToLatex());
    }

    [Fact]
    public void A_system_of_another_format_or_field_is_not_misread()
    {
        Assert.Contains("SystemReader", Assert.Throws<InputException>(() => PolynomialSystem.Parse("x,y\n101\nx^2-y,\ny-1")).Message, StringComparison.Ordinal);
        Assert.Throws<InputException>(() => PolynomialSystem.Parse("ring: GF(5)[x, y]\nx - 1", Ring));
    }

    [Fact]
    public void Json_holds_a_polynomial_as_a_string_and_a_system_with_its_ring()
    {
        Polynomial f = Ring.Parse("y^2 - x");
        Assert.Equal("\"x^2 - 1/3\"", JsonSerializer.Serialize(JsonSerializer.Deserialize<Polynomial>("\"x*x - 1/3\"")));
        Assert.Equal(f, JsonSerializer.Deserialize<Polynomial>(JsonSerializer.Serialize(f), InRing));

        PolynomialSystem system = SystemReader.Parse("ring r = 7,(a(1),x,y),(lp(1),wp(2,3)); ideal i = a(1)*x - y2, 0;");
        Assert.Equal(system, JsonSerializer.Deserialize<PolynomialSystem>(JsonSerializer.Serialize(system)));
    }

    [Theory]
    [InlineData("""["x"]""")]
    [InlineData("""{"polynomials": ["x"]}""")]
    [InlineData("""{"variables": ["x"], "polynomials": ["y"]}""")]
    [InlineData("""{"variables": ["x"], "polynomials": [null]}""")]
    [InlineData("""{"variables": ["x"], "characteristic": 6, "polynomials": []}""")]
    [InlineData("""{"variables": ["x"], "order": "best", "polynomials": []}""")]
    public void Bad_json_is_a_json_fault(string json) => Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<PolynomialSystem>(json));

    private static T ParseSpan<T>(ReadOnlySpan<char> text)
        where T : ISpanParsable<T> => T.Parse(text, CultureInfo.InvariantCulture);
}
