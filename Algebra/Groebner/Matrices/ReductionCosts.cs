namespace Radii.Algebra;

/// <summary>Leave to reduce random combinations of the rows, and what the last matrix suggests about the next.</summary>
/// <param name="Random">The source of the combinations.</param>
/// <param name="Yield">The share of the rows that gave something new.</param>
/// <param name="TailLength">The mean length of what they gave.</param>
internal sealed record Forecast(Random Random, double Yield, double TailLength)
{
    /// <summary>The forecast after some rows have given tails of these lengths.</summary>
    public Forecast After(int rows, int[] tailLengths) =>
        tailLengths.Length == 0 ? new(Random, 0, 0) : new(Random, (double)tailLengths.Length / rows, tailLengths.Average());
}

/// <summary>Estimates, in nanoseconds, for the ways to reduce a matrix. They only choose among ways that give the same result.</summary>
/// <param name="Rows">All rows, in batches.</param>
/// <param name="Combinations">Random combinations, in batches; infinite if they are not allowed.</param>
internal readonly record struct ReductionCosts(double Rows, double Combinations)
{
    /// <summary>A term that <see cref="SparseReducer"/> adds.</summary>
    public const double SparseTerm = 3;

    /// <summary>For the cost of that, so many terms of one dense row are added to another.</summary>
    public const int EchelonTermsInSparseTerm = 20;

    // A batch clears and inspects every column, and adds terms; a term in a chain shares its load and store.
    private const double BatchColumn = 10, BatchTerm = 3, ChainedTerm = 1.2;

    private const double EchelonTerm = SparseTerm / EchelonTermsInSparseTerm;

    // Yields jump, and dense results from a sparse matrix are ruinous, so no smaller yield is counted on.
    private const double LeastYield = 0.03;

    // Of the terms of the reducers, the share that a batch of neighbouring rows typically needs in a sparse matrix.
    private const double ShareReached = 0.25;

    // A thin batch, as a share of a full one.
    private const double ThinBatch = 0.4;

    public static ReductionCosts Of(MacaulayMatrix matrix, int lanes, Forecast? forecast, int enoughZeros)
    {
        double terms = 0;
        foreach (ref readonly MatrixRow row in matrix.Reducers.AsSpan())
        {
            terms += (row.EndsChain ? BatchTerm : ChainedTerm) * row.Length;
        }

        terms *= matrix.ColumnCount > RowReducer.MostCachedColumns ? 2 : 1;
        double columns = BatchColumn * matrix.ColumnCount;
        double batches = Batches(matrix.Rows.Length, lanes);
        double rows = batches * (columns + (ShareReached * terms));
        if (forecast is null)
        {
            return new(rows, double.PositiveInfinity);
        }

        // Combinations are as many as the results but dense, whereas a row meets about twice the terms of a result.
        double rank = Math.Max(forecast.Yield, LeastYield) * matrix.Rows.Length;
        double echelonOfRows = EchelonTerm * rank * matrix.Rows.Length * 2 * forecast.TailLength;
        double echelonOfCombinations = EchelonTerm * rank * rank * matrix.FreeColumns.Length;
        double combinations = (Batches(rank + enoughZeros, lanes) * (columns + terms)) + echelonOfCombinations;
        bool haveDenseResults = echelonOfRows >= echelonOfCombinations;
        return new(haveDenseResults ? (batches * (columns + terms)) + echelonOfRows : rows + echelonOfRows, combinations);
    }

    /// <summary>Rows that cost more than this alone overlap so much that batches win.</summary>
    public static double OfLongestSparseRow(MacaulayMatrix matrix, int lanes) => 3 * BatchColumn * matrix.ColumnCount / lanes;

    private static double Batches(double rows, int lanes) =>
        rows <= lanes / InstructionSets.RegistersInBatch ? ThinBatch : Math.Ceiling(rows / lanes);
}
