namespace Radii.Geometry;

/// <summary>Reads, from the variables that Slurm and MPI launchers set, which part of a job a process is to do.</summary>
/// <param name="variable">Looks up an environment variable.</param>
internal sealed class LauncherEnvironment(Func<string, string?> variable)
{
    /// <exception cref="InputException">No launcher is at work, or its variables name no shard.</exception>
    public Shard ReadShard()
    {
        Place? task = ArrayTask();

        // An MPI launcher inside a Slurm job starts its own helpers with srun, so its ranks come before Slurm's.
        Place? rank = ReadPlace("OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE")
            ?? ReadPlace("PMI_RANK", "PMI_SIZE")
            ?? ReadPlace("SLURM_PROCID", "SLURM_STEP_NUM_TASKS");

        // The script of an array has a rank and a number of tasks as well, but runs once unless it starts a step.
        if (task is null)
        {
            rank ??= ReadPlace("SLURM_PROCID", "SLURM_NTASKS") ?? throw new InputException(
                "the shard 'auto' needs a Slurm job array, srun or mpirun, but SLURM_ARRAY_TASK_ID, SLURM_PROCID, "
                + "OMPI_COMM_WORLD_RANK and PMI_RANK do not give one");
        }

        task ??= Place.Alone;
        rank ??= Place.Alone;
        return new((task.Index * rank.Count) + rank.Index, task.Count * rank.Count);
    }

    private Place? ArrayTask()
    {
        if (ReadPlace("SLURM_ARRAY_TASK_ID", "SLURM_ARRAY_TASK_COUNT") is not (long id, long count))
        {
            return null;
        }

        long first = Read("SLURM_ARRAY_TASK_MIN") ?? 0;
        long step = Math.Max(1, Read("SLURM_ARRAY_TASK_STEP") ?? 1);
        if (Read("SLURM_ARRAY_TASK_MAX") is { } last && last - first != (count - 1) * step)
        {
            throw new InputException(
                "the indices of the Slurm job array are not evenly spaced; "
                + "give the shard as $SLURM_ARRAY_TASK_ID/N, where N counts the shards of the whole job");
        }

        return new((id - first) / step, count);
    }

    private Place? ReadPlace(string indexName, string countName) =>
        Read(indexName) is { } index && Read(countName) is { } count ? new(index, count) : null;

    private long? Read(string name)
    {
        if (variable(name) is not { Length: > 0 } text)
        {
            return null;
        }

        return Shard.Whole(text) ?? throw new InputException($"{name} is '{text}', which is no whole number");
    }

    /// <summary>One among so many tasks or ranks.</summary>
    private sealed record Place(long Index, long Count)
    {
        public static readonly Place Alone = new(0, 1);
    }
}
