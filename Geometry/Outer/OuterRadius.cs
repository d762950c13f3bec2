using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>
/// The outer j-radius of points in n dimensions: the least distance within which some flat of dimension n − j has them all.
/// The body is a slab for j = 1, a cylinder for j = n − 1 and a ball for j = n. The point and the directions are exact
/// decimals; every point lies within the printed radius of the flat that they span, even when it is not <see cref="Proven"/>.
/// </summary>
[JsonConverter(typeof(JsonObjectConverter<OuterRadius>))]
public sealed class OuterRadius : IResult
{
    internal OuterRadius(PointCloud points, PrintedFlat flat)
    {
        J = points.Dimension - flat.Directions.Length;
        (Radius, Point, Directions, Contacts, Proof) = (flat.Radius, flat.Point, flat.Directions, flat.Contacts, flat.Proof);
        PointCount = points.Count;
    }

    /// <summary>The number of dimensions across the flat.</summary>
    public int J { get; }

    /// <summary>
    /// The radius. Its value is its upper bound, which this flat attains; no flat is below its lower bound.
    /// </summary>
    public CertifiedNumber Radius { get; }

    /// <summary>Twice the radius. For j = 1 it is the width.</summary>
    public CertifiedNumber Diameter => field ??= Cylinder.DiameterOf(Radius);

    /// <summary>A point of the flat, amid the points.</summary>
    public ImmutableArray<CertifiedNumber> Point { get; }

    /// <summary>The n − j vectors that span the flat, orthonormal to the digits printed.</summary>
    public ImmutableArray<ImmutableArray<CertifiedNumber>> Directions { get; }

    /// <summary>The j unit vectors that complete the <see cref="Directions"/> to an orthonormal basis, rounded.</summary>
    public ImmutableArray<ImmutableArray<double>> Normals { get; internal init; }

    /// <summary>
    /// The indices of up to <see cref="EnclosingCylinder.MaxContacts"/> distinct points within a billionth of the
    /// radius of the surface.
    /// </summary>
    public ImmutableArray<int> Contacts { get; }

    /// <summary>
    /// The gap between the bounds on the radius, relative to the upper one; 0 if the radius is known exactly.
    /// </summary>
    public double Gap => Radius.Exact is null ? (1 - (Radius.Lower / Radius.Upper)).ToDouble() : 0;

    /// <summary>Whether the radius is exact, or its bounds agree to the tolerance. They hold either way.</summary>
    public bool Proven => Proof is not null;

    /// <inheritdoc/>
    public Proof? Proof { get; }

    /// <inheritdoc/>
    public string? WhyUnproven => Proven ? null : "the bounds hold, but the search ended before they met the tolerance";

    internal int PointCount { get; }

    /// <summary>The radius, the flat and the contacts, as <c>radii outer</c> prints them.</summary>
    public override string ToString() => OuterText.Write(this);

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json) => OuterText.WriteJson(this, json);
}
