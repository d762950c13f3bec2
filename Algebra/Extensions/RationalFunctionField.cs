namespace Radii.Algebra;

/// <summary>
/// The field Q(a, b, …) of quotients of polynomials in parameters. Fields with the same list of names are equal.
/// </summary>
public sealed class RationalFunctionField : Field<RationalFunction>, IHasOwnGcd<RationalFunction>, IHasParameters<RationalFunction>
{
    private readonly Polynomial one;

    /// <summary>Creates the field of some parameters.</summary>
    /// <exception cref="InputException">A name is empty or repeated.</exception>
    public RationalFunctionField(params IEnumerable<string> parameters)
    {
        Ring = new(parameters);
        one = Ring.One;
    }

    /// <summary>The ring Q[a, b, …] of the numerators and denominators.</summary>
    public PolynomialRing Ring { get; }

    /// <inheritdoc/>
    public override int Characteristic => 0;

    /// <inheritdoc/>
    public override string Name => $"Q({string.Join(", ", Symbols)})";

    /// <summary>The names of the parameters.</summary>
    public override ImmutableArray<string> Symbols => Ring.Variables;

    PolynomialRing IHasParameters<RationalFunction>.ParameterRing => Ring;

    /// <summary>A polynomial over Q in the parameters, which are matched by name.</summary>
    /// <exception cref="InputException">A variable occurs that is no parameter.</exception>
    public RationalFunction From(Polynomial polynomial) => new(polynomial.In(Ring), one, this);

    /// <summary>
    /// A polynomial over this field as a numerator, in its variables followed by the parameters, and the least common
    /// denominator of its coefficients. <see cref="PolynomialRing{T}.From"/> leads back.
    /// </summary>
    public (Polynomial Numerator, Polynomial Denominator) ClearDenominators(
        Polynomial<RationalFunction> polynomial, ComputeOptions? options = null)
    {
        RequireSame(polynomial.Ring.Field);
        options ??= ComputeOptions.Default;
        CancellationToken token = options.CancellationToken;
        RationalFunction[] coefficients = polynomial.ToTermList().Coefficients;
        Polynomial common = one;
        foreach (Polynomial denominator in coefficients.Select(coefficient => coefficient.Denominator).Distinct())
        {
            common = common.Multiply(denominator.TryDivide(common.Gcd(denominator, options), token)!, token);
        }

        var numerator = new PolynomialBuilder(new([.. polynomial.Ring.Variables, .. Symbols]));
        foreach ((int term, RationalFunction coefficient) in coefficients.Index())
        {
            Polynomial cleared = coefficient.Numerator.Multiply(common.TryDivide(coefficient.Denominator, token)!, token);
            for (int k = 0; k < cleared.TermCount; k++)
            {
                numerator.Add(cleared.Coefficient(k), [.. polynomial.Exponents(term), .. cleared.Exponents(k)]);
            }
        }

        return (numerator.Build(), common);
    }

    /// <inheritdoc/>
    public override RationalFunction FromRational(Rational value) => From(Ring.Constant(value));

    /// <inheritdoc/>
    public override Rational? AsRational(RationalFunction value) =>
        value.Numerator.IsConstant && value.IsPolynomial ? value.Numerator.ConstantTerm : null;

    /// <inheritdoc/>
    public override bool Contains(RationalFunction value) => Equals(value?.Field);

    /// <inheritdoc/>
    public override RationalFunction Symbol(string name) =>
        Ring.IndexOf(name) >= 0 ? From(Ring.Variable(name)) : base.Symbol(name);

    /// <inheritdoc/>
    public override string ToFactorString(RationalFunction value) =>
        value.IsPolynomial ? value.Numerator.ToFactorString() : value.ToString();

    /// <inheritdoc/>
    public override bool Equals(Field? other) => other is RationalFunctionField field && Ring.Equals(field.Ring);

    Polynomial IHasParameters<RationalFunction>.DenominatorOf(RationalFunction value) => value.Denominator;

    /// <summary>
    /// By Gauss's lemma, the gcd of the numerators over Q differs from the gcd by a factor in the parameters.
    /// </summary>
    Polynomial<RationalFunction> IHasOwnGcd<RationalFunction>.Gcd(
        Polynomial<RationalFunction> left, Polynomial<RationalFunction> right, ComputeOptions options)
    {
        Polynomial first = ClearDenominators(left, options).Numerator;
        Polynomial second = ClearDenominators(right, options).Numerator;
        return left.Ring.From(first.Gcd(second, options));
    }
}
