namespace Radii.Algebra;

/// <summary>
/// Splits the solutions of ideals of dimension 0 into disjoint triangular sets, each with simple solutions only. In such
/// a set the k-th polynomial is monic in the k-th unknown from the end, and has no earlier unknown.
/// </summary>
internal sealed class TriangularSets(Provisos given, ComputeOptions options)
{
    /// <summary>Where these hold, every split so far stays right with values for the parameters.</summary>
    public Provisos Provided { get; private set; } = given;

    /// <summary>The sets of an ideal under lex.</summary>
    public List<GroebnerBasis<AlgebraicFunction>> Of(Ideal<AlgebraicFunction> ideal)
    {
        GroebnerBasis<AlgebraicFunction> basis = ideal.GroebnerBasis(options);
        Provided = Provided.And(basis.Provided);
        if ((ProperFactor(basis) ?? NonConstantInitial(basis) ?? VanishingSlope(basis)) is not { } divisor)
        {
            return [basis];
        }

        // The divisor is neither a member nor a unit, so both ideals are larger, and the splitting ends.
        var whole = new Ideal<AlgebraicFunction>(basis.Ring, basis.Polynomials);
        Ideal<AlgebraicFunction> rest = whole.Saturate(divisor, options);
        Provided = Provided.And(rest.GroebnerBasis(options).Provided);
        return [.. Of(whole + divisor), .. rest.Degree(options).Dimension < 0 ? [] : Of(rest)];
    }

    private static int MainVariable<T>(Polynomial<T> polynomial)
        where T : IFieldElement<T> => polynomial.Exponents(0).IndexOfAnyExcept(0);

    /// <summary>The coefficient of the highest power of an element's main variable, if one is not constant.</summary>
    private static Polynomial<AlgebraicFunction>? NonConstantInitial(GroebnerBasis<AlgebraicFunction> basis) => basis.Polynomials
        .Select(element => element.CoefficientsIn(MainVariable(element))[[element.DegreeIn(MainVariable(element))]])
        .FirstOrDefault(initial => !initial.IsConstant);

    /// <summary>A polynomial over Q in the unknowns, the roots and the parameters.</summary>
    private Polynomial Numerator(Polynomial<RationalFunction> flat) =>
        ((RationalFunctionField)flat.Ring.Field).ClearDenominators(flat, options).Numerator;

    /// <summary>The numerators of the roots' relations, and then of some polynomials, each with its main variable.</summary>
    private List<(Polynomial Numerator, int Main)> Numerators(PolynomialRing<AlgebraicFunction> ring, IEnumerable<Polynomial<AlgebraicFunction>> polynomials) =>
        ExtensionRoute<AlgebraicFunction>.Flatten(ring, polynomials, (AlgebraicFunctionField)ring.Field)
            .ConvertAll(flat => (Numerator(flat), MainVariable(flat)));

    private Polynomial<AlgebraicFunction>? ProperFactor(GroebnerBasis<AlgebraicFunction> basis)
    {
        foreach (Polynomial<AlgebraicFunction> element in basis.Polynomials.Where(element => element.LeadingMonomial.Degree > 1))
        {
            PolynomialFactor[] factors = [.. Numerators(basis.Ring, [element])[^1].Numerator.Factor(options).Factors
                .Where(part => part.Factor.Occurring().Any(variable => variable < basis.Ring.Variables.Length))];
            if (factors is not [{ Multiplicity: 1 }])
            {
                return basis.Ring.From(factors[0].Factor);
            }
        }

        return null;
    }

    /// <summary>
    /// For a triangular set, the derivative of an element by its main variable that vanishes at a solution. If there is
    /// none, the norms of those derivatives join the provisos: where they are not 0, all solutions are simple.
    /// </summary>
    private Polynomial<AlgebraicFunction>? VanishingSlope(GroebnerBasis<AlgebraicFunction> basis)
    {
        List<(Polynomial Numerator, int Main)> tower = Numerators(basis.Ring, basis.Polynomials);
        List<Polynomial> norms = [];
        foreach (Polynomial<AlgebraicFunction> element in basis.Polynomials.Where(element => element.LeadingMonomial.Degree > 1))
        {
            Polynomial<AlgebraicFunction> slope = element.Derivative(MainVariable(element));
            Polynomial norm = Numerators(basis.Ring, [slope])[^1].Numerator;
            foreach ((Polynomial relation, int main) in Enumerable.Reverse(tower))
            {
                norm = norm.DegreeIn(main) > 0 ? norm.Resultant(relation, norm.Ring.Variables[main], options) : norm;
            }

            if (norm.IsZero)
            {
                return slope;
            }

            norms.Add(norm.In(new(Provided.Parameters)));
        }

        Provided = Provided.And(norms, options);
        return null;
    }
}
