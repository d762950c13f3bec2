namespace Radii.Tests;

public class FieldFactoringTests
{
    [PeerProperty("Singular", MaxTest = 4)]
    public void Factors_over_a_number_field_agree_with_Singular(int seed)
    {
        var random = new Random(seed);
        string[] minimals = ["a^2 + 1", "a^2 - 2", "a^3 - a - 1", "2*a^2 + a + 3"];
        var field = NumberField.Of(Polynomial.Parse(minimals[random.Next(minimals.Length)]));
        var ring = new PolynomialRing<NumberFieldElement>(field, ["x", "y"]);
        Polynomial<NumberFieldElement> f = ring.From(Product(random) * field.MinimalPolynomial.Substitute([Polynomial.Parse("x - y", Wide)]));
        AssertAgrees(f, f.Factor(), $"minpoly = {field.MinimalPolynomial.Primitive()};");
    }

    [PeerProperty("Singular", MaxTest = 4)]
    public void Factors_over_parameters_agree_with_Singular(int seed)
    {
        var ring = new PolynomialRing<RationalFunction>(new RationalFunctionField("a"), ["x", "y"]);
        Polynomial<RationalFunction> f = ring.From(Product(new(seed))) / ring.From(Polynomial.Parse("a + 2"));
        AssertAgrees(f, f.Factor(), "");
    }

    [Property(MaxTest = 6)]
    public void Linear_factors_in_square_roots_come_back(int seed)
    {
        var random = new Random(seed);
        var ring = new PolynomialRing<Radical>(RadicalField.Instance, ["x", "y"]);
        Radical[] roots = [Radical.Sqrt(2), random.Next(2) == 0 ? Radical.I : Radical.Parse("sqrt(2 + sqrt(2))")];
        Polynomial<Radical>[] lines = [.. Enumerable.Range(0, 3).Select(k =>
            ring.Variable(0) + (ring.Variable(1) * (roots[random.Next(2)] * random.Next(-2, 3))) + (k + (roots[random.Next(2)] * random.Next(1, 3))))];
        Factorization<Radical> found = (lines[0] * lines[1] * lines[2] * roots[1]).FactorOver(roots);
        Assert.Equal(roots[1], found.Unit);
        Assert.Equal(lines.ToHashSet(), found.Factors.Select(part => part.Factor).ToHashSet());
    }

    [Theory]
    [InlineData("1/p^2 - 4/q^2 + 3*(p - q/2)/p^3", "", "-1/2*(2*p - q)*(4*p^2 + 2*p*q - 3*q^2)/(p^3*q^2)")]
    [InlineData("p*r + 2*I*p*s + 3*I*q*r - 6*q*s", "--imaginary I", "(p + 3*i*q)*(r + 2*i*s)")]
    [InlineData("(x^2 - 2)/(x + sqrt(2))", "", "x - sqrt(2)")]
    [InlineData("x^2 - 3 + 0*sqrt(2)", "", "x^2 - 3")]
    [InlineData("(sqrt(2)*sqrt(3) - sqrt(6))/x", "", "0")]
    [InlineData("(i^2 - 1)/(i + 1)^3", "", "(i - 1)/(i + 1)^2")]
    [InlineData("(x^2 - 1)/(y^2*(x + 2)^2)", "--square-free", "(x^2 - 1)/(x*y + 2*y)^2")]
    [InlineData("x/a - 1", "--vars x", "(x - a)/a")]
    public void The_tool_factors_as_people_write(string input, string flags, string expected) =>
        Assert.Equal($"{expected}\nproven: yes\n", Tool.Run(input, ["factor", "-", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Output);

    [Fact]
    public void Parameters_join_the_unit_and_denominators_count_down()
    {
        var json = Tool.Json("2*(a^2 - 1)*x/(b*(x - a)^2)", "factor", "-", "--vars", "x");
        Assert.Equal("2*(a - 1)*(a + 1)/b", json.GetProperty("unit").GetString());
        Assert.Equal([1, -2], json.GetProperty("factors").EnumerateArray().Select(part => part.GetProperty("multiplicity").GetInt32()));
    }

    [Theory]
    [InlineData("sqrt(x) - 1", "only square roots of numbers")]
    [InlineData("x/(sqrt(2)*sqrt(3) - sqrt(6))", "division by zero")]
    [InlineData("i + sqrt(-1)", "another name")]
    public void What_cannot_be_factored_is_refused(string input, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => SystemReader.ParseExpression(input).Factor()).Message, StringComparison.Ordinal);

    private static PolynomialRing Wide { get; } = new(["x", "y", "a"]);

    private static Polynomial Product(Random random) => Enumerable.Range(0, 2).Aggregate(Wide.One, (product, k) =>
        product * (random.Polynomial(Wide, 3, 2, 4) + Wide.Variable(k).Pow(3 - k) + Wide.Variable(2)).Pow(k == 0 ? 1 : random.Next(1, 3)));

    /// <summary>The product is the input, and there are as many factors of each degree and multiplicity as Singular finds.</summary>
    private static void AssertAgrees<T>(Polynomial<T> f, Factorization<T> found, string minimal)
        where T : IFieldElement<T>
    {
        Assert.Equal(f, found.Factors.Aggregate(f.Ring.Constant(found.Unit), (product, part) => product * part.Factor.Pow(part.Multiplicity)));
        string[] lines = Peer.Singular($"ring r = (0,a),(x,y),dp; {minimal} poly f = {f.ToString().Replace("/", "*number(1)/", StringComparison.Ordinal)}; list l = factorize(f, 2); int k; "
            + "for (k = 1; k <= size(l[1]); k++) { string(deg(l[1][k])) + \" \" + string(l[2][k]); }\n");
        Assert.Equal(lines.Order(), found.Factors.Select(part => $"{part.Factor.Degree} {part.Multiplicity}").Order());
    }
}
