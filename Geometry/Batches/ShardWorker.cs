using System.Text;

namespace Radii.Geometry;

/// <summary>What one run of a shard did.</summary>
/// <param name="Path">The shard's file.</param>
/// <param name="Items">The shard's items, all of which are now in the file: lines of a batch, or chunks of paths.</param>
/// <param name="Resumed">How many of them an earlier run had left there.</param>
public sealed record ShardRun(string Path, long Items, long Resumed);

/// <summary>
/// Does one part of a job and keeps it in a work folder, for a <see cref="ShardSet"/> to merge. Processes share nothing
/// but that folder. Running a shard again goes on from its last whole record.
/// </summary>
public static class ShardWorker
{
    /// <summary>Answers this shard's lines of a batch, whose stream must be seekable. Bad lines become records, as in <see cref="CylinderBatch.Run"/>.</summary>
    /// <exception cref="InputException">The folder cannot be written, or holds this shard of another job, or another number of shards.</exception>
    public static ShardRun RunBatch(this Shard shard, Stream input, string folder, CircumscribeRequest? request = null, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        long start = input.CanSeek ? input.Position : throw new InputException("a batch that is split must be a file, as each shard reads it more than once");
        string hash = Convert.ToHexStringLower(Sha256.Hash(input, options.CancellationToken));
        var job = new ShardJob(hash, Lines().LongCount(), shard.Count, request ?? new(), options.Seed, options.Prove, null);
        return Run(shard, job, folder, options, (done, append) =>
        {
            long index = -1;
            IEnumerable<Line> own = Lines().Where(_ => ++index % shard.Count == shard.Index && index / shard.Count >= done);
            CylinderBatch.Answer(own, job.Request, options, record => append([(byte)record.Verdict, (byte)' ', .. record.Json.AsSpan(..^1)]));
        });

        IEnumerable<Line> Lines()
        {
            input.Position = start;
            foreach (Line line in CylinderBatch.Lines(input))
            {
                options.CancellationToken.ThrowIfCancellationRequested();
                yield return line;
            }
        }
    }

    /// <summary>Tracks this shard's paths of the homotopy to the critical cylinders of one simplex.</summary>
    /// <exception cref="InputException">The folder cannot be written, or holds this shard of another job, or another number of shards.</exception>
    /// <exception cref="LimitException">The paths are too many.</exception>
    public static ShardRun RunHomotopy(this Shard shard, Simplex simplex, string folder, CircumscribeRequest? request = null, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        var homotopy = new CylinderHomotopy(simplex, options.Seed);
        string vertices = ShardJob.Describe(simplex);
        string hash = Convert.ToHexStringLower(Sha256.Hash(Encoding.UTF8.GetBytes(vertices)));
        var job = new ShardJob(hash, PathChunks.Count(homotopy), shard.Count, request ?? new(), options.Seed, options.Prove, vertices);
        ComputeOptions alone = options with { Threads = 1, Progress = null };
        return Run(shard, job, folder, options, (done, append) => Pipeline.Run(
            Enumerable.Range((int)done, (int)(shard.ShareOf(job.Items) - done)),
            own => PathChunks.Track(homotopy, ((long)own * shard.Count) + shard.Index, alone),
            append,
            options));
    }

    /// <summary>Finds how many items the file holds, and has <paramref name="work"/> append the rest.</summary>
    private static ShardRun Run(Shard shard, ShardJob job, string folder, ComputeOptions options, Action<long, Action<byte[]>> work)
    {
        string path = Path.Combine(folder, shard.FileName);
        try
        {
            Directory.CreateDirectory(folder.Length > 0 ? folder : throw new InputException("the name of the work folder is empty"));
            RefuseOtherCounts(shard, folder);
            using ShardFile file = ShardFile.OpenToWrite(path);
            long resumed = Resume(file, shard, job, options), done = resumed, share = shard.ShareOf(job.Items);
            work(resumed, record =>
            {
                file.Append(record);
                options.Report($"working on shard {shard}", ++done, share);
            });
            file.Sync();
            return done == share ? new(path, share, resumed) : throw new InputException("the input changed while it was read");
        }
        catch (Exception fault) when (fault is InputException or IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path}: {fault.Message}", fault);
        }
    }

    /// <summary>Shards of two counts in one folder could never be merged. Names are enough, as running shards lock their files.</summary>
    private static void RefuseOtherCounts(Shard shard, string folder)
    {
        foreach (string path in Directory.EnumerateFiles(folder, "*.radii"))
        {
            string name = Path.GetFileName(path);
            if (Shard.CountIn(name) is { } count && count != shard.Count)
            {
                throw new InputException(
                    $"the folder holds {name}, of a job with another number of shards; to go on with that job, "
                    + $"give the shard as I/{count}; otherwise remove its files, or use another work folder");
            }
        }
    }

    private static long Resume(ShardFile file, Shard shard, ShardJob job, ComputeOptions options)
    {
        if (file.Read() is not { } header)
        {
            file.Truncate();
            file.Append(job.Header(shard.Index));
            return 0;
        }

        (ShardJob found, int index) = ShardJob.Parse(header);
        if (found != job || index != shard.Index)
        {
            throw new InputException($"it is foreign: it was made {(found == job ? $"as shard {index}" : $"with {job.Difference(found)}")}; remove it, or use another work folder");
        }

        long done = 0;
        for (; done < shard.ShareOf(job.Items) && file.Read() is not null; done++)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
        }

        file.Truncate();
        return done;
    }
}
