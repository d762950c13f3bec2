namespace Radii.Cli;

/// <summary>The <c>reduce</c> command.</summary>
internal sealed class ReduceCommand : RadiiCommand
{
    private readonly SystemArgument system;
    private readonly Option<string> poly = new("--poly") { HelpName = "EXPR", Description = "The polynomial to reduce.", Required = true };
    private readonly Option<bool> cofactors = new("--cofactors") { Description = "Also give one cofactor for each equation." };
    private readonly OrderOption order;

    public ReduceCommand()
        : base("reduce", "The remainder of a polynomial modulo a system, and whether it is in the ideal.")
    {
        system = new(this);
        Add(poly);
        Add(cofactors);
        order = new(this);
    }

    public override Report Run(Invocation invocation)
    {
        MonomialOrder? chosen = order.Read(invocation);
        EquationSystem given = system.ReadEquations(invocation);
        SymbolicExpression expression = OptionExpression.Read(poly, chosen is null ? given : given.WithOrder(chosen), system, invocation);
        EquationSystem equations = expression.System;
        if (HasUnknown(expression.Denominator, equations))
        {
            throw new InputException($"--poly must be a polynomial in the unknowns, but it divides by {equations.ToString(expression.Denominator)}");
        }

        if (invocation.Get(cofactors))
        {
            RequireCofactors(given, equations, invocation);
        }

        if (equations.ToPlainIdeal(invocation.Options) is not { } plain)
        {
            Ideal<AlgebraicFunction> ideal = equations.ToIdeal(invocation.Options);
            return Reduce(ideal, expression.ToPolynomial(ideal.Ring), invocation);
        }

        Polynomial polynomial = expression.Numerator / expression.Denominator;
        return plain.Ring.Field is PrimeField residues
            ? Reduce(plain.Over(residues), polynomial, invocation)
            : Reduce(plain.Over(RationalField.Instance), polynomial, invocation);
    }

    private static bool HasUnknown(Polynomial polynomial, EquationSystem equations) =>
        Enumerable.Range(0, equations.Unknowns.Length).Any(unknown => polynomial.DegreeIn(unknown) > 0);

    private static void RequireCofactors(EquationSystem given, EquationSystem equations, Invocation invocation)
    {
        if (equations.Conditions.FirstOrDefault(condition => HasUnknown(condition.Polynomial, equations)) is { } condition)
        {
            string text = equations.ToString(condition.Polynomial);
            throw new InputException(
                $"--cofactors: the condition on {text} adds members that no cofactors give; add an unknown t and the equation t*({text}) = 1 in its place");
        }

        if (!given.Conditions.IsEmpty)
        {
            invocation.Warn($"the cofactors belong to the equations with their denominators cleared: {string.Join(", ", given.Equations.Select(given.ToString))}");
        }
    }

    private Report Reduce<T>(Ideal<T> ideal, Polynomial polynomial, Invocation invocation)
        where T : IFieldElement<T> => Reduce(ideal, ideal.Ring.From(polynomial), invocation);

    private Report Reduce<T>(Ideal<T> ideal, Polynomial<T> polynomial, Invocation invocation)
        where T : IFieldElement<T>
    {
        Reduction<T> result = invocation.Get(cofactors)
            ? ideal.ReduceWithCofactors(polynomial, invocation.Options)
            : ideal.Reduce(polynomial, invocation.Options);
        return ProvisoReports.Of(result, result.Provided, text => text.WriteLine(result));
    }
}
