namespace Radii.Algebra;

/// <summary>
/// Irreducible factors over number fields, square roots and parameters, in any number of variables. Every result is
/// proved, whatever <see cref="ComputeOptions.Prove"/> says.
/// </summary>
public static class FieldFactoring
{
    /// <summary>The monic irreducible factors over a number field.</summary>
    public static Factorization<NumberFieldElement> Factor(this Polynomial<NumberFieldElement> polynomial, ComputeOptions? options = null)
    {
        List<PolynomialFactor<NumberFieldElement>> factors = new NormFactoring(polynomial.Ring, options ?? ComputeOptions.Default).Factor(polynomial);
        return new(polynomial, factors, Proof.By("exact division").Then("irreducible by their square-free norms"));
    }

    /// <summary>
    /// The irreducible factors over the field that the coefficients generate. A factor is monic, unless it lies over Q:
    /// then it has coprime integer coefficients and a positive leading one.
    /// </summary>
    /// <exception cref="LimitException">The field has a degree above 32.</exception>
    public static Factorization<Radical> Factor(this Polynomial<Radical> polynomial, ComputeOptions? options = null) =>
        polynomial.FactorOver([], options);

    /// <summary>The same over the field that the coefficients and some more numbers generate.</summary>
    /// <exception cref="LimitException">The field has a degree above 32.</exception>
    public static Factorization<Radical> FactorOver(
        this Polynomial<Radical> polynomial, IEnumerable<Radical> adjoined, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        var field = GeneratedField.Of(adjoined.Concat(GeneratedField.IrrationalCoefficients(polynomial)), options.CancellationToken);
        return polynomial.FactorIn(field, options);
    }

    /// <summary>
    /// The irreducible factors over Q(a, b, …), each with coprime coefficients in Z[a, b, …]. By Gauss's lemma they are
    /// the factors over Q of the numerator in which a variable occurs.
    /// </summary>
    public static Factorization<RationalFunction> Factor(this Polynomial<RationalFunction> polynomial, ComputeOptions? options = null)
    {
        var field = (RationalFunctionField)polynomial.Ring.Field;
        Factorization whole = field.ClearDenominators(polynomial, options).Numerator.Factor(options);
        IEnumerable<PolynomialFactor<RationalFunction>> factors = whole.Factors
            .Select(part => new PolynomialFactor<RationalFunction>(polynomial.Ring.From(part.Factor), part.Multiplicity));
        return new(polynomial, factors.Where(part => !part.Factor.IsConstant), whole.Proof.Then("Gauss's lemma"));
    }

    /// <summary>The irreducible factors over a field that holds the coefficients.</summary>
    internal static Factorization<Radical> FactorIn(this Polynomial<Radical> polynomial, GeneratedField field, ComputeOptions options)
    {
        PolynomialRing<Radical> ring = polynomial.Ring;
        if (field.Degree == 1)
        {
            Factorization overQ = polynomial.Shape.Factor(options);
            return new(polynomial, overQ.Factors.Select(part => new PolynomialFactor<Radical>(ring.From(part.Factor), part.Multiplicity)), overQ.Proof);
        }

        var wider = new PolynomialRing([.. ring.Variables, GeneratedField.Root]);
        var overField = new PolynomialRing<NumberFieldElement>(NumberField.Of(field.MinimalPolynomial(wider), options), ring.Variables, ring.Order);
        Factorization<NumberFieldElement> found = overField.From(field.Lift(polynomial, wider)).Factor(options);
        return new(polynomial, found.Factors.Select(part => new PolynomialFactor<Radical>(Evaluate(part.Factor), part.Multiplicity)), found.Proof);

        Polynomial<Radical> Evaluate(Polynomial<NumberFieldElement> factor) =>
            Normalized(factor.MapCoefficients(ring, element => field.Evaluate(element.Polynomial, ring).ConstantTerm));
    }

    /// <summary>The multiple with coprime integer coefficients, if there is one, and otherwise the monic one.</summary>
    internal static Polynomial<Radical> Normalized(this Polynomial<Radical> polynomial)
    {
        Polynomial<Radical> monic = polynomial.Monic();
        return monic.IsOverPrimeField ? monic.Ring.From(monic.Shape.Primitive()) : monic;
    }
}
