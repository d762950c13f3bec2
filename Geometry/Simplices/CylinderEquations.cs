using System.Text.Json;
using System.Text.Json.Serialization;
using static Radii.Algebra.ExactVectors;

namespace Radii.Geometry;

/// <summary>
/// Brandenberg and Theobald's equations for the cylinders through all vertices of a simplex, in the direction
/// v = (v1, …, vn) of the axis: minimise f subject to g1 = 0 and g2 = 0. The last vertex is taken as the origin.
/// </summary>
[JsonConverter(typeof(JsonObjectConverter<CylinderEquations>))]
public sealed class CylinderEquations : IJsonObject
{
    /// <summary>Derives the equations from the vertices.</summary>
    public CylinderEquations(Simplex simplex)
        : this(simplex, null)
    {
    }

    /// <summary>The equations for the directions v1·basis₁ + v2·basis₂ + … only.</summary>
    internal CylinderEquations(Simplex simplex, BigInteger[][]? basis)
    {
        int n = basis?.Length ?? simplex.Dimension;
        Ring = new PolynomialRing(Enumerable.Range(1, n).Select(i => $"v{i}"));
        Polynomial[] variables = [.. Enumerable.Range(0, n).Select(Ring.Variable)];
        Polynomial[] v = basis is null ? variables : [.. basis[0].Select((_, j) => Ring.Sum(variables.Zip(basis, (x, vector) => x * vector[j])))];
        Polynomial[][] edges = Constants(simplex.Edges, new Rational(1, simplex.Scale));
        Polynomial[][] dual = Constants(simplex.Normals, new Rational(simplex.Scale, simplex.Determinant));
        Polynomial[] u = AxisPoint(edges, dual, v);
        F = Dot(u, u);
        G1 = Dot(u, v);
        G2 = Dot(v, v) - 1;

        Polynomial[][] Constants(BigInteger[][] rows, Rational factor) => [.. rows.Select(row => row.Select(x => Ring.Constant(x * factor)).ToArray())];
    }

    /// <summary>The ring Q[v1, …, vn].</summary>
    public PolynomialRing Ring { get; }

    /// <summary>The quartic form f = u², where u is the point of the axis nearest the last vertex: the squared radius.</summary>
    public Polynomial F { get; }

    /// <summary>The cubic form g1 = u·v, which vanishes exactly at the directions of circumscribing cylinders.</summary>
    public Polynomial G1 { get; }

    /// <summary>The normalisation g2 = v² − 1.</summary>
    public Polynomial G2 { get; }

    /// <summary>
    /// The 3×3 minors of the matrix with columns −grad f, grad g1 and grad g2, for all choices of rows in lexicographic
    /// order: none for a triangle, and the Lagrange determinant for a tetrahedron.
    /// </summary>
    public ImmutableArray<Polynomial> Minors(CancellationToken cancellationToken = default) => Minors(F, [G1, G2], Ring.Variables, cancellationToken);

    /// <summary>
    /// The minors, g1 and g2, each with coprime integer coefficients. Its solutions are all critical directions, the
    /// singular points of g1 among them, each with both signs.
    /// </summary>
    public PolynomialSystem MinorsSystem(CancellationToken cancellationToken = default) =>
        new(Ring, Minors(cancellationToken).Append(G1).Append(G2).Select(p => p.Primitive()));

    /// <summary>
    /// The equations grad f = la1·grad g1 + la2·grad g2, g1 = 0 and g2 = 0 in v1, …, vn, la1, la2, each with coprime
    /// integer coefficients. They miss the singular points of g1, or have a line of multipliers there.
    /// </summary>
    public PolynomialSystem LagrangeSystem() => LagrangeSystem(F, [G1, G2], Ring.Variables);

    /// <summary>f, g1 and g2, one to a line.</summary>
    public override string ToString() => $"f = {F}\ng1 = {G1}\ng2 = {G2}";

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("f", F.ToString());
        json.WriteString("g1", G1.ToString());
        json.WriteString("g2", G2.ToString());
    }

    /// <summary>In three variables, the system on one factor of g1: its Lagrange determinant, the factor, and g2.</summary>
    internal PolynomialSystem CurveSystem(Polynomial factor, CancellationToken cancellationToken) =>
        new(Ring, Minors(F, [factor, G2], Ring.Variables, cancellationToken)[0].Primitive(), factor, G2);

    /// <summary>The maximal minors of the gradients of −objective and the constraints, by the given variables.</summary>
    internal static ImmutableArray<Polynomial> Minors(Polynomial objective, Polynomial[] constraints, IReadOnlyList<string> unknowns, CancellationToken cancellationToken) =>
        PolynomialMatrix.MaximalMinors([.. constraints.Prepend(-objective).Select(p => unknowns.Select(p.Derivative).ToArray())], cancellationToken);

    /// <summary>The Lagrange equations by the given variables, then the constraints, with a new variable la1, la2, … for each.</summary>
    internal static PolynomialSystem LagrangeSystem(Polynomial objective, Polynomial[] constraints, IReadOnlyList<string> unknowns)
    {
        string[] multipliers = [.. Enumerable.Range(1, constraints.Length).Select(i => $"la{i}")];
        var ring = new PolynomialRing([.. objective.Ring.Variables, .. multipliers]);
        Polynomial[] lifted = [.. constraints.Select(g => g.In(ring))];
        Polynomial lagrangian = objective.In(ring) - Dot([.. multipliers.Select(ring.Variable)], lifted);
        return new(ring, unknowns.Select(lagrangian.Derivative).Concat(lifted).Select(p => p.Primitive()));
    }

    /// <summary>
    /// The point u = ½ Σ (v²·pᵢ² − (v·pᵢ)²)·pᵢ′ for edges pᵢ from the origin and their dual basis pᵢ′. The entries may be
    /// symbolic; the cofactors in place of the dual basis give u times the determinant.
    /// </summary>
    internal static Polynomial[] AxisPoint(IReadOnlyList<Polynomial[]> edges, IReadOnlyList<Polynomial[]> dual, Polynomial[] v)
    {
        Polynomial length = Dot(v, v);
        Polynomial[] heights = [.. edges.Select(p => ((length * Dot(p, p)) - Dot(v, p).Pow(2)) / 2)];
        return [.. Enumerable.Range(0, v.Length).Select(j => Dot(heights, [.. dual.Select(row => row[j])]))];
    }
}
