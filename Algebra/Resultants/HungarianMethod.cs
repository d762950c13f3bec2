namespace Radii.Algebra;

/// <summary>The assignment problem, by the Hungarian method.</summary>
internal static class HungarianMethod
{
    /// <summary>
    /// The greatest sum of entries of a square table with one in each row and column, where null entries may not be
    /// chosen; null if there is no such choice.
    /// </summary>
    public static long? GreatestSum(long?[][] weights)
    {
        int n = weights.Length;

        // The prices of a row and a column add up to at least their entry, and to just that if they are matched.
        long[] rowPrices = [.. weights.Select(row => row.Max() ?? 0)];
        long[] columnPrices = new long[n];
        int[] rowOf = [.. Enumerable.Repeat(-1, n)];
        for (int row = 0; row < n; row++)
        {
            if (!Match(row))
            {
                return null;
            }
        }

        return rowPrices.Sum() + columnPrices.Sum();

        // Grows a tree of alternating paths from a row, until it reaches a free column.
        bool Match(int start)
        {
            long[] slack = [.. Enumerable.Repeat(long.MaxValue, n)];
            int[] previous = new int[n];
            bool[] reached = new bool[n];
            int last = -1;
            for (int row = start; row >= 0; row = rowOf[last])
            {
                int next = -1;
                for (int column = 0; column < n; column++)
                {
                    if (!reached[column] && rowPrices[row] + columnPrices[column] - weights[row][column] is { } gap && gap < slack[column])
                    {
                        (slack[column], previous[column]) = (gap, last);
                    }

                    next = !reached[column] && (next < 0 || slack[column] < slack[next]) ? column : next;
                }

                long step = slack[next];
                if (step == long.MaxValue)
                {
                    return false;
                }

                rowPrices[start] -= step;
                for (int column = 0; column < n; column++)
                {
                    if (reached[column])
                    {
                        rowPrices[rowOf[column]] -= step;
                        columnPrices[column] += step;
                    }
                    else if (slack[column] != long.MaxValue)
                    {
                        slack[column] -= step;
                    }
                }

                reached[last = next] = true;
            }

            for (; last >= 0; last = previous[last])
            {
                rowOf[last] = previous[last] < 0 ? start : rowOf[previous[last]];
            }

            return true;
        }
    }
}
