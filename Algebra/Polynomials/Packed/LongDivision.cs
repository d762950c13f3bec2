namespace Radii.Algebra;

/// <summary>
/// One attempt at an exact division, from the leading term down. Each term that is left of the dividend gives a term of
/// the quotient, whose products with the rest of the divisor are subtracted when their turn comes.
/// </summary>
/// <param name="dividend">The dividend.</param>
/// <param name="divisor">The divisor, in the same packing.</param>
/// <param name="shape">The monomials that the quotient can have.</param>
/// <param name="sums">Has room for the dividend, and for products with a quotient that keeps to its bits.</param>
/// <param name="prime">0 for the integers.</param>
/// <param name="quotientBits">The attempt ends at a coefficient of the quotient above 2^quotientBits in size.</param>
internal sealed unsafe class LongDivision<TSums>(
    PackedTerms dividend, PackedTerms divisor, QuotientShape shape, TSums sums, uint prime, long quotientBits)
    where TSums : struct, ISums
{
    private readonly LeadingDivisor leading = new(Words.Read(divisor.Value(0)), prime);
    private readonly long[] quotientKey = new long[dividend.KeyWords];

    public PackedTerms Quotient { get; } = new(dividend.KeyWords, Words.For(quotientBits + 1), Math.Min(dividend.Count, 64));

    /// <summary>Whether the attempt ended for want of room, and so decided nothing.</summary>
    public bool Overflowed { get; private set; }

    /// <summary>Whether the division is exact.</summary>
    public bool ByHeap(CancellationToken cancellationToken)
    {
        var queue = new PairQueue(dividend.KeyWords, divisor.Keys(1), []);
        long[] rows = PackedProduct.Operands(divisor, 1, sums), columns = new long[16], key = new long[dividend.KeyWords];
        fixed (long* cell = new long[sums.CellWords])
        {
            for (int next = 0; next < dividend.Count || !queue.IsEmpty;)
            {
                cancellationToken.ThrowIfCancellationRequested();
                int order = queue.IsEmpty ? -1 : next == dividend.Count ? 1 : dividend.Key(next).SequenceCompareTo(queue.Least);
                (order <= 0 ? dividend.Key(next) : queue.Least).CopyTo(key);
                if (order <= 0)
                {
                    Words.Add(cell, sums.ValueWords, dividend.Value(next++));
                }

                foreach ((int row, int column) in order >= 0 ? queue.Take() : [])
                {
                    sums.AddProduct(cell, rows[row], columns[column]);
                }

                if (sums.Settle(cell))
                {
                    if (!TryCancel(key, cell, out long negated))
                    {
                        return false;
                    }

                    Buffers.Reserve(ref columns, Quotient.Count);
                    columns[Quotient.Count - 1] = negated;
                    queue.AddColumn(quotientKey);
                }
            }
        }

        return true;
    }

    /// <summary>Whether the division is exact.</summary>
    public bool ByWindow(ArithmeticPlan plan, CancellationToken cancellationToken)
    {
        int shift = plan.BlockShift, next = 0;
        Runs rows = Runs.Of(divisor, sums, shift), columns = new(shift, 16);
        var queue = new PairQueue(1, rows.Blocks(1), []);
        var window = Window.Rent(shift, plan.Method == ArithmeticMethod.SparseWindow);
        for (long block = 0; block != long.MaxValue;)
        {
            cancellationToken.ThrowIfCancellationRequested();
            next = Load(window, next, (block + 1) << shift);
            bool reachesNext = queue.LeastWord == block;
            foreach ((int row, int column) in reachesNext ? queue.Take() : [])
            {
                cancellationToken.ThrowIfCancellationRequested();
                window.AddProducts(sums, rows[row + 1], columns[column]);
            }

            int earlierRuns = columns.Count;
            if (!TryCancelBlock(window, block, rows[0][1..], columns))
            {
                window.ClearAndReturn(sums.CellWords);
                return false;
            }

            if (columns.Count > earlierRuns)
            {
                queue.AddColumn([block]);
                reachesNext = true;
            }

            long nextOfDividend = next < dividend.Count ? dividend.Depth(next) >> shift : long.MaxValue;
            block = reachesNext ? block + 1 : Math.Min(queue.LeastWord, nextOfDividend);
        }

        window.Return();
        return true;
    }

    /// <summary>Adds the dividend's terms from one on, up to a depth, and returns the first that is left.</summary>
    private int Load(Window window, int term, long end)
    {
        for (long depth; term < dividend.Count && (depth = dividend.Depth(term)) < end; term++)
        {
            window.Use(depth);
            Words.Add(window.Cell(depth, sums.CellWords), sums.ValueWords, dividend.Value(term));
        }

        return term;
    }

    /// <summary>Empties a block. The divisor's first run reaches into the block itself, so its products cannot wait.</summary>
    private bool TryCancelBlock(Window window, long block, ReadOnlySpan<Runs.Term> restOfFirstRun, Runs columns)
    {
        for (long depth = window.First(block); depth >= 0; depth = window.Next(depth))
        {
            long* cell = window.Cell(depth, sums.CellWords);
            if (sums.Settle(cell))
            {
                if (!TryCancel([dividend.Key(0)[0] + depth], cell, out long negated))
                {
                    return false;
                }

                var term = new Runs.Term(depth, negated);
                columns.Add(term);
                window.AddProducts(sums, new(in term), restOfFirstRun);
            }
        }

        return true;
    }

    /// <summary>Adds the term of the quotient that cancels a settled cell, and empties the cell.</summary>
    /// <param name="key">The cell's key.</param>
    /// <param name="cell">A non-zero sum.</param>
    /// <param name="negated">The negative of the new coefficient, as an operand.</param>
    private bool TryCancel(ReadOnlySpan<long> key, long* cell, out long negated)
    {
        negated = 0;
        for (int i = 0; i < key.Length; i++)
        {
            quotientKey[i] = key[i] - divisor.Key(0)[i];
        }

        if (!shape.Admits(quotientKey))
        {
            return false;
        }

        var sum = new Span<long>(cell, sums.ValueWords);
        Span<long> term = Quotient.Append(), value = term[key.Length..];
        quotientKey.CopyTo(term);
        if (prime != 0)
        {
            value[0] = leading.DivideResidue(sum[0]);
            negated = prime - value[0];
        }
        else if (value.Length == 1 && leading.TryDivideShort(sum, out long small) && Words.Bits([small]) <= quotientBits)
        {
            value[0] = small;
            negated = sums.Operand([-small]);
        }
        else
        {
            (BigInteger digit, BigInteger remainder) = BigMath.DivRem(Words.Read(sum), leading.Value);
            Overflowed = remainder.IsZero && digit.GetBitLength() > quotientBits;
            if (Overflowed || !remainder.IsZero)
            {
                return false;
            }

            Words.Write(-digit, value);
            negated = sums.Operand(value);
            Words.Negate(value);
        }

        sum.Clear();
        return true;
    }
}
