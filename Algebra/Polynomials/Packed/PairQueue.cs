using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>
/// Gives all pairs of a row and a column in ascending order of the sum of their keys, which both ascend strictly.
/// Columns may be added on the way, as a quotient grows.
/// </summary>
/// <remarks>
/// A heap holds a pair once the pairs above it and to its left have been taken, so it has at most one for each row and
/// column. Pairs with equal sums that meet on the way up share a node (Monagan and Pearce).
/// </remarks>
internal sealed class PairQueue
{
    private const int None = -1;

    private readonly int width;
    private readonly long[] rowKeys;
    private readonly Row[] rows;

    // For each row in the heap, the sum of the keys of its pair, if keys have several words.
    private readonly long[] sums;

    // The root is at index 1.
    private readonly Node[] heap;
    private readonly (int Row, int Column)[] taken;
    private long[] columnKeys;
    private int columns;
    private int size;
    private int lastPlace;

    public PairQueue(int keyWords, long[] rowKeys, long[] columnKeys)
    {
        (width, this.rowKeys, this.columnKeys) = (keyWords, rowKeys, columnKeys);
        columns = columnKeys.Length / width;
        rows = new Row[rowKeys.Length / width];
        sums = width == 1 ? [] : new long[rowKeys.Length];
        heap = new Node[rows.Length + 2];
        taken = new (int, int)[rows.Length];
        Offer(0);
    }

    public bool IsEmpty => size == 0;

    /// <summary>The least sum, until the queue changes.</summary>
    public ReadOnlySpan<long> Least => width == 1 ? new ReadOnlySpan<long>(in heap[1].FirstWord) : sums.AsSpan(heap[1].Row * width, width);

    /// <summary>The first word of the least sum; the greatest word if the queue is empty.</summary>
    public long LeastWord => IsEmpty ? long.MaxValue : heap[1].FirstWord;

    /// <summary>Adds a column whose sums are above all that were taken.</summary>
    public void AddColumn(ReadOnlySpan<long> key)
    {
        Buffers.Reserve(ref columnKeys, Math.Max(columns + 1L, 16) * width);
        key.CopyTo(columnKeys.AsSpan(columns++ * width));
        Offer(0);
    }

    /// <summary>Takes all pairs with the least sum. The list lasts until the next call.</summary>
    public ReadOnlySpan<(int Row, int Column)> Take()
    {
        Node least = heap[1];
        int count = 0;
        do
        {
            for (int row = heap[1].Row; row != None; row = rows[row].Chained)
            {
                taken[count++] = (row, rows[row].Column++);
                rows[row].IsQueued = false;
            }

            RemoveRoot();
        }
        while (size > 0 && AreEqual(heap[1], least));

        ReadOnlySpan<(int Row, int Column)> pairs = taken.AsSpan(0, count);
        foreach ((int row, _) in pairs)
        {
            Offer(row + 1);
            Offer(row);
        }

        return pairs;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Offer(int row)
    {
        if (row < rows.Length && !rows[row].IsQueued && rows[row].Column < (row == 0 ? columns : rows[row - 1].Column))
        {
            Insert(row);
        }
    }

    private void Insert(int row)
    {
        Node[] nodes = heap;
        ref Row entry = ref rows[row];
        int rowStart = row * width, columnStart = entry.Column * width;
        var node = new Node(rowKeys[rowStart] + columnKeys[columnStart], row);
        for (int i = 0; width > 1 && i < width; i++)
        {
            sums[rowStart + i] = rowKeys[rowStart + i] + columnKeys[columnStart + i];
        }

        // The node that took the last pair is likely to have this sum too.
        int place = size + 1, equal = lastPlace;
        if (equal == 0 || equal > size || !AreEqual(nodes[equal], node))
        {
            while (place > 1 && IsLess(node, nodes[place >> 1]))
            {
                place >>= 1;
            }

            equal = place > 1 && AreEqual(nodes[place >> 1], node) ? place >> 1 : 0;
        }

        entry.IsQueued = true;
        if (equal != 0)
        {
            entry.Chained = nodes[equal].Row;
            nodes[lastPlace = equal] = node;
            return;
        }

        for (int hole = ++size; hole > place; hole >>= 1)
        {
            nodes[hole] = nodes[hole >> 1];
        }

        entry.Chained = None;
        nodes[lastPlace = place] = node;
    }

    /// <summary>Moves the hole to the bottom, and the last node up from there, which is seldom far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RemoveRoot()
    {
        Node[] nodes = heap;
        int count = --size, hole = 1;
        Node last = nodes[count + 1];
        for (int child = 2; child < count; child = 2 * hole)
        {
            // Which child is less cannot be predicted, so the usual case has no branch.
            long left = nodes[child].FirstWord, right = nodes[child + 1].FirstWord;
            child += right < left ? 1 : 0;
            if (width > 1 && left == right && CompareRest(nodes[child + 1].Row, nodes[child].Row) < 0)
            {
                child++;
            }

            nodes[hole] = nodes[child];
            hole = child;
        }

        if (2 * hole == count)
        {
            nodes[hole] = nodes[count];
            hole = count;
        }

        for (; hole > 1 && IsLess(last, nodes[hole >> 1]); hole >>= 1)
        {
            nodes[hole] = nodes[hole >> 1];
        }

        nodes[hole] = last;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsLess(Node left, Node right) => left.FirstWord < right.FirstWord
        || (width > 1 && left.FirstWord == right.FirstWord && CompareRest(left.Row, right.Row) < 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool AreEqual(Node left, Node right) =>
        left.FirstWord == right.FirstWord && (width == 1 || CompareRest(left.Row, right.Row) == 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CompareRest(int left, int right)
    {
        for (int i = 1; i < width; i++)
        {
            long first = sums[(left * width) + i], second = sums[(right * width) + i];
            if (first != second)
            {
                return first < second ? -1 : 1;
            }
        }

        return 0;
    }

    private struct Row
    {
        /// <summary>The first column that has not been taken with this row.</summary>
        public int Column;

        /// <summary>The next row that shares this one's node.</summary>
        public int Chained;

        public bool IsQueued;
    }

    private readonly struct Node(long firstWord, int row)
    {
        public readonly long FirstWord = firstWord;
        public readonly int Row = row;
    }
}
