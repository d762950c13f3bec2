namespace Radii.Tests;

/// <summary>Classical families of square systems over Q. The benchmarks compile this file too.</summary>
internal static class Families
{
    public static PolynomialSystem Cyclic(int n) =>
        Build(1, n, x => Range(1, n - 1).Select(k => Sum(x, Range(0, n - 1), i => Cycle(x, i, k))).Append(Cycle(x, 0, n) - 1));

    /// <summary>Morgan's economic model, with 2^(n − 2) roots.</summary>
    public static PolynomialSystem Eco(int n) => Build(1, n, x => Range(1, n - 1)
        .Select(k => ((x[k - 1] + Sum(x, Range(0, n - k - 2), i => x[i] * x[i + k])) * x[n - 1]) - k).Append(Sum(x, Range(0, n - 2), i => x[i]) + 1));

    /// <summary>Katsura's spin glass, with n + 1 unknowns and 2^n roots.</summary>
    public static PolynomialSystem Katsura(int n) => Build(0, n, x =>
    {
        Polynomial At(int i) => Math.Abs(i) <= n ? x[Math.Abs(i)] : x[0].Ring.Zero;
        return Range(0, n - 1).Select(m => Sum(x, Range(-n, n), i => At(i) * At(m - i)) - x[m]).Prepend(Sum(x, Range(-n, n), At) - 1);
    });

    public static PolynomialSystem Noon(int n) =>
        Build(1, n, x => x.Select(own => (10 * own * (Sum(x, Range(0, n - 1), i => x[i] * x[i]) - (own * own))) - (11 * own) + 10));

    public static PolynomialSystem Reimer(int n) =>
        Build(1, n, x => Range(2, n + 1).Select(k => Sum(x, Range(0, n - 1), i => (i % 2 == 0 ? 2 : -2) * x[i].Pow(k)) - 1));

    private static Polynomial Cycle(Polynomial[] x, int start, int length) => Range(start, start + length - 1).Select(i => x[i % x.Length]).Aggregate((a, b) => a * b);

    private static Polynomial Sum(Polynomial[] x, IEnumerable<int> indices, Func<int, Polynomial> term) => x[0].Ring.Sum(indices.Select(term));

    private static IEnumerable<int> Range(int first, int last) => Enumerable.Range(first, last - first + 1);

    private static PolynomialSystem Build(int first, int last, Func<Polynomial[], IEnumerable<Polynomial>> equations)
    {
        var ring = new PolynomialRing(Range(first, last).Select(i => $"x{i}"));
        return new(ring, equations([.. ring.Variables.Select(ring.Variable)]));
    }
}
