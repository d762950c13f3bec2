using Radii.Geometry;

namespace Radii.Tests;

public sealed class SimplexTests
{
    [Theory]
    [InlineData("0 0 0; 1 0 0; 0 1 0; 1 1 0", "coplanar")]
    [InlineData("0 0; 1/3 1; 0.5 1.5", "collinear")]
    [InlineData("0 0 0; 1 0 0; 0 1 0; 1.0 0 0", "vertices 2 and 4 coincide")]
    [InlineData("0 0 0; 1 0 0; 0 1 0", "has 4 vertices, but 3 were given")]
    [InlineData("0 0; 1 0 0; 0 1", "vertex 2 has 3 coordinates")]
    [InlineData("0; 1", "between 2 and")]
    public void Vertices_that_span_no_simplex_are_refused_with_the_cause(string rows, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Simplices.Parse(rows)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("1 2 3; 1 -2 -3; -1 2 -3; -1 -2 3", TetrahedronClass.Equifacial)]
    [InlineData("1 0 0; -1 0 0; 0 2 3; 0 -2 3", TetrahedronClass.TwoPairs)]
    [InlineData("1 0 0; -1 0 0; 0 2 3; 1e-40 -2 3", TetrahedronClass.General)]
    [InlineData("1 0 0; 0 1 0; 0 0 1; 0 0 0", TetrahedronClass.General)]
    public void The_class_comes_from_exact_areas(string rows, TetrahedronClass expected) => Assert.Equal(expected, Simplices.Parse(rows).Class);

    [Property(MaxTest = 10)]
    public void Edges_lie_on_the_cubic_and_a_triangle_has_half_its_altitudes_as_radii(int seed)
    {
        var random = new Random(seed);
        Simplex simplex = random.Simplex(random.Next(2, 5)).Moved(random);
        var equations = new CylinderEquations(simplex);
        Rational[] edge = [.. simplex.Vertices[0].Zip(simplex.Vertices[1], (a, b) => a - b)];
        Assert.True(equations.G1.Evaluate(edge).IsZero);
        Assert.Equal(new Rational(9, 4), new CylinderEquations(Simplex.Of([0, 0], [4, 0], [seed % 9, 3])).F.Evaluate(1, 0));
    }

    [Fact]
    public void The_systems_have_the_Bezout_numbers_of_the_paper()
    {
        var equations = new CylinderEquations(Simplex.Of([3, 1, 0], [1, 4, 1], [-1, 2, 5], [0, 0, 0]));
        Assert.Equal(36, equations.MinorsSystem().BezoutNumber);
        Assert.Equal(2 * 81, equations.LagrangeSystem().BezoutNumber);
        Assert.Equal(36, equations.LagrangeSystem().Degree().Degree);
    }
}
