using Radii.Geometry;

namespace Radii.Tests;

/// <summary>Simplices with many nearly equal minima, and runs that are stopped among them.</summary>
public sealed class NearlyRegularTests
{
    [Theory]
    [InlineData(5)]
    [InlineData(6)]
    public void The_least_of_the_few_is_the_least_of_all(int n)
    {
        Simplex simplex = Typed(n);
        Circumscription least = simplex.Circumscribe();
        Assert.Equal("all critical points by count", least.Proof?.ToString());
        Simplices.AssertSame(simplex.Circumscribe(new() { All = true }).Critical!.Cylinders[0].Cylinder.Radius, least.Smallest.Radius);
    }

    [Fact]
    public void The_regular_simplex_gives_every_end_in_even_dimensions()
    {
        Simplex simplex = Typed(6);
        Assert.Equal(903, NearlyRegular.Ends(simplex, new(simplex, 0), ComputeOptions.Default)?.Length);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_stopped_run_hands_out_bounds(bool all)
    {
        Simplex simplex = Typed(5);
        using var stop = new CancellationTokenSource();
        List<IResult> offered = [];
        var options = new ComputeOptions { CancellationToken = stop.Token, Progress = new Canceller(stop), Provisional = offered.Add };
        Assert.ThrowsAny<OperationCanceledException>(() => simplex.Circumscribe(new() { All = all }, options));

        Circumscription bounds = Assert.IsType<Circumscription>(Assert.Single(offered));
        CertifiedNumber radius = simplex.Circumscribe().Smallest.Radius;
        Assert.False(bounds.Proven);
        Assert.True(bounds.Smallest.Radius.Lower <= radius.Upper && radius.Lower <= bounds.Smallest.Radius.Upper);
    }

    [Fact]
    public void A_level_above_the_minimum_is_no_lower_bound()
    {
        Simplex simplex = new Random(3).Simplex(5);
        Rational radius = simplex.Circumscribe().Smallest.Radius.Upper;
        DirectionSearch search = DirectionSearch.Start(simplex, 100, ComputeOptions.Default);
        Assert.InRange(search.LowerBoundAt(1, CancellationToken.None).Lower / simplex.Scale, radius / 2, radius);
    }

    /// <summary>The unit vectors and a point on the diagonal, each moved by up to 10⁻⁵.</summary>
    private static Simplex Typed(int n)
    {
        var random = new Random(n);
        long last = (long)(1e6 * (1 - Math.Sqrt(n + 1)) / n);
        return Simplices.Build(n, (i, j) => (i == j ? 1_000_000 : i == n ? last : 0) + random.Next(10));
    }

    private sealed class Canceller(CancellationTokenSource source) : IProgress<ProgressReport>
    {
        public void Report(ProgressReport value) => source.Cancel();
    }
}
