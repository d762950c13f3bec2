namespace Radii.Tests;

public sealed class BallTests
{
    [Property(MaxTest = 300)]
    public void Arithmetic_holds_the_exact_result_of_any_points(int seed)
    {
        var random = new Random(seed);
        ((Ball a, Rational x), (Ball b, Rational y)) = (Sample(random), Sample(random));
        Assert.True((a + b).Contains(x + y) && (a - b).Contains(x - y) && (a * b).Contains(x * y));
        Assert.True(y.IsZero ? !(a / b).IsFinite : (a / b).Contains(x / y));
        Assert.True(a.Square().Sqrt().Contains(x.Abs()));
        Assert.True(a.AbsLower.ToRational() <= x.Abs() && x.Abs() <= a.AbsUpper.ToRational());
        Assert.True(a.Sign == 0 || a.Sign == x.Sign);
        Assert.True(Rational.FromDouble(a.ToInterval().Lower) <= x && x <= Rational.FromDouble(a.ToInterval().Upper));
    }

    [Property(MaxTest = 200)]
    public void Complex_arithmetic_holds_the_exact_result_of_any_points(int seed)
    {
        var random = new Random(seed);
        ((Ball a, Rational p), (Ball b, Rational q), (Ball c, Rational r), (Ball d, Rational s)) = (Sample(random), Sample(random), Sample(random), Sample(random));
        ComplexBall z = new(a, b), w = new(c, d), product = z * w, quotient = z / w, root = (z * z).Sqrt();
        Rational norm = (r * r) + (s * s);
        Assert.True(product.Re.Contains((p * r) - (q * s)) && product.Im.Contains((p * s) + (q * r)));
        Assert.True(norm.IsZero || (quotient.Re.Contains(((p * r) + (q * s)) / norm) && quotient.Im.Contains(((q * r) - (p * s)) / norm)));
        int sign = p.IsZero ? q.Sign : p.Sign;
        Assert.True(root.Re.Contains(p * sign) && root.Im.Contains(q * sign));
        Assert.True(w.AbsLower.ToRational().Pow(2) <= norm && norm <= w.AbsUpper.ToRational().Pow(2));
    }

    [Property]
    public void Polynomials_are_enclosed_tightly(int seed)
    {
        var random = new Random(seed);
        Polynomial polynomial = random.Polynomial(Randoms.Ring(2), 8, 6);
        Rational x = random.Fraction(), y = random.Fraction();
        Ball value = polynomial.Enclose(Ball.From(x, 300), Ball.From(y, 300)).Re;
        Assert.True(value.Contains(polynomial.Evaluate(x, y)));
        Assert.True(value.Radius < Magnitude.PowerOfTwo(-250));
    }

    [Fact]
    public void Square_roots_reach_the_precision_and_keep_exact_values()
    {
        Assert.Equal("1.414213562373095048801688724209698078569671875376948073176679737990732478", Ball.From(2, 300).Sqrt().ToCertified(73).ValueText);
        Assert.Equal("3/4", Ball.From(new Rational(9, 16), 100).Sqrt().ToCertified().Exact);
    }

    /// <summary>A ball of any size, precision and width, and a point of it that is often an end.</summary>
    [Property]
    public void A_short_fraction_is_found_in_a_narrow_ball_and_no_other_number_is(int seed)
    {
        var random = new Random(seed);
        int bits = random.Next(1, 33);
        var fraction = new Rational(random.NextInt64(-1L << 40, 1L << 40) >> random.Next(41), random.NextInt64(1L << bits) + 1);
        Assert.Equal(fraction, Ball.From(fraction, 150).Widen(Magnitude.PowerOfTwo(-80)).ShortFraction(bits));
        Assert.Null(Ball.From(fraction + Rational.Dyadic(1, -90), 150).ShortFraction(bits));
        Assert.Null(Ball.From(Radical.Sqrt(2) + fraction, 150).ShortFraction(bits));
    }

    private static (Ball Ball, Rational Point) Sample(Random random)
    {
        Rational center = random.Fraction(random.Next(2) == 0 ? 4 : 1_000_000) * Rational.Dyadic(1, random.Next(2) * random.Next(-200, 200));
        Magnitude radius = random.Next(3) == 0 ? default : new(random.NextDouble() * center.ToDouble(), 2 - (random.Next(2) * random.Next(200)));
        return (Ball.From(center, random.Next(64, 200)).Widen(radius), center + (radius.ToRational() * new Rational(random.Next(-2, 3), 2)));
    }
}
