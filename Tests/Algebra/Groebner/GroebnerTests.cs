using FsCheck;

namespace Radii.Tests;

public class GroebnerTests
{
    private const string Print = "I = simplify(I, 3); int k; for (k = 1; k <= size(I); k++) { string(I[k]); }";

    private static readonly int[] Fields = [0, 0, 0, 2, 3, 32003, 1073741827, 1500000001, int.MaxValue];

    private static readonly (MonomialOrder Order, string Singular)[] Orders =
    [
        (MonomialOrder.GrevLex, "dp"),
        (MonomialOrder.DegLex, "Dp"),
        (MonomialOrder.Lex, "lp"),
        (MonomialOrder.Block(new(OrderKind.GrevLex, 2), new(OrderKind.Lex)), "(dp(2),lp)"),
        (MonomialOrder.Block(new(OrderKind.GrevLex, Weights: [3, 1]), new(OrderKind.DegLex)), "(wp(3,1),Dp)"),
    ];

    public static TheoryData<string> InstructionSets => ["portable", "128 bits", "AVX2", "AVX-512"];

    [Property(MaxTest = 150)]
    public void F4_gives_the_basis_of_plain_Buchberger(DoNotSize<int> seed, bool prove)
    {
        var random = new Random(seed.Item);
        PolynomialRing ring = Randoms.Ring(3, random.GetItems(Fields, 1)[0], random.GetItems(Orders, 1)[0].Order);
        PolynomialSystem system = RandomSystem(random, ring, random.Next(1, 5), 3, ring.Order.Blocks[0].Kind == OrderKind.Lex ? 2 : 3);
        var options = new ComputeOptions { Prove = prove, Threads = random.Next(1, 4), Seed = seed.Item };
        GroebnerBasis basis = system.GroebnerBasis(options);
        Assert.Equal(Buchberger.ReducedBasis(system), basis.Polynomials);
        Assert.Equal(prove, basis.Proven);
        Assert.Equal<Polynomial>(basis.LeadingIdeal().Polynomials, system.LeadingIdeal(options).Polynomials);
        Polynomial probe = random.Polynomial(ring, 4, 4);
        Assert.Equal(Buchberger.Remainder(probe, basis.Polynomials), basis.NormalForm(probe));
        Assert.True(basis.Contains(probe * system.Polynomials[0]));
        Assert.Equal(basis.Dimension < 0, basis.Contains((probe * system.Polynomials[0]) + 1));
    }

    [PeerProperty("Singular", MaxTest = 40)]
    public void Bases_and_degrees_are_those_of_Singular(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        (MonomialOrder order, string name) = random.GetItems(Orders, 1)[0];
        PolynomialRing ring = Randoms.Ring(4, random.GetItems(Fields, 1)[0], order);
        PolynomialSystem system = RandomSystem(random, ring, random.Next(2, 6), 5, order.Blocks is [{ Kind: not OrderKind.Lex }] ? 3 : 2);
        string[] lines = Peer.Singular($"{Declare(system, "dp")} I = std(I); dim(I); mult(I); {Declare(system, name, "s")} I = std(I); {Print}");
        IdealDegree degree = system.Degree();
        Assert.Equal([$"{degree.Dimension}", $"{degree.Degree}"], lines[..2]);
        AssertSameBasis(lines[2..], system.GroebnerBasis());
    }

    [PeerProperty("Singular", MaxTest = 25)]
    public void Elimination_and_saturation_are_those_of_Singular(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        PolynomialRing ring = Randoms.Ring(4, random.GetItems(Fields, 1)[0]);
        Polynomial factor = random.Polynomial(ring, 2, 1);
        PolynomialSystem plain = RandomSystem(random, ring, random.Next(2, 5), 4, 2);
        var system = new PolynomialSystem(ring, plain.Polynomials.Select((p, i) => i == 0 && !factor.IsZero ? p * factor : p));
        AssertSameBasis(Peer.Singular($"{Declare(system, "dp")} I = std(eliminate(I, x1*x3)); {Print}"), system.Eliminate(["x1", "x3"]));
        string saturate = $"I = std(I); ideal J = 0; while (size(reduce(I, std(J))) > 0) {{ J = I; I = std(quotient(I, ideal({factor}))); }}";
        if (!factor.IsZero)
        {
            AssertSameBasis(Peer.Singular($"{Declare(system, "dp")} {saturate} {Print}"), system.Saturate(factor));
        }
    }

    [Theory]
    [MemberData(nameof(InstructionSets))]
    public void Every_instruction_set_gives_the_same_basis(string name)
    {
        InstructionSet simd = name switch
        {
            "AVX2" when System.Runtime.Intrinsics.X86.Avx2.IsSupported => InstructionSet.Avx2,
            "128 bits" => InstructionSet.Simd128,
            "AVX-512" => InstructionSet.Avx512,
            _ => InstructionSet.Portable,
        };
        foreach (int field in Fields.Distinct())
        {
            PolynomialSystem system = Cyclic(field == 0 ? 5 : 6, field);
            ImmutableArray<Polynomial> expected = system.GroebnerBasis(new() { Threads = 1 }).Polynomials;
            Assert.Equal<Polynomial>(expected, system.GroebnerBasis(new() { InstructionSet = simd }).Polynomials);
            Assert.Equal<Polynomial>(expected, system.GroebnerBasis(new() { InstructionSet = simd, Prove = false, Threads = 3 }).Polynomials);
        }
    }

    [PeerTheory("Singular")]
    [InlineData(2, false)]
    [InlineData(32003, false)]
    [InlineData(1500000001, true)]
    [InlineData(int.MaxValue, false)]
    [InlineData(0, true)]
    public void Dense_systems_with_long_chains_of_rows_match_Singular(int field, bool prove)
    {
        PolynomialSystem system = RandomSystem(new Random(field), Randoms.Ring(field == 0 ? 5 : 8, field), field == 0 ? 5 : 8, 200, 2);
        AssertSameBasis(Peer.Singular($"{Declare(system, "dp")} I = std(I); {Print}"), system.GroebnerBasis(new() { Prove = prove }));
    }

    [Theory]
    [InlineData(4, 1, 4)]
    [InlineData(5, 0, 70)]
    [InlineData(6, 0, 156)]
    public void Cyclic_systems_have_their_known_degrees(int size, int dimension, int degree) =>
        Assert.Equal(new IdealDegree(dimension, degree, Proven: true), Cyclic(size, 0).Degree());

    [Theory]
    [InlineData("x^2000, y^2000, z^2000", 0, 8_000_000_000)]
    [InlineData("x^2000 - y, x*y - y", 0, 2001)]
    [InlineData("x*y, x*y - 1", -1, 0)]
    [InlineData("x - x, y - y", 2, 1)]
    [InlineData("y - x^2, z - x^3", 1, 3)]
    public void Degrees_of_edge_cases(string text, int dimension, long degree) =>
        Assert.Equal(new IdealDegree(dimension, degree, Proven: true), SystemReader.Parse(text).Degree());

    [Fact]
    public void Wide_exponents_and_many_variables_fit()
    {
        Assert.Equal("x - z^90000\ny - z^300", string.Join('\n', Lex("x - y^300, y - z^300").Polynomials.Reverse()));
        PolynomialRing ring = Randoms.Ring(70);
        var chain = new PolynomialSystem(ring, Enumerable.Range(0, 70).Select(i => (ring.Variable(i) * ring.Variable(69)) - ring.Variable((i + 1) % 70)));
        Assert.Equal(new IdealDegree(0, 71, Proven: true), chain.Degree());
    }

    /// <summary>No coefficient is a multiple of the first primes, but a difference is: modulo those, a row vanishes or a lead moves.</summary>
    [Theory]
    [InlineData("x^2 + (P+1)*y + 1, x^2 + y + 1", "y\nx^2 + 1")]
    [InlineData("x*y + (P+1)*x - 1, x*y + x - 2", "y + 2*P + 1\nx + 1/P")]
    [InlineData("x - 1, x - 1 - P", "1")]
    [InlineData("x + y, (P+1)*x + y - 1", "y + 1/P\nx - 1/P")]
    [InlineData("x^2 - y, x^2 - y + P*x, x*y", "y\nx")]
    public void Unlucky_primes_are_survived(string text, string expected)
    {
        foreach (int[] unlucky in (int[][])[[0], [1], [0, 1, 2, 3], [0, 1, 2, 3, 4, 5], [1, 2, 3, 4, 5], [2, 4]])
        {
            var source = new PrimeSource(0);
            uint[] primes = [.. Enumerable.Range(0, 6).Select(_ => source.Next())];
            string product = $"{unlucky.Aggregate(BigInteger.One, (all, i) => all * primes[i])}";
            PolynomialSystem system = SystemReader.Parse(text.Replace("P", product, StringComparison.Ordinal));
            Polynomial[] basis = [.. expected.Replace("P", product, StringComparison.Ordinal).Split('\n').Select(line => PolynomialParser.Parse(line, system.Ring))];
            Assert.Equal(basis, system.GroebnerBasis().Polynomials);
            Assert.Equal(Buchberger.ReducedBasis(system), basis);
            Assert.Equal(new GroebnerBasis(system.Ring, basis, Proof.Given).Degree, system.Degree().Degree);
            PolynomialSystem lex = system.In(system.Ring.WithOrder(MonomialOrder.Lex));
            Assert.Equal(Buchberger.ReducedBasis(lex), lex.GroebnerBasis().Polynomials);
        }
    }

    [Fact]
    public void Without_proof_a_fresh_prime_catches_a_short_lift()
    {
        var source = new PrimeSource(0);
        BigInteger product = Enumerable.Range(0, 5).Aggregate(BigInteger.One, (all, _) => all * source.Next());
        PolynomialSystem system = SystemReader.Parse($"x + {product + 1}*y, y^2 - 2");
        Assert.Equal(Buchberger.ReducedBasis(system), system.GroebnerBasis(new() { Prove = false }).Polynomials);
    }

    /// <summary>Modulo the first primes, P is 0 and the basis seems short. In the last case the two errors cancel in a sum.</summary>
    [Theory]
    [InlineData("x + (P+1)*y, y^2 - x - 2", true)]
    [InlineData("y^2 - x - (P+1)*y, x^2 - 3", true)]
    [InlineData("x + (P+1)*y + (1-P)*z, y^2 - 2, z^2 - 3", false)]
    public void Without_proof_every_lifted_coefficient_meets_a_fresh_prime(string text, bool lex)
    {
        var source = new PrimeSource(0);
        BigInteger product = 1;
        for (int primes = 1; primes <= 5; primes++)
        {
            product *= source.Next();
            PolynomialSystem system = SystemReader.Parse(text.Replace("P", $"{product}", StringComparison.Ordinal));
            system = lex ? system.In(system.Ring.WithOrder(MonomialOrder.Lex)) : system;
            Assert.Equal(Buchberger.ReducedBasis(system), system.GroebnerBasis(new() { Prove = false }).Polynomials);
        }
    }

    [Theory]
    [InlineData("x^2, y^3", 0, "y\nx")]
    [InlineData("(x^2-2)^2, (y-x)^2", 0, "x - y\ny^2 - 2")]
    [InlineData("x^3 - 1, y^9 - x", 3, "y + 2\nx + 2")]
    [InlineData("x, x - 1", 0, "1")]
    [InlineData("x^2*y", 0, "x*y")]
    public void Radicals_keep_each_solution_once(string text, int field, string expected) =>
        Assert.Equal(expected, SystemReader.Parse(text, new() { Characteristic = field }).Radical().ToString());

    [Fact]
    public void The_radical_of_a_curve_over_a_finite_field_is_refused() =>
        Assert.Throws<InputException>(() => SystemReader.Parse("x^2*y", new() { Characteristic = 7 }).Radical());

    [Fact]
    public void Cancellation_stops_the_work() =>
        Assert.ThrowsAny<OperationCanceledException>(() => Cyclic(9, 0).GroebnerBasis(new() { CancellationToken = new(canceled: true) }));

    private static string Declare(PolynomialSystem system, string order, string name = "r") =>
        $"ring {name} = {system.Ring.Characteristic}, ({string.Join(',', system.Ring.Variables)}), {order}; option(redSB); option(redTail); ideal I = {string.Join(',', system.Polynomials)};";

    private static void AssertSameBasis(string[] singular, GroebnerBasis basis) =>
        Assert.Equal(singular.Select(line => PolynomialParser.Parse(line, basis.Ring).ToString()).Order(), basis.Polynomials.Select(p => p.ToString()).Order());

    private static GroebnerBasis Lex(string text)
    {
        PolynomialSystem system = SystemReader.Parse(text);
        return system.In(system.Ring.WithOrder(MonomialOrder.Lex)).GroebnerBasis();
    }

    private static PolynomialSystem RandomSystem(Random random, PolynomialRing ring, int count, int terms, int degree) =>
        new(ring, Enumerable.Range(0, count).Select(_ => random.Polynomial(ring, terms, degree)));

    private static PolynomialSystem Cyclic(int size, int field)
    {
        PolynomialSystem system = Families.Cyclic(size);
        return system.In(system.Ring.WithCharacteristic(field));
    }
}
