using System.Text.Json;
using Radii.Geometry;

namespace Radii.Tests;

public sealed class DecompositionTests
{
    [Theory]
    [InlineData("x - x", "1/1: 0")]
    [InlineData("x, x - 1", "")]
    [InlineData("x^2, x*y", "1/1: x")]
    [InlineData("x*z, y*z", "2/1: z | 1/1: y, x")]
    [InlineData("x^2 - 2, y^2 - 2", "0/2: x + y, y^2 - 2 | 0/2: x - y, y^2 - 2")]
    [InlineData("x^2 - 2, y^2 - 3", "0/4: y^2 - 3, x^2 - 2")]
    [InlineData("x^2 - 2, y^2 - 2*x*y + 2", "0/2: x - y, y^2 - 2")]
    [InlineData("x^2 - z^3 - 1, y^2 - z^3 - 1", "1/3: x + y, z^3 - y^2 + 1 | 1/3: x - y, z^3 - y^2 + 1")]
    [InlineData("x*y, x*z, x != 0", "1/1: z, y")]
    [InlineData("(x^2 - y^2)/(x - y) = 0", "1/1: x + y")]
    public void Small_systems_have_their_known_components(string text, string expected)
    {
        Decomposition result = SystemReader.ParseEquations(text, new() { Variables = [.. "xyz".Where(text.Contains).Select(name => $"{name}")] }).Decompose();
        Assert.True(result.Proven);
        Assert.Equal(expected, string.Join(" | ", result.Components.Select(c => $"{c.Dimension}/{c.Degree}: {c.ToString().Split(": ")[1]}")));
    }

    [Fact]
    public void The_critical_directions_for_three_coordinates_are_one_curve()
    {
        const string Text = "4*u1^3+2*a*u1+b, 4*u2^3+2*a*u2+b, 4*u3^3+2*a*u3+b, u1^2+u2^2+u3^2-1, u1+u2+u3";
        JsonElement result = Tool.Json(Text, "decompose", "-");
        JsonElement curve = Assert.Single(result.GetProperty("components").EnumerateArray());
        Assert.Equal((1, 6), (curve.GetProperty("dimension").GetInt32(), curve.GetProperty("degree").GetInt32()));
        Assert.Contains("a + 1", curve.GetProperty("basis").EnumerateArray().Select(member => member.GetString()));
        Assert.True(result.GetProperty("proven").GetBoolean());
    }

    [Fact]
    public void Weissbachs_ideal_in_dimension_five_has_15_curves_and_31_pairs_of_points() => Assert.Equal(
        [.. Enumerable.Repeat((1, 6), 15), .. Enumerable.Repeat((0, 2), 31)],
        WeissbachSolutions.LagrangeSystem(5).Decompose().Components.Select(c => (c.Dimension, (int)c.Degree)));

    [PeerProperty("Singular", MaxTest = 30)]
    public void Products_of_ideals_have_the_minimal_primes_of_Singular(int seed) => AssertLikeSingular(RandomProduct(new(seed)).ToSystem());

    [PeerProperty("Singular", MaxTest = 30)]
    public void Sparse_systems_have_the_minimal_primes_of_Singular(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(random.Next(3, 6));
        AssertLikeSingular(new(ring, Enumerable.Range(0, random.Next(2, 5)).Select(_ => random.Polynomial(ring, random.Next(2, 4), 3, size: 2))));
    }

    [PeerProperty("Singular", MaxTest = 20)]
    public void Systems_without_a_linear_variable_have_the_minimal_primes_of_Singular(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(random.Next(3, 5));
        Polynomial Squared() => random.Polynomial(ring, 3, 2, size: 2).MapExponents((_, exponent) => 2 * exponent);
        AssertLikeSingular(new(ring, Enumerable.Range(0, random.Next(2, 4)).Select(_ => Squared())));
    }

    [PeerProperty("Singular", MaxTest = 10)]
    public void The_radical_is_that_of_Singular(int seed)
    {
        PolynomialSystem system = RandomProduct(new(seed)).ToSystem();
        string line = Peer.Singular($"{Declare(system)} string(std(radical(I)));").Single();
        Assert.Equal(Normalized(system.Ring, line), system.Radical().ToString());
    }

    [Fact]
    public void Bases_are_for_the_order_of_the_ring()
    {
        Ideal ideal = SystemReader.Parse("(x - y^2)*y, (y - z^2)*y").ToIdeal().WithOrder(MonomialOrder.Lex);
        PrimeComponent curve = ideal.Decompose().Components[1];
        Assert.Equal("dimension 1, degree 4: y - z^2, x - z^4", curve.ToString());
        Assert.True(curve.ToIdeal().Contains(ideal));
        Assert.Equal("y^2 - y*z^2\nx*y - y*z^4", ideal.Radical().GroebnerBasis().ToString());
    }

    [Fact]
    public void An_unproven_ideal_has_unproven_components()
    {
        PolynomialSystem system = SystemReader.Parse("x^2*y - y, x*y^2 - x");
        Ideal guessed = system.ToIdeal().Saturate(system.Ring.Variable("x"), new() { Prove = false });
        Decomposition result = guessed.Decompose();
        Assert.Equal((4, false), (result.Components.Length, result.Proven));
        Assert.All(result.Components, component => Assert.False(component.Basis.Proven));
    }

    [Theory]
    [InlineData("x*y", "not over GF(7)", "--characteristic", "7")]
    [InlineData("a*x", "without parameters; make a unknown", "--vars", "x")]
    [InlineData("x*y - sqrt(2)", "without roots such as sqrt(2)")]
    [InlineData("x*y, x > 0", "cannot satisfy x > 0")]
    public void What_cannot_be_decomposed_is_refused(string text, string cause, params string[] options)
    {
        Outcome outcome = Tool.Run(text, ["decompose", "-", .. options]);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_budget_stops_the_work_at_the_same_place_every_time()
    {
        PolynomialSystem system = Families.Cyclic(4);
        int Reports(int threads)
        {
            int count = 0;
            Assert.Null(system.ToIdeal().TryDecompose(500, new() { Threads = threads, Progress = new Counter(() => count++) }));
            return count;
        }

        Assert.Equal(Reports(threads: 1), Reports(threads: 3));
        Assert.Equal(system.Decompose().ToString(), system.ToIdeal().TryDecompose(1_000_000)?.ToString());
        Assert.ThrowsAny<OperationCanceledException>(() => system.ToIdeal().TryDecompose(0, new() { CancellationToken = new(canceled: true) }));
    }

    [Fact]
    public void Every_stage_can_be_cancelled() => Interruptions.AssertEveryStageStops(
        options => SystemReader.Parse("x^2*z^2 - 2, y^2*z^2 - 2*z^4, w*x - y").Decompose(options).ToString());

    private static Ideal RandomProduct(Random random)
    {
        // The factors are small, as Singular takes minutes for some larger products.
        PolynomialRing ring = Randoms.Ring(random.Next(3, 5));
        Ideal Factor() => new(ring, Enumerable.Range(0, random.Next(1, 4)).Select(i => random.Polynomial(ring, i == 0 ? 3 : 2, 2, size: 3)));
        return Factor() * Factor();
    }

    private static void AssertLikeSingular(PolynomialSystem system)
    {
        const string Print = "list L = minAssGTZ(I); for (int k = 1; k <= size(L); k++) { string(std(L[k])); }";
        IEnumerable<string> expected = Peer.Singular($"{Declare(system)} {Print}").Select(line => Normalized(system.Ring, line));
        Decomposition result = system.Decompose();
        Assert.True(result.Proven);
        Assert.Equal(
            expected.Where(basis => basis != "1").Order(StringComparer.Ordinal),
            result.Components.Select(component => component.Basis.ToString()).Order(StringComparer.Ordinal));
    }

    private static string Declare(PolynomialSystem system) =>
        $"LIB \"primdec.lib\"; ring r = 0, ({string.Join(", ", system.Ring.Variables)}), dp; short = 0; "
        + $"ideal I = {string.Join(", ", system.Polynomials)};";

    private static string Normalized(PolynomialRing ring, string generators) =>
        SystemReader.Parse(generators.Replace(',', '\n'), new() { Variables = ring.Variables }).GroebnerBasis().ToString();

    private sealed class Counter(Action count) : IProgress<ProgressReport>
    {
        public void Report(ProgressReport value) => count();
    }
}
