using System.Text;
using Radii.Geometry;
using static Radii.Tests.Interruptions;

namespace Radii.Tests;

/// <summary>Every long computation of the public API, cancelled in each of its stages.</summary>
public sealed class MidRunCancellationTests
{
    [Fact]
    public void A_Groebner_basis_stops_while_it_is_found_and_while_it_is_proved()
    {
        PolynomialSystem system = Families.Cyclic(5);
        List<ProgressReport> reports = AssertEveryStageStops(options => Text(system.GroebnerBasis(options).Polynomials));
        Assert.Contains(reports, report => !report.Proving);
        Assert.Contains(reports, report => report.Proving);
    }

    [Fact]
    public void Elimination_stops()
    {
        PolynomialSystem system = Families.Katsura(4);
        AssertEveryStageStops(options => Text(system.Eliminate(["x0", "x1", "x2"], options).Polynomials));
    }

    [Fact]
    public void Solving_by_a_univariate_representation_stops()
    {
        PolynomialSystem system = SystemReader.Parse("(x^2 + y - 3)^2*(x - y)\ny^3 - x - 1");
        List<ProgressReport> reports = AssertEveryStageStops(options => Text(system.Solve(options: options)));
        Assert.Contains(reports, report => report.Stage == "isolating roots");
    }

    [Fact]
    public void Solving_by_homotopy_stops()
    {
        PolynomialSystem system = Families.Katsura(8);
        List<ProgressReport> reports = AssertEveryStageStops(options => Text(system.Solve(new() { RealOnly = true }, options)));
        Assert.Contains(reports, report => report.Stage == "tracking paths");
        Assert.Contains(reports, report => report.Stage == "certifying roots");
    }

    [Fact]
    public void A_mixed_volume_stops()
    {
        PolynomialSystem system = Families.Cyclic(8);
        AssertEveryStageStops(options => Text([system.MixedVolume(options)]));
    }

    [Theory]
    [InlineData("(x^16 - 136*x^14 + 6476*x^12 - 141912*x^10 + 1513334*x^8 - 7453176*x^6 + 13950764*x^4 - 5596840*x^2 + 46225)*(x^30 + x + 3)", 0)]
    [InlineData("(x^3*y + z*w^2 + u + 1)*(x^2*z + y^3*w + u^2*x - 2)*(x*y*z*w*u + x + 3)", 0)]
    [InlineData("x^200 + x + 3", 101)]
    public void Factoring_stops(string text, int characteristic)
    {
        Polynomial polynomial = PolynomialParser.Parse(text, characteristic);
        AssertEveryStageStops(options => polynomial.Factor(options).ToString());
    }

    [Theory]
    [InlineData(3, "isolating roots")]
    [InlineData(5, "tracking paths")]
    public void Listing_the_critical_cylinders_stops(int dimension, string stage)
    {
        Simplex simplex = new Random(1).Simplex(dimension, size: 2);
        List<ProgressReport> reports = AssertEveryStageStops(options => Text([simplex.Circumscribe(new() { All = true }, options).Smallest.Radius]));
        Assert.Contains(reports, report => report.Stage == stage);
    }

    [Fact]
    public void The_search_for_the_smallest_circumscribing_cylinder_stops()
    {
        // Near the regular simplex there are many nearly equal minima, and so many boxes.
        var random = new Random(1);
        Simplex simplex = Simplices.Build(5, (i, j) => (i == j ? 1000 : i == 5 ? -290 : 0) + random.Next(10));
        List<ProgressReport> reports = AssertEveryStageStops(options => Text([simplex.Circumscribe(options: options).Smallest.Radius]));
        Assert.Contains(reports, report => report.Stage == "searching directions");
    }

    [Theory]
    [InlineData(EncloseGoal.Radius)]
    [InlineData(EncloseGoal.Volume)]
    public void Enclosing_stops(EncloseGoal goal)
    {
        var random = new Random(1);
        var cloud = new PointCloud(3, [.. Enumerable.Range(0, 300).Select(_ => (double)random.Next(1000))]);
        AssertEveryStageStops(options => Text([cloud.Enclose(new() { Minimize = goal }, options).Cylinder.Radius]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_batch_stops_and_leaves_whole_records_in_order(int threads)
    {
        byte[] input = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Range(1, 30)
            .Select(id => $"{{\"id\": {id}, \"vertices\": [[0,0,0], [7,1,0], [2,9,1], [3,2,{id}]]}}\n")));
        string Run(MemoryStream output, ComputeOptions options)
        {
            CylinderBatch.Run(new MemoryStream(input), output, options: options);
            return Encoding.UTF8.GetString(output.ToArray());
        }

        using var whole = new MemoryStream();
        using var partial = new MemoryStream();
        string all = Run(whole, ComputeOptions.Default);
        AssertStops(options => Run(partial, options), report: 9, threads);

        string written = Encoding.UTF8.GetString(partial.ToArray());
        Assert.StartsWith(written, all, StringComparison.Ordinal);
        Assert.EndsWith("\n", written, StringComparison.Ordinal);
        Assert.InRange(written.Count(character => character == '\n'), 10, 10 + threads);
    }

    private static string Text<T>(IEnumerable<T> items) => string.Join('\n', items);

    private static string Text(SolutionSet set) => Text(set.Solutions.SelectMany(solution => solution.Coordinates));
}
