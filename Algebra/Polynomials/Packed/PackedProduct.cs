namespace Radii.Algebra;

/// <summary>The product of packed terms, over the integers or modulo a prime.</summary>
internal static unsafe class PackedProduct
{
    /// <summary>Multiplies non-empty terms whose packing has room for the product.</summary>
    /// <param name="left">One operand.</param>
    /// <param name="right">The other.</param>
    /// <param name="prime">0 for the integers.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static PackedTerms Of(PackedTerms left, PackedTerms right, uint prime, CancellationToken cancellationToken) =>
        Of(left, right, prime, plan: null, cancellationToken);

    /// <summary>Multiplies by a given plan, if there is one, in place of the cost model's.</summary>
    public static PackedTerms Of(
        PackedTerms left, PackedTerms right, uint prime, ArithmeticPlan? plan, CancellationToken cancellationToken)
    {
        (left, right) = left.Count <= right.Count ? (left, right) : (right, left);
        bool areShort = left.MeasureBits() < 64 && right.MeasureBits() < 64;
        int words = Words.For(SumBits(left.MeasureBits(), right.MeasureBits(), left.Count));
        return prime != 0 ? With(new ResidueSums(prime))
            : !areShort ? With(new LongSums(words))
            : words == 1 ? With(default(OneWordSums))
            : words == 2 ? With(default(TwoWordSums))
            : With(default(ThreeWordSums));

        PackedTerms With<TSums>(TSums sums)
            where TSums : struct, ISums
        {
            ArithmeticPlan chosen = plan ?? ArithmeticPlan.ForProduct(left, right, sums.CellWords);
            return chosen.Method switch
            {
                ArithmeticMethod.Heap => ByHeap(left, right, sums, cancellationToken),
                ArithmeticMethod.Kronecker => PackedKronecker.Multiply(left, right, prime, cancellationToken),
                _ => ByWindow(left, right, sums, chosen, cancellationToken),
            };
        }
    }

    /// <summary>A sum of this many products, of integers up to 2^leftBits and 2^rightBits in size, is below 2^result.</summary>
    public static long SumBits(long leftBits, long rightBits, int count) =>
        leftBits + rightBits + BitOperations.Log2((uint)count) + 1;

    /// <summary>The coefficients of the terms from one on, as operands.</summary>
    public static long[] Operands<TSums>(PackedTerms terms, int first, TSums sums)
        where TSums : struct, ISums
    {
        long[] operands = new long[terms.Count - first];
        for (int i = 0; i < operands.Length; i++)
        {
            operands[i] = sums.Operand(terms.Value(first + i));
        }

        return operands;
    }

    private static PackedTerms ByHeap<TSums>(PackedTerms left, PackedTerms right, TSums sums, CancellationToken cancellationToken)
        where TSums : struct, ISums
    {
        var product = new PackedTerms(left.KeyWords, sums.ValueWords, (long)left.Count * right.Count);
        var queue = new PairQueue(left.KeyWords, left.Keys(0), right.Keys(0));
        long[] rows = Operands(left, 0, sums), columns = Operands(right, 0, sums), key = new long[left.KeyWords];
        fixed (long* cell = new long[sums.CellWords])
        {
            while (!queue.IsEmpty)
            {
                cancellationToken.ThrowIfCancellationRequested();
                queue.Least.CopyTo(key);
                foreach ((int row, int column) in queue.Take())
                {
                    sums.AddProduct(cell, rows[row], columns[column]);
                }

                if (sums.Settle(cell))
                {
                    product.Move(key, cell, sums.ValueWords);
                }
            }
        }

        return product;
    }

    private static PackedTerms ByWindow<TSums>(
        PackedTerms left, PackedTerms right, TSums sums, ArithmeticPlan plan, CancellationToken cancellationToken)
        where TSums : struct, ISums
    {
        var product = new PackedTerms(1, sums.ValueWords, Math.Min(4L * right.Count, (long)left.Count * right.Count));
        Runs rows = Runs.Of(left, sums, plan.BlockShift), columns = Runs.Of(right, sums, plan.BlockShift);
        var queue = new PairQueue(1, rows.Blocks(0), columns.Blocks(0));
        var window = Window.Rent(plan.BlockShift, plan.Method == ArithmeticMethod.SparseWindow);
        long leadingKey = left.Key(0)[0] + right.Key(0)[0], lastBlock = (left.Extent + right.Extent) >> plan.BlockShift;
        for (long block = 0; block <= lastBlock;)
        {
            bool reachesNext = queue.LeastWord == block;
            foreach ((int row, int column) in reachesNext ? queue.Take() : [])
            {
                cancellationToken.ThrowIfCancellationRequested();
                window.AddProducts(sums, rows[row], columns[column]);
            }

            Collect(window, block, sums, leadingKey, product);
            block = reachesNext ? block + 1 : queue.LeastWord;
        }

        window.Return();
        return product;
    }

    private static void Collect<TSums>(Window window, long block, TSums sums, long leadingKey, PackedTerms product)
        where TSums : struct, ISums
    {
        for (long depth = window.First(block); depth >= 0; depth = window.Next(depth))
        {
            long* cell = window.Cell(depth, sums.CellWords);
            if (sums.Settle(cell))
            {
                long key = leadingKey + depth;
                product.Move(new(in key), cell, sums.ValueWords);
            }
        }
    }
}
