namespace Radii.Benchmarks;

internal sealed class BatchSuite() : Suite("batch", "a batch of random tetrahedra, against repeated runs of msolve on one", "msolve")
{
    protected override void Run(Bench bench)
    {
        (int count, int repeats) = bench.Quick ? (100, 2) : (10_000, 200);
        var random = new Random(count);
        Simplex first = Simplices.OfDimension(3);
        string[] vertices =
        [
            string.Join(", ", first.Vertices.Select(vertex => $"[{string.Join(", ", vertex)}]")),
            .. Enumerable.Range(1, count - 1).Select(_ => string.Join(", ", Enumerable.Range(0, 4).Select(_ => $"[{Coordinate():F6}, {Coordinate():F6}, {Coordinate():F6}]"))),
        ];
        string batch = bench.Write("batch.jsonl", vertices.Select((list, id) => $"{{\"id\": {id}, \"vertices\": [{list}]}}"));
        string system = bench.System("cylinder3", modular: false).Path;
        Table.Start(
            $"`radii circumscribe --batch` on {count:N0} tetrahedra, proven, against {repeats} runs of `msolve` on the Lagrange system of the first.",
            "threads", "Radii s", "peer s", "time ratio", "Radii MiB");
        foreach (int threads in bench.Threads)
        {
            // The shell repeats the peer, so that this program's cost of starting a process is counted once on each side.
            var peer = new Job("sh", "-c", $"for i in $(seq {repeats}); do answer=$(msolve -f \"$0\") || exit; done; echo \"$answer\"", system);
            Measurement[] runs = bench.Alternate(bench.Radii(threads, "circumscribe", "--batch", batch), peer);
            double[] radii = [.. runs[0].Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => Measurement.Value((runs[0] with { Output = line }).Proven.GetProperty("radius")))];
            Polynomial squaredRadius = new CylinderEquations(first).F;
            double theirs = Msolve.Solutions(runs[1].Output, 5).Min(v => Math.Sqrt(squaredRadius.Evaluate([.. v[..3].Select(Rational.FromDouble)]).ToDouble()));
            BenchmarkException.Require(radii.Length == count && Math.Abs(radii[0] - theirs) <= 1e-9 * theirs, "Radii and msolve disagree on the first tetrahedron, or results are missing");
            Table.Row(threads, runs[0].Seconds, runs[1].Seconds, Table.Against(runs[0].Seconds / runs[1].Seconds, 1), runs[0].Mebibytes);
        }

        double Coordinate() => (20 * random.NextDouble()) - 10;
    }
}
