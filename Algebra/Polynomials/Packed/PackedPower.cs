namespace Radii.Algebra;

/// <summary>Powers of packed terms, over the integers or modulo a prime.</summary>
internal static class PackedPower
{
    // A step of the recurrence, on BigIntegers, costs about this many steps of a packed product.
    private const int RecurrenceStepCost = 12;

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
        if (prime == 0 && terms.KeyWords == 1 && exponent > RecurrenceStepCost * (dimension + 1L))
        {
            return ByRecurrence(terms, exponent, cancellationToken);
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

    /// <summary>
    /// With depths as exponents, g = f^k satisfies f·g′ = k·f′·g. So each coefficient follows from the earlier ones:
    /// m·f[0]·g[m] is the sum over d > 0 of ((k + 1)·d − m)·f[d]·g[m − d] (Euler).
    /// </summary>
    private static PackedTerms ByRecurrence(PackedTerms terms, int exponent, CancellationToken cancellationToken)
    {
        BigInteger[] f = [.. Enumerable.Range(0, terms.Count).Select(term => Words.Read(terms.Value(term)))];
        long[] depths = [.. Enumerable.Range(1, terms.Count - 1).Select(terms.Depth)];
        List<BigInteger> g = [BigInteger.Pow(f[0], exponent)];
        List<long> found = [0];
        var queue = new PairQueue(1, depths, [0]);
        while (queue.LeastWord <= terms.Extent * exponent)
        {
            cancellationToken.ThrowIfCancellationRequested();
            long m = queue.LeastWord;
            BigInteger sum = BigInteger.Zero;
            foreach ((int row, int column) in queue.Take())
            {
                sum += BigMath.Multiply(((exponent * depths[row]) - found[column]) * f[row + 1], g[column]);
            }

            if (!sum.IsZero)
            {
                g.Add(BigMath.Divide(sum, m * f[0]));
                found.Add(m);
                queue.AddColumn([m]);
            }
        }

        var power = new PackedTerms(1, Words.For(g.Max(value => value.GetBitLength())), g.Count);
        for (int term = 0; term < g.Count; term++)
        {
            power.Add([(terms.Key(0)[0] * exponent) + found[term]], g[term]);
        }

        return power;
    }
}
