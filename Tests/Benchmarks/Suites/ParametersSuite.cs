using System.Text.Json;

namespace Radii.Benchmarks;

internal sealed class ParametersSuite() : Suite("parameters", "proven degrees over Q(a, b, …), against Singular's slimgb", "Singular")
{
    protected override void Run(Bench bench)
    {
        Table.Start("`radii degree --vars` against `slimgb`, on one thread.", "case", "Radii s", "peer s", "Radii MiB");
        List<(Measurement Ours, Measurement Theirs)> pairs = [];
        foreach ((string name, string path, string unknowns) in Cases(bench))
        {
            EquationSystem system = SystemReader.ReadEquationsFile(path, new() { Variables = unknowns.Split(',') });
            string script = bench.Write(
                $"{name}.sing",
                $"ring R = (0,{string.Join(',', system.Parameters)}),({unknowns}),dp;",
                $"ideal G = slimgb(ideal({string.Join(", ", system.Equations)}));",
                "dim(G); mult(G); quit;");
            var match = new Match(bench.Radii(1, "degree", path, "--vars", unknowns), new("Singular", "-q", "--no-rc", script), Agree);
            (Measurement ours, Measurement theirs) = match.Play(bench, name);
            Table.Row(name, ours.Seconds, theirs.Seconds, ours.Mebibytes);
            pairs.Add((ours, theirs));
        }

        double excess = pairs.Max(pair => pair.Ours.Seconds - (2 * pair.Theirs.Seconds));
        double share = pairs.Sum(pair => pair.Ours.Seconds) / pairs.Sum(pair => pair.Theirs.Seconds);
        Console.WriteLine($"\n- Each within twice the peer's time plus 0.1 s: {Table.Verdict(excess, 0.1)}.");
        Console.WriteLine($"- Ratio of the total times: {Table.Against(share, 0.5)}.");
        Console.WriteLine($"- Most memory in MiB: {Table.Against(pairs.Max(pair => pair.Ours.Mebibytes), 1024)}.");
    }

    private static IEnumerable<(string Name, string Path, string Unknowns)> Cases(Bench bench) => bench.Corpus is { } corpus && !bench.Quick
        ? corpus.Group("parameters")
            .Where(system => bench.ChosenCases?.Contains(system.Name) ?? true)
            .Select(system => (system.Name, system.Path, system.Expected.GetProperty("vars").GetString()!))
        : [("circles", bench.Write("circles.txt", "x^2 + y^2 - r^2", "(x - a)^2 + (y - b)^2 - s^2"), "x,y")];

    private static bool Agree(Measurement ours, Measurement theirs)
    {
        JsonElement json = ours.Proven;
        return theirs.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .SequenceEqual([json.GetProperty("dimension").GetRawText(), json.GetProperty("degree").GetRawText()]);
    }
}
