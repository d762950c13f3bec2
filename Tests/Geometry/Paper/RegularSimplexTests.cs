using System.Globalization;
using System.Text.Json;
using Radii.Geometry;

namespace Radii.Tests;

public sealed class RegularSimplexTests
{
    [Theory]
    [InlineData(2, "6", "6", "3/8")]
    [InlineData(3, "18", "18", "1/2")]
    [InlineData(4, "150", "110", "49/80")]
    [InlineData(5, "320", "260", "2/3")]
    [InlineData(6, "1806", "1302", "121/168")]
    [InlineData(7, "3906", "3122", "3/4")]
    [InlineData(8, "18150", "13470", "25/32")]
    [InlineData(12, "1569750", "1255982", "529/624")]
    [InlineData(30, "617666953833006", "584287122527702", "3481/3720")]
    public void Counts_and_least_radius_match_the_reference(int n, string complex, string real, string radiusSquared)
    {
        JsonElement result = Tool.Json("", "regular", $"{n}");
        Assert.Equal(complex, result.GetProperty("complex").GetRawText());
        Assert.Equal(real, result.GetProperty("real").GetRawText());
        Assert.Equal(radiusSquared, result.GetProperty("radiusSquared").GetProperty("exact").GetString());
        Assert.Equal(Radical.Sqrt(Rational.Parse(radiusSquared)).ToString(), result.GetProperty("radius").GetProperty("exact").GetString());
        Assert.Equal(long.Parse(complex, CultureInfo.InvariantCulture), result.GetProperty("orbits").EnumerateArray().Sum(orbit => orbit.GetProperty("size").GetInt64()));
        Assert.True(result.GetProperty("proven").GetBoolean());
    }

    [Theory]
    [InlineData(9)]
    [InlineData(14)]
    [InlineData(41)]
    public void The_count_with_multiplicity_is_the_number_of_maps_onto_three_values(int n)
    {
        var simplex = new RegularSimplex(n);
        Assert.Equal(BigInteger.Pow(3, n + 1) - (3 * BigInteger.Pow(2, n + 1)) + 3, simplex.CountWithMultiplicity);
        Assert.Equal(n % 2 == 1 ? new Rational(n - 1, n + 1) : new Rational(((2 * n) - 1) * ((2 * n) - 1), 4 * n * (n + 1)), simplex.RadiusSquared);
        Assert.Equal(n % 2 == 1 ? BigInteger.Pow(2, (n + 3) / 2) - 4 : 1, simplex.Smallest.Multiplicity);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(4)]
    public void The_general_solver_finds_the_same_vectors(int n)
    {
        var equations = new RegularEquations(n);
        ImmutableArray<Solution> solutions = equations.MinorsSystem().Solve().Solutions;
        var simplex = new RegularSimplex(n);
        Assert.Equal(simplex.ComplexCount, solutions.Length);
        foreach (RegularOrbit orbit in simplex.Orbits)
        {
            Assert.Equal(orbit.Size, 2 * orbit.Directions().Count());
            var found = orbit.Directions().SelectMany(places => solutions.Where(solution => new[] { 1, -1 }.Any(sign =>
                places.Zip(solution.Coordinates).All(pair => ((sign * orbit.Values[pair.First].ToComplex()) - pair.Second.ToComplex()).Magnitude < 1e-12)))).ToHashSet();
            Assert.Equal(orbit.Size, found.Count);
            Assert.All(found, solution => Assert.Equal((orbit.IsReal, orbit.Multiplicity), (solution.IsReal, (BigInteger)solution.Multiplicity)));
        }
    }

    [Fact]
    public void Every_orbit_satisfies_the_derived_equations_to_the_digits_asked_for()
    {
        var equations = new RegularEquations(9);
        var simplex = new RegularSimplex(9, digits: 40);
        Assert.Contains(simplex.Orbits, orbit => orbit is { Cubic: not null, IsReal: true });
        Assert.Contains(simplex.Orbits, orbit => orbit is { Cubic: not null, IsReal: false });
        foreach (RegularOrbit orbit in simplex.Orbits)
        {
            ComplexBall[] v = [.. orbit.Directions().First().Select(place => new ComplexBall(Box(orbit.Values[place].Re), Box(orbit.Values[place].Im)))];
            List<ComplexBall> zeros = [equations.G1.Enclose(v), equations.G2.Enclose(v), v.Aggregate((a, b) => a + b)];
            if (orbit.RadiusSquared is { } radiusSquared)
            {
                zeros.Add(equations.F.Enclose(v) - Box(radiusSquared));
            }

            Assert.All(zeros, zero => Assert.True(!zero.ExcludesZero && zero.Radius.Log2 < -125));
        }

        static Ball Box(CertifiedNumber number) => Ball.Between(number.Lower, number.Upper, 200);
    }

    [Fact]
    public void The_exact_ratios_of_a_cubic_orbit_give_its_values()
    {
        foreach (RegularOrbit orbit in new RegularSimplex(8).Orbits.Where(orbit => orbit.Cubic is not null))
        {
            Complex ratio = orbit.Values[0].ToComplex() / orbit.Values[2].ToComplex();
            Assert.Single(AlgebraicNumber.RootsOf(orbit.Cubic!.Equation), t =>
                ((orbit.Cubic.Ratios[0].Enclose(t.Enclose(64)) / orbit.Cubic.Ratios[2].Enclose(t.Enclose(64))).ToComplex() - ratio).Magnitude < 1e-12);
        }
    }

    [Fact]
    public void The_kinds_in_even_dimension_have_a_minimum_first_and_a_maximum_along_the_edges()
    {
        RegularOrbit[] real = [.. new RegularSimplex(4).Orbits.Where(orbit => orbit.IsReal)];
        Assert.Equal([CriticalKind.Minimum, CriticalKind.Saddle, CriticalKind.Maximum], real.Select(orbit => orbit.Kind!.Value));
        Assert.Equal(CriticalKind.Singular, new RegularSimplex(5).Smallest.Kind);
    }

    [Theory]
    [InlineData("1", 2)]
    [InlineData("four", 2)]
    [InlineData("100000", 3)]
    public void Unfit_dimensions_are_refused(string n, int exitCode)
    {
        string[][] commands = [["regular", n], ["weissbach", n], ["derive", "--regular", n], ["derive", "--symbolic", n]];
        Assert.All(commands.Select(command => Tool.Run("", command)), outcome =>
        {
            Assert.Equal((exitCode, ""), (outcome.ExitCode, outcome.Output));
            Assert.Contains("dimension", outcome.Error, StringComparison.Ordinal);
        });
    }
}
