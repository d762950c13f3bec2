namespace Radii.Tests;

public class RadicalTests
{
    private static readonly Radical Two = Radical.Sqrt(2), Three = Radical.Sqrt(3);

    [Property]
    public void Arithmetic_and_principal_roots_agree_with_floating_point(int seed)
    {
        (Radical exact, Complex rough) = Draw(new Random(seed), 3);
        Assert.True((new Complex(Value(exact.RealPart), Value(exact.ImaginaryPart)) - rough).Magnitude < 1e-6 * (1 + rough.Magnitude), $"{exact} is not {rough}");
    }

    [Property]
    public void Identities_hold_exactly_across_towers(int seed)
    {
        var random = new Random(seed);
        Radical a = Draw(random, 2).Exact, b = Draw(random, 2).Exact, root = Radical.Sqrt(a * a);
        Assert.True(root == a || root == -a);
        Assert.Equal((a * a) - (b * b), (a + b) * (a - b));
        Assert.Equal(a, Radical.Sqrt(a).Pow(2));
        Assert.Equal(a, Radical.Parse(a.ToString()));
        Assert.Equal(a.GetHashCode(), (a + b - b).GetHashCode());
        Assert.Equal(a, b.IsZero ? a : a * b / b);
    }

    [Fact]
    public void Numbers_that_agree_to_many_digits_are_ordered()
    {
        Radical tiny = (Two - 1).Pow(400), sum = Radical.Sqrt(2 + Two) + Radical.Sqrt(2 - Two);
        Assert.Equal(1, tiny.Sign);
        Assert.True(sum < Radical.Sqrt(4 + (2 * Two)) + tiny && sum > Radical.Sqrt(4 + (2 * Two)) - tiny);
        Assert.NotEqual(Three, Three + tiny);
        Assert.Throws<InvalidOperationException>(() => Radical.I.Sign);
    }

    [Fact]
    public void Enclosures_are_tight_and_contain_the_number()
    {
        Radical number = (1 + Two).Pow(90) * Radical.Sqrt((Three - 1).Pow(41));
        (Rational lower, Rational upper) = number.Enclose(300);
        Assert.True(lower < number && number < upper);
        Assert.True(upper - lower <= ((Rational)2).Pow(-300));
    }

    [Fact]
    public void Numbers_are_read_and_typeset()
    {
        Assert.Equal(@"\frac{7\sqrt{5}}{20}", Radical.Parse("sqrt(49/80)").ToLatex().Replace(" ", "", StringComparison.Ordinal));
        Assert.Throws<InputException>(() => Radical.Parse("sqrt(x)"));
        Assert.Throws<DivideByZeroException>(() => 1 / ((Two * Three) - Radical.Sqrt(6)));
    }

    [Fact]
    public void A_hidden_square_does_not_break_equality()
    {
        BigInteger p = BigInteger.Pow(2, 521) - 1, q = BigInteger.Pow(2, 607) - 1;
        Radical hidden = Radical.Sqrt((Rational)(p * p * q)), plain = Radical.Sqrt((Rational)q);
        Assert.Equal((Rational)p, (hidden / plain).AsRational);
        Assert.Equal(1 + hidden, Radical.Sqrt((1 + (plain * (Rational)p)).Pow(2)));
    }

    [Theory]
    [InlineData("2*x^2 - 2*x + 5", "(1+3*i)/2")]
    [InlineData("x^4 - 10*x^2 + 1", "sqrt(2)+sqrt(3)")]
    [InlineData("x^4 + x^3 + x^2 + x + 1", "(-1+sqrt(5)+i*sqrt(10+2*sqrt(5)))/4")]
    [InlineData("3*x^4 + 2*x^3 - 7*x^2 + 2*x + 3", null)]
    [InlineData("x^8 + x^7 - 7*x^6 - 6*x^5 + 15*x^4 + 10*x^3 - 10*x^2 - 4*x + 1", null)]
    [InlineData("x^8 - x^7 + x^5 - x^4 + x^3 - x + 1", null)]
    [InlineData("x^16 + 1", null)]
    [InlineData("x^16+x^15+x^14+x^13+x^12+x^11+x^10+x^9+x^8+x^7+x^6+x^5+x^4+x^3+x^2+x+1", null)]
    public void Constructible_roots_are_found(string polynomial, string? oneRoot)
    {
        IntegerPolynomial f = IntegerPolynomial.From(PolynomialParser.Parse(polynomial), 0);
        Radical[] roots = RadicalRoots.Find(f)!;
        Assert.Equal(f.Degree, roots.Distinct().Count());
        Assert.All(roots.Take(3), root => Assert.True(Enumerable.Range(0, f.Degree + 1).Aggregate((Radical)0, (sum, i) => (sum * root) + (Rational)f[f.Degree - i]).IsZero));
        Assert.True(oneRoot is null || roots.Any(root => root.ToString() == oneRoot), string.Join(", ", roots.AsEnumerable()));
    }

    [Theory]
    [InlineData("x^3 - 2")]
    [InlineData("x^4 - x - 1")]
    [InlineData("x^4 + 8*x + 12")]
    [InlineData("x^8 - x^2 - 1")]
    public void Other_roots_have_no_closed_form(string polynomial) => Assert.Null(RadicalRoots.Find(IntegerPolynomial.From(PolynomialParser.Parse(polynomial), 0)));

    private static double Value(Radical real) => real.Enclose(60).Lower.ToDouble();

    private static (Radical Exact, Complex Rough) Draw(Random random, int depth)
    {
        if (depth == 0)
        {
            int value = random.Next(-2, 12);
            return (value, value);
        }

        ((Radical a, Complex x), (Radical b, Complex y)) = (Draw(random, depth - 1), Draw(random, depth - 1));

        // Rounding must not move a number across the branch cut, or off zero.
        Complex Root(Radical exact, Complex rough) => exact.IsZero ? 0 : Complex.Sqrt(exact.IsReal ? rough.Real : rough);
        return random.Next(4) switch
        {
            0 => (a * Radical.Sqrt(b), x * Root(b, y)),
            1 when !b.IsZero => (a / b, x / y),
            2 => (Radical.Sqrt(a - b), Root(a - b, x - y)),
            _ => (a + Radical.Sqrt(b), x + Root(b, y)),
        };
    }
}
