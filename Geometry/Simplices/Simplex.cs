using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>The convex hull of n + 1 affinely independent points of Eⁿ, n ≥ 2, with exact coordinates.</summary>
[JsonConverter(typeof(JsonObjectConverter<Simplex>))]
public sealed class Simplex : IEquatable<Simplex>, IJsonObject
{
    /// <summary>The largest dimension accepted.</summary>
    public const int MaxDimension = 64;

    /// <summary>Creates a simplex from its vertices, each a list of coordinates.</summary>
    /// <exception cref="InputException">The vertices are not n + 1 affinely independent points of Eⁿ.</exception>
    public Simplex(IEnumerable<IEnumerable<Rational>> vertices)
    {
        Vertices = [.. vertices.Select(vertex => vertex.ToImmutableArray())];
        RequireShape([.. Vertices.Select(vertex => vertex.Length)]);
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

    /// <summary>Creates a simplex from a <see cref="PointCloud"/>, or from the <see cref="Vertices"/> of another.</summary>
    /// <exception cref="InputException">The vertices are not n + 1 affinely independent points of Eⁿ.</exception>
    [OverloadResolutionPriority(-2)]
    public Simplex(IEnumerable<ImmutableArray<Rational>> vertices)
        : this(vertices.Select(vertex => vertex.AsEnumerable()))
    {
    }

    /// <summary>Creates a simplex from doubles, each at its exact binary value. So 0.1 is not quite 1/10.</summary>
    /// <exception cref="InputException">The vertices are not n + 1 affinely independent points of Eⁿ.</exception>
    [OverloadResolutionPriority(-1)]
    public Simplex(IEnumerable<IEnumerable<double>> vertices)
        : this(vertices.Select((vertex, index) => vertex.Select(x => ExactValue(x, index))))
    {
    }

    /// <summary>The vertices, as given.</summary>
    public ImmutableArray<ImmutableArray<Rational>> Vertices { get; }

    /// <summary>The dimension n.</summary>
    public int Dimension => Vertices.Length - 1;

    /// <summary>The class of a tetrahedron, from the exact areas of its faces; null in other dimensions.</summary>
    public TetrahedronClass? Class =>
        Dimension == 3 ? ClassOf(Array.ConvertAll(FacetNormals(), normal => ExactVectors.Dot(normal, normal))) : null;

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

    /// <summary>Whether two simplices have the same vertices in the same order.</summary>
    public static bool operator ==(Simplex? left, Simplex? right) => Equals(left, right);

    /// <summary>Whether two simplices differ in a vertex or in their order.</summary>
    public static bool operator !=(Simplex? left, Simplex? right) => !Equals(left, right);

    // Integer literals fit every overload. The priorities take the most exact one that fits.

    /// <summary>Creates a simplex from vertices with integer coordinates.</summary>
    /// <exception cref="InputException">The vertices are not n + 1 affinely independent points of Eⁿ.</exception>
    public static Simplex Of(params IEnumerable<long[]> vertices) => new(vertices.Select(vertex => vertex.Select(x => (Rational)x)));

    /// <summary>Creates a simplex from fractions.</summary>
    /// <exception cref="InputException">The vertices are not n + 1 affinely independent points of Eⁿ.</exception>
    [OverloadResolutionPriority(1)]
    public static Simplex Of(params IEnumerable<Rational[]> vertices) => new(vertices);

    /// <summary>Creates a simplex from doubles, each at its exact binary value. So 0.1 is not quite 1/10.</summary>
    /// <exception cref="InputException">The vertices are not n + 1 affinely independent points of Eⁿ.</exception>
    [OverloadResolutionPriority(-1)]
    public static Simplex Of(params IEnumerable<double[]> vertices) => new(vertices);

    /// <summary>Creates a simplex from a <see cref="PointCloud"/>, or from the <see cref="Vertices"/> of another.</summary>
    /// <exception cref="InputException">The vertices are not n + 1 affinely independent points of Eⁿ.</exception>
    [OverloadResolutionPriority(-2)]
    public static Simplex Of(params IEnumerable<ImmutableArray<Rational>> vertices) => new(vertices);

    /// <summary>Whether the vertices are the same, in the same order.</summary>
    public bool Equals(Simplex? other) =>
        other is not null && Vertices.SelectMany(vertex => vertex).SequenceEqual(other.Vertices.SelectMany(vertex => vertex));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Simplex);

    /// <inheritdoc/>
    public override int GetHashCode() => Vertices.SelectMany(vertex => vertex).Aggregate(Dimension, HashCode.Combine);

    /// <summary>The vertices, as in <c>(0, 0), (1, 0), (0, 1/2)</c>, which <see cref="PointReader"/> reads.</summary>
    public override string ToString() => string.Join(", ", Vertices.Select(PointText.Tuple));

    /// <summary>Writes <c>vertices</c>, so that the object is a line of a batch.</summary>
    void IJsonObject.WriteProperties(Utf8JsonWriter json) => PointText.WriteJson(json, "vertices", Vertices);

    /// <summary>The class of a tetrahedron with four given areas, or their squares, which are sorted in place.</summary>
    internal static TetrahedronClass ClassOf<T>(T[] areas)
        where T : IEquatable<T>, IComparable<T>
    {
        Array.Sort(areas);
        return areas[0].Equals(areas[3]) ? TetrahedronClass.Equifacial
            : areas[0].Equals(areas[1]) && areas[2].Equals(areas[3]) ? TetrahedronClass.TwoPairs
            : TetrahedronClass.General;
    }

    /// <summary>Requires n + 1 vertices of n coordinates, given how many each has.</summary>
    internal static void RequireShape(int[] lengths)
    {
        if (lengths.Length == 0)
        {
            throw new InputException("there are no vertices");
        }

        int n = lengths[0];
        for (int i = 1; i < lengths.Length; i++)
        {
            if (lengths[i] != n)
            {
                throw new InputException($"vertex {i + 1} has {lengths[i]} coordinates, but vertex 1 has {n}");
            }
        }

        if (n is < 2 or > MaxDimension)
        {
            throw new InputException($"a vertex needs between 2 and {MaxDimension} coordinates, but these have {n}");
        }

        if (lengths.Length != n + 1)
        {
            throw new InputException($"a simplex in dimension {n} has {n + 1} vertices, but {lengths.Length} {(lengths.Length == 1 ? "was" : "were")} given");
        }
    }

    /// <summary>Says that the vertices span no simplex.</summary>
    internal static string Flatness(int dimension) => dimension switch
    {
        2 => "the vertices are collinear and span no triangle",
        3 => "the vertices are coplanar and span no tetrahedron",
        _ => "the vertices are affinely dependent (coplanar in one hyperplane) and span no simplex",
    };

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

    private static Rational ExactValue(double coordinate, int vertex) => double.IsFinite(coordinate)
        ? Rational.FromDouble(coordinate)
        : throw new InputException($"a coordinate of vertex {vertex + 1} is not a finite number");

    private BigInteger Scaled(Rational coordinate) => coordinate.Numerator * (Scale / coordinate.Denominator);

    private string DependenceCause()
    {
        for (int i = 0; i < Vertices.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                if (Vertices[i].SequenceEqual(Vertices[j]))
                {
                    return $"vertices {j + 1} and {i + 1} coincide, so {Flatness(Dimension)}";
                }
            }
        }

        return Flatness(Dimension);
    }
}
