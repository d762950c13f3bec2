namespace Radii.Algebra;

/// <summary>Finds square factors of positive integers with bounded effort; a square of a large prime can stay hidden.</summary>
internal static class SquareFactors
{
    private const uint TrialBound = 1 << 11;

    // Pollard's rho finds most prime factors below the square of its step count. Longer numbers get fewer steps.
    private const int RhoSteps = 1 << 13;
    private const int RhoBits = 128;

    private static readonly uint[] SmallPrimes = [.. Modular.PrimesBelow(TrialBound).Reverse()];

    /// <summary>Writes a number as Root² · Free by trial division. Free is 1 or no square; Certain says that it is square-free.</summary>
    public static (BigInteger Root, BigInteger Free, bool Certain) Split(BigInteger value)
    {
        (BigInteger root, BigInteger smooth, BigInteger rough) = TrialDivide(value);

        // Below the cube of the bound, what remains is a square or a product of at most two distinct primes.
        return ExactRoot(rough) is { } last ? (root * last, smooth, true) : (root, smooth * rough, rough < (ulong)TrialBound * TrialBound * TrialBound);
    }

    /// <summary>As <see cref="Split(BigInteger)"/>, but spends some milliseconds on larger primes too.</summary>
    public static (BigInteger Root, BigInteger Free) SplitThoroughly(BigInteger value)
    {
        (BigInteger root, BigInteger rest, bool certain) = Split(value);
        if (certain)
        {
            return (root, rest);
        }

        List<BigInteger> divisors = [rest];
        for (BigInteger rough = TrialDivide(rest).Rough; ExactRoot(rough) is null && Rho(rough) is { } divisor; rough /= divisor)
        {
            divisors.AddRange(divisor, rough / divisor);
        }

        (BigInteger more, rest) = Split(rest, CoprimeBase(divisors));
        return (root * more, rest);
    }

    /// <summary>Writes a product of powers of pairwise coprime numbers as Root² · Free, where Free has each of them at most once.</summary>
    public static (BigInteger Root, BigInteger Free) Split(BigInteger value, List<BigInteger> coprimeBase)
    {
        BigInteger root = BigInteger.One;
        foreach (BigInteger factor in coprimeBase)
        {
            root *= RemoveSquares(ref value, factor);
        }

        return (root, value);
    }

    /// <summary>Pairwise coprime non-squares of which each value is a product of powers.</summary>
    public static List<BigInteger> CoprimeBase(IEnumerable<BigInteger> values)
    {
        List<BigInteger> found = [];
        var pending = new Stack<BigInteger>(values.Distinct());
        while (pending.TryPop(out BigInteger value))
        {
            RadicalEffort.Spend(found.Count / 4);
            for (int i = found.Count - 1; i >= 0 && !value.IsOne; i--)
            {
                BigInteger common = BigMath.Gcd(value, found[i]);
                if (!common.IsOne)
                {
                    pending.Push(found[i] / common);
                    pending.Push(common);
                    pending.Push(value / common);
                    found.RemoveAt(i);
                    value = BigInteger.One;
                }
            }

            while (!value.IsOne && ExactRoot(value) is { } root)
            {
                value = root;
            }

            if (!value.IsOne)
            {
                found.Add(value);
            }
        }

        return found;
    }

    private static BigInteger? ExactRoot(BigInteger value)
    {
        BigInteger root = IntegerRoots.Sqrt(value);
        return root * root == value ? root : null;
    }

    private static (BigInteger Root, BigInteger Smooth, BigInteger Rough) TrialDivide(BigInteger value)
    {
        BigInteger root = BigInteger.One, smooth = BigInteger.One;
        foreach (uint prime in SmallPrimes)
        {
            if (value < prime * prime)
            {
                break;
            }

            RadicalEffort.Spend(0);
            if ((value % prime).IsZero)
            {
                root *= RemoveSquares(ref value, prime);
                if ((value % prime).IsZero)
                {
                    (value, smooth) = (value / prime, smooth * prime);
                }
            }
        }

        return (root, smooth, value);
    }

    /// <summary>Divides by the highest even power of a factor, and returns the root of that power. Squaring keeps the divisions few.</summary>
    private static BigInteger RemoveSquares(ref BigInteger value, BigInteger factor)
    {
        BigInteger root = BigInteger.One;
        for (BigInteger power = factor; ;)
        {
            RadicalEffort.Spend(1);
            BigInteger square = BigMath.Multiply(power, power);
            (BigInteger quotient, BigInteger remainder) = BigMath.DivRem(value, square);
            if (remainder.IsZero)
            {
                (value, root, power) = (quotient, BigMath.Multiply(root, power), square);
            }
            else if (power == factor)
            {
                return root;
            }
            else
            {
                power = factor;
            }
        }
    }

    /// <summary>A proper divisor by Pollard's rho with Brent's cycle search, or null.</summary>
    private static BigInteger? Rho(BigInteger value)
    {
        const int Batch = 64;
        RadicalEffort.Spend(0);
        long length = Math.Max(value.GetBitLength(), RhoBits), steps = (long)RhoSteps * RhoBits * RhoBits / (length * length);
        if (steps < Batch || BigInteger.ModPow(3, value - 1, value).IsOne)
        {
            return null;
        }

        // Two primes can fall into one batch. The second pass takes a gcd at every step, to tell them apart.
        foreach (int batch in (ReadOnlySpan<int>)[Batch, 1])
        {
            BigInteger point = 2, anchor = 2, product = BigInteger.One, common = BigInteger.One;
            for (int step = 1; step <= steps && common.IsOne; step++)
            {
                point = ((point * point) + 1) % value;
                product = product * (point - anchor) % value;
                anchor = int.IsPow2(step) ? point : anchor;
                common = step % batch == 0 ? BigInteger.GreatestCommonDivisor(product, value) : common;
            }

            if (common != value)
            {
                return common.IsOne ? null : common;
            }
        }

        return null;
    }
}
