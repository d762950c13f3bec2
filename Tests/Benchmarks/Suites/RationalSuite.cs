namespace Radii.Benchmarks;

internal sealed class RationalSuite() : Suite("rational", "reduced bases over Q, against msolve", "msolve")
{
    protected override void Run(Bench bench) => Comparison.Run(
        bench,
        "`radii groebner --no-proof` against `msolve -g 2`.",
        1.0,
        bench.Cases("katsura9 cyclic7 eco11 cylinder4", "katsura6 cyclic6 cylinder3"),
        (name, threads) => Msolve.Groebner(bench, name, modular: false, threads, "--no-proof", "-g 2"));
}
