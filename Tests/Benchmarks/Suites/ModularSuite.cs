namespace Radii.Benchmarks;

internal sealed class ModularSuite() : Suite("modular", "leading monomials modulo a prime, against msolve", "msolve")
{
    protected override void Run(Bench bench)
    {
        string[] cases = bench.Cases("katsura10 katsura11 cyclic8 eco12 eco13 noon8 reimer7 cylinder6", "katsura7 cyclic6 eco8 noon5 reimer5 cylinder3");
        Compare("--leading --no-proof", "-l 44 -g 1", 0.67);
        Compare("--leading", "-l 2 -g 1", 0.5);

        void Compare(string ours, string theirs, double target) => Comparison.Run(
            bench, $"`radii groebner {ours}` against `msolve {theirs}`, modulo {bench.Prime}.", target, cases, (name, threads) => Msolve.Groebner(bench, name, modular: true, threads, ours, theirs));
    }
}
