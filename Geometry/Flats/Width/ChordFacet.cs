namespace Radii.Geometry;

/// <summary>
/// A facet of a polytope round the origin whose vertices are chords. Its plane is normal·x = offset. Intervals answer
/// most questions about it, and fractions the rest.
/// </summary>
internal sealed class ChordFacet
{
    /// <summary>A normal that intervals give less sharply than this is computed in fractions.</summary>
    private const double WidestNormal = 1e-7;

    private Interval[] normal = [];
    private Interval offset;
    private Rational[]? exactNormal;

    private ChordFacet(Chord[] vertices) => (Vertices, Neighbours) = (vertices, new ChordFacet[vertices.Length]);

    public Chord[] Vertices { get; }

    /// <summary>For each vertex, the facet that shares all the others.</summary>
    public ChordFacet[] Neighbours { get; }

    /// <summary>Whether a later vertex lies beyond it, so that it is a facet no more.</summary>
    public bool IsCovered { get; set; }

    /// <summary>The facet with linearly independent vertices.</summary>
    /// <param name="vertices">As many as the cloud's affine hull has dimensions.</param>
    /// <param name="across">The normals of that hull.</param>
    /// <param name="unit">The length in the world of one local unit.</param>
    public static ChordFacet Of(Chord[] vertices, Interval[][] across, Rational unit)
    {
        var facet = new ChordFacet(vertices);
        if (SolveNormal(vertices, across) is { } normal)
        {
            (facet.normal, facet.offset) = (normal, 1);
        }
        else
        {
            facet.Sharpen(unit);
        }

        return facet;
    }

    /// <summary>
    /// The vector, within the cloud's hull, whose scalar product with every vertex is 1, in the world's
    /// coordinates.
    /// </summary>
    public Rational[] ExactNormal()
    {
        if (exactNormal is null)
        {
            Rational[][] rows = Array.ConvertAll(Vertices, vertex => vertex.Exact);
            Matrix<Rational> gram = Matrices.Of(RationalField.Instance, ExactVectors.Gram(rows));
            Rational[] shares = [.. gram.Solve([.. rows.Select(_ => Rational.One)])!];
            exactNormal = ExactFlat.Combine(shares, rows);
        }

        return exactNormal;
    }

    /// <summary>Encloses the plane to the last place.</summary>
    public void Sharpen(Rational unit)
    {
        Rational largest = ExactNormal().Max(value => value.Abs());
        normal = Array.ConvertAll(ExactNormal(), value => Interval.Enclose(value / largest));
        offset = Interval.Enclose((largest * unit).Inverse());
    }

    public double[] RoundedUnitNormal() => Doubles.Unit(Array.ConvertAll(normal, value => value.Midpoint));

    /// <summary>A lower bound on the distance of the plane from the origin, in local units.</summary>
    public double LeastDistance()
    {
        Interval square = 0;
        foreach (Interval value in normal)
        {
            square += value.Square();
        }

        return (offset / square.Sqrt()).Lower;
    }

    /// <summary>Whether intervals show that a chord ends strictly beyond the plane.</summary>
    public bool IsClearlyBelow(Chord chord) => Excess(chord).Lower > 0;

    /// <summary>Whether a chord ends strictly beyond the plane.</summary>
    public bool IsBelow(Chord chord) =>
        Excess(chord) is { ExcludesZero: true } excess ? excess.Lower > 0 : ExactVectors.Dot(ExactNormal(), chord.Exact) > 1;

    /// <summary>The normal for the offset 1, by elimination in intervals; null if it is not sharp.</summary>
    private static Interval[]? SolveNormal(Chord[] vertices, Interval[][] across)
    {
        int n = vertices[0].Local.Length, width = n + 1;
        Span<Interval> rows = n <= 8 ? stackalloc Interval[n * width] : new Interval[n * width];
        for (int i = 0; i < n; i++)
        {
            // Differences of vertices keep the intervals of a small facet narrow.
            for (int axis = 0; axis < n; axis++)
            {
                rows[(i * width) + axis] = i == 0 ? vertices[0].Local[axis]
                    : i < vertices.Length ? vertices[i].Local[axis] - vertices[0].Local[axis]
                    : across[i - vertices.Length][axis];
            }

            rows[(i * width) + n] = i == 0 ? 1 : 0;
        }

        Triangulate(rows, n);
        var normal = new Interval[n];
        double size = 0, spread = 0;
        for (int i = n - 1; i >= 0; i--)
        {
            Interval rest = rows[(i * width) + n];
            for (int k = i + 1; k < n; k++)
            {
                rest -= rows[(i * width) + k] * normal[k];
            }

            normal[i] = rest / rows[(i * width) + i];
            size += normal[i].Magnitude;
            spread += normal[i].Upper - normal[i].Lower;
        }

        return spread < WidestNormal * size ? normal : null;
    }

    /// <summary>
    /// Gauss's elimination on n rows of n + 1 entries. What lies below the diagonal afterwards means nothing.
    /// </summary>
    private static void Triangulate(Span<Interval> rows, int n)
    {
        int width = n + 1;
        for (int k = 0; k < n - 1; k++)
        {
            int pivot = k;
            for (int i = k + 1; i < n; i++)
            {
                pivot = Math.Abs(rows[(i * width) + k].Lower) > Math.Abs(rows[(pivot * width) + k].Lower) ? i : pivot;
            }

            Span<Interval> top = rows.Slice(k * width, width), chosen = rows.Slice(pivot * width, width);
            for (int column = k; column < width; column++)
            {
                (top[column], chosen[column]) = (chosen[column], top[column]);
            }

            for (int i = k + 1; i < n; i++)
            {
                Interval factor = rows[(i * width) + k] / top[k];
                for (int column = k + 1; column < width; column++)
                {
                    rows[(i * width) + column] -= factor * top[column];
                }
            }
        }
    }

    private Interval Excess(Chord chord)
    {
        Interval excess = -offset;
        for (int axis = 0; axis < normal.Length; axis++)
        {
            excess += normal[axis] * chord.Local[axis];
        }

        return excess;
    }
}
