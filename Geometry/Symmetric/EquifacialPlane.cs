using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>The squared radius of the cylinders of an equifacial tetrahedron whose axes lie in one of the three planes of g1.</summary>
/// <param name="From">A direction perpendicular to two opposite edges, where z = 0.</param>
/// <param name="To">Another, perpendicular to the first, where z = 1.</param>
/// <param name="RadiusSquared">A concave quadratic in z, the squared cosine of the angle between the axis and <paramref name="To"/>.</param>
[JsonConverter(typeof(JsonObjectConverter<EquifacialPlane>))]
public sealed record EquifacialPlane(ImmutableArray<Rational> From, ImmutableArray<Rational> To, Polynomial RadiusSquared) : IJsonObject
{
    /// <summary>Whether the directions and the quadratic are the same.</summary>
    public bool Equals(EquifacialPlane? other) => other is not null
        && From.AsSpan().SequenceEqual(other.From.AsSpan())
        && To.AsSpan().SequenceEqual(other.To.AsSpan())
        && RadiusSquared == other.RadiusSquared;

    /// <inheritdoc/>
    public override int GetHashCode() => RadiusSquared.GetHashCode();

    /// <summary>The two directions and the squared radius between them.</summary>
    public override string ToString() => $"from {PointText.Tuple(From)} to {PointText.Tuple(To)}: r^2 = {RadiusSquared}";

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteStrings("from", From);
        json.WriteStrings("to", To);
        json.WriteString("radiusSquared", RadiusSquared.ToString());
    }
}
