namespace Radii.Tests;

public class SparseGcdTests
{
    private static readonly int[] Characteristics = [0, 0, 0, 2, 7, 32003, int.MaxValue];

    [Property]
    public void The_gcd_is_the_one_that_subresultants_give(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(random.Next(2, 5), Characteristics[random.Next(Characteristics.Length)]);
        Polynomial Next() => random.Polynomial(ring, random.Next(1, 5), 2) + 1 is { IsZero: false } p ? p : ring.One;
        Polynomial common = Next() * Next(), a = common * Next(), b = common * Next();
        Assert.Equal(NaiveGcd(a, b), a.Gcd(b));
    }

    [Property(MaxTest = 20)]
    public void Long_coefficients_are_recovered_on_known_monomials(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(random.Next(2, 7));
        Polynomial common = Long(random, ring, 12) * Long(random, ring, 3), cofactor = Long(random, ring, 8);
        Assert.Equal(common.Primitive(), (common * cofactor).Gcd(common * (cofactor + 1)));
    }

    [Property(MaxTest = 20)]
    public void Factors_with_long_coefficients_and_contents_are_found(int seed)
    {
        // Each is linear in a variable of its own with coefficient 1, and so irreducible.
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(5), inner = Randoms.Ring(2);
        Polynomial[] factors = [.. Enumerable.Range(2, 3).Select(i => (Long(random, inner, 6).In(ring) + ring.Variable(i)).Primitive())];
        Polynomial[] mixed = [.. Enumerable.Range(0, 5).Select(i => i == 0 ? ring.Variable(0) : (6 * ring.Variable(i)) + ring.Variable(i - 1))];
        factors = Array.ConvertAll(factors, factor => factor.Substitute(mixed).Primitive());
        Assert.Equal(factors.ToHashSet(), factors.Aggregate((a, b) => a * b).Factor().Factors.Select(factor => factor.Factor).ToHashSet());
    }

    [Fact]
    public void A_gcd_with_no_coefficient_of_one_term_follows_from_its_monomials()
    {
        const uint Prime = 1_000_003;
        var ring = new PolynomialRing(["x", "y", "z"]);
        Polynomial gcd = Polynomial.Parse("(2*y + 3*z + 5)*x^2 + (7*y*z - 11 + y^2)*x + 13*y^2 - 17*z + 19*z^2", ring);
        TermImages first = new(gcd * Polynomial.Parse("x*y + z + 1", ring), Prime), second = new(gcd * Polynomial.Parse("x*y - 2", ring), Prime);
        Assert.Equal(gcd.In(ring.WithCharacteristic((int)Prime)).Monic(), new KnownSupportGcd(gcd, 0, Prime, default).Of(first, second, new(1)));
        Assert.Null(new KnownSupportGcd(gcd + (17 * ring.Variable(2)), 0, Prime, default).Of(first, second, new(1)));
    }

    [Fact]
    public void A_prime_that_divides_a_leading_coefficient_or_a_resultant_does_not_mislead()
    {
        var ring = new PolynomialRing(["x", "y"]);
        (Polynomial x, Polynomial y, long prime) = (ring.Variable(0), ring.Variable(1), MultivariateGcd.FirstPrime);
        Polynomial vanishing = (prime * x * y) + 1;
        Assert.Equal(vanishing, (vanishing * (x + y + 1)).Gcd(vanishing * (x - y + 2)));
        Assert.Equal(x + y, ((x + y) * (x - y + 1)).Gcd((x + y) * (x - y + 1 + prime)));
        Assert.Contains(new(vanishing, 2), (vanishing * vanishing * (x + y + 1)).Factor().Factors);
    }

    [Property]
    public void Term_values_follow_a_point_through_zero(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(3, 5);
        Polynomial f = random.Polynomial(ring, 6, 40) + ring.Term(1, 50, 0, 0);
        var values = new TermValues(f, f.Residues(5), 5);
        for (int move = 0; move < 6; move++)
        {
            uint[] point = [(uint)random.Next(5), (uint)random.Next(5), (uint)random.Next(5)];
            Assert.Equal(f.Evaluate(point[0], point[1], point[2]), values.At(point, default).ToArray().Sum(value => value) % 5);
        }
    }

    private static Polynomial Long(Random random, PolynomialRing ring, int terms) => ring.Sum(Enumerable.Range(0, 3)
        .Select(k => random.Polynomial(ring, (terms + 2) / 3, 4, 1000) * BigInteger.Pow(random.Next(2, int.MaxValue), k + 1))) + 1;

    /// <summary>The gcd of the contents in a variable, times the primitive part of the last subresultant.</summary>
    private static Polynomial NaiveGcd(Polynomial a, Polynomial b)
    {
        if (a.IsConstant || b.IsConstant)
        {
            return a.Ring.One;
        }

        int x = a.Occurring()[0];
        Polynomial Content(Polynomial p) => p.CoefficientsIn(x).Values.Aggregate(NaiveGcd);
        Polynomial last = b.DegreeIn(x) == 0 ? b : Subresultants.Run(a, b, x, default).Last;
        return (NaiveGcd(Content(a), Content(b)) * (last / Content(last))).Primitive();
    }
}
