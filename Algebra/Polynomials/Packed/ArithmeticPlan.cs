namespace Radii.Algebra;

/// <summary>A way to bring equal monomials of a product together.</summary>
internal enum ArithmeticMethod
{
    /// <summary>A heap of pairs of terms. It suits any keys.</summary>
    Heap,

    /// <summary>A heap of pairs of runs, summed in a <see cref="Window"/> whose used cells are marked.</summary>
    SparseWindow,

    /// <summary>The same with no marks, and every cell read.</summary>
    DenseWindow,

    /// <summary>One product or quotient of long integers.</summary>
    Kronecker,
}

/// <summary>The cost model: which method a product or an exact division takes. Costs are in nanoseconds, roughly.</summary>
/// <param name="Method">The method.</param>
/// <param name="BlockShift">For a window, the logarithm of the cells in a block.</param>
internal readonly record struct ArithmeticPlan(ArithmeticMethod Method, int BlockShift = 0)
{
    // Reading every cell is cheaper than marking when there are this many products for each cell.
    private const double DenseProductsPerCell = 3;

    // A window pays when a pair of runs, which costs a step of the heap, holds this many products.
    private const double ProductsPerPairOfRuns = 2.5;

    // A dense block of this many words stays in the first-level cache, and a sparse one in the second.
    private const int DenseBlockWords = 1 << 12;
    private const int SparseBlockWords = 1 << 15;

    // Long coefficients leave the cache anyway, and need this many cells to have runs at all.
    private const int PreferredLeastShift = 10;

    // The size of a quotient is a guess, so the dividend itself must fill this share of the cells for a dense method.
    private const double LeastDividendDensity = 1.0 / 64;

    private const double ShortProductCost = 1;
    private const double LongProductCost = 6;
    private const double KroneckerCellCost = 25;
    private const double KroneckerDivisionFactor = 2;

    // BigInteger holds up to 2^31 bits.
    private const double MostKroneckerBits = 1 << 30;

    public static ArithmeticPlan ForProduct(PackedTerms left, PackedTerms right, int cellWords)
    {
        if (left.KeyWords > 1)
        {
            return new(ArithmeticMethod.Heap);
        }

        double products = (double)left.Count * right.Count, cells = left.Extent + right.Extent + 1.0;
        if (KroneckerCost(cells, left.MeasureBits(), right.MeasureBits())
            < products * ProductCost(left.MeasureBits(), right.MeasureBits()))
        {
            return new(ArithmeticMethod.Kronecker);
        }

        ArithmeticPlan plan = ForWindow(cells * DenseProductsPerCell <= products, cells, cellWords);
        return plan.Method == ArithmeticMethod.SparseWindow
            && ProductsPerPairOfRuns * Runs.CountIn(left, plan.BlockShift) * Runs.CountIn(right, plan.BlockShift) > products
            ? new(ArithmeticMethod.Heap)
            : plan;
    }

    public static ArithmeticPlan ForQuotient(PackedTerms dividend, PackedTerms divisor, int cellWords, bool overIntegers)
    {
        if (dividend.KeyWords > 1)
        {
            return new(ArithmeticMethod.Heap);
        }

        // The quotient is taken to be as dense as the sparser of the two.
        double cells = dividend.Extent + 1.0, quotientCells = cells - divisor.Extent;
        double density = Math.Min(divisor.Count / (divisor.Extent + 1.0), 4 * dividend.Count / cells);
        double products = Math.Max(dividend.Count, divisor.Count * Math.Min(dividend.Count, density * quotientCells));
        long divisorBits = divisor.MeasureBits(), quotientBits = Math.Max(1, dividend.MeasureBits() - divisorBits);
        bool isFull = dividend.Count >= LeastDividendDensity * cells;
        if (overIntegers && isFull && KroneckerDivisionFactor * KroneckerCost(cells, divisorBits, quotientBits)
            < products * ProductCost(divisorBits, quotientBits))
        {
            return new(ArithmeticMethod.Kronecker);
        }

        ArithmeticPlan plan = ForWindow(isFull && cells * DenseProductsPerCell <= products, cells, cellWords);
        return plan.Method == ArithmeticMethod.SparseWindow
            && Math.Sqrt(ProductsPerPairOfRuns) * Runs.CountIn(divisor, plan.BlockShift) > divisor.Count
            ? new(ArithmeticMethod.Heap)
            : plan;
    }

    private static ArithmeticPlan ForWindow(bool isDense, double cells, int cellWords)
    {
        int cached = BitOperations.Log2((uint)((isDense ? DenseBlockWords : SparseBlockWords) / cellWords));
        int possible = BitOperations.Log2((uint)(Window.BlockWords / cellWords));
        int needed = Math.Max(Math.ILogB(cells) + 1, Window.LeastShift);
        int shift = Math.Min(Math.Max(cached, PreferredLeastShift), Math.Min(possible, needed));
        return shift < Window.LeastShift
            ? new(ArithmeticMethod.Heap)
            : new(isDense ? ArithmeticMethod.DenseWindow : ArithmeticMethod.SparseWindow, shift);
    }

    private static double ProductCost(long leftBits, long rightBits) => Math.Max(leftBits, rightBits) < 64
        ? ShortProductCost
        : LongProductCost + IntegerProductCost(Words.For(Math.Max(leftBits, rightBits)), Words.For(Math.Min(leftBits, rightBits)));

    private static double KroneckerCost(double cells, long leftBits, long rightBits)
    {
        if (cells * (leftBits + rightBits + 64) > MostKroneckerBits)
        {
            return double.PositiveInfinity;
        }

        double operandWords = cells * (leftBits + rightBits + Math.ILogB(cells) + 4) / 128;
        return (cells * KroneckerCellCost) + IntegerProductCost(operandWords, operandWords);
    }

    /// <summary>The cost of a product of integers with these numbers of words: by schoolbook, Karatsuba or transforms.</summary>
    private static double IntegerProductCost(double longer, double shorter)
    {
        const double SchoolbookWords = 32;
        double perWord = shorter <= SchoolbookWords ? shorter : SchoolbookWords * Math.Pow(shorter / SchoolbookWords, 0.585);
        return longer * (Gmp.IsAvailable ? Math.Min(0.6 * perWord, 22 * Math.Log2(shorter + 2)) : 4 * perWord);
    }
}
