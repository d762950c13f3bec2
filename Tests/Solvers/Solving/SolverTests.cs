using System.Globalization;
using System.Text.Json;

namespace Radii.Tests;

public sealed class SolverTests
{
    [Theory]
    [InlineData("x^2\nx*y\ny^2", "3: 0, 0")]
    [InlineData("x^3\ny^4\n(z-1)^2", "24: 0, 0, 1")]
    [InlineData("(x-1)*(x-5)\ny^2", "2: 1, 0", "2: 5, 0")]
    [InlineData("x^3-x\ny^2", "2: -1, 0", "2: 0, 0", "2: 1, 0")]
    [InlineData("(x^2-2)^2\n(y^2-2)^2\n(x-y)*(x^2-2)", "3: -sqrt(2), -sqrt(2)", "2: -sqrt(2), sqrt(2)", "2: sqrt(2), -sqrt(2)", "3: sqrt(2), sqrt(2)")]
    [InlineData("x^2+y^2-1\ny-x^2+1", "1: -1, 0", "2: 0, -1", "1: 1, 0")]
    [InlineData("x^2+1\ny-x^5001", "1: -i, -i", "1: i, i")]
    [InlineData("x^2-1\ny^2-1\nx*y-1\nx-y", "1: -1, -1", "1: 1, 1")]
    [InlineData("x^3*(x^2+1)^2\nx^4*(x^2+1)", "3: 0", "1: -i", "1: i")]
    public void Multiplicities_and_closed_forms_are_exact(string system, params string[] expected)
    {
        foreach (bool prove in (bool[])[true, false])
        {
            SolutionSet set = SystemReader.Parse(system).Solve(options: new() { Prove = prove });
            Assert.Equal(expected, set.Solutions.Select(s => $"{s.Multiplicity}: {string.Join(", ", s.Coordinates.Select(c => c.Exact))}"));
            Assert.Equal(prove, set.Proven);
        }
    }

    [Fact]
    public void Empty_infinite_and_modular_systems_are_said_plainly()
    {
        JsonElement empty = Tool.Json("x-1\nx-2", "solve", "-"), infinite = Tool.Json("x*y-1", "solve", "-");
        Assert.Equal((-1, 0), (empty.GetProperty("dimension").GetInt32(), empty.GetProperty("solutions").GetArrayLength()));
        Assert.Equal((1, JsonValueKind.Null), (infinite.GetProperty("dimension").GetInt32(), infinite.GetProperty("solutions").ValueKind));
        Assert.StartsWith("no solutions", Tool.Run("x-1\nx-2", "solve", "-").Output, StringComparison.Ordinal);
        Assert.StartsWith("infinitely many solutions: dimension 1, degree 2", Tool.Run("x*y-1", "solve", "-").Output, StringComparison.Ordinal);
        Outcome modular = Tool.Run("x\n7\nx^2-2", "solve", "-");
        Assert.StartsWith("2 solutions in GF(7)", modular.Output, StringComparison.Ordinal);
        Assert.Equal("[[3],[4]]", JsonSerializer.Serialize(Tool.Json("x\n7\nx^2-2", "solve", "-").GetProperty("points")));
        Assert.Contains("GF(7)", Assert.Throws<InputException>(() => SystemReader.Parse("x\n7\nx^2-2").Solve()).Message, StringComparison.Ordinal);
        Assert.Empty(Assert.Single(new PolynomialSystem(new([])).Solve().Solutions).Coordinates);
    }

    [Theory]
    [InlineData("(x^2-2)*(2^200*x^2-2^201-1)\ny-x", 4, 4)]
    [InlineData("2^400*(x^3-2)^2+1\ny^2-3", 12, 0)]
    [InlineData("x^20-2*(1000*x-1)^2", 20, 4)]
    public void Printed_boxes_are_disjoint(string system, int count, int real)
    {
        ImmutableArray<Solution> solutions = SystemReader.Parse(system).Solve(new() { Digits = 3 }).Solutions;
        Assert.Equal((count, real), (solutions.Length, solutions.Count(s => s.IsReal)));
        static bool Below(CertifiedNumber a, CertifiedNumber b) => Rational.Parse(a.UpperText) < Rational.Parse(b.LowerText);
        Assert.All(solutions, a => Assert.All(solutions.Remove(a), b =>
            Assert.Contains(a.Coordinates.Zip(b.Coordinates), c => Below(c.First.Re, c.Second.Re) || Below(c.Second.Re, c.First.Re) || Below(c.First.Im, c.Second.Im) || Below(c.Second.Im, c.First.Im))));
    }

    [Fact]
    public void Every_coordinate_gets_its_significant_digits()
    {
        Solution solution = Assert.Single(SystemReader.Parse("x^3-2\n10^500*y-x\nz*y-1").Solve(new() { RealOnly = true, Digits = 1000 }).Solutions);
        Rational[] cubes = [2, 2 * ((Rational)10).Pow(-1500), ((Rational)10).Pow(1500) / 2];
        Assert.All(solution.Coordinates.Zip(cubes), pair =>
        {
            (Rational lower, Rational upper) = (Rational.Parse(pair.First.Re.LowerText), Rational.Parse(pair.First.Re.UpperText));
            Assert.True(lower.Pow(3) < pair.Second && pair.Second < upper.Pow(3) && upper - lower < lower * 2 * ((Rational)10).Pow(-999));
        });
    }

    [Fact]
    public void Rational_roots_are_exact_where_factoring_is_skipped() => Assert.Equal(
        ["-2/3", "0", null, "5"],
        SystemReader.Parse("x*(3*x+2)*(x-5)*(x^211-x-1)").Solve(new() { RealOnly = true }).Solutions.Select(s => s.Coordinates[0].Exact));

    [Fact]
    public void Zero_parts_are_exact_without_a_closed_form()
    {
        SolutionSet set = SystemReader.Parse("x^3-2\ny^2+x\nz*(z-y)").Solve();
        Assert.Equal(6, set.Solutions.Count(s => s.Coordinates[2].Exact == "0"));
        Assert.Equal(4, set.Solutions.Count(s => s.Coordinates[0].Im.Exact == "0" && s.Coordinates[1].Re.Exact == "0"));
    }

    [Theory]
    [InlineData(3, 26)]
    [InlineData(4, 80)]
    public void Weissbachs_solutions_have_closed_forms(int n, int count)
    {
        string[] v = [.. Enumerable.Range(1, n + 1).Select(i => $"v{i}")];
        string system = string.Join('\n', [.. v.Select(x => $"{x}^3-a*{x}-b"), string.Join('+', v), string.Join('+', v.Select(x => x + "^2")) + "-1"]);
        PolynomialSystem parsed = SystemReader.Parse(system);
        SolutionSet set = parsed.Solve();
        Assert.Equal((count, count), (set.DistinctCount, set.Solutions.Count(s => s.IsReal)));
        Assert.All(set.Solutions, solution =>
        {
            Radical[] values = [.. v.Select(x => Radical.Parse(solution.Coordinates[parsed.Ring.IndexOf(x)].Exact!))];
            Assert.Equal((0, 1), (values.Aggregate((a, b) => a + b), values.Aggregate((Radical)0, (sum, x) => sum + (x * x))));
        });
    }

    [Fact]
    public void Polynomials_are_evaluated_exactly_at_solutions()
    {
        PolynomialSystem system = SystemReader.Parse("(x^3-2)*(x-1)\ny^2-x");
        Polynomial P(string text) => PolynomialParser.Parse(text, system.Ring);
        Solution last = system.Solve(new() { RealOnly = true }).Solutions[^1];
        Assert.True(last.Satisfies(P("y^6-2")) && !last.Satisfies(P("y^6-2+1/2^300")));
        Assert.Equal([0, -1, 1], [last.Sign(P("y^6/2-1")), last.Sign(P("y^6-2-1/2^300")), last.Sign(P("y"))]);
        Assert.Equal("sqrt(2)/3", last.Evaluate(P("x*y/3")).ToString());
        Assert.Equal(AlgebraicNumber.RootsOf(P("x^3-2"))[0], last.Evaluate(P("x^2-x"), P("y^2-1")));
        Assert.Throws<DivideByZeroException>(() => last.Evaluate(P("1"), P("x^3-2")));
        Assert.Equal("1.12246204830937298143353304968", last.Refine(30).Coordinates[1].Re.ValueText);
    }

    [Fact]
    public void The_homotopy_and_the_exact_route_give_the_same_boxes()
    {
        // A repeated equation keeps the second solve off the homotopy.
        PolynomialSystem system = Families.Katsura(7);
        system = new(system.Ring, system.Polynomials.SetItem(1, system.Polynomials[1] + (1000 * system.Polynomials[2])));
        SolveOptions wanted = new() { RealOnly = true, Digits = 25 };
        SolutionSet tracked = system.Solve(wanted), exact = system.With(system.Polynomials[0]).Solve(wanted, new() { Prove = false });
        Assert.Equal((128, 44, true), (tracked.DistinctCount, tracked.Solutions.Length, tracked.Proven));
        Assert.Contains("Krawczyk", tracked.Proof!.ToString(), StringComparison.Ordinal);
        static IEnumerable<(string, bool)> Values(SolutionSet set) => set.Solutions.SelectMany(s => s.Coordinates).Select(c => (c.Re.ValueText[..Math.Min(20, c.Re.ValueText.Length)], c.Exact == "0"));
        Assert.Equal(Values(exact), Values(tracked));
    }

    [Fact]
    public void The_univariate_representation_parametrises_the_solutions()
    {
        PolynomialSystem system = SystemReader.Parse("(x^2-3)^2*(x-1)\ny^2-x*y-5");
        UnivariateRepresentation representation = system.UnivariateRepresentation();
        Assert.True(representation.Proven);
        Assert.Equal([(1, 2), (2, 4)], representation.Parts.Select(part => (part.Multiplicity, part.Polynomial.Degree)));
        Assert.All(representation.Parts, part =>
        {
            (Polynomial x, Polynomial y, Polynomial q) = (part.Numerators[0], part.Numerators[1], part.Denominator);
            Assert.NotNull(((y * y) - (x * y) - (5 * q * q)).TryDivide(part.Polynomial));
            Assert.NotNull((representation.SeparatingForm.Substitute(part.Numerators) - (q * q.Ring.Variable(0))).TryDivide(part.Polynomial));
        });
        Assert.Throws<InputException>(() => SystemReader.Parse("x*y").UnivariateRepresentation());
    }

    [Theory]
    [InlineData(0, 2, 1, 1, true)]
    [InlineData(0, 1, 1, 2, false)]
    [InlineData(0, 2, 2, 1, false)]
    [InlineData(0, 2, 0, 1, false)]
    public void The_proof_refuses_wrong_points_and_multiplicities(int first, int firstMultiplicity, int second, int secondMultiplicity, bool holds)
    {
        static SolutionFamily At(int x, int multiplicity) => new(new([-x, 1]), multiplicity, [new([x]), new([x])], IntegerPolynomial.One);
        SolutionFamily[] claimed = [At(first, firstMultiplicity), At(second, secondMultiplicity) with { IsIrreducible = true }];
        Assert.Equal(holds, Proves("x^2*(x-1)\ny-x", 3, claimed));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_proof_refuses_a_point_that_is_right_modulo_its_first_primes(bool irreducible)
    {
        var primes = new PrimeSource(0);
        BigInteger wrong = 1 + Enumerable.Range(0, 5).Aggregate(BigInteger.One, (product, _) => product * primes.Next());
        SolutionFamily claimed = new(new([-1, 1]), 1, [new([wrong]), new([1])], IntegerPolynomial.One) { IsIrreducible = irreducible };
        Assert.False(Proves("x-1\ny-1", 1, [claimed]));
    }

    [Fact]
    public void A_large_solve_is_exact_where_that_is_cheap()
    {
        PolynomialSystem system = SystemReader.Parse("x^8-16\ny^8-x*y-3\nz^5-z-y");
        SolutionSet set = system.Solve(new() { RealOnly = true });
        Assert.Equal((320, true), (set.DistinctCount, set.Proven));
        Assert.Equal(["-sqrt(2)", "sqrt(2)"], set.Solutions.Select(s => s.Coordinates[0].Exact).Distinct());
        Assert.True(set.Solutions[0].Satisfies(PolynomialParser.Parse("x^2-2", system.Ring)));
    }

    [Fact]
    public void A_zero_coordinate_is_told_from_a_tiny_one_beside_it()
    {
        var random = new Random(1);
        PolynomialRing ring = Randoms.Ring(2);
        Rational tiny = ((Rational)10).Pow(-45);
        Polynomial Quintic() => ring.Sum(
            from i in Enumerable.Range(0, 6) from j in Enumerable.Range(0, 6 - i) where i + j > 0 select random.Next(1, 99) * ring.Variable(0).Pow(i) * (ring.Variable(1) - tiny).Pow(j));
        SolutionSet set = new PolynomialSystem(ring, Quintic(), Quintic()).Solve(new() { RealOnly = true });
        Assert.Equal("1e-45", Assert.Single(set.Solutions, s => s.Coordinates[0].Exact == "0").Coordinates[1].Re.ValueText);
    }

    [Fact]
    public void Many_regular_roots_do_not_hide_a_curve()
    {
        // The curve lies where x is zero, outside the torus, and 400 regular roots lie off it.
        SolutionSet set = SystemReader.Parse("x*(x^20-y-2)\nx*(y^20-x-3)").Solve();
        Assert.Equal((1, true), (set.Dimension, set.Proven));
    }

    [PeerProperty("Singular", MaxTest = 15)]
    public void Multiplicities_and_real_counts_agree_with_Singular(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(random.Next(2, 4));
        int n = ring.Variables.Length;
        Polynomial Factor() => random.Polynomial(ring, 3, n == 2 ? 2 : 1, 3) + ring.Variable(random.Next(n));
        Polynomial[] shared = [Factor(), Factor()];
        var system = new PolynomialSystem(ring, Enumerable.Range(0, n).Select(_ => Factor().Pow(random.Next(1, 3)) * Factor()));
        system = random.Next(3) == 0 ? system.With((system.Polynomials[0] * shared[0]) + (system.Polynomials[1] * shared[1])) : system;
        SolutionSet set = system.Solve(options: new() { Seed = seed & 0xFF });
        string[] lines = Peer.Singular($$"""
            LIB "primdec.lib"; LIB "rootsmr.lib";
            ring r = 0,({{string.Join(',', ring.Variables)}}),dp;
            ideal I = std(ideal({{string.Join(',', system.Polynomials)}}));
            dim(I);
            if (dim(I) == 0) {
              list L = primdecGTZ(I);
              for (int k = 1; k <= size(L); k++) {
                ideal P = std(L[k][2]); ideal B = qbase(P);
                print(string(vdim(std(L[k][1])) div vdim(P)) + " " + string(vdim(P)) + " " + string(symsignature(matbil(1, B, P))));
                kill P, B;
              }
            }
            """.Replace("\n", " ", StringComparison.Ordinal)).Where(line => !line.StartsWith("//", StringComparison.Ordinal)).ToArray();
        Assert.Equal(int.Parse(lines[0], CultureInfo.InvariantCulture), set.Dimension);
        Assert.Equal(
            lines.Skip(1).Select(line => Array.ConvertAll(line.Split(' '), int.Parse)).GroupBy(c => c[0]).Select(g => (g.Key, g.Sum(c => c[1]), g.Sum(c => c[2]))).Order(),
            set.Solutions.GroupBy(s => s.Multiplicity).Select(g => (g.Key, g.Count(), g.Count(s => s.IsReal))).Order());
        Assert.All(set.Solutions, s => Assert.All(system.Polynomials, p => Assert.False(p.Enclose(s.Enclose(200)).ExcludesZero)));
    }

    private static bool Proves(string system, int degree, SolutionFamily[] claimed) =>
        new RepresentationProof(GradedIdeal.Of(SystemReader.Parse(system)), degree, new(0), ComputeOptions.Default).Prove(new([0, 1], claimed)) is not null;
}
