namespace Radii.Benchmarks;

internal sealed class SolveSuite() : Suite("solve", "real solutions, against msolve", "msolve")
{
    protected override void Run(Bench bench) => Comparison.Run(
        bench, "`radii solve --real --no-proof` against `msolve`.", 0.5, bench.Cases("katsura9 eco11 noon6 cylinder4 cylinder5", "katsura6 noon4 cylinder3"), (name, threads) =>
        {
            (PolynomialSystem system, string path) = bench.System(name, modular: false);
            return new(bench.Radii(threads, "solve", path, "--real", "--no-proof"), Msolve.Job(path, threads), (ours, theirs) =>
            {
                double[][] expected = Msolve.Solutions(theirs.Output, system.Ring.Variables.Length), found =
                [
                    .. ours.Json.GetProperty("solutions").EnumerateArray()
                        .Select(solution => solution.GetProperty("coordinates").EnumerateArray().Select(z => Measurement.Value(z.GetProperty("re"))).ToArray()),
                ];
                return found.Length == expected.Length && Covers(found, expected) && Covers(expected, found);
            });
        });

    private static bool Covers(double[][] points, double[][] others) =>
        others.All(other => points.Any(point => point.Zip(other).All(pair => Math.Abs(pair.First - pair.Second) <= 1e-9 * (1 + Math.Abs(pair.First)))));
}
