using System.Runtime.InteropServices;

namespace Radii.Algebra;

/// <summary>
/// Kronecker substitution for keys of one word. Terms become the integer Σ value · 256^(width · depth), whose signed
/// digits are their values, and a product or quotient of such integers does all the work.
/// </summary>
internal static class PackedKronecker
{
    // A quotient's digits get this much more room than the dividend suggests.
    private const int SpareBits = 8;

    public static PackedTerms Multiply(PackedTerms left, PackedTerms right, uint prime, CancellationToken cancellationToken)
    {
        int width = Width(ProductBits(left, right));
        BigInteger product = BigMath.Multiply(Evaluate(left, width), Evaluate(right, width));
        cancellationToken.ThrowIfCancellationRequested();
        return Digits(product, width, left.Key(0)[0] + right.Key(0)[0], prime);
    }

    /// <summary>Divides over the integers. False if the quotient's coefficients are too long to tell.</summary>
    /// <param name="dividend">The dividend.</param>
    /// <param name="divisor">The divisor.</param>
    /// <param name="shape">The monomials that the quotient can have.</param>
    /// <param name="quotient">Null if there is none.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static bool TryDecideDivision(
        PackedTerms dividend, PackedTerms divisor, QuotientShape shape, out PackedTerms? quotient, CancellationToken cancellationToken)
    {
        quotient = null;
        int width = Width(PackedProduct.SumBits(Math.Max(dividend.MeasureBits(), divisor.MeasureBits()), SpareBits, divisor.Count));
        (BigInteger value, BigInteger remainder) = BigMath.DivRem(Evaluate(dividend, width), Evaluate(divisor, width));
        cancellationToken.ThrowIfCancellationRequested();
        if (!remainder.IsZero)
        {
            return true;
        }

        // Polynomials with equal values at 256^width are equal if all their coefficients are digits.
        PackedTerms candidate = Digits(value, width, dividend.Key(0)[0] - divisor.Key(0)[0], 0);
        if (Width(ProductBits(candidate, divisor)) > width)
        {
            return false;
        }

        // So this is the only quotient in one variable, and it must come from one in all of them.
        quotient = Enumerable.Range(0, candidate.Count).All(term => shape.Admits(candidate.Key(term))) ? candidate : null;
        return true;
    }

    private static long ProductBits(PackedTerms left, PackedTerms right) =>
        PackedProduct.SumBits(left.MeasureBits(), right.MeasureBits(), Math.Min(left.Count, right.Count));

    /// <summary>The bytes of a digit for numbers below 2^bits in size, with a sign and room to borrow.</summary>
    private static int Width(long bits) => checked((int)((bits + 1) / 8) + 1);

    private static BigInteger Evaluate(PackedTerms terms, int width)
    {
        // The positive and the negative terms are written apart, so that no digit borrows.
        int length = checked((int)(terms.Extent + 1) * width);
        byte[] positive = new byte[length];
        byte[]? negative = null;
        long[] magnitude = new long[terms.ValueWords];
        Span<byte> bytes = MemoryMarshal.AsBytes(magnitude.AsSpan())[..Math.Min(width, terms.ValueWords * sizeof(long))];
        for (int term = 0; term < terms.Count; term++)
        {
            terms.Value(term).CopyTo(magnitude);
            byte[] target = positive;
            if (magnitude[^1] < 0)
            {
                Words.Negate(magnitude);
                target = negative ??= new byte[length];
            }

            bytes.CopyTo(target.AsSpan((int)terms.Depth(term) * width));
        }

        var sum = new BigInteger(positive, isUnsigned: true);
        return negative is null ? sum : sum - new BigInteger(negative, isUnsigned: true);
    }

    private static unsafe PackedTerms Digits(BigInteger value, int width, long leadingKey, uint prime)
    {
        int count = (value.GetByteCount() / width) + 1, words = Words.For(8L * width);
        byte[] bytes = new byte[checked(count * width)];
        value.TryWriteBytes(bytes, out int written);
        bytes.AsSpan(written).Fill(value.Sign < 0 ? byte.MaxValue : byte.MinValue);
        var terms = new PackedTerms(1, prime == 0 ? words : 1, count);
        int topBits = 8 * width % 64;
        fixed (long* digit = new long[words])
        {
            // A digit that reads as negative has borrowed 1 from the next.
            long borrowed = 0;
            for (int depth = 0; depth < count; depth++)
            {
                ReadOnlySpan<byte> slot = bytes.AsSpan(depth * width, width);
                long sign = (sbyte)slot[^1] >> 7;
                digit[words - 1] = sign << topBits;
                slot.CopyTo(new Span<byte>(digit, width));
                Words.Propagate(digit, digit + words, borrowed);
                borrowed = -sign;
                if (prime != 0)
                {
                    digit[0] = Residue(new(digit, words), prime);
                }

                if (new Span<long>(digit, terms.ValueWords).ContainsAnyExcept(0))
                {
                    terms.Move([leadingKey + depth], digit, terms.ValueWords);
                }
            }
        }

        return terms;
    }

    /// <summary>The residue of a sum of products of residues, which is not negative and is below 2^94.</summary>
    private static long Residue(ReadOnlySpan<long> sum, uint prime)
    {
        ulong upper = ((ulong)(sum.Length > 1 ? sum[1] : 0) << 32) | ((ulong)sum[0] >> 32);
        return (long)((((upper % prime) << 32) | (uint)sum[0]) % prime);
    }
}
