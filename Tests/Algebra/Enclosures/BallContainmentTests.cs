namespace Radii.Tests;

/// <summary>Balls with full mantissas, most of them points, so that a missing rounding error hides behind no other.</summary>
public sealed class BallContainmentTests
{
    [Property(MaxTest = 600)]
    public void Real_arithmetic_holds_the_exact_results(int seed)
    {
        var random = new Random(seed);
        Ball a = Sample(random);
        Ball b = PartnerOf(random, a);
        Rational x = random.PointOf(a);
        Rational y = random.PointOf(b);
        (a + b).AssertHolds(x + y);
        (a - b).AssertHolds(x - y);
        (a * b).AssertHolds(x * y);
        a.Abs().AssertHolds(x.Abs());
        a.WithPrecision(Ball.LeastPrecision).AssertHolds(x);
        a.ToInterval().AssertHolds(x);
        x.Abs().AssertBetween(a.AbsLower.ToRational(), a.AbsUpper.ToRational());
        Assert.True(a.Overlaps(b) || a.Upper < b.Lower || b.Upper < a.Lower);
        Assert.Equal(b.ExcludesZero, (a / b).IsFinite);
        if (!y.IsZero)
        {
            (a / b).AssertHolds(x / y);
        }
    }

    [Property(MaxTest = 300)]
    public void Real_square_roots_hold_the_exact_ones(int seed)
    {
        Ball square = Sample(new Random(seed)).Abs();
        Ball root = square.Sqrt();
        Assert.True(Rational.Max(0, root.Lower).Pow(2) <= Rational.Max(0, square.Lower));
        Assert.True(root.Upper.Pow(2) >= square.Upper);
    }

    [Property(MaxTest = 300)]
    public void Conversions_hold_their_arguments(int seed)
    {
        var random = new Random(seed);
        int precision = random.Next(64, 200);
        Rational lower = random.ExtremeFraction();
        Rational upper = lower + random.ExtremeFraction().Abs();
        Ball.From(lower, precision).AssertHolds(lower);
        Ball.Between(lower, upper, precision).AssertHolds(lower);
        Ball.Between(lower, upper, precision).AssertHolds(upper);

        double value = random.ExtremeDouble();
        Assert.Equal(value.Exactly(), Ball.FromDouble(value).Lower);
        Assert.Equal(value.Exactly(), Ball.FromDouble(value).Upper);
    }

    [Property(MaxTest = 100)]
    public void A_closed_form_that_nearly_cancels_is_enclosed(int seed)
    {
        var random = new Random(seed);
        int radicand = random.Next(2, 1000);
        Rational near = Math.Sqrt(radicand).Exactly();
        Ball rest = Ball.From(Radical.Sqrt(radicand) - near, random.Next(64, 300));
        ((Rational)radicand).AssertBetween((rest.Lower + near).Pow(2), (rest.Upper + near).Pow(2));
    }

    [Property(MaxTest = 300)]
    public void Printed_bounds_are_rounded_outward(int seed)
    {
        var random = new Random(seed);
        Ball ball = Sample(random);
        CertifiedNumber printed = ball.ToCertified(random.Next(1, 40));
        Assert.True(Rational.Parse(printed.LowerText) <= ball.Lower);
        Assert.True(Rational.Parse(printed.UpperText) >= ball.Upper);
    }

    [Property(MaxTest = 200)]
    public void Complex_arithmetic_holds_the_exact_results(int seed)
    {
        var random = new Random(seed);
        ComplexBall a = ComplexSample(random);
        ComplexBall b = random.Next(2) == 0 ? ComplexSample(random) : new(PartnerOf(random, a.Im), PartnerOf(random, a.Re));
        ExactComplex z = random.PointOf(a);
        ExactComplex w = random.PointOf(b);
        (a + b).AssertHolds(z + w);
        (a - b).AssertHolds(z - w);
        (a * b).AssertHolds(z * w);
        a.Pow(3).AssertHolds(z * z * z);
        a.Norm.AssertHolds(z.Norm);
        z.Norm.AssertBetween(a.AbsLower.ToRational().Pow(2), a.AbsUpper.ToRational().Pow(2));
        Assert.True(z.IsWithin(a.Radius.ToRational(), ExactComplex.MidpointOf(a)));
        if (w.Norm.IsZero)
        {
            Assert.False((a / b).IsFinite);
        }
        else
        {
            (a / b).AssertHolds(z / w);
        }
    }

    [Property(MaxTest = 200)]
    public void Complex_square_roots_are_principal_on_both_sides_of_the_cut(int seed)
    {
        var random = new Random(seed);
        ComplexBall box = ComplexSample(random);
        ExactComplex z = random.PointOf(box);
        Rational sign = z.Re.IsZero ? z.Im.Sign : z.Re.Sign;
        (box * box).Sqrt().AssertHolds(z * sign);
    }

    private static Ball Sample(Random random)
    {
        int exponent = random.Next(6) == 0 ? random.Next(-1300, 1100) : random.Next(-100, 0);
        BigInteger mantissa = random.Next(12) == 0 ? 0 : random.ExtremeInteger(130);
        Ball point = new Ball(mantissa, exponent, random.Next(64, 130)).Center;
        return random.Next(3) > 0 ? point : point.Widen(new Magnitude(random.DoubleAt(0), exponent + random.Next(-70, 70)));
    }

    private static ComplexBall ComplexSample(Random random)
    {
        Ball re = Sample(random);
        return new(re, random.Next(5) == 0 ? default : PartnerOf(random, re));
    }

    /// <summary>A ball that cancels the first, or lies about its last place, or is unrelated.</summary>
    private static Ball PartnerOf(Random random, Ball first) => random.Next(4) switch
    {
        0 => new((random.Sign() * first.Mantissa) + random.Next(-2, 3), first.Exponent, first.Precision, first.Radius),
        1 => first.Scale(random.Next(-5, 5) - first.Precision),
        _ => Sample(random),
    };
}
