namespace Radii.Algebra;

/// <summary>
/// Expands products of elementary symmetric polynomials. A symmetric polynomial is held as the coefficients of its
/// monomials with descending exponents, the partitions, whose number does not grow with the number of variables.
/// </summary>
internal sealed class ElementaryProducts(int variables, CancellationToken cancellationToken)
{
    private const long MaxWords = 1 << 27;

    private readonly Dictionary<int[], Dictionary<int[], BigInteger>> known = new(ExponentEquality.Instance)
    {
        [new int[variables]] = new(ExponentEquality.Instance) { [new int[variables]] = 1 },
    };

    private long stored;

    /// <summary>The product of e_k to the power powers[k − 1].</summary>
    public IEnumerable<(int[] Partition, BigInteger Coefficient)> Expand(int[] powers)
    {
        // The last generator is one monomial, which only shifts.
        int shift = powers.LastOrDefault();
        int[] reached = [.. powers.Select((power, k) => k + 1 < variables ? power : 0)];
        var missing = new Stack<int>();
        Dictionary<int[], BigInteger>? product;
        while (!known.TryGetValue(reached, out product))
        {
            Charge(24);
            missing.Push(Array.FindIndex(reached, power => power > 0));
            reached[missing.Peek()]--;
        }

        foreach (int k in missing)
        {
            reached[k]++;
            known[[.. reached]] = product = Times(product, k + 1);
        }

        return product.Select(term => (Array.ConvertAll(term.Key, part => part + shift), term.Value));
    }

    /// <summary>The ways to raise <paramref name="count"/> parts by one, the first few of each run of equal ones.</summary>
    private static List<int[]> Raisings(int[] partition, int count)
    {
        List<(int[] Parts, int Left)> partial = [(partition, count)];
        for (int start = 0, end; start < partition.Length; start = end)
        {
            end = Array.LastIndexOf(partition, partition[start]) + 1;
            List<(int[], int)> next = [];
            foreach ((int[] parts, int left) in partial)
            {
                for (int raised = Math.Max(0, left - (partition.Length - end)); raised <= Math.Min(left, end - start); raised++)
                {
                    int[] copy = [.. parts];
                    copy.AsSpan(start, raised).Fill(partition[start] + 1);
                    next.Add((copy, left - raised));
                }
            }

            partial = next;
        }

        return partial.ConvertAll(way => way.Parts);
    }

    /// <summary>Within each run of equal parts of the result, any of the positions could have been the raised ones.</summary>
    private static BigInteger Ways(int[] before, int[] after)
    {
        BigInteger ways = BigInteger.One;
        for (int i = 0, run = 0, raised = 0; i < after.Length; i++)
        {
            (run, raised) = i > 0 && after[i] == after[i - 1] ? (run + 1, raised) : (1, 0);
            if (after[i] > before[i])
            {
                ways = ways * run / ++raised;
            }
        }

        return ways;
    }

    private Dictionary<int[], BigInteger> Times(Dictionary<int[], BigInteger> factor, int generator)
    {
        var product = new Dictionary<int[], BigInteger>(ExponentEquality.Instance);
        foreach ((int[] partition, BigInteger coefficient) in factor)
        {
            cancellationToken.ThrowIfCancellationRequested();
            foreach (int[] raised in Raisings(partition, generator))
            {
                product[raised] = product.GetValueOrDefault(raised) + (coefficient * Ways(partition, raised));
            }
        }

        Charge(product.Values.Sum(coefficient => variables + 24 + (coefficient.GetBitLength() / 32)));
        return product;
    }

    private void Charge(long words)
    {
        if ((stored += words) > MaxWords)
        {
            throw new LimitException("the degree is too high to rewrite in symmetric polynomials within the limit on memory");
        }
    }
}
