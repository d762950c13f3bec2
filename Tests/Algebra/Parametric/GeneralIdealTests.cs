using static Radii.Tests.ParametricSystems;

namespace Radii.Tests;

public sealed class GeneralIdealTests
{
    private static readonly (MonomialOrder Order, string Name)[] Orders =
        [(MonomialOrder.GrevLex, "dp"), (MonomialOrder.DegLex, "Dp"), (MonomialOrder.Lex, "lp")];

    [PeerProperty("Singular", MaxTest = 25)]
    public void Bases_with_parameters_are_those_of_Singular(int seed)
    {
        var random = new Random(seed);
        (MonomialOrder order, string name) = random.GetItems(Orders, 1)[0];
        var ring = new PolynomialRing<RationalFunction>(ParametricSystems.Field, name == "dp" ? ["x", "y", "z"] : ["x", "y"], order);
        AssertSingularAgrees($"ring r = (0,a,b),({string.Join(',', ring.Variables)}),{name};", DrawIdeal(random, ring));
    }

    [PeerProperty("Singular", MaxTest = 15)]
    public void Bases_over_number_fields_are_those_of_Singular(int seed)
    {
        var random = new Random(seed);
        (MonomialOrder order, string name) = random.GetItems(Orders, 1)[0];
        string minimal = random.GetItems(["w^2 + 1", "w^2 - w - 1", "w^3 - 2"], 1)[0];
        var ring = new PolynomialRing<NumberFieldElement>(NumberField.Of(Polynomial.Parse(minimal)), ["x", "y"], order);
        var flat = new PolynomialRing(["x", "y", "w"]);
        var ideal = new Ideal<NumberFieldElement>(ring, Enumerable.Range(0, random.Next(1, 3)).Select(_ => ring.From(random.Polynomial(flat, 4, 3, 3))));
        AssertSingularAgrees($"ring r = (0,w),(x,y),{name}; minpoly = {minimal};", ideal);
        AssertCofactorsExpand(ideal, ring.From(random.Polynomial(flat, 4, 4)));
    }

    [Property(MaxTest = 40)]
    public void Results_hold_wherever_their_provisos_do(int seed)
    {
        var random = new Random(seed);
        var ring = new PolynomialRing<RationalFunction>(ParametricSystems.Field, ["x", "y"], random.GetItems(Orders, 1)[0].Order);
        Ideal<RationalFunction> ideal = DrawIdeal(random, ring);
        Polynomial<RationalFunction> other = Draw(random, ring, 2);
        GenericDegree size = ideal.Degree();
        Reduction<RationalFunction> reduction = AssertCofactorsExpand(ideal, other);
        AssertHolds(ideal.GroebnerBasis(), point => ideal.At(point));
        AssertHolds(ideal.Eliminate(["x"]).GroebnerBasis(), point => ideal.At(point).Eliminate(["x"]));
        AssertHolds(ideal.Saturate(other).GroebnerBasis(), point => ideal.At(point).Saturate(other.At(point)));
        foreach (Rational[] point in Grid.Where(size.Provided.HoldAt))
        {
            Assert.Equal(new(size.Dimension, size.Degree, true), ideal.At(point).Degree());
        }

        foreach (Rational[] point in Grid.Where(reduction.Provided.HoldAt))
        {
            Assert.Equal(ideal.At(point).NormalForm(other.At(point)), reduction.Remainder.At(point));
            Assert.Equal(reduction.IsMember, reduction.Remainder.At(point).IsZero);
        }
    }

    [Property(MaxTest = 8)]
    public void Larger_systems_hold_wherever_their_provisos_do(int seed)
    {
        var random = new Random(seed);
        var ring = new PolynomialRing<RationalFunction>(ParametricSystems.Field, ["x", "y", "z"]);
        var ideal = new Ideal<RationalFunction>(ring, Enumerable.Range(0, 3).Select(_ => Draw(random, ring, 4)));
        AssertHolds(ideal.GroebnerBasis(), point => ideal.At(point));
    }

    [Theory]
    [InlineData("x,y", "x*y - 1, (a + 1)*x*y - a - 1 + a*(x - y)", "a != 0")]
    [InlineData("x,y", "x + y, x + a*y", "a - 1 != 0")]
    [InlineData("x,y", "x/a = y, y = 1", "a != 0")]
    [InlineData("x", "x = 1, a != 2", "a - 2 != 0")]
    [InlineData("x", "(a - sqrt(2))*x = 1", "a^2 - 2 != 0")]
    [InlineData("x,y,z", "a*x + y = 1, x + a*y + z, y + a*z", "a != 0, a^2 - 2 != 0")]
    [InlineData("x,y", "a*x + b*y = 1, b*x - a*y", "a^2 + b^2 != 0")]
    public void Provisos_of_small_systems_are_just_the_needed_ones(string unknowns, string system, string provided) =>
        Assert.Equal(provided, Parse(unknowns, system).ToIdeal().GroebnerBasis().Provided.ToString());

    [Fact]
    public void Counting_at_a_point_proves_a_basis_only_when_the_leads_are_all()
    {
        var ring = new PolynomialRing<RationalFunction>(ParametricSystems.Field, ["x", "y"]);
        var rows = new RowArithmetic<RationalFunction>(ring, ComputeOptions.Default);
        PointImage<RationalFunction> Image(params string[] system) =>
            new(ring, [.. system.Select(text => rows.From(ring.From(Polynomial.Parse(text))))], ComputeOptions.Default);

        Assert.True(Image("x^2 - a", "x*y - b").ProvesComplete([[1, 0], [0, 2]]));
        Assert.False(Image("x^2 - a", "x*y - b").ProvesComplete([[2, 0], [1, 1], [0, 2]]));

        // With more equations than unknowns, a point may have solutions that the field has not.
        Assert.False(Image("x^2 - a", "x*y - b", "a*y^2 - b^2").ProvesComplete([[1, 0], [0, 2]]));
    }

    [Theory]
    [InlineData("x - sqrt(6), x - sqrt(2)*sqrt(3)", 1)]
    [InlineData("x - sqrt(6), x + sqrt(2)*sqrt(3)", 0)]
    [InlineData("x - sqrt(-2)*sqrt(-3), x + sqrt(6)", 1)]
    [InlineData("x - a*sqrt(3 + 2*sqrt(2)), x - a - a*sqrt(2)", 1)]
    [InlineData("x^2 - a, (x - sqrt(a))*(x - 1)", 1)]
    [InlineData("(x^2 - 2)/(x - sqrt(2))", 1)]
    [InlineData("x^3 - sqrt(2)", 3)]
    public void Roots_have_their_principal_values(string system, int degree) => Assert.Equal(degree, Parse("x", system).ToIdeal().Degree().Degree);

    [Fact]
    public void Radicals_serve_as_coefficients()
    {
        var ring = new PolynomialRing<Radical>(RadicalField.Instance, ["x", "y"], MonomialOrder.Lex);
        (Polynomial<Radical> x, Polynomial<Radical> y) = (ring.Variable(0), ring.Variable(1));
        var ideal = new Ideal<Radical>(ring, (x * x) + (y * y) - (Rational)12, y - (x * Radical.Sqrt(2)));
        Assert.Equal([(y * y) - (Rational)8, x - (y / Radical.Sqrt(2))], ideal.GroebnerBasis().Polynomials.AsEnumerable());
        Assert.Equal(x - (Rational)2, ideal.Saturate(y + Radical.Sqrt(8)).GroebnerBasis().Polynomials[1]);
        Assert.True(AssertCofactorsExpand(ideal, (x * y) - Radical.Sqrt(32)).IsMember);
    }

    [Property(MaxTest = 20)]
    public void Cofactors_expand_over_Q_and_prime_fields(int seed)
    {
        var random = new Random(seed);
        PolynomialRing ring = Randoms.Ring(3, order: random.GetItems(Orders, 1)[0].Order);
        var system = new PolynomialSystem(ring, Enumerable.Range(0, 3).Select(_ => random.Polynomial(ring, 3, 2).Primitive()));
        Polynomial other = random.Polynomial(ring, 4, 4).Primitive();
        Ideal<Rational> overQ = system.ToIdeal().Over(RationalField.Instance);
        Ideal<PrimeFieldElement> modular = system.In(ring.WithCharacteristic(7)).ToIdeal().Over(new PrimeField(7));
        Assert.Equal(system.ToIdeal().NormalForm(other), AssertCofactorsExpand(overQ, overQ.Ring.From(other)).Remainder.ToPolynomial());
        AssertCofactorsExpand(modular, modular.Ring.From(other));
    }

    [Fact]
    public void Every_stage_can_be_cancelled() => Interruptions.AssertEveryStageStops(options =>
        Parse("x,y", "a*x^2 + y^2 = 1, x*y = b").SolveWithParameters(options).ToString());

    private static Ideal<RationalFunction> DrawIdeal(Random random, PolynomialRing<RationalFunction> ring) =>
        new(ring, Enumerable.Range(0, random.GetItems([1, 2, 2, 2, 3], 1)[0]).Select(_ => Draw(random, ring)));

    private static void AssertHolds(GroebnerBasis<RationalFunction> basis, Func<Rational[], Ideal> withValues)
    {
        Assert.True(basis.Proven);
        foreach (Rational[] point in Grid.Where(basis.Provided.HoldAt))
        {
            Assert.Equal(withValues(point).GroebnerBasis().Polynomials, basis.Polynomials.Select(element => element.At(point)));
        }
    }

    private static Reduction<T> AssertCofactorsExpand<T>(Ideal<T> ideal, Polynomial<T> polynomial)
        where T : IFieldElement<T>
    {
        Reduction<T> reduction = ideal.ReduceWithCofactors(polynomial);
        Assert.Equal(polynomial, ideal.Ring.Sum(reduction.Cofactors!.Zip(ideal.Generators, (c, g) => c * g)) + reduction.Remainder);
        return reduction;
    }

    private static void AssertSingularAgrees<T>(string ring, Ideal<T> ideal)
        where T : IFieldElement<T>
    {
        ImmutableArray<Polynomial<T>> basis = ideal.GroebnerBasis().Polynomials;
        string[] lines = Peer.Singular($$"""
            {{ring}} option(redSB);
            ideal G = simplify(std(ideal({{string.Join(", ", ideal.Generators)}})), 3);
            ideal B = {{string.Join(", ", basis.DefaultIfEmpty(ideal.Ring.Zero))}};
            int j; int k; int equal;
            for (j = 1; j <= size(G); j++) { for (k = 1; k <= size(B); k++) { equal = equal + (G[j] == B[k]); } }
            size(G); equal;
            """);
        Assert.Equal([$"{basis.Length}", $"{basis.Length}"], lines);
    }
}
