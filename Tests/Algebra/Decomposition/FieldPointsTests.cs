using System.Text.Json;

namespace Radii.Tests;

public sealed class FieldPointsTests
{
    [Property(MaxTest = 200)]
    public void The_points_are_those_found_by_trying_all(int seed)
    {
        var random = new Random(seed);
        int prime = random.GetItems([2, 3, 5, 7], 1)[0], width = random.Next(1, 5);
        PolynomialRing ring = Randoms.Ring(width, prime, random.GetItems([MonomialOrder.GrevLex, MonomialOrder.Lex], 1)[0]);
        var system = new PolynomialSystem(ring, Enumerable.Range(0, random.Next(width + 2)).Select(_ => random.Polynomial(ring, 4, 3)));
        IEnumerable<Rational[]> all = [[]];
        for (int i = 0; i < width; i++)
        {
            all = all.SelectMany(start => Enumerable.Range(0, prime).Select(value => (Rational[])[.. start, value]));
        }

        FieldPoints result = system.PointsInField();
        Assert.Equal(
            all.Where(point => system.Polynomials.All(p => p.Evaluate(point).IsZero)).Select(point => string.Join(' ', point)),
            result.Points.Select(point => string.Join(' ', point)));
        Assert.Equal(system.Degree(), new IdealDegree(result.Dimension, result.Degree, result.Proven));
    }

    [Fact]
    public void The_JSON_has_rows_of_residues()
    {
        string json = JsonSerializer.Serialize(Over(131, "t^2+5*t-84, 3*t^2-t-9").PointsInField());
        Assert.StartsWith("""{"variables":["t"],"dimension":0,"degree":1,"points":[[7]],"proof":""", json, StringComparison.Ordinal);
    }

    [Fact]
    public void Finite_sets_are_listed_over_the_largest_field() => Assert.Equal(
        "x = 2, y = 1073741824\nx = 2147483645, y = 1073741823",
        Over(int.MaxValue, "(x^2 - 4)*(x^2 + 1), x*y - 1").PointsInField().ToString());

    [Fact]
    public void A_large_set_with_few_points_over_a_small_field_is_listed()
    {
        // Over GF(2), x^2 + x*y + y^2 vanishes only at the origin.
        FieldPoints result = Over(2, string.Join(", ", Enumerable.Range(0, 22).Select(i => $"x{i}^2 + x{i}*y{i} + y{i}^2"))).PointsInField();
        Assert.Equal(22, result.Dimension);
        Assert.Equal(new int[44], Assert.Single(result.Points));
    }

    [Fact]
    public void Too_many_values_are_a_limit_and_Q_is_refused()
    {
        Assert.Contains("32003^2", Assert.Throws<LimitException>(() => Over(32003, "x*y - z").PointsInField()).Message, StringComparison.Ordinal);
        Assert.Throws<InputException>(() => Over(0, "x").PointsInField());
    }

    [Fact]
    public void The_search_can_be_cancelled() =>
        Interruptions.AssertEveryStageStops(options => Over(1009, "y^2 - x^3 - 1").PointsInField(options).ToString());

    private static PolynomialSystem Over(int prime, string text) => SystemReader.Parse(text, new() { Characteristic = prime });
}
