namespace Radii.Algebra;

/// <summary>Powers of packed terms, over the integers or modulo a prime.</summary>
internal static unsafe class PackedPower
{
    // A step of the recurrence costs about this many steps of a product, if the coefficients fit a word and if not.
    private const int ShortStepCost = 4;
    private const int LongStepCost = 2;

    /// <summary>Raises two or more terms, whose packing has room for the result, to a positive power.</summary>
    /// <param name="terms">The base.</param>
    /// <param name="exponent">The exponent.</param>
    /// <param name="variables">How many variables occur.</param>
    /// <param name="prime">0 for the integers.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static PackedTerms Of(PackedTerms terms, int exponent, int variables, uint prime, CancellationToken cancellationToken)
    {
        // The kth power has about k^dimension terms, so all lower powers have exponent / (dimension + 1) times the last.
        int dimension = Math.Min(variables, terms.Count - 1);
        if (prime == 0 && HasShortMultipliers(terms, exponent) && PowerWords(terms, exponent) is var words
            && exponent > (words == 1 ? ShortStepCost : LongStepCost) * (dimension + 1L))
        {
            return ByRecurrence(terms, exponent, words, cancellationToken);
        }

        // In more dimensions the halves of a power are so long that squaring loses.
        if (dimension == 1 && exponent > 2)
        {
            PackedTerms half = Of(terms, exponent / 2, variables, prime, cancellationToken);
            PackedTerms square = PackedProduct.Of(half, half, prime, cancellationToken);
            return exponent % 2 == 0 ? square : PackedProduct.Of(square, terms, prime, cancellationToken);
        }

        PackedTerms power = terms;
        for (int k = 1; k < exponent; k++)
        {
            power = PackedProduct.Of(power, terms, prime, cancellationToken);
        }

        return power;
    }

    /// <summary>Whether any depth of the power times any coefficient of the base fits a word.</summary>
    private static bool HasShortMultipliers(PackedTerms terms, int exponent) =>
        terms.KeyWords == 1 && Words.Bits([terms.Extent * exponent]) + terms.MeasureBits() <= PackedQuotient.ShortBits;

    /// <summary>No coefficient of a power exceeds that power of the sum of the sizes of the base's coefficients.</summary>
    private static int PowerWords(PackedTerms terms, int exponent)
    {
        // The logarithm is rounded up to a multiple of one over this, in exact arithmetic.
        const int Parts = 16;
        return Words.For((BigInteger.Pow(terms.SumOfSizes(), Parts).GetBitLength() * exponent / Parts) + 1);
    }

    /// <summary>
    /// With depths as exponents, g = f^k satisfies f·g′ = k·f′·g. So each coefficient follows from the earlier ones:
    /// m·f[0]·g[m] is the sum of (k·d − e)·f[d]·g[e] over d + e = m with d > 0 (Euler).
    /// </summary>
    private static PackedTerms ByRecurrence(PackedTerms terms, int exponent, int words, CancellationToken cancellationToken)
    {
        long[] depths = [.. Enumerable.Range(1, terms.Count - 1).Select(terms.Depth)];
        long[] rest = PackedProduct.Operands(terms, 1, default(OneWordSums));
        long leading = terms.Value(0)[0], leadingKey = terms.Key(0)[0] * exponent, extent = terms.Extent * exponent;
        var power = new PackedTerms(1, words, exponent + 1L);
        power.Add([leadingKey], BigInteger.Pow(leading, exponent));

        // The sum is a word times a coefficient, so it is enough to know it modulo one word more.
        var queue = new PairQueue(1, depths, [0]);
        long[] buffer = new long[words + 1];
        fixed (long* sum = buffer)
        {
            while (queue.LeastWord <= extent)
            {
                cancellationToken.ThrowIfCancellationRequested();
                long m = queue.LeastWord;
                foreach ((int row, int column) in queue.Take())
                {
                    Words.AddSignedMultiple(sum, power.Value(column), (((exponent + 1L) * depths[row]) - m) * rest[row]);
                }

                if (buffer.AsSpan().ContainsAnyExcept(0))
                {
                    Words.DivideExactly(buffer, m * leading);
                    power.Move([leadingKey + m], sum, words);
                    sum[words] = 0;
                    queue.AddColumn([m]);
                }
            }
        }

        return power;
    }
}
