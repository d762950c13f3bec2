using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Radii.Algebra;

/// <summary>
/// Finds the first monomial of a list that divides a given one. The variables are taken in groups. For each combination
/// of exponents in a group, a row of bits tells which of the list stay within them; the divisors are in a row of every group.
/// </summary>
internal sealed unsafe class DivisorIndex(MonomialLayout layout)
{
    private const int MostRowsInGroup = 256;

    // Rows are whole blocks of this many words, which are tested at once.
    private const int Block = 4;

    private readonly int[] chosenRows = new int[layout.VariableCount + 1];
    private readonly Digit[] digits = new Digit[layout.VariableCount];
    private readonly List<Group> groups = [];
    private ulong[] listed = [];
    private ulong[] bits = [];
    private int rowWords;

    /// <summary>Makes this the index of a list of monomials, given by their words, and takes the array over.</summary>
    public void Fill(ulong[] monomials)
    {
        int count = monomials.Length / layout.Words;
        listed = monomials;
        rowWords = Block * ((count + (64 * Block) - 1) / (64 * Block));
        int length = ChooseGroups(count);
        Buffers.Renew(ref bits, length);
        Array.Clear(bits, 0, length);
        for (int i = 0; i < count; i++)
        {
            ChooseRows(Listed(i));
            foreach (int row in chosenRows.AsSpan(0, groups.Count))
            {
                bits[row + (i >> 6)] |= 1UL << i;
            }
        }

        groups.ForEach(Accumulate);
    }

    /// <summary>The place in the list of the first divisor, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Find(ReadOnlySpan<ulong> monomial)
    {
        ChooseRows(monomial);
        ReadOnlySpan<int> rows = chosenRows.AsSpan(0, groups.Count);
        fixed (ulong* all = bits)
        {
            for (int start = 0; start < rowWords; start += Block)
            {
                Vector128<ulong> low = Vector128<ulong>.AllBitsSet, high = low;
                foreach (int row in rows)
                {
                    low &= Vector128.Load(all + start + row);
                    high &= Vector128.Load(all + start + row + 2);
                }

                if ((low | high) == Vector128<ulong>.Zero)
                {
                    continue;
                }

                ReadOnlySpan<ulong> candidates = [low[0], low[1], high[0], high[1]];
                for (int w = 0; w < Block; w++)
                {
                    for (ulong left = candidates[w]; left != 0; left &= left - 1)
                    {
                        // The rows do not tell large exponents apart.
                        int index = (64 * (start + w)) + BitOperations.TrailingZeroCount(left);
                        if (layout.Divides(Listed(index), monomial))
                        {
                            return index;
                        }
                    }
                }
            }
        }

        return -1;
    }

    private ReadOnlySpan<ulong> Listed(int index) => listed.AsSpan(index * layout.Words, layout.Words);

    /// <summary>Groups the variables that occur, and returns the words of all rows. A short list gets few rows.</summary>
    private int ChooseGroups(int count)
    {
        ulong[] largest = new ulong[layout.Words];
        for (int i = 0; i < count; i++)
        {
            for (int w = 0; w < largest.Length; w++)
            {
                largest[w] += layout.Excess(Listed(i)[w], largest[w]);
            }
        }

        groups.Clear();
        int mostRows = Math.Clamp(count, 2, MostRowsInGroup);
        var group = new Group(FirstDigit: 0, EndDigit: 0, Start: 0, Rows: 1);
        for (int variable = 0; variable < layout.VariableCount; variable++)
        {
            MonomialLayout.Slot field = layout.FieldOf(variable);
            int top = (int)Math.Min(layout.Get(largest, field), (ulong)mostRows - 1);
            if (top == 0)
            {
                continue;
            }

            if (group.Rows * (top + 1) > mostRows)
            {
                groups.Add(group);
                group = new(group.EndDigit, group.EndDigit, End(group), Rows: 1);
            }

            digits[group.EndDigit] = new(field, top, Stride: group.Rows * rowWords);
            group = group with { EndDigit = group.EndDigit + 1, Rows = group.Rows * (top + 1) };
        }

        groups.Add(group);
        return End(group);
    }

    private int End(Group group) => Buffers.Length(group.Start + ((long)group.Rows * rowWords));

    /// <summary>Notes where the monomial's row of each group starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChooseRows(ReadOnlySpan<ulong> monomial)
    {
        Invariant.Holds(monomial.Length == layout.Words);
        ulong mask = layout.FieldAt(1);
        ReadOnlySpan<Group> all = CollectionsMarshal.AsSpan(groups);
        fixed (ulong* words = monomial)
        fixed (Digit* first = digits)
        {
            Digit* digit = first;
            for (int g = 0; g < all.Length; g++)
            {
                long row = all[g].Start;
                for (Digit* end = first + all[g].EndDigit; digit < end; digit++)
                {
                    long excess = (long)((words[digit->Field.Word] >> digit->Field.Shift) & mask) - digit->Top;
                    row += (digit->Top + (excess & (excess >> 63))) * digit->Stride;
                }

                chosenRows[g] = (int)row;
            }
        }
    }

    /// <summary>Adds to each row those with smaller exponents, a variable at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Accumulate(Group group)
    {
        Span<ulong> rows = bits.AsSpan(group.Start..End(group));
        foreach ((_, int top, int stride) in digits.AsSpan(group.FirstDigit..group.EndDigit))
        {
            for (int start = 0, period = stride * (top + 1); start < rows.Length; start += period)
            {
                for (int w = start + stride; w < start + period; w++)
                {
                    rows[w] |= rows[w - stride];
                }
            }
        }
    }

    /// <summary>A variable's part in choosing a row: its exponent, cut off at the top, times the stride.</summary>
    private readonly record struct Digit(MonomialLayout.Slot Field, int Top, int Stride);

    private readonly record struct Group(int FirstDigit, int EndDigit, int Start, int Rows);
}
