using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>A real critical cylinder.</summary>
/// <param name="Cylinder">The cylinder.</param>
/// <param name="Multiplicity">Its multiplicity as a solution of <see cref="CylinderEquations.MinorsSystem"/>.</param>
/// <param name="Kind">How the radius behaves around it.</param>
[JsonConverter(typeof(JsonObjectConverter<CriticalCylinder>))]
public sealed record CriticalCylinder(Cylinder Cylinder, int Multiplicity, CriticalKind Kind) : IJsonObject
{
    /// <summary>The kind, the multiplicity and then the cylinder.</summary>
    public override string ToString() => $"{Kind.Name()} of multiplicity {Multiplicity}: {Cylinder}";

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json) => CircumscriptionJson.Write(json, this, withDiameter: true);
}
