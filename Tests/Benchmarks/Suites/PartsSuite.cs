namespace Radii.Benchmarks;

internal sealed class PartsSuite() : Suite("parts", "enclosing cylinders of the files in --parts, against the start-up time")
{
    protected override void Run(Bench bench)
    {
        if (bench.Parts is null)
        {
            Console.WriteLine("\nSkipped: no folder was given with --parts.");
            return;
        }

        // A ball is as thin one way as any other, so its search runs to the limit.
        FileInfo[] files =
        [
            .. bench.Parts.GetFiles().OrderBy(file => file.Name, StringComparer.Ordinal).Where(file => bench.ChosenCases?.Contains(file.Name)
                ?? (file.Extension.ToUpperInvariant() is ".STL" or ".PLY" or ".OBJ" or ".OFF" or ".XYZ" or ".CSV" or ".TSV" && !file.Name.StartsWith("ball", StringComparison.Ordinal))),
        ];
        Table.Start("`radii enclose` against `radii degree` on two quadrics. Files named ball* are left out.", "file", "threads", "radius", "s", "start-up s", "time ratio", "MiB");
        foreach (int threads in bench.Threads)
        {
            foreach (FileInfo file in files)
            {
                Measurement[] runs = bench.Alternate(bench.Radii(threads, "enclose", file.FullName), StartSuite.Smallest(bench));
                string radius = $"{Measurement.Value(runs[0].Proven.GetProperty("radius")):G10}";
                Table.Row(file.Name, threads, radius, runs[0].Seconds, runs[1].Seconds, Table.Against(runs[0].Seconds / runs[1].Seconds, 10), runs[0].Mebibytes);
            }
        }
    }
}
