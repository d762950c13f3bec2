using System.Runtime.Intrinsics;

namespace Radii.Tests;

public class EnclosureTests
{
    private const int ExactBits = 2000;

    [Property(MaxTest = 200)]
    public void Discs_hold_the_exact_results(int seed) => Check<DiscLanes>(new Random(seed), Precisions.DoubleBits, disc => (ComplexBall.FromComplex(disc.Middle[0], ExactBits), disc.Radius[0]));

    [Property(MaxTest = 200)]
    public void Wide_discs_hold_the_exact_results(int seed) =>
        Check<DoubleDoubleLanes>(new Random(seed), Precisions.DoubleDoubleBits, disc => (ComplexBall.FromComplex(disc.High[0], ExactBits) + ComplexBall.FromComplex(disc.Low[0]), disc.Radius[0]));

    [Fact]
    public void Overflow_passes_no_test()
    {
        var huge = DiscLanes.From(new Complex(1e200, 1e200), 0);
        Assert.Equal(0u, DiscLanes.Below((huge * huge).Size, huge.Size).ExtractMostSignificantBits());
        Assert.Equal(0u, DiscLanes.Below(huge.Size, (huge * huge).Size).ExtractMostSignificantBits());
    }

    [Property]
    public void The_exponential_is_accurate(int seed)
    {
        double x = -100 * new Random(seed).NextDouble();
        Assert.Equal(1, LaneMath.Exp(Vector256.Create(x))[0] / Math.Exp(x), 1e-13);
    }

    /// <summary>Runs random operations beside the same ones on far narrower balls. Centring makes each rounding error count alone.</summary>
    private static void Check<T>(Random random, int bits, Func<T, (ComplexBall Center, double Radius)> read)
        where T : struct, IEnclosure<T>
    {
        var values = new List<(T Disc, ComplexBall Exact)>();
        for (int i = 0; i < 4; i++)
        {
            Rational re = random.Fraction(1000), im = random.Fraction(1000) * Rational.Dyadic(1, random.Next(-60, 9));
            T disc = T.MultiplyAdd(T.From(im, bits), T.From(Complex.ImaginaryOne, bits), T.From(re, bits));
            values.Add((disc, new(Ball.From(re, ExactBits), Ball.From(im, ExactBits))));
            values.Add((disc.Center, read(disc).Center));
        }

        for (int i = 0; i < 12; i++)
        {
            var (a, b, c) = (values[random.Next(values.Count)], values[random.Next(values.Count)], values[random.Next(values.Count)]);
            values.Add(random.Next(4) switch
            {
                0 => (a.Disc + b.Disc, a.Exact + b.Exact),
                1 => (a.Disc - b.Disc, a.Exact - b.Exact),
                2 => (a.Disc * b.Disc, a.Exact * b.Exact),
                _ => (T.MultiplySubtract(a.Disc, b.Disc, c.Disc), c.Exact - (a.Exact * b.Exact)),
            });
        }

        Assert.All(values, value =>
        {
            (ComplexBall center, double radius) = read(value.Disc);
            Assert.True((center - value.Exact).AbsLower <= new Magnitude(radius));
            Assert.True(value.Exact.AbsLower <= value.Disc.Size.ToMagnitude(0));
        });
    }
}
