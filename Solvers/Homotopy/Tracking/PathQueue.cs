namespace Radii.Solvers;

/// <summary>Hands paths to the trackers of all threads, and collects their ends in order.</summary>
internal sealed class PathQueue(long[] paths, PathEnd[]? from, ComputeOptions options)
{
    private const int ReportInterval = 256;

    private int taken;

    public PathEnd[] Ends { get; } = new PathEnd[paths.Length];

    public CancellationToken CancellationToken { get; } = options.CancellationToken;

    public bool TryTake(out int place, out long path)
    {
        place = Interlocked.Increment(ref taken) - 1;
        path = place < paths.Length ? paths[place] : 0;
        return place < paths.Length;
    }

    /// <summary>Where the path at a place is taken up, if not at its start.</summary>
    public PathEnd? Resumed(int place) => from?[place];

    public void Finish(int place, PathEnd end)
    {
        Ends[place] = end;
        if ((place + 1) % ReportInterval == 0)
        {
            options.Report("tracking paths", place + 1, paths.Length);
        }
    }
}
