using System.Text.Json;

namespace Radii.Tests;

public sealed class CriticalTests
{
    private const string Sphere = "x^2 + y^2 + z^2 = 1";

    [Fact]
    public void Weissbachs_problem_is_one_line()
    {
        JsonElement result = Tool.Json("u1^2+u2^2+u3^2+u4^2 = 1, u1+u2+u3+u4 = 0", "critical", "u1^4+u2^4+u3^4+u4^4", "--on", "-");
        IEnumerable<string> counts = result.GetProperty("solutions").EnumerateArray()
            .CountBy(s => $"{s.GetProperty("level")} {s.GetProperty("kind")} {s.GetProperty("value").GetProperty("exact")}")
            .Select(pair => $"{pair.Key}: {pair.Value}");
        Assert.Equal(["1 minimum 1/4: 6", "2 saddle 1/2: 12", "3 maximum 7/12: 8"], counts);
        Assert.Equal("1/4", result.GetProperty("minimum").GetProperty("exact").GetString());
        Assert.True(result.GetProperty("proven").GetBoolean());
    }

    [Theory]
    [InlineData("x", "y^2 = x^3", "Singular 0")]
    [InlineData("x^3 - 3*x", "", "Minimum -2, Maximum 2")]
    [InlineData("x*y", "", "Saddle 0")]
    [InlineData("x^4 + y^2", "", "Degenerate 0")]
    [InlineData("(x + y)^2 - (y - z)^2 + z^4", "", "Saddle 0")]
    [InlineData("x*y + z^3", "", "Saddle 0")]
    [InlineData("(x - y)^2 + (x^2 - 2)^4", "", "Degenerate 0, Degenerate 0, Saddle 16")]
    [InlineData("x", "(x^2 + y^2 - 1)^2", "Minimum -1, Maximum 1")]
    [InlineData("x", "x^2 + y^2 = 1, " + Sphere, "Minimum -1, Maximum 1")]
    [InlineData("x", "z, x^2 + y^2 = 1, " + Sphere + ", x*z", "Minimum -1, Maximum 1")]
    [InlineData("y", "y = x^2, z = x^3, x*z = y^2", "Minimum 0")]
    [InlineData("(x-1)^2 + (y-2)^2 + (z-3)^2", "x*z, y*z", "Minimum 5, Minimum 9, Singular 14")]
    [InlineData("x^2 + y", "x^2*(y - 1), y*(y - 1)", "Degenerate 0, Minimum 1")]
    [InlineData("x + y", "x^2 = 1, y^3 = 0", "Degenerate -1, Degenerate 1")]
    [InlineData("x", "x = 0, x = 1", "")]
    public void Real_points_have_their_kinds_and_values(string objective, string constraints, string expected)
    {
        CriticalPointSet set = Problem(objective, constraints).Solve(new() { RealOnly = true });
        Assert.True(set.Proven && set.Solutions.IsFinite);
        Assert.Equal(expected, string.Join(", ", set.Points.Select(point => $"{point.Kind} {point.Value.Exact}")));
    }

    [Theory]
    [InlineData("x^3 - 3*x", "", null, null)]
    [InlineData("x^2 + (x*y - 1)^2", "", null, null)]
    [InlineData("x^2 + y^2*(1 - x)^3", "", null, null)]
    [InlineData("x^2", "x*y = 1", null, null)]
    [InlineData("x", "x^2 - y^2 = 1", null, null)]
    [InlineData("z", "z*x^2 + z = x", null, null)]
    [InlineData("x^4 + y^4 - 3*x^2*y^2 + x^2 + y^2", "", null, null)]
    [InlineData("x^4 + y^4 - x^2*y^2 + x^2 + y^2", "", "0", null)]
    [InlineData("x*y - x^4 - y^2", "", null, "1/64")]
    [InlineData("y", "y = x^2", "0", null)]
    [InlineData("x^2 + y^2", "x*y = 1", "2", null)]
    [InlineData("x", "x^2 + y^4 = 1", "-1", "1")]
    [InlineData("z", "x^2 + y^2 = 1, z = x*y", "-1/2", "1/2")]
    [InlineData("x", "(x^2 + y^2 + z^2 + 3)^2 = 16*(x^2 + y^2)", "-3", "3")]
    [InlineData("(x^2 + y^2 - 1)^2", "", "0", null)]
    [InlineData("(x^2 + y^2 + 1)^2", "", null, null)]
    [InlineData("z^2", Sphere, "0", "1")]
    public void A_global_extremum_is_named_only_with_a_proof(string objective, string constraints, string? minimum, string? maximum)
    {
        CriticalPointSet set = Problem(objective, constraints).Solve();
        Assert.Equal((minimum, maximum, false), (set.Minimum?.Exact, set.Maximum?.Exact, set.IsInfeasible));
    }

    [Fact]
    public void Constraints_without_a_real_solution_are_told() => Assert.True(Problem("x", "x^2 + y^2 = -1").Solve().IsInfeasible);

    [Fact]
    public void Close_values_are_told_apart() =>
        Assert.Equal([1, 2, 3], Problem("(x^2 - 1)^2 + x/10^80", "").Solve().Points.Select(point => point.Level));

    [Fact]
    public void A_singular_curve_may_have_infinitely_many_values()
    {
        CriticalPointSet set = Problem("z", "x*y").Solve();
        Assert.Equal((1, null), (set.Solutions.Dimension, set.Values));
    }

    [Theory]
    [InlineData("x", "x^2 + y^2 <= 1", "g = s^2")]
    [InlineData("sqrt(x)", "x = y^2", "for a root")]
    [InlineData("x +", "x = y^2", "the objective")]
    public void Other_problems_are_refused_with_a_remedy(string objective, string constraints, string remedy)
    {
        Outcome outcome = Tool.Run(constraints, "critical", objective, "--on", "-");
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(remedy, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_stage_can_be_cancelled() =>
        Assert.NotEmpty(Interruptions.AssertEveryStageStops(options => Problem("x^3 + y", "x^2 + y^2 = 1").Solve(null, options).ToString()));

    /// <summary>On a circle, against a walk round it: the extrema agree, and minima and maxima are as many as the walk meets.</summary>
    [Property(MaxTest = 20)]
    public void A_walk_round_the_circle_finds_the_same_extrema(int seed)
    {
        const int Steps = 20_000;
        var ring = new PolynomialRing(["x", "y"]);
        Polynomial f = new Random(seed).Polynomial(ring, 5, 3) + (ring.Variable(0).Pow(3) * ring.Variable(1));
        CriticalPointSet set = new CriticalProblem(f, PolynomialSystem.Parse("x^2 + y^2 = 1")).Solve();
        double At(double angle) => f.Terms.Sum(term =>
            term.Coefficient.ToDouble() * Math.Pow(Math.Cos(angle), term.Exponents[0]) * Math.Pow(Math.Sin(angle), term.Exponents[1]));
        double[] walk = [.. Enumerable.Range(0, Steps).Select(k => At(0.1 + (2 * Math.PI * k / Steps)))];

        Assert.Equal(walk.Min(), set.Minimum!.ToDouble(), 1e-4);
        Assert.Equal(walk.Max(), set.Maximum!.ToDouble(), 1e-4);
        if (set.Points.All(point => point.Kind != CriticalPointKind.Degenerate))
        {
            int dips = Enumerable.Range(0, Steps).Count(k => walk[(k + 1) % Steps] < Math.Min(walk[k], walk[(k + 2) % Steps]));
            Assert.Equal(dips, set.Points.Count(point => point.Kind == CriticalPointKind.Minimum));
            Assert.Equal(dips, set.Points.Count(point => point.Kind == CriticalPointKind.Maximum));
        }
    }

    /// <summary>Morse: on a sphere, the minima and maxima outnumber the saddles by two.</summary>
    [Property(MaxTest = 10)]
    public void Kinds_on_a_sphere_add_up_to_its_Euler_characteristic(int seed)
    {
        var ring = new PolynomialRing(["x", "y", "z"]);
        Polynomial f = new Random(seed).Polynomial(ring, 6, 3) + Polynomial.Parse("11*x*y*z + x/7 + y/11 + z/13", ring);
        CriticalPointSet set = new CriticalProblem(f, PolynomialSystem.Parse(Sphere)).Solve(new() { RealOnly = true });
        Assert.Equal(2, set.Points.Sum(point => point.Kind == CriticalPointKind.Saddle ? -1 : 1));
    }

    [PeerProperty("Singular", MaxTest = 10)]
    public void On_smooth_constraints_the_count_is_that_of_Singulars_Lagrange_system(int seed)
    {
        var random = new Random(seed);
        var ring = new PolynomialRing(["x", "y", "z"]);
        Polynomial f = random.Polynomial(ring, 5, 3) + Polynomial.Parse("11*x*y*z + x/7", ring);
        Polynomial g = Polynomial.Parse(Sphere, ring), h = Polynomial.Parse($"z - x*y - {random.Next(2, 9)}*x/3", ring);
        string[] theirs = Peer.Singular($"""
            ring r = 0,(x,y,z,a,b),dp;
            vdim(std(jacob({f} + a*({g}) + b*({h}))));
            """);
        CriticalPointSet set = new CriticalProblem(f, new(ring, g, (g * ring.Variable(0)) + h, h)).Solve();
        Assert.Equal(theirs[^1], $"{set.Solutions.Degree}");
    }

    [PeerFact("Singular")]
    public void The_export_runs_in_Singular()
    {
        string script = Tool.Run(Sphere, "critical", "x*y*z", "--on", "-", "--to", "singular").Output;
        Assert.Contains(Peer.Singular(script), line => line.EndsWith("= 14", StringComparison.Ordinal));
    }

    private static CriticalProblem Problem(string objective, string constraints) => constraints.Length == 0
        ? new(Polynomial.Parse(objective))
        : new(Polynomial.Parse(objective), PolynomialSystem.Parse(constraints));
}
