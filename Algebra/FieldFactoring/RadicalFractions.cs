namespace Radii.Algebra;

/// <summary>Puts the values of its square roots into an expression.</summary>
internal static class RadicalFractions
{
    /// <summary>The numerator and the denominator, with nothing cancelled.</summary>
    /// <param name="expression">The expression.</param>
    /// <param name="ring">A ring with a variable for each unknown and each parameter, in their order.</param>
    /// <exception cref="InputException">A root is no number, or the expression divides by zero.</exception>
    public static (Polynomial<Radical> Numerator, Polynomial<Radical> Denominator) Of(SymbolicExpression expression, PolynomialRing<Radical> ring)
    {
        EquationSystem system = expression.System;
        int[] roots = [.. Enumerable.Range(ring.Variables.Length, system.Roots.Length)];
        Radical[] values = Roots(system);
        if (system.Conditions.Any(condition => condition.Kind == ConditionKind.NonZero && Evaluate(condition.Polynomial).IsZero))
        {
            throw new InputException("division by zero");
        }

        return (Evaluate(expression.Numerator), Evaluate(expression.Denominator));

        Polynomial<Radical> Evaluate(Polynomial polynomial) => ring.Sum(polynomial.In(system.Ring).Terms.Select(term => ring.Term(
            roots.Zip(values).Aggregate((Radical)term.Coefficient, (product, root) => product * root.Second.Pow(term.Exponents[root.First])),
            term.Exponents.AsSpan()[..ring.Variables.Length])));
    }

    /// <summary>The values of the roots.</summary>
    /// <exception cref="InputException">A root is no number.</exception>
    public static Radical[] Roots(EquationSystem system) => [.. system.Roots.Select(root => system.ValueOf(root) ?? throw new InputException(
        $"only square roots of numbers are taken here, not {system.ToString(system.Ring.Variable(root.Name))}; give it a name of its own"))];
}
