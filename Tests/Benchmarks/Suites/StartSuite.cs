namespace Radii.Benchmarks;

internal sealed class StartSuite() : Suite("start", "the time before any work is done")
{
    /// <summary>The run that stands for the tool's start-up.</summary>
    public static Job Smallest(Bench bench) => bench.Radii(1, "degree", bench.Write("tiny.txt", "x^2 - y", "y^2 - 1"));

    protected override void Run(Bench bench)
    {
        Job[] jobs = [Smallest(bench), bench.Radii(1, "solve", bench.PathOf("tiny.txt")), bench.Radii(1, "circumscribe", bench.SimplexFile(3))];
        Table.Start("Two quadrics, and one tetrahedron.", "command", "s", "MiB");
        foreach ((Job job, Measurement result) in jobs.Zip(bench.Alternate(jobs)))
        {
            Table.Row(job.Arguments[0], result.Seconds, result.Mebibytes);
        }
    }
}
