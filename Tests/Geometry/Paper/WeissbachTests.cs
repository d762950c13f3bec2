using System.Text.Json;
using Radii.Geometry;

namespace Radii.Tests;

public sealed class WeissbachTests
{
    [Theory]
    [InlineData(2, 1, 6, 6)]
    [InlineData(3, 0, 26, 18)]
    [InlineData(4, 0, 80, 50)]
    [InlineData(5, 1, 90, 140)]
    [InlineData(6, 0, 728, 392)]
    [InlineData(7, 0, 2186, 1106)]
    [InlineData(8, 1, 1680, 3138)]
    public void Counts_match_the_reference(int n, int dimension, int degree, int withLambda2Zero)
    {
        JsonElement result = Tool.Json("", "weissbach", $"{n}");
        Assert.Equal((dimension, degree, withLambda2Zero), (result.GetProperty("dimension").GetInt32(), result.GetProperty("degree").GetInt32(), result.GetProperty("withLambda2Zero").GetInt32()));
        Assert.Equal(dimension == 1, result.TryGetProperty("family", out _));
        if (dimension == 0)
        {
            Assert.Equal(degree - withLambda2Zero, result.GetProperty("missed").EnumerateArray().Sum(orbit => orbit.GetProperty("size").GetInt32()));
        }
    }

    [Theory]
    [InlineData(8)]
    [InlineData(13)]
    public void Every_orbit_solves_the_system_exactly(int n)
    {
        var solutions = new WeissbachSolutions(n);
        Assert.NotEmpty(solutions.Missed);
        Assert.All(solutions.Missed.Concat(solutions.Found), orbit =>
        {
            Radical PowerSum(int exponent) => orbit.Values.Zip(orbit.Counts, (u, count) => count * u.Pow(exponent)).Aggregate((a, b) => a + b);
            Assert.Equal(n + 1, orbit.Counts.Sum());
            Assert.Equal([0, 1, orbit.Objective], new[] { PowerSum(1), PowerSum(2), PowerSum(4) });
            Assert.All(orbit.Values, u => Assert.True(((4 * u.Pow(3)) + (2 * orbit.Lambda1 * u) + orbit.Lambda2).IsZero));
        });
    }

    [Theory]
    [InlineData(9)]
    [InlineData(100)]
    public void A_finite_system_has_degree_one_below_a_power_of_three(int n) => Assert.Equal(BigInteger.Pow(3, n) - 1, new WeissbachSolutions(n).Degree);

    [Fact]
    public void The_isolated_solutions_beside_the_curves_are_what_saturation_leaves()
    {
        // All along the curves of n = 5, and nowhere else, la1 is −1/2.
        var solutions = new WeissbachSolutions(5);
        PolynomialSystem system = WeissbachSolutions.LagrangeSystem(5);
        var ring = new PolynomialRing([.. system.Ring.Variables, "y"], 32003);
        IdealDegree rest = system.In(ring).With(((ring.Variable("la1") - solutions.Family!.Lambda1) * ring.Variable("y")) - 1).Degree();
        Assert.Equal((0, solutions.MissedCount + solutions.Found.Total(orbit => orbit.Size)), (rest.Dimension, rest.Degree));
    }

    [Fact]
    public void The_text_names_the_curves()
    {
        string text = Tool.Run("", "weissbach", "5").Output;
        Assert.Contains("infinitely many, on 15 curves", text, StringComparison.Ordinal);
        Assert.Contains("a^2 + b^2 + c^2 = 1/2", text, StringComparison.Ordinal);
    }
}
