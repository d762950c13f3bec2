namespace Radii.Geometry;

/// <summary>Critical directions by exact elimination, which minds no degeneracy but is quick only in three or four unknowns.</summary>
internal sealed class SolvedAxes(Simplex simplex, ComputeOptions options)
{
    private static readonly SolveOptions Real = new() { RealOnly = true };

    /// <summary>False once a Monte Carlo step was used.</summary>
    public bool Proven { get; private set; } = true;

    /// <summary>The whole critical set.</summary>
    public CriticalAxes All(int bits)
    {
        var equations = new CylinderEquations(simplex);
        var forms = new HeightForms(simplex);
        SolutionSet solved = Solve(equations.MinorsSystem(options.CancellationToken));
        return !solved.IsFinite
            ? new([], 0, 0) { Dimension = solved.Dimension, HasAllReal = false }
            : new([.. UpToSign(solved).Select(Classify)], (long)solved.Degree / 2, solved.DistinctCount / 2);

        CriticalAxis Classify(Solution solution)
        {
            AxisDirection axis = AxisOf(solution, equations.Ring);
            CriticalKind kind = solution.Multiplicity == 1 ? LocalForms.KindOfSimple(simplex, forms, axis, bits, options.CancellationToken)
                : equations.Ring.Variables.All(v => solution.Satisfies(equations.G1.Derivative(v), options)) ? CriticalKind.Singular
                : simplex.Dimension == 3 ? KindOnCurve(equations, solution)
                : LocalForms.KindOf(simplex, forms, axis, 4 * bits) ?? CriticalKind.Degenerate;
            return new(axis, solution.Multiplicity, kind);
        }
    }

    /// <summary>Directions among which is a smallest cylinder; null if the critical set is infinite.</summary>
    public List<AxisDirection>? Candidates()
    {
        var equations = new CylinderEquations(simplex);
        return simplex.Dimension == 3 ? OnCurves(equations) : Candidates([equations.MinorsSystem(options.CancellationToken)]);
    }

    /// <summary>The same for the directions in any of some spans of three vectors.</summary>
    public List<AxisDirection>? Candidates(IEnumerable<BigInteger[][]> spans)
    {
        List<AxisDirection>?[] found = [.. spans.Select(basis => OnCurves(new(simplex, basis))?.ConvertAll(axis => axis.In(basis)))];
        return found.Contains(null) ? null : [.. found.SelectMany(axes => axes!)];
    }

    /// <summary>In three variables each factor of the cubic is a plane curve, with its own smaller system.</summary>
    private List<AxisDirection>? OnCurves(CylinderEquations equations) => equations.G1.IsZero
        ? null
        : Candidates([.. equations.G1.Factor(options).Factors.Select(part => equations.CurveSystem(part.Factor, options.CancellationToken))]);

    private List<AxisDirection>? Candidates(PolynomialSystem[] systems)
    {
        SolutionSet[] solved = Array.ConvertAll(systems, Solve);
        return solved.All(set => set.IsFinite) ? [.. solved.SelectMany(set => UpToSign(set).Select(solution => AxisOf(solution, set.Ring)))] : null;
    }

    private SolutionSet Solve(PolynomialSystem system)
    {
        SolutionSet solved = system.Solve(Real, options);
        Proven &= solved.Proven;
        return solved;
    }

    /// <summary>Of v and −v, the one whose first coordinate that is not zero is positive.</summary>
    private IEnumerable<Solution> UpToSign(SolutionSet solved) =>
        solved.Solutions.Where(solution => solved.Ring.Variables.Select(v => solution.Sign(solved.Ring.Variable(v), options)).First(sign => sign != 0) > 0);

    private AxisDirection AxisOf(Solution solution, PolynomialRing ring)
    {
        var axis = new AxisDirection(bits => [.. solution.Enclose(bits, options.CancellationToken).Select(x => x.Re.WithPrecision(bits + 32))]);
        int chart = BallVector.Largest(axis.Enclose(16));
        if (solution.Coordinates[chart].Re.Exact is null)
        {
            return axis;
        }

        // Ratios of higher degree would give closed forms too long to be of use.
        AlgebraicNumber[] ratios = [.. Enumerable.Range(0, ring.Variables.Length).Select(j => solution.Evaluate(ring.Variable(j), ring.Variable(chart), options))];
        return ratios.All(ratio => ratio.Degree <= 2) ? axis with { Exact = [.. ratios.Select(ratio => ratio.ClosedForm!)] } : axis;
    }

    /// <summary>On a smooth curve, the multiplicity is the number of derivatives of f along it that vanish.</summary>
    private CriticalKind KindOnCurve(CylinderEquations equations, Solution solution)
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
}
