using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>
/// The cylinder equations of the regular simplex whose vertices are the n + 1 unit vectors: minimise f subject to g1 = 0,
/// g2 = 0 and Σ vᵢ = 0. In the symmetric forms, s1, s2, … are the elementary symmetric polynomials σ1, σ2, … of v.
/// </summary>
[JsonConverter(typeof(JsonObjectConverter<RegularEquations>))]
public sealed class RegularEquations : IJsonObject
{
    /// <summary>The largest dimension accepted.</summary>
    public const int MaxDimension = 60;

    /// <summary>The largest dimension in which all minors are listed.</summary>
    public const int MaxMinorsDimension = 12;

    private readonly Polynomial[] v;

    /// <summary>Derives the equations in a dimension.</summary>
    /// <exception cref="InputException">The dimension is below 2.</exception>
    /// <exception cref="LimitException">The dimension is above <see cref="MaxDimension"/>.</exception>
    public RegularEquations(int dimension, ComputeOptions? options = null)
    {
        int m = Dimensions.Require(dimension, MaxDimension, "the equations of the regular simplex") + 1;
        var ring = new PolynomialRing(Dimensions.Names("v", m));
        v = ring.Vector("v", m);
        G2 = v.PowerSum(2) - 1;
        F = Objective(AxisPoint(v, ring.One, m - 1), v);
        G1 = ExactVectors.Dot(AxisPoint(v, v.PowerSum(2), m - 1), v);
        (SymmetricF, SymmetricG1) = (F.Symmetrize(options: options), G1.Symmetrize(options: options));

        // Each constraint in turn is linear in one more σ, and fixes its value.
        Polynomial[] images = SymmetricF.Ring.Vector("s", m);
        Polynomial[] constraints = [v.PowerSum(1).Symmetrize(options: options), G2.Symmetrize(options: options), SymmetricG1];
        for (int k = 0; k < constraints.Length; k++)
        {
            images[k] -= constraints[k].Substitute(images).Monic();
        }

        FixedValues = [.. images.Take(constraints.Length).Select(image => image.ConstantTerm)];
        ReducedF = SymmetricF.Substitute(images);
        Vandermonde = m < 4 ? null : FirstMinor(m).Factor(options);
    }

    /// <summary>The squared distance of the last vertex from the axis, where v² = 1 is used in the point u of the axis.</summary>
    public Polynomial F { get; }

    /// <summary>The cubic form g1 = v²·(u·v).</summary>
    public Polynomial G1 { get; }

    /// <summary>The normalisation g2 = v² − 1.</summary>
    public Polynomial G2 { get; }

    /// <summary>f in s1, …, s4.</summary>
    public Polynomial SymmetricF { get; }

    /// <summary>g1 in s1, s2 and s3.</summary>
    public Polynomial SymmetricG1 { get; }

    /// <summary>The values of σ1, σ2 and σ3 that the constraints force.</summary>
    public ImmutableArray<Rational> FixedValues { get; }

    /// <summary>f at the <see cref="FixedValues"/>: a constant minus s4, so that σ4 is to be maximised. A triangle has no σ4.</summary>
    public Polynomial ReducedF { get; }

    /// <summary>
    /// The factors of the minor of the gradients of σ4, σ3, σ2 and σ1 by v1, …, v4. They are the six differences, so a
    /// critical v has at most three distinct coordinates. Null for a triangle, which has no such minor.
    /// </summary>
    public Factorization? Vandermonde { get; }

    /// <summary>The 4×4 minors of the gradients of σ4, σ3, σ2 and σ1, for all choices of rows in lexicographic order.</summary>
    /// <exception cref="LimitException">The dimension is above <see cref="MaxMinorsDimension"/>.</exception>
    public ImmutableArray<Polynomial> Minors(CancellationToken cancellationToken = default)
    {
        // By Newton's identities, the gradients of the power sums over their degrees span the same flag, up to signs that cancel.
        Dimensions.Require(v.Length - 1, MaxMinorsDimension, "listing the minors of the regular simplex");
        return CylinderEquations.Minors(v.PowerSum(4) / -4, [v.PowerSum(3) / 3, v.PowerSum(2) / 2, v.PowerSum(1)], F.Ring.Variables, cancellationToken);
    }

    /// <summary>The minors, g1, g2 and Σ vᵢ. Its solutions are those that <see cref="RegularSimplex"/> lists.</summary>
    /// <exception cref="LimitException">The dimension is above <see cref="MaxMinorsDimension"/>.</exception>
    public PolynomialSystem MinorsSystem(CancellationToken cancellationToken = default) =>
        new(F.Ring, [.. Minors(cancellationToken), G1.Primitive(), G2, v.PowerSum(1)]);

    /// <summary>The Lagrange equations for f, with the multipliers la1, la2 and la3 of g1, g2 and Σ vᵢ, and then those constraints.</summary>
    public PolynomialSystem LagrangeSystem() => CylinderEquations.LagrangeSystem(F, [G1, G2, v.PowerSum(1)], F.Ring.Variables);

    /// <summary>f and g1 in the elementary symmetric polynomials, and what the constraints leave of f.</summary>
    public override string ToString()
    {
        string forced = string.Join(", ", FixedValues.Select((value, k) => $"s{k + 1} = {value}"));
        return $"f = {SymmetricF}\ng1 = {SymmetricG1}\nwith {forced}: f = {ReducedF}";
    }

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("f", F.ToString());
        json.WriteString("g1", G1.ToString());
        json.WriteString("g2", G2.ToString());
        json.WriteString("class", v.Length == 4 ? TetrahedronClass.Equifacial.JsonName() : null);
        json.WriteCount("bezout", LagrangeSystem().BezoutNumber);
        json.WriteStartObject("symmetric");
        json.WriteString("f", SymmetricF.ToString());
        json.WriteString("g1", SymmetricG1.ToString());
        json.WriteStrings("fixed", FixedValues);
        json.WriteString("reducedF", ReducedF.ToString());
        json.WriteEndObject();
        json.WriteString("vandermonde", Vandermonde?.ToString());
    }

    /// <summary>The squared distance of the last vertex from the line through u along the unit vector v, if u·v = 0.</summary>
    internal static Polynomial Objective(Polynomial[] u, Polynomial[] v) => u.PowerSum(2) - (2 * u[^1]) + 1 - v[^1].Pow(2);

    /// <summary>
    /// Solves M·u = ½(v_m² − v₁², …, v_m² − v_n², 2·<paramref name="total"/>), where M has the rows eᵢ − e_m in order and a row
    /// of ones at the index <paramref name="rowOfOnes"/>.
    /// </summary>
    internal static Polynomial[] AxisPoint(Polynomial[] v, Polynomial total, int rowOfOnes)
    {
        int m = v.Length;
        List<BigInteger[]> rows = [.. Enumerable.Range(0, m - 1).Select(i => v.Select((_, j) => (BigInteger)(j == i ? 1 : j == m - 1 ? -1 : 0)).ToArray())];
        rows.Insert(rowOfOnes, [.. Enumerable.Repeat(BigInteger.One, m)]);
        (BigInteger[][] dual, BigInteger determinant) = Bareiss.DualBasis([.. rows])!.Value;
        Polynomial[] right = [.. v[..^1].Select(x => (v[^1].Pow(2) - x.Pow(2)) / 2), total];
        return [.. Enumerable.Range(0, m).Select(j => total.Ring.Sum(right.Select((entry, i) => entry * dual[i][j])) / determinant)];
    }

    /// <summary>σ0, σ1, … of some variables and of others whose own σ0, σ1, … are given, up to the same degree.</summary>
    internal static Polynomial[] Elementary(IEnumerable<Polynomial> variables, Polynomial[] ofOthers) =>
        variables.Aggregate(ofOthers, (sigma, x) => [.. sigma.Select((value, k) => k == 0 ? value : value + (x * sigma[k - 1]))]);

    /// <summary>The other coordinates enter only through their own elementary symmetric polynomials e1, …, e4.</summary>
    private static Polynomial FirstMinor(int m)
    {
        string[] names = Dimensions.Names("v", 4);
        var ring = new PolynomialRing([.. names, .. Dimensions.Names("e", 4)]);
        Polynomial[] sigma = Elementary(ring.Vector("v", 4), [ring.One, .. ring.Vector("e", 4).Select((e, k) => k < m - 4 ? e : ring.Zero)]);
        return CylinderEquations.Minors(-sigma[4], [sigma[3], sigma[2], sigma[1]], names, CancellationToken.None)[0].In(new(names));
    }
}
