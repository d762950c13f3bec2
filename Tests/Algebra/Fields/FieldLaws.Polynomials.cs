namespace Radii.Tests;

public abstract partial class FieldLaws<T>
{
    private static readonly MonomialOrder[] Orders = [MonomialOrder.GrevLex, MonomialOrder.Lex, MonomialOrder.DegLex];

    [Property(MaxTest = 15)]
    public void Polynomial_arithmetic_agrees_with_collecting_terms(int seed)
    {
        var random = new Random(seed);
        PolynomialRing<T> ring = Ring(random);
        (Polynomial<T> f, Polynomial<T> g) = (Draw(random, ring, 4), Draw(random, ring, 3));
        AssertTerms([.. Terms(f), .. Terms(g)], f + g);
        AssertTerms([.. Terms(f), .. Terms(g).Select(term => term with { Value = -term.Value })], f - g);
        AssertTerms(Terms(f).SelectMany(_ => Terms(g), (s, t) => (s.X + t.X, s.Y + t.Y, s.Value * t.Value)), f * g);
        AssertTerms(Terms(f).Select(term => (term.X - 1, term.Y, term.Value * Field.FromRational(term.X))), f.Derivative("x"));
        Assert.Equal(g * g * g, g.Pow(3));
        Assert.Equal(ring.One, f + 1 + -f);
        Assert.Equal(f.GetHashCode(), (f + g - g).GetHashCode());
    }

    [Property(MaxTest = 15)]
    public void Division_leaves_a_reduced_remainder(int seed)
    {
        var random = new Random(seed);
        PolynomialRing<T> ring = Ring(random);
        (Polynomial<T> f, Polynomial<T> g) = (Draw(random, ring, 4), NonZero(random, ring));
        (Polynomial<T> quotient, Polynomial<T> remainder) = f.DivRem(g);
        Assert.Equal(f, (quotient * g) + remainder);
        Assert.DoesNotContain(Terms(remainder), term => term.X >= g.Exponents(0)[0] && term.Y >= g.Exponents(0)[1]);
        Assert.Equal(remainder.IsZero ? quotient : null, f.TryDivide(g));
        Assert.Equal(f, f * g / g);
        Assert.Throws<DivideByZeroException>(() => f.DivRem(ring.Zero));
    }

    [Property(MaxTest = 10)]
    public void Evaluation_and_substitution_respect_arithmetic(int seed)
    {
        var random = new Random(seed);
        PolynomialRing<T> ring = Ring(random);
        (Polynomial<T> f, Polynomial<T> g) = (Draw(random, ring, 3), Draw(random, ring, 2));
        (T x, T y) = (Sparse(random), Sparse(random));
        T Times(T value, T factor, int count) => Enumerable.Repeat(factor, count).Aggregate(value, (a, b) => a * b);
        T naive = Terms(f).Aggregate(Field.Zero, (sum, term) => sum + Times(Times(term.Value, x, term.X), y, term.Y));
        Assert.Equal(naive, f.Evaluate(x, y));
        Assert.Equal(ring.Constant(naive), f.Substitute("x", x).Substitute("y", y));
        Assert.Equal(f.Evaluate(g.Evaluate(x, y), y), f.Substitute("x", g).Evaluate(x, y));
        Assert.Equal(f.Substitute("x", g), f.Substitute([g, ring.Variable("y")]));

        var other = new PolynomialRing<T>(Field, ["z", "y", "x"], MonomialOrder.Lex);
        Assert.Equal(naive * x, f.MapCoefficients(other, c => c * x).Evaluate(Field.Zero, y, x));
        Assert.Equal(f, f.In(other).In(ring));
    }

    [Property(MaxTest = 10)]
    public void The_gcd_of_multiples_of_coprime_polynomials_is_the_multiplier(int seed)
    {
        // Some combination of g and g·h + 1 is 1.
        var random = new Random(seed);
        PolynomialRing<T> ring = Ring(random);
        (Polynomial<T> common, Polynomial<T> g, Polynomial<T> h) = (NonZero(random, ring), NonZero(random, ring), Draw(random, ring, 2));
        common *= ring.Variable(random.Next(2)) + Sparse(random);
        Assert.Equal(common.Monic(), (common * g).Gcd(common * ((g * h) + 1)));
        Assert.Equal(common.Monic(), ring.Zero.Gcd(common));
    }

    [Property(MaxTest = 10)]
    public void A_polynomial_over_the_prime_field_converts_both_ways(int seed)
    {
        var random = new Random(seed);
        PolynomialRing<T> ring = Ring(random);
        Polynomial plain = random.Polynomial(ring.OverPrimeField, 5, 3);
        Polynomial<T> detour = Draw(random, ring, 3);
        Assert.Equal(plain, (ring.From(plain) + detour - detour).ToPolynomial());
    }

    [Property(MaxTest = 10)]
    public void Simplify_reads_the_text_of_a_polynomial(int seed)
    {
        var random = new Random(seed);
        Polynomial<T> f = Draw(random, Ring(random), 4);
        string bracketed = string.Concat(Terms(f).Select(term => $" - ({term.Value})*x^{term.X}*y^{term.Y}"));
        Assert.Equal("0", Simplifier.Simplify(f + bracketed).Text);
    }

    private static List<(int X, int Y, T Value)> Terms(Polynomial<T> f) =>
        [.. Enumerable.Range(0, f.TermCount).Select(term => (f.Exponents(term)[0], f.Exponents(term)[1], f.Coefficient(term)))];

    private static void AssertTerms(IEnumerable<(int X, int Y, T Value)> uncollected, Polynomial<T> actual)
    {
        var order = Comparer<(int X, int Y)>.Create((a, b) => actual.Ring.Order.Compare([a.X, a.Y], [b.X, b.Y]));
        IEnumerable<(int, int, T)> expected = uncollected
            .GroupBy(term => (term.X, term.Y), term => term.Value)
            .OrderByDescending(group => group.Key, order)
            .Select(group => (group.Key.X, group.Key.Y, Value: group.Aggregate((a, b) => a + b)))
            .Where(term => !term.Value.IsZero);
        Assert.Equal(expected, Terms(actual));
    }

    private PolynomialRing<T> Ring(Random random) => new(Field, ["x", "y"], Orders[random.Next(Orders.Length)]);

    private Polynomial<T> Draw(Random random, PolynomialRing<T> ring, int terms) =>
        ring.Sum(Enumerable.Range(0, terms).Select(_ => ring.Term(Sparse(random), random.Next(3), random.Next(3))));

    private Polynomial<T> NonZero(Random random, PolynomialRing<T> ring) =>
        Draw(random, ring, 3) is { IsZero: false } f ? f : ring.One;
}
