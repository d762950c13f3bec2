using System.Globalization;
using System.Text.Json;

namespace Radii.Geometry;

/// <summary>The text and the JSON form of points.</summary>
internal static class PointText
{
    /// <summary>A point as in <c>(1/2, 0, 3)</c>.</summary>
    public static string Tuple(ImmutableArray<Rational> point) => $"({string.Join(", ", point)})";

    /// <summary>A point to 15 digits.</summary>
    public static string Rounded(IEnumerable<double> point) =>
        $"({string.Join(", ", point.Select(value => value.ToString("g15", CultureInfo.InvariantCulture)))})";

    /// <summary>Writes a property that is an array of points. The coordinates are strings, so that no reader rounds them.</summary>
    public static void WriteJson(Utf8JsonWriter json, string name, IEnumerable<ImmutableArray<Rational>> points) =>
        WriteRows(json, name, points, coordinate => json.WriteStringValue(coordinate.ToString()));

    /// <summary>Writes a property that is an array of arrays.</summary>
    public static void WriteRows<T>(Utf8JsonWriter json, string name, IEnumerable<ImmutableArray<T>> rows, Action<T> writeEntry) =>
        json.WriteArray(name, rows, row =>
        {
            json.WriteStartArray();
            foreach (T entry in row)
            {
                writeEntry(entry);
            }

            json.WriteEndArray();
        });
}
