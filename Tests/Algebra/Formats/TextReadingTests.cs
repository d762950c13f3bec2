using System.Globalization;

namespace Radii.Tests;

public class TextReadingTests
{
    [Theory]
    [InlineData("3*x+y-x, y-2", "2*x + y; y - 2")]
    [InlineData("x/3-y, y-2", "1/3*x - y; y - 2")]
    [InlineData("0.1*x-1, y*2-x", "1/10*x - 1; -x + 2*y")]
    [InlineData("0, x^2-y, 0, y-4", "0; x^2 - y; 0; y - 4")]
    [InlineData("x1+x2-3, x1-x2-1", "x1 + x2 - 3; x1 - x2 - 1")]
    [InlineData("-x^2+4\n2.5E-3*x-1", "-x^2 + 4; 1/400*x - 1")]
    [InlineData("x**2 == 2y", "x^2 - 2*y")]
    [InlineData("x² − 3×y¹⁰ = 2·x÷4", "-3*y^10 + x^2 - 1/2*x")]
    [InlineData("x² + 2xy + y² = ½", "x^2 + 2*x*y + y^2 - 1/2")]
    [InlineData("x + y + xy^2", "x*y^2 + x + y")]
    [InlineData("xy = 6, yz = 2", "x*y - 6; y*z - 2")]
    [InlineData("x₁x₂ - x₁ + x2", "x1*x2 - x1 + x2")]
    [InlineData("2(x+1)(x-1) - x(y+1)", "2*x^2 - x*y - x - 2")]
    [InlineData("1/2x + 2^3^2 + 2^-1 - -x", "3/2*x + 1025/2")]
    [InlineData("x_{1}^{2} + a[1,2] + b(3)", "x_1^2 + a[1,2] + b(3)")]
    [InlineData("α^2 - größe", "α^2 - größe")]
    [InlineData("i^2 + 1, e - pi", "i^2 + 1; e - pi")]
    [InlineData("\uFEFF# title\r\n\r\nx - 1 // first\r/* second\n */ y\u00A0- 2 # last", "x - 1; y - 2")]
    [InlineData("x +\n y\n-x\n(x\n - 1)\nx\n = 2", "x + y; -x; x - 1; x - 2")]
    [InlineData("x\n - y,\ny - 1", "x - y; y - 1")]
    [InlineData("[x - 1,\n y - 2]:", "x - 1; y - 2")]
    [InlineData("{x = 1, y = 2}", "x - 1; y - 2")]
    [InlineData("0,5*x - 1; y - 1,25", "1/2*x - 1; y - 5/4")]
    [InlineData("x-1,2*y-3,z", "x - 1; 2*y - 3; z")]
    [InlineData("x^2,3*y", "x^2; 3*y")]
    public void Equations_are_read_as_people_write_them(string text, string expected) =>
        Assert.Equal(expected, string.Join("; ", SystemReader.Parse(text).Polynomials));

    [Theory]
    [InlineData("x + * y", 1, 5, "'*'")]
    [InlineData("x - 1\n(x + y", 2, 1, "never closed")]
    [InlineData("x)", 1, 2, "closes no bracket")]
    [InlineData("x +\n\n", 1, 4, "end of the text")]
    [InlineData("x 2", 1, 3, "missing")]
    [InlineData("1.2.3*x", 1, 4, "missing")]
    [InlineData("x - sin(x)", 1, 5, "'sin'")]
    [InlineData("x - cos x", 1, 5, "'cos'")]
    [InlineData("f(x) = x^2", 1, 1, "'f'")]
    [InlineData("x - sqrt(2)", 1, 5, "sqrt")]
    [InlineData("x - NaN", 1, 5, "'NaN'")]
    [InlineData("1/x", 1, 2, "division by a variable")]
    [InlineData("x/(1 - 1)", 1, 2, "division by zero")]
    [InlineData("x//2", 1, 3, "'/'")]
    [InlineData("x^-1", 1, 2, "negative power")]
    [InlineData("x^0.5", 1, 2, "fractional power")]
    [InlineData("2^x", 1, 3, "exponent")]
    [InlineData("x <= 1", 1, 3, "inequalities")]
    [InlineData("x = y = 1", 1, 7, "second '='")]
    [InlineData("x - 0,5", 1, 6, "decimal comma")]
    [InlineData("x*y + xy", 1, 7, "write x*y")]
    [InlineData("e + 2e-1", 1, 5, "2*e-1")]
    [InlineData("x + y\n + 1", 2, 2, "continue")]
    [InlineData("My system\nx - 1", 1, 4, "title")]
    [InlineData("x \\cdot y", 1, 3, "LaTeX")]
    [InlineData("x + \0", 1, 5, "U+0000")]
    public void Faults_have_a_place_and_a_cause(string text, int line, int column, string cause)
    {
        InputException fault = Assert.Throws<InputException>(() => SystemReader.Parse(text));
        Assert.Equal((line, column), (fault.Line, fault.Column));
        Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
    }

    [Fact]
    public void Variables_come_in_order_of_appearance_unless_they_are_listed()
    {
        Assert.Equal<string>(["y", "x"], SystemReader.Parse("y - x").Ring.Variables);
        PolynomialSystem listed = SystemReader.Parse("y - 3*xy", new() { Variables = ["x", "y", "z"], Characteristic = 7 });
        Assert.Equal(("GF(7)[x, y, z] (grevlex)", "4*x*y + y"), (listed.Ring.ToString(), listed.ToString()));
        Assert.Equal("x*y + xy", SystemReader.Parse("x*y + xy", new() { Variables = ["x", "y", "xy"] }).ToString());
        Assert.Equal(5, Assert.Throws<InputException>(() => SystemReader.Parse("x + w", new() { Variables = ["x"] })).Column);
    }

    [Fact]
    public void A_product_found_without_a_sign_is_reported()
    {
        var warnings = new List<string>();
        SystemReader.Parse("x + y + xy + xy", new() { Warn = warnings.Add });
        Assert.StartsWith("line 1, column 9: 'xy' is read as x*y", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void Exponents_are_integers_in_every_field()
    {
        Assert.Equal("x^9 + 4", PolynomialParser.Parse("x^(4 + 5) + 2^(10^30 + 1)", 7).ToString());
        Assert.Contains("characteristic 7", Assert.Throws<InputException>(() => PolynomialParser.Parse("x/14", 7)).Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("u,v\n0\nu^2+3/4*u*v-1,\nv^3\n-2*u\n", "Q[u, v] (grevlex)", "u^2 + 3/4*u*v - 1; v^3 - 2*u")]
    [InlineData("y, x_1\r\n101\r\n0,\r\n(x_1-y)/2+x_1*x_1,\r\n", "GF(101)[y, x_1] (grevlex)", "0; x_1^2 + 50*y + 51*x_1")]
    [InlineData("2\n u**2 + 3/4*u*v - 1.5E-1;\n (u-1)*(v+2)^2;\n", "Q[u, v] (grevlex)", "u^2 + 3/4*u*v - 3/20; u*v^2 + 4*u*v - v^2 + 4*u - 4*v - 4")]
    [InlineData(" 1 2\n+( 2.0E+00 + 0.0E+00*i)*x[2]\n-e1;\n\nTITLE : it's <free> text!\nTHE SOLUTIONS :\n1 1\n=====", "Q[x[2], e1] (grevlex)", "2*x[2] - e1")]
    public void Formats_are_told_from_the_content(string text, string ring, string expected)
    {
        PolynomialSystem system = SystemReader.Parse(text);
        Assert.Equal((ring, expected), (system.Ring.ToString(), string.Join("; ", system.Polynomials)));
    }

    [Theory]
    [InlineData(SystemFormat.Msolve, "x,y\n6\nx", 2, "prime")]
    [InlineData(SystemFormat.Msolve, "x,y\n4294967311\nx", 2, "2^31")]
    [InlineData(SystemFormat.Msolve, "x,x\n0\nx", 1, "twice")]
    [InlineData(SystemFormat.Msolve, "x,y\n2*x-1,\ny", 2, "characteristic")]
    [InlineData(SystemFormat.Msolve, "x,y\n0\nx+z", 3, "'z'")]
    [InlineData(SystemFormat.Msolve, "x,y\n0\nx-1\ny-2", 4, "separator is missing")]
    [InlineData(SystemFormat.Msolve, "x,y\n0\n", 2, "end of the text")]
    [InlineData(SystemFormat.Phcpack, "3\nx;\ny;\n", 3, "2 of its 3")]
    [InlineData(SystemFormat.Phcpack, "1\n(1+2*i)*x;", 2, "complex")]
    [InlineData(SystemFormat.Phcpack, "1\nx^-1;", 2, "negative power")]
    [InlineData(SystemFormat.Phcpack, "1 3\nx+y;", 1, "3 variables")]
    [InlineData(SystemFormat.Phcpack, "x+y;", 1, "number of its polynomials")]
    [InlineData(SystemFormat.AngouriMath, "x - pi", 1, "'pi'")]
    [InlineData(SystemFormat.AngouriMath, "x = 1 or x = 2", 1, "'or'")]
    public void Faulty_files_are_refused_by_line(SystemFormat format, string text, int line, string cause)
    {
        InputException fault = Assert.Throws<InputException>(() => SystemReader.Parse(text, new() { Format = format }));
        Assert.Equal(line, fault.Line);
        Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("x2 + x1 + (x+1)2", "2*x^2 + 3*x + 1")]
    [InlineData("x_1 y + 2x_1a + xy", "x_1*y + 2*x_1a + xy")]
    [InlineData("x(3) + 3 2 + sqr(x) + 2e3 + 1/2x", "x^2 + 7/2*x + 2009")]
    public void AngouriMath_reads_a_number_after_a_factor_as_an_exponent(string text, string expected) =>
        Assert.Equal(expected, SystemReader.Parse(text, new() { Format = SystemFormat.AngouriMath }).ToString());

    [Fact]
    public void A_file_over_Q_can_be_read_modulo_a_prime_but_not_the_reverse()
    {
        Assert.Equal("4*x + 6", SystemReader.Parse("x\n0\nx/2-1", new() { Characteristic = 7 }).ToString());
        Assert.Throws<InputException>(() => SystemReader.Parse("x\n7\nx-1", new() { Characteristic = 0 }));
    }

    [Fact]
    public void The_culture_changes_nothing()
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = ".", NegativeSign = "−" } };
        try
        {
            Assert.Equal("-3/2*x + 1/100", PolynomialParser.Parse("1e-2 - 1.5x").ToString());
            Assert.Contains("1,000", Assert.Throws<LimitException>(() => PolynomialParser.Parse(new string('(', 1001))).Message, StringComparison.Ordinal);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Property]
    public void Printed_polynomials_are_read_back(int seed, bool modular)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(12, modular ? 32003 : 0);
        Polynomial a = random.Polynomial(ring, 6, 4) * random.Fraction(), b = random.Polynomial(ring, 4, 2);
        Assert.Equal(a, PolynomialParser.Parse(a.ToString(), ring));
        Assert.Equal((a * b.Pow(7) / 5) - b, PolynomialParser.Parse($"({a})({b})**7/5 = {b}", ring));
    }
}
