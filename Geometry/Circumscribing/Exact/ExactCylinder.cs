namespace Radii.Geometry;

/// <summary>
/// The cylinder equations at a direction v that is known in square roots. The last vertex is the origin, the pᵢ are the
/// edges from it, and lengths are in the units of <see cref="Simplex.Edges"/> unless a member says otherwise.
/// </summary>
internal sealed class ExactCylinder
{
    private readonly ExactFrame simplex;

    // v², the heights pᵢ·v, and the vector u from the origin to the nearest point of the axis.
    private readonly Radical squaredLength;
    private readonly Radical[] heights;
    private readonly Radical[] u;

    private Radical? squaredRadius;

    private ExactCylinder(ExactFrame simplex, Radical[] direction, Radical squaredLength, Radical[] heights, Radical[] u)
    {
        this.simplex = simplex;
        this.squaredLength = squaredLength;
        this.heights = heights;
        this.u = u;
        Direction = direction;
    }

    /// <summary>The direction, as given.</summary>
    public Radical[] Direction { get; }

    public static ExactCylinder Along(Simplex simplex, Radical[] direction) => Along(ExactFrame.Of(simplex), direction);

    /// <summary>Solves 2·pᵢ·u = pᵢ² − (pᵢ·v)²/v². The normals, divided by the determinant, are the basis dual to the edges.</summary>
    public static ExactCylinder Along(ExactFrame simplex, Radical[] direction)
    {
        Radical squaredLength = ExactVectors.Dot(direction, direction);
        Radical[] heights = Apply(simplex.Edges, direction);
        Radical inverse = 1 / squaredLength;
        Radical divisor = 1 / (2 * simplex.Determinant);
        Radical[] weights = [.. heights.Select((y, i) => (simplex.SquaredLengths[i] - (y * y * inverse)) * divisor)];
        return new(simplex, direction, squaredLength, heights, Combine(weights, simplex.Normals));
    }

    /// <summary>The vector Σ coefficientᵢ·basisᵢ.</summary>
    public static Radical[] Combine(Radical[] coefficients, BigInteger[][] basis) => Combine(coefficients, Array.ConvertAll(basis, ExactFrame.Convert));

    public static Radical[] Combine(Radical[] coefficients, Radical[][] basis) =>
        [.. basis[0].Select((_, j) => Weighted(coefficients, basis.Select(vector => vector[j])))];

    /// <summary>The value of g1. Unless it is zero, there is no such cylinder.</summary>
    public Radical Cubic() => ExactVectors.Dot(u, Direction) * squaredLength;

    /// <summary>The squared radius, in the units of the input.</summary>
    public Radical SquaredRadius() => squaredRadius ??= ExactVectors.Dot(u, u) / (simplex.Scale * simplex.Scale);

    /// <summary>The unit direction whose first coordinate that is not zero is positive.</summary>
    public Radical[] UnitDirection()
    {
        Radical factor = Array.Find(Direction, x => !x.IsZero)!.Sign * Radical.Sqrt(squaredLength) / squaredLength;
        return Array.ConvertAll(Direction, x => x * factor);
    }

    /// <summary>The point of the axis nearest the centroid, in the coordinates of the input.</summary>
    public Radical[] Point() => [.. OnAxis(ToCentroid()).Select((x, j) => (x / simplex.Scale) + simplex.Origin[j])];

    /// <summary>Whether g1 is zero and the gradients of f, g1 and v² are dependent.</summary>
    public bool IsCritical()
    {
        if (!Cubic().IsZero)
        {
            return false;
        }

        // Real vectors are dependent exactly if Cauchy–Schwarz is an equality.
        (Radical[] f, Radical[] g) = Gradients();
        return ExactVectors.Dot(f, f) * ExactVectors.Dot(g, g) == ExactVectors.Dot(f, g).Pow(2);
    }

    /// <summary>Whether the gradients of both f and g1 are zero on the sphere, so that any multiplier of g1 will do.</summary>
    public bool IsStationary()
    {
        (Radical[] f, Radical[] g) = Gradients();
        return f.Concat(g).All(x => x.IsZero);
    }

    /// <summary>
    /// Whether this cylinder is a smallest of all because, for the point m of its axis that the multipliers give, the form
    /// Q(m, v) − r²·v² of the <see cref="SaddleFunction"/> is semidefinite. Being exact, the test also holds where the smallest
    /// cylinders are degenerate or form a continuum.
    /// </summary>
    public bool IsLeast(CancellationToken cancellationToken)
    {
        if (!Cubic().IsZero)
        {
            return false;
        }

        // Any m is sound. Where g1 is singular the multiplier is free, and the centroid is a good guess.
        (Radical[] f, Radical[] g) = Gradients();
        Radical slope = ExactVectors.Dot(g, g);
        Radical[] m = OnAxis(slope.IsZero ? ToCentroid() : ExactVectors.Dot(f, g) / slope);

        // With m = Σ wᵢ·pᵢ, the form is Σ wᵢ·(pᵢ²·v² − (pᵢ·v)²) − m²·v² + (m·v)² − r²·v².
        Radical[] w = [.. Apply(simplex.Normals, m).Select(x => x / simplex.Determinant)];
        Radical diagonal = Weighted(w, simplex.SquaredLengths) - ExactVectors.Dot(m, m) - ExactVectors.Dot(u, u);
        Radical Entry(int i, int j) => (i == j ? diagonal : 0) + (m[i] * m[j]) - Weighted(w, simplex.Edges.Select(p => p[i] * p[j]));
        return Matrices.Create(RadicalField.Instance, m.Length, m.Length, Entry).FactorSemidefinite(cancellationToken) is not null;
    }

    private static Radical[] Apply(Radical[][] rows, Radical[] vector) => Array.ConvertAll(rows, row => Weighted(vector, row));

    private static Radical Weighted(Radical[] weights, IEnumerable<Radical> values) => ExactVectors.Dot(weights, [.. values]);

    /// <summary>The multiple of the direction that leads from u to the height of the centroid.</summary>
    private Radical ToCentroid() => heights.Aggregate((a, b) => a + b) / (squaredLength * (u.Length + 1));

    private Radical[] OnAxis(Radical multiple) => [.. u.Zip(Direction, (x, v) => x + (multiple * v))];

    /// <summary>The gradients of f and g1 as in <see cref="HeightForms"/>, up to factors, with their parts along that of v² taken off.</summary>
    private (Radical[] Quartic, Radical[] Cubic) Gradients()
    {
        Radical[] t = Apply(simplex.Normals, Direction);
        Radical[] z = Apply(simplex.Normals, u);
        Radical[] quartic = [.. z.Select((x, i) => heights[i] * x)];
        Radical[] cubic = [.. z.Select((x, i) => (squaredLength * x) - (heights[i] * t[i]))];
        return (Reduce(quartic), Reduce(cubic));

        Radical[] Reduce(Radical[] gradient)
        {
            Radical share = ExactVectors.Dot(gradient, t) / ExactVectors.Dot(t, t);
            return [.. gradient.Zip(t, (x, y) => x - (share * y))];
        }
    }
}
