namespace Radii.Tests;

/// <summary>Requires enclosures to hold exact values.</summary>
internal static class Containment
{
    /// <summary>An end that is NaN claims nothing; any other must be a true bound.</summary>
    public static void AssertHolds(this Interval interval, Rational value)
    {
        (double lower, double upper) = interval;
        bool below = double.IsFinite(lower) ? lower.Exactly() <= value : !double.IsPositiveInfinity(lower);
        bool above = double.IsFinite(upper) ? upper.Exactly() >= value : !double.IsNegativeInfinity(upper);
        if (!below || !above)
        {
            Assert.Fail($"[{lower:R}, {upper:R}] misses {value}");
        }
    }

    public static void AssertHolds(this Ball ball, Rational value)
    {
        if (!ball.Contains(value))
        {
            Assert.Fail($"{ball} misses {value}");
        }
    }

    public static void AssertHolds(this ComplexBall box, ExactComplex value)
    {
        box.Re.AssertHolds(value.Re);
        box.Im.AssertHolds(value.Im);
    }

    public static void AssertBetween(this Rational value, Rational lower, Rational upper) =>
        Assert.InRange(value, lower, upper, Comparer<Rational>.Default);

    /// <summary>An end of a finite ball, or its midpoint.</summary>
    public static Rational PointOf(this Random random, Ball ball) => random.Next(5) switch
    {
        0 => ball.Midpoint,
        1 or 2 => ball.Lower,
        _ => ball.Upper,
    };

    public static ExactComplex PointOf(this Random random, ComplexBall box) => new(random.PointOf(box.Re), random.PointOf(box.Im));
}
