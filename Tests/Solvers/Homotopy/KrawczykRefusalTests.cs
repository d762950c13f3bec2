namespace Radii.Tests;

/// <summary>False claims about roots, which Krawczyk's test and the refinement after it must refuse.</summary>
public sealed class KrawczykRefusalTests
{
    private const int BallBits = 200;

    [Theory]
    [InlineData("x^2 + 1\ny - x", 0.5)] // The roots are far away.
    [InlineData("x*y - 1\ny", 1e8)] // There is no root.
    [InlineData("(x - 1)^2\ny - x", 1)] // The root is double.
    [InlineData("(x - 1)^2\ny - x", 1 + 1e-9)]
    [InlineData("(x - 1)^2 + 1/10^200\ny - x", 1 + 1e-12)] // The residual is tiny, but two roots are equally near.
    [InlineData("x^2 - y^2\nx - y", 1)] // The root lies on a line of roots.
    [InlineData("x^5 - 2\ny - x", 1e300)] // The values overflow.
    [InlineData("x^2 - 2\ny - x", double.NaN)]
    public void No_arithmetic_certifies_a_point_that_is_near_no_single_regular_root(string system, double coordinate)
    {
        PolynomialEquations equations = Equations(SystemReader.Parse(system).Polynomials);
        var point = new Approximation([coordinate, coordinate]);
        Assert.Null(Prove<DiscLanes>(equations, point, Precisions.DoubleBits));
        Assert.Null(Prove<DoubleDoubleLanes>(equations, point, Precisions.DoubleDoubleBits));
        Assert.Null(Prove<BallLane>(equations, point, BallBits));
        Assert.Null(Prove<IntervalLane>(equations, point, Precisions.DoubleBits));
    }

    [Property(MaxTest = 200)]
    public void Discs_that_pass_hold_exactly_one_of_two_close_roots(int seed) => CheckClosePair<DiscLanes>(new(seed), Precisions.DoubleBits);

    [Property(MaxTest = 200)]
    public void Double_double_discs_that_pass_hold_exactly_one_of_two_close_roots(int seed) => CheckClosePair<DoubleDoubleLanes>(new(seed), Precisions.DoubleDoubleBits);

    [Property(MaxTest = 100)]
    public void Balls_that_pass_hold_exactly_one_of_two_close_roots(int seed) => CheckClosePair<BallLane>(new(seed), BallBits);

    [Property(MaxTest = 200)]
    public void Intervals_that_pass_hold_exactly_one_of_two_close_roots(int seed) => CheckClosePair<IntervalLane>(new(seed), Precisions.DoubleBits);

    [Property(MaxTest = 200)]
    public void Every_step_of_a_contraction_in_intervals_holds_the_root(int seed)
    {
        var random = new Random(seed);
        var root = new Rational(random.Next(1, 999), 1009);
        int gapBits = random.Next(12);
        PolynomialEquations equations = WithRoots(root, root + Rational.Dyadic(1, -gapBits));

        // A rough centre gives wide intervals, on which the map contracts little.
        Approximation rough = Near(root + Rational.Dyadic(random.Sign(), -gapBits - random.Next(8, 40)), Precisions.DoubleBits);
        var test = new KrawczykOperator<IntervalLane>(equations, Precisions.DoubleBits);
        CertifiedRoot? certified = Prove(test, rough, Precisions.DoubleBits);
        Assert.NotNull(certified);
        RootEnclosure[] steps = [.. new Polisher(equations, random.Next(60, 900), CancellationToken.None).Narrow(certified, test.Contraction(0))];
        Assert.NotEmpty(steps);
        Assert.All(steps, step => Assert.All(step.Center, (x, i) => Assert.True(x.Re.Widen(step.Errors[i]).Contains(root))));
    }

    [Property(MaxTest = 40)]
    public void Polished_discs_hold_the_root(int seed)
    {
        var random = new Random(seed);
        var root = new Rational(random.Next(1, 999), 1009);
        int accuracy = random.Next(110, 900);
        PolynomialEquations equations = WithRoots(root, root + Rational.Dyadic(1, -random.Next(20)));
        CertifiedRoot? polished = Polish(equations, equations, root, accuracy, honest => honest);
        Assert.NotNull(polished);
        Assert.True(polished.HasAccuracy(accuracy));
        Assert.True(Holds(polished, root));
    }

    [Fact]
    public void The_polisher_refuses_discs_that_miss_the_root()
    {
        var root = new Rational(1, 3);
        PolynomialEquations equations = WithRoots(root, 2);
        Magnitude[] tooSmall = [Magnitude.PowerOfTwo(-200), Magnitude.PowerOfTwo(-200)];
        Assert.Null(Polish(equations, equations, root, 300, honest => new(honest.Center, tooSmall, honest.Bits, isReal: false)));
    }

    [Fact]
    public void The_polisher_refuses_a_root_that_it_reaches_outside_the_discs()
    {
        var root = new Rational(1, 3);
        Assert.Null(Polish(WithRoots(root, 2), WithRoots(root + Rational.Dyadic(1, -70), 2), root, 300, honest => honest));
    }

    [Fact]
    public void The_polisher_stops_where_its_steps_do_not_contract()
    {
        var root = new Rational(1, 3);
        Assert.Null(Polish(WithRoots(root, 2), WithRoots(root, -2), root, 300, honest => honest));
    }

    [Property(MaxTest = 200)]
    public void Discs_that_touch_are_not_called_distinct(int seed)
    {
        var random = new Random(seed);
        double first = random.DoubleAt(random.Next(-60, 60));
        double second = first + (first * random.DoubleAt(-random.Next(2, 52)));
        Magnitude half = new(second - first, -1);
        CertifiedRoot About(double center) => new(new([new Complex(center, first)]), [half], Precisions.DoubleBits, isReal: false);
        Assert.Single(CertifiedRoot.Distinct([About(first), About(second)]));
    }

    /// <summary>Tests a point at any distance from one of two roots at any distance, down to less than the precision resolves.</summary>
    private static void CheckClosePair<T>(Random random, int bits)
        where T : struct, IEnclosure<T>
    {
        var root = new Rational(random.Next(1, 999), 1009);
        int gapBits = random.Next(2 * bits / 3);
        int errorBits = random.Next(2) == 0 ? gapBits + random.Next(8) : random.Next(2 * bits);
        Rational other = root + Rational.Dyadic(1, -gapBits);
        Approximation point = Near(root + Rational.Dyadic(random.Sign(), -errorBits), bits);
        if (Prove<T>(WithRoots(root, other), point, bits) is { } certificate)
        {
            Assert.NotEqual(Holds(certificate, root), Holds(certificate, other));
        }
        else
        {
            Assert.False(gapBits < bits / 4 && errorBits > gapBits + 16, "an easy root was not certified");
        }
    }

    /// <summary>Two equations whose roots are (first, first) and (second, second).</summary>
    private static PolynomialEquations WithRoots(Rational first, Rational second)
    {
        PolynomialRing ring = Randoms.Ring(2);
        (Polynomial x, Polynomial y) = (ring.Variable(0), ring.Variable(1));
        return Equations([(x - first) * (y - second), x - y]);
    }

    private static PolynomialEquations Equations(ImmutableArray<Polynomial> polynomials) =>
        new(new SparseLayout([.. polynomials.Select(p => p.Support())]), [.. polynomials.SelectMany(p => p.Coefficients)]);

    private static Approximation Near(Rational coordinate, int bits)
    {
        ComplexBall point = ComplexBall.From(coordinate, bits + 8).Center;
        return new([point.ToComplex(), point.ToComplex()], [point, point]);
    }

    private static bool Holds(CertifiedRoot certificate, Rational coordinate) =>
        certificate.Box().All(box => ((ExactComplex)coordinate).IsIn(box));

    private static CertifiedRoot? Prove<T>(PolynomialEquations equations, Approximation point, int bits)
        where T : struct, IEnclosure<T> => Prove(new KrawczykOperator<T>(equations, bits), point, bits);

    private static CertifiedRoot? Prove<T>(KrawczykOperator<T> test, Approximation point, int bits)
        where T : struct, IEnclosure<T>
    {
        test.Load(0, point);
        return (test.Prove() & 1) == 0 ? null : new(test.Center(0), test.Radii(0), bits, isReal: false);
    }

    /// <summary>Certifies a root of some equations, and hands the polisher a claim made from that, perhaps about others.</summary>
    private static CertifiedRoot? Polish(
        PolynomialEquations tested, PolynomialEquations polished, Rational root, int accuracy, Func<CertifiedRoot, CertifiedRoot> claim)
    {
        var test = new KrawczykOperator<DoubleDoubleLanes>(tested, Precisions.DoubleDoubleBits);
        CertifiedRoot? honest = Prove(test, Near(root, Precisions.DoubleDoubleBits), Precisions.DoubleDoubleBits);
        Assert.NotNull(honest);
        return new Polisher(polished, accuracy, CancellationToken.None).Polish(claim(honest), test.Contraction(0));
    }
}
