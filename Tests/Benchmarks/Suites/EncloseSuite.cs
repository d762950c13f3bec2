namespace Radii.Benchmarks;

internal sealed class EncloseSuite() : Suite("enclose", "enclosing cylinders of large clouds, against Qhull's convex hull", "qconvex")
{
    protected override void Run(Bench bench)
    {
        int count = bench.Quick ? 10_000 : 1_000_000;
        Table.Start(
            $"`radii enclose` on {count:N0} random points against `qconvex Fx`, which uses one thread. Growth is the time over that for a tenth of the points.",
            "cloud", "threads", "Radii s", "peer s", "time ratio", "Radii MiB", "peer MiB", "growth");
        foreach (string shape in bench.Cases("box gaussian shaft", "box gaussian shaft"))
        {
            string[] points = Cloud(shape, count);
            string all = bench.Write("all.xyz", points), tenth = bench.Write("tenth.xyz", points.Take(count / 10));
            var qconvex = new Job("qconvex", "Fx", "TI", bench.Write("all.qhull", ["3", $"{count}", .. points]));
            foreach (int threads in bench.Threads)
            {
                Measurement[] runs = bench.Alternate(bench.Radii(threads, "enclose", all), qconvex, bench.Radii(threads, "enclose", tenth));

                // The vertices of the hull have the same cylinder as the whole cloud.
                string hull = bench.Write("hull.xyz", runs[1].Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(index => points[int.Parse(index, null)]));
                double ours = Radius(runs[0]), theirs = Radius(bench.Radii(threads, "enclose", hull).Run());
                BenchmarkException.Require(Math.Abs(ours - theirs) <= 1e-8 * ours, $"the {shape} has the radius {ours}, but its hull {theirs}");
                Table.Row(
                    shape, threads, runs[0].Seconds, runs[1].Seconds, Table.Against(runs[0].Seconds / runs[1].Seconds, 1),
                    Table.Against(runs[0].Mebibytes, 500), runs[1].Mebibytes, Table.Against(runs[0].Seconds / runs[2].Seconds, 12));
            }
        }
    }

    private static double Radius(Measurement run) => Measurement.Value(run.Proven.GetProperty("radius"));

    /// <summary>The lines of a point file, tilted so that no axis of the shape is a coordinate axis.</summary>
    private static string[] Cloud(string shape, int count)
    {
        var random = new Random(count);
        Quaternion tilt = Quaternion.CreateFromYawPitchRoll(0.4f, 1.1f, 2.3f);
        float Uniform() => (2 * random.NextSingle()) - 1;
        float Normal() => MathF.Sqrt(-2 * MathF.Log(1 - random.NextSingle())) * MathF.Cos(MathF.PI * Uniform());
        Vector3 Shaft(float angle, float radius) => new(radius * MathF.Cos(angle), radius * MathF.Sin(angle), 50 * Uniform());
        return [.. Enumerable.Range(0, count).Select(_ => Vector3.Transform(shape switch
        {
            "box" => new(10 * Uniform(), 20 * Uniform(), 50 * Uniform()),
            "gaussian" => new(10 * Normal(), 20 * Normal(), 50 * Normal()),
            "shaft" => Shaft(MathF.PI * Uniform(), 10 + (0.02f * Normal())),
            _ => throw new BenchmarkException($"'{shape}' is not box, gaussian or shaft"),
        }, tilt)).Select(point => $"{point.X:F6} {point.Y:F6} {point.Z:F6}")];
    }
}
