using System.Text.Json;
using Radii.Geometry;

namespace Radii.Tests;

public class TetrahedronEnclosingTests
{
    [Theory]
    [InlineData("1 1 1\n1 -1 -1\n-1 1 -1\n-1 -1 1", "1.4142135623731", "sqrt(2)", "i", 4)]
    [InlineData("1 2 3\n1 -2 -3\n-1 2 -3\n-1 -2 3", "2.23606797749979", "sqrt(5)", "i", 4)]
    [InlineData("1 0 0\n-1 0 0\n0 2 3\n0 -2 3", "1.66666666666667", "5/3", "i", 4)]
    [InlineData("1 0 0\n0 1 0\n0 0 1\n0 0 0", "0.612372435695795", "sqrt(6)/4", "i", 4)]
    [InlineData("3 1 0\n1 4 1\n-1 2 5\n0 0 0\n3 1 0", "1.84961257980843", null, "i", 4)]
    [InlineData("0 0 0\n40 0 0\n10 20 0\n10 2 3", "10", "10", "ii-a", 3)]
    public void Known_tetrahedra_give_their_radius_and_case(string vertices, string radius, string? exact, string found, int contacts)
    {
        JsonElement result = Tool.Json(vertices, "enclose", "-"), number = result.GetProperty("radius");
        Assert.Equal(
            (radius, exact, found, contacts, true),
            (number.GetProperty("value").GetString(), number.TryGetProperty("exact", out JsonElement form) ? form.GetString() : null,
                result.GetProperty("case").GetString(), result.GetProperty("contacts").GetArrayLength(), result.GetProperty("proven").GetBoolean()));
    }

    [Property(MaxTest = 60, EndSize = int.MaxValue)]
    public void The_theorem_agrees_with_the_search(int seed)
    {
        Rational[][] vertices = new Random(seed).Cloud(4);
        EnclosingCylinder exact = new PointCloud(vertices).Enclose();

        // A fifth point inside changes nothing but the method.
        Rational[] inside = [.. Enumerable.Range(0, 3).Select(k => (vertices[0][k] + (2 * vertices[1][k]) + (4 * vertices[2][k]) + (8 * vertices[3][k])) / 15)];
        EnclosingCylinder searched = new PointCloud([.. vertices, inside]).Enclose();
        Clouds.AssertContains(exact, vertices);
        (CertifiedNumber a, CertifiedNumber b) = (exact.Cylinder.Radius, searched.Cylinder.Radius);
        Assert.True(searched.Case is null && a.Lower <= b.Upper && b.Lower <= a.Upper);
        Assert.True(exact.Case is null || (a.Upper - a.Lower).ToDouble() <= 1e-16 * a.ToDouble());
    }
}
