namespace Radii.Algebra;

/// <summary>Exact division of packed terms, over the integers or modulo a prime.</summary>
internal static class PackedQuotient
{
    /// <summary>The most bits in an operand of one word, such that it can be negated.</summary>
    public const int ShortBits = 62;

    // The quotient's coefficients are first taken to be this much longer than the difference of the operands'.
    private const int SpareBits = 4;

    /// <summary>The quotient of non-empty terms; null if there is none.</summary>
    /// <param name="dividend">The dividend.</param>
    /// <param name="divisor">The divisor, in the same packing.</param>
    /// <param name="shape">The monomials that the quotient can have.</param>
    /// <param name="prime">0 for the integers.</param>
    /// <param name="plan">What to follow in place of the cost model, if anything.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static PackedTerms? Of(
        PackedTerms dividend,
        PackedTerms divisor,
        QuotientShape shape,
        uint prime,
        ArithmeticPlan? plan,
        CancellationToken cancellationToken)
    {
        if (!LastTermsDivide(dividend, divisor, shape, prime))
        {
            return null;
        }

        if (prime != 0)
        {
            return With(new ResidueSums(prime), ShortBits).Quotient;
        }

        // A cell holds a coefficient of the dividend and a sum of products, which takes one bit more than either.
        long dividendBits = dividend.MeasureBits(), divisorBits = divisor.MeasureBits();
        long growth = PackedProduct.SumBits(0, divisorBits, divisor.Count) + 1;
        long bits = Math.Max(dividendBits - divisorBits, 0) + SpareBits;
        bits = dividendBits - growth <= ShortBits ? Math.Min(bits, ShortBits) : bits;
        while (true)
        {
            int words = Words.For(Math.Max(dividendBits + 2, bits + growth));
            bool areShort = bits <= ShortBits && divisorBits <= ShortBits && words <= 3;
            long room = (64L * words) - 1 - growth;
            bits = areShort ? Math.Min(room, ShortBits) : room;
            (PackedTerms? quotient, bool overflowed) = !areShort ? With(new LongSums(words), bits)
                : words == 1 ? With(default(OneWordSums), bits)
                : words == 2 ? With(default(TwoWordSums), bits)
                : With(default(ThreeWordSums), bits);
            if (!overflowed)
            {
                return quotient;
            }

            bits = bits < ShortBits ? ShortBits : 2 * bits;
        }

        (PackedTerms? Quotient, bool Overflowed) With<TSums>(TSums sums, long quotientBits)
            where TSums : struct, ISums
        {
            ArithmeticPlan chosen = plan ?? ArithmeticPlan.ForQuotient(dividend, divisor, sums.CellWords, prime == 0);
            if (chosen.Method == ArithmeticMethod.Kronecker)
            {
                if (PackedKronecker.TryDecideDivision(dividend, divisor, shape, out PackedTerms? found, cancellationToken))
                {
                    return (found, false);
                }

                chosen = ArithmeticPlan.ForQuotient(dividend, divisor, sums.CellWords, overIntegers: false);
            }

            var division = new LongDivision<TSums>(dividend, divisor, shape, sums, prime, quotientBits);
            bool isExact = chosen.Method == ArithmeticMethod.Heap
                ? division.ByHeap(cancellationToken)
                : division.ByWindow(chosen, cancellationToken);
            return (isExact ? division.Quotient : null, division.Overflowed);
        }
    }

    /// <summary>The last term of a product is the product of the last terms, which refutes most divisions at once.</summary>
    private static bool LastTermsDivide(PackedTerms dividend, PackedTerms divisor, QuotientShape shape, uint prime)
    {
        long[] key = dividend.Key(dividend.Count - 1).ToArray();
        for (int i = 0; i < key.Length; i++)
        {
            key[i] -= divisor.Key(divisor.Count - 1)[i];
        }

        BigInteger top = Words.Read(dividend.Value(dividend.Count - 1)), bottom = Words.Read(divisor.Value(divisor.Count - 1));
        return shape.Admits(key)
            && (dividend.KeyWords > 1 || dividend.Extent >= divisor.Extent)
            && (prime != 0 || BigMath.DivRem(top, bottom).Remainder.IsZero);
    }
}
