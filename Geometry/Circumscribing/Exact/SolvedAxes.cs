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
            AxisDirection axis = AxisOf(solution, equations.Ring, options);
            return new(axis, solution.Multiplicity, KindOf(solution, axis));
        }

        CriticalKind KindOf(Solution solution, AxisDirection axis)
        {
            if (solution.Multiplicity == 1)
            {
                return LocalForms.KindOfSimple(simplex, forms, axis, bits, options.CancellationToken);
            }

            if (equations.Ring.Variables.All(v => solution.Satisfies(equations.G1.Derivative(v), options)))
            {
                return CriticalKind.Singular;
            }

            return simplex.Dimension == 3
                ? KindOnCurve(equations, solution, options)
                : LocalForms.KindOf(simplex, forms, axis, 4 * bits, options.CancellationToken) ?? CriticalKind.Degenerate;
        }
    }

    /// <summary>The real critical directions, from the minors; null if the critical set is infinite.</summary>
    public static Shortlist? OfMinors(Simplex simplex, ComputeOptions options) =>
        Solve([new CylinderEquations(simplex).MinorsSystem(options.CancellationToken)], options);

    /// <summary>The same for a tetrahedron, from each factor of its cubic.</summary>
    public static Shortlist? OnCurves(Simplex simplex, ComputeOptions options) => OnCurves(new CylinderEquations(simplex), options);

    /// <summary>The same for the directions in some spans of three vectors, of which the caller knows that one holds the best.</summary>
    public static Shortlist? InSpans(Simplex simplex, IEnumerable<BigInteger[][]> spans, ComputeOptions options)
    {
        List<AxisDirection> axes = [];
        Proof? proof = Proof.Given;
        foreach (BigInteger[][] basis in spans)
        {
            if (OnCurves(new CylinderEquations(simplex, basis), options) is not { } found)
            {
                return null;
            }

            axes.AddRange(found.Axes.Select(axis => axis.In(basis)));
            proof = Proof.All(proof, found.Proof);
        }

        return new(axes, proof);
    }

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

        IEnumerable<AxisDirection> AxesOf(SolutionSet set) => UpToSign(set, options).Select(solution => AxisOf(solution, set.Ring, options));
        return new([.. solved.SelectMany(AxesOf)], ProofOf(solved));
    }

    private static Proof? ProofOf(SolutionSet[] solved) => solved.All(set => set.Proof is not null) ? Proof.By("elimination") : null;

    /// <summary>Of v and −v, the one whose first coordinate that is not zero is positive.</summary>
    private static IEnumerable<Solution> UpToSign(SolutionSet solved, ComputeOptions options) => solved.Solutions.Where(solution =>
        solved.Ring.Variables.Select(v => solution.Sign(solved.Ring.Variable(v), options)).First(sign => sign != 0) > 0);

    private static SolvedDirection AxisOf(Solution solution, PolynomialRing ring, ComputeOptions options)
    {
        var axis = new SolvedDirection(solution);
        int chart = BallVector.Largest(axis.Enclose(16, options.CancellationToken));
        if (solution.Coordinates[chart].Re.Exact is null)
        {
            return axis;
        }

        // Ratios of higher degree would give closed forms too long to be of use.
        AlgebraicNumber[] ratios = [.. ring.Variables.Select(v => solution.Evaluate(ring.Variable(v), ring.Variable(chart), options))];
        return ratios.All(ratio => ratio.Degree <= 2) ? new(solution) { Exact = [.. ratios.Select(ratio => ratio.ClosedForm!)] } : axis;
    }

    /// <summary>On a smooth curve, the multiplicity is the number of derivatives of f along it that vanish.</summary>
    private static CriticalKind KindOnCurve(CylinderEquations equations, Solution solution, ComputeOptions options)
    {
        if (solution.Multiplicity % 2 == 0)
        {
            return CriticalKind.Saddle;
        }

        Polynomial derivative = equations.F;
        for (int order = 0; order <= solution.Multiplicity; order++)
        {
            derivative = PolynomialMatrix.Determinant(PolynomialMatrix.Jacobian(derivative, equations.G1, equations.G2), options.CancellationToken);
        }

        return solution.Sign(derivative, options) > 0 ? CriticalKind.Minimum : CriticalKind.Maximum;
    }

    private sealed class SolvedDirection(Solution solution) : AxisDirection
    {
        public override Ball[] Enclose(int bits, CancellationToken cancellationToken = default) =>
            Array.ConvertAll(solution.Enclose(bits, cancellationToken), x => x.Re.WithPrecision(bits + GuardBits));
    }
}
