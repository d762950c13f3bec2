using Radii.Geometry;

namespace Radii.Tests;

/// <summary>Ends of paths that are not what they claim to be, which must not make a list of cylinders complete by count.</summary>
public sealed class CountRefusalTests
{
    private const int Bits = 100;

    private static readonly Simplex General = Simplices.Parse("0 0 0; 7 1 0; 2 9 1; 3 2 8");
    private static readonly int RealCount = General.Circumscribe(new() { All = true }).Critical!.Cylinders.Length;

    [Fact]
    public void Honest_ends_give_the_cylinders_that_elimination_gives() => AssertComplete(Find(General, Ends(General)));

    [Theory]
    [InlineData(0)]
    [InlineData(17)]
    public void Too_few_ends_are_not_taken_for_all(int count) => AssertComplete(Find(General, Ends(General)[..count]));

    [Fact]
    public void One_end_given_for_every_path_is_counted_once()
    {
        PathEnd[] ends = Ends(General);
        Array.Fill(ends, ends[0]);
        AssertComplete(Find(General, ends));
    }

    [Fact]
    public void Ends_that_are_no_numbers_are_tracked_again() => AssertComplete(Find(
        General, [.. Ends(General).Select(end => end with { Point = [.. end.Point.Select(_ => Complex.NaN)] })]));

    [Fact]
    public void The_ends_of_another_simplex_prove_nothing_false()
    {
        CriticalAxes axes = Find(General, Ends(Simplices.Parse("0 0 0; 9 0 1; 1 4 0; 2 7 5")));
        Assert.True(axes.HasAllReal ? axes.Real.Count == RealCount : !axes.IsComplete);
    }

    [Fact]
    public void A_disturbed_copy_of_one_end_does_not_stand_for_a_missing_one()
    {
        // The copy is too far from the original to look like a collision of paths, and near enough to be certified.
        PathEnd[] ends = Ends(General);
        ends[1] = ends[0] with { Point = [.. ends[0].Point.Select(coordinate => coordinate * (1 + 1e-7))] };
        CriticalAxes axes = Find(General, ends);
        Assert.Equal(ends.Length - 1, axes.Distinct);
        Assert.False(axes.HasAllReal);
        Assert.False(axes.IsComplete);
        Assert.Null(axes.Proof);
    }

    [Fact]
    public void A_cubic_with_singular_points_never_reaches_the_count()
    {
        Simplex equifacial = Simplices.Parse("0 0 0; 2 3 0; 2 0 5; 0 3 5");
        CriticalAxes axes = Find(equifacial, Ends(equifacial));
        Assert.False(axes.HasAllReal);
        Assert.False(axes.IsComplete);
        Assert.Null(axes.Proof);
    }

    [Fact]
    public void The_kind_of_a_direction_that_never_narrows_reaches_a_limit()
    {
        Ball wide = ((Ball)1).Widen(Magnitude.PowerOfTwo(1));
        var axis = new FixedDirection([wide, wide, wide]);
        Assert.Throws<LimitException>(() => LocalForms.KindOfSimple(General, HeightForms.Of(General), axis, Bits, CancellationToken.None));
    }

    private static PathEnd[] Ends(Simplex simplex)
    {
        var homotopy = new CylinderHomotopy(simplex, 0);
        return PathTracker.Track(homotopy, 0, homotopy.Paths, Precisions.DoubleBits, ComputeOptions.Default);
    }

    private static CriticalAxes Find(Simplex simplex, PathEnd[] ends) =>
        TrackedAxes.Find(simplex, new(simplex, 0), ends, Bits, ComputeOptions.Default);

    private static void AssertComplete(CriticalAxes axes)
    {
        // A general tetrahedron has 3·S(4, 3) critical directions.
        Assert.Equal(18, axes.Distinct);
        Assert.Equal(RealCount, axes.Real.Count);
        Assert.True(axes.IsComplete);
    }

    private sealed class FixedDirection(Ball[] direction) : AxisDirection
    {
        public override Ball[] Enclose(int bits, CancellationToken cancellationToken = default) => direction;
    }
}
