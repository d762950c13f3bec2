namespace Radii.Geometry;

/// <summary>Critical directions by exact elimination, which minds no degeneracy but is quick only in three or four unknowns.</summary>
internal static class SolvedAxes
{
    private static readonly SolveOptions Real = new() { RealOnly = true };

    /// <summary>The whole critical set.</summary>
    public static CriticalAxes All(Simplex simplex, int bits, ComputeOptions options)
    {
        var equations = new CylinderEquations(simplex);
        SolutionSet solved = equations.MinorsSystem(options.CancellationToken).Solve(Real, options);
        if (!solved.IsFinite)
        {
            return new([], 0, 0, ProofOf([solved])) { Dimension = solved.Dimension, HasAllReal = false };
        }

        var forms = HeightForms.Of(simplex);
        return new([.. UpToSign(solved, options).Select(Classify)], (long)solved.Degree / 2, solved.DistinctCount / 2, ProofOf([solved]));

        CriticalAxis Classify(Solution solution)
        {
            AxisDirection axis = AxisOf(solution, equations.Ring, simplex.Dimension, options);
            CriticalKind? ByHessian(int precision) => LocalForms.KindOf(simplex, forms, axis, precision, options.CancellationToken);
            Polynomial[] functions = [equations.F, equations.G1, equations.G2];
            return new(axis, solution.Multiplicity, KindOf(solution, functions, equations.Ring.Variables, ByHessian, bits, options));
        }
    }

    /// <summary>The kind of a real critical direction.</summary>
    /// <param name="solution">The direction.</param>
    /// <param name="functions">f, g1 and g2.</param>
    /// <param name="unknowns">The coordinates of the direction.</param>
    /// <param name="byHessian">The kind, if the Hessian decides it at a precision.</param>
    /// <param name="bits">The precision to start with.</param>
    /// <param name="options">Cancellation.</param>
    public static CriticalKind KindOf(
        Solution solution, Polynomial[] functions, IReadOnlyList<string> unknowns, Func<int, CriticalKind?> byHessian, int bits, ComputeOptions options)
    {
        if (solution.Multiplicity == 1)
        {
            return LocalForms.KindOfSimple(byHessian, bits, options.CancellationToken);
        }

        if (unknowns.All(v => solution.Satisfies(functions[1].Derivative(v), options)))
        {
            return CriticalKind.Singular;
        }

        return unknowns.Count == 3 ? KindOnCurve(functions, unknowns, solution, options) : byHessian(4 * bits) ?? CriticalKind.Degenerate;
    }

    /// <summary>The real critical directions, from the minors; null if the critical set is infinite.</summary>
    public static Shortlist? OfMinors(Simplex simplex, ComputeOptions options) =>
        Solve([new CylinderEquations(simplex).MinorsSystem(options.CancellationToken)], options);

    /// <summary>The same for a tetrahedron, from each factor of its cubic.</summary>
    public static Shortlist? OnCurves(Simplex simplex, ComputeOptions options) => OnCurves(new CylinderEquations(simplex), options);

    /// <summary>The same for the directions in the span of three vectors.</summary>
    public static Shortlist? InSpan(Simplex simplex, BigInteger[][] basis, ComputeOptions options) =>
        OnCurves(new CylinderEquations(simplex, basis), options) is { } found ? found with { Axes = [.. found.Axes.Select(axis => axis.In(basis))] } : null;

    /// <summary>In three variables each factor of the cubic is a plane curve, with its own smaller system.</summary>
    private static Shortlist? OnCurves(CylinderEquations equations, ComputeOptions options)
    {
        if (equations.G1.IsZero)
        {
            return null;
        }

        IEnumerable<Polynomial> curves = equations.G1.Factor(options).Factors.Select(part => part.Factor);
        return Solve([.. curves.Select(curve => equations.CurveSystem(curve, options.CancellationToken))], options);
    }

    private static Shortlist? Solve(PolynomialSystem[] systems, ComputeOptions options)
    {
        SolutionSet[] solved = Array.ConvertAll(systems, system => system.Solve(Real, options));
        if (!solved.All(set => set.IsFinite))
        {
            return null;
        }

        IEnumerable<AxisDirection> AxesOf(SolutionSet set) =>
            UpToSign(set, options).Select(solution => AxisOf(solution, set.Ring, set.Ring.Variables.Length, options));
        return new([.. solved.SelectMany(AxesOf)], ProofOf(solved));
    }

    public static Proof? ProofOf(SolutionSet[] solved) => solved.All(set => set.Proof is not null) ? Proof.By("elimination") : null;

    /// <summary>Of v and −v, the one whose first coordinate that is not zero is positive.</summary>
    public static IEnumerable<Solution> UpToSign(SolutionSet solved, ComputeOptions options) => solved.Solutions.Where(solution =>
        solved.Ring.Variables.Select(v => solution.Sign(solved.Ring.Variable(v), options)).First(sign => sign != 0) > 0);

    /// <summary>The direction in the first coordinates of a solution.</summary>
    public static AxisDirection AxisOf(Solution solution, PolynomialRing ring, int dimension, ComputeOptions options)
    {
        var axis = new SolvedDirection(solution, dimension);
        int chart = BallVector.Largest(axis.Enclose(16, options.CancellationToken));
        if (solution.Coordinates[chart].Re.Exact is null)
        {
            return axis;
        }

        // Ratios of higher degree would give closed forms too long to be of use.
        AlgebraicNumber[] ratios = [.. ring.Variables.Take(dimension).Select(v => solution.Evaluate(ring.Variable(v), ring.Variable(chart), options))];
        return ratios.All(ratio => ratio.Degree <= 2) ? new SolvedDirection(solution, dimension) { Exact = [.. ratios.Select(ratio => ratio.ClosedForm!)] } : axis;
    }

    /// <summary>On a smooth curve, the multiplicity is the number of derivatives of f along it that vanish.</summary>
    private static CriticalKind KindOnCurve(Polynomial[] functions, IReadOnlyList<string> unknowns, Solution solution, ComputeOptions options)
    {
        if (solution.Multiplicity % 2 == 0)
        {
            return CriticalKind.Saddle;
        }

        Polynomial derivative = functions[0];
        for (int order = 0; order <= solution.Multiplicity; order++)
        {
            derivative = CylinderEquations.Minors(-derivative, functions[1..], unknowns, options.CancellationToken)[0];
        }

        return solution.Sign(derivative, options) > 0 ? CriticalKind.Minimum : CriticalKind.Maximum;
    }

    private sealed class SolvedDirection(Solution solution, int dimension) : AxisDirection
    {
        public override Ball[] Enclose(int bits, CancellationToken cancellationToken = default) =>
            Array.ConvertAll(solution.Enclose(bits, cancellationToken)[..dimension], x => x.Re.WithPrecision(bits + GuardBits));
    }
}
