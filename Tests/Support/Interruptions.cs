namespace Radii.Tests;

/// <summary>Cancels work from its own progress reports, so that it stops in mid-run at the same place on any machine.</summary>
internal static class Interruptions
{
    /// <summary>
    /// Runs the work to its end, and then once for each of its stages, cancelling in the middle of that stage. Each of
    /// those runs must throw for the token, and the work must afterwards still give its result.
    /// </summary>
    /// <returns>The reports of the whole run.</returns>
    public static List<ProgressReport> AssertEveryStageStops(Func<ComputeOptions, string> work)
    {
        List<ProgressReport> reports = [];
        string result = work(new() { Threads = 1, Progress = new Listener(reports.Add) });
        Assert.True(reports.Count > 1, "the work is too short to be interrupted");

        // After its last report the work may rightly finish.
        foreach (IGrouping<string, int> stage in Enumerable.Range(0, reports.Count - 1).GroupBy(i => KindOf(reports[i])))
        {
            AssertStops(work, stage.ElementAt(stage.Count() / 2), threads: 1);
        }

        AssertStops(work, 0, threads: 3);
        Assert.Equal(result, work(new() { Threads = 1 }));
        return reports;
    }

    /// <summary>Cancels during the report with the given number, counted from 0.</summary>
    public static void AssertStops(Func<ComputeOptions, string> work, int report, int threads)
    {
        using var source = new CancellationTokenSource();
        int heard = 0;
        var listener = new Listener(_ =>
        {
            if (Interlocked.Increment(ref heard) > report)
            {
                source.Cancel();
            }
        });

        var options = new ComputeOptions { Threads = threads, Progress = listener, CancellationToken = source.Token };
        OperationCanceledException stop = Assert.ThrowsAny<OperationCanceledException>(() => work(options));
        Assert.Equal(source.Token, stop.CancellationToken);

        // Each other thread may have been about to report.
        Assert.InRange(heard, report + 1, report + threads);
    }

    private static string KindOf(ProgressReport report) => string.Concat(report.Stage.Where(char.IsLetter));

    /// <summary>Unlike <see cref="Progress{T}"/>, hears a report at once, on the thread that makes it.</summary>
    private sealed class Listener(Action<ProgressReport> hear) : IProgress<ProgressReport>
    {
        public void Report(ProgressReport value) => hear(value);
    }
}
