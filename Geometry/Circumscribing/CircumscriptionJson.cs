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
    public static void WriteJson(this Circumscription result, Utf8JsonWriter json, bool withDiameters)
    {
        Write(json, result.Smallest, withDiameters);
        if (result.Simplex.Class is { } kind)
        {
            json.WriteString("class", kind switch { TetrahedronClass.General => "general", TetrahedronClass.TwoPairs => "two-pairs", _ => "equifacial" });
        }

        if (result.Critical is { } critical)
        {
            Write(json, critical, withDiameters);
        }
    }

    private static void Write(Utf8JsonWriter json, CriticalSet critical, bool withDiameters)
    {
        json.WriteStartArray("cubicFactorDegrees");
        foreach (int degree in critical.CubicFactorDegrees)
        {
            json.WriteNumberValue(degree);
        }

        json.WriteEndArray();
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
        json.WriteStartArray("cylinders");
        foreach (CriticalCylinder each in critical.Cylinders)
        {
            json.WriteStartObject();
            Write(json, each.Cylinder, withDiameters);
            json.WriteNumber("multiplicity", each.Multiplicity);
            json.WriteString("kind", each.Kind.ToString().ToLowerInvariant());
            json.WriteEndObject();
            if (json.BytesPending > 1 << 16)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    private static void Write(Utf8JsonWriter json, Cylinder cylinder, bool withDiameter)
    {
        json.WritePropertyName("radius");
        cylinder.Radius.WriteJson(json);
        if (withDiameter)
        {
            json.WritePropertyName("diameter");
            cylinder.Diameter.WriteJson(json);
        }

        Write(json, "direction", cylinder.Direction);
        Write(json, "point", cylinder.Point);
    }

    private static void Write(Utf8JsonWriter json, string name, ImmutableArray<CertifiedNumber> numbers)
    {
        json.WriteStartArray(name);
        foreach (CertifiedNumber number in numbers)
        {
            number.WriteJson(json);
        }

        json.WriteEndArray();
    }
}
