namespace Radii.Tests;

public class PolynomialTests
{
    private static readonly PolynomialRing Xyz = new(["x", "y", "z"]);
    private static readonly Polynomial X = Xyz.Variable("x"), Y = Xyz.Variable("y"), Z = Xyz.Variable("z");

    [Property]
    public void Arithmetic_commutes_with_evaluation(int seed, bool modular)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(3, modular ? int.MaxValue : 0);
        Polynomial a = random.Polynomial(ring, 6, 4) * random.Fraction(), b = random.Polynomial(ring, 5, 3) / 7;
        Rational[] point = [random.Fraction(), random.Fraction(), random.Fraction()];
        Rational u = a.Evaluate(point), v = b.Evaluate(point);
        Assert.Equal(ring.Normalize((u * v) - v.Pow(3) + u), ((a * b) - b.Pow(3) + a).Evaluate(point));
        Assert.Equal(a.Evaluate(point[0], v, point[2]), a.Substitute("x2", b).Evaluate(point));
    }

    [Property]
    public void Derivatives_obey_the_product_rule_and_division_undoes_products(int seed, bool modular)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(3, modular ? 3 : 0, MonomialOrder.Lex);
        Polynomial a = random.Polynomial(ring, 6, 4), b = random.Polynomial(ring, 5, 3) + ring.Variable(0).Pow(4);
        Assert.Equal((a.Derivative(1) * b) + (a * b.Derivative(1)), (a * b).Derivative(1));
        Assert.Equal(a, a * b / b);
        Assert.Null(((a * b) + 1).TryDivide(b));
    }

    [Fact]
    public void Orders_sort_terms()
    {
        Polynomial p = (X * Z * Z) + Y.Pow(3) + (X * X) + Z.Pow(4);
        string Under(MonomialOrder order) => p.In(Xyz.WithOrder(order)).ToString();
        Assert.Equal("x^2 + x*z^2 + y^3 + z^4", Under(MonomialOrder.Lex));
        Assert.Equal("z^4 + x*z^2 + y^3 + x^2", Under(MonomialOrder.DegLex));
        Assert.Equal("z^4 + y^3 + x*z^2 + x^2", Under(MonomialOrder.GrevLex));
        Assert.Equal("x^2 + x*z^2 + z^4 + y^3", Under(MonomialOrder.Block(new(OrderKind.Lex, 1), new(OrderKind.GrevLex))));
        Assert.Equal("y^3 + z^4 + x*z^2 + x^2", Under(MonomialOrder.Block(new OrderBlock(OrderKind.GrevLex, Weights: [1, 2, 1]))));
    }

    [Fact]
    public void Exponents_never_overflow_silently()
    {
        Polynomial big = X.Pow(int.MaxValue);
        Assert.Throws<LimitException>(() => big * X);
        Assert.Throws<LimitException>(() => (big + 1) * (X + 1));
        Assert.Throws<LimitException>(() => big.Pow(2));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(11)]
    public void Determinants_of_Vandermonde_matrices_are_products_of_differences(int size)
    {
        Polynomial[] nodes = [X, .. Enumerable.Range(1, size - 1).Select(i => Xyz.Constant(i))];
        Polynomial expected = nodes.SelectMany((a, i) => nodes.Skip(i + 1).Select(b => b - a)).Aggregate((a, b) => a * b);
        Assert.Equal(expected, PolynomialMatrix.Determinant([.. nodes.Select(node => Enumerable.Range(0, size).Select(k => node.Pow(k)).ToArray())]));
    }

    [Fact]
    public void Mixing_rings_is_refused() => Assert.Throws<ArgumentException>(() => X + Xyz.WithCharacteristic(7).Variable("x"));

    [Theory]
    [InlineData("2.5E-3", "1/400")]
    [InlineData("-.5", "-1/2")]
    [InlineData("0.1/3", "1/30")]
    public void Decimals_are_read_exactly(string text, string fraction) => Assert.Equal(fraction, Rational.Parse(text).ToString());

    [Property]
    public void Doubles_survive_the_trip_through_fractions(double value) =>
        Assert.Equal(double.IsFinite(value) ? value : 0, Rational.FromDouble(double.IsFinite(value) ? value : 0).ToDouble());
}
