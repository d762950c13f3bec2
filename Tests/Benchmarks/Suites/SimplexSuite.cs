using System.Text.RegularExpressions;

namespace Radii.Benchmarks;

internal sealed partial class SimplexSuite() : Suite("simplex", "proven circumscribing cylinders, against PHCpack", "phc")
{
    protected override void Run(Bench bench)
    {
        (int small, int large) = bench.Quick ? (3, 4) : (5, 8);
        var equations = new CylinderEquations(Simplices.OfDimension(small));
        string input = bench.PathOf("cylinder.phc"), log = bench.PathOf("cylinder.log");
        string text = bench.Given($"cylinder{small}.phc") is { } given ? File.ReadAllText(given) : SystemWriter.Write(Scaled(equations.LagrangeSystem()), ExportFormat.Phcpack);
        Table.Start(
            $"`radii circumscribe --all`, proven, against `phc -b` on the Lagrange system of the simplex in dimension {small}.",
            "dimension", "threads", "Radii s", "peer s", "time ratio", "Radii MiB", "peer MiB");
        foreach (int threads in bench.Threads)
        {
            // phc appends the solutions to its input, and will not overwrite its output. -0 fixes its seed.
            var phc = new Job("phc", ["-b", "-0", .. threads > 1 ? [$"-t{threads}"] : Array.Empty<string>(), input, log])
            {
                Prepare = () =>
                {
                    File.WriteAllText(input, text);
                    File.Delete(log);
                },
            };
            Measurement[] runs = bench.Alternate(bench.Radii(threads, "circumscribe", bench.SimplexFile(small), "--all"), bench.Radii(threads, "circumscribe", bench.SimplexFile(large), "--all"), phc);
            double[] radii = [.. runs[..2].Select(run => Measurement.Value(run.Proven.GetProperty("radius")))];
            double theirs = LeastRadius(File.ReadAllText(input), equations);
            BenchmarkException.Require(Math.Abs(radii[0] - theirs) <= 1e-8 * radii[0], $"Radii finds the radius {radii[0]}, and PHCpack {theirs}");
            Table.Row(small, threads, runs[0].Seconds, runs[2].Seconds, Table.Against(runs[0].Seconds / runs[2].Seconds, 0.05), runs[0].Mebibytes, runs[2].Mebibytes);
            Table.Row(large, threads, runs[1].Seconds, runs[2].Seconds, Table.Against(runs[1].Seconds / runs[2].Seconds, 1), Table.Against(runs[1].Mebibytes, 1024), runs[2].Mebibytes);
        }
    }

    /// <summary>Each equation over its largest coefficient, without which PHCpack loses paths.</summary>
    private static PolynomialSystem Scaled(PolynomialSystem system) =>
        new(system.Ring, system.Polynomials.Select(p => p / Enumerable.Range(0, p.TermCount).Max(term => p.Coefficient(term).Abs())));

    /// <summary>The least radius over the real directions among the solutions that phc appended.</summary>
    private static double LeastRadius(string appended, CylinderEquations equations) => Coordinate().Matches(appended)
        .Select(line => (Name: line.Groups[1].Value, Real: Rational.Parse(line.Groups[2].Value), Imaginary: Rational.Parse(line.Groups[3].Value).ToDouble()))
        .Chunk(equations.Ring.Variables.Length)
        .Where(v => v.All(z => Math.Abs(z.Imaginary) < 1e-9))
        .Select(v => v.OrderBy(z => equations.Ring.IndexOf(z.Name)).Select(z => z.Real).ToArray())
        .Where(v => Math.Abs(equations.G2.Evaluate(v).ToDouble()) < 1e-9)
        .Select(v => Math.Sqrt(equations.F.Evaluate(v).ToDouble()))
        .DefaultIfEmpty(double.NaN).Min();

    [GeneratedRegex(@"^ (v\d+) : +(\S+) +(\S+)", RegexOptions.Multiline)]
    private static partial Regex Coordinate();
}
