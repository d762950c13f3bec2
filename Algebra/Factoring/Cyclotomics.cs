namespace Radii.Algebra;

/// <summary>Finds cyclotomic factors directly. They are known to be irreducible, and split into many factors modulo every prime.</summary>
internal static class Cyclotomics
{
    /// <summary>Divides a square-free polynomial by its cyclotomic factors, and returns them.</summary>
    public static List<IntegerPolynomial> Remove(ref IntegerPolynomial f, CancellationToken cancellationToken)
    {
        // Such a factor divides the reversed polynomial too, which bounds its degree and usually rules it out.
        const uint FirstPrime = int.MaxValue;
        ModularPolynomial image = f.Reduce(FirstPrime);
        int budget = ModularPolynomial.Gcd(image, new(ModularKernels.Reversed(image.Coefficients), FirstPrime), cancellationToken).Degree;
        IntegerPolynomial original = f;
        int[] powers = [.. Enumerable.Range(0, f.Degree + 1).Where(i => !original[i].IsZero)];
        List<IntegerPolynomial> found = [];

        // Below 2·10^8, an order is less than six times its totient.
        for (int order = 1, last = 6 * budget; order <= last && budget > 0; order++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            List<int> primes = PrimeDivisors(order);
            int degree = primes.Aggregate(order, (totient, prime) => totient / prime * (prime - 1));
            if (degree <= budget && MayVanish(original, powers, order, primes)
                && Cyclotomic(order, degree, primes) is var factor && f.TryDivide(factor, cancellationToken) is { } rest)
            {
                found.Add(factor);
                (f, budget) = (rest, budget - degree);
            }
        }

        return found;
    }

    private static List<int> PrimeDivisors(int value)
    {
        List<int> primes = [];
        for (int divisor = 2; value > 1; divisor = divisor * divisor > value ? value : divisor + 1)
        {
            if (value % divisor == 0)
            {
                primes.Add(divisor);
                while (value % divisor == 0)
                {
                    value /= divisor;
                }
            }
        }

        return primes;
    }

    /// <summary>Whether f vanishes at an element of the given order in some prime field.</summary>
    private static bool MayVanish(IntegerPolynomial f, int[] powers, int order, List<int> primes)
    {
        uint field = ((1u << 30) / (uint)order * (uint)order) + 1, root = 1;
        while (!Modular.IsPrime(field))
        {
            field += (uint)order;
        }

        for (uint seed = 2; primes.Exists(prime => Modular.Power(root, (uint)(order / prime), field) == 1); seed++)
        {
            root = Modular.Power(seed, (field - 1) / (uint)order, field);
        }

        uint value = 0;
        for (int i = powers.Length - 1; i >= 0; i--)
        {
            int gap = powers[i] - (i > 0 ? powers[i - 1] : 0);
            value = Modular.Multiply(value + Modular.Reduce(f[powers[i]], field), gap == 1 ? root : Modular.Power(root, (uint)gap, field), field);
        }

        return value == 0;
    }

    /// <summary>The power series Π (1 − x^(order / d))^μ(d) over the square-free divisors d.</summary>
    private static IntegerPolynomial Cyclotomic(int order, int degree, List<int> primes)
    {
        var series = new BigInteger[degree + 1];
        series[0] = 1;
        for (uint subset = 0; subset < 1u << primes.Count; subset++)
        {
            int step = primes.Where((_, i) => (subset >> i & 1) == 1).Aggregate(order, (quotient, prime) => quotient / prime);
            bool divide = BitOperations.PopCount(subset) % 2 == 1;
            for (int k = step; k <= degree; k++)
            {
                int i = divide ? k : degree + step - k;
                series[i] += divide ? series[i - step] : -series[i - step];
            }
        }

        return new IntegerPolynomial(series).Primitive();
    }
}
