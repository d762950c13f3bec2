namespace Radii.Tests;

public sealed class IntervalTests
{
    [Property(MaxTest = 1000)]
    public void Arithmetic_holds_the_exact_results_at_all_ends(int seed)
    {
        var random = new Random(seed);
        Interval a = From(random, random.ExtremeDouble());
        Interval b = From(random, random.PartnerOf(a.Lower));
        foreach (Rational x in Ends(a))
        {
            (-a).AssertHolds(-x);
            a.Square().AssertHolds(x * x);
            Assert.True(x.Abs() <= a.Magnitude.Exactly());
            foreach (Rational y in Ends(b))
            {
                (a + b).AssertHolds(x + y);
                (a - b).AssertHolds(x - y);
                (a * b).AssertHolds(x * y);

                // The product may have overflowed, and what is computed from it must still be true.
                ((a * b) - a).Square().AssertHolds(((x * y) - x).Pow(2));
                if (!y.IsZero)
                {
                    (a / b).AssertHolds(x / y);
                }
            }
        }
    }

    [Property(MaxTest = 500)]
    public void Square_roots_hold_the_exact_ones(int seed)
    {
        var random = new Random(seed);
        Interval square = From(random, Math.Abs(random.ExtremeDouble()));
        Interval root = square.Sqrt();
        Assert.True(root.Lower.Exactly().Pow(2) <= Rational.Max(0, square.Lower.Exactly()));
        Assert.True(root.Upper.Exactly().Pow(2) >= square.Upper.Exactly());
    }

    [Property(MaxTest = 500)]
    public void Fractions_of_any_size_are_enclosed(int seed)
    {
        Rational value = new Random(seed).ExtremeFraction();
        Interval.Enclose(value).AssertHolds(value);
    }

    [Property(MaxTest = 500)]
    public void Rounding_outward_reaches_the_neighbouring_doubles_and_little_further(int seed)
    {
        double value = new Random(seed).ExtremeDouble();
        Assert.True(Interval.Down(value) <= Math.BitDecrement(value));
        Assert.True(Interval.Up(value) >= Math.BitIncrement(value));
        Assert.InRange(Interval.Up(value / 2) - Interval.Down(value / 2), 0, (1e-15 * Math.Abs(value)) + 1e-307);
    }

    [Fact]
    public void An_interval_about_zero_has_zero_in_its_square_and_no_reciprocal()
    {
        var aboutZero = new Interval(-1, 2);
        aboutZero.Square().AssertHolds(0);
        Interval undefined = 1 / aboutZero;
        Assert.True(double.IsNaN(undefined.Lower) && double.IsNaN(undefined.Upper));
        Assert.False((undefined + 5).ExcludesZero);
        Assert.False((undefined * 5).ExcludesZero);
    }

    private static Interval From(Random random, double end)
    {
        double other = random.Next(2) == 0 ? end : random.PartnerOf(end);
        return new(Math.Min(end, other), Math.Max(end, other));
    }

    private static Rational[] Ends(Interval interval) => [interval.Lower.Exactly(), interval.Upper.Exactly()];
}
