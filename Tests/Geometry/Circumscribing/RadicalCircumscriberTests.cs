using Radii.Geometry;

namespace Radii.Tests;

public class RadicalCircumscriberTests
{
    [Theory]
    [InlineData(2, "3/8")]
    [InlineData(3, "1/2")]
    [InlineData(4, "49/80")]
    [InlineData(5, "2/3")]
    public void A_regular_simplex_has_its_known_radius(int n, string squaredRadius)
    {
        Radical apex = (1 - Radical.Sqrt(n + 1)) / n;
        Radical[][] vertices = [.. Enumerable.Range(0, n + 1).Select(i => Enumerable.Range(0, n).Select(j => i == n ? apex : i == j ? 1 : 0).ToArray())];
        RadicalCircumscription result = Turned(vertices).Circumscribe();
        Assert.True(result.Proven);
        Assert.Equal(Radical.Parse($"sqrt({squaredRadius})"), Radical.Parse(result.Smallest.Radius.Exact!));
    }

    [Property(MaxTest = 8)]
    public void Turning_a_simplex_changes_no_radius(int seed)
    {
        var random = new Random(seed);
        Simplex simplex = random.Simplex(random.Next(2, 6), 4);
        var request = new CircumscribeRequest { All = simplex.Dimension <= 3 };
        Circumscription expected = simplex.Circumscribe(request);
        RadicalCircumscription turned = Turned([.. simplex.Vertices.Select(vertex => vertex.Select(x => (Radical)x).ToArray())]).Circumscribe(request);
        Assert.True(turned.Proven);
        Assert.Equal(simplex.Class, turned.Class);
        AssertAgree(expected, turned, 0);
    }

    [Theory]
    [InlineData("0 0 0\n1 0 0\n0 3 0\nsqrt(2) 1 + sqrt(3) 5", false)]
    [InlineData("0 0 0\n2 0 0\n0 3 0\nsqrt(2) 1 2", true)]
    [InlineData("0 0 0\n2e-40 0 0\n0 3e-40 0\n1e-40*sqrt(2) 1e-40 2e-40", false)]
    [InlineData("0 0 0 0\n3 0 0 0\n1 3 0 0\nsqrt(2) 1 3 0\n2 1 sqrt(1 + sqrt(5)) 3", false)]
    public void Irrational_shapes_agree_with_close_rational_ones(string vertices, bool all)
    {
        var simplex = SymbolicSimplex.Parse(vertices);
        RadicalCircumscription result = simplex.Circumscribe(new() { All = all });
        Circumscription close = new Simplex(simplex.Approximate(all ? 64 : 256)).Circumscribe(new() { All = all });
        Assert.True(result.Proven);
        AssertAgree(close, result, close.Smallest.Radius.Lower / BigInteger.Pow(10, 14));
        Assert.All(close.Smallest.Point.Concat(close.Smallest.Direction).Zip(result.Smallest.Point.Concat(result.Smallest.Direction)), pair =>
            Assert.True((pair.First.Lower - pair.Second.Lower).Abs() * BigInteger.Pow(10, 12) <= pair.First.Lower.Abs()));
    }

    [Fact]
    public void A_batch_takes_roots_as_strings()
    {
        Outcome outcome = Tool.Run("""{"vertices": [[0, 0], [1, 0], ["1/2", "sqrt(3)/2"]]}""", "circumscribe", "--batch", "-");
        Assert.Equal(0, outcome.ExitCode);
        Assert.Contains("\"exact\":\"sqrt(3)/4\"", outcome.Output, StringComparison.Ordinal);
    }

    /// <summary>The simplex after a turn by 30° in the first two coordinates.</summary>
    private static SymbolicSimplex Turned(Radical[][] vertices)
    {
        Radical cosine = Radical.Sqrt(3) / 2;
        return SymbolicSimplex.Of(vertices.Select(p => (Radical[])[(cosine * p[0]) - (p[1] / 2), (p[0] / 2) + (cosine * p[1]), .. p[2..]]));
    }

    private static void AssertAgree(Circumscription expected, RadicalCircumscription actual, Rational margin)
    {
        AssertOverlap(expected.Smallest, actual.Smallest);
        if (expected.Critical is { } critical)
        {
            Assert.Equal((critical.WithMultiplicity, critical.Distinct), (actual.Critical!.WithMultiplicity, actual.Critical.Distinct));
            Assert.Equal<int>(critical.CubicFactorDegrees, actual.Critical.CubicFactorDegrees);
            Assert.Equal(critical.Cylinders.Select(c => (c.Kind, c.Multiplicity)).Order(), actual.Critical.Cylinders.Select(c => (c.Kind, c.Multiplicity)).Order());
            Assert.All(critical.Cylinders.Zip(actual.Critical.Cylinders), pair => AssertOverlap(pair.First.Cylinder, pair.Second.Cylinder));
        }

        void AssertOverlap(Cylinder a, Cylinder b) => Assert.True(a.Radius.Lower <= b.Radius.Upper + margin && b.Radius.Lower <= a.Radius.Upper + margin);
    }
}
