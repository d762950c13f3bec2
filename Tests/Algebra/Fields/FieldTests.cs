namespace Radii.Tests;

public class RationalFieldLaws() : FieldLaws<Rational>(RationalField.Instance)
{
    protected override Rational Element(Random random) => random.Fraction();
}

public class BinaryFieldLaws() : FieldLaws<PrimeFieldElement>(new PrimeField(2))
{
    protected override PrimeFieldElement Element(Random random) => Field.FromRational(random.Next(2));
}

public class LargePrimeFieldLaws() : FieldLaws<PrimeFieldElement>(new PrimeField(int.MaxValue))
{
    protected override PrimeFieldElement Element(Random random) => Field.FromRational(random.Next());
}

public class NumberFieldLaws() : FieldLaws<NumberFieldElement>(NumberField.Of(PolynomialParser.Parse("2*a^4 - 3*a + 6")))
{
    protected override NumberFieldElement Element(Random random) =>
        ((NumberField)Field).From(random.Polynomial(new(["a"]), 3, 4)) / random.Next(1, 4);
}

public class RationalFunctionFieldLaws() : FieldLaws<RationalFunction>(new RationalFunctionField("a", "b"))
{
    protected override RationalFunction Element(Random random)
    {
        // Few denominators, so that they often share a factor.
        (RationalFunction a, RationalFunction b) = (Field.Symbol("a"), Field.Symbol("b"));
        RationalFunction[] denominators = [Field.One, Field.One / 3, -2 * a, a + b, a * (a + b)];
        return ((RationalFunctionField)Field).From(random.Polynomial(new(["a", "b"]), 2, 1, 3)) / denominators[random.Next(5)];
    }
}

public class RadicalFieldLaws() : FieldLaws<Radical>(RadicalField.Instance)
{
    private static readonly Radical[] Roots = [Radical.Sqrt(2), Radical.Sqrt(-3), Radical.Sqrt(1 + Radical.Sqrt(2))];

    protected override Radical Element(Random random) => random.Fraction(3) + (random.Next(-2, 3) * Roots[random.Next(3)]);
}

public class NineElementFieldLaws() : FieldLaws<NineElementField.Element>(new NineElementField())
{
    protected override NineElementField.Element Element(Random random) => new(random.Next(3), random.Next(3));
}

public class FieldTests
{
    private static readonly NumberField CubeRoot = NumberField.Of(PolynomialParser.Parse("a^3 - 2"));
    private static readonly RationalFunctionField Functions = new("a", "b");

    [Fact]
    public void Fields_have_names_and_are_equal_by_value()
    {
        static Field[] All() =>
        [
            RationalField.Instance, new PrimeField(7), new PrimeField(5), NumberField.Of(PolynomialParser.Parse("2*a^2 - 1")),
            NumberField.Of(PolynomialParser.Parse("a^2 + 1")), new RationalFunctionField("a"),
            new RationalFunctionField("a", "b"), RadicalField.Instance,
        ];
        Assert.Equal("Q; GF(7); GF(5); Q[a]/(a^2 - 1/2); Q[a]/(a^2 + 1); Q(a); Q(a, b); Radicals", string.Join<Field>("; ", All()));
        Assert.Equal(All().Length, All().Concat(All()).Distinct().Count());
        Assert.Equal<Field>(RationalField.Instance, Randoms.Ring(2).Field);
        Assert.Equal<Field>(new PrimeField(7), Randoms.Ring(2, 7).Field);
    }

    [Theory]
    [InlineData("a^4 + 4", 0, "irreducible")]
    [InlineData("a^2 + 2*a + 1", 0, "irreducible")]
    [InlineData("a*b - 1", 0, "one variable")]
    [InlineData("a - a + 3", 0, "one variable")]
    [InlineData("a^2 + 1", 3, "over Q")]
    public void A_minimal_polynomial_is_checked(string text, int characteristic, string cause)
    {
        InputException fault = Assert.Throws<InputException>(() => NumberField.Of(PolynomialParser.Parse(text, characteristic)));
        Assert.Contains(cause, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Elements_are_kept_and_written_in_one_form()
    {
        (RationalFunction a, RationalFunction b) = (Functions.Symbol("a"), Functions.Symbol("b"));
        Assert.Equal("(-a - b)/(2*b)", (((a * a) - (b * b)) / (2 * b * (b - a))).ToString());
        Assert.Equal("3*a/b^2", (3 * a / b / b).ToString());
        Assert.Equal(new Rational(1, 5), (1 / (a + b)).Evaluate(2, 3));
        Assert.Equal("a^2 + a + 1", (1 / (CubeRoot.Generator - 1)).ToString());
        Assert.Equal("5", new PrimeField(7).FromRational(new(1, 3)).ToString());
    }

    [Fact]
    public void Fields_do_not_mix()
    {
        NumberFieldElement other = NumberField.Of(PolynomialParser.Parse("a^3 - 3")).Generator;
        Assert.NotEqual(CubeRoot.Generator, other);
        Assert.Throws<ArgumentException>(() => CubeRoot.Generator * other);
        Assert.Throws<ArgumentException>(() => new PolynomialRing<NumberFieldElement>(CubeRoot, ["x"]).Constant(other));
        Assert.Throws<ArgumentException>(() => Matrices.Of(CubeRoot, [[other]]));
        Assert.Throws<ArgumentException>(() => new PrimeField(5).One + new PrimeField(7).One);
        Assert.Throws<ArgumentException>(() => Functions.One + new RationalFunctionField("b", "a").One);
        Assert.Throws<InputException>(() => new PolynomialRing<RationalFunction>(Functions, ["x", "b"]));
        Assert.Throws<InputException>(() => new PrimeField(0));
    }

    [Fact]
    public void Symbols_of_the_field_move_into_the_coefficients_and_back()
    {
        var ring = new PolynomialRing<RationalFunction>(Functions, ["x"]);
        Polynomial plain = PolynomialParser.Parse("x^2*a*b + x*a + x - b");
        Polynomial<RationalFunction> monic = ring.From(plain).Monic();
        Assert.Equal("x^2 + (a + 1)/(a*b)*x - 1/a", monic.ToString());
        Assert.Equal((plain, PolynomialParser.Parse("a*b")), Functions.ClearDenominators(monic));
        Assert.Throws<InvalidOperationException>(monic.ToPolynomial);
        Assert.Equal("(2*a + 1)*x", new PolynomialRing<NumberFieldElement>(CubeRoot, ["x"]).From(PolynomialParser.Parse("a^4*x + x")).ToString());
    }

    [PeerProperty("Singular", MaxTest = 4)]
    public void Gcds_over_number_fields_agree_with_Singular(int seed)
    {
        string[] minimal = ["a^2 + 1", "a^3 - 2", "a^4 - a - 1", "a^2 - 3*a - 1"];
        NumberField field = NumberField.Of(PolynomialParser.Parse(minimal[new Random(seed).Next(minimal.Length)]));
        CompareGcdsWithSingular(field, $"ring r = (0,a),(x,y,z),dp; minpoly = {field.MinimalPolynomial};", new(seed));
    }

    [PeerProperty("Singular", MaxTest = 4)]
    public void Gcds_over_rational_functions_agree_with_Singular(int seed) =>
        CompareGcdsWithSingular(Functions, "ring r = (0,a,b),(x,y,z),dp;", new(seed));

    private static void CompareGcdsWithSingular<T>(Field<T> field, string declaration, Random random)
        where T : IFieldElement<T>
    {
        var ring = new PolynomialRing<T>(field, ["x", "y", "z"]);
        List<string> script = [declaration, "poly f; poly g;"];
        for (int variables = 1; variables <= 3; variables++)
        {
            var plain = new PolynomialRing([.. ring.Variables[..variables], .. field.Symbols]);
            Polynomial<T> Draw() => ring.From(random.Polynomial(plain, 4, 2)) + ring.Variable(random.Next(variables)).Pow(3);
            (Polynomial<T> common, Polynomial<T> other) = (Draw(), Draw());
            Polynomial<T> f = common * other * other / (field.Symbol("a") + field.One), g = common * other * Draw();

            static string Text(Polynomial<T> p) => string.Join('+', Enumerable.Range(0, p.TermCount).Select(term =>
                $"({p.Coefficient(term)})*{p.Ring.OverPrimeField.Term(1, p.Exponents(term))}"));
            script.Add($"f = {Text(f)}; g = {Text(g)}; f = gcd(f, g); f / leadcoef(f) == {Text(f.Gcd(g))};");
        }

        Assert.Equal(["1", "1", "1"], Peer.Singular(string.Join('\n', script)));
    }
}
