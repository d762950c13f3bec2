namespace Radii.Geometry;

/// <summary>Two fractions between which a number lies.</summary>
internal readonly record struct RationalBounds(Rational Lower, Rational Upper)
{
    /// <summary>Bounds on a square root that agree to more than the given digits, and wholly if it is a fraction.</summary>
    public static RationalBounds Sqrt(Rational square, int digits)
    {
        // √(a/b) = √(a·b·4^s) / (b·2^s), where s gives the integer root four bits for each digit, and 16 more.
        BigInteger product = square.Numerator * square.Denominator;
        int shift = (int)Math.Max(0, (4 * digits) + 16 - (product.GetBitLength() / 2));
        BigInteger scaled = product << (2 * shift);
        BigInteger floor = IntegerRoots.Sqrt(scaled);
        BigInteger ceiling = floor * floor == scaled ? floor : floor + 1;
        BigInteger denominator = square.Denominator << shift;
        return new(new(floor, denominator), new(ceiling, denominator));
    }
}
