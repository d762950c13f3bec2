namespace Radii.Benchmarks;

internal sealed class SimplexCostSuite() : Suite("simplex-cost", "the cost of a proven circumscribing cylinder in each dimension")
{
    protected override void Run(Bench bench)
    {
        Table.Start("`radii circumscribe`. The paths are 3·S(n+1,3), and growth is the time over that of the row above.", "dimension", "threads", "paths", "s", "growth", "ms a path", "MiB");
        foreach (int threads in bench.Threads)
        {
            double last = double.NaN;
            foreach (int n in bench.Sizes("6 7 8 9 10", "4 5"))
            {
                Measurement run = bench.Alternate(bench.Radii(threads, "circumscribe", bench.SimplexFile(n)))[0];
                BenchmarkException.Require(run.Proven.TryGetProperty("radius", out _), "there is no radius");
                double paths = (Math.Pow(3, n + 1) - (3 * Math.Pow(2, n + 1)) + 3) / 2;
                Table.Row(n, threads, (long)paths, run.Seconds, run.Seconds / last, 1000 * run.Seconds / paths, run.Mebibytes);
                last = run.Seconds;
            }
        }
    }
}
