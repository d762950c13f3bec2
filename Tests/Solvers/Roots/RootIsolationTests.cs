namespace Radii.Tests;

public sealed class RootIsolationTests
{
    [Property]
    public void Horner_schemes_hold_the_exact_values(int seed)
    {
        var random = new Random(seed);
        IntegerPolynomial f = IntegerPolynomial.Create(random.Next(1, 60), _ => (BigInteger)random.Next(-99, 99) << random.Next(300));
        Rational scale = Rational.Dyadic(1, random.Next(-90, 90)), x = random.Fraction() * scale, y = random.Next(2) * random.Fraction() * scale;
        Rational re = 0, im = 0;
        for (int k = f.Degree; k >= 0; k--)
        {
            (re, im) = ((re * x) - (im * y) + f[k], (re * y) + (im * x));
        }

        int bits = random.Next(64, 900);
        ComplexBall value = new HornerScheme(f).At(new(Ball.From(x, bits), Ball.From(y, bits)), random.Next(64, 900), default);
        Assert.True(value.Re.Contains(re) && value.Im.Contains(im));
    }

    [Property(MaxTest = 30)]
    public void Planted_roots_are_found_at_any_scale_and_spacing(int seed)
    {
        var random = new Random(seed);
        HashSet<(Rational Re, Rational Im)> planted = [];
        for (int group = random.Next(1, 6); group > 0; group--)
        {
            Rational center = random.Fraction() * Rational.Dyadic(1, random.Next(2) * random.Next(-1500, 1500)), step = Rational.Dyadic(1, -random.Next(2) * random.Next(250));
            for (int member = random.Next(1, 4); member > 0; member--)
            {
                planted.Add((center + (step * random.Next(4)), step * random.Next(3)));
            }
        }

        IntegerPolynomial f = planted.Aggregate(IntegerPolynomial.One, (product, z) => product * (z.Im.IsZero ? Of(-z.Re, 1) : Of((z.Re * z.Re) + (z.Im * z.Im), -2 * z.Re, 1)));
        IsolatedRoot[] roots = RootIsolation.Isolate(f, ComputeOptions.Default);
        Assert.Equal(f.Degree, roots.Length);
        foreach ((Rational re, Rational im) in planted)
        {
            IsolatedRoot root = Assert.Single(roots, root => root.Enclose(2000) is var box && box.Re.Contains(re) && box.Im.Contains(im));
            Assert.Equal(im.IsZero, root.IsReal);
        }
    }

    [Fact]
    public void Wilkinsons_polynomial_has_its_integer_roots()
    {
        IntegerPolynomial f = Enumerable.Range(0, 150).Aggregate(IntegerPolynomial.One, (product, k) => product * Of(-k, 1));
        IEnumerable<Ball> roots = RootIsolation.Isolate(f, ComputeOptions.Default).Select(root => root.Enclose(60).Re).OrderBy(x => x.ToDouble());
        Assert.Equal(150, roots.Where((x, k) => x.Contains(k)).Count());
    }

    [Fact]
    public void Mignottes_close_pair_is_separated()
    {
        // x^60 − 2·(2^20·x − 1)^2 has two roots about 2^-620 apart.
        IntegerPolynomial f = IntegerPolynomial.Create(61, k => k == 60 ? 1 : 0) - (Of(-1, 1 << 20) * Of(-1, 1 << 20) * 2);
        Ball[] real = [.. RootIsolation.Isolate(f, ComputeOptions.Default).Where(root => root.IsReal).Select(root => root.Enclose(700).Re).OrderBy(x => x.Midpoint)];
        Assert.Equal(4, real.Length);
        Assert.Equal(-619.5, (real[2] - real[1]).AbsLower.Log2, 3);
    }

    [Fact]
    public void Roots_of_degree_1000_refine_to_1000_digits()
    {
        IsolatedRoot[] roots = RootIsolation.Isolate(IntegerPolynomial.Create(1001, k => k == 0 ? -BigInteger.Pow(3, 5500) : k == 1000 ? 1 : 0), ComputeOptions.Default);
        Assert.Equal((1000, 2), (roots.Length, roots.Count(root => root.IsReal)));
        Ball square = roots.First(root => root.IsReal).Enclose(3400).Re.Square();
        Assert.True(square.Contains(177147) && square.Accuracy > 3390);
    }

    private static IntegerPolynomial Of(params Rational[] coefficients)
    {
        BigInteger common = Rational.CommonDenominator(coefficients);
        return new(Array.ConvertAll(coefficients, c => (c * common).Numerator));
    }
}
