using Radii.Geometry;

namespace Radii.Tests;

public class OuterTests
{
    internal const string Skew = "0 0 0 0, 3 1 0 2, 1 4 1 -1, -1 2 5 0, 2 -2 1 4";

    private static readonly OuterRequest Patient = new() { TimeLimit = TimeSpan.FromMinutes(3) };

    [Theory]
    [InlineData(Skew, 0.123818552184, 1.486729919541, 2.411655160429, 4.082868026370)]
    [InlineData("0 0 0 0, 1 0 0 0, 0 2 0 0, 0 0 3 0, 0 0 0 4", 0.419058177462, 0.916604568190, 1.585682895128, 2.580665818267)]
    [InlineData("0 0 0 0, 3 0 0 0, 1 3 0 0, 1 1 3 0, 2 1 1 3", 0.909940060488, 1.422906554307, 1.874341292100, 2.266533523081)]
    [InlineData(
        "0 0 0 0 0, 1 0 0 0 0, 0 2 0 0 0, 0 0 3 0 0, 0 0 0 4 0, 0 0 0 0 5",
        0.413292149037, 0.888394651560, 1.499846893812, 2.269312524384, 3.365954380955)]
    [InlineData(
        "0 0 0 0 0, 3 0 0 0 0, 1 3 0 0 0, 2 1 3 0 0, 1 1 1 2 0, 1 2 0 1 3",
        0.685555011179, 1.141033053221, 1.462299041616, 1.790290430357, 2.418166839612)]
    public void Simplices_have_the_radii_of_an_independent_search(string vertices, params double[] radii)
    {
        OuterRadii result = Solve(OuterChecks.Points(vertices));
        Assert.Equal(radii.Length, result.Radii.Length);
        Assert.All(result.Radii, radius => Assert.Equal(radii[radius.J - 1], radius.Radius.ToDouble(), 2e-9));
        Assert.All(result.Radii, radius => Assert.True(radius.Radius.Lower.ToDouble() <= radii[radius.J - 1] + 1e-12));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    public void Regular_bodies_have_their_known_radii(int n)
    {
        OuterRadii cube = Solve(OuterChecks.Cube(n));
        OuterRadii cross = Solve([.. OuterChecks.Units(n), .. OuterChecks.Units(n, -1)]);

        // This simplex lies in a hyperplane, which takes up one j.
        OuterRadii simplex = Solve(OuterChecks.Units(n + 1));
        Assert.Equal("0", simplex[1].Radius.Exact);
        for (int j = 1; j <= n; j++)
        {
            AssertSquare(j, cube[j]);
            AssertSquare(new(j, n), cross[j]);
            AssertSquare(
                n % 2 == 0 && j == 1 ? new(n + 1, n * (n + 2))
                : n % 2 == 0 && j == n - 1 ? new(((2 * n) - 1) * ((2 * n) - 1), 4 * n * (n + 1))
                : new Rational(j, n + 1),
                simplex[j + 1]);
        }
    }

    [Fact]
    public void Branching_agrees_with_the_orbits_of_a_regular_simplex()
    {
        // With a point inside, the cloud is no simplex.
        Rational[][] points = [.. OuterChecks.Units(5), [.. Enumerable.Repeat(new Rational(1, 5), 5)]];
        OuterRadius cylinder = new PointCloud(points).Outer(Patient with { J = 4, Tolerance = 1e-4 })[4];
        Assert.Contains("branch and bound on flats", cylinder.Proof!.Steps);
        AssertSquare(new(49, 80), cylinder);
    }

    [Property(MaxTest = 30, EndSize = int.MaxValue)]
    public void The_bodies_contain_the_points_and_their_radii_increase_and_do_not_depend_on_the_pose(int seed)
    {
        var random = new Random(seed);
        Rational[][] points = random.Cloud(random.Next(1, 10), random.Next(1, 6));
        OuterRadii here = Solve(points), there = Solve(random.Moved(points));
        Assert.All(here.Radii.Zip(there.Radii), pair => AssertOverlap(pair.First.Radius, pair.Second.Radius));
        Assert.All(here.Radii.Zip(here.Radii.Skip(1)), pair => Assert.True(pair.First.Radius.Lower <= pair.Second.Radius.Upper));
        Assert.Equal(here[1].Radius.Exact, there[1].Radius.Exact);
        Assert.Equal(here.Radii[^1].Radius.Exact, there.Radii[^1].Radius.Exact);
    }

    [Property(MaxTest = 40, EndSize = int.MaxValue)]
    public void The_width_and_the_ball_are_those_of_trying_everything(int seed)
    {
        var random = new Random(seed);
        int n = random.Next(2, 5);
        Rational[][] points = random.Cloud(random.Next(n + 1, 15 - (2 * n)), n);
        var cloud = new PointCloud(points);
        Assert.Equal(Radical.Sqrt(OuterChecks.NaiveSlab(points)), cloud.Outer(Patient with { J = 1 })[1].Radius.ClosedForm);
        Assert.Equal(Radical.Sqrt(OuterChecks.NaiveBall(points)), cloud.Outer(Patient with { J = n })[n].Radius.ClosedForm);
    }

    [Property(MaxTest = 15, EndSize = int.MaxValue)]
    public void The_search_on_flats_agrees_with_the_exact_width_and_with_the_cylinder_in_space(int seed)
    {
        var random = new Random(seed);
        var cloud = new PointCloud(random.Cloud(random.GetItems([5, 12, 400], 1)[0]));
        var hull = AffineHull.Of(FineCloud.Of(cloud, ComputeOptions.Default));
        OuterRadii expected = cloud.Outer(Patient);
        for (int dimension = 1; dimension < hull.Dimension; dimension++)
        {
            FoundFlat found = FlatSearch.Solve(hull, dimension, 1e-9, SearchLimit.FromNow(Patient.TimeLimit, default), ComputeOptions.Default);
            var printed = PrintedFlat.Measure(hull.Cloud, found, 1e-9);
            Assert.NotNull(printed.Proof);
            AssertOverlap(expected[3 - dimension].Radius, printed.Radius);
        }
    }

    [Theory]
    [InlineData("1e30", "1", "1")]
    [InlineData("1/7", "1e-40", "1")]
    [InlineData("0", "1e-400", "1")]
    [InlineData("0", "1e290", "1")]
    [InlineData("5", "1", "1e-7")]
    [InlineData("5", "1", "1e-20")]
    public void A_tiny_huge_or_thin_simplex_is_proven(string offset, string size, string thinness)
    {
        (Rational shift, Rational factor, Rational squeeze) = (Rational.Parse(offset), Rational.Parse(size), Rational.Parse(thinness));
        Rational[][] shape = [.. OuterChecks.Points(Skew).Select(p => (Rational[])[p[0], p[1], squeeze * p[2], squeeze * p[3]])];
        Rational[][] points = [.. new Random(1).Moved(shape).Select(point => point.Select(x => shift + (factor * x)).ToArray())];
        Assert.All(Solve(shape).Radii.Zip(Solve(points).Radii), pair =>
            AssertOverlap(pair.First.Radius, new(pair.Second.Radius.Lower / factor, pair.Second.Radius.Upper / factor)));
    }

    [Theory]
    [InlineData("3 3 3 3", 1.697069994522)]
    [InlineData("2 2 2 2", 1.635916471880)]
    public void A_tall_simplex_far_from_the_origin_keeps_its_cylinder(string apex, double radius)
    {
        Rational far = Rational.Parse("1e70");
        Rational[][] points = [.. OuterChecks.Points($"2 0 0 0, 0 2 0 0, 0 0 2 0, 0 0 0 2, {apex}")
            .Select(point => point.Select((x, axis) => x + (((axis * axis) + 1) * far)).ToArray())];
        OuterRadius cylinder = new PointCloud(points).Outer(Patient with { J = 3 })[3];
        Assert.Contains("every vertex of a tall simplex touches", cylinder.Proof!.Steps);
        Assert.Equal(radius, cylinder.Radius.Upper.ToDouble(), 1e-11);
        OuterChecks.AssertContains(cylinder, points);
    }

    [Fact]
    public void A_closed_form_does_not_prove_a_flat_that_misses_it()
    {
        var cloud = FineCloud.Of(new PointCloud(OuterChecks.Cube(2)), ComputeOptions.Default);
        PrintedFlat Ball(Rational x) => PrintedFlat.Measure(cloud, FoundFlat.Least(ExactFlat.At([x, 0]), 2, Proof.Given), 1e-9);
        Assert.NotNull(Ball(0).Proof);
        Assert.Null(Ball(1).Proof);
    }

    [Fact]
    public void A_point_inside_a_very_thin_slab_is_no_contact()
    {
        Rational[][] points = OuterChecks.Points("0 0, 2 0, 1 3e-60, 1 1e-60");
        Assert.Equal([0, 1, 2], Solve(points)[1].Contacts.Order());
    }

    [Theory]
    [InlineData("1e-9")]
    [InlineData("1e-30")]
    public void A_needle_in_space_meets_the_tolerance(string thinness)
    {
        (Rational far, Rational squeeze) = (Rational.Parse("1e11"), Rational.Parse(thinness));
        Solve([.. OuterChecks.Points("-2 0 1, -1 2 -1, 0 -2 0, 1 1 2, 2 0 -2, 2 -1 1")
            .Select(p => (Rational[])[far + p[0], far + p[0] + (squeeze * p[1]), far + (squeeze * p[2])])]);
    }

    [Fact]
    public void Points_that_doubles_cannot_tell_apart_decide_the_exact_radii()
    {
        Rational step = Rational.Parse("1e-40");
        Rational[][] points = [.. OuterChecks.Cube(2), [1 + step, 1], [0, 1 + (3 * step)], [-1, -1 - step]];
        OuterRadii result = Solve(points);
        Assert.Equal(Radical.Sqrt(OuterChecks.NaiveSlab(points)), result[1].Radius.ClosedForm);
        Assert.Equal(Radical.Sqrt(OuterChecks.NaiveBall(points)), result[2].Radius.ClosedForm);
    }

    [Fact]
    public void A_round_cloud_has_the_width_that_branching_finds()
    {
        var random = new Random(3);
        var cloud = new PointCloud(Enumerable.Range(0, 3000).Select(_ =>
            new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5).Unit().ToArray().Select((x, i) => x * (1 + (0.01 * i)))));
        var hull = AffineHull.Of(FineCloud.Of(cloud, ComputeOptions.Default));
        FoundFlat found = FlatSearch.Solve(hull, 2, 1e-9, SearchLimit.FromNow(Patient.TimeLimit, default), ComputeOptions.Default);
        AssertOverlap(cloud.Outer(Patient with { J = 1 })[1].Radius, PrintedFlat.Measure(hull.Cloud, found, 1e-9).Radius);
    }

    [Fact]
    public void Points_in_a_tilted_plane_lie_exactly_in_the_printed_one()
    {
        OuterRadii result = Solve(OuterChecks.Points("0.1 0 0.3, 1.1 0 3.3, 0.1 1 7.3, 2.1 5 41.3, 0.1 0 0.3"));
        Assert.True(result[1].Radius.Upper.IsZero);
        Assert.NotNull(result[2].Radius.Exact);
    }

    [Fact]
    public void A_search_that_is_stopped_gives_bounds_that_hold()
    {
        Rational[][] points = new Random(5).Moved([.. OuterChecks.Points(Skew), [3, 3, 3, 3], [-2, 0, 1, 1]]);
        OuterRadii full = Solve(points);
        foreach (OuterRequest request in new[] { new() { TimeLimit = TimeSpan.Zero }, Patient with { Stop = new(canceled: true) } })
        {
            OuterRadii stopped = new PointCloud(points).Outer(request);
            Assert.False(stopped.Proven || stopped[1].Proven || stopped[2].Proven);
            Assert.Contains("j = 1, 2", stopped.WhyUnproven, StringComparison.Ordinal);
            Assert.All(stopped.Radii, radius => OuterChecks.AssertContains(radius, points));
            Assert.All(stopped.Radii, radius => AssertOverlap(radius.Radius, full[radius.J].Radius));
        }
    }

    [Fact]
    public void Every_stage_can_be_cancelled()
    {
        var cloud = new PointCloud([.. OuterChecks.Points(Skew), [1, 1, 1, 1]]);
        Interruptions.AssertEveryStageStops(options => cloud.Outer(Patient with { Tolerance = 1e-4 }, options).ToString());
    }

    [Property(MaxTest = 10, EndSize = int.MaxValue)]
    public void A_cylinder_beyond_space_contains_the_points_and_has_the_outer_radius(int seed)
    {
        var random = new Random(seed);
        int n = random.Next(4, 7);
        Rational[][] points = random.Cloud(random.Next(1, 9), n);
        var cloud = new PointCloud(points);
        EnclosingCylinder free = cloud.Enclose(new() { TimeLimit = Patient.TimeLimit });
        EnclosingCylinder along = cloud.Enclose(new() { Axis = [.. OuterChecks.Units(n)[^1]] });
        Clouds.AssertContains(free, points);
        Clouds.AssertContains(along, points);
        Assert.True(free.Proven && along.Proven && along.Tilt == 0);
        AssertOverlap(cloud.Outer(Patient with { J = n - 1 })[n - 1].Radius, free.Radius);
        Assert.Equal(new PointCloud(points.Select(point => point[..^1])).Outer(new() { J = n - 1 })[n - 1].Radius.Exact, along.Radius.Exact);

        Matrix<Rational> motion = Matrices.Of(RationalField.Instance, free.Transform.Select(row => row.Select(Rational.FromDouble)));
        Assert.Equal(1, motion.Determinant().ToDouble(), 1e-12);
        Assert.Equal(free.Cylinder.Direction.Select(x => x.ToDouble()), free.Transform.Take(n).Select(row => row[n - 1]));
    }

    [Fact]
    public void The_volume_of_a_cylinder_has_the_dimension_of_its_space()
    {
        EnclosingCylinder cylinder = new PointCloud(OuterChecks.Cube(5)).Enclose(new() { Axis = [1, 0, 0, 0, 0] });
        Assert.Equal(Math.PI * Math.PI / 2 * 16 * 2, cylinder.Volume.ToDouble(), 1e-10);
    }

    private static OuterRadii Solve(Rational[][] points)
    {
        OuterRadii result = new PointCloud(points).Outer(Patient);
        Assert.True(result.Proven, result.ToString());
        Assert.All(result.Radii, radius => OuterChecks.AssertContains(radius, points));
        Assert.All(result.Radii, radius => Assert.InRange(radius.Gap, 0, 1e-9));
        Assert.True(result[1].Radius.Exact is not null && result.Radii[^1].Radius.Exact is not null);
        return result;
    }

    private static void AssertOverlap(CertifiedNumber left, CertifiedNumber right) =>
        Assert.True(left.Lower <= right.Upper && right.Lower <= left.Upper, $"{left} is not {right}");

    private static void AssertSquare(Rational square, OuterRadius result)
    {
        Assert.InRange(square, result.Radius.Lower.Pow(2), result.Radius.Upper.Pow(2));
        Assert.Equal(Radical.Sqrt(square), result.Radius.ClosedForm ?? Radical.Sqrt(square));
    }
}
