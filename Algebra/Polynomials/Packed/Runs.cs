namespace Radii.Algebra;

/// <summary>
/// The terms of an operand, grouped into runs whose depths lie in one block of a <see cref="Window"/>. The depth of a
/// term is the distance of its key from the leading term's, so depths add as keys do, and start at 0.
/// </summary>
internal sealed class Runs(int blockShift, int capacity)
{
    private Term[] terms = new Term[capacity];
    private int[] starts = new int[8];
    private int termCount;

    public int Count { get; private set; }

    public ReadOnlySpan<Term> this[int run] => terms.AsSpan(starts[run], starts[run + 1] - starts[run]);

    public static Runs Of<TSums>(PackedTerms terms, TSums sums, int blockShift)
        where TSums : struct, ISums
    {
        var runs = new Runs(blockShift, terms.Count);
        for (int term = 0; term < terms.Count; term++)
        {
            runs.Add(new(terms.Depth(term), sums.Operand(terms.Value(term))));
        }

        return runs;
    }

    /// <summary>How many runs some terms would make.</summary>
    public static int CountIn(PackedTerms terms, int blockShift)
    {
        int count = 0;
        long previous = -1;
        for (int term = 0; term < terms.Count; term++)
        {
            long block = terms.Depth(term) >> blockShift;
            count += block != previous ? 1 : 0;
            previous = block;
        }

        return count;
    }

    /// <summary>Adds a term that is deeper than all before.</summary>
    public void Add(Term term)
    {
        if (termCount == 0 || term.Depth >> blockShift != terms[termCount - 1].Depth >> blockShift)
        {
            Buffers.Reserve(ref starts, ++Count + 1);
        }

        Buffers.Reserve(ref terms, termCount + 1);
        terms[termCount++] = term;
        starts[Count] = termCount;
    }

    /// <summary>The blocks of the runs from one on.</summary>
    public long[] Blocks(int first)
    {
        long[] blocks = new long[Count - first];
        for (int i = 0; i < blocks.Length; i++)
        {
            blocks[i] = terms[starts[first + i]].Depth >> blockShift;
        }

        return blocks;
    }

    /// <summary>A depth, and a coefficient as <see cref="ISums.Operand"/> gives it.</summary>
    public readonly record struct Term(long Depth, long Operand);
}
