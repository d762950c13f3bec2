using System.Text.RegularExpressions;

namespace Radii.Benchmarks;

/// <summary>Runs msolve and reads its answers.</summary>
internal static partial class Msolve
{
    public static Job Job(string path, int threads, params string[] options) => new("msolve", ["-f", path, "-t", $"{threads}", .. options]);

    /// <summary>Radii's groebner command against msolve, which must give the same monic polynomials.</summary>
    public static Match Groebner(Bench bench, string name, bool modular, int threads, string ours, string theirs)
    {
        (PolynomialSystem system, string path) = bench.System(name, modular);
        return new(bench.Radii(threads, ["groebner", path, .. ours.Split(' ')]), Job(path, threads, theirs.Split(' ')), (radii, peer) =>
            Monic(radii.Json.GetProperty("basis").EnumerateArray().Select(element => element.GetString()!))
                .SetEquals(Monic(peer.Output[(peer.Output.IndexOf('[') + 1)..peer.Output.LastIndexOf(']')].Split(','))));

        HashSet<Polynomial> Monic(IEnumerable<string> texts) => [.. texts.AsParallel().Select(text => PolynomialParser.Parse(text, system.Ring).Monic())];
    }

    /// <summary>The lower corners of the boxes of the real solutions.</summary>
    public static double[][] Solutions(string output, int variables) =>
    [
        .. Bounds().Matches(output)
            .Select(bounds => (Rational.Parse(bounds.Groups[1].Value) / ((Rational)2).Pow(bounds.Groups[2].Success ? int.Parse(bounds.Groups[2].Value, null) : 0)).ToDouble())
            .Chunk(variables),
    ];

    [GeneratedRegex(@"\[(-?\d+)(?: / 2\^(\d+))?, -?\d+(?: / 2\^\d+)?\]")]
    private static partial Regex Bounds();
}
