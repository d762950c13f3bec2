using System.Text.Json;

namespace Radii.Tests;

/// <summary>Kinds of fault that users of other systems have reported, each on a small input.</summary>
public sealed class TrapTests
{
    [Fact]
    public void Trap01_repeated_monomials_are_summed() => AssertSolutions("x,y\n0\n3*x+y-x,\ny-2", "-1, 2");

    [Fact]
    public void Trap02_division_may_follow_a_variable() => AssertSolutions("x,y\n0\nx/3-y,\ny-2", "6, 2");

    [Fact]
    public void Trap03_decimals_and_trailing_coefficients_are_exact() => AssertSolutions("0.1*x-1\ny*2-x", "10, 5");

    [Fact]
    public void Trap04_zero_generators_are_harmless() => AssertBasis("x,y\n101\n0,\nx^2-y,\n0,\ny-4", [], "y-4", "x^2-4");

    [Property(MaxTest = 20)]
    public void Trap05_no_variable_need_separate_for_any_seed(int seed) =>
        Assert.Equal(["-1, -1", "-1, 1", "1, -1", "1, 1"], Points(Tool.Json("x^2-1\ny^2-1", "solve", "-", "--real", "--seed", $"{Math.Abs(seed)}")));

    [Fact]
    public void Trap06_very_close_roots_get_disjoint_boxes()
    {
        JsonElement result = Tool.Json("(x-1)*(2^200*x-2^200-1)", "solve", "-");
        Assert.Equal(["1", (1 + Rational.Dyadic(1, -200)).ToString()], Points(result));
        Assert.True(Bound(result, 0, 0, "upper") < Bound(result, 1, 0, "lower"));
    }

    [Fact]
    public void Trap07_saturation_works_in_a_small_field_and_by_zero()
    {
        AssertBasis("x,y\n7\n2*x^2+3*x*y", ["--saturate", "x"], "x+5*y");
        AssertBasis("x,y\n7\n2*x^2+3*x*y", ["--saturate", "0"], "1");
    }

    [Fact]
    public void Trap08_a_block_order_gives_the_whole_basis() =>
        AssertBasis("ring r = 0,(t,x,y),(dp(1),dp(2)); ideal I = x-t^2, y-t^3;", [], "x^3-y^2", "t*y-x^2", "t*x-y", "t^2-x");

    [Property(MaxTest = 20)]
    public void Trap09_the_basis_over_GF2_is_right_for_any_seed(int seed)
    {
        AssertBasis("x,y\n2\nx^2+1,\nx*y,\ny+1", ["--seed", $"{Math.Abs(seed)}"], "1");
        AssertBasis("x,y\n2\nx^2+1,\nx*y,\ny+1", ["--seed", $"{Math.Abs(seed)}", "--no-proof"], "1");
    }

    [Fact]
    public void Trap10_a_deglex_basis_passes_an_independent_check()
    {
        AssertBasis("x^2-y\nx*y-1", ["--order", "deglex"], "y^2-x", "x*y-1", "x^2-y");
        var ring = new PolynomialRing(["x", "y"], 0, MonomialOrder.DegLex);
        Polynomial x = ring.Variable(0), y = ring.Variable(1), f = (x * x) - y, g = (x * y) - 1;
        ImmutableArray<Polynomial> basis = new PolynomialSystem(ring, f, g).GroebnerBasis().Polynomials;
        Assert.Equal((x * g) - (y * f), basis[0]);
        Assert.All([(x * basis[0]) - (y * basis[1]), (x * basis[1]) - (y * basis[2])], pair => Assert.True(Division.Remainder(pair, basis, default).IsZero));
    }

    [Fact]
    public void Trap11_a_coefficient_may_be_one_of_the_internal_primes()
    {
        var primes = new PrimeSource(0);
        BigInteger product = 1;
        for (int i = 0; i < 6; i++)
        {
            uint prime = primes.Next();
            foreach (BigInteger p in (BigInteger[])[prime, product *= prime])
            {
                AssertBasis($"x^2+{p}*y+1\nx^2+1", [], "y", "x^2+1");
                AssertSolutions($"x^2+{p}*y+1\nx^2+1", "-i, 0", "i, 0");
                AssertSolutions($"x^2+{p + 1}*y+1\nx^2+y+1", "-i, 0", "i, 0");
                AssertSolutions($"(x-1)*(x-1-{p})\ny^2", "1, 0", $"{p + 1}, 0");
            }
        }
    }

    [Fact]
    public void Trap12_a_small_budget_ends_in_a_clean_error()
    {
        IEnumerable<string> cyclic = Enumerable.Range(1, 8).Select(length =>
            string.Join('+', Enumerable.Range(0, 9).Select(start => string.Join('*', Enumerable.Range(start, length).Select(i => $"x{i % 9}")))));
        Outcome outcome = Tool.Run(string.Join('\n', cyclic) + "\nx0*x1*x2*x3*x4*x5*x6*x7*x8-1", "groebner", "-", "--timeout", "0.3");
        Assert.Equal((3, ""), (outcome.ExitCode, outcome.Output));
        Assert.Contains("time", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Trap13_counts_do_not_overflow()
    {
        Assert.Equal(8_000_000_000, Tool.Json("x^2000\ny^2000\nz^2000", "degree", "-").GetProperty("degree").GetInt64());
        Outcome outcome = Tool.Run("x^2000\ny^2000\nz^2000", "solve", "-");
        Assert.Equal(3, outcome.ExitCode);
        Assert.Contains("8000000000", outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Trap14_factoring_keeps_the_constant()
    {
        Polynomial expanded = PolynomialParser.Parse("-12*x^3-12*x^2*y+12*x*y^2+12*y^3");
        Factorization result = expanded.Factor();
        Assert.Equal(-12, result.Unit);
        Assert.Equal([(Parse("x-y", expanded.Ring), 1), (Parse("x+y", expanded.Ring), 2)], result.Factors.Select(f => (f.Factor, f.Multiplicity)).OrderBy(f => f.Multiplicity));
    }

    [Fact]
    public void Trap15_saturation_removes_every_power() => AssertBasis("x^2*y\nx*y^3", ["--saturate", "x"], "y");

    [Fact]
    public void Trap16_roots_without_radicals_are_kept()
    {
        JsonElement result = Tool.Json("x^5-x-1\ny-x^2", "solve", "-");
        Assert.Equal([true, false, false, false, false], Reality(result));
        Assert.Equal(Rational.Parse("1.16730397826142"), Bound(result, 0, 0, "value"));
    }

    [Fact]
    public void Trap17_radicals_are_not_substituted_back()
    {
        JsonElement result = Tool.Json("x*y^2-2\nx*y^9-3", "solve", "-");
        Assert.Equal([true, false, false, false, false, false, false], Reality(result));
        (Rational lower, Rational upper) = (Bound(result, 0, 1, "lower"), Bound(result, 0, 1, "upper"));
        Assert.True(lower.Pow(7) < new Rational(3, 2) && new Rational(3, 2) < upper.Pow(7));
        Assert.True(Bound(result, 0, 0, "lower") * lower.Pow(2) < 2 && 2 < Bound(result, 0, 0, "upper") * upper.Pow(2));
    }

    [Fact]
    public void Trap18_digits_in_names_are_not_exponents() => AssertSolutions("x1+x2-3\nx1-x2-1", "2, 1");

    [Fact]
    public void Trap19_the_order_of_variables_does_not_matter()
    {
        Assert.Equal(["7, 0"], Points(Tool.Json("x-y-7\ny", "solve", "-", "--vars", "x,y")));
        Assert.Equal(["0, 7"], Points(Tool.Json("x-y-7\ny", "solve", "-", "--vars", "y,x")));
    }

    [Fact]
    public void Trap20_powers_bind_tighter_than_minus_and_exponent_notation_reads_back()
    {
        AssertSolutions("-x^2+4", "-2", "2");
        AssertSolutions("2.5E-3*x-1", "400");
        string printed = SystemReader.Parse("4e30*x-1").Solve().Solutions[0].Coordinates[0].Re.ValueText;
        AssertSolutions($"{printed}*x-1", "4" + new string('0', 30));
    }

    private static Polynomial Parse(string text, PolynomialRing ring) => PolynomialParser.Parse(text, ring);

    private static IEnumerable<bool> Reality(JsonElement result) => result.GetProperty("solutions").EnumerateArray().Select(s => s.GetProperty("real").GetBoolean());

    private static Rational Bound(JsonElement result, int solution, int coordinate, string key) =>
        Rational.Parse(result.GetProperty("solutions")[solution].GetProperty("coordinates")[coordinate].GetProperty("re").GetProperty(key).GetString()!);

    private static IEnumerable<string> Points(JsonElement result)
    {
        Assert.True(result.GetProperty("proven").GetBoolean());
        return result.GetProperty("solutions").EnumerateArray().Select(s => string.Join(", ", s.GetProperty("coordinates").EnumerateArray().Select(c => c.GetProperty("exact").GetString())));
    }

    private static void AssertSolutions(string system, params string[] expected) => Assert.Equal(expected, Points(Tool.Json(system, "solve", "-")));

    private static void AssertBasis(string system, string[] arguments, params string[] expected)
    {
        JsonElement result = Tool.Json(system, ["groebner", "-", .. arguments]);
        string[] Strings(string key) => [.. result.GetProperty(key).EnumerateArray().Select(item => item.GetString()!)];
        var ring = new PolynomialRing(Strings("variables"), SystemReader.Parse(system).Ring.Characteristic);
        Assert.Equal(expected.Select(p => Parse(p, ring)), Strings("basis").Select(p => Parse(p, ring)));
    }
}
