namespace Radii.Algebra;

/// <summary>The precisions of the arithmetics, and the step of every loop that narrows enclosures until they decide something.</summary>
internal static class Precisions
{
    /// <summary>The precision of doubles.</summary>
    public const int DoubleBits = 53;

    /// <summary>The precision that arithmetic on pairs of doubles keeps.</summary>
    public const int DoubleDoubleBits = 100;

    /// <summary>Some twenty million digits. Enclosures that are still too wide there have stopped narrowing.</summary>
    public const int MostBits = 1 << 26;

    /// <summary>The precision of the next arithmetic: after doubles come double-doubles, and then ever longer balls.</summary>
    public static int Next(int bits) => bits < DoubleDoubleBits ? DoubleDoubleBits : 2 * bits;

    /// <summary>The precision to try after one that did not decide.</summary>
    /// <exception cref="LimitException">It would be above <see cref="MostBits"/>.</exception>
    public static int Doubled(int bits) => bits <= MostBits / 2
        ? 2 * bits
        : throw new LimitException($"enclosures of {bits} bits were still too wide to decide, and the limit is {MostBits} bits");
}
