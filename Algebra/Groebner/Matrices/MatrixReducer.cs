namespace Radii.Algebra;

/// <summary>Brings the rows of a matrix to reduced echelon form on its free columns, a batch to a thread at a time.</summary>
internal sealed class MatrixReducer(ComputeOptions options)
{
    // Random combinations stop when missing a new row has a chance below 2^-this.
    private const int ConfidenceBits = 40;

    private readonly RowReducer?[] reducers = new RowReducer?[options.Threads];
    private readonly uint[]?[] remainders = new uint[]?[options.Threads * options.InstructionSet.BatchSize()];

    public RowReducer Reducer(int worker) => reducers[worker] ??= RowReducer.For(options.InstructionSet);

    /// <summary>One thread's room for the remainders of a batch.</summary>
    public uint[][] Remainders(int worker, int width)
    {
        uint[][] batch = new uint[options.InstructionSet.BatchSize()][];
        for (int lane = 0; lane < batch.Length; lane++)
        {
            ref uint[]? row = ref remainders[(worker * batch.Length) + lane];
            batch[lane] = row = row is not null && row.Length >= width ? row : new uint[PivotRow.Padded(width)];
        }

        return batch;
    }

    /// <summary>
    /// The echelon form. Given a source of randomness, it is found from random combinations of the rows, until enough in
    /// succession add nothing; the work then follows the rank and not the number of rows, and origins mean nothing.
    /// </summary>
    public PivotRow[] Reduce(MacaulayMatrix matrix, ModularImage image, Random? random = null)
    {
        matrix.CheckAgainst(image);
        int lanes = options.InstructionSet.BatchSize(), rows = matrix.Rows.Length, width = matrix.FreeColumns.Length;
        int enoughZeros = (int)Math.Ceiling(ConfidenceBits / Math.Log2(image.Prime)), seed = random?.Next() ?? 0;
        bool combine = random is not null && rows > (2 * lanes) + enoughZeros;
        var echelon = new Echelon(image.Prime, width, rows);
        bool Finished() => echelon.Rank == Math.Min(rows, width) || (combine && echelon.ZeroRun >= enoughZeros);

        void ReduceBatch(int batch, int worker)
        {
            RowReducer reducer = Reducer(worker);
            if (combine)
            {
                reducer.ReduceCombinations(matrix, image, new Random(seed ^ batch), options.CancellationToken);
            }
            else
            {
                reducer.ReduceRows(matrix, image, batch * lanes, options.CancellationToken);
            }

            uint[][] left = Remainders(worker, width);
            if (reducer.ReadRemainders(matrix, left))
            {
                echelon.Add(left.AsSpan(0, combine ? lanes : Math.Min(lanes, rows - (batch * lanes))), batch * lanes, options.CancellationToken);
            }
            else
            {
                echelon.AddZeros(lanes);
            }
        }

        if (combine)
        {
            int next = 0;
            Workers.For(options.Threads, options, (_, worker) =>
            {
                while (!Finished())
                {
                    ReduceBatch(Interlocked.Increment(ref next), worker);
                }
            });
        }
        else
        {
            Workers.For(Finished() ? 0 : (rows + lanes - 1) / lanes, options, ReduceBatch);
        }

        return echelon.Finish(options);
    }
}
