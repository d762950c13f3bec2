namespace Radii.Benchmarks;

/// <summary>The benchmark systems and simplices of every size.</summary>
internal static class Families
{
    public const int DefaultPrime = (1 << 30) + 3;

    /// <summary>The vertices other than the origin, for the dimensions from 3; higher ones are drawn at random.</summary>
    private static readonly long[][][] Vertices =
    [
        [[-2, 9, 8], [-5, 2, 6], [9, -7, -9]],
        [[-2, 0, -6, 3], [6, -5, -7, -7], [-9, 3, 8, 0], [-8, -2, 7, 8]],
        [[-1, 2, 7, -9, 5], [-2, -8, -4, -6, 2], [6, -2, 3, 8, -6], [9, -2, -9, -3, 4], [-1, -4, 3, -4, -7]],
        [[9, -7, 6, -1, -8, -9], [-5, 9, 6, 2, 1, -9], [-1, 6, -3, 4, 8, 8], [-6, -3, 9, 8, -1, -7], [4, 1, -7, 2, 4, -1], [5, -6, -3, 0, -6, -8]],
        [
            [1, -5, 3, -8, -7, 8, -6], [2, 9, -8, 7, -3, -8, -7], [4, 4, -7, -2, -7, 8, 4], [-8, 9, -6, -2, 9, -8, 9],
            [9, 3, -8, -2, -8, 8, -5], [0, 4, -5, 8, -6, 9, 0], [8, -4, -6, 9, 9, -3, 2],
        ],
        [
            [-2, 2, 3, -5, -3, -8, -7, -5], [-2, 7, -3, 3, -9, 5, 6, 5], [3, 6, 9, -3, 3, -7, 6, -2], [-9, -1, 7, 4, 6, 3, -6, -1],
            [-6, -7, 3, 3, -6, -8, 1, -2], [-7, 6, 7, -3, 9, -5, -7, 8], [-8, 6, -3, -5, 9, 5, 9, 5], [0, 8, 2, 4, -5, -4, -6, 8],
        ],
    ];

    /// <summary>A simplex with one vertex at the origin and small integer coordinates.</summary>
    public static Simplex Simplex(int n)
    {
        var random = new Random(n);
        long[][] others = n >= 3 && n - 3 < Vertices.Length ? Vertices[n - 3] : [.. Range(1, n).Select(_ => Range(1, n).Select(_ => (long)random.Next(-9, 10)).ToArray())];
        return Geometry.Simplex.Of([.. others, new long[n]]);
    }

    /// <summary>The system over Q of a name such as katsura10.</summary>
    public static PolynomialSystem System(string name)
    {
        string family = name.TrimEnd("0123456789".ToCharArray());
        int n = int.TryParse(name.AsSpan(family.Length), out int size) && size >= 2 ? size : 0;
        return (n > 0 ? family : "") switch
        {
            "katsura" => Build(Names("x", 0, n), x => Katsura(x, n)),
            "cyclic" => Build(Names("x", 1, n), x => Range(1, n - 1).Select(k => Sum(x, Range(0, n - 1), i => Cycle(x, i, k))).Append(Cycle(x, 0, n) - 1)),
            "eco" => Build(Names("x", 1, n), x => Range(1, n - 1)
                .Select(k => ((x[k - 1] + Sum(x, Range(0, n - k - 2), i => x[i] * x[i + k])) * x[n - 1]) - k).Append(Sum(x, Range(0, n - 2), i => x[i]) + 1)),
            "noon" => Build(Names("x", 1, n), x => x.Select(own => (10 * own * (Sum(x, Range(0, n - 1), i => x[i] * x[i]) - (own * own))) - (11 * own) + 10)),
            "reimer" => Build(Names("x", 1, n), x => Range(2, n + 1).Select(k => Sum(x, Range(0, n - 1), i => (i % 2 == 0 ? 2 : -2) * x[i].Pow(k)) - 1)),
            "weissbach" => Build([.. Names("u", 1, n + 1), "la1", "la2"], x => x[..^2]
                .Select(u => (4 * u.Pow(3)) + (2 * x[^2] * u) + x[^1]).Concat([Sum(x, Range(0, n), i => x[i] * x[i]) - 1, Sum(x, Range(0, n), i => x[i])])),
            "cylinder" => new CylinderEquations(Simplex(n)).LagrangeSystem(),
            _ => throw new BenchmarkException($"'{name}' is not katsura, cyclic, eco, noon, reimer, weissbach or cylinder followed by a size"),
        };
    }

    private static IEnumerable<Polynomial> Katsura(Polynomial[] x, int n)
    {
        Polynomial At(int i) => Math.Abs(i) <= n ? x[Math.Abs(i)] : x[0].Ring.Zero;
        return Range(0, n - 1).Select(m => Sum(x, Range(-n, n), i => At(i) * At(m - i)) - x[m]).Prepend(Sum(x, Range(-n, n), At) - 1);
    }

    private static Polynomial Cycle(Polynomial[] x, int start, int length) => Range(start, start + length - 1).Select(i => x[i % x.Length]).Aggregate((a, b) => a * b);

    private static Polynomial Sum(Polynomial[] x, IEnumerable<int> indices, Func<int, Polynomial> term) => x[0].Ring.Sum(indices.Select(term));

    private static IEnumerable<int> Range(int first, int last) => Enumerable.Range(first, last - first + 1);

    private static IEnumerable<string> Names(string stem, int first, int last) => Range(first, last).Select(i => $"{stem}{i}");

    private static PolynomialSystem Build(IEnumerable<string> variables, Func<Polynomial[], IEnumerable<Polynomial>> equations)
    {
        var ring = new PolynomialRing(variables);
        return new(ring, equations([.. ring.Variables.Select(ring.Variable)]));
    }
}
