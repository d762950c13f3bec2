using System.Globalization;

namespace Radii.Benchmarks;

internal sealed class NearlyRegularSuite() : Suite("nearly-regular", "the smallest cylinder of a regular simplex typed to five decimals")
{
    protected override void Run(Bench bench)
    {
        Table.Start(
            "`radii circumscribe` on the regular simplex typed to five decimals, against `--all` on a random simplex. Both are proven.",
            "dimension", "threads", "typed s", "random `--all` s", "time ratio", "typed MiB");
        foreach (int threads in bench.Threads)
        {
            foreach (int n in bench.Sizes("8 9 10", "6"))
            {
                string typed = bench.Write($"regular{n}.txt", Enumerable.Range(0, n + 1).Select(vertex => Row(n, vertex)));
                Measurement[] runs = bench.Alternate(
                    bench.Radii(threads, "circumscribe", typed), bench.Radii(threads, "circumscribe", bench.SimplexFile(n), "--all"));
                double[] radii = [.. runs.Select(run => Measurement.Value(run.Proven.GetProperty("radius")))];
                double regular = Math.Sqrt(n % 2 == 1 ? (n - 1) / (2.0 * (n + 1)) : Math.Pow((2 * n) - 1, 2) / (8.0 * n * (n + 1)));
                BenchmarkException.Require(Math.Abs(radii[0] - regular) < 1e-3, $"the radius is {radii[0]}, and the regular simplex has {regular}");
                Table.Row(n, threads, runs[0].Seconds, runs[1].Seconds, Table.Against(runs[0].Seconds / runs[1].Seconds, 1), runs[0].Mebibytes);
            }
        }
    }

    /// <summary>A vertex of the regular simplex with edge 1, above the centre of those before it.</summary>
    private static string Row(int n, int vertex) => string.Join(' ', Enumerable.Range(1, n)
        .Select(k => (k < vertex ? 1 : k == vertex ? k + 1 : 0) / Math.Sqrt(2 * k * (k + 1)))
        .Select(x => x.ToString("F5", CultureInfo.InvariantCulture)));
}
