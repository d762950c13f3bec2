namespace Radii.Geometry;

/// <summary>The finished shards of one job, in a work folder.</summary>
public sealed class ShardSet
{
    private const int MostNamed = 20;

    private readonly string folder;
    private readonly ShardJob job;

    private ShardSet(string folder, ShardJob job) => (this.folder, this.job, Simplex) = (folder, job, job.ToSimplex());

    /// <summary>The simplex whose homotopy was split; null if the job is a batch.</summary>
    public Simplex? Simplex { get; }

    /// <summary>What the shards were asked for.</summary>
    public CircumscribeRequest Request => job.Request;

    /// <summary>Checks every record of every shard.</summary>
    /// <exception cref="InputException">Shards are missing, unfinished, foreign or damaged. The message names each.</exception>
    public static ShardSet Open(string folder, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        string[] paths = List(folder);
        var found = new (ShardJob? Job, string? Fault)[paths.Length];
        Workers.For(paths.Length, options, i =>
        {
            options.Report("checking shards", i, paths.Length);
            found[i] = Inspect(paths[i], options.CancellationToken);
        });

        // The job is that of most files; the others are foreign.
        ShardJob? job = found.Select(file => file.Job).OfType<ShardJob>().CountBy(each => each).OrderByDescending(pair => pair.Value).FirstOrDefault().Key;
        string[] names = Array.ConvertAll(paths, path => Path.GetFileName(path));
        string reference = names[Array.FindIndex(found, file => file.Job == job)];
        List<string> faults =
        [
            .. found.Select((file, i) => file.Job is { } own && own != job ? $"{names[i]} is foreign: it was made with {job!.Difference(own)} than {reference}"
                : file.Fault is null ? null : $"{names[i]} {file.Fault}").OfType<string>(),
            .. Enumerable.Range(0, job?.Shards ?? 0).Select(index => new Shard(index, job!.Shards)).ExceptBy(names, shard => shard.FileName)
                .Select(shard => $"{shard.FileName} is missing: run shard {shard}{(shard.Index == 0 ? $", which is also {shard.Count}/{shard.Count}" : "")}"),
        ];
        return faults.Count == 0
            ? new(folder, job!)
            : throw new InputException($"the shards in {folder} cannot be merged:\n  {string.Join("\n  ", faults.Take(MostNamed))}{(faults.Count > MostNamed ? $"\n  and {faults.Count - MostNamed} more" : "")}");
    }

    /// <summary>Writes the very lines that <see cref="CylinderBatch.Run"/> gives for the whole batch.</summary>
    /// <exception cref="InvalidOperationException">The job is no batch.</exception>
    public BatchSummary WriteBatch(Stream output, ComputeOptions? options = null)
    {
        if (Simplex is not null)
        {
            throw new InvalidOperationException("The shards hold a homotopy, not a batch.");
        }

        BatchSummary summary = default;
        ForEachRecord(options ?? ComputeOptions.Default, (_, record) =>
        {
            if (record is not [var verdict, (byte)' ', .. var json])
            {
                return false;
            }

            output.Write([.. json, (byte)'\n']);
            summary = summary.With((Verdict)verdict);
            return true;
        });
        return summary;
    }

    /// <summary>
    /// Certifies the ends of all paths afresh and counts them, so the proof takes nothing in the shards on trust. The result
    /// is that of <see cref="Circumscriber.Circumscribe"/>.
    /// </summary>
    /// <param name="request">What is wanted, if not what the shards were asked for; their paths serve any request.</param>
    /// <param name="options">How to compute. The seed is always that of the shards.</param>
    /// <exception cref="InvalidOperationException">The job is a batch.</exception>
    public Circumscription Circumscribe(CircumscribeRequest? request = null, ComputeOptions? options = null)
    {
        options = (options ?? ComputeOptions.Default) with { Seed = job.Seed };
        var homotopy = new CylinderHomotopy(Simplex ?? throw new InvalidOperationException("The shards hold a batch, not a homotopy."), job.Seed);
        PathEnd[] ends = job.Items == PathChunks.Count(homotopy) ? new PathEnd[homotopy.Paths] : throw new InputException($"the shards in {folder} do not hold the paths of their simplex");
        ForEachRecord(options, (chunk, record) => PathChunks.TryRead(homotopy, chunk, record, ends));
        return new Strategy(Simplex, request ?? Request, options, ends).Run();
    }

    private static string[] List(string folder)
    {
        try
        {
            string[] paths = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.radii") : throw new InputException($"{folder}: no such folder");
            return paths.Length > 0 ? [.. paths.OrderBy(path => path.Length).ThenBy(path => path, StringComparer.Ordinal)] : throw new InputException($"{folder} holds no shard files");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{folder}: {fault.Message}", fault);
        }
    }

    private static (ShardJob? Job, string? Fault) Inspect(string path, CancellationToken cancellationToken)
    {
        try
        {
            using ShardFile file = ShardFile.OpenToRead(path);
            if (file.Read() is not { } header)
            {
                return (null, "is damaged: it has no valid header; run it again");
            }

            (ShardJob job, int index) = ShardJob.Parse(header);
            var shard = new Shard(index, job.Shards);
            long records = 0, share = shard.ShareOf(job.Items);
            for (; file.Read() is not null; records++)
            {
                cancellationToken.ThrowIfCancellationRequested();
            }

            return (job, shard.FileName != Path.GetFileName(path) ? $"is foreign: it is a copy of {shard.FileName}"
                : file.DamagedLine > 0 ? $"is damaged at line {file.DamagedLine}: run shard {shard} again"
                : records < share ? $"is unfinished or damaged: it ends after {records} of {share} records; run shard {shard} again"
                : records > share || file.IsTorn ? $"is damaged after its last record: run shard {shard} again"
                : null);
        }
        catch (Exception fault) when (fault is InputException or IOException or UnauthorizedAccessException)
        {
            return (null, $"{(fault is InputException ? "is foreign" : "cannot be read, and may still be running")}: {fault.Message}");
        }
    }

    /// <summary>Visits the records in the order of the job's items. The visitor says whether it understood each.</summary>
    private void ForEachRecord(ComputeOptions options, Func<long, byte[], bool> visit)
    {
        var files = new ShardFile?[job.Shards];
        try
        {
            for (long item = 0; item < job.Items; item++)
            {
                options.Report("merging shards", item, job.Items);
                int index = (int)(item % job.Shards);
                if (Next(index) is not { } record || !visit(item, record))
                {
                    throw new InputException($"{PathOf(index)} is damaged, or changed while it was read");
                }
            }
        }
        finally
        {
            Array.ForEach(files, file => file?.Dispose());
        }

        byte[]? Next(int index)
        {
            try
            {
                bool isSame = files[index] is not null || (files[index] = ShardFile.OpenToRead(PathOf(index))).Read().AsSpan().SequenceEqual(job.Header(index));
                return isSame ? files[index]!.Read() : null;
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                throw new InputException($"{PathOf(index)}: {fault.Message}", fault);
            }
        }
    }

    private string PathOf(int index) => Path.Combine(folder, new Shard(index, job.Shards).FileName);
}
