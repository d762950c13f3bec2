namespace Radii.Benchmarks;

internal sealed class GrowthSuite() : Suite("growth", "how the modular time grows with the size of a system, beside msolve", "msolve")
{
    protected override void Run(Bench bench)
    {
        Table.Start(
            $"`radii groebner --leading --no-proof` and `msolve -l 44 -g 1`, modulo {bench.Prime}. Growth is the time over that of the row above.",
            "case", "threads", "Radii s", "growth", "Radii MiB", "peer s", "growth", "peer MiB", "time ratio");
        foreach (int threads in bench.Threads)
        {
            (double Ours, double Theirs) last = (double.NaN, double.NaN);
            foreach (string name in bench.Cases("katsura9 katsura10 katsura11 katsura12", "katsura6 katsura7"))
            {
                (Measurement ours, Measurement theirs) = Msolve.Groebner(bench, name, modular: true, threads, "--leading --no-proof", "-l 44 -g 1").Play(bench, name);
                Table.Row(name, threads, ours.Seconds, ours.Seconds / last.Ours, ours.Mebibytes, theirs.Seconds, theirs.Seconds / last.Theirs, theirs.Mebibytes, ours.Seconds / theirs.Seconds);
                last = (ours.Seconds, theirs.Seconds);
            }
        }
    }
}
