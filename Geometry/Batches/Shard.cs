using System.Globalization;

namespace Radii.Geometry;

/// <summary>One of the equal parts into which a job is dealt: item number j goes to the shard with index j mod count.</summary>
public sealed record Shard
{
    /// <summary>The most parts a job can have.</summary>
    public const int MaxCount = 100_000;

    /// <summary>Names a part. The index <paramref name="count"/> is the same as 0, so the parts may be counted from 0 or from 1.</summary>
    /// <exception cref="InputException">The count is not from 1 to <see cref="MaxCount"/>, or the index not from 0 to the count.</exception>
    public Shard(long index, long count)
    {
        if (count is < 1 or > MaxCount || index < 0 || index > count)
        {
            throw new InputException($"there is no shard {index}/{count}: I/N needs 1 ≤ N ≤ {MaxCount} and 0 ≤ I ≤ N");
        }

        (Index, Count) = ((int)(index % count), (int)count);
    }

    /// <summary>The number of this part, from 0.</summary>
    public int Index { get; }

    /// <summary>The number of parts.</summary>
    public int Count { get; }

    /// <summary>The name of this part's file in the work folder.</summary>
    public string FileName => $"shard-{Index}-of-{Count}.radii";

    /// <summary>Reads <c>I/N</c>, or <c>auto</c> for <see cref="FromEnvironment"/>.</summary>
    /// <exception cref="InputException">The text is neither, or the environment names no shard.</exception>
    public static Shard Parse(string text) => text.Split('/') switch
    {
        ["auto"] => FromEnvironment(Environment.GetEnvironmentVariable),
        [var top, var bottom] when Whole(top) is { } index && Whole(bottom) is { } count => new(index, count),
        _ => throw new InputException($"a shard is I/N, such as 0/4, or auto, not '{text}'"),
    };

    /// <summary>The part that a Slurm job array, and within it Open MPI's mpirun or Slurm's srun, has given this process.</summary>
    /// <param name="variable">Looks up an environment variable.</param>
    /// <exception cref="InputException">None of them is at work, or an array's indices are not evenly spaced.</exception>
    public static Shard FromEnvironment(Func<string, string?> variable)
    {
        (long Index, long Count)? task = ArrayTask();

        // A batch script has a rank and a number of tasks as well, but runs once unless it starts a step.
        (long Index, long Count)? rank = Pair("OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE") ?? Pair("SLURM_PROCID", "SLURM_STEP_NUM_TASKS")
            ?? (task is null ? Pair("SLURM_PROCID", "SLURM_NTASKS") : null);
        if (task is null && rank is null)
        {
            throw new InputException("the shard 'auto' needs a Slurm job array, srun or Open MPI's mpirun, but SLURM_ARRAY_TASK_ID, SLURM_PROCID and OMPI_COMM_WORLD_RANK do not give one");
        }

        var (outer, inner) = (task ?? (0, 1), rank ?? (0, 1));
        return new((outer.Index * inner.Count) + inner.Index, outer.Count * inner.Count);

        (long, long)? ArrayTask()
        {
            if (Pair("SLURM_ARRAY_TASK_ID", "SLURM_ARRAY_TASK_COUNT") is not (long id, long count))
            {
                return null;
            }

            long first = Read("SLURM_ARRAY_TASK_MIN") ?? 0, step = Math.Max(1, Read("SLURM_ARRAY_TASK_STEP") ?? 1);
            return Read("SLURM_ARRAY_TASK_MAX") is { } last && last - first != (count - 1) * step
                ? throw new InputException("the indices of the Slurm job array are not evenly spaced; give the shard as I/N")
                : ((id - first) / step, count);
        }

        (long, long)? Pair(string index, string count) => Read(index) is { } i && Read(count) is { } n ? (i, n) : null;

        long? Read(string name) => variable(name) is { Length: > 0 } text ? Whole(text) ?? throw new InputException($"{name} is '{text}', which is no whole number") : null;
    }

    /// <summary>Writes <c>I/N</c>.</summary>
    public override string ToString() => $"{Index}/{Count}";

    /// <summary>How many of so many items are this part's.</summary>
    internal long ShareOf(long items) => (items + Count - 1 - Index) / Count;

    private static long? Whole(string text) => int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;
}
