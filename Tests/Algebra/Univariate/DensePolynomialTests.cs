namespace Radii.Tests;

public class DensePolynomialTests
{
    private static readonly uint[] Primes = [2, 3, 32003, int.MaxValue];

    [Theory]
    [InlineData(5, 40)]
    [InlineData(100, 37)]
    [InlineData(900, 800)]
    [InlineData(2500, 790)]
    public void Modular_products_match_integer_ones_and_division_undoes_them(int m, int n)
    {
        var random = new Random(m);
        foreach (uint prime in Primes)
        {
            ModularPolynomial a = Monic(random, m, prime), b = Monic(random, n, prime) * (prime - 1), rest = Monic(random, n - 1, prime);
            Same((a.ToIntegers() * b.ToIntegers()).Reduce(prime), a * b);
            (ModularPolynomial quotient, ModularPolynomial remainder) = ((a * b) + rest).DivRem(b);
            Same(a, quotient);
            Same(rest, remainder);
        }
    }

    [Fact]
    public void The_largest_residues_do_not_overflow_a_dot_product()
    {
        uint[] values = [.. Enumerable.Repeat((uint)int.MaxValue - 1, 100_003)];
        Assert.Equal(100_003u, ModularKernels.Dot(values, values, int.MaxValue));
    }

    [Property]
    public void An_inverse_exists_exactly_for_coprime_polynomials(int seed)
    {
        var random = new Random(seed);
        uint prime = Primes[random.Next(Primes.Length)];
        ModularPolynomial a = Monic(random, random.Next(40), prime), m = Monic(random, random.Next(1, 40), prime);
        ModularPolynomial? inverse = a.InverseModulo(m);
        Assert.Equal(ModularPolynomial.Gcd(a, m).Degree > 0, inverse is null);
        Assert.Equal(ModularPolynomial.Resultant(a, m) == 0, inverse is null);
        Same(new([1], prime), inverse is null ? new([1], prime) : a * inverse % m);
    }

    [Property]
    public void Square_free_parts_multiply_back_in_any_characteristic(int seed)
    {
        var random = new Random(seed);
        uint prime = Primes[random.Next(Primes.Length)];
        ModularPolynomial one = new([1], prime);
        ModularPolynomial f = Enumerable.Range(0, 3).SelectMany(_ => Enumerable.Repeat(Monic(random, random.Next(1, 4), prime), random.Next(1, 10))).Aggregate((a, b) => a * b);
        Same(f, f.SquareFree().SelectMany(part => Enumerable.Repeat(part.Factor, part.Multiplicity)).Aggregate(one, (a, b) => a * b));
        Assert.True(f.SquareFreePart().IsSquareFree());
    }

    [Property]
    public void Berlekamp_Massey_recovers_a_recurrence_from_its_impulse_response(int seed)
    {
        var random = new Random(seed);
        uint prime = Primes[random.Next(Primes.Length)];
        ModularPolynomial m = Monic(random, random.Next(1, 50), prime), x = new([0, 1], prime);
        uint[] sequence = [.. Enumerable.Range(0, 2 * m.Degree).Select(k => x.PowerModulo(k, m)[m.Degree - 1])];
        Same(m, ModularPolynomial.BerlekampMassey(sequence, prime));
    }

    [Property]
    public void Integer_products_quotients_and_gcds_are_exact(int seed)
    {
        var random = new Random(seed);
        IntegerPolynomial a = Integers(random), b = Integers(random), c = Integers(random);
        Rational point = random.Fraction();
        Assert.Equal(a.Evaluate(point) * b.Evaluate(point), (a * b).Evaluate(point));
        Assert.True(((a * b / b) - a).IsZero);
        Assert.Null(((a * b) + IntegerPolynomial.One).TryDivide(b));
        Assert.Null((a.Primitive() * b).TryDivide(b * 2));
        Assert.True((IntegerPolynomial.Gcd(a * c, b * c) - (IntegerPolynomial.Gcd(a, b) * c.Primitive())).IsZero);
        IntegerPolynomial f = a * b * b * c * c * c;
        Assert.True((f.SquareFree().SelectMany(part => Enumerable.Repeat(part.Factor, part.Multiplicity)).Aggregate((p, q) => p * q) - f.Primitive()).IsZero);
    }

    [Fact]
    public void A_gcd_survives_unlucky_primes()
    {
        BigInteger unlucky = new PrimeSource(0).Take(3).Aggregate(BigInteger.One, (product, prime) => product * prime);
        IntegerPolynomial common = new([unlucky + 1, 1]);
        Assert.True((IntegerPolynomial.Gcd(common * new IntegerPolynomial([0, 1]), common * new IntegerPolynomial([unlucky, 1])) - common).IsZero);
    }

    private static void Same(ModularPolynomial expected, ModularPolynomial actual) => Assert.Equal(expected.Coefficients, actual.Coefficients);

    private static ModularPolynomial Monic(Random random, int degree, uint prime) =>
        new([.. Enumerable.Range(0, degree).Select(_ => (uint)random.Next((int)prime)), 1], prime);

    private static IntegerPolynomial Integers(Random random)
    {
        int degree = random.Next(1, 20), bits = random.Next(80);
        return IntegerPolynomial.Create(degree + 1, i => (BigInteger)(i == degree ? (2 * random.Next(-3, 3)) + 1 : random.Next(-4, 5)) << random.Next(bits + 1));
    }
}
