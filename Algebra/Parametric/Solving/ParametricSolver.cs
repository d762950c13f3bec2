namespace Radii.Algebra;

/// <summary>Solves equations for general values of their parameters.</summary>
public static class ParametricSolver
{
    /// <summary>
    /// The solutions as functions of the parameters: formulas where square roots are found to suffice, and otherwise
    /// triangular sets. They are proved, whatever the options say.
    /// </summary>
    /// <exception cref="InputException">The system is over GF(p), or has an inequality or a root of an unknown.</exception>
    public static ParametricSolutions SolveWithParameters(this EquationSystem system, ComputeOptions? options = null)
    {
        options = (options ?? ComputeOptions.Default) with { Prove = true };
        Ideal<AlgebraicFunction> ideal = system.WithOrder(MonomialOrder.GrevLex).ToIdeal(options);
        GenericDegree size = ideal.Degree(options);
        if (size.Dimension != 0)
        {
            return new(system.Unknowns, size, size.Provided, size.Proof) { Formulas = size.Dimension < 0 ? [] : null };
        }

        // Lex solves for the last unknown first, which is far dearer if the equations start from the first.
        if (StartsFromFirstUnknowns(system) && SolveFinite(Reversed(ideal, options), system, size, options) is { Formulas: not null } stepwise)
        {
            return stepwise;
        }

        return SolveFinite(ideal.WithOrder(MonomialOrder.Lex), system, size, options);
    }

    /// <summary>Whether the first k unknowns, but not all, have k equations to themselves.</summary>
    private static bool StartsFromFirstUnknowns(EquationSystem system)
    {
        int count = system.Unknowns.Length;
        int[] last = [.. system.Equations.Select(equation => equation.Occurring().LastOrDefault(variable => variable < count))];
        return Enumerable.Range(1, Math.Max(count - 1, 0)).Any(k => last.Count(variable => variable < k) >= k);
    }

    /// <summary>The same ideal under lex, with its unknowns in reverse.</summary>
    private static Ideal<AlgebraicFunction> Reversed(Ideal<AlgebraicFunction> ideal, ComputeOptions options)
    {
        var ring = new PolynomialRing<AlgebraicFunction>(ideal.Ring.Field, ideal.Ring.Variables.Reverse(), MonomialOrder.Lex);
        return new(ring, ideal.Generators.Select(generator => generator.In(ring)), ideal.Premises(options), ideal.Proof);
    }

    /// <summary>The solutions of a system, from its ideal of dimension 0 under lex.</summary>
    private static ParametricSolutions SolveFinite(Ideal<AlgebraicFunction> ideal, EquationSystem system, GenericDegree size, ComputeOptions options)
    {
        var splitter = new TriangularSets(Provisos.None(ideal.Ring.Field), options);
        List<GroebnerBasis<AlgebraicFunction>> sets = splitter.Of(ideal);
        Provisos providedForSets = splitter.Provided;
        Proof? proof = ideal.GroebnerBasis(options).Proof?.Then("disjoint triangular sets with simple solutions");

        var solver = new SquareRootFormulas(options);
        List<IReadOnlyList<string>> formulas = [];
        foreach (GroebnerBasis<AlgebraicFunction> set in sets)
        {
            if ((solver.Of(set) ?? InReverse(set, splitter, solver, options)) is not { } rows)
            {
                return new(system.Unknowns, size, providedForSets, proof) { Basis = ideal.GroebnerBasis(options), TriangularSets = sets };
            }

            formulas.AddRange(rows.Select(row => system.Unknowns.Select(name => row[name]).ToImmutableArray() as IReadOnlyList<string>));
        }

        return new(system.Unknowns, size, splitter.Provided.And(solver.Divisors, options), proof) { Formulas = formulas, TriangularSets = sets };
    }

    /// <summary>The formulas of a set with its unknowns in reverse, as suits a construction that is written step by step.</summary>
    private static List<Dictionary<string, string>>? InReverse(
        GroebnerBasis<AlgebraicFunction> set, TriangularSets splitter, SquareRootFormulas solver, ComputeOptions options)
    {
        if (set.Polynomials.Length < 2 || !set.Measure(options.CancellationToken).Degree.IsPowerOfTwo)
        {
            return null;
        }

        List<Dictionary<string, string>>?[] parts = [.. splitter.Of(Reversed(new(set.Ring, set.Polynomials), options)).Select(solver.Of)];
        return parts.Contains(null) ? null : [.. parts.SelectMany(part => part!)];
    }
}
