namespace Radii.Benchmarks;

internal sealed class RadiusEquationSuite() : Suite("radius-equation", "the radius equation of a family of tetrahedra, against Singular", "Singular")
{
    private const int PeerSeconds = 35;

    private static readonly Dictionary<string, string> Families = new()
    {
        ["triangle"] = "(3, 1), (1, h), (0, 0)",
        ["corner"] = "(1, 0, 0), (0, 2, 0), (0, 0, h), (0, 0, 0)",
        ["skew"] = "(3, 1, 0), (1, 4, 1), (-1, 2, h), (0, 0, 0)",
    };

    protected override void Run(Bench bench)
    {
        Table.Start(
            $"`radii derive --radius-equation` against elimination by Singular's `slimgb` over Q(h), which is stopped after {PeerSeconds} s.",
            "family", "threads", "Radii s", "peer s", "peer finished", "time ratio", "Radii MiB");
        foreach (string name in bench.Cases("corner skew", "triangle"))
        {
            string script = bench.Write($"{name}.sing", Script(FamilyEquations.Of(SymbolicSimplex.Parse(Families[name]))));
            Measurement theirs = new Job("sh", "-c", $"timeout -s KILL {PeerSeconds} Singular -q --no-rc \"$0\" || true", script).Run();
            bool finished = theirs.Output.Contains("r2", StringComparison.Ordinal);
            foreach (int threads in bench.Threads)
            {
                Measurement ours = bench.Alternate(bench.Radii(threads, "derive", bench.Write($"{name}.txt", Families[name]), "--radius-equation"))[0];
                string[] factors = [.. ours.Proven.GetProperty("radiusEquation").EnumerateArray().Select(factor => factor.GetString()!)];
                BenchmarkException.Require(!finished || Agree(factors, theirs.Output), $"Radii and Singular disagree on {name}");
                Table.Row(Families[name], threads, ours.Seconds, theirs.Seconds, finished ? "yes" : "no", ours.Seconds / theirs.Seconds, ours.Mebibytes);
            }
        }
    }

    private static string Script(FamilyEquations equations)
    {
        EquationSystem system = equations.MinorsSystem();
        Polynomial<Radical> square = equations.Denominator.Pow(2);
        var ring = new PolynomialRing([.. equations.Unknowns, "r2", "h"]);
        Polynomial level = (equations.F.ToPolynomial().In(ring) - (square.ToPolynomial().In(ring) * ring.Variable("r2"))).Primitive();
        return $"LIB \"general.lib\"; ring R = (0,h),({string.Join(',', equations.Unknowns)},r2),(dp({equations.Unknowns.Length}),dp(1)); short = 0;\n"
            + $"ideal I = {string.Join(",\n", system.Equations)},\n{level};\n"
            + "ideal G = slimgb(I); string(cleardenom(sort(G)[1][1])); quit;";
    }

    private static bool Agree(string[] factors, string eliminant)
    {
        var ring = new PolynomialRing(["r2", "h"], order: MonomialOrder.Lex);
        IEnumerable<Polynomial> theirs = Polynomial.Parse(eliminant.Trim(), ring).Factor().Factors.Select(part => part.Factor);
        return theirs.Where(factor => factor.DegreeIn(0) > 0).ToHashSet().SetEquals(factors.Select(factor => Polynomial.Parse(factor, ring)));
    }
}
