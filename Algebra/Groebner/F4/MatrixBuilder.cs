using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>
/// Symbolic preprocessing: collects rows, finds a reducer for each reducible monomial, and numbers the columns. Each
/// matrix borrows the builder's map until the next is begun.
/// </summary>
internal sealed class MatrixBuilder(MonomialLayout layout, CancellationToken cancellationToken)
{
    private const int Unseen = 0, Protected = -1;

    private readonly MonomialTable monomials = new(layout.Words);

    // A group of a shared list is found by its key: the multiplier's words, then the list's number.
    private readonly MonomialTable groupKeys = new(layout.Words + 1);
    private readonly ulong[] key = new ulong[layout.Words + 1];
    private Group[] groups = [];
    private int[] sharedGroups = [];
    private int[] map = [];

    // For each monomial: Unseen, Protected, or its reducer's index plus one.
    private int[] reducerOf = [];
    private MatrixRow[] reducers = [], rows = [];
    private int groupCount, mapLength, reducerCount, rowCount;
    private int[] freeMonomials = [];

    /// <summary>The monomial of a free column of the last matrix built, until the next is begun.</summary>
    public ReadOnlySpan<ulong> FreeMonomial(int index) => monomials[freeMonomials[index]];

    /// <summary>The matrix of some pairs. Of the multiples with one lead, the shortest reduces the others.</summary>
    public MacaulayMatrix ForPairs(List<Pair> pairs, MinimalBasis basis)
    {
        Begin();
        var multiples = new List<Multiple>(2 * pairs.Count);
        foreach (Pair pair in pairs)
        {
            int lead = monomials.Add(pair.Lead);
            if (pair.Second is null)
            {
                AddRow(pair.First, lead);
            }
            else
            {
                multiples.Add(new(pair.First, lead));
                multiples.Add(new(pair.Second, lead));
            }
        }

        multiples.Sort();
        for (int i = 0; i < multiples.Count; i++)
        {
            (Element element, int lead) = multiples[i];
            if (i == 0 || multiples[i - 1].Lead != lead)
            {
                AddReducer(element, lead);
            }
            else if (multiples[i - 1].Element != element)
            {
                AddRow(element, lead);
            }
        }

        return Finish(basis);
    }

    /// <summary>The matrix that reduces the tails of some elements, and leaves their leads.</summary>
    public MacaulayMatrix ForTails(ReadOnlySpan<Element> elements, MinimalBasis basis)
    {
        Begin();
        foreach (Element element in elements)
        {
            int lead = monomials.Add(element.Lead);
            Mark(lead, Protected);
            AddRow(element, lead);
        }

        return Finish(basis);
    }

    private void Begin()
    {
        monomials.Clear();
        groupKeys.Clear();
        Array.Clear(reducerOf);
        groupCount = mapLength = reducerCount = rowCount = 0;
    }

    private void Mark(int monomial, int state)
    {
        Buffers.Reserve(ref reducerOf, monomial + 1);
        reducerOf[monomial] = state;
    }

    private void AddRow(Element element, int lead)
    {
        Buffers.Reserve(ref rows, rowCount + 1);
        rows[rowCount++] = Expand(element, lead);
    }

    private void AddReducer(Element element, int lead)
    {
        Buffers.Reserve(ref reducers, reducerCount + 1);
        reducers[reducerCount++] = Expand(element, lead);
        Mark(lead, reducerCount);
    }

    /// <summary>The multiple of an element with a given lead. Only monomials that its group has not met are hashed.</summary>
    private MatrixRow Expand(Element element, int lead)
    {
        int words = layout.Words, index = groupCount;
        ReadOnlySpan<ulong> target = monomials[lead];
        for (int w = 0; w < words; w++)
        {
            key[w] = target[w] - element.Lead[w];
        }

        if (element.TailMonomials.IsShared)
        {
            key[words] = (ulong)element.TailMonomials.Id;
            int known = groupKeys.Count, number = groupKeys.Add(key);
            Buffers.Reserve(ref sharedGroups, number + 1);
            index = number < known ? sharedGroups[number] : sharedGroups[number] = groupCount;
        }

        if (index == groupCount)
        {
            long end = (long)mapLength + (element.TailMonomials.Monomials.Length / words);
            Buffers.Reserve(ref map, end);
            Buffers.Reserve(ref groups, groupCount + 1);
            groups[groupCount++] = new Group { End = mapLength = (int)end };
        }

        ref Group group = ref groups[index];
        int start = group.End - element.Length, missing = element.Length - group.Filled;
        if (missing > 0)
        {
            layout.RequireNoOverflow(monomials.AddProducts(key.AsSpan(0, words), element.Tail[..(missing * words)], map.AsSpan(start, missing)));
            group.Filled = element.Length;
        }

        return new MatrixRow { Column = lead, Source = element.Source, Offset = element.Offset, MapStart = start, Length = element.Length, Group = index };
    }

    private MacaulayMatrix Finish(MinimalBasis basis)
    {
        for (int i = 0; i < monomials.Count; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if ((i >= reducerOf.Length || reducerOf[i] == Unseen) && basis.FindDivisor(monomials[i]) is { } divisor)
            {
                AddReducer(divisor, i);
            }
        }

        Buffers.Reserve(ref reducerOf, monomials.Count);
        int[] order = monomials.SortDescending(layout), columnOf = new int[order.Length], free = new int[order.Length - reducerCount];
        var sorted = new MatrixRow[reducerCount];
        freeMonomials = new int[free.Length];
        for (int column = 0, pivots = 0; column < order.Length; column++)
        {
            int monomial = order[column];
            columnOf[monomial] = column;
            if (reducerOf[monomial] > 0)
            {
                sorted[pivots++] = reducers[reducerOf[monomial] - 1] with { Column = column };
            }
            else
            {
                (free[column - pivots], freeMonomials[column - pivots]) = (column, monomial);
            }
        }

        Renumber(columnOf);
        return new(order.Length, map, MacaulayMatrix.Chain(sorted), MacaulayMatrix.Chain(SortedRows(columnOf)), free);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Renumber(int[] columnOf)
    {
        foreach (Group group in groups.AsSpan(0, groupCount))
        {
            foreach (ref int entry in map.AsSpan(group.End - group.Filled, group.Filled))
            {
                entry = columnOf[entry];
            }
        }
    }

    private MatrixRow[] SortedRows(int[] columnOf)
    {
        int[] starts = new int[columnOf.Length + 1];
        for (int i = 0; i < rowCount; i++)
        {
            starts[(rows[i].Column = columnOf[rows[i].Column]) + 1]++;
        }

        for (int column = 1; column < starts.Length; column++)
        {
            starts[column] += starts[column - 1];
        }

        var sorted = new MatrixRow[rowCount];
        for (int i = 0; i < rowCount; i++)
        {
            sorted[starts[rows[i].Column]++] = rows[i];
        }

        return sorted;
    }

    /// <summary>A run of the map for one list and multiplier, filled from its end as far as rows have needed.</summary>
    private struct Group
    {
        public int End, Filled;
    }

    private sealed record Multiple(Element Element, int Lead) : IComparable<Multiple>
    {
        public int CompareTo(Multiple? other) => Lead != other!.Lead ? Lead - other.Lead
            : Element.Length != other.Element.Length ? Element.Length - other.Element.Length
            : Element.Source != other.Element.Source ? Element.Source - other.Element.Source
            : Element.Lead.AsSpan().SequenceCompareTo(other.Element.Lead);
    }
}
