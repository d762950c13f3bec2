namespace Radii.Algebra;

/// <summary>Brings the rows of a matrix to reduced echelon form on its free columns: in batches, or one by one if it is very sparse.</summary>
internal sealed class MatrixReducer(ComputeOptions options)
{
    // Random combinations stop when missing a new row has a chance below 2^-this.
    private const int ConfidenceBits = 40;

    // A narrower matrix is cheap either way.
    private const int FewestSparseColumns = 1000;

    private const int SampledRows = 8;

    // Reduction row by row is abandoned when it has cost this many times the estimate for batches.
    private const int MostOverrun = 4;

    // For each thread, the four kinds: narrow or not, and thin or not.
    private readonly RowReducer?[] reducers = new RowReducer?[4 * options.Threads];
    private readonly SparseReducer?[] sparseReducers = new SparseReducer?[options.Threads];
    private readonly uint[][]?[] remainders = new uint[][]?[options.Threads];

    /// <summary>One thread's reducer for any prime.</summary>
    public RowReducer Reducer(int worker) => ReducerFor(int.MaxValue, thin: false, worker);

    /// <summary>One thread's room for the remainders of a batch of its <see cref="Reducer"/>.</summary>
    public uint[][] Remainders(int worker, int width) => Remainders(worker, width, options.InstructionSet.BatchSize());

    /// <summary>
    /// The echelon form. Given a forecast, it may be found from random combinations of the rows, until enough in succession
    /// add nothing; the work then follows the rank and not the number of rows, and origins mean nothing.
    /// </summary>
    public EchelonRow[] Reduce(MacaulayMatrix matrix, ModularImage image, Forecast? forecast = null)
    {
        matrix.CheckAgainst(image);
        int lanes = ReducerFor(image.Prime, thin: false, worker: 0).BatchSize;
        var costs = ReductionCosts.Of(matrix, lanes, forecast, EnoughZeros(image.Prime));
        if (ReduceSparsely(matrix, image, Math.Min(costs.Rows, costs.Combinations), lanes) is { } sparse)
        {
            return sparse;
        }

        return forecast is not null && costs.Combinations < costs.Rows ? ReduceCombinations(matrix, image, forecast) : ReduceRows(matrix, image);
    }

    private static int EnoughZeros(uint prime) => (int)Math.Ceiling(ConfidenceBits / Math.Log2(prime));

    private RowReducer ReducerFor(uint prime, bool thin, int worker)
    {
        bool narrow = NarrowRegister.Suits(prime) && options.InstructionSet != InstructionSet.Portable;
        return reducers[(4 * worker) + (narrow ? 2 : 0) + (thin ? 1 : 0)] ??= RowReducer.For(options.InstructionSet, narrow, thin);
    }

    private SparseReducer Sparse(int worker) => sparseReducers[worker] ??= new();

    private uint[][] Remainders(int worker, int width, int lanes)
    {
        if (remainders[worker] is not { } batch || batch.Length < lanes || batch[0].Length < width)
        {
            remainders[worker] = batch = [.. Enumerable.Range(0, lanes).Select(_ => new uint[PivotRow.Padded(width)])];
        }

        return batch;
    }

    /// <summary>The echelon form, a row at a time; null if a sample, or the work itself, shows that batches are cheaper.</summary>
    private SparseRow[]? ReduceSparsely(MacaulayMatrix matrix, ModularImage image, double costOfBatches, int lanes)
    {
        int rows = matrix.Rows.Length, samples = Math.Min(rows, SampledRows);
        if (rows == 0 || matrix.ColumnCount < FewestSparseColumns)
        {
            return null;
        }

        var echelon = SparseEchelon.Empty(matrix, image);
        SparseReducer first = Sparse(0);
        first.Allow(samples * Math.Min(costOfBatches / rows, ReductionCosts.OfLongestSparseRow(matrix, lanes)));
        for (int i = 0; i < samples && !first.HasGivenUp; i++)
        {
            first.Reduce(echelon, (int)(((2L * i) + 1) * rows / (2 * samples)));
        }

        if (first.HasGivenUp)
        {
            return null;
        }

        // The sample does not show whether the pivots fill in.
        SparseReducer[] all = [.. Enumerable.Range(0, options.Threads).Select(Sparse)];
        Array.ForEach(all, reducer => reducer.Allow(MostOverrun * costOfBatches));
        Workers.For(rows, options, (row, worker) =>
        {
            if (!all[worker].HasGivenUp)
            {
                echelon.Add(row, all[worker]);
            }
        });
        return Array.Exists(all, reducer => reducer.HasGivenUp) ? null : echelon.Finish(first, options.CancellationToken);
    }

    private PivotRow[] ReduceRows(MacaulayMatrix matrix, ModularImage image)
    {
        int rows = matrix.Rows.Length, width = matrix.FreeColumns.Length;
        int lanes = ReducerFor(image.Prime, thin: false, worker: 0).BatchSize;

        // A last batch with few rows is thin.
        bool IsThin(int first) => rows - first <= lanes / InstructionSets.RegistersInBatch;

        var echelon = new Echelon(image.Prime, width, rows);
        Workers.For(width == 0 ? 0 : (rows + lanes - 1) / lanes, options, (batch, worker) =>
        {
            int first = batch * lanes;
            RowReducer reducer = ReducerFor(image.Prime, IsThin(first), worker);
            reducer.ReduceRows(matrix, image, first, options.CancellationToken);
            uint[][] left = Remainders(worker, width, lanes);
            if (reducer.ReadRemainders(matrix, left))
            {
                echelon.Add(left.AsSpan(0, Math.Min(lanes, rows - first)), first, options.CancellationToken);
            }
        });
        return echelon.Finish(options);
    }

    private PivotRow[] ReduceCombinations(MacaulayMatrix matrix, ModularImage image, Forecast forecast)
    {
        int rows = matrix.Rows.Length, width = matrix.FreeColumns.Length;
        int lanes = ReducerFor(image.Prime, thin: false, worker: 0).BatchSize, thinLanes = lanes / InstructionSets.RegistersInBatch;
        int enoughZeros = EnoughZeros(image.Prime), seed = forecast.Random.Next(), batches = 0;
        var echelon = new Echelon(image.Prime, width, rows);

        // Thin batches serve when the end is in sight: zeros have begun, or few results are expected and have been found.
        bool IsThin() => (echelon.ZeroRun > 0 && enoughZeros - echelon.ZeroRun <= thinLanes)
            || Math.Max(forecast.Yield * rows, echelon.Rank) + enoughZeros <= 2 * thinLanes;

        Workers.For(options.Threads, options, (_, worker) =>
        {
            while (echelon.Rank < Math.Min(rows, width) && echelon.ZeroRun < enoughZeros)
            {
                RowReducer reducer = ReducerFor(image.Prime, IsThin(), worker);
                reducer.ReduceCombinations(matrix, image, new Random(seed ^ Interlocked.Increment(ref batches)), options.CancellationToken);
                uint[][] left = Remainders(worker, width, lanes);
                if (reducer.ReadRemainders(matrix, left))
                {
                    echelon.Add(left.AsSpan(0, reducer.BatchSize), firstOrigin: 0, options.CancellationToken);
                }
                else
                {
                    echelon.AddZeros(reducer.BatchSize);
                }
            }
        });
        return echelon.Finish(options);
    }
}
