namespace Radii.Geometry;

/// <summary>The cylinder equations at a direction that is known in square roots.</summary>
internal sealed class ExactCylinder
{
    private readonly Simplex simplex;
    private readonly Radical length;

    // The vector from the last vertex to the nearest point of the axis, and the heights of the vertices, in the units of the edges.
    private readonly Radical[] u, heights;

    public ExactCylinder(Simplex simplex, Radical[] direction)
    {
        (this.simplex, Direction, length) = (simplex, direction, Dot(direction, direction));
        heights = Apply(simplex.Edges, direction);
        Radical inverse = 1 / length, divisor = new Rational(1, 2 * simplex.Determinant);
        u = Combine([.. heights.Select((y, i) => ((Rational)simplex.SquaredLengths[i] - (y * y * inverse)) * divisor)], simplex.Normals);
    }

    /// <summary>The direction, as given.</summary>
    public Radical[] Direction { get; }

    /// <summary>The value of g1, in the units of the edges. Unless it is zero, there is no such cylinder.</summary>
    public Radical Cubic => Dot(u, Direction) * length;

    public Radical SquaredRadius => field ??= Dot(u, u) / (Rational)(simplex.Scale * simplex.Scale);

    /// <summary>Whether g1 is zero and the gradients of f, g1 and v² are dependent.</summary>
    public bool IsCritical => Cubic.IsZero && Gradients() is var (f, g) && Dot(f, f) * Dot(g, g) == Dot(f, g).Pow(2);

    /// <summary>Whether the gradients of both f and g1 are zero on the sphere, so that any multiplier of g1 will do.</summary>
    public bool IsStationary => Gradients() is var (f, g) && f.Concat(g).All(x => x.IsZero);

    /// <summary>The multiple of the direction that leads from u to the height of the centroid.</summary>
    private Radical Middle => field ??= heights.Aggregate((a, b) => a + b) / (length * (u.Length + 1));

    /// <summary>The vector Σ coefficientᵢ·basisᵢ.</summary>
    public static Radical[] Combine(Radical[] coefficients, BigInteger[][] basis) => [.. basis[0].Select((_, j) => Dot(coefficients, basis.Select(vector => (Radical)(Rational)vector[j])))];

    /// <summary>The unit direction whose first coordinate that is not zero is positive.</summary>
    public Radical[] UnitDirection()
    {
        Radical factor = Array.Find(Direction, x => !x.IsZero)!.Sign * Radical.Sqrt(length) / length;
        return Array.ConvertAll(Direction, x => x * factor);
    }

    /// <summary>The point of the axis nearest the centroid.</summary>
    public Radical[] Point() => [.. u.Select((x, j) => ((x + (Middle * Direction[j])) / (Rational)simplex.Scale) + simplex.Vertices[^1][j])];

    /// <summary>
    /// Whether this cylinder is a smallest of all because, for the point m of its axis that the multipliers give, the form
    /// Q(m, v) − r²·v² of the <see cref="SaddleFunction"/> is semidefinite. Being exact, the test also holds where the smallest
    /// cylinders are degenerate or form a continuum.
    /// </summary>
    public bool IsLeast(CancellationToken cancellationToken)
    {
        int n = u.Length;
        (Radical[] f, Radical[] g) = Gradients();
        Radical along = Dot(g, g).IsZero ? Middle : Dot(f, g) / Dot(g, g);
        Radical[] m = [.. u.Zip(Direction, (x, v) => x + (along * v))], weights = [.. Apply(simplex.Normals, m).Select(x => x / (Rational)simplex.Determinant)];
        Radical diagonal = Dot(weights, simplex.SquaredLengths.Select(x => (Radical)(Rational)x)) - Dot(m, m) - Dot(u, u);
        Radical[][] form = [.. m.Select((_, i) => m.Select((_, j) =>
            (i == j ? diagonal : 0) + (m[i] * m[j]) - Dot(weights, simplex.Edges.Select(p => (Radical)(Rational)(p[i] * p[j])))).ToArray())];
        for (int k = 0; k < n; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Radical[] pivot = form[k];
            if (pivot[k].Sign < 0 || (pivot[k].IsZero && !pivot.All(x => x.IsZero)))
            {
                return false;
            }

            for (int i = k + 1; i < n && !pivot[k].IsZero; i++)
            {
                Radical factor = form[i][k] / pivot[k];
                form[i] = [.. form[i].Zip(pivot, (x, y) => x - (factor * y))];
            }
        }

        return Cubic.IsZero;
    }

    private static Radical[] Apply(BigInteger[][] rows, Radical[] vector) => Array.ConvertAll(rows, row => Dot(vector, row.Select(x => (Radical)(Rational)x)));

    private static Radical Dot(Radical[] left, IEnumerable<Radical> right) => left.Zip(right, (a, b) => a * b).Aggregate((a, b) => a + b);

    /// <summary>The gradients of f and g1 as in <see cref="HeightForms"/>, up to factors, with their parts along that of v² taken off.</summary>
    private (Radical[] Quartic, Radical[] Cubic) Gradients()
    {
        Radical[] t = Apply(simplex.Normals, Direction), z = Apply(simplex.Normals, u);
        return (Reduce([.. z.Select((x, i) => heights[i] * x)]), Reduce([.. z.Select((x, i) => (length * x) - (heights[i] * t[i]))]));

        Radical[] Reduce(Radical[] gradient)
        {
            Radical share = Dot(gradient, t) / Dot(t, t);
            return [.. gradient.Zip(t, (x, y) => x - (share * y))];
        }
    }
}
