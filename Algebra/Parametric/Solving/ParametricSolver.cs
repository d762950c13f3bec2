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

        ideal = ideal.WithOrder(MonomialOrder.Lex);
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

        var ring = new PolynomialRing<AlgebraicFunction>(set.Ring.Field, set.Ring.Variables.Reverse(), MonomialOrder.Lex);
        List<Dictionary<string, string>>?[] parts = [.. splitter.Of(new(ring, set.Polynomials.Select(p => p.In(ring)))).Select(solver.Of)];
        return parts.Contains(null) ? null : [.. parts.SelectMany(part => part!)];
    }
}
