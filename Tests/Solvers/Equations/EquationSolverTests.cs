using System.Text.Json;

namespace Radii.Tests;

public sealed class EquationSolverTests
{
    [Theory]
    [InlineData("4/p^2 + 9/q^2 = 2, 16/p^2 - 9/q^2 = 3", "-2, -3; -2, 3; 2, -3; 2, 3")]
    [InlineData("(x^2 - 1)/(x - 1) = 0", "-1")]
    [InlineData("(x^2 - y^2)/(x - y) = 0, (x - y)*(x - 3) = 0", "3, -3")]
    [InlineData("x/(sqrt(2)*sqrt(3) - sqrt(6)) = 0", "")]
    [InlineData("t - 2*sqrt(t) - 15", "25")]
    [InlineData("sqrt(x) = -1", "")]
    [InlineData("sqrt(x) = I", "-1")]
    [InlineData("sqrt(x) = -I", "")]
    [InlineData("sqrt(x) = 1 - I", "-2*i")]
    [InlineData("sqrt(x) = -1 + I", "")]
    [InlineData("sqrt(x) + x = 0", "0")]
    [InlineData("sqrt(1/x) = 2", "1/4")]
    [InlineData("sqrt(x + sqrt(x + 7)) = 2", "(9-3*sqrt(5))/2")]
    [InlineData("x^2 = 4, y = sqrt(x)", "2, sqrt(2); -2, i*sqrt(2)")]
    [InlineData("p^2 + q^2 = 12, q = sqrt(2)*p", "-2, -2*sqrt(2); 2, 2*sqrt(2)")]
    [InlineData("x = sqrt(3 + 2*sqrt(2)) - sqrt(2)", "1")]
    [InlineData("x = sqrt(-2)*sqrt(-3)", "-sqrt(6)")]
    [InlineData("(sqrt(2)*sqrt(3) + sqrt(6))*x = 0", "0")]
    [InlineData("w^2 - 3*I*w + 4", "-i; 4*i")]
    [InlineData("p^2 + q^2 = 13, p*q = 6, p > 0, q > 0", "2, 3; 3, 2")]
    [InlineData("x^3 = x, x >= 0", "0; 1")]
    [InlineData("x^3 = x, x < 0", "-1")]
    [InlineData("x^4 = 1, x != 1, x^2 > 0", "-1")]
    [InlineData("x^4 = 1, x^2 < 0", "-i; i")]
    [InlineData("x^4 = 1, 1/x^2 > 0", "-1; 1")]
    [InlineData("x^2 = -1, y^2 = -1, x/y > 0", "-i, -i; i, i")]
    [InlineData("x^3 = x, 1/x <= 0", "-1")]
    [InlineData("x^2 = 2, x >= sqrt(2)", "sqrt(2)")]
    [InlineData("x^2 = 2, x > sqrt(2)", "")]
    [InlineData("x*y = 0, x*(x - 1) = 0, x > 0", "1, 0")]
    public void Only_true_solutions_are_listed(string equations, string expected)
    {
        SolutionSet set = Solve(equations);
        Assert.True(set.Proven);
        Assert.Equal(expected, string.Join("; ", set.Solutions.Select(s => string.Join(", ", s.Coordinates.Select(x => x.Exact)))));
        Assert.Equal((expected.Length == 0 ? -1 : 0, set.Solutions.Length), (set.Dimension, set.DistinctCount));
        Assert.All(set.Solutions, s => Assert.Equal(s.Coordinates.All(x => x.Im.Exact == "0"), s.IsReal));
    }

    [Theory]
    [InlineData("(x - sqrt(2))^2*(x + sqrt(2))", 1, 2)]
    [InlineData("(x - I)^3*(x - 1)/(x + I)", 1, 3)]
    [InlineData("x = sqrt(sqrt(2)*sqrt(3) - sqrt(6))", 1)]
    [InlineData("(sqrt(x) - 2)^2", 2)]
    public void Multiplicities_are_those_of_the_equations(string equations, params int[] expected)
    {
        SolutionSet set = Solve(equations);
        Assert.Equal(expected, set.Solutions.Select(solution => solution.Multiplicity));
        Assert.Equal(expected.Sum(), set.Degree);
    }

    [Fact]
    public void Tiny_parts_are_not_taken_for_zero()
    {
        Assert.False(Solve("x = 1 + I/10^60").Solutions.Single().IsReal);
        Assert.Empty(Solve("x = 1 + I/10^60, x > 0").Solutions);
        Assert.Single(Solve("sqrt(x) = 1/10^60 - I").Solutions);
        Assert.Empty(Solve("sqrt(x) = I - 1/10^60").Solutions);
    }

    [Fact]
    public void The_counts_cover_complex_solutions_that_are_not_listed()
    {
        SolutionSet set = SystemReader.ParseEquations("x^3 = 2*sqrt(2)").Solve(new() { RealOnly = true });
        Assert.Equal((3, "sqrt(2)"), (set.DistinctCount, set.Solutions.Single()["x"].Exact));
        Assert.Equal(2, set.Solutions[0].Refine(40).Evaluate(Polynomial.Parse("x^2")));
    }

    [Theory]
    [InlineData("x^2 + sqrt(2)*y^2 = I", 1, 2)]
    [InlineData("(sqrt(2)*sqrt(3) - sqrt(6))*x^5 + y^2 = x^3", 1, 3)]
    [InlineData("x*(x^2 - y)/x = 0", 1, 2)]
    [InlineData("(x^2 - 2*y^2)*z = 0, x != sqrt(2)*y", 2, 2)]
    public void An_infinite_set_has_its_own_dimension_and_degree(string equations, int dimension, int degree)
    {
        SolutionSet set = Solve(equations);
        Assert.Equal((dimension, degree, true), (set.Dimension, (int)set.Degree, set.Proven));
    }

    [Theory]
    [InlineData("sqrt(x) + sqrt(y) = 0", "principal roots")]
    [InlineData("x^2 + y^2 = 1, x > 0", "finite set")]
    public void A_choice_among_infinitely_many_is_refused(string equations, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Solve(equations)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("w^2 - 3", "sqrt(3)")]
    [InlineData("w^2 + w + 1", "(-1+i*sqrt(3))/2")]
    [InlineData("w^4 + 4*w^2 - 1", "sqrt(-2+sqrt(5))")]
    public void The_root_of_a_minimal_polynomial_is_named(string minimal, string expected)
    {
        var ring = new PolynomialRing(["x", "w"]);
        AdjoinedRoot root = AdjoinedRoot.OfMinimalPolynomial("w", Polynomial.Parse(minimal, ring));
        SolutionSet set = new EquationSystem(ring, [], [root], [Polynomial.Parse("x - w", ring)], []).Solve();
        Assert.Equal(Radical.Parse(expected), set.Solutions.Single()["x"].ClosedForm);
        Assert.Equal(Radical.Parse(expected), set.ChosenRoots["w"].ClosedForm);
        Assert.Contains($"root of {minimal}", set.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("w^2 - 1")]
    [InlineData("w^4 + 4")]
    [InlineData("(w^2 - 3)^2")]
    public void A_reducible_minimal_polynomial_is_refused(string minimal)
    {
        var ring = new PolynomialRing(["x", "w"]);
        AdjoinedRoot root = AdjoinedRoot.OfMinimalPolynomial("w", Polynomial.Parse(minimal, ring));
        var system = new EquationSystem(ring, [], [root], [Polynomial.Parse("(w - 1)*x - 1", ring)], []);
        Assert.Contains("is not irreducible", Assert.Throws<InputException>(() => system.Solve()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Minimal_polynomials_stand_beside_the_parts()
    {
        JsonElement[] solutions = [.. Tool.Json("u^3 = 5, v = u^2 + 1", "solve", "-", "--exact").GetProperty("solutions").EnumerateArray()];
        Assert.Equal(3, solutions.Length);
        Assert.All(solutions, solution => Assert.Equal(
            ["u^3 - 5", "v^3 - 3*v^2 + 3*v - 26"],
            solution.GetProperty("coordinates").EnumerateArray().Select(x => x.GetProperty("minimalPolynomial").GetString())));
    }

    [Fact]
    public void With_parameters_the_tool_gives_formulas()
    {
        JsonElement result = Tool.Json("a*x^2 + b*x + c", "solve", "-", "--vars", "x");
        Assert.Equal((2, 2), (result.GetProperty("formulas").GetArrayLength(), result.GetProperty("provided").GetArrayLength()));
        Assert.Contains("--real is ignored", Tool.Run("x^2 = a", "solve", "-", "--vars", "x", "--real").Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Without_proof_the_result_says_so() =>
        Assert.False(SystemReader.ParseEquations("x^2*y + y^2 = sqrt(2), x*y^2 + x^2 = 3").Solve(null, new() { Prove = false }).Proven);

    /// <summary>√(ax + b) = cx + d against the quadratic formula, whose roots are put back into the equation.</summary>
    [Property]
    public void Squaring_brings_in_no_solution(int seed)
    {
        var random = new Random(seed);
        (int a, int b, int c, int d) = (random.Next(1, 6), random.Next(-5, 6), random.Next(1, 4), random.Next(-5, 6));
        Complex slope = random.Next(4) switch { 0 => c, 1 => -c, 2 => new Complex(0, c), _ => new Complex(c, -1) };
        Complex p = (2 * slope * d) - a, spread = Complex.Sqrt((p * p) - (4 * slope * slope * ((d * d) - b)));
        bool IsPrincipal(Complex r) => Math.Abs(r.Real) < 1e-9 ? r.Imaginary > -1e-9 : r.Real > 0;
        Complex[] roots = spread.Magnitude < 1e-9 ? [-p] : [-p + spread, -p - spread];
        Complex[] expected = [.. roots.Select(root => root / (2 * slope * slope)).Where(x => IsPrincipal((slope * x) + d))];

        SolutionSet set = Solve($"sqrt({a}*x + ({b})) = (({(int)slope.Real}) + ({(int)slope.Imaginary})*I)*x + ({d})");
        Assert.Equal(expected.Length, set.Solutions.Length);
        Assert.All(expected, x => Assert.Contains(
            set.Solutions, s => (s["x"].ToComplex() - x).Magnitude < 1e-9 && s.IsReal == (Math.Abs(x.Imaginary) < 1e-9)));
    }

    [PeerProperty("Singular", MaxTest = 10)]
    public void Counts_over_a_number_field_with_a_denominator_are_Singulars(int seed)
    {
        var random = new Random(seed);
        var ring = new PolynomialRing(["x", "y", "w"]);
        int square = random.GetItems([2, 3, -1, -7], 1)[0];
        Polynomial Next() => random.Polynomial(ring, 4, 2) + ring.Variable(random.Next(2)).Pow(3);
        (Polynomial f, Polynomial g, Polynomial denominator) = (Next(), Next(), ring.Variable(0) - ring.Variable(2) + random.Next(2));
        string[] theirs = Peer.Singular($"""
            LIB "elim.lib"; ring r = (0,w),(x,y),dp; minpoly = w^2 - ({square});
            poly d = {denominator}; list l = sat(ideal(({f})*d, ({g})*d), d); ideal s = std(l[1]);
            dim(s); mult(s);
            """);

        AdjoinedRoot root = AdjoinedRoot.SquareRoot("w", ring.Constant(square));
        SolutionSet set = new EquationSystem(ring, [], [root], [f * denominator, g * denominator], [new(denominator, ConditionKind.NonZero)]).Solve();
        Assert.Equal((theirs[^2], theirs[^1]), ($"{set.Dimension}", $"{set.Degree}"));
        Complex w = Complex.Sqrt(square);
        Assert.All(set.Solutions, s => Assert.True(At(f, s["x"].ToComplex(), s["y"].ToComplex(), w).Magnitude < 1e-6));
    }

    private static Complex At(Polynomial p, params Complex[] point) => p.Terms.Aggregate(Complex.Zero, (sum, term) =>
        sum + term.Exponents.SelectMany((e, i) => Enumerable.Repeat(point[i], e)).Aggregate((Complex)term.Coefficient.ToDouble(), Complex.Multiply));

    private static SolutionSet Solve(string equations) => SystemReader.ParseEquations(equations, new() { Imaginary = "I" }).Solve();
}
