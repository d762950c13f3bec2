namespace Radii.Benchmarks;

/// <summary>Radii's job and the peer's on one case, and whether two outputs of theirs give the same answer.</summary>
internal sealed record Match(Job Radii, Job Peer, Func<Measurement, Measurement, bool> Agree)
{
    /// <summary>Measures both jobs, which must agree.</summary>
    public (Measurement Ours, Measurement Theirs) Play(Bench bench, string name)
    {
        Measurement[] both = bench.Alternate(Radii, Peer);
        BenchmarkException.Require(Agree(both[0], both[1]), $"Radii and {Peer.Program} disagree on {name}");
        return (both[0] with { Output = "" }, both[1] with { Output = "" });
    }
}

/// <summary>Times Radii against a peer on several cases, at equal thread counts.</summary>
internal static class Comparison
{
    private const double WorstRatio = 1.5;

    /// <summary>Prints the ratios of each case, and their geometric mean against a target.</summary>
    /// <param name="bench">The bench.</param>
    /// <param name="caption">The two commands.</param>
    /// <param name="target">The most that the mean ratio of times should be.</param>
    /// <param name="cases">The names of the cases.</param>
    /// <param name="match">Makes the jobs of a case for a thread count.</param>
    public static void Run(Bench bench, string caption, double target, IEnumerable<string> cases, Func<string, int, Match> match)
    {
        Table.Start(caption, "case", "threads", "Radii s", "peer s", "time ratio", "Radii MiB", "peer MiB", "memory ratio");
        var verdicts = new List<string>();
        foreach (int threads in bench.Threads)
        {
            var pairs = new List<(Measurement Ours, Measurement Theirs)>();
            foreach (string name in cases)
            {
                (Measurement ours, Measurement theirs) = match(name, threads).Play(bench, name);
                Table.Row(name, threads, ours.Seconds, theirs.Seconds, ours.Seconds / theirs.Seconds, ours.Mebibytes, theirs.Mebibytes, ours.Mebibytes / theirs.Mebibytes);
                pairs.Add((ours, theirs));
            }

            double[] ratios = [.. pairs.Select(pair => pair.Ours.Seconds / pair.Theirs.Seconds)];
            double excess = pairs.Max(pair => pair.Ours.Mebibytes - (2 * pair.Theirs.Mebibytes));
            Table.Row("geometric mean", threads, "", "", Mean(ratios), "", "", Mean(pairs.Select(pair => pair.Ours.Mebibytes / pair.Theirs.Mebibytes)));
            verdicts.Add($"- Threads {threads}: mean time ratio {Table.Against(Mean(ratios), target)}; worst {Table.Against(ratios.Max(), Math.Max(WorstRatio, target))}; "
                + $"memory within twice the peer's plus 100 MiB: {Table.Verdict(excess, 100)}.");
        }

        Console.WriteLine($"\n{string.Join('\n', verdicts)}");
    }

    private static double Mean(IEnumerable<double> ratios) => Math.Exp(ratios.Average(Math.Log));
}
