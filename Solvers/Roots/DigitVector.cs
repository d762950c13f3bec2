using System.Runtime.CompilerServices;

namespace Radii.Solvers;

/// <summary>
/// Long integers as signed digits of 21 bits in doubles, lowest first. Products of digits sum exactly, so a truncated
/// multiplication is a convolution on vector units, and carries are made afterwards, all digits at once.
/// </summary>
internal static unsafe class DigitVector
{
    public const int Bits = 21;

    /// <summary>The most digits of a multiplier: twice as many products of balanced digits stay below 2^52.</summary>
    public const int MaxLength = 2000;

    private const double Base = 1 << Bits;

    // Adding and subtracting this rounds a double below 2^51 to an integer.
    private const double Rounder = 3L << 51;

    /// <summary>The multiple of digits in which the kernels work.</summary>
    public static int Block => 4 * Vector<double>.Count;

    /// <summary>The digits of an integer, each at most half the base in absolute value.</summary>
    public static double[] From(BigInteger value)
    {
        byte[] bytes = BigInteger.Abs(value).ToByteArray(isUnsigned: true);
        double[] digits = new double[((value.GetBitLength() + 2) / Bits) + 1];
        long window = 0;
        for (int i = 0, read = 0, held = 0; i < digits.Length; i++, held -= Bits)
        {
            for (; held < Bits; held += 8)
            {
                window += read < bytes.Length ? (long)bytes[read++] << held : 0;
            }

            long digit = (window << (64 - Bits)) >> (64 - Bits);
            window = (window - digit) >> Bits;
            digits[i] = value.Sign * digit;
        }

        return digits;
    }

    /// <summary>The integer of digits whose last one is zero.</summary>
    public static BigInteger ToInteger(ReadOnlySpan<double> digits)
    {
        Invariant.Holds(digits[^1] == 0);
        byte[] bytes = new byte[digits.Length * Bits / 8];
        long window = 0;
        int written = 0, held = 0;
        foreach (double digit in digits)
        {
            window += (long)digit << held;
            for (held += Bits; held >= 8; held -= 8, window >>= 8)
            {
                bytes[written++] = (byte)window;
            }
        }

        return new BigInteger(bytes);
    }

    /// <summary>
    /// Adds Σ_j factor[j] · source[i + shift − j] to target[i], for each i below the length. The source has that length,
    /// and must be readable, as zeros, for a block on either side.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddProduct(double* target, double* source, int length, ReadOnlySpan<double> factor, int shift)
    {
        Invariant.Holds(length % Block == 0 && factor.Length <= MaxLength);
        Invariant.Holds(IsZero(source - Block, Block) && IsZero(source + length, Block));
        int width = Vector<double>.Count;
        for (int i = 0; i < length; i += Block)
        {
            double* t = target + i;
            Vector<double> a = Vector.Load(t), b = Vector.Load(t + width), c = Vector.Load(t + (2 * width)), d = Vector.Load(t + (3 * width));
            for (int j = Math.Max(0, i + shift - length + 1), end = Math.Min(factor.Length, i + shift + Block); j < end; j++)
            {
                double* s = source + i + shift - j;
                Vector<double> digit = Vector.Create(factor[j]);
                a = Vector.MultiplyAddEstimate(Vector.Load(s), digit, a);
                b = Vector.MultiplyAddEstimate(Vector.Load(s + width), digit, b);
                c = Vector.MultiplyAddEstimate(Vector.Load(s + (2 * width)), digit, c);
                d = Vector.MultiplyAddEstimate(Vector.Load(s + (3 * width)), digit, d);
            }

            a.Store(t);
            b.Store(t + width);
            c.Store(t + (2 * width));
            d.Store(t + (3 * width));
        }
    }

    /// <summary>
    /// Moves sums below 2^52 into digits of at most 2^20 + 2^11, modulo base^length, and clears the sums. A zero must
    /// precede the sums. In each of two passes every place hands its overflow to the next.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Carry(double* sums, double* digits, int length)
    {
        Invariant.Holds(length % Vector<double>.Count == 0 && IsZero(sums - 1, 1));
        Invariant.Holds(AreAtMost(sums, length, 1L << 52));
        for (int pass = 0; pass < 2; pass++)
        {
            double* target = pass == 0 ? sums : digits;
            for (int i = length - Vector<double>.Count; i >= 0; i -= Vector<double>.Count)
            {
                Vector<double> own = Vector.Load(sums + i);
                (own - (Overflow(own) * Base) + Overflow(Vector.Load(sums + i - 1))).Store(target + i);
            }
        }

        Invariant.Holds(AreAtMost(digits, length, (1 << 20) + (1 << 11)));
        new Span<double>(sums, length).Clear();
    }

    private static bool IsZero(double* digits, int length) => AreAtMost(digits, length, 0);

    private static bool AreAtMost(double* digits, int length, double size) =>
        !new ReadOnlySpan<double>(digits, length).ContainsAnyExceptInRange(-size, size);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Overflow(Vector<double> sums) =>
        Vector.MultiplyAddEstimate(sums, Vector.Create(1 / Base), Vector.Create(Rounder)) - Vector.Create(Rounder);
}
