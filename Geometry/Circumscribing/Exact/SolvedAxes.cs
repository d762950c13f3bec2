namespace Radii.Geometry;

/// <summary>Critical directions by exact elimination, which minds no degeneracy but is quick only in three or four unknowns.</summary>
internal sealed class SolvedAxes(Simplex simplex, ComputeOptions options)
{
    private const int MostAttempts = 8;

    private static readonly SolveOptions Real = new() { RealOnly = true };

    private readonly Random random = new(options.Seed);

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
            Axis axis = AxisOf(solution, equations.Ring);
            CriticalKind kind = solution.Multiplicity == 1 ? LocalForms.KindOfSimple(simplex, forms, axis, bits, options.CancellationToken)
                : equations.Ring.Variables.All(v => solution.Satisfies(equations.G1.Derivative(v), options)) ? CriticalKind.Singular
                : simplex.Dimension == 3 ? KindOnCurve(equations, solution)
                : LocalForms.KindOf(simplex, forms, axis, 4 * bits) ?? CriticalKind.Degenerate;
            return new(axis, solution.Multiplicity, kind);
        }
    }

    /// <summary>
    /// Directions among which is a smallest cylinder with its direction in the span of three vectors, or of a tetrahedron if
    /// there are none. Each factor of the cubic is a plane curve with its own, smaller system.
    /// </summary>
    public List<Axis> OnCurves(BigInteger[][]? basis = null)
    {
        var equations = new CylinderEquations(simplex, basis);
        var axes = new List<Axis>();
        Polynomial[] curves = equations.G1.IsZero ? [] : [.. equations.G1.Factor(options).Factors.Select(part => part.Factor)];
        foreach (Polynomial curve in curves)
        {
            // If the critical set is infinite, it is the whole curve, so f is constant on each connected part. Every part
            // holds a critical point of any other function.
            SolutionSet solved = Critical(equations.F, curve);
            for (int attempt = 0; !solved.IsFinite; attempt++)
            {
                solved = attempt < MostAttempts ? Critical(RandomForm(equations.Ring), curve) : throw new LimitException("no function with finitely many critical points was found");
            }

            axes.AddRange(UpToSign(solved).Select(solution => AxisOf(solution, equations.Ring)));
        }

        return curves.Length == 0 ? throw new InvalidOperationException("The cubic vanishes on the whole span.") : basis is null ? axes : axes.ConvertAll(axis => axis.In(basis));

        SolutionSet Critical(Polynomial objective, Polynomial curve) => Solve(new(
            equations.Ring,
            CylinderEquations.Minors(objective, [curve, equations.G2], equations.Ring.Variables, options.CancellationToken)[0],
            curve,
            equations.G2));
    }

    /// <summary>
    /// Directions among which is a smallest cylinder, given bounds for its radius and a direction near it; null if that is
    /// not decided. Even an infinite critical set has finitely many values of f, and these are tried in turn.
    /// </summary>
    public List<Axis>? Least(Rational lower, Rational upper, Ball[] near)
    {
        var equations = new CylinderEquations(simplex);
        PolynomialSystem minors = equations.MinorsSystem(options.CancellationToken);
        if (Solve(minors) is { IsFinite: true } finite)
        {
            return [.. UpToSign(finite).Select(solution => AxisOf(solution, equations.Ring))];
        }

        var ring = new PolynomialRing([.. equations.Ring.Variables, "x"]);
        PolynomialSystem graph = minors.In(ring).With(ring.Variable("x") - equations.F.In(ring));
        GroebnerBasis values = graph.Eliminate(equations.Ring.Variables, options);
        Proven &= values.Proven;
        foreach (AlgebraicNumber value in AlgebraicNumber.RootsOf(values.Polynomials[0], options).Where(x => x.IsReal && x >= lower * lower && x <= upper * upper).Order())
        {
            PolynomialSystem level = graph.With(value.MinimalPolynomial().In(ring));
            SolutionSet solved = Solve(level);
            bool isWhole = solved.IsFinite;
            for (int cuts = 0; !solved.IsFinite && cuts < MostAttempts; cuts++)
            {
                solved = Solve(level = level.With(RandomPlane(ring, near)));
            }

            List<Axis> found = [.. UpToSign(solved).Where(solution => solution.Evaluate(ring.Variable("x"), options) == value).Select(solution => AxisOf(solution, ring))];
            if (found.Count > 0 || !isWhole)
            {
                return found.Count > 0 ? found : null;
            }
        }

        return null;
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

    private Axis AxisOf(Solution solution, PolynomialRing ring)
    {
        int count = Math.Min(simplex.Dimension, ring.Variables.Length);
        var axis = new Axis(bits => [.. solution.Enclose(bits, options.CancellationToken).Take(count).Select(x => x.Re.WithPrecision(bits + 32))]);
        int chart = BallVector.Largest(axis.Enclose(16));
        if (solution.Coordinates[chart].Re.Exact is null)
        {
            return axis;
        }

        // Ratios of higher degree would give closed forms too long to be of use.
        AlgebraicNumber[] ratios = [.. Enumerable.Range(0, count).Select(j => solution.Evaluate(ring.Variable(j), ring.Variable(chart), options))];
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

    private Polynomial RandomForm(PolynomialRing ring) => ring.Sum(ring.Variables.Select(v => random.Next(-99, 100) * ring.Variable(v)));

    /// <summary>A random plane through a rational direction close to the given one.</summary>
    private Polynomial RandomPlane(PolynomialRing ring, Ball[] near)
    {
        int chart = BallVector.Largest(near);
        Ball[] ratios = BallVector.InChart(near, chart);
        return ring.Sum(ratios.Select((ratio, j) => random.Next(-9, 10) * ((1024 * ring.Variable(j)) - ((long)Math.Round(1024 * ratio.ToDouble()) * ring.Variable(chart)))));
    }
}
