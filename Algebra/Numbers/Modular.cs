using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>Scalar arithmetic modulo a prime below 2^31.</summary>
internal static class Modular
{
    public static uint Multiply(uint left, uint right, uint prime) => (uint)((ulong)left * right % prime);

    /// <summary>Shoup's multiplication, by a residue whose <see cref="Ratio"/> is known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Multiply(uint value, uint factor, uint ratio, uint prime) =>
        Fold((value * factor) - ((uint)(((ulong)value * ratio) >> 32) * prime), prime);

    /// <summary>A residue over the prime, in units of 2^−32.</summary>
    public static uint Ratio(uint factor, uint prime) => (uint)(((ulong)factor << 32) / prime);

    /// <summary>The residue of a number below twice the prime, without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Fold(uint value, uint prime) => value - prime + (prime & (uint)((int)(value - prime) >> 31));

    public static uint Power(uint value, ulong exponent, uint prime)
    {
        uint result = 1 % prime;
        for (; exponent != 0; exponent >>= 1, value = Multiply(value, value, prime))
        {
            if ((exponent & 1) != 0)
            {
                result = Multiply(result, value, prime);
            }
        }

        return result;
    }

    /// <summary>The inverse of a residue, or 0 for 0.</summary>
    public static uint Inverse(uint value, uint prime)
    {
        int previous = 0, current = 1;
        for (uint a = prime, b = value; b != 0;)
        {
            uint quotient = a / b;
            (a, b) = (b, a - (quotient * b));
            (previous, current) = (current, previous - ((int)quotient * current));
        }

        return (uint)(previous < 0 ? previous + (int)prime : previous);
    }

    /// <summary>The representative of least absolute value.</summary>
    public static int Symmetric(uint residue, uint prime) => (int)(residue - (prime & (uint)((int)((prime / 2) - residue) >> 31)));

    public static uint Reduce(BigInteger value, uint prime)
    {
        int remainder = (int)(value % prime);
        return (uint)(remainder < 0 ? remainder + (int)prime : remainder);
    }

    /// <summary>The residue of a fraction; false if the prime divides its denominator.</summary>
    public static bool TryReduce(Rational value, uint prime, out uint residue)
    {
        uint inverse = value.IsInteger ? 1 : Inverse(Reduce(value.Denominator, prime), prime);
        residue = Multiply(Reduce(value.Numerator, prime), inverse, prime);
        return inverse != 0;
    }

    /// <summary>Miller–Rabin to the bases 2, 7 and 61, which decides every 32-bit number (Jaeschke).</summary>
    public static bool IsPrime(uint candidate)
    {
        if (candidate < 4 || candidate % 2 == 0)
        {
            return candidate is 2 or 3;
        }

        int twos = BitOperations.TrailingZeroCount(candidate - 1);
        foreach (uint witness in (ReadOnlySpan<uint>)[2, 7, 61])
        {
            uint x = Power(witness % candidate, (candidate - 1) >> twos, candidate);
            bool passed = x == 1 || witness == candidate;
            for (int i = 0; i < twos && !passed; i++, x = Multiply(x, x, candidate))
            {
                passed = x == candidate - 1;
            }

            if (!passed)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The primes below a bound, largest first.</summary>
    public static IEnumerable<uint> PrimesBelow(uint bound)
    {
        for (uint candidate = bound - 1; candidate >= 2; candidate--)
        {
            if (IsPrime(candidate))
            {
                yield return candidate;
            }
        }
    }
}
