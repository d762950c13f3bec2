namespace Radii.Algebra;

/// <summary>Square roots of non-negative integers.</summary>
internal static class IntegerRoots
{
    /// <summary>The root, rounded down: one step of Newton's method from the root of the upper half.</summary>
    public static BigInteger Sqrt(BigInteger value)
    {
        int bits = BigMath.Bits(value);
        if (bits <= 52)
        {
            return (long)Math.Sqrt((long)value);
        }

        // The guess has a relative error below 2^−(bits / 4), so the step lands at most one above the floor, and never below it.
        int shift = (bits / 4) - 2;
        BigInteger guess = Sqrt(value >> (2 * shift)) << shift, root = (guess + BigMath.Divide(value, guess)) >> 1;
        return BigMath.Multiply(root, root) > value ? root - 1 : root;
    }
}
