using System.Text.Json;
using Radii.Geometry;

namespace Radii.Tests;

public class EnclosingTests
{
    private const string Box = "0 0 0\n3 0 0\n0 4 0\n3 4 0\n0 0 12\n3 0 12\n0 4 12\n3 4 12\n";

    [Property(MaxTest = 120, EndSize = int.MaxValue)]
    public void The_cylinder_contains_the_points_and_does_not_depend_on_the_pose(int seed, bool volume)
    {
        var random = new Random(seed);
        Rational[][] points = random.Cloud(random.Next(1, 25), random.Next(5) == 0 ? 2 : 3), moved = random.Moved(points);
        var request = new EncloseRequest { Minimize = volume ? EncloseGoal.Volume : EncloseGoal.Radius };
        EnclosingCylinder here = new PointCloud(points).Enclose(request), there = new PointCloud(moved).Enclose(request);
        Clouds.AssertContains(here, points);
        Clouds.AssertContains(there, moved);
        (CertifiedNumber a, CertifiedNumber b) = volume ? (here.Volume, there.Volume) : (here.Cylinder.Radius, there.Cylinder.Radius);
        Assert.True(here.Proven && there.Proven && a.Lower <= b.Upper && b.Lower <= a.Upper);
        Assert.True(volume || (b.Upper - b.Lower).ToDouble() <= (1e-9 * b.ToDouble()) + 1e-20);
    }

    [Theory]
    [InlineData("1e11", "1")]
    [InlineData("1e13", "1")]
    [InlineData("1e30", "1")]
    [InlineData("-1e200", "1/3")]
    [InlineData("1/7", "1e-40")]
    [InlineData("0", "1e-400")]
    public void A_cloud_that_is_tiny_beside_its_coordinates_keeps_its_digits(string offset, string size)
    {
        Rational[][] shape = [[0, 0, 0], [4, 0, 0], [1, 3, 0], [1, 1, 3], [3, 2, -2]];
        (Rational shift, Rational factor) = (Rational.Parse(offset), Rational.Parse(size));
        foreach (Rational[][] plain in new[] { shape, shape[..4], [.. shape.Select(point => point[..2])] })
        {
            Rational[][] points = [.. plain.Select(point => point.Select(x => shift + (factor * x)).ToArray())];
            EnclosingCylinder result = new PointCloud(points).Enclose();
            Clouds.AssertContains(result, points);
            Assert.True(result.Proven);
            double radius = new PointCloud(plain).Enclose().Cylinder.Radius.ToDouble();
            Assert.Equal(radius, (result.Cylinder.Radius.Lower / factor).ToDouble(), 1e-8);
            Assert.Equal(radius, (result.Cylinder.Radius.Upper / factor).ToDouble(), 1e-8);
        }
    }

    [Property(MaxTest = 60, EndSize = int.MaxValue)]
    public void A_naive_descent_never_beats_the_lower_bound(int seed, bool volume, bool constrained)
    {
        var random = new Random(seed);
        var cloud = new PointCloud(random.Cloud(random.Next(5, 8)));
        var axis = new Vec3(random.Next(1, 9), random.Next(-9, 9), random.Next(-9, 9));
        double degrees = constrained ? random.Next(1, 90) : 90, leastCosine = Math.Cos(double.DegreesToRadians(degrees));
        EnclosingCylinder result = cloud.Enclose(new()
        {
            Minimize = volume ? EncloseGoal.Volume : EncloseGoal.Radius,
            Axis = [.. ExactVec3.From(axis).ToArray()],
            WithinDegrees = degrees,
        });
        Vec3 found = Vec3.From(result.Cylinder.Direction);
        Assert.True(result.Proven && Math.Abs(found.Dot(axis.Unit())) >= leastCosine - 1e-15);
        foreach (Vec3 start in new[] { found, axis.Unit() })
        {
            (Vec3 direction, double least) = (start, Cost(start));
            for (double step = 2; step > 1e-7; step *= 0.9)
            {
                Vec3 trial = (direction + (step * new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5))).Unit();
                (direction, least) = Math.Abs(trial.Dot(axis.Unit())) >= leastCosine && Cost(trial) is var cost && cost < least ? (trial, cost) : (direction, least);
            }

            Assert.True(least * (1 + 1e-11) >= (volume ? result.Volume : result.Cylinder.Radius).Lower.ToDouble());
        }

        double Cost(Vec3 direction) => Clouds.Naive(cloud, direction) is var (radius, length) && volume ? Math.PI * radius * radius * length : radius;
    }

    [Property]
    public void A_strip_is_as_wide_as_the_least_height_over_a_line_through_two_points(int seed)
    {
        ExactVec3[] points = [.. new Random(seed).Cloud(9, 2).Select(ExactVec3.From)];
        Rational width = (
            from p in points
            from q in points
            where p != q
            let heights = points.Select(r => (q - p).Cross(r - p).Z).ToArray()
            select (heights.Max() - heights.Min()).Pow(2) / (q - p).LengthSquared).Min();
        CertifiedNumber radius = new PointCloud(points.Select(p => p.ToArray()[..2])).Enclose().Cylinder.Radius;
        Assert.True(radius.Lower.Pow(2) <= width / 4 && width / 4 <= radius.Upper.Pow(2));
    }

    [Theory]
    [InlineData("1.5 2 3\n1.5 2 3\n", "0")]
    [InlineData("0 0 0\n1.1 2.2 3.7\n2.2 4.4 7.4\n", "0")]
    [InlineData("0 1\n1 2\n2 3\n", "0")]
    [InlineData("0 0 7\n4 0 7\n4 3 7\n0 3 7\n", "1.5")]
    [InlineData("5000000.001 5000000 0\n5000000.001 5000000.0002 0\n5000000 5000000 0\n5000000 5000000.0002 0\n", "0.0001")]
    [InlineData("0 0 0\n9e200 0 0\n5e200 2e199 0\n", "1e199")]
    [InlineData("0 0 0\n9e-200 0 0\n5e-200 2e-201 0\n", "1e-201")]
    [InlineData(Box, "2.5")]
    public void Plain_parts_get_plain_answers(string text, string radius)
    {
        PointCloud cloud = PointReader.Parse(text);
        EnclosingCylinder result = cloud.Enclose();
        Clouds.AssertContains(result, cloud.Select(point => point.AsEnumerable()));
        Assert.Equal((radius, true), (result.Cylinder.Radius.ValueText, result.Proven));
    }

    [Theory]
    [InlineData(-6)]
    [InlineData(-12)]
    public void A_needle_keeps_its_relative_gap(int exponent)
    {
        var random = new Random(1);
        Rational thin = ((Rational)10).Pow(exponent);
        Rational[][] points = [.. Enumerable.Range(0, 30).Select(_ => new[] { thin * random.Fraction(), thin * random.Fraction(), 1000 * random.Fraction() })];
        CertifiedNumber radius = new PointCloud(random.Moved(points)).Enclose().Cylinder.Radius;
        Assert.InRange((radius.Lower / radius.Upper).ToDouble(), 1 - 1e-9, 1);
        Assert.Equal(1, radius.ToDouble() / new PointCloud(points).Enclose().Cylinder.Radius.ToDouble(), 1e-9);
    }

    [Theory]
    [InlineData(1000)]
    [InlineData(333)]
    public void A_regular_polygon_is_solved_although_every_direction_nearly_ties(int sides)
    {
        double[] corners = [.. Enumerable.Range(0, sides).Select(i => double.SinCosPi(2.0 * i / sides)).SelectMany(p => new[] { 0.6 * p.SinPi, p.CosPi, 0.8 * p.SinPi })];
        EnclosingCylinder result = new PointCloud(3, corners).Enclose();
        double apothem = Math.Cos(Math.PI / sides);
        Assert.True(result.Proven);
        Assert.Equal(sides % 2 == 0 ? apothem : (1 + apothem) / 2, result.Cylinder.Radius.ToDouble(), 1e-9);
    }

    [Fact]
    public void A_large_cloud_gives_the_same_result_on_any_number_of_threads()
    {
        var cloud = new PointCloud(3, Ball(40_000, solid: true));
        EnclosingCylinder one = cloud.Enclose(null, new() { Threads = 1 }), three = cloud.Enclose(null, new() { Threads = 3 });
        Assert.True(one.Proven);
        Assert.Equal((one.Cylinder.Radius.Lower, one.Cylinder.Radius.Upper), (three.Cylinder.Radius.Lower, three.Cylinder.Radius.Upper));
        Vec3 axis = Vec3.From(one.Cylinder.Direction), centre = Vec3.From(one.Cylinder.Point);
        Assert.Equal(one.Cylinder.Radius.ToDouble(), Enumerable.Range(0, cloud.Count).Max(i => (Vec3.From(cloud.Rounded(i)) - centre).Cross(axis).Length), 1e-14);
        Assert.InRange(one.Contacts.Length, 3, 5);
    }

    [Fact]
    public void Out_of_time_the_cylinder_still_holds_and_is_not_called_proven()
    {
        var cloud = new PointCloud(3, Ball(300, solid: false));
        EnclosingCylinder result = cloud.Enclose(new() { TimeLimit = TimeSpan.Zero });
        Clouds.AssertContains(result, cloud.Select(point => point.AsEnumerable()));
        Assert.False(result.Proven);
        Assert.True(result.Cylinder.Radius.Contains(cloud.Enclose().Cylinder.Radius.Upper));
    }

    [Fact]
    public void A_centre_just_above_a_power_of_ten_is_printed_with_all_its_digits()
    {
        Rational[][] points = [[new(1, 500), new(1, 1000)], [new(1, 1000), new(1, 1000)]];
        Clouds.AssertContains(new PointCloud(points).Enclose(new() { Axis = [1, -1], WithinDegrees = 45 }), points);
        Clouds.AssertContains(new PointCloud(points).Enclose(new() { Axis = [1, 1], WithinDegrees = 45 }), points);
    }

    [Fact]
    public void A_short_bore_needs_the_cone()
    {
        string bore = string.Concat(
            from level in new[] { 0, 1 }
            from point in new[] { "5 0", "3 4", "0 5", "-3 4", "-5 0", "-4 -3", "0 -5", "4 -3" }
            select $"{point} {level}\n");
        Assert.InRange(Radius(Tool.Json(bore, "enclose", "-")), 4, 4.9);
        Assert.Equal(5, Radius(Tool.Json(bore, "enclose", "-", "--axis", "0,0,1")));
        Assert.Equal(5, Radius(Tool.Json(bore, "enclose", "-", "--axis", "0,0.01,-1", "--within", "3")));

        static double Radius(JsonElement result) => Rational.Parse(result.GetProperty("radius").GetProperty("value").GetString()!).ToDouble();
    }

    [Fact]
    public void The_command_gives_the_ends_the_motion_and_the_contacts()
    {
        JsonElement result = Tool.Json(Box, "enclose", "-", "--minimize", "volume");
        Assert.Equal("[[1.5,2,0],[1.5,2,12]]", JsonSerializer.Serialize(result.GetProperty("ends")));
        Assert.Equal("[[1,0,0,1.5],[0,1,0,2],[0,0,1,6],[0,0,0,1]]", JsonSerializer.Serialize(result.GetProperty("transform")));
        Assert.Equal("[0,1,2,3,4,5,6,7]", JsonSerializer.Serialize(result.GetProperty("contacts")));
        Assert.Equal("235.619449019235", result.GetProperty("volume").GetProperty("upper").GetString());
        Assert.Contains("radius:    2.5  (none below 2.49999999", Tool.Run(Box, "enclose", "-").Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--within 5", "--within needs --axis")]
    [InlineData("--axis 0,0,0", "the axis is zero")]
    [InlineData("--axis 1,0", "the axis has 2 coordinates")]
    [InlineData("--axis 1,0,z", "'z' is not a number")]
    [InlineData("--axis 1,0,0 --within -1", "from 0 to 180")]
    [InlineData("--tolerance 0", "at least 1e-12")]
    [InlineData("--minimize area", "radius or volume")]
    [InlineData("--plot x.png", ".html or .svg")]
    [InlineData("--mesh x.obj", ".stl")]
    public void Bad_options_exit_2(string arguments, string cause)
    {
        Outcome outcome = Tool.Run(Box, ["enclose", "-", .. arguments.Split(' ')]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    private static double[] Ball(int count, bool solid)
    {
        var random = new Random(2);
        return [.. Enumerable.Range(0, int.MaxValue).Select(_ => new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5))
            .Where(p => p.Length < 0.5).Take(count).SelectMany(p => (solid ? p : p.Unit()).ToArray())];
    }
}
