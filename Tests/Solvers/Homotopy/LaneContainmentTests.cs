using System.Runtime.Intrinsics;

namespace Radii.Tests;

/// <summary>The arithmetics of Krawczyk's test against fractions, with different discs in each lane.</summary>
public sealed class LaneContainmentTests
{
    // Points of the unit circle.
    private static readonly ExactComplex[] Turns = [new(1, 0), new(-1, 0), new(0, 1), new(new(3, 5), new(-4, 5))];

    [Property(MaxTest = 150)]
    public void Discs_hold_the_exact_results(int seed) =>
        Check(new Random(seed), (high, _, radius) => new DiscLanes(high, radius), Read);

    [Property(MaxTest = 150)]
    public void Wide_discs_hold_the_exact_results(int seed) =>
        Check(new Random(seed), (high, low, radius) => new DoubleDoubleLanes(high, low, radius), Read);

    [Property(MaxTest = 100)]
    public void Ball_lanes_hold_the_exact_results(int seed) => Check(
        new Random(seed),
        (high, _, radius) => new BallLane(ComplexBall.FromComplex(high[0]).Widen(new Magnitude(radius[0]))),
        (lanes, _) => new(ExactComplex.MidpointOf(lanes.Value), lanes.Value.Radius.ToRational()));

    [Property(MaxTest = 200)]
    public void Balls_become_wide_discs_that_hold_them(int seed)
    {
        var random = new Random(seed);
        var exact = new ExactComplex(random.ExtremeFraction(), random.ExtremeFraction());
        int precision = random.Next(64, 200);
        AssertHolds(DoubleDoubleLanes.Enclose(new(Ball.From(exact.Re, precision), Ball.From(exact.Im, precision))), 0, exact, Read);
    }

    [Fact]
    public void An_unbounded_ball_has_an_infinite_size()
    {
        BallLane size = new BallLane(Ball.FromDouble(double.NaN)).Size;
        Assert.False(size.ToMagnitude(0).IsFinite);
        Assert.Equal(0u, BallLane.Below(size, BallLane.From(1, 64)).ExtractMostSignificantBits());
    }

    private static Disc? Read(DiscLanes discs, int lane) => Read(new DoubleDoubleLanes(discs.Middle, default, discs.Radius), lane);

    /// <summary>One lane in fractions; null if it overflowed.</summary>
    private static Disc? Read(DoubleDoubleLanes discs, int lane) =>
        Complex.IsFinite(discs.High[lane]) && Complex.IsFinite(discs.Low[lane]) && double.IsFinite(discs.Radius[lane])
            ? new(ExactComplex.Of(discs.High[lane]) + ExactComplex.Of(discs.Low[lane]), discs.Radius[lane].Exactly())
            : null;

    private static void Check<T>(Random random, Func<ComplexLanes, ComplexLanes, Vector256<double>, T> create, Func<T, int, Disc?> read)
        where T : struct, IEnclosure<T>
    {
        // On the positive axis the triangle inequality is sharp, so there the rounding of the radii counts.
        bool positive = random.Next(3) == 0;
        ComplexLanes first = new(Draw(_ => random.ExtremeDouble()), Draw(_ => random.ExtremeDouble()));
        ComplexLanes second = new(Draw(lane => random.PartnerOf(first.Im[lane])), Draw(lane => random.PartnerOf(first.Re[lane])));
        ComplexLanes product = first * second;
        ComplexLanes third = new(Draw(lane => NearOrAny(product.Re[lane])), Draw(lane => NearOrAny(product.Im[lane])));
        (T a, T b, T c) = (Enclosure(first), Enclosure(second), Enclosure(third));
        Rational fraction = random.ExtremeFraction();
        for (int lane = 0; lane < T.Width; lane++)
        {
            (ExactComplex x, ExactComplex y, ExactComplex z) = (PointOf(a, lane), PointOf(b, lane), PointOf(c, lane));
            AssertHolds(a + b, lane, x + y, read);
            AssertHolds(a - b, lane, x - y, read);
            AssertHolds(a * b, lane, x * y, read);
            AssertHolds(T.MultiplyAdd(a, b, c), lane, (x * y) + z, read);
            AssertHolds(T.MultiplySubtract(a, b, c), lane, z - (x * y), read);
            AssertHolds(a.Scale(second.Re), lane, x * second.Re[lane].Exactly(), read);
            AssertHolds(a.Size.Spread, lane, x, read);
            AssertHolds(T.From(fraction, Precisions.DoubleDoubleBits), lane, fraction, read);
        }

        double NearOrAny(double value) => double.IsFinite(value) ? random.PartnerOf(value) : random.ExtremeDouble();

        T Enclosure(ComplexLanes high)
        {
            high = positive ? Vector256.Abs(high.Re) : high;
            ComplexLanes low = high.Scale(Draw(_ => random.DoubleAt(-55)));
            Vector256<double> radius = Draw(lane => Math.Abs(high.Re[lane] * random.DoubleAt(-random.Next(1, 8))));
            return create(high, low, positive || random.Next(4) == 0 ? radius : default);
        }

        ExactComplex PointOf(T discs, int lane)
        {
            if (discs is BallLane ball)
            {
                return random.PointOf(ball.Value);
            }

            (ExactComplex center, Rational radius) = read(discs, lane)!;
            return center + (Turns[positive ? 0 : random.Next(Turns.Length)] * radius);
        }
    }

    private static Vector256<double> Draw(Func<int, double> value) => Vector256.Create(value(0), value(1), value(2), value(3));

    private static void AssertHolds<T>(T discs, int lane, ExactComplex exact, Func<T, int, Disc?> read)
        where T : struct, IEnclosure<T>
    {
        Magnitude size = discs.Size.ToMagnitude(lane);
        if (read(discs, lane) is { } disc)
        {
            Assert.True(exact.IsWithin(disc.Radius, disc.Center));
            Assert.True(!size.IsFinite || exact.IsWithin(size.ToRational(), default));
        }
        else
        {
            // An overflow must reach the size, where it fails every comparison.
            Assert.False(size.IsFinite);
        }
    }

    private sealed record Disc(ExactComplex Center, Rational Radius);
}
