using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>Numbers given exactly, up to a common factor, as polynomials in a root t of an irreducible cubic.</summary>
/// <param name="Ratios">One linear polynomial in t for each number.</param>
/// <param name="Equation">The cubic.</param>
[JsonConverter(typeof(JsonObjectConverter<CubicRatios>))]
public sealed record CubicRatios(ImmutableArray<Polynomial> Ratios, Polynomial Equation) : IJsonObject
{
    /// <summary>Whether the ratios and the cubic are the same polynomials.</summary>
    public bool Equals(CubicRatios? other) =>
        other is not null && Ratios.AsSpan().SequenceEqual(other.Ratios.AsSpan()) && Equation == other.Equation;

    /// <inheritdoc/>
    public override int GetHashCode() => Equation.GetHashCode();

    /// <summary>The ratios, and the equation of t.</summary>
    public override string ToString() => $"{string.Join(" : ", Ratios)}, where {Equation} = 0";

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteStrings("ratios", Ratios);
        json.WriteString("cubic", Equation.ToString());
    }
}
