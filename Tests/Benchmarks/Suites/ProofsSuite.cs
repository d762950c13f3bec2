namespace Radii.Benchmarks;

internal sealed class ProofsSuite() : Suite("proofs", "proven degrees of published systems, against unproven ones")
{
    protected override void Run(Bench bench)
    {
        Table.Start("`radii degree` against `--no-proof`, on one thread. A proof gets ten times as long plus 1 s.", "case", "no proof s", "proof s", "proven");
        int met = 0, count = 0;
        foreach ((string name, string path) in Cases(bench))
        {
            (double unproven, _) = Time(path, prove: false, Timeout.InfiniteTimeSpan);
            (double seconds, bool isProven) = Time(path, prove: true, TimeSpan.FromSeconds((10 * unproven) + 1));
            Table.Row(name, unproven, seconds, isProven ? "yes" : "no");
            met += isProven ? 1 : 0;
            count++;
        }

        Console.WriteLine($"\n- Proven in that time: {met} of {count}; the target is three quarters.");
    }

    private static IEnumerable<(string Name, string Path)> Cases(Bench bench) => bench.Corpus is { } corpus && !bench.Quick
        ? corpus.Group("proofs").Select(system => (system.Name, system.Path))
        : [("curve", bench.Write("curve.txt", "x - 1234567*u^9 - 7654321*u^8 - u", "y - 3456789*u^9 - 7777777*u^7 - 1"))];

    private static (double Seconds, bool IsProven) Time(string path, bool prove, TimeSpan allowed)
    {
        var ideal = new Ideal(SystemReader.ReadFile(path));
        using var limit = new CancellationTokenSource(allowed);
        var clock = System.Diagnostics.Stopwatch.StartNew();
        try
        {
            bool isProven = ideal.Degree(new() { Prove = prove, Threads = 1, CancellationToken = limit.Token }).Proven;
            return (clock.Elapsed.TotalSeconds, isProven);
        }
        catch (OperationCanceledException)
        {
            return (clock.Elapsed.TotalSeconds, false);
        }
    }
}
