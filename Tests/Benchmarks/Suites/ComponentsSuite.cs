namespace Radii.Benchmarks;

internal sealed class ComponentsSuite() : Suite("components", "minimal primes over Q, against Singular", "Singular")
{
    private const double TotalRatio = 0.5;
    private const double WorstRatio = 2;
    private const double SpareSeconds = 0.2;
    private const double MostMebibytes = 2048;

    protected override void Run(Bench bench)
    {
        IEnumerable<(string Name, string Path)> cases = bench.Corpus is { } corpus && !bench.Quick
            ? corpus.Group("components").Select(system => (system.Name, system.Path)).Where(system => bench.ChosenCases?.Contains(system.Name) ?? true)
            : bench.Cases("cyclic4 cyclic5 weissbach3 weissbach5", "cyclic4").Select(name => (name, bench.System(name, modular: false).Path));

        Table.Start("`radii decompose` against `minAssGTZ`, on one thread.", "case", "Radii s", "Singular s", "time ratio", "Radii MiB");
        List<(Measurement Ours, Measurement Theirs)> pairs = [];
        foreach ((string name, string path) in cases)
        {
            var match = new Match(bench.Radii(threads: 1, "decompose", path), Singular(SystemReader.ReadFile(path)), Agree);
            (Measurement ours, Measurement theirs) = match.Play(bench, name);
            Table.Row(name, ours.Seconds, theirs.Seconds, ours.Seconds / theirs.Seconds, ours.Mebibytes);
            pairs.Add((ours, theirs));
        }

        double ourTotal = pairs.Sum(pair => pair.Ours.Seconds), theirTotal = pairs.Sum(pair => pair.Theirs.Seconds);
        double excess = pairs.Max(pair => pair.Ours.Seconds - (WorstRatio * pair.Theirs.Seconds));
        Table.Row("total", ourTotal, theirTotal, ourTotal / theirTotal, "");
        Console.WriteLine($"\n- Ratio of total times {Table.Against(ourTotal / theirTotal, TotalRatio)}; "
            + $"each within twice Singular's time plus 0.2 s: {Table.Verdict(excess, SpareSeconds)}; "
            + $"memory within 2 GiB: {Table.Verdict(pairs.Max(pair => pair.Ours.Mebibytes), MostMebibytes)}.");
    }

    /// <summary>Prints the number of minimal primes. The variables are renamed, as Singular reserves some names.</summary>
    private static Job Singular(PolynomialSystem system)
    {
        var ring = new PolynomialRing(system.Ring.Variables.Select((_, i) => $"x{i}"));
        Polynomial[] images = [.. ring.Variables.Select(ring.Variable)];
        return new("Singular", "-q", "--no-rc")
        {
            Input = $$"""
                LIB "primdec.lib";
                ring r = 0, ({{string.Join(", ", ring.Variables)}}), dp;
                list L = minAssGTZ(ideal({{string.Join(", ", system.Polynomials.Select(p => p.Substitute(images)))}}));
                size(L);
                quit;
                """,
        };
    }

    // Degrees would need a basis of each of Singular's primes, which is no part of the time to beat.
    private static bool Agree(Measurement ours, Measurement theirs) =>
        $"{ours.Proven.GetProperty("components").GetArrayLength()}" == theirs.Output.Trim();
}
