using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>
/// The cylinder equations of a simplex with unknown vertices: pᵢ has the coordinates pi_1, …, pi_n, and the last vertex is
/// the origin. They are f = <see cref="F"/> / D² and g1 = <see cref="G1"/> / D, where D is <see cref="Denominator"/>.
/// </summary>
/// <remarks>
/// Solving for the point u of the axis brings in the n! terms of a determinant, squared. Above
/// <see cref="MaxExpandedDimension"/> the variables u1, …, un therefore stay, bound by <see cref="AxisConditions"/>.
/// </remarks>
[JsonConverter(typeof(JsonObjectConverter<SymbolicEquations>))]
public sealed class SymbolicEquations : IJsonObject
{
    /// <summary>The largest dimension accepted.</summary>
    public const int MaxDimension = 12;

    /// <summary>The largest dimension in which u is eliminated.</summary>
    public const int MaxExpandedDimension = 3;

    private readonly int dimension;
    private readonly string[] unknowns;

    /// <summary>Derives the equations in a dimension.</summary>
    /// <exception cref="InputException">The dimension is below 2.</exception>
    /// <exception cref="LimitException">The dimension is above <see cref="MaxDimension"/>.</exception>
    public SymbolicEquations(int dimension)
    {
        int n = this.dimension = Dimensions.Require(dimension, MaxDimension, "symbolic vertices");
        string[] stems = [.. Dimensions.Names("p", n).Select(name => name + "_")];
        unknowns = [.. Dimensions.Names("v", n), .. Dimensions.Names("u", n <= MaxExpandedDimension ? 0 : n)];
        var ring = new PolynomialRing([.. unknowns, .. stems.SelectMany(stem => Dimensions.Names(stem, n))]);
        Polynomial[] v = ring.Vector("v", n), u;
        Polynomial[][] vertices = [.. stems.Select(stem => ring.Vector(stem, n))];
        if (n <= MaxExpandedDimension)
        {
            (Denominator, u) = AxisPoint(vertices, v);
        }
        else
        {
            (Denominator, u) = (ring.One, ring.Vector("u", n));
            AxisConditions = [.. vertices.Select(p => (2 * ExactVectors.Dot(u, p)) - (v.PowerSum(2) * p.PowerSum(2)) + ExactVectors.Dot(v, p).Pow(2))];
        }

        (F, G1, G2) = (u.PowerSum(2), ExactVectors.Dot(u, v), v.PowerSum(2) - 1);
        BezoutNumber = BezoutNumberIn(n);
    }

    /// <summary>The determinant of the vertices if u is eliminated, and otherwise 1.</summary>
    public Polynomial Denominator { get; }

    /// <summary>The numerator of the squared radius f = u².</summary>
    public Polynomial F { get; }

    /// <summary>The numerator of the cubic g1 = u·v.</summary>
    public Polynomial G1 { get; }

    /// <summary>The normalisation g2 = v² − 1.</summary>
    public Polynomial G2 { get; }

    /// <summary>The equations 2u·pᵢ − v²pᵢ² + (v·pᵢ)² = 0 that determine u; none if u is eliminated.</summary>
    public ImmutableArray<Polynomial> AxisConditions { get; } = [];

    /// <summary>
    /// The Bézout number, for given vertices and with u eliminated, of g1, g2 and the minors while these are a square
    /// system, and above dimension 3 that of the Lagrange system.
    /// </summary>
    public BigInteger BezoutNumber { get; }

    /// <summary>The <see cref="BezoutNumber"/> in a dimension. The forms f, g1 and g2 have the degrees 4, 3 and 2.</summary>
    public static BigInteger BezoutNumberIn(int dimension) =>
        3 * 2 * (dimension switch { 2 => 1, 3 => 3 + 2 + 1, _ => BigInteger.Pow(3, dimension) });

    /// <summary>The 3×3 minors of the gradients of −F, G1 and g2 by v.</summary>
    /// <exception cref="LimitException">The dimension is above <see cref="MaxExpandedDimension"/>.</exception>
    public ImmutableArray<Polynomial> Minors(CancellationToken cancellationToken = default) => AxisConditions.IsEmpty
        ? CylinderEquations.Minors(F, [G1, G2], unknowns, cancellationToken)
        : throw new LimitException($"the minors for symbolic vertices are expanded only up to dimension {MaxExpandedDimension}; the Lagrange system has a compact form");

    /// <summary>The minors, G1 and g2, with the coordinates of the vertices as further variables.</summary>
    /// <exception cref="LimitException">The dimension is above <see cref="MaxExpandedDimension"/>.</exception>
    public PolynomialSystem MinorsSystem(CancellationToken cancellationToken = default) =>
        new(F.Ring, Minors(cancellationToken).Append(G1).Append(G2).Select(p => p.Primitive()));

    /// <summary>The Lagrange equations for F, with a multiplier la1, la2, … for G1, g2 and each axis condition, and then those constraints.</summary>
    public PolynomialSystem LagrangeSystem() => CylinderEquations.LagrangeSystem(F, [G1, G2, .. AxisConditions], unknowns);

    /// <summary>f, g1, g2 and any axis conditions, one to a line.</summary>
    public override string ToString() => string.Join(
        '\n', [$"f = {FText()}", $"g1 = {G1Text()}", $"g2 = {G2}", .. AxisConditions.Select(condition => $"{condition} = 0")]);

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("f", FText());
        json.WriteString("g1", G1Text());
        json.WriteString("g2", G2.ToString());
        json.WriteStrings("axisConditions", AxisConditions);
        json.WriteString("class", dimension == 3 ? TetrahedronClass.General.JsonName() : null);
        json.WriteCount("bezout", BezoutNumber);
    }

    /// <summary>By Cramer's rule, the determinant of the edges from the origin, and its product with u.</summary>
    internal static (Polynomial Determinant, Polynomial[] Point) AxisPoint(Polynomial[][] edges, Polynomial[] v)
    {
        // The maximal minors of the other rows come in lexicographic order, so the first omits the last column.
        int n = edges.Length;
        Polynomial[][] cofactors = [.. Enumerable.Range(0, n).Select(i =>
            PolynomialMatrix.MaximalMinors([.. edges.Where((_, row) => row != i)]).Reverse().Select((minor, j) => (i + j) % 2 == 0 ? minor : -minor).ToArray())];
        return (ExactVectors.Dot(edges[0], cofactors[0]), CylinderEquations.AxisPoint(edges, cofactors, v));
    }

    private string FText() => AxisConditions.IsEmpty ? $"({F})/({Denominator})^2" : F.ToString();

    private string G1Text() => AxisConditions.IsEmpty ? $"({G1})/({Denominator})" : G1.ToString();
}
