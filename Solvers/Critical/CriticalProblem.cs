namespace Radii.Solvers;

/// <summary>
/// A polynomial objective on the solutions of polynomial equations, all over Q. A point is critical if the objective is
/// stationary along the constraints, or if these are singular there; so every local extremum is critical.
/// </summary>
public sealed class CriticalProblem
{
    /// <summary>An objective without constraints.</summary>
    /// <exception cref="InputException">It is not over Q, or has no variable.</exception>
    public CriticalProblem(Polynomial objective)
        : this(objective, new(objective.Ring))
    {
    }

    /// <summary>An objective where some polynomials are zero. The variables are those of the constraints, and then its others.</summary>
    /// <exception cref="InputException">They are not over Q, or there is no variable.</exception>
    public CriticalProblem(Polynomial objective, PolynomialSystem constraints)
    {
        if (objective.Ring.Field is not RationalField || constraints.Ring.Field is not RationalField)
        {
            throw new InputException("critical points need coefficients in Q, as the values in a finite field have no order");
        }

        var ring = new PolynomialRing(constraints.Ring.Variables.Union(objective.Ring.Variables));
        if (ring.Variables.IsEmpty)
        {
            throw new InputException("neither the objective nor a constraint has a variable");
        }

        Objective = objective.In(ring);
        Constraints = constraints.In(ring);
    }

    /// <summary>The objective, in the ring of all variables.</summary>
    public Polynomial Objective { get; }

    /// <summary>The constraints, in the ring of all variables.</summary>
    public PolynomialSystem Constraints { get; }

    /// <summary>The problem of an expression on the system within which it was read.</summary>
    /// <exception cref="InputException">There is a parameter, a root, a denominator or an inequality.</exception>
    public static CriticalProblem Of(SymbolicExpression objective)
    {
        EquationSystem system = objective.System;
        if (system.AsPolynomialSystem() is { } constraints && objective.Denominator.IsConstant)
        {
            return new(objective.Numerator / objective.Denominator.ConstantTerm, constraints);
        }

        string remedy = !system.Parameters.IsEmpty ? $"give values to the parameters {string.Join(", ", system.Parameters)}"
            : !system.Roots.IsEmpty ? "for a root, write a new variable r and the constraint r^2 = ..., which allows both signs"
            : "for 1/q write a new variable t and the constraint t*q = 1, and for g >= 0 the constraint g = s^2";
        throw new InputException($"critical points need a polynomial objective and polynomial equations over Q; {remedy}");
    }

    /// <summary>The equations of the critical points: the constraints, and the minors of their Jacobian with the objective's gradient.</summary>
    public PolynomialSystem System(ComputeOptions? options = null) =>
        CriticalLocus.Of(Objective, Constraints, options ?? ComputeOptions.Default).Ideal.ToSystem();

    /// <summary>Finds every critical point, or every real one, with its value and kind, and the global extrema if it can prove them.</summary>
    /// <exception cref="LimitException">There are more than <see cref="UnivariateRepresentation.MaxDegree"/> critical points.</exception>
    public CriticalPointSet Solve(SolveOptions? wanted = null, ComputeOptions? options = null)
    {
        wanted ??= new();
        options ??= ComputeOptions.Default;
        CriticalLocus locus = CriticalLocus.Of(Objective, Constraints, options);
        SolutionSet solutions = locus.Ideal.Solve(wanted, options);
        Proof? proof = Proof.All(locus.Proof, solutions.Proof);
        return solutions.IsFinite ? Listed(locus, solutions, proof, wanted, options) : Unlisted(locus, solutions, proof, wanted.Digits, options);
    }

    private CriticalPointSet Listed(CriticalLocus locus, SolutionSet solutions, Proof? proof, SolveOptions wanted, ComputeOptions options)
    {
        List<CriticalPoint> points = CriticalRanking.Rank(locus, solutions.Solutions, wanted, options);
        Attainment attainment = proof is null ? Attainment.Unknown : Attainment.Of(locus, Constraints, options);
        return new(solutions, points, attainment, Proof.All(proof?.Then("values and Hessians compared exactly"), attainment.Steps))
        {
            Minimum = attainment.Minimum is null ? null : points.Find(point => point.Solution.IsReal)?.Value.Re,
            Maximum = attainment.Maximum is null ? null : points.FindLast(point => point.Solution.IsReal)?.Value.Re,
        };
    }

    private CriticalPointSet Unlisted(CriticalLocus locus, SolutionSet solutions, Proof? proof, int digits, ComputeOptions options)
    {
        (ImmutableArray<AlgebraicNumber>? found, Proof? ofValues) = locus.RealValues(options);
        proof = Proof.All(proof, ofValues)?.Then("values by elimination");
        if (found is not { } values)
        {
            return new(solutions, [], Attainment.Unknown, proof);
        }

        Attainment attainment = proof is null ? Attainment.Unknown : Attainment.Of(locus, Constraints, options);
        return new(solutions, [], attainment, Proof.All(proof, attainment.Steps))
        {
            Values = [.. values.Select(value => value.ToCertified(digits))],
            Minimum = attainment.Minimum is null ? null : RealWitness.FirstTaken(locus, values, options)?.ToCertified(digits),
            Maximum = attainment.Maximum is null ? null : RealWitness.FirstTaken(locus, values.Reverse(), options)?.ToCertified(digits),
        };
    }
}
