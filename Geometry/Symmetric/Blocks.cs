namespace Radii.Geometry;

/// <summary>Counts the ways to share the coordinates of a vector among a few values.</summary>
internal static class Blocks
{
    /// <summary>All k ≥ l ≥ j ≥ <paramref name="least"/> with the given sum, in descending order.</summary>
    public static IEnumerable<int[]> OfThree(int total, int least)
    {
        for (int k = total - (2 * least); 3 * k >= total; k--)
        {
            for (int l = Math.Min(k, total - k - least); 2 * l >= total - k; l--)
            {
                yield return [k, l, total - k - l];
            }
        }
    }

    /// <summary>The number of vectors in which distinct values occur so many times each: the multinomial coefficient.</summary>
    public static BigInteger Arrangements(IEnumerable<int> counts)
    {
        BigInteger product = BigInteger.One;
        int placed = 0;
        foreach (int count in counts)
        {
            for (int i = 1; i <= count; i++)
            {
                product = product * ++placed / i;
            }
        }

        return product;
    }

    /// <summary>The number of partitions of a set into unnamed blocks of the given positive sizes.</summary>
    public static BigInteger Partitions(int[] sizes) =>
        Arrangements(sizes) / sizes.CountBy(size => size).Aggregate(BigInteger.One, (product, equal) => product * Arrangements(Enumerable.Repeat(1, equal.Value)));

    public static BigInteger Total<T>(this IEnumerable<T> items, Func<T, BigInteger> count) => items.Aggregate(BigInteger.Zero, (sum, item) => sum + count(item));
}
