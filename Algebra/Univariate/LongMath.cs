namespace Radii.Algebra;

/// <summary>The costly operations of <see cref="BigInteger"/>.</summary>
internal static class LongMath
{
    public static BigInteger Multiply(BigInteger left, BigInteger right) => left * right;

    public static (BigInteger Quotient, BigInteger Remainder) DivRem(BigInteger left, BigInteger right) => BigInteger.DivRem(left, right);

    public static BigInteger Divide(BigInteger left, BigInteger right) => left / right;

    public static BigInteger Gcd(BigInteger left, BigInteger right) => BigInteger.GreatestCommonDivisor(left, right);

    public static int Bits(BigInteger value) => checked((int)BigInteger.Abs(value).GetBitLength());
}
