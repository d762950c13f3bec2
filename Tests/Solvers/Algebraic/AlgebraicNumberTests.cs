namespace Radii.Tests;

public sealed class AlgebraicNumberTests
{
    [Fact]
    public void Nested_roots_are_equal_to_their_denested_forms()
    {
        AlgebraicNumber sum = Sqrt(2) + Sqrt(3);
        Assert.Equal(Sqrt(5 + (2 * Sqrt(6))), sum);
        Assert.NotEqual(Sqrt(3) - Sqrt(2), sum);
        Assert.Equal(PolynomialParser.Parse("x^4-10*x^2+1"), sum.MinimalPolynomial());
        Assert.Equal(Radical.Sqrt(2) + Radical.Sqrt(3), sum.ClosedForm);
        Assert.Equal("7*sqrt(5)/20", Sqrt(new Rational(49, 80)).ToCertified().Exact);
    }

    [Fact]
    public void Order_is_exact_for_numbers_2_to_the_minus_300_apart()
    {
        AlgebraicNumber root = Roots("x^5-x-1")[0], above = root + Rational.Dyadic(1, -300);
        Assert.True(root < above && above > root && root <= above - Rational.Dyadic(1, -300));
        Assert.Null(root.ClosedForm);
        Assert.Equal("root of x^5-x-1 near 1.16730397826142", root.ToString().Replace(" - ", "-", StringComparison.Ordinal));
    }

    [Fact]
    public void Complex_numbers_know_their_exact_parts()
    {
        AlgebraicNumber unity = (Sqrt(-3) - 1) / 2;
        Assert.Equal(1, unity * unity * unity);
        Assert.Equal(unity.Inverse(), unity.Conjugate);
        Assert.Equal(("-1/2", "sqrt(3)/2"), (unity.ToCertifiedComplex().Re.Exact, unity.ToCertifiedComplex().Im.Exact));
        Assert.Equal("0", Sqrt(Roots("x^3+2")[0]).ToCertifiedComplex().Re.Exact);
        Assert.Throws<InvalidOperationException>(() => unity.Sign);
        Assert.Throws<DivideByZeroException>(() => unity / 0);
        Assert.Throws<InputException>(() => Roots("x*y-1"));
    }

    [Property(MaxTest = 25)]
    public void Field_laws_hold(int seed)
    {
        var random = new Random(seed);
        AlgebraicNumber Any() => Roots($"{random.Next(1, 5)}*x^{random.Next(2, 4)}+({random.Next(-5, 6)})*x+{random.Next(1, 9)}")[random.Next(2) == 0 ? ^1 : 0];
        AlgebraicNumber a = Any(), b = Any(), root = Sqrt(a);
        Assert.Equal(a, a + b - b);
        Assert.Equal(a, a * b / b);
        Assert.Equal(a, root * root);
        Assert.Equal(1, (a * a.Conjugate).Sign);
    }

    private static AlgebraicNumber Sqrt(AlgebraicNumber value) => AlgebraicNumber.Sqrt(value);

    private static ImmutableArray<AlgebraicNumber> Roots(string polynomial) => AlgebraicNumber.RootsOf(PolynomialParser.Parse(polynomial));
}
