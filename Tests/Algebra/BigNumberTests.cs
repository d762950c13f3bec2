using System.Globalization;

namespace Radii.Tests;

public class BigNumberTests
{
    [Property]
    public void Accelerated_arithmetic_equals_BigInteger(int seed)
    {
        var random = new Random(seed);
        BigInteger shared = Integer(random, 1500) << random.Next(70), a = Integer(random, 6000) * shared, b = Integer(random, 2000) * shared;
        Assert.Equal(a * b, BigMath.Multiply(a, b));
        Assert.Equal(BigInteger.DivRem(a + 7, b), BigMath.DivRem(a + 7, b));
        Assert.Equal(BigInteger.GreatestCommonDivisor(a, b), BigMath.Gcd(a, b));
        Assert.Equal(a.ToString(CultureInfo.InvariantCulture), BigMath.ToDecimal(a));
    }

    [Property]
    public void Fractions_return_from_their_residues(int seed)
    {
        var random = new Random(seed);
        var fraction = new Rational(Integer(random, 5000), Integer(random, random.Next(2) == 0 ? 9 : 5000));
        int bits = BigMath.Bits(fraction.Numerator) + BigMath.Bits(fraction.Denominator);
        bool Recovers(int primeCount)
        {
            var source = new PrimeSource(seed);
            uint[] primes = [.. Enumerable.Range(0, primeCount).Select(_ => source.Next())];
            var remainders = new ChineseRemainder(primes);
            BigInteger residue = remainders.Combine([.. primes.Select(p => Modular.TryReduce(fraction, p, out uint r) ? r : 0)]);
            bool found = RationalReconstruction.TryReconstruct(residue, remainders.Modulus, out Rational value);
            Assert.True(!found || value == fraction);
            return found;
        }

        Assert.True(Recovers(((bits + RationalReconstruction.Margin) / 29) + 1));
        Assert.False(Recovers((bits / 31) + 1));
    }

    [Fact]
    public void Primality_agrees_with_trial_division() =>
        Assert.All(Enumerable.Range(0, 5000), n => Assert.Equal(n > 1 && Enumerable.Range(2, Math.Max(0, n - 2)).All(d => n % d != 0), Modular.IsPrime((uint)n)));

    private static BigInteger Integer(Random random, int mostBits)
    {
        byte[] bytes = new byte[random.Next(1, (mostBits / 8) + 1)];
        random.NextBytes(bytes);
        return new BigInteger(bytes) | 1;
    }
}
