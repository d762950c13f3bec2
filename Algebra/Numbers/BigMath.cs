using System.Globalization;

namespace Radii.Algebra;

/// <summary>The costly operations of <see cref="BigInteger"/>, with the same results, through GMP where that is faster.</summary>
internal static class BigMath
{
    // Below this length in bits, copying to limbs costs more than GMP saves.
    private const int LongEnough = 640;

    public static BigInteger Multiply(BigInteger left, BigInteger right) => IsLong(left) && IsLong(right)
        ? Signed(Gmp.Multiply(BigInteger.Abs(left), BigInteger.Abs(right)), left.Sign * right.Sign)
        : left * right;

    /// <summary>Divides, truncating towards zero.</summary>
    public static (BigInteger Quotient, BigInteger Remainder) DivRem(BigInteger left, BigInteger right)
    {
        if (!IsLong(right) || left.GetBitLength() < right.GetBitLength() + 128)
        {
            return BigInteger.DivRem(left, right);
        }

        (BigInteger quotient, BigInteger remainder) = Gmp.DivRem(BigInteger.Abs(left), BigInteger.Abs(right));
        return (Signed(quotient, left.Sign * right.Sign), Signed(remainder, left.Sign));
    }

    public static BigInteger Divide(BigInteger left, BigInteger right) => IsLong(right) ? DivRem(left, right).Quotient : left / right;

    public static BigInteger Gcd(BigInteger left, BigInteger right) => IsLong(left, LongEnough / 4) && IsLong(right, LongEnough / 4)
        ? Gmp.Gcd(BigInteger.Abs(left), BigInteger.Abs(right))
        : BigInteger.GreatestCommonDivisor(left, right);

    public static string ToDecimal(BigInteger value) => IsLong(value)
        ? (value.Sign < 0 ? "-" : "") + Gmp.Digits(BigInteger.Abs(value))
        : value.ToString(CultureInfo.InvariantCulture);

    /// <summary>The least b with |value| &lt; 2^b.</summary>
    public static int Bits(BigInteger value) => checked((int)BigInteger.Abs(value).GetBitLength());

    private static bool IsLong(BigInteger value, int bits = LongEnough) => value.GetBitLength() >= bits && Gmp.IsAvailable;

    private static BigInteger Signed(BigInteger magnitude, int sign) => sign < 0 ? -magnitude : magnitude;
}
