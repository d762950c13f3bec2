using System.Text.Json;

namespace Radii.Geometry;

/// <summary>The JSON form of a result, which the <c>circumscribe</c> command and batches share.</summary>
public static class CircumscriptionJson
{
    /// <summary>
    /// Writes <c>radius</c>, <c>diameter</c>, <c>direction</c>, <c>point</c>, a tetrahedron's <c>class</c>, and any
    /// <c>critical</c> and <c>cylinders</c>, as properties of an object that is open.
    /// </summary>
    public static void WriteJson(this Circumscription result, Utf8JsonWriter json) => result.WriteJson(json, withDiameters: true);

    /// <summary>Writes the same, or without the diameters the form that release 0.1.0 wrote.</summary>
    public static void WriteJson(this Circumscription result, Utf8JsonWriter json, bool withDiameters) =>
        Write(json, result.Smallest, result.Simplex.Class, result.Critical, withDiameters);

    internal static void Write(Utf8JsonWriter json, Cylinder smallest, TetrahedronClass? kind, CriticalSet? critical, bool withDiameters)
    {
        smallest.WriteProperties(json, withDiameters);
        if (kind is not null)
        {
            json.WriteString("class", kind.Value.JsonName());
        }

        if (critical is not null)
        {
            Write(json, critical, withDiameters);
        }
    }

    internal static void Write(Utf8JsonWriter json, CriticalSet critical, bool withDiameters)
    {
        json.WriteArray("cubicFactorDegrees", critical.CubicFactorDegrees, json.WriteNumberValue);
        if (critical.Dimension > 0)
        {
            json.WriteNumber("criticalDimension", critical.Dimension);
            json.WriteNull("critical");
            json.WriteNull("cylinders");
            return;
        }

        json.WriteStartObject("critical");
        json.WriteNumber("withMultiplicity", critical.WithMultiplicity);
        json.WriteNumber("distinct", critical.Distinct);
        json.WriteNumber("real", critical.Cylinders.Length);
        json.WriteEndObject();
        json.WriteArray("cylinders", critical.Cylinders, each =>
        {
            json.WriteStartObject();
            Write(json, each, withDiameters);
            json.WriteEndObject();
        });
    }

    internal static void Write(Utf8JsonWriter json, CriticalCylinder critical, bool withDiameter)
    {
        critical.Cylinder.WriteProperties(json, withDiameter);
        json.WriteNumber("multiplicity", critical.Multiplicity);
        json.WriteString("kind", critical.Kind.Name());
    }
}
