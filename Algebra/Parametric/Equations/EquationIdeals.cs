namespace Radii.Algebra;

/// <summary>The ideals of equations with parameters, roots and denominators.</summary>
public static class EquationIdeals
{
    /// <summary>
    /// The ideal in the unknowns over the field of the parameters and roots, saturated by each denominator and each
    /// <c>!=</c>. If none of those has an unknown, its generators are the equations.
    /// </summary>
    /// <exception cref="InputException">The system is over GF(p), or has an inequality or a root of an unknown.</exception>
    public static Ideal<AlgebraicFunction> ToIdeal(this EquationSystem system, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        RequireAlgebraic(system);
        if (system.Ring.Characteristic != 0)
        {
            throw new InputException(
                $"parameters and roots are supported over Q, not over GF({system.Ring.Characteristic}); make them unknowns, or give them values");
        }

        var symbols = new SystemField(system);
        var ring = new PolynomialRing<AlgebraicFunction>(symbols.Build(options), system.Unknowns, system.Order);
        Polynomial<AlgebraicFunction>[] nonZero = [.. system.Conditions.Select(condition => condition.Polynomial)
            .Concat(system.Roots.Select(root => root.RadicandDenominator).OfType<Polynomial>())
            .Select(polynomial => symbols.Convert(polynomial, ring))];
        ILookup<bool, Polynomial<AlgebraicFunction>> byUnit = nonZero.ToLookup(polynomial => polynomial is { IsConstant: true, IsZero: false });

        Provisos premises = Provisos.None(ring.Field).AndInvertible(ring.Field, byUnit[true].Select(unit => unit.ConstantTerm), options);
        var ideal = new Ideal<AlgebraicFunction>(ring, system.Equations.Select(equation => symbols.Convert(equation, ring)), premises, Proof.Given);
        return byUnit[false].Aggregate(ideal, (rest, polynomial) => rest.Saturate(polynomial, options));
    }

    /// <summary>The ideal over Q or GF(p), saturated by each denominator and each <c>!=</c>; null if there are parameters or roots.</summary>
    /// <exception cref="InputException">The system has an inequality or a root of an unknown.</exception>
    public static Ideal? ToPlainIdeal(this EquationSystem system, ComputeOptions? options = null)
    {
        RequireAlgebraic(system);
        if (!system.Parameters.IsEmpty || !system.Roots.IsEmpty)
        {
            return null;
        }

        var ideal = new Ideal(new PolynomialSystem(system.Ring, system.Equations).In(system.Ring.WithOrder(system.Order)));
        return system.Conditions.Aggregate(ideal, (rest, condition) => rest.Saturate(condition.Polynomial, options));
    }

    /// <summary>An expression as a polynomial of the ring of the ideal of its <see cref="SymbolicExpression.System"/>.</summary>
    /// <exception cref="InputException">It divides by an unknown, or by zero.</exception>
    public static Polynomial<AlgebraicFunction> ToPolynomial(this SymbolicExpression expression, PolynomialRing<AlgebraicFunction> ring)
    {
        var symbols = new SystemField(expression.System);
        Polynomial<AlgebraicFunction> denominator = symbols.Convert(expression.Denominator, ring);
        return denominator is { IsConstant: true, IsZero: false }
            ? symbols.Convert(expression.Numerator, ring) / denominator.ConstantTerm
            : throw new InputException($"a polynomial in the unknowns is needed, but this one divides by {denominator}");
    }

    /// <summary>The ideal with the same generators over a field that contains Q or GF(p), which may be that field itself.</summary>
    /// <exception cref="ArgumentException">The characteristics differ.</exception>
    public static Ideal<T> Over<T>(this Ideal ideal, Field<T> field)
        where T : IFieldElement<T>
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(field.Characteristic, ideal.Ring.Characteristic, nameof(field));
        var ring = new PolynomialRing<T>(field, ideal.Ring.Variables, ideal.Ring.Order);
        return new(ring, ideal.Generators.Select(ring.From), Provisos.None(field), ideal.Proof);
    }

    private static void RequireAlgebraic(EquationSystem system)
    {
        const string Remedy = "solve takes it when there are no parameters";
        if (system.Conditions.FirstOrDefault(condition => condition.Kind != ConditionKind.NonZero) is { } inequality)
        {
            throw new InputException(
                $"no ideal expresses the inequality {system.ToString(inequality.Polynomial)} {inequality.Sign} 0; leave it out ({Remedy})");
        }

        if (system.Roots.FirstOrDefault(root => root.DependsOnUnknowns) is { } root)
        {
            throw new InputException(
                $"no ideal expresses the sign of {system.ToString(system.Ring.Variable(root.Name))}, a root of an unknown; "
                + $"add an unknown and the equation for its square, which allows both signs ({Remedy})");
        }
    }
}
