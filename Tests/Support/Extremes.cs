namespace Radii.Tests;

/// <summary>Random numbers at which rounding goes wrong: near underflow and overflow, and nearly equal.</summary>
internal static class Extremes
{
    /// <summary>A double whose binary exponent is small, or is where it or its square underflows or overflows.</summary>
    public static double ExtremeDouble(this Random random)
    {
        int exponent = random.Next(10) switch
        {
            0 => random.Next(-1080, -1000),
            1 => random.Next(-560, -480),
            2 => random.Next(490, 520),
            3 => random.Next(1015, 1024),
            4 => random.Next(-1074, 1024),
            5 => random.Next(-110, 110),
            _ => random.Next(-2, 3),
        };
        return random.Next(16) == 0 ? 0 : random.DoubleAt(exponent);
    }

    /// <summary>A double of either sign with the given binary exponent, often next to a power of two.</summary>
    public static double DoubleAt(this Random random, int exponent)
    {
        double mantissa = random.Next(8) switch
        {
            0 => 1,
            1 => Math.BitIncrement(1),
            2 => Math.BitDecrement(2),
            _ => Math.ScaleB(random.NextInt64(1L << 52, 1L << 53), -52),
        };
        return Math.ScaleB(random.Sign() * mantissa, exponent);
    }

    /// <summary>A second operand. One in three is within two last places of ± the first, so that they cancel.</summary>
    public static double PartnerOf(this Random random, double first)
    {
        if (random.Next(3) > 0)
        {
            return random.ExtremeDouble();
        }

        double near = Math.Abs(first);
        for (int steps = random.Next(3); steps > 0; steps--)
        {
            near = Math.BitDecrement(near);
        }

        return random.Sign() * near;
    }

    /// <summary>An integer of either sign and up to so many bits, often next to a power of two.</summary>
    public static BigInteger ExtremeInteger(this Random random, int mostBits)
    {
        int bits = random.Next(1, mostBits + 1);
        byte[] bytes = new byte[(bits + 7) / 8];
        random.NextBytes(bytes);
        BigInteger power = BigInteger.One << bits;
        BigInteger size = random.Next(4) == 0 ? power + random.Next(-1, 2) : new BigInteger(bytes, isUnsigned: true) % power;
        return random.Sign() * size;
    }

    /// <summary>A fraction that is seldom a double, and may lie beyond their range.</summary>
    public static Rational ExtremeFraction(this Random random)
    {
        BigInteger denominator = random.Next(3) == 0 ? 1 : BigInteger.Abs(random.ExtremeInteger(120)) + 1;
        int exponent = random.Next(3) == 0 ? random.Next(-1200, 1100) : 0;
        return new Rational(random.ExtremeInteger(120), denominator) * Rational.Dyadic(1, exponent);
    }

    public static int Sign(this Random random) => (2 * random.Next(2)) - 1;

    public static Rational Exactly(this double value) => Rational.FromDouble(value);
}
