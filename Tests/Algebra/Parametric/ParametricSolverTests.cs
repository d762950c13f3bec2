using System.Text.Json;
using System.Text.RegularExpressions;
using static Radii.Tests.ParametricSystems;

namespace Radii.Tests;

public sealed class ParametricSolverTests
{
    [Theory]
    [InlineData("a*x^2 + b*x + 1, y - x", 2)]
    [InlineData("x + y - a, x*y - b", 2)]
    [InlineData("x^2 - a, y^2 - x - b", 4)]
    [InlineData("(x - a)^2*(x^2 - b), y*(y - x)", 6)]
    [InlineData("x*y, x^2 - a*x, y^2 - b*y", 3)]
    [InlineData("(x^2 + a - b)^2 - a*(2*x + 1)^2, y", 4)]
    [InlineData("x^2 - a*sqrt(2), y^2 - x*y - sqrt(b)", 4)]
    [InlineData("x^2 - sqrt(a)*x - sqrt(4*a), y - b*sqrt(2*a)", 2)]
    [InlineData("x^2 + a^2, y - sqrt(-1)*b*x", 2)]
    [InlineData("1/x + 1/y - 1/a, x + y - b", 2)]
    public void Formulas_give_distinct_solutions_wherever_the_provisos_hold(string system, int count)
    {
        ParametricSolutions solutions = Parse("x,y", system).SolveWithParameters();
        Assert.Equal(count, solutions.Formulas!.Count);
        Assert.Contains(Grid, solutions.Provided.HoldAt);
        foreach (Rational[] point in Grid.Where(solutions.Provided.HoldAt))
        {
            string WithValues(string text) => Put(Put(text, "a", point[0]), "b", point[1]);
            (Radical X, Radical Y)[] rows = [.. solutions.Formulas.Select(row => (Radical.Parse(WithValues(row[0])), Radical.Parse(WithValues(row[1]))))];
            Assert.Equal(count, rows.Distinct().Count());
            foreach ((Radical x, Radical y) in rows)
            {
                Assert.All(system.Split(','), equation => Assert.True(Radical.Parse(Put(Put(WithValues(equation), "x", x), "y", y)).IsZero));
            }
        }
    }

    [Property(MaxTest = 30)]
    public void Triangular_sets_have_each_solution_once(int seed)
    {
        var random = new Random(seed);
        var ring = new PolynomialRing<RationalFunction>(ParametricSystems.Field, ["x", "y"]);
        var ideal = new Ideal<RationalFunction>(ring, Draw(random, ring), Draw(random, ring));
        ParametricSolutions solutions = Parse("x,y", $"{ideal.Generators[0]}, {ideal.Generators[1]}").SolveWithParameters();
        int count = solutions.TriangularSets.Sum(set => set.Polynomials.Aggregate(1, (product, p) => product * p.LeadingMonomial.Degree));
        Assert.Equal(count, solutions.Formulas?.Count ?? count);
        foreach (Rational[] point in Grid.Where(point => solutions.Provided.HoldAt([.. solutions.Provided.Parameters.Select(name => point[name == "a" ? 0 : 1])])))
        {
            Assert.Equal(solutions.Dimension, ideal.At(point).Degree().Dimension);
            Assert.Equal(count, solutions.Dimension == 0 ? ideal.At(point).Radical().Degree().Degree : 0);
        }
    }

    [Theory]
    [InlineData("x", "x^2 + a^2", "a*i")]
    [InlineData("x", "x^2 + i^2", "i*sqrt(-1)")]
    [InlineData("i", "i^2 + a^2", "a*sqrt(-1)")]
    public void The_imaginary_unit_is_i_unless_that_name_is_taken(string unknown, string equation, string formula) =>
        Assert.Equal([$"-{formula}", formula], Parse(unknown, equation).SolveWithParameters().Formulas!.Select(row => row[0]));

    [Fact]
    public void Results_over_any_field_serialise_as_the_tool_writes_them()
    {
        const string System = "a*x^2 - 1";
        Ideal<AlgebraicFunction> ideal = Parse("x", System).ToIdeal();
        JsonElement reduction = JsonSerializer.SerializeToElement(ideal.Reduce(ideal.Ring.Variable(0).Pow(3)));
        Assert.True(JsonElement.DeepEquals(Tool.Json(System, "reduce", "-", "--vars", "x", "--poly", "x^3"), reduction));

        JsonElement basis = JsonSerializer.SerializeToElement(new { basis = ideal.GroebnerBasis() }).GetProperty("basis");
        Assert.Equal("x^2 - 1/a", basis.GetProperty("basis")[0].GetString());
        Assert.True(basis.GetProperty("proven").GetBoolean());

        Factorization<Radical> factors = new PolynomialRing<Radical>(RadicalField.Instance, ["x"]).From(Polynomial.Parse("x^2")).Factor();
        Assert.Equal(
            JsonSerializer.Serialize(factors.Factors),
            JsonSerializer.SerializeToElement(factors).GetProperty("factors").GetRawText());
    }

    [Fact]
    public void Formulas_follow_the_unknowns_when_the_first_is_solved_first() =>
        Assert.Equal(["a", "a + b"], Parse("x,y", "x = a, y = x + b").SolveWithParameters().Formulas!.Single());

    [Fact]
    public void A_cubic_gets_a_basis_and_its_discriminant()
    {
        JsonElement json = Tool.Json("x^3 + p*x + q", "solve", "-", "--vars", "x");
        Assert.False(json.TryGetProperty("formulas", out _));
        Assert.Equal("x^3 + p*x + q", json.GetProperty("basis")[0].GetString());
        Assert.Equal("4*p^3 + 27*q^2", json.GetProperty("provided").EnumerateArray().Single().GetString());
        Assert.Equal(["p", "q"], json.GetProperty("parameters").EnumerateArray().Select(name => name.GetString()));
    }

    [Theory]
    [InlineData("x > a, x^2 = 2", "no ideal expresses the inequality")]
    [InlineData("sqrt(x) = a", "a root of an unknown")]
    [InlineData("x = sqrt(a^2)", "its sign then depends")]
    public void What_no_ideal_expresses_is_refused(string system, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Parse("x", system).SolveWithParameters()).Message, StringComparison.Ordinal);

    private static string Put(string text, string name, object value) => Regex.Replace(text, $@"\b{name}\b", $"({value})");
}
