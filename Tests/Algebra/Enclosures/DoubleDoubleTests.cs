using Radii.Geometry;

namespace Radii.Tests;

/// <summary>The error bounds that the proofs about point clouds take from <see cref="DoubleDouble"/>.</summary>
public sealed class DoubleDoubleTests
{
    private static readonly Rational Roundoff = Rational.Dyadic(1, -103);

    // Each of a few operations may lose half of the least double.
    private static readonly Rational Underflow = Rational.Dyadic(1, -1071);

    // Only operands or results this large may overflow.
    private static readonly Rational Huge = Rational.Dyadic(1, 1022);

    [Property(MaxTest = 500)]
    public void The_sum_of_two_doubles_is_exact(int seed)
    {
        var random = new Random(seed);
        double a = random.ExtremeDouble() / 4;
        double b = random.PartnerOf(4 * a) / 4;
        Assert.Equal(a.Exactly() + b.Exactly(), DoubleDouble.Sum(a, b).ToRational());
    }

    [Property(MaxTest = 1000)]
    public void Sums_products_and_quotients_keep_their_error_bound(int seed)
    {
        var random = new Random(seed);
        DoubleDouble a = WithLowPart(random, random.ExtremeDouble());
        DoubleDouble b = WithLowPart(random, random.PartnerOf(a.High));
        Rational x = a.ToRational();
        Rational y = b.ToRational();
        Rational factor = b.High.Exactly();
        AssertNear(x + y, a + b, x.Abs() + y.Abs(), Underflow);
        AssertNear(x * factor, a * b.High, (x * factor).Abs(), Underflow);
        if (!factor.IsZero)
        {
            // What underflows in the remainder is divided too.
            AssertNear(x / factor, a / b.High, (x / factor).Abs(), Underflow + (Underflow / factor.Abs()));
        }
    }

    [Property(MaxTest = 300)]
    public void Fractions_keep_the_same_bound(int seed)
    {
        Rational value = Rational.Max(-Huge, Rational.Min(Huge, new Random(seed).ExtremeFraction()));
        AssertNear(value, DoubleDouble.From(value), value.Abs(), Underflow);
    }

    [Property(MaxTest = 500)]
    public void A_dot_product_is_good_to_its_last_place_though_its_terms_cancel(int seed)
    {
        var random = new Random(seed);
        int scale = random.Next(3) == 0 ? random.Next(-1070, 1000) : 0;
        var row = new Vec3(random.DoubleAt(-1), random.DoubleAt(-random.Next(1, 60)), random.DoubleAt(-1));
        DoubleDouble x = WithLowPart(random, random.DoubleAt(scale));
        DoubleDouble y = WithLowPart(random, random.DoubleAt(scale));
        Rational first = x.ToRational() * row.X.Exactly();
        Rational second = y.ToRational() * row.Y.Exactly();
        Rational left = Rational.Dyadic(1, scale - random.Next(120));
        DoubleDouble z = DoubleDouble.From((left - first - second) / row.Z.Exactly());
        Rational third = z.ToRational() * row.Z.Exactly();

        Rational exact = first + second + third;
        Rational lastPlace = exact.Abs() * Rational.Dyadic(1, -53);
        Rational allowed = lastPlace + (8 * Roundoff * (first.Abs() + second.Abs() + third.Abs())) + Underflow;
        DoubleDouble.Dot(x, y, z, (row.X, row.Y, row.Z)).Exactly().AssertBetween(exact - allowed, exact + allowed);
    }

    private static DoubleDouble WithLowPart(Random random, double high) => new(high, high * random.DoubleAt(-55));

    private static void AssertNear(Rational exact, DoubleDouble found, Rational size, Rational underflow)
    {
        if (double.IsFinite(found.High) && double.IsFinite(found.Low))
        {
            (found.ToRational() - exact).Abs().AssertBetween(0, (Roundoff * size) + underflow);
        }
        else
        {
            Assert.True(size > Huge);
        }
    }
}
