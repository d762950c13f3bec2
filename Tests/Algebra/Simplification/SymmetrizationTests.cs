namespace Radii.Tests;

public class SymmetrizationTests
{
    [Property]
    public void Rewriting_undoes_the_substitution_of_generators(int seed, bool powerSums, bool modular)
    {
        var random = new Random(seed);
        int count = random.Next(1, 5), characteristic = modular ? 5 : 0;
        var source = new PolynomialRing([.. Enumerable.Range(1, count).Select(k => $"s{k}"), "t"], characteristic);
        var ring = new PolynomialRing(["t", .. Randoms.Ring(count).Variables], characteristic, MonomialOrder.Lex);
        Polynomial[] x = [.. Enumerable.Range(1, count).Select(ring.Variable)];
        Polynomial Generator(int k) => powerSums ? ring.Sum(x.Select(v => v.Pow(k))) : x.Aggregate(ring.One, (product, v) => product * (1 + (v * ring.Variable("t")))).CoefficientsIn(0)[[k]];
        Polynomial expected = random.Polynomial(source, 5, 3), symmetric = expected.Substitute([.. Enumerable.Range(1, count).Select(Generator), ring.Variable("t")]);
        Assert.Equal(expected, symmetric.Symmetrize(powerSums ? SymmetricBasis.PowerSums : SymmetricBasis.Elementary, ring.Variables.Skip(1)));
    }

    [Fact]
    public void A_quartic_in_thirty_variables_is_rewritten()
    {
        PolynomialRing ring = Randoms.Ring(30);
        Polynomial Sum(int k) => ring.Sum(Enumerable.Range(0, 30).Select(i => ring.Variable(i).Pow(k)));
        Assert.Equal("4*s1^2*s2 - 2*s2^2 - 4*s1*s3 + 4*s4", (Sum(1).Pow(4) - Sum(4)).Symmetrize().ToString());
    }

    [Fact]
    public void Faults_name_their_cause()
    {
        static string Fault(Func<Polynomial> rewrite) => Assert.Throws<InputException>(rewrite).Message;
        Assert.Contains("swapping y and z", Fault(() => PolynomialParser.Parse("x + y + 2*z").Symmetrize()), StringComparison.Ordinal);
        Assert.Contains("'s2'", Fault(() => PolynomialParser.Parse("s2*(x + y)").Symmetrize(variables: ["x", "y"])), StringComparison.Ordinal);
        Assert.Contains("characteristic 2", Fault(() => PolynomialParser.Parse("x*y", 2).Symmetrize(SymmetricBasis.PowerSums)), StringComparison.Ordinal);
    }
}
