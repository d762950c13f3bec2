namespace Radii.Geometry;

/// <summary>The integer case of <see cref="ExactVectors"/>.</summary>
internal static class IntegerMatrix
{
    public static BigInteger Dot(BigInteger[] left, BigInteger[] right) => ExactVectors.Dot(left, right);

    public static BigInteger[][] Gram(BigInteger[][] rows) => ExactVectors.Gram(rows);

    public static BigInteger[] Subtract(BigInteger[] left, BigInteger[] right) => ExactVectors.Subtract(left, right);
}
