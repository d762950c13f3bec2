namespace Radii.Algebra;

// Kronecker substitution: at x = 256^width a polynomial is one integer, whose signed digits are its coefficients.
internal sealed partial class IntegerPolynomial
{
    // Below this many terms in an operand, packing costs more than it saves.
    private const int KroneckerLength = 8;

    public static IntegerPolynomial operator *(IntegerPolynomial left, IntegerPolynomial right)
    {
        if (left.IsZero || right.IsZero)
        {
            return new([]);
        }

        int length = left.Degree + right.Degree + 1;
        if (Math.Min(left.Degree, right.Degree) < KroneckerLength)
        {
            var product = new BigInteger[length];
            for (int i = 0; i <= left.Degree; i++)
            {
                for (int j = 0; j <= right.Degree; j++)
                {
                    product[i + j] += BigMath.Multiply(left.coefficients[i], right.coefficients[j]);
                }
            }

            return new(product);
        }

        int width = ProductWidth(left, right);
        return Unpack(BigMath.Multiply(left.Pack(width), right.Pack(width)), width, length);
    }

    /// <summary>The quotient in Z[x], or null if there is none.</summary>
    public IntegerPolynomial? TryDivide(IntegerPolynomial divisor, CancellationToken cancellationToken = default)
    {
        int length = divisor.IsZero ? throw new DivideByZeroException() : Degree - divisor.Degree + 1;
        if (length <= 0)
        {
            return IsZero ? this : null;
        }

        // Mignotte: no divisor of this polynomial, of the quotient's degree, has longer coefficients.
        int bound = Bits + length + BitOperations.Log2((uint)Degree) + 1;
        if (Math.Min(length, divisor.Degree) < KroneckerLength)
        {
            return LongDivide(divisor, bound, cancellationToken);
        }

        for (int width = (Math.Max(Bits, divisor.Bits) / 8) + 6; ; width *= 2)
        {
            cancellationToken.ThrowIfCancellationRequested();
            (BigInteger packed, BigInteger remainder) = BigMath.DivRem(Pack(width), divisor.Pack(width));
            if (!remainder.IsZero)
            {
                return null;
            }

            // Polynomials with equal values at 256^width are equal if all their coefficients are digits.
            IntegerPolynomial quotient = Unpack(packed, width, length + 2);
            if (ProductWidth(quotient, divisor) <= width)
            {
                return quotient;
            }

            if (8L * (width - 6) > bound + divisor.Bits)
            {
                return null;
            }
        }
    }

    /// <summary>Long division by a monic polynomial, with <paramref name="reduce"/> applied once to each coefficient of the results.</summary>
    public (IntegerPolynomial Quotient, IntegerPolynomial Remainder) DivRemMonic(IntegerPolynomial divisor, Func<BigInteger, BigInteger> reduce)
    {
        BigInteger[] rest = Coefficients.ToArray();
        for (int i = Degree; i >= 0; i--)
        {
            rest[i] = reduce(rest[i]);
            for (int j = 0; j < divisor.Degree && i >= divisor.Degree; j++)
            {
                rest[i - divisor.Degree + j] -= BigMath.Multiply(rest[i], divisor.coefficients[j]);
            }
        }

        int split = Math.Min(divisor.Degree, rest.Length);
        return (new(rest[split..]), new(rest[..split]));
    }

    private static int ProductWidth(IntegerPolynomial left, IntegerPolynomial right) =>
        ((left.Bits + right.Bits + BitOperations.Log2((uint)Math.Min(left.Degree, right.Degree) + 1) + 2) / 8) + 1;

    private static IntegerPolynomial Unpack(BigInteger packed, int width, int length)
    {
        byte[] bytes = new byte[checked((length * width) + 1)];
        packed.TryWriteBytes(bytes, out int written);
        bytes.AsSpan(written).Fill(packed.Sign < 0 ? byte.MaxValue : byte.MinValue);
        return Create(length, i => new BigInteger(bytes.AsSpan(i * width, width)) + (i > 0 ? bytes[(i * width) - 1] >> 7 : 0));
    }

    private BigInteger Pack(int width)
    {
        byte[] bytes = new byte[checked((Degree + 1) * width)];
        bool borrow = false;
        for (int i = 0; i <= Degree; i++)
        {
            BigInteger digit = borrow ? coefficients[i] - 1 : coefficients[i];
            Span<byte> slot = bytes.AsSpan(i * width, width);
            digit.TryWriteBytes(slot, out int written);
            borrow = digit.Sign < 0;
            slot[written..].Fill(borrow ? byte.MaxValue : byte.MinValue);
        }

        return new(bytes);
    }

    private IntegerPolynomial? LongDivide(IntegerPolynomial divisor, int maxBits, CancellationToken cancellationToken)
    {
        BigInteger[] rest = Coefficients.ToArray();
        for (int i = Degree - divisor.Degree; i >= 0; i--)
        {
            cancellationToken.ThrowIfCancellationRequested();
            (BigInteger digit, BigInteger remainder) = BigMath.DivRem(rest[i + divisor.Degree], divisor.Leading);
            if (!remainder.IsZero || digit.GetBitLength() > maxBits)
            {
                return null;
            }

            rest[i + divisor.Degree] = digit;
            for (int j = 0; j < divisor.Degree; j++)
            {
                rest[i + j] -= BigMath.Multiply(digit, divisor.coefficients[j]);
            }
        }

        return rest.Take(divisor.Degree).All(c => c.IsZero) ? new(rest[divisor.Degree..]) : null;
    }
}
