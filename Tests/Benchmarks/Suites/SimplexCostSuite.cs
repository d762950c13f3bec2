namespace Radii.Benchmarks;

internal sealed class SimplexCostSuite() : Suite("simplex-cost", "the cost of a proven circumscribing cylinder in each dimension")
{
    protected override void Run(Bench bench)
    {
        Table.Start(
            "`radii circumscribe`, alone and with `--all`, which tracks 3·S(n+1,3) paths. Growth is the time over that of the row above.",
            "dimension", "threads", "radius s", "paths", "`--all` s", "growth", "ms a path", "MiB");
        foreach (int threads in bench.Threads)
        {
            double last = double.NaN;
            foreach (int n in bench.Sizes("6 7 8 9 10", "4 5"))
            {
                Measurement[] both = bench.Alternate(bench.Radii(threads, "circumscribe", bench.SimplexFile(n)), bench.Radii(threads, "circumscribe", bench.SimplexFile(n), "--all"));
                Measurement run = both[1];
                BenchmarkException.Require(both.DistinctBy(each => Measurement.Value(each.Proven.GetProperty("radius"))).Count() == 1, "the search and the homotopy give different radii");
                double paths = run.Proven.GetProperty("critical").GetProperty("withMultiplicity").GetDouble();
                Table.Row(n, threads, both[0].Seconds, (long)paths, run.Seconds, run.Seconds / last, 1000 * run.Seconds / paths, run.Mebibytes);
                last = run.Seconds;
            }
        }
    }
}
