namespace Radii.Algebra;

/// <summary>
/// The field Q[a]/(m) of the polynomials in a root a of an irreducible polynomial m. No root is singled out, so what
/// holds in this field holds for each of them. Fields are equal if their roots have one name and one minimal polynomial.
/// </summary>
public sealed class NumberField : Field<NumberFieldElement>, IAlgebraicExtension<NumberFieldElement>
{
    private readonly PolynomialRing<RationalFunction> rootRing;

    private NumberField(Polynomial minimalPolynomial)
    {
        MinimalPolynomial = minimalPolynomial;
        rootRing = new(new RationalFunctionField(), Symbols, MonomialOrder.Lex);
    }

    /// <summary>The monic polynomial m, in a ring with the root as its only variable.</summary>
    public Polynomial MinimalPolynomial { get; }

    /// <summary>The dimension over Q.</summary>
    public int Degree => MinimalPolynomial.Degree;

    /// <summary>The root a.</summary>
    public NumberFieldElement Generator => From(MinimalPolynomial.Ring.Variable(0));

    /// <inheritdoc/>
    public override int Characteristic => 0;

    /// <inheritdoc/>
    public override string Name => $"Q[{Symbols[0]}]/({MinimalPolynomial})";

    /// <summary>The name of the root.</summary>
    public override ImmutableArray<string> Symbols => MinimalPolynomial.Ring.Variables;

    PolynomialRing<RationalFunction> IAlgebraicExtension<NumberFieldElement>.RootRing => rootRing;

    ImmutableArray<Polynomial<RationalFunction>> IAlgebraicExtension<NumberFieldElement>.Relations => [rootRing.From(MinimalPolynomial)];

    /// <summary>
    /// The field of a root of a polynomial over Q, which is proved irreducible. The root has the name of its variable.
    /// </summary>
    /// <exception cref="InputException">The polynomial is not over Q in one variable, or is reducible.</exception>
    public static NumberField Of(Polynomial minimalPolynomial, ComputeOptions? options = null)
    {
        if (minimalPolynomial.Ring.Field is not RationalField || minimalPolynomial.Occurring() is not [int variable])
        {
            throw new InputException($"a minimal polynomial must be over Q in one variable: {minimalPolynomial}");
        }

        Factorization factors = minimalPolynomial.Factor(options);
        if (factors.Factors is not [{ Multiplicity: 1 }])
        {
            throw new InputException($"a minimal polynomial must be irreducible, but {minimalPolynomial} is {factors}");
        }

        return new(minimalPolynomial.In(new([minimalPolynomial.Ring.Variables[variable]])).Monic());
    }

    /// <summary>The value at the root of a polynomial over Q.</summary>
    /// <exception cref="InputException">A variable occurs that is not the root.</exception>
    public NumberFieldElement From(Polynomial polynomial)
    {
        Polynomial value = polynomial.In(MinimalPolynomial.Ring);
        return new(value.Degree < Degree ? value : value.DivRem(MinimalPolynomial).Remainder, this);
    }

    /// <inheritdoc/>
    public override NumberFieldElement FromRational(Rational value) => new(MinimalPolynomial.Ring.Constant(value), this);

    /// <inheritdoc/>
    public override Rational? AsRational(NumberFieldElement value) =>
        value.Polynomial.IsConstant ? value.Polynomial.ConstantTerm : null;

    /// <inheritdoc/>
    public override bool Contains(NumberFieldElement value) => Equals(value?.Field);

    /// <inheritdoc/>
    public override NumberFieldElement Symbol(string name) => name == Symbols[0] ? Generator : base.Symbol(name);

    /// <inheritdoc/>
    public override string ToFactorString(NumberFieldElement value) => value.Polynomial.ToFactorString();

    /// <inheritdoc/>
    public override bool Equals(Field? other) =>
        ReferenceEquals(this, other) || (other is NumberField field && MinimalPolynomial == field.MinimalPolynomial);

    Polynomial<RationalFunction> IAlgebraicExtension<NumberFieldElement>.ToNormalForm(NumberFieldElement value) =>
        rootRing.From(value.Polynomial);

    NumberFieldElement IAlgebraicExtension<NumberFieldElement>.FromPolynomial(Polynomial<RationalFunction> polynomial) =>
        From(polynomial.ToPolynomial());
}
