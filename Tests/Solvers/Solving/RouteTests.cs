using System.Text.Json;

namespace Radii.Tests;

/// <summary>Which work solving does, and how that shows in the answer.</summary>
public sealed class RouteTests
{
    [Theory]
    [InlineData("(x^2-2)^2*(x-1), x*y^2 - x^2*y - 5", true)]
    [InlineData("(x^2-2)^2*(x-1), x*y^2 - x^2*y - 5", false)]
    [InlineData("x^2 + y^2 - 1, x*y - 1, x^3 + y - x", true)]
    [InlineData("x^2 + y^2 - 1, x*y - 1, x^3 + y - x", false)]
    [InlineData("x*y - x, x*z - x^2, y*z*x - x^2", true)]
    public void Solving_a_small_system_runs_F4_once(string text, bool prove)
    {
        StageLog once = new(), solving = new();
        SystemReader.Parse(text).Degree(once.Options());
        SystemReader.Parse(text).Solve(null, solving.Options(prove));
        Assert.NotEqual(0, once.F4Rounds);
        Assert.Equal(once.F4Rounds, solving.F4Rounds);
    }

    [Fact]
    public void Solving_uses_the_run_of_an_earlier_question()
    {
        Ideal ideal = Families.Katsura(4).ToIdeal();
        ideal.GroebnerBasis();
        var log = new StageLog();
        Assert.Equal((16, 0), (ideal.Solve(null, log.Options()).DistinctCount, log.F4Rounds));
    }

    [Theory]
    [InlineData("x^2 - 2*y^2, y^2 - z^2, z^8 - 1")]
    [InlineData("x^4 - 4, y^3 - x*y, z^2 - y*z - 2")]
    public void Scaling_an_equation_changes_nothing_in_the_answer(string text)
    {
        PolynomialSystem system = SystemReader.Parse(text);
        string expected = JsonSerializer.Serialize(system.Solve());
        Assert.Contains("\"-sqrt(2)\"", expected, StringComparison.Ordinal);
        foreach (Rational factor in (Rational[])[((Rational)10).Pow(20), -new Rational(7, 3).Pow(-60)])
        {
            for (int i = 0; i < system.Polynomials.Length; i++)
            {
                var scaled = new PolynomialSystem(system.Ring, system.Polynomials.SetItem(i, system.Polynomials[i] * factor));
                Assert.Equal(expected, JsonSerializer.Serialize(scaled.Solve()));
            }
        }
    }

    [Theory]
    [InlineData("katsura", "roots certified by Krawczyk's test; Bézout's number reached")]
    [InlineData("cyclic", "roots certified by Krawczyk's test; mixed volume reached")]
    [InlineData("x^3 - x", "the generators are a Gröbner basis; square-free decomposition")]
    [InlineData("x^2 - 2, y^2 - 3", "the generators are a Gröbner basis; exact substitution of the solutions")]
    public void A_solution_set_names_its_argument(string name, string argument)
    {
        PolynomialSystem system = name switch { "katsura" => Families.Katsura(8), "cyclic" => Families.Cyclic(7), _ => SystemReader.Parse(name) };
        Assert.Equal(argument, system.Solve(new() { RealOnly = true }).Proof?.ToString());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_adjoined_form_does_not_return_to_an_unlucky_prime(bool prove)
    {
        // Too many solutions for all multiplication matrices, and none modulo the first prime. No variable separates them.
        uint first = new PrimeSource(0).Next();
        PolynomialSystem system = SystemReader.Parse($"x^9 - 2, y^8 - 3, u - v, u - {first + 1}*v + 1, (u - v)*x");
        Ideal ideal = system.ToIdeal();
        Assert.Equal(72, ideal.Degree().Degree);

        SolutionSet set = ideal.Solve(new() { RealOnly = true }, new() { Prove = prove });
        Assert.Equal((72, 2, prove), (set.DistinctCount, set.Solutions.Length, set.Proven));
        Assert.All(set.Solutions, solution => Assert.True(solution["v"].Re.Contains(new(1, first))));
    }

    [Fact]
    public void A_line_that_an_earlier_prime_hid_is_not_counted_as_a_point()
    {
        const int Seed = 7;
        var ring = new PolynomialRing(["x", "y", "z"]);
        var random = new Random(1);
        Polynomial Dense(int lowest, int highest) => ring.Sum(
            from i in Enumerable.Range(0, highest + 1)
            from j in Enumerable.Range(0, highest + 1 - i)
            from k in Enumerable.Range(0, highest + 1 - i - j)
            where i + j + k >= lowest
            select ring.Variable(0).Pow(i) * ring.Variable(1).Pow(j) * ring.Variable(2).Pow(k) * random.Next(1, 30));

        // The planes meet in a line, but are parallel modulo the first prime. The origin is a double solution.
        Polynomial first = Polynomial.Parse("x + y + z + 1", ring);
        Polynomial second = Polynomial.Parse($"x + {new PrimeSource(Seed).Next() + 1}*y + z + 2", ring);
        Polynomial Equation(int lowest, int degree) => (first * Dense(lowest, degree - 1)) + (second * Dense(lowest, degree - 1));
        var ideal = new Ideal(ring, [Equation(2, 5), Equation(1, 4), Equation(1, 4)]);
        Assert.Equal(0, ideal.Degree(new() { Prove = false, Seed = Seed }).Dimension);

        SolutionSet set = ideal.Solve(new() { Isolated = IsolatedEffort.None });
        Assert.Equal((1, 1, true), (set.Dimension, (int)set.Degree, set.Proven));
    }

    [Fact]
    public void Without_proof_a_fresh_prime_exposes_a_short_lift()
    {
        for (int count = 1; count <= 4; count++)
        {
            BigInteger x = 2 + new PrimeSource(0).Take(count).Aggregate(BigInteger.One, (all, prime) => all * prime);
            SolutionSet set = SystemReader.Parse($"x - {x}, y - 1").Solve(null, new() { Prove = false });
            Assert.Equal($"{x}", Assert.Single(set.Solutions)["x"].Exact);
        }
    }

    [Theory]
    [InlineData("x^3 = 1 + 1/10^20", 15, "x = ~1.00000000000000")]
    [InlineData("8*x^3 = 1 - 1/10^20", 15, "x = ~0.500000000000000")]
    [InlineData("x^3 = -1003", 2, "x = ~-10")]
    [InlineData("x^3 = 10^90 + 1", 5, "x = ~1.0000e30")]
    [InlineData("10^20*x = 10^20 + 1", 15, "x = 100000000000000000001/100000000000000000000 = ~1.00000000000000")]
    [InlineData("x^3 = 2", 15, "x = 1.25992104989487")]
    [InlineData("4*x = 1", 15, "x = 1/4 = 0.25")]
    [InlineData("x^3 = 1", 15, "x = 1")]
    public void An_inexact_value_does_not_print_like_an_exact_one(string text, int digits, string expected) =>
        Assert.Equal(expected, Assert.Single(SystemReader.Parse(text).Solve(new() { RealOnly = true, Digits = digits }).Solutions).ToString());

    [Fact]
    public void A_part_that_only_may_be_zero_is_printed()
    {
        var tiny = new CertifiedNumber(new(-1, 1000000), new(1, 1000000), 3);
        var nearOne = new CertifiedNumber(new(-10001, 10000), new(-9999, 10000), 3);
        Assert.Equal("~-1.00 + ~0*i", new CertifiedComplex(nearOne, tiny).ToString());
        Assert.Equal("~0 - ~1.00*i", new CertifiedComplex(tiny, nearOne).ToString());
    }

    [Fact]
    public void Results_are_values_with_readable_forms()
    {
        PolynomialSystem system = SystemReader.Parse("x^2 = 2, y = x + 1");
        Solution solution = system.Solve().Solutions[1];
        Assert.Equal(Radical.Parse("1 + sqrt(2)"), solution["y"].ClosedForm);
        Assert.Equal(solution["y"].ClosedForm, solution["y"].Re.ClosedForm);
        Assert.Equal(solution["x"], system.Solve().Solutions[1]["x"]);
        Assert.NotEqual(solution["x"], solution["y"]);
        Assert.Throws<InputException>(() => solution["z"]);
        Assert.Equal("2.414 1.41E+000", FormattableString.Invariant($"{solution["y"]:F3} {solution["x"].Re:E2}"));
        Assert.Equal("-0.50 - 0.87*i", FormattableString.Invariant($"{SystemReader.Parse("x^2 + x + 1").Solve().Solutions[0]["x"]:F2}"));
        Assert.Equal(system.UnivariateRepresentation().Parts[0], system.UnivariateRepresentation().Parts[0]);
        Assert.StartsWith("2 solutions, 2 real\n\nsolution 1: real\n  x = -sqrt(2)", system.Solve().ToString(), StringComparison.Ordinal);
        Assert.Equal("sqrt(2)", JsonSerializer.SerializeToElement(solution["x"].Re).GetProperty("exact").GetString());
    }
}
