namespace Radii.Algebra;

/// <summary>Repeats a traced run modulo further primes, a prime to a thread, with no symbolic work and no row that reduces to zero.</summary>
internal sealed class TraceReplay
{
    private readonly ComputeOptions options;
    private readonly PrimeSequence<ModularImage> images;
    private readonly MatrixReducer[] reducers;

    // For each step, the sources that no later step reads and that are not part of the result.
    private readonly List<int>[] expiring;

    public TraceReplay(F4 run, PrimeSource primes, ComputeOptions options)
    {
        Run = run;
        this.options = options;
        images = new(() => run.Problem.NextImage(primes), image => image.Prime, options);
        reducers = new MatrixReducer[options.Threads];
        for (int i = 0; i < reducers.Length; i++)
        {
            reducers[i] = new(options with { Threads = 1 });
        }

        // Source 0 stays for the Buchberger test, and a step's own result at least until the next step.
        int[] lastUse = new int[run.Steps.Count + 1];
        for (int step = 0; step < run.Steps.Count; step++)
        {
            lastUse[step + 1] = step;
            foreach (MatrixRow row in (MatrixRow[])[.. run.Steps[step].Matrix.Reducers, .. run.Steps[step].Matrix.Rows])
            {
                lastUse[row.Source] = step;
            }
        }

        Array.ForEach(run.Basis, element => lastUse[element.Source] = run.Steps.Count);
        expiring = [.. lastUse.Select(_ => new List<int>())];
        for (int source = 1; source < lastUse.Length; source++)
        {
            expiring[lastUse[source]].Add(source);
        }
    }

    public F4 Run { get; }

    public ModularImage this[int index] => images[index];

    /// <summary>A worker's scratch space.</summary>
    public MatrixReducer Reducer(int worker) => reducers[worker];

    /// <summary>Takes the first images through a number of steps. What the last of those steps reads is still there.</summary>
    public ChineseRemainder Require(int count, int steps) => images.Require(count, image => image.Count > steps, (image, worker) =>
    {
        for (int step = image.Count - 1; step < steps; step++)
        {
            if (step > 0)
            {
                expiring[step - 1].ForEach(image.Release);
            }

            if (!Run.Steps[step].Replay(image, reducers[worker]))
            {
                return;
            }
        }
    });

    /// <summary>A search for the height of one source, in images taken through a number of steps.</summary>
    public HeightSearch Search(int source, int steps, bool proving) => new(
        count =>
        {
            options.Report($"{(proving ? "proving" : "lifting")} over Q, {count} primes", source, Run.Steps.Count, proving);
            return Require(count, steps);
        },
        (index, _) => images[index][source],
        options);
}
