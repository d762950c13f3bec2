using System.Text.Json;
using Radii.Geometry;

namespace Radii.Tests;

/// <summary>The proof that a result names, and its forms for people and programs.</summary>
public sealed class CircumscriptionTests
{
    private const string General = "0 0 0; 7 1 0; 2 9 1; 3 2 8";

    [Theory]
    [InlineData("0 0; 4 0; 1 3", false, "the three edges of a triangle")]
    [InlineData("0 0 0; 2 3 0; 2 0 5; 0 3 5", false, "the lemma for equifacial tetrahedra")]
    [InlineData("-2 0 0; 2 0 0; 0 1 3; 0 -1 3", false, "elimination")]
    [InlineData(General, false, "branch and bound")]
    [InlineData(General, true, "elimination")]
    [InlineData("0 0 0 0; 1 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 0 1", false, "three heights in a right pyramid; elimination")]
    [InlineData("0 0 0 0; 7 1 0 2; 2 9 1 0; 3 2 8 1; 1 4 2 6", true, "all critical points by count")]
    public void Each_method_names_its_argument(string vertices, bool all, string proof) =>
        Assert.Equal(proof, Simplices.Parse(vertices).Circumscribe(new() { All = all }).Proof?.ToString());

    [Fact]
    public void An_elimination_that_skipped_its_proof_gives_none()
    {
        Circumscription result = Simplices.Parse(General).Circumscribe(new() { All = true }, new() { Prove = false });
        Assert.Equal((null, false, "elimination used Monte Carlo steps"), (result.Proof, result.Proven, result.WhyUnproven));
    }

    [Fact]
    public void An_incomplete_list_has_no_proof_though_its_least_radius_has_one()
    {
        Simplex flat = Simplices.Parse("0 0 0 0 0; 7 1 0 2 0; 2 9 1 0 0; 3 2 8 1 0; 1 4 2 9 0; 3 5 2 4 1e-7");
        Circumscription result = flat.Circumscribe(new() { All = true });
        Assert.Equal((null, false), (result.Proof, result.Critical!.IsComplete));
        Assert.Equal("branch and bound", flat.Circumscribe().Proof?.ToString());
    }

    [Fact]
    public void The_library_writes_what_the_tool_writes()
    {
        Simplex simplex = Simplices.Parse(General);
        Circumscription result = simplex.Circumscribe(new() { All = true });
        Assert.StartsWith($"{result}\n", Tool.Run(simplex.Table(), "circumscribe", "-", "--all").Output, StringComparison.Ordinal);

        JsonElement tool = Tool.Json(simplex.Table(), "circumscribe", "-", "--all");
        AssertPartOf(tool, result, "radius diameter direction point class cubicFactorDegrees critical cylinders proof proven");
        AssertPartOf(tool, result.Smallest, "radius diameter direction point");
        AssertPartOf(tool, result.Critical, "cubicFactorDegrees critical cylinders");
        AssertPartOf(tool.GetProperty("cylinders")[1], result.Critical!.Cylinders[1], "radius diameter direction point multiplicity kind");
    }

    [Fact]
    public void A_batch_record_names_its_argument()
    {
        Outcome outcome = Tool.Run("""{"vertices": [[0, 0], [4, 0], [1, 3]]}""", "circumscribe", "--batch", "-");
        Assert.Equal("the three edges of a triangle", JsonElement.Parse(outcome.Output).GetProperty("proof").GetString());
    }

    [Fact]
    public void Cylinders_with_the_same_numbers_are_equal()
    {
        ImmutableArray<CriticalCylinder> Cylinders() => Simplices.Parse(General).Circumscribe(new() { All = true }).Critical!.Cylinders;
        ImmutableArray<CriticalCylinder> first = Cylinders();
        Assert.Equal(first.Length, first.Union(Cylinders()).Count());

        Cylinder least = first[0].Cylinder;
        Assert.NotEqual(least, new Cylinder(least.Radius, least.Direction, least.Direction));
        Assert.NotEqual(least, new Cylinder(least.Radius, least.Point, least.Point));
        Assert.NotEqual(least, new Cylinder(least.Diameter, least.Direction, least.Point));
    }

    [Fact]
    public void An_inexact_coordinate_does_not_print_like_an_exact_one()
    {
        static CertifiedNumber Exactly(int value) => new(value, value);
        var nearlyOne = new CertifiedNumber(1 - Rational.Dyadic(1, -80), 1);
        var cylinder = new Cylinder(Exactly(2), [Exactly(0), nearlyOne], [Exactly(3), Exactly(0)]);
        Assert.Equal("radius 2, direction (0, ~1.00000000000000), point (3, 0)", cylinder.ToString());
        Assert.Equal($"saddle of multiplicity 2: {cylinder}", new CriticalCylinder(cylinder, 2, CriticalKind.Saddle).ToString());
    }

    private static void AssertPartOf<T>(JsonElement whole, T value, string keys)
    {
        JsonProperty[] properties = [.. JsonSerializer.SerializeToElement(value).EnumerateObject()];
        Assert.Equal(keys.Split(' '), properties.Select(property => property.Name));
        Assert.All(properties, property => Assert.True(JsonElement.DeepEquals(whole.GetProperty(property.Name), property.Value)));
    }
}
