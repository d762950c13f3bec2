namespace Radii.Geometry;

/// <summary>The classes of tetrahedra that the areas of the faces tell apart. Each has its own way for the cubic g1 to factor.</summary>
public enum TetrahedronClass
{
    /// <summary>The faces do not pair off by area. The cubic is irreducible, and the Bézout number is 36.</summary>
    General,

    /// <summary>Two faces have one area and two have another. The cubic is a line and a conic, with Bézout numbers 8 and 20.</summary>
    TwoPairs,

    /// <summary>All faces have the same area. The cubic is three lines, and the best axis is perpendicular to two opposite edges.</summary>
    Equifacial,
}

/// <summary>The convex hull of n + 1 affinely independent points of Eⁿ, n ≥ 2, with exact coordinates.</summary>
public sealed class Simplex
{
    /// <summary>The largest dimension accepted.</summary>
    public const int MaxDimension = 64;

    /// <summary>Creates a simplex from its vertices, each a list of coordinates.</summary>
    /// <exception cref="InputException">The vertices are not n + 1 affinely independent points of Eⁿ.</exception>
    public Simplex(IEnumerable<IEnumerable<Rational>> vertices)
    {
        Vertices = [.. vertices.Select(vertex => vertex.ToImmutableArray())];
        RequireShape();
        int n = Dimension;
        Scale = Rational.CommonDenominator(Vertices.SelectMany(vertex => vertex));
        Edges = new BigInteger[n][];
        for (int i = 0; i < n; i++)
        {
            Edges[i] = new BigInteger[n];
            for (int j = 0; j < n; j++)
            {
                Edges[i][j] = Scaled(Vertices[i][j]) - Scaled(Vertices[n][j]);
            }
        }

        (Normals, Determinant) = Bareiss.DualBasis(Edges) ?? throw new InputException(DependenceCause());
        SquaredLengths = new BigInteger[n];
        for (int i = 0; i < n; i++)
        {
            SquaredLengths[i] = ExactVectors.Dot(Edges[i], Edges[i]);
            Thinness = Math.Max(Thinness, (int)((n * SquaredLengths[i].GetBitLength() / 2) - Determinant.GetBitLength()));
        }
    }

    /// <summary>The vertices, as given.</summary>
    public ImmutableArray<ImmutableArray<Rational>> Vertices { get; }

    /// <summary>The dimension n.</summary>
    public int Dimension => Vertices.Length - 1;

    /// <summary>The class of a tetrahedron, from the exact areas of its faces; null in other dimensions.</summary>
    public TetrahedronClass? Class
    {
        get
        {
            if (Dimension != 3)
            {
                return null;
            }

            BigInteger[] areas = [.. FacetNormals().Select(normal => ExactVectors.Dot(normal, normal))];
            Array.Sort(areas);
            return areas[0] == areas[3] ? TetrahedronClass.Equifacial
                : areas[0] == areas[1] && areas[2] == areas[3] ? TetrahedronClass.TwoPairs
                : TetrahedronClass.General;
        }
    }

    /// <summary>The least positive integer that clears the denominators of all coordinates.</summary>
    internal BigInteger Scale { get; }

    /// <summary>The vectors from the last vertex to the others, times <see cref="Scale"/>.</summary>
    internal BigInteger[][] Edges { get; }

    /// <summary>The basis dual to <see cref="Edges"/>, times <see cref="Determinant"/>.</summary>
    internal BigInteger[][] Normals { get; }

    /// <summary>The absolute value of the determinant of <see cref="Edges"/>.</summary>
    internal BigInteger Determinant { get; }

    /// <summary>About how many bits the volume lies below that of a cube on the longest edge. Arithmetic on the simplex loses a multiple of them.</summary>
    internal int Thinness { get; }

    /// <summary>The squares of the <see cref="Edges"/>.</summary>
    internal BigInteger[] SquaredLengths { get; }

    /// <summary>Creates a simplex from vertices with integer coordinates.</summary>
    /// <exception cref="InputException">The vertices are not n + 1 affinely independent points of Eⁿ.</exception>
    public static Simplex Of(params IEnumerable<long[]> vertices) => new(vertices.Select(vertex => vertex.Select(x => (Rational)x)));

    /// <summary>For each vertex, the inward normal of the facet opposite, with a length proportional to the volume of that facet.</summary>
    internal BigInteger[][] FacetNormals()
    {
        var last = new BigInteger[Dimension];
        foreach (BigInteger[] normal in Normals)
        {
            for (int j = 0; j < last.Length; j++)
            {
                last[j] -= normal[j];
            }
        }

        return [.. Normals, last];
    }

    /// <summary>The vectors from one vertex to the others, times <see cref="Scale"/>.</summary>
    internal BigInteger[][] EdgesFrom(int vertex)
    {
        BigInteger[][] edges = [.. Edges];
        for (int i = 0; i < edges.Length && vertex < edges.Length; i++)
        {
            edges[i] = ExactVectors.Subtract(i == vertex ? new BigInteger[edges.Length] : Edges[i], Edges[vertex]);
        }

        return edges;
    }

    /// <summary>Every edge once, times <see cref="Scale"/>. Each is the direction of a circumscribing cylinder.</summary>
    internal IEnumerable<BigInteger[]> AllEdges() => Edges.Concat(Edges.SelectMany((edge, i) => Edges.Take(i).Select(other => ExactVectors.Subtract(edge, other))));

    private BigInteger Scaled(Rational coordinate) => coordinate.Numerator * (Scale / coordinate.Denominator);

    private void RequireShape()
    {
        if (Vertices.IsEmpty)
        {
            throw new InputException("there are no vertices");
        }

        int n = Vertices[0].Length;
        for (int i = 1; i < Vertices.Length; i++)
        {
            if (Vertices[i].Length != n)
            {
                throw new InputException($"vertex {i + 1} has {Vertices[i].Length} coordinates, but vertex 1 has {n}");
            }
        }

        if (n is < 2 or > MaxDimension)
        {
            throw new InputException($"a vertex needs between 2 and {MaxDimension} coordinates, but these have {n}");
        }

        if (Vertices.Length != n + 1)
        {
            throw new InputException($"a simplex in dimension {n} has {n + 1} vertices, but {Vertices.Length} {(Vertices.Length == 1 ? "was" : "were")} given");
        }
    }

    private string DependenceCause()
    {
        for (int i = 0; i < Vertices.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                if (Vertices[i].SequenceEqual(Vertices[j]))
                {
                    return $"vertices {j + 1} and {i + 1} coincide, so {Flatness()}";
                }
            }
        }

        return Flatness();

        string Flatness() => Dimension switch
        {
            2 => "the vertices are collinear and span no triangle",
            3 => "the vertices are coplanar and span no tetrahedron",
            _ => "the vertices are affinely dependent (coplanar in one hyperplane) and span no simplex",
        };
    }
}
