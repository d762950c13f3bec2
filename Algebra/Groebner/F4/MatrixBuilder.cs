using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>
/// Symbolic preprocessing: collects rows, finds a reducer for each reducible monomial, and numbers the columns. Each
/// matrix borrows the builder's map until the next is begun.
/// </summary>
internal sealed class MatrixBuilder(MonomialLayout layout, CancellationToken cancellationToken)
{
    private const int Unseen = 0, Protected = -1;

    // Keeping a matrix saves hashing its map and costs a little for each column, so the map must be this many times longer.
    private const int FewestEntriesToKeep = 100;

    // Divisors are found for so many monomials at a time, while the table fetches what the products of short tails need.
    private const int Stretch = 32, LongestPrefetched = 8;

    // Tails up to this length are preferred, since they bring in few monomials. Beyond it, age is the better guide.
    private const int ShortTail = 3;

    private readonly MonomialTable monomials = new(layout.Words);

    // A group of a shared list is found by its key: the multiplier's words, then the list's number.
    private readonly MonomialTable groupKeys = new(layout.Words + 1);
    private readonly ulong[] key = new ulong[layout.Words + 1];
    private readonly MapPages map = new();
    private readonly MonomialSorter sorter = new(layout);
    private readonly DivisorIndex divisors = new(layout);
    private Group[] groups = [];
    private int[] sharedGroups = [];

    // For each monomial: Unseen, Protected, or its reducer's index plus one.
    private int[] reducerOf = [];
    private (Element Element, int Group)[] reducers = [];
    private MatrixRow[] rows = [];
    private int groupCount, reducerCount, rowCount;

    // The monomials of the last matrix's columns, and of its free columns.
    private int[] order = [], freeMonomials = [];

    /// <summary>The monomial of a free column of the last matrix built, until the next is begun.</summary>
    public ReadOnlySpan<ulong> FreeMonomial(int index) => monomials[freeMonomials[index]];

    /// <summary>The matrix of some pairs. Of the multiples with one lead, the shortest reduces the others.</summary>
    /// <param name="pairs">Pairs of one degree.</param>
    /// <param name="basis">The reducers.</param>
    /// <param name="mayExtend">Whether the reducers of the last matrix may stay, needed or not, to save finding them again.</param>
    public MacaulayMatrix ForPairs(List<Pair> pairs, MinimalBasis basis, bool mayExtend)
    {
        rowCount = 0;
        if (!mayExtend || !IsWorthExtending(pairs[0].Degree))
        {
            Begin();
        }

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

    /// <summary>
    /// Whether the next leads lie above all of the last matrix, so that none has a reducer yet, and most of that matrix lies
    /// below its own top degree. The next is then likely to reach down as well, and to need the same reducers.
    /// </summary>
    private bool IsWorthExtending(long degree)
    {
        if (!layout.IsGraded || order.Length == 0 || map.Length < (long)FewestEntriesToKeep * order.Length)
        {
            return false;
        }

        long top = layout.Degree(monomials[order[0]]);
        return top < degree && layout.Degree(monomials[order[order.Length / 2]]) < top;
    }

    private void Begin()
    {
        order = [];
        monomials.Clear();
        groupKeys.Clear();
        Array.Clear(reducerOf);
        map.Clear();
        groupCount = reducerCount = rowCount = 0;
    }

    private void Mark(int monomial, int state)
    {
        Buffers.Reserve(ref reducerOf, monomial + 1);
        reducerOf[monomial] = state;
    }

    private void AddRow(Element element, int lead)
    {
        Buffers.Reserve(ref rows, rowCount + 1);
        rows[rowCount++] = RowOf(element, Expand(element, lead), lead);
    }

    private void AddReducer(Element element, int lead)
    {
        Buffers.Reserve(ref reducers, reducerCount + 1);
        reducers[reducerCount++] = (element, Expand(element, lead));
        Mark(lead, reducerCount);
    }

    /// <summary>The group of the multiple of an element with a given lead. Only monomials that its group has not met are hashed.</summary>
    private int Expand(Element element, int lead)
    {
        int words = layout.Words, index = groupCount;
        ReadOnlySpan<ulong> multiplier = Multiplier(element, lead);
        if (element.TailMonomials.IsShared)
        {
            key[words] = (ulong)element.TailMonomials.Id;
            int known = groupKeys.Count, number = groupKeys.Add(key);
            Buffers.Reserve(ref sharedGroups, number + 1);
            index = number < known ? sharedGroups[number] : sharedGroups[number] = groupCount;
        }

        if (index == groupCount)
        {
            (int page, int end) = map.Take(element.TailMonomials.Monomials.Length / words);
            Buffers.Reserve(ref groups, groupCount + 1);
            groups[groupCount++] = new Group { Page = page, End = end };
        }

        ref Group group = ref groups[index];
        int start = group.End - element.Length, missing = element.Length - group.Filled;
        if (missing > 0)
        {
            layout.RequireNoOverflow(monomials.AddProducts(multiplier, element.Tail[..(missing * words)], map[group.Page].AsSpan(start, missing)));
            group.Filled = element.Length;
        }

        return index;
    }

    private MatrixRow RowOf(Element element, int group, int column) => new()
    {
        Column = column,
        Source = element.Source,
        Offset = element.Offset,
        MapPage = groups[group].Page,
        MapStart = groups[group].End - element.Length,
        Length = element.Length,
        Group = group,
    };

    /// <summary>Gives a reducer to every monomial that has one, those that the reducers bring in included.</summary>
    private void AddAllReducers(MinimalBasis basis)
    {
        Element[] candidates = IndexDivisors(basis);
        Span<int> found = stackalloc int[Stretch];
        for (int first = 0, count; (count = Math.Min(Stretch, monomials.Count - first)) > 0; first += count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (int k = 0, i = first; k < count; k++, i++)
            {
                found[k] = i >= reducerOf.Length || reducerOf[i] == Unseen ? divisors.Find(monomials[i]) : -1;
                if (found[k] >= 0 && candidates[found[k]] is { Length: <= LongestPrefetched } element && monomials.IsLarge)
                {
                    monomials.PrefetchProducts(Multiplier(element, i), element.Tail);
                }
            }

            for (int k = 0; k < count; k++)
            {
                if (found[k] >= 0)
                {
                    AddReducer(candidates[found[k]], first + k);
                }
            }
        }
    }

    /// <summary>Fills the index with the basis and returns it in that order: the very short first, and otherwise the oldest.</summary>
    private Element[] IndexDivisors(MinimalBasis basis)
    {
        var candidates = new Element[basis.Elements.Length];
        ulong[] leads = new ulong[basis.Leads.Length];
        int count = 0;
        for (int length = 0; length <= ShortTail + 1; length++)
        {
            foreach (Element element in basis.Elements)
            {
                if (Math.Min(element.Length, ShortTail + 1) == length)
                {
                    element.Lead.CopyTo(leads, count * layout.Words);
                    candidates[count++] = element;
                }
            }
        }

        divisors.Fill(leads);
        return candidates;
    }

    /// <summary>The monomial that takes an element to a lead. It is left at the start of the key.</summary>
    private ReadOnlySpan<ulong> Multiplier(Element element, int lead)
    {
        ReadOnlySpan<ulong> target = monomials[lead];
        for (int w = 0; w < target.Length; w++)
        {
            key[w] = target[w] - element.Lead[w];
        }

        return key.AsSpan(0, target.Length);
    }

    private MacaulayMatrix Finish(MinimalBasis basis)
    {
        AddAllReducers(basis);
        Buffers.Reserve(ref reducerOf, monomials.Count);
        int[] earlierOrder = order;
        order = sorter.Descending(monomials);
        int[] columnOf = new int[order.Length], free = new int[order.Length - reducerCount];
        var sorted = new MatrixRow[reducerCount];
        freeMonomials = new int[free.Length];
        for (int column = 0, pivots = 0; column < order.Length; column++)
        {
            int monomial = order[column];
            columnOf[monomial] = column;
            if (reducerOf[monomial] > 0)
            {
                (Element element, int group) = reducers[reducerOf[monomial] - 1];
                sorted[pivots++] = RowOf(element, group, column);
            }
            else
            {
                (free[column - pivots], freeMonomials[column - pivots]) = (column, monomial);
            }
        }

        Renumber(columnOf, Array.ConvertAll(earlierOrder, monomial => columnOf[monomial]));
        return new(order.Length, map.ToArray(), MacaulayMatrix.Chain(sorted), MacaulayMatrix.Chain(SortedRows(columnOf)), free);
    }

    /// <summary>Turns the map's monomials, and the columns that it has from the last matrix, into the new columns.</summary>
    private void Renumber(int[] ofMonomial, int[] ofEarlierColumn)
    {
        foreach (ref Group group in groups.AsSpan(0, groupCount))
        {
            Replace(map[group.Page].AsSpan(group.End - group.Filled, group.Filled - group.Columns), ofMonomial);
            Replace(map[group.Page].AsSpan(group.End - group.Columns, group.Columns), ofEarlierColumn);
            group.Columns = group.Filled;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Replace(Span<int> entries, int[] replacements)
    {
        foreach (ref int entry in entries)
        {
            entry = replacements[entry];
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
        public int Page, End, Filled;

        /// <summary>How many entries at the end are columns already; the others are numbers of monomials.</summary>
        public int Columns;
    }

    private readonly record struct Multiple(Element Element, int Lead) : IComparable<Multiple>
    {
        public int CompareTo(Multiple other) => Lead != other.Lead ? Lead - other.Lead
            : Element.Length != other.Element.Length ? Element.Length - other.Element.Length
            : Element.Source != other.Element.Source ? Element.Source - other.Element.Source
            : Element.Lead.AsSpan().SequenceCompareTo(other.Element.Lead);
    }
}
