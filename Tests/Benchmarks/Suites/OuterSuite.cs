namespace Radii.Benchmarks;

internal sealed class OuterSuite() : Suite("outer", "outer radii of simplices and of large clouds, against `circumscribe --all` and Qhull", "qconvex")
{
    protected override void Run(Bench bench)
    {
        OfSimplices(bench);
        OfClouds(bench);
    }

    private static void OfSimplices(Bench bench)
    {
        int yardstick = bench.Quick ? 4 : 9;
        double unit = bench.Alternate(bench.Radii(1, "circumscribe", bench.SimplexFile(yardstick), "--all"))[0].Seconds;
        Table.Start(
            $"`radii outer` on random simplices and one thread. T is {Table.Number(unit)} s, the time of `circumscribe --all` in dimension {yardstick}.",
            "dimension", "j", "Radii s", "time over T", "MiB");
        foreach (int n in bench.Quick ? [4, 6] : Enumerable.Range(3, 8))
        {
            string file = bench.SimplexFile(n);
            bool all = n <= 5;
            Measurement[] runs = bench.Alternate(all
                ? [bench.Radii(1, "outer", file)]
                : [.. new[] { 1, n - 1, n }.Select(j => bench.Radii(1, "outer", file, "--j", $"{j}"))]);
            double[] radii = [.. runs.SelectMany(Radii)];
            BenchmarkException.Require(radii.SequenceEqual(radii.Order()), $"the radii in dimension {n} do not increase");
            double seconds = runs.Sum(run => run.Seconds);
            Table.Row(n, all ? "all" : $"1, {n - 1}, {n}", seconds, Table.Against(seconds / unit, all ? 3 : 1), runs.Max(run => run.Mebibytes));
        }
    }

    private static void OfClouds(Bench bench)
    {
        int count = bench.Quick ? 5_000 : 1_000_000;
        Table.Start(
            $"The exact width and ball of {count:N0} random points on one thread, each in a run of its own, against `qconvex Fx`.",
            "cloud", "width s", "ball s", "peer s", "both over the peer", "Radii MiB", "peer MiB");
        foreach (string shape in bench.Cases("box ball sphere", "box sphere"))
        {
            string[] points = Cloud(shape, count);
            string file = bench.Write("all.xyz", points);
            Measurement[] runs = bench.Alternate(
                bench.Radii(1, "outer", file, "--j", "1"),
                bench.Radii(1, "outer", file, "--j", "3"),
                new Job("qconvex", "Fx", "TI", bench.Write("all.qhull", ["3", $"{count}", .. points])));

            // The vertices of the hull have the same width as the whole cloud.
            IEnumerable<string> vertices = runs[2].Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(index => points[int.Parse(index, null)]);
            double ours = Radii(runs[0]).Single(), theirs = Radii(bench.Radii(1, "outer", bench.Write("hull.xyz", vertices), "--j", "1").Run()).Single();
            BenchmarkException.Require(Math.Abs(ours - theirs) <= 1e-12 * ours, $"the {shape} has the half width {ours}, but its hull {theirs}");
            BenchmarkException.Require(ours <= Radii(runs[1]).Single(), $"the {shape} is wider than its ball");
            Table.Row(
                shape, runs[0].Seconds, runs[1].Seconds, runs[2].Seconds, Table.Against((runs[0].Seconds + runs[1].Seconds) / runs[2].Seconds, 2),
                Table.Against(Math.Max(runs[0].Mebibytes, runs[1].Mebibytes), 1024), runs[2].Mebibytes);
        }
    }

    private static IEnumerable<double> Radii(Measurement run) =>
        run.Proven.GetProperty("radii").EnumerateArray().Select(entry => Measurement.Value(entry.GetProperty("radius")));

    private static string[] Cloud(string shape, int count)
    {
        BenchmarkException.Require(shape is "box" or "ball" or "sphere", $"'{shape}' is not box, ball or sphere");
        var random = new Random(count);
        List<string> lines = new(count);
        while (lines.Count < count)
        {
            (double x, double y, double z) = (Uniform(), Uniform(), Uniform());
            double length = Math.Sqrt((x * x) + (y * y) + (z * z)), scale = shape == "sphere" ? 1 / length : 1;
            if (shape == "box" || length <= 1)
            {
                lines.Add($"{scale * x:F15} {scale * y:F15} {scale * z:F15}");
            }
        }

        return [.. lines];

        double Uniform() => (2 * random.NextDouble()) - 1;
    }
}
