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

    /// <summary>The part that a Slurm job array, and within it mpirun, mpiexec or srun, has given this process.</summary>
    /// <param name="variable">Looks up an environment variable.</param>
    /// <exception cref="InputException">None of them is at work, or an array's indices are not evenly spaced.</exception>
    public static Shard FromEnvironment(Func<string, string?> variable) => new LauncherEnvironment(variable).ReadShard();

    /// <summary>Writes <c>I/N</c>.</summary>
    public override string ToString() => $"{Index}/{Count}";

    /// <summary>How many of so many items are this part's.</summary>
    internal long ShareOf(long items) => (items + Count - 1 - Index) / Count;

    /// <summary>The number of parts that a <see cref="FileName"/> states; null for any other name.</summary>
    internal static long? CountIn(string fileName) =>
        fileName.Split('-', '.') is ["shard", _, "of", var count, "radii"] ? Whole(count) : null;

    /// <summary>The value of a string of digits; null for other text.</summary>
    internal static long? Whole(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int value) ? value : null;
}
