namespace Radii.Benchmarks;

internal sealed class MixedVolumeSuite() : Suite("mixed-volume", "mixed volumes, against PHCpack", "phc")
{
    /// <summary>Chooses MixedVol in phc's menus, with no start system, stable volume or file of cells.</summary>
    private const string Answers = "4\n0\nn\nn\n";

    protected override void Run(Bench bench) => Comparison.Run(
        bench, "`radii mixed-volume` against `phc -m` with MixedVol, which uses one thread.", 1.0, bench.Cases("cylinder5 cylinder6 cylinder7 cyclic10", "cylinder4 cyclic6"), (name, threads) =>
        {
            string input = bench.Write($"{name}.phc", SystemWriter.Write(bench.System(name, modular: false).System, ExportFormat.Phcpack)), log = bench.PathOf($"{name}.log");
            return new(
                bench.Radii(threads, "mixed-volume", input),
                new("phc", "-m", input, log) { Input = Answers, Prepare = () => File.Delete(log) },
                (ours, _) => File.ReadLines(log).Contains($"common mixed volume : {ours.Proven.GetProperty("mixedVolume").GetRawText()}"));
        });
}
