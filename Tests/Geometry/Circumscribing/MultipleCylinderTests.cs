using Radii.Geometry;

namespace Radii.Tests;

/// <summary>Multiple critical cylinders, and the claims about them that must be refused.</summary>
public sealed class MultipleCylinderTests
{
    private static readonly ComputeOptions Options = ComputeOptions.Default;
    private static readonly Simplex Orthoscheme = Simplices.Build(4, (i, j) => j < i ? 1 : 0);

    [Fact]
    public void The_orthoscheme_has_two_degenerate_edges_and_four_conjugate_nodes()
    {
        Circumscription result = Simplices.Build(5, (i, j) => j < i ? 1 : 0).Circumscribe(new() { All = true });
        Assert.Equal("exact local multiplicities; all critical points by count", result.Proof?.ToString());
        Assert.Equal((270, 210, 42), (result.Critical!.WithMultiplicity, result.Critical.Distinct, result.Critical.Cylinders.Length));
        Assert.Equal(
            [.. Enumerable.Repeat((3, CriticalKind.Singular), 4), .. Enumerable.Repeat((27, CriticalKind.Degenerate), 2)],
            result.Critical.Cylinders.Where(each => each.Multiplicity > 1).Select(each => (each.Multiplicity, each.Kind)));
    }

    [Theory]
    [InlineData("0 0 0; 2 3 0; 2 0 5; 0 3 5")]
    [InlineData("0 0 0 0; 1 0 0 0; 1 1 0 0; 1 1 1 0; 1 1 1 1")]
    [InlineData("0 0 0 0; 1 0 0 0; 0 1 0 0; 1 1 1 0; 0 1 0 1")]
    public void The_count_agrees_with_elimination(string vertices)
    {
        Simplex simplex = Simplices.Parse(vertices);
        CriticalAxes counted = TrackedAxes.Find(simplex, new(simplex, 0), null, 100, Options, seekMultiple: true);
        CriticalAxes solved = SolvedAxes.All(simplex, 100, Options);
        Assert.True(counted.IsComplete);
        Assert.Equal((solved.WithMultiplicity, solved.Distinct), (counted.WithMultiplicity, counted.Distinct));
        Assert.Equal(Summary(solved), Summary(counted));

        static IEnumerable<(int, CriticalKind)> Summary(CriticalAxes axes) => axes.Real.Select(real => (real.Multiplicity, real.Kind)).Order();
    }

    [Theory]
    [InlineData("0 0 1 0 1; 1 0 1 0 0; 0 0 0 0 0; 1 1 1 1 1; 1 1 1 0 1; 0 1 1 0 0", "0.784552899874981")]
    [InlineData("0 0 1 0 1; 1 0 1 0 0; 1 1 0 0 0; 1 0 1 1 1; 1 0 1 0 1; 1 0 0 0 1", "0.763892745667821")]
    public void The_count_proves_a_minimum_at_which_the_search_is_stuck(string vertices, string radius)
    {
        Simplex simplex = Simplices.Parse(vertices);
        Circumscription result = simplex.Circumscribe();
        Assert.True(result.Proven);
        Assert.True((result.Smallest.Radius.Lower - Rational.Parse(radius)).Abs() < Rational.Parse("1e-14"));
        Simplices.AssertThroughVertices(simplex, result.Smallest, 13);
    }

    [Fact]
    public void Complex_multiple_directions_at_smooth_points_are_counted() => Assert.True(
        Simplices.Parse("0 0 1 0 0; 0 0 0 1 1; 0 1 0 0 0; 0 1 0 0 1; 1 0 0 0 1; 0 1 1 1 1").Circumscribe(new() { All = true }).Proven);

    [Fact]
    public void A_direction_counts_once_and_a_near_miss_not_at_all()
    {
        var axes = new MultipleAxes(HeightForms.Of(Orthoscheme), 18, Options);
        Assert.False(axes.TryAdd(ExactHeights.Of([1, 0, 0, Rational.Parse("1e-40")])));
        Assert.Equal(18, axes.Missing);
        Assert.True(axes.TryAdd(ExactHeights.Of([1, 0, 0, (Rational)0])));
        Assert.True(axes.TryAdd(ExactHeights.Of([-3, 0, 0, (Rational)0])));
        Assert.Equal(9, axes.Missing);
    }

    [Fact]
    public void A_simple_direction_is_not_counted_again()
    {
        var forms = HeightForms.Of(Simplices.Corner(4));
        ExactHeights simple = ExactHeights.Of([1, 1, -1, (Rational)(-1)]);
        Assert.Equal(1, simple.Multiplicity(forms, 1, Options));
        Assert.False(new MultipleAxes(forms, 1, Options).TryAdd(simple));
    }

    [Fact]
    public void Heights_that_do_not_generate_their_field_are_refused()
    {
        NumberField field = NumberField.Of(ExactHeights.Ring.Variable(0).Pow(2) - 2);
        Assert.Null(ExactHeights.Of([field.FromRational(1), field.FromRational(0)]));
    }

    [Fact]
    public void Local_algebras_have_their_known_dimensions()
    {
        Assert.Equal(6, AtOrigin((x, y) => [x * x, y * y * y]));
        Assert.Equal(4, AtOrigin((x, y) => [y - (x * x), y * y]));
        Assert.Equal(3, AtOrigin((x, y) => [x * x, x * y, y * y]));

        // The lowest forms share a line, so the product of their degrees is too small.
        Assert.Equal(5, AtOrigin((x, y) => [x * y, (x * x) - (y * y * y)]));
    }

    [Fact]
    public void A_point_of_a_curve_gets_no_multiplicity()
    {
        Assert.Null(AtOrigin((x, y) => [x * y, x * x]));
        Assert.Null(AtOrigin((x, y) => [y - (x * x), (y * y) - (y * x * x)]));
    }

    private static int? AtOrigin(Func<Series, Series, Series[]> equations)
    {
        NumberFieldElement zero = NumberField.Of(ExactHeights.Ring.Variable(0)).FromRational(0);
        return LocalAlgebra.Multiplicity(x => equations(x[0], x[1]), [zero, zero], 100, Options);
    }
}
