namespace Radii.Benchmarks;

internal sealed class FactorSuite() : FlintSuite("factor", "multivariate gcds and factors, against FLINT", 2)
{
    protected override IEnumerable<(string Name, Func<PolynomialWork> Work)> AllCases =>
    [
        ("gcd-small", () => Random(Operation.Gcd, count: 3, variables: 4, terms: 6, degree: 4, bits: 8)),
        ("gcd-coprime", () => new(Operation.Gcd, Names(10), "1", Sparse(1, 10, 300, 8, 16), Sparse(2, 10, 300, 8, 16))),
        ("gcd-fateman", () => FatemanGcd),
        ("gcd-fateman-p", () => FatemanGcd with { IsModular = true }),
        ("gcd-dense", () => new(Operation.Gcd, "x y z", "(1+3*x+5*y+7*z)^15-1", "(1-3*x-5*y+7*z)^15+1", "(1+3*x-5*y-7*z)^15+3")),
        ("gcd-sparse9", () => Random(Operation.Gcd, count: 3, variables: 9, terms: 200, degree: 30, bits: 16)),
        ("gcd-sparse9-p", () => Random(Operation.Gcd, count: 3, variables: 9, terms: 200, degree: 30, bits: 16) with { IsModular = true }),
        ("gcd-sparse30", () => Random(Operation.Gcd, count: 3, variables: 30, terms: 50, degree: 10, bits: 16)),
        ("gcd-long", () => Random(Operation.Gcd, count: 3, variables: 5, terms: 60, degree: 12, bits: 500)),
        ("factor-small", () => Random(Operation.Factors, count: 2, variables: 4, terms: 6, degree: 4, bits: 8)),
        ("factor-fateman3", () => new(Operation.Factors, "x y z", "(1+x+y+z)^20+1", "(1+x+y+z)^20+2")),
        ("factor-fateman4", () => new(Operation.Factors, "x y z t", "(1+x+y+z+t)^12+x", "(1+x+y+z+t)^12+y+2")),
        ("factor-bivariate", () => Random(Operation.Factors, count: 3, variables: 2, terms: 150, degree: 30, bits: 16)),
        ("factor-sparse9", () => Random(Operation.Factors, count: 2, variables: 9, terms: 100, degree: 20, bits: 16)),
        ("factor-sparse20", () => Random(Operation.Factors, count: 3, variables: 20, terms: 20, degree: 8, bits: 16)),
        ("factor-long", () => Random(Operation.Factors, count: 2, variables: 5, terms: 50, degree: 10, bits: 300)),
    ];

    private static PolynomialWork FatemanGcd =>
        new(Operation.Gcd, "x y z t", "(1+x+y+z+t)^10+1", "(1+x+y+z+t)^10+2", "(1-x+y-z+t)^10+3");

    private static PolynomialWork Random(Operation operation, int count, int variables, int terms, int degree, int bits) =>
        new(operation, Names(variables), [.. Enumerable.Range(1, count).Select(seed => Sparse(seed, variables, terms, degree, bits))]);
}
