namespace Radii.Tests;

public sealed class MagnitudeTests
{
    // A bound may be loose by a few roundings, and no more.
    private static readonly Rational Slack = 1 + Rational.Dyadic(1, -46);

    [Property(MaxTest = 1000)]
    public void Operators_round_up_and_methods_named_Down_round_down(int seed)
    {
        (Magnitude a, Magnitude b) = Pair(new Random(seed));
        Rational x = a.ToRational();
        Rational y = b.ToRational();
        Rational norm = (x * x) + (y * y);
        AssertJustAbove(x + y, (a + b).ToRational());
        AssertJustAbove(x * y, (a * b).ToRational());
        AssertJustAbove(x, a.Sqrt().ToRational().Pow(2));
        AssertJustAbove(norm, Magnitude.Hypot(a, b).ToRational().Pow(2));
        AssertJustAbove(Magnitude.HypotDown(a, b).ToRational().Pow(2), norm);
        AssertJustAbove(a.SubtractDown(b).ToRational(), Rational.Max(0, x - y));
        Assert.Equal(Math.Sign(x.CompareTo(y)), Math.Sign(a.CompareTo(b)));
        if (y.IsZero)
        {
            Assert.False((a / b).IsFinite);
        }
        else
        {
            AssertJustAbove(x / y, (a / b).ToRational());
        }
    }

    [Property(MaxTest = 500)]
    public void Integers_of_either_sign_are_bounded_on_both_sides(int seed)
    {
        var random = new Random(seed);
        BigInteger value = random.ExtremeInteger(200);
        int exponent = random.Next(-3000, 3000);
        Rational size = Rational.Dyadic(BigInteger.Abs(value), exponent);
        AssertJustAbove(size, Magnitude.Above(value, exponent).ToRational());
        AssertJustAbove(Magnitude.Below(value, exponent).ToRational(), size);
    }

    [Property(MaxTest = 200)]
    public void Doubles_convert_exactly_and_exponents_do_not_overflow(int seed)
    {
        var random = new Random(seed);
        double value = random.ExtremeDouble();
        Assert.Equal(value.Exactly().Abs(), new Magnitude(value).ToRational());

        (Magnitude a, Magnitude b) = Pair(random);
        long far = random.Sign() * (1L << 40);
        Assert.Equal(a + b, (a.Scale(far) + b.Scale(far)).Scale(-far));
        Assert.Equal(a * b, (a.Scale(far) * b.Scale(far)).Scale(-2 * far));
    }

    [Fact]
    public void An_infinite_bound_stays_infinite()
    {
        var huge = Magnitude.PowerOfTwo(1L << 50);
        Magnitude infinite = new(double.NaN);
        Assert.All([infinite + huge, infinite * huge, infinite / huge, infinite.Sqrt()], bound => Assert.False(bound.IsFinite));
        Assert.True(huge.SubtractDown(infinite).IsZero);
    }

    private static void AssertJustAbove(Rational lower, Rational upper) => upper.AssertBetween(lower, lower * Slack);

    /// <summary>Two bounds that are nearly equal, or unrelated, or so far apart that the smaller is almost rounded away.</summary>
    private static (Magnitude First, Magnitude Second) Pair(Random random)
    {
        double first = random.ExtremeDouble();
        int exponent = random.Next(-3000, 3000);
        int apart = random.Next(3) == 0 ? random.Sign() * random.Next(48, 66) : 0;
        return (new(first, exponent), new(random.PartnerOf(first), exponent + apart));
    }
}
