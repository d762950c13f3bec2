namespace Radii.Algebra;

/// <summary>Sorts the names of an input into unknowns, parameters and the imaginary unit, as the options ask.</summary>
internal static class InputSymbols
{
    /// <summary>Expands what was written. Names that the options do not list are parameters.</summary>
    public static EquationSystem Expand(List<Comparison> comparisons, ReadOptions options)
    {
        List<Expression> sides = comparisons.ConvertAll(comparison => comparison.Difference);
        if (!options.AllowsSymbols)
        {
            return new(InputRing.Expand(sides, options.Variables, options.Characteristic ?? 0, options.CancellationToken, "SystemReader.ParseEquations"));
        }

        EquationSystem symbols = Of(sides, options);
        if (symbols.Parameters is [var first, ..] && !Expression.VariablesOf(sides).Intersect(symbols.Unknowns).Any())
        {
            // A system in parameters alone comes from a mistyped list.
            throw sides.First(side => Expression.VariablesOf(side).Contains(first)).Place.Fault(
                $"{Token.Quote(first)} is not one of the variables {string.Join(", ", symbols.Unknowns.Take(12))}, and none of those occurs");
        }

        return new SymbolicEvaluator(symbols, options.Imaginary, new(options.CancellationToken)).System(comparisons);
    }

    /// <summary>The symbols of some expressions, as a system without equations.</summary>
    public static EquationSystem Of(List<Expression> expressions, ReadOptions options)
    {
        RequireUnlisted(options);
        List<string> names = Expression.VariablesOf(expressions).FindAll(name => name != options.Imaginary);
        IReadOnlyList<string> unknowns = options.Variables ?? names;
        List<string> parameters = [.. names.Except(unknowns)];
        InputLimits.RequireVariables(unknowns.Count + parameters.Count, default);
        return new(new([.. unknowns, .. parameters], options.Characteristic ?? 0), parameters, [], [], []);
    }

    /// <summary>A system with the further names of an expression: as parameters if the options list the unknowns, else as unknowns.</summary>
    public static EquationSystem Extended(EquationSystem system, Expression expression, ReadOptions options)
    {
        List<string> added = Expression.VariablesOf(expression).FindAll(name => name != options.Imaginary && system.Ring.IndexOf(name) < 0);
        return added.Count == 0 ? system
            : options.Variables is null ? Moved(system, [.. system.Unknowns, .. added], system.Parameters, null, system.Ring.Characteristic)
            : Moved(system, system.Unknowns, [.. system.Parameters, .. added], null, system.Ring.Characteristic);
    }

    /// <summary>Applies the options to a system whose file declared its own ring.</summary>
    public static EquationSystem Convert(EquationSystem system, ReadOptions options)
    {
        if (options is { Variables: null, Characteristic: null, Imaginary: null })
        {
            return system;
        }

        RequireUnlisted(options);
        int own = system.Ring.Characteristic;
        if (own != 0 && options.Characteristic is { } asked && asked != own)
        {
            throw new InputException($"the system is over GF({own}) and cannot be read in characteristic {asked}");
        }

        List<string> names = [.. system.Unknowns, .. system.Parameters];
        string? unit = options.Imaginary is { } name && names.Remove(name) ? name : null;
        IReadOnlyList<string> unknowns = options.Variables ?? [.. system.Unknowns.Where(names.Contains)];
        List<string> parameters = options.AllowsSymbols ? [.. names.Except(unknowns).Where(other => Occurs(system, other))] : [];
        return Moved(system, unknowns, parameters, unit, options.Characteristic ?? own);
    }

    /// <summary>The root of a polynomial that a file gives as minimal.</summary>
    public static AdjoinedRoot MinimalPolynomial(string name, Polynomial polynomial, Place place) =>
        polynomial.Degree > 0 && Enumerable.Range(0, polynomial.Ring.Variables.Length).All(i => i == polynomial.Ring.IndexOf(name) || polynomial.DegreeIn(i) == 0)
            ? AdjoinedRoot.OfMinimalPolynomial(name, polynomial)
            : throw place.Fault($"a minimal polynomial must be a polynomial in {Token.Quote(name)} alone");

    private static bool Occurs(EquationSystem system, string name) => system.Parameters.Contains(name) || system.Equations
        .Concat(system.Conditions.Select(condition => condition.Polynomial))
        .Concat(system.Roots.Select(root => root.Relation))
        .Any(polynomial => polynomial.DegreeIn(system.Ring.IndexOf(name)) > 0);

    private static EquationSystem Moved(EquationSystem system, IReadOnlyList<string> unknowns, IReadOnlyList<string> parameters, string? unit, int characteristic)
    {
        string[] units = unit is null ? [] : [unit];
        string[] others = [.. parameters, .. units, .. system.Roots.Select(root => root.Name)];
        var ring = new PolynomialRing([.. unknowns, .. others], characteristic, others.Length == 0 ? system.Order : null);
        return new(
            ring,
            parameters,
            units.Select(name => AdjoinedRoot.SquareRoot(name, ring.Constant(-1))).Concat(system.Roots.Select(root => root.In(ring))),
            system.Equations.Select(equation => equation.In(ring)),
            system.Conditions.Select(condition => condition.In(ring)),
            system.Order);
    }

    private static void RequireUnlisted(ReadOptions options)
    {
        if (options.Imaginary is { } name && options.Variables?.Contains(name) == true)
        {
            throw new InputException($"{Token.Quote(name)} cannot be both an unknown (--vars) and the imaginary unit (--imaginary)");
        }
    }
}
