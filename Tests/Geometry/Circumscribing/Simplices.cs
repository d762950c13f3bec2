using Radii.Geometry;

namespace Radii.Tests;

/// <summary>Simplices for tests, and checks of cylinders against the definition.</summary>
internal static class Simplices
{
    public static Simplex Parse(string rows) => new(rows.Split(';').Select(row => row.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Rational.Parse)));

    public static string Table(this Simplex simplex) => string.Join('\n', simplex.Vertices.Select(vertex => string.Join(' ', vertex)));

    public static Simplex Build(int n, Func<int, int, Rational> coordinate) =>
        new(Enumerable.Range(0, n + 1).Select(i => Enumerable.Range(0, n).Select(j => coordinate(i, j))));

    public static Simplex Corner(int n) => Build(n, (i, j) => i == j ? 1 : 0);

    public static Simplex Simplex(this Random random, int n, int size = 99)
    {
        while (true)
        {
            try
            {
                return Build(n, (_, _) => random.Next(-size, size + 1));
            }
            catch (InputException)
            {
                // The vertices were dependent; others will not be.
            }
        }
    }

    /// <summary>The mirror image in a random hyperplane, shifted, and with the vertices in another order.</summary>
    public static Simplex Moved(this Simplex simplex, Random random)
    {
        Rational[] normal = [.. simplex.Vertices[0].Select(_ => (Rational)random.Next(1, 9))], shift = [.. normal.Select(_ => 5_000_000 + random.Fraction())];
        return new(simplex.Vertices.OrderBy(_ => random.Next()).Select(p => p.Select((x, j) => x - (2 * Vectors.Dot(p, normal) / Vectors.Dot(normal, normal) * normal[j]) + shift[j])));
    }

    public static void AssertSame(CertifiedNumber expected, CertifiedNumber actual) =>
        Assert.True(expected.Lower <= actual.Upper && actual.Lower <= expected.Upper, $"{expected} is not {actual}");

    /// <summary>Requires every vertex to be at the radius from the axis, to so many digits.</summary>
    public static void AssertThroughVertices(Simplex simplex, Cylinder cylinder, int digits)
    {
        Rational[] v = [.. cylinder.Direction.Select(x => (x.Lower + x.Upper) / 2)];
        Rational tolerance = ((Rational)10).Pow(-digits), squared = cylinder.Radius.Upper.Pow(2);
        Assert.True((Vectors.Dot(v, v) - 1).Abs() < tolerance);
        foreach (ImmutableArray<Rational> vertex in simplex.Vertices)
        {
            Rational[] offset = [.. vertex.Zip(cylinder.Point, (x, c) => x - ((c.Lower + c.Upper) / 2))];
            Assert.True((Vectors.Dot(offset, offset) - (Vectors.Dot(offset, v).Pow(2) / Vectors.Dot(v, v)) - squared).Abs() < tolerance * squared);
        }
    }
}
