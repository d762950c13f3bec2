namespace Radii.Geometry;

/// <summary>A simplex in square roots. The members mean what those of a <see cref="Simplex"/> do.</summary>
/// <param name="Edges">The vectors from the last vertex to the others, times the scale.</param>
/// <param name="Normals">The basis dual to the edges, times the determinant.</param>
/// <param name="SquaredLengths">The squares of the edges.</param>
/// <param name="Determinant">A positive factor of the normals.</param>
/// <param name="Scale">A positive factor of the edges.</param>
/// <param name="Origin">The last vertex.</param>
internal sealed record ExactFrame(
    Radical[][] Edges, Radical[][] Normals, Radical[] SquaredLengths, Rational Determinant, Rational Scale, Radical[] Origin)
{
    public static ExactFrame Of(Simplex simplex) => new(
        Array.ConvertAll(simplex.Edges, Convert),
        Array.ConvertAll(simplex.Normals, Convert),
        Convert(simplex.SquaredLengths),
        simplex.Determinant,
        simplex.Scale,
        [.. simplex.Vertices[^1].Select(x => (Radical)x)]);

    /// <summary>The frame of affinely independent vertices, with the determinant and the scale 1.</summary>
    public static ExactFrame Of(Radical[][] vertices, CancellationToken cancellationToken)
    {
        Radical[][] edges = Array.ConvertAll(vertices[..^1], vertex => ExactVectors.Subtract(vertex, vertices[^1]));
        Matrix<Radical> inverse = Matrices.Of(RadicalField.Instance, edges).Inverse(cancellationToken);
        Radical[][] dual = [.. edges.Select((_, i) => inverse.Column(i).ToArray())];
        return new(edges, dual, Array.ConvertAll(edges, edge => ExactVectors.Dot(edge, edge)), 1, 1, vertices[^1]);
    }

    public static Radical[] Convert(BigInteger[] vector) => Array.ConvertAll(vector, x => (Radical)(Rational)x);
}
