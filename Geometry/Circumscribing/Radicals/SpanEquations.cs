using static Radii.Algebra.ExactVectors;

namespace Radii.Geometry;

/// <summary>
/// The cylinder equations of a simplex in square roots, for the directions t1·basis₁ + t2·basis₂ + …. If the basis is made
/// of edges, their coefficients depend only on the Gram matrix, and are often rational. Otherwise the generator θ of
/// their field is one more unknown, and the solutions of the conjugate equations are dropped.
/// </summary>
internal sealed class SpanEquations
{
    private readonly GeneratedField field;
    private readonly Radical[][] basis;
    private readonly Polynomial<Radical> cubic;
    private readonly ComputeOptions options;
    private readonly string[] unknowns;
    private readonly PolynomialRing ring;

    // Up to constant factors, f and v² − 1 in the ring.
    private readonly Polynomial f;
    private readonly Polynomial sphere;

    private SpanEquations(GeneratedField field, Radical[][] basis, Polynomial<Radical>[] forms, ComputeOptions options)
    {
        this.field = field;
        this.basis = basis;
        this.options = options;
        cubic = forms[1];
        unknowns = [.. cubic.Ring.Variables];
        ring = new(field.Degree == 1 ? unknowns : [.. unknowns, GeneratedField.Root]);
        f = field.Lift(forms[0], ring);
        sphere = field.Lift(forms[2], ring) - 1;
    }

    /// <summary>Whether the equations lie over Q.</summary>
    public bool IsRational => this.field.Degree == 1;

    public static SpanEquations Of(ExactFrame frame, Radical[][] basis, ComputeOptions options)
    {
        var ring = new PolynomialRing<Radical>(RadicalField.Instance, Dimensions.Names("t", basis.Length));
        Polynomial<Radical>[] Combine(Polynomial<Radical>[] weights, Radical[][] vectors) =>
            [.. vectors[0].Select((_, j) => ring.Sum(weights.Zip(vectors, (weight, vector) => weight * vector[j])))];

        // This is twice the axis point of CylinderEquations.AxisPoint.
        Polynomial<Radical>[] v = Combine([.. ring.Variables.Select(ring.Variable)], basis);
        Polynomial<Radical> length = Dot(v, v);
        Polynomial<Radical>[] heights = Array.ConvertAll(frame.Edges, edge => Dot(v, Array.ConvertAll(edge, ring.Constant)));
        Polynomial<Radical>[] u = Combine([.. heights.Select((y, i) => (length * frame.SquaredLengths[i]) - (y * y))], frame.Normals);

        // The leading coefficients of f and v² are their values at the first vector, so they are not negative.
        Polynomial<Radical>[] forms = [Dot(u, u).Monic(), Dot(u, v).Monic(), length.Monic()];
        return new(GeneratedField.Of(forms, options.CancellationToken), basis, forms, options);
    }

    /// <summary>The degrees of the irreducible factors of the cubic, over the field of the equations.</summary>
    public IEnumerable<int> CubicFactorDegrees() =>
        cubic.FactorIn(field, options).Factors.SelectMany(part => Enumerable.Repeat(part.Factor.Degree, part.Multiplicity));

    /// <summary>The real critical directions, in three unknowns on each factor of the cubic; null if there are infinitely many.</summary>
    public Shortlist? Candidates()
    {
        if (cubic.IsZero)
        {
            return null;
        }

        IEnumerable<Polynomial<Radical>> parts = unknowns.Length == 3 ? cubic.FactorIn(field, options).Factors.Select(part => part.Factor) : [cubic];
        SolutionSet[] solved = [.. parts.Select(part => Solve(field.Lift(part, ring)))];
        return solved.All(set => set.IsFinite) ? new([.. solved.SelectMany(OwnSolutions).Select(AxisOf)], SolvedAxes.ProofOf(solved)) : null;
    }

    /// <summary>The whole critical set, if the basis is that of the edges.</summary>
    public CriticalAxes All(ExactFrame frame, AxisGauge gauge, int bits)
    {
        Polynomial g1 = field.Lift(cubic, ring);
        SolutionSet solved = Solve(g1);
        Proof? proof = SolvedAxes.ProofOf([solved]);
        if (!solved.IsFinite)
        {
            return new([], 0, 0, proof) { Dimension = solved.Dimension, HasAllReal = false };
        }

        // Each conjugate of the equations has as many solutions, and each direction comes with both signs.
        int copies = 2 * field.Degree;
        Radical[][] inverse = Gram(frame.Normals);
        Radical[] image = Array.ConvertAll(inverse, row => Dot(row, frame.SquaredLengths));
        return new([.. OwnSolutions(solved).Select(Classify)], (long)solved.Degree / copies, solved.DistinctCount / copies, proof);

        CriticalAxis Classify(Solution solution)
        {
            AxisDirection axis = AxisOf(solution);
            CriticalKind? ByHessian(int precision) => LocalForms.At(
                Array.ConvertAll(inverse, row => BallVector.Enclose(row, precision)),
                BallVector.Enclose(frame.SquaredLengths, precision),
                BallVector.Enclose(image, precision),
                gauge.Heights(axis.Enclose(precision, options.CancellationToken))).Kind();

            return new(axis, solution.Multiplicity, SolvedAxes.KindOf(solution, [f, g1, sphere], unknowns, ByHessian, bits, options));
        }
    }

    private SolutionSet Solve(Polynomial constraint)
    {
        List<Polynomial> equations = [.. CylinderEquations.Minors(f, [constraint, sphere], unknowns, options.CancellationToken), constraint, sphere];
        if (!IsRational)
        {
            equations = [.. equations.Select(field.Reduce), field.MinimalPolynomial(ring)];
        }

        return new PolynomialSystem(ring, equations.Select(equation => equation.Primitive())).Solve(new() { RealOnly = true }, options);
    }

    /// <summary>The real solutions, up to sign, at which θ has its own value.</summary>
    private IEnumerable<Solution> OwnSolutions(SolutionSet solved)
    {
        IEnumerable<Solution> all = SolvedAxes.UpToSign(solved, options);
        if (IsRational)
        {
            return all;
        }

        // The minimal polynomial has simple roots, so some interval about θ holds no other.
        Polynomial root = ring.Variable(GeneratedField.Root);
        Polynomial slope = field.MinimalPolynomial(ring).Derivative(GeneratedField.Root);
        for (int bits = 32; ; bits *= 2)
        {
            (Rational lower, Rational upper) = field.Generator.Enclose(bits);
            Ball interval = Ball.Between(lower, upper, 2 * bits);
            Ball slopes = slope.Terms.Aggregate(default(Ball), (sum, term) =>
                sum + Enumerable.Repeat(interval, term.Degree).Aggregate(Ball.From(term.Coefficient, 2 * bits), (a, b) => a * b));
            if (slopes.ExcludesZero)
            {
                return all.Where(solution => solution.Sign(root - lower, options) > 0 && solution.Sign(root - upper, options) < 0);
            }
        }
    }

    private AxisDirection AxisOf(Solution solution) => SolvedAxes.AxisOf(solution, ring, unknowns.Length, options).In(basis);
}
