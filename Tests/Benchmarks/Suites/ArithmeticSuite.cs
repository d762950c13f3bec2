namespace Radii.Benchmarks;

internal sealed class ArithmeticSuite() : FlintSuite("arithmetic", "products, powers and exact quotients, against FLINT", 1.5)
{
    protected override IEnumerable<(string Name, Func<PolynomialWork> Work)> AllCases =>
    [
        .. Both("small-6x5", () => Random(variables: 6, terms: 5, degree: 4, bits: 8)),
        .. Both("small-12x40", () => Random(variables: 12, terms: 40, degree: 5, bits: 16)),
        .. Both("small-40x200", () => Random(variables: 40, terms: 200, degree: 6, bits: 16)),
        .. Both("fateman20", () => Fateman(20)),
        .. Both("fateman20-p", () => Fateman(20) with { IsModular = true }),
        .. Both("pearce12", () => Pearce(12)),
        .. Both("pearce10-p", () => Pearce(10) with { IsModular = true }),
        .. Both("ten-variables", TenVariables),
        .. Both("long-sparse", () => Random(variables: 5, terms: 1000, degree: 14, bits: 300)),
        .. Both("long-dense", () => new(Operation.Product, "x y", "(3+5*x-7*y)^60", "(11-2*x+13*y)^60")),
        ("power-dense", () => new(Operation.Power, "x y z t", "1+x+y+z+t", "40")),
        ("power-sparse", () => new(Operation.Power, "x y z t u", "1+x+y+2*z^2+3*t^3+5*u^5", "25")),
        ("power-high", () => new(Operation.Power, "x y", "1+2*x-3*y+x*y", "200")),
    ];

    private static (string, Func<PolynomialWork>)[] Both(string name, Func<PolynomialWork> product) =>
        [($"{name}-mul", product), ($"{name}-div", () => product() with { Operation = Operation.Quotient })];

    private static PolynomialWork Fateman(int power) =>
        new(Operation.Product, "x y z t", $"(1+x+y+z+t)^{power}", $"(1+x+y+z+t)^{power}+1");

    private static PolynomialWork Pearce(int power) =>
        new(Operation.Product, "x y z t u", $"(1+x+y+2*z^2+3*t^3+5*u^5)^{power}", $"(1+u+t+2*z^2+3*y^3+5*x^5)^{power}");

    /// <summary>Monagan and Pearce's product in ten variables.</summary>
    private static PolynomialWork TenVariables() => new(
        Operation.Product,
        Names(10),
        $"(1{string.Concat(Enumerable.Range(1, 10).Select(i => $"+x{i}+x{i}*x{(i % 10) + 1}"))})^4",
        $"(1{string.Concat(Enumerable.Range(1, 10).Select(i => $"+x{i}+x{i}^2"))})^4");

    private static PolynomialWork Random(int variables, int terms, int degree, int bits) =>
        new(Operation.Product, Names(variables), Sparse(1, variables, terms, degree, bits), Sparse(2, variables, terms, degree, bits));
}
