using Radii.Geometry;

namespace Radii.Tests;

public sealed class CircumscriberTests
{
    private static readonly CircumscribeRequest All = new() { All = true };

    [Property(MaxTest = 40)]
    public void The_cylinder_passes_through_the_vertices_and_its_radius_ignores_the_pose(int seed)
    {
        var random = new Random(seed);
        Simplex simplex = random.Simplex(random.Next(2, 8), random.Next(2) == 0 ? 3 : 1000), moved = simplex.Moved(random);
        Circumscription first = simplex.Circumscribe(), second = moved.Circumscribe(new() { Digits = 40 });
        Assert.True(first.Proven && second.Proven);
        Simplices.AssertSame(first.Smallest.Radius, second.Smallest.Radius);
        Simplices.AssertThroughVertices(simplex, first.Smallest, 12);
        Simplices.AssertThroughVertices(moved, second.Smallest, 30);
    }

    // Elimination (n = 3) and the homotopy (n = 4, 5) share no step with the search.
    [Property(MaxTest = 12)]
    public void The_search_finds_the_least_of_all_critical_cylinders(int seed)
    {
        var random = new Random(seed);
        int n = random.Next(3, 6);
        Simplex simplex = random.Simplex(n);
        Circumscription all = simplex.Circumscribe(All, new() { Seed = seed });
        Assert.True(all.Proven);
        Assert.Equal(new[] { 18, 75, 270 }[n - 3], all.Critical!.Distinct);
        Simplices.AssertSame(all.Critical.Cylinders[0].Cylinder.Radius, simplex.Circumscribe().Smallest.Radius);
        Assert.All(all.Critical.Cylinders, each => Simplices.AssertThroughVertices(simplex, each.Cylinder, 10));
        Assert.Equal((CriticalKind.Minimum, CriticalKind.Maximum), (all.Critical.Cylinders[0].Kind, all.Critical.Cylinders[^1].Kind));

        // Morse theory: the Euler characteristic of a real cubic curve is 0, and that of a smooth real cubic surface is one of five.
        int saddles = all.Critical.Cylinders.Count(each => each.Kind == CriticalKind.Saddle), maxima = all.Critical.Cylinders.Count(each => each.Kind == CriticalKind.Maximum);
        Assert.True(n switch
        {
            3 => saddles == 0 && 2 * maxima == all.Critical.Cylinders.Length,
            4 => all.Critical.Cylinders.Length - (2 * saddles) is -5 or -3 or -1 or 1 or 3,
            _ => all.Critical.Cylinders.Length % 2 == 0,
        });
    }

    [Theory]
    [InlineData(3, "3/8")]
    [InlineData(4, "9/16")]
    [InlineData(5, "13/16")]
    [InlineData(7, "31/24")]
    [InlineData(10, "81/40")]
    public void The_corner_of_a_cube_has_a_closed_form(int n, string squaredRadius)
    {
        Circumscription result = Simplices.Corner(n).Moved(new(n)).Circumscribe();
        Assert.True(result.Proven);
        Assert.Equal(Radical.Sqrt(Rational.Parse(squaredRadius)).ToString(), result.Smallest.Radius.Exact);
    }

    [Fact]
    public void A_regular_simplex_of_odd_dimension_has_singular_minima()
    {
        Simplex hadamard = Simplices.Build(7, (i, j) => int.PopCount(i & (j + 1)) % 2 == 0 ? 1 : -1);
        Assert.Equal("sqrt(6)", hadamard.Circumscribe().Smallest.Radius.Exact);
        CriticalSet critical = hadamard.Circumscribe(All).Critical!;
        Assert.Equal((2898, 1953, 1561), (critical.WithMultiplicity, critical.Distinct, critical.Cylinders.Length));
        Assert.All(critical.Cylinders.Take(35), each => Assert.Equal((CriticalKind.Singular, "sqrt(6)"), (each.Kind, each.Cylinder.Radius.Exact)));
        Simplices.AssertThroughVertices(hadamard, critical.Cylinders[700].Cylinder, 13);
    }

    [Fact]
    public void A_rational_direction_found_numerically_is_proved_exact()
    {
        Cylinder cylinder = Simplex.Of([0, 0, 0], [40, 0, 0], [10, 20, 0], [10, 2, 3]).Circumscribe().Smallest;
        Assert.Equal("sqrt(481)/2", cylinder.Radius.Exact);
        Assert.Equal(["1", "0", "0"], cylinder.Direction.Select(x => x.Exact));
        Assert.Null(Simplices.Parse("0 0 0; 40 0 0; 10 20 0; 10.0000000000000000000000000000001 2 3").Circumscribe().Smallest.Radius.Exact);
    }

    [Theory]
    [InlineData("0 -2 -2; 0 1 -1; -2 0 1; -2 -1 1", "sqrt(6383-65*sqrt(17))/52")]
    [InlineData("0 1 1 0 1; 1 1 0 1 1; 1 0 1 0 0; 0 0 1 1 1; 0 1 1 1 0; 0 0 1 1 0", "sqrt(3)/2")]
    public void A_quadratic_direction_and_a_degenerate_minimum_have_closed_forms(string rows, string radius)
    {
        Circumscription result = Simplices.Parse(rows).Circumscribe();
        Assert.Equal((true, radius), (result.Proven, result.Smallest.Radius.Exact));
    }

    // The vertices are those of a box with half sides 11, ..., 17 whose signs form a Hadamard matrix. The axis is the longest side.
    [Fact]
    public void The_search_proves_a_minimum_at_a_singular_point_of_the_cubic()
    {
        Simplex simplex = Simplices.Build(7, (i, j) => (11 + j) * (int.PopCount(i & (j + 1)) % 2 == 0 ? 1 : -1)).Moved(new(1));
        var search = DirectionSearch.Start(simplex, 80, ComputeOptions.Default);
        search.Run(100);
        Assert.True(search.IsComplete);
        Assert.Equal(Enumerable.Range(11, 6).Sum(side => side * side), MeasuredAxis.Of(simplex, search.Best().Single(), 15).FindExact()?.SquaredRadius());
    }

    [Fact]
    public void Elimination_agrees_with_the_search_where_critical_cylinders_are_multiple()
    {
        Simplex orthoscheme = Simplices.Build(4, (i, j) => j < i ? 1 : 0);
        Circumscription all = orthoscheme.Circumscribe(All);
        Assert.True(all.Proven);
        Assert.Equal((75, 59, 15), (all.Critical!.WithMultiplicity, all.Critical.Distinct, all.Critical.Cylinders.Length));
        Simplices.AssertSame(orthoscheme.Circumscribe().Smallest.Radius, all.Smallest.Radius);
    }

    [Fact]
    public void A_search_that_is_stuck_still_bounds_the_minimum_closely()
    {
        Simplex simplex = Simplices.Parse("0 0 1 0 1; 1 0 1 0 0; 1 1 0 0 0; 1 0 1 1 1; 1 0 1 0 1; 1 0 0 0 1");
        DirectionSearch search = DirectionSearch.Start(simplex, 100, ComputeOptions.Default);
        Assert.Null(search.Run(Strategy.LongSearch));
        Assert.InRange(simplex.Circumscribe().Smallest.Radius.Upper - search.LowerBound().Lower, 0, Rational.Parse("1e-8"));
    }

    [Fact]
    public void A_list_that_cannot_be_completed_says_so_and_exits_3()
    {
        Simplex flat = Simplices.Parse("0 0 0 0 0; 7 1 0 2 0; 2 9 1 0 0; 3 2 8 1 0; 1 4 2 9 0; 3 5 2 4 1e-7");
        Outcome outcome = Tool.Run(flat.Table(), "circumscribe", "-", "--all");
        Assert.Equal(3, outcome.ExitCode);
        Assert.All(["radius:    77653", "critical:  at least", "proven: no"], text => Assert.Contains(text, outcome.Output, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(3, "1e-30", 1)]
    [InlineData(3, "1e-50", 2)]
    [InlineData(4, "1e-12", 1)]
    [InlineData(6, "1e-25", 1)]
    [InlineData(6, "1e-25", 5)]
    [InlineData(5, "1e400", 5)]
    [InlineData(5, "1e-400", 5)]
    public void Flat_thin_huge_and_tiny_simplices_are_proved(int n, string factor, int squeezed)
    {
        var random = new Random(n);
        Simplex simplex = Simplices.Build(n, (_, j) => random.Next(-99, 100) * (j < squeezed ? Rational.Parse(factor) : 1));
        Circumscription plain = simplex.Circumscribe(new() { Digits = 450 }), moved = simplex.Moved(random).Circumscribe();
        Assert.True(plain.Proven && moved.Proven);
        Simplices.AssertSame(plain.Smallest.Radius, moved.Smallest.Radius);
        Simplices.AssertThroughVertices(simplex, plain.Smallest, 30);
    }

    [Fact]
    public void A_search_that_is_cut_short_still_bounds_the_radius()
    {
        Simplex corner = Simplices.Corner(5);
        var search = DirectionSearch.Start(corner, 80, ComputeOptions.Default);
        search.Run(100);
        Assert.False(search.IsComplete);
        Assert.InRange(search.LowerBound().Square().ToDouble(), 0.7, 13 / 16.0);
        Assert.All(NearbyAxes.Around(corner, search.Suspect()), axis => Simplices.AssertThroughVertices(corner, MeasuredAxis.Of(corner, axis, 15).ToCylinder(), 13));
    }

    [Fact]
    public void Every_path_starts_at_its_own_root()
    {
        var homotopy = new CylinderHomotopy(Simplices.Corner(6), 0);
        var starts = new HashSet<Complex>();
        var x = new Complex[homotopy.Size];
        for (int path = 0; path < homotopy.Paths; path++)
        {
            homotopy.Start(path, x);
            Assert.All(x[..6], y => Assert.True((y * ((y * y) - (3 * x[6] * y) + x[7])).Magnitude <= 1e-9 * Math.Pow(y.Magnitude, 3)));
            starts.Add(x.Select((y, i) => y * Math.Sqrt(i + 2)).Aggregate(Complex.Add));
        }

        Assert.Equal(903, starts.Count);
    }
}
