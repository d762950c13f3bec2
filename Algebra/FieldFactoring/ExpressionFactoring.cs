namespace Radii.Algebra;

/// <summary>Factors what <see cref="SystemReader.ParseExpression"/> reads: fractions, with parameters and square roots of numbers.</summary>
public static class ExpressionFactoring
{
    /// <summary>The irreducible factors, over the field that the expression's square roots and parameters generate.</summary>
    /// <exception cref="InputException">A root is no number, the characteristic is not 0, or a divisor is zero.</exception>
    /// <exception cref="LimitException">The square roots generate a field of a degree above 32.</exception>
    public static ExpressionFactorization Factor(this SymbolicExpression expression, ComputeOptions? options = null) =>
        expression.FactorOver([], options);

    /// <summary>The same over the field with some more numbers, such as <see cref="Radical.I"/>.</summary>
    public static ExpressionFactorization FactorOver(this SymbolicExpression expression, IEnumerable<Radical> adjoined, ComputeOptions? options = null) =>
        Run(expression, adjoined, byMultiplicity: false, options ?? ComputeOptions.Default);

    /// <summary>For each multiplicity that occurs, the product of the irreducible factors that have it.</summary>
    public static ExpressionFactorization SquareFree(this SymbolicExpression expression, ComputeOptions? options = null) =>
        Run(expression, [], byMultiplicity: true, options ?? ComputeOptions.Default);

    private static ExpressionFactorization Run(SymbolicExpression expression, IEnumerable<Radical> adjoined, bool byMultiplicity, ComputeOptions options)
    {
        EquationSystem system = expression.System;
        Radical[] generators = [.. RadicalFractions.Roots(system), .. adjoined];
        string[] names = [.. system.Unknowns, .. system.Parameters];
        if (system.Ring.Characteristic != 0)
        {
            throw new InputException($"in characteristic {system.Ring.Characteristic} only plain polynomials are factored");
        }

        if (names.Contains("i") && !generators.All(number => number.IsReal))
        {
            throw new InputException("the result writes the imaginary unit as i, so give the variable i another name");
        }

        // The ring cannot have a variable called i, so its variables are numbered.
        int unknowns = system.Unknowns.Length;
        MonomialOrder? order = unknowns == 0 || unknowns == names.Length
            ? null
            : MonomialOrder.Block(new(OrderKind.GrevLex, unknowns), new(OrderKind.GrevLex, system.Parameters.Length));
        var ring = new PolynomialRing<Radical>(RadicalField.Instance, names.Select((_, k) => $"x{k}"), order);
        (Polynomial<Radical> top, Polynomial<Radical> bottom) = RadicalFractions.Of(expression, ring);

        var field = GeneratedField.Of(generators, options.CancellationToken);
        Factorization<Radical> above = top.FactorIn(field, options);
        Factorization<Radical> below = (top.IsZero ? ring.One : bottom).FactorIn(field, options);
        ILookup<bool, PolynomialFactor<Radical>> byUnknowns = Cancel(above, below).ToLookup(part => part.Factor.Shape.Occurring()[0] < unknowns);

        ImmutableArray<PolynomialFactor<Radical>> ofUnit = FactorLists.Sorted(byUnknowns[false]);
        ImmutableArray<PolynomialFactor<Radical>> factors = FactorLists.Sorted(byMultiplicity ? Merge(byUnknowns[true], options) : byUnknowns[true]);
        Radical constant = FactorLists.Unit(ring.Field, top.LeadingCoefficient / bottom.LeadingCoefficient, [.. ofUnit, .. factors]);
        return new(
            FactorLists.Write(ring.Field, constant, [.. ofUnit, .. factors], names),
            FactorLists.Write(ring.Field, constant, ofUnit, names),
            factors.Select(part => (part.Factor.ToString(names), part.Multiplicity)),
            system.Parameters,
            Proof.All(above.Proof, below.Proof)!);
    }

    /// <summary>Factors are scaled in one way, so those that cancel are equal.</summary>
    private static IEnumerable<PolynomialFactor<Radical>> Cancel(Factorization<Radical> above, Factorization<Radical> below) => above.Factors
        .Concat(below.Factors.Select(part => part with { Multiplicity = -part.Multiplicity }))
        .GroupBy(part => part.Factor, (factor, parts) => new PolynomialFactor<Radical>(factor, parts.Sum(part => part.Multiplicity)))
        .Where(part => part.Multiplicity != 0);

    private static IEnumerable<PolynomialFactor<Radical>> Merge(IEnumerable<PolynomialFactor<Radical>> factors, ComputeOptions options) =>
        factors.GroupBy(part => part.Multiplicity, part => part.Factor).Select(group =>
            new PolynomialFactor<Radical>(group.Aggregate((a, b) => a.Multiply(b, options.CancellationToken)).Normalized(), group.Key));
}
