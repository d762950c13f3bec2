namespace Radii.Tests;

/// <summary>The two arithmetics on which the isolation of roots rests, against fractions.</summary>
public sealed class RootArithmeticTests
{
    [Property(MaxTest = 120)]
    public void Horner_schemes_hold_values_that_cancel_and_values_at_corners(int seed)
    {
        var random = new Random(seed);
        int scale = random.Next(3) == 0 ? random.Next(-150, 100) : -40;
        Ball re = new(random.ExtremeInteger(60), scale, 200);
        Ball im = random.Next(2) == 0 ? default : new(random.ExtremeInteger(60), scale, 200);
        ComplexBall box = new(re, im);

        // Degrees on both sides of the change from balls to digits; in half the cases, with a root at the midpoint.
        IntegerPolynomial f = IntegerPolynomial.Create(random.Next(1, 45), _ => random.Next(4) == 0 ? 0 : random.ExtremeInteger(200));
        if (random.Next(2) == 0)
        {
            f *= VanishingAt(ExactComplex.MidpointOf(box));
        }

        if (random.Next(3) == 0)
        {
            box = new(re.Widen(Magnitude.PowerOfTwo(scale + random.Next(-60, 60))), im);
        }

        ComplexBall value = new HornerScheme(f).At(box, random.Next(64, 400), CancellationToken.None);
        Assert.True(value.IsFinite);
        value.AssertHolds(Evaluate(f, random.PointOf(box)));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(40)]
    public void An_unbounded_rectangle_has_unbounded_values(int degree)
    {
        var scheme = new HornerScheme(IntegerPolynomial.Create(degree + 1, _ => 1));
        ComplexBall value = scheme.At(new(1, Ball.FromDouble(double.NaN)), 64, CancellationToken.None);
        Assert.False(value.IsFinite);
        Assert.False(value.ExcludesZero);
    }

    [Property(MaxTest = 500)]
    public void The_difference_of_two_nodes_has_the_relative_error_that_the_discs_allow_for(int seed)
    {
        var random = new Random(seed);
        long size = random.Next(-2000, 2000);
        ScaledComplex start = Draw(random, size);
        RootNode[] nodes = [new(start), new(start)];
        int depth = random.Next(2) == 0 ? random.Next(60) : random.Next(300);
        foreach (RootNode node in nodes)
        {
            node.Move(Draw(random, size - depth), size - depth - random.Next(60));
        }

        ExactComplex exact = ExactComplex.MidpointOf(nodes[0].Point) - ExactComplex.MidpointOf(nodes[1].Point);
        ScaledComplex difference = nodes[0].Minus(nodes[1]);
        ExactComplex found = difference.IsZero ? default : ExactComplex.MidpointOf(difference.ToBall(64));
        Assert.True(nodes[0].Point.Radius.IsZero);
        Assert.True((found - exact).Norm <= exact.Norm * Rational.Dyadic(1, -2 * 36));
    }

    private static ScaledComplex Draw(Random random, long exponent) =>
        new ScaledComplex(random.DoubleAt(0), random.DoubleAt(-random.Next(70)), exponent).Normalize();

    private static IntegerPolynomial VanishingAt(ExactComplex root)
    {
        Rational[] coefficients = [root.Norm, -2 * root.Re, 1];
        BigInteger common = Rational.CommonDenominator(coefficients);
        return new(Array.ConvertAll(coefficients, coefficient => (coefficient * common).Numerator));
    }

    private static ExactComplex Evaluate(IntegerPolynomial f, ExactComplex point)
    {
        // The denominator is kept apart, which spares the greatest common divisors.
        BigInteger denominator = Rational.CommonDenominator([point.Re, point.Im]);
        ExactComplex whole = point * (Rational)denominator;
        ExactComplex sum = default;
        BigInteger power = 1;
        for (int k = f.Degree; k >= 0; k--)
        {
            power *= denominator;
            sum = (sum * whole) + (Rational)(f[k] * power);
        }

        return sum * new Rational(1, power);
    }
}
