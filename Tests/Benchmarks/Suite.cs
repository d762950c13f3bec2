namespace Radii.Benchmarks;

/// <summary>A set of measurements that is selected by name and prints its own tables.</summary>
/// <param name="name">The name on the command line.</param>
/// <param name="summary">What is measured, in a line.</param>
/// <param name="peer">The program without which the suite is skipped.</param>
internal abstract class Suite(string name, string summary, string? peer = null)
{
    public string Name => name;

    public string Summary => summary;

    /// <summary>Runs the suite under a heading. False if a run failed or answers differed; a missed target is only shown.</summary>
    public bool Report(Bench bench)
    {
        Console.WriteLine($"\n## {name}: {summary}");
        if (peer is not null && Job.Find(peer) is null)
        {
            Console.WriteLine($"\nSkipped: {peer} is not on PATH.");
            return true;
        }

        try
        {
            Run(bench);
            return true;
        }
        catch (Exception fault) when (fault is BenchmarkException or RadiiException)
        {
            Console.WriteLine($"\n**Failed:** {fault.Message}");
            return false;
        }
    }

    protected abstract void Run(Bench bench);
}

/// <summary>A program failed, or its answer was not the expected one.</summary>
internal sealed class BenchmarkException(string message) : Exception(message)
{
    public static void Require(bool condition, string message)
    {
        if (!condition)
        {
            throw new BenchmarkException(message);
        }
    }
}
