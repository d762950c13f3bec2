namespace Radii.Tests;

/// <summary>Polynomials that invite the isolation of roots to a false claim.</summary>
public sealed class IsolationRefusalTests
{
    [Theory]
    [InlineData("(x - 1)^2")]
    [InlineData("(3*x - 1)^2*(x + 2)")]
    [InlineData("(x^2 + 2)^2")]
    public void A_multiple_root_is_never_split_into_simple_ones(string polynomial) =>
        Assert.Throws<LimitException>(() => Isolate(polynomial));

    [Fact]
    public void A_multiple_root_at_zero_is_not_taken_for_a_simple_one() =>
        Assert.Throws<ArgumentException>(() => Isolate("x^2*(x - 1)"));

    [Theory]
    [InlineData(20)]
    [InlineData(53)]
    [InlineData(2000)]
    public void A_pair_next_to_the_real_axis_is_not_called_real(int gapBits)
    {
        Assert.Equal([false, false], Isolate($"4^{gapBits}*(3*x - 1)^2 + 2").Select(root => root.IsReal));
        Assert.Equal([true, true], Isolate($"4^{gapBits}*(3*x - 1)^2 - 2").Select(root => root.IsReal));
    }

    [Fact]
    public void A_root_next_to_a_fraction_is_not_taken_for_it_even_if_that_is_a_root_too()
    {
        IsolatedRoot[] roots = Isolate("(3*x - 1)*(4^100*(3*x - 1)^2 - 2)");
        Assert.Equal([new Rational(1, 3)], roots.Select(root => root.Fraction(CancellationToken.None)).OfType<Rational>());
        Assert.All(Isolate("9*4^100*x^2 - 4^100 - 2"), root => Assert.Null(root.Fraction(CancellationToken.None)));
    }

    [Property(MaxTest = 60)]
    public void The_first_discs_and_every_refinement_hold_the_roots(int seed)
    {
        var random = new Random(seed);
        Rational[] planted = [.. Enumerable.Range(0, random.Next(2, 8)).Select(_ => random.Fraction(50)).Distinct()];
        IsolatedRoot[] roots = Isolate(string.Join('*', planted.Select(root => $"(x - ({root}))")));
        for (int bits = 0; bits < 300; bits += random.Next(1, 60))
        {
            Ball[] enclosures = [.. roots.Select(root => root.Enclose(bits).Re)];
            Assert.All(planted, root => Assert.Single(enclosures, enclosure => enclosure.Contains(root)));
        }
    }

    private static IsolatedRoot[] Isolate(string polynomial) =>
        RootIsolation.Isolate(IntegerPolynomial.From(PolynomialParser.Parse(polynomial), 0), ComputeOptions.Default);
}
