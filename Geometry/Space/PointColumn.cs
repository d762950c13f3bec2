using System.Globalization;
using System.Text.Json;

namespace Radii.Geometry;

/// <summary>A column of a table that was read as a coordinate.</summary>
/// <param name="Number">Its place in a row, from 1.</param>
/// <param name="Name">Its name in the header; null if it has none, or none that tells it from the others.</param>
public sealed record PointColumn(int Number, string? Name)
{
    /// <summary>Writes the property <c>columns</c>, with the name or else the number of each; nothing if there are none.</summary>
    public static void WriteJson(Utf8JsonWriter json, ImmutableArray<PointColumn> columns)
    {
        if (!columns.IsEmpty)
        {
            json.WriteArray("columns", columns, column => column.WriteValue(json));
        }
    }

    /// <summary>The name, or else the number: what <see cref="ColumnChoice.Of"/> takes to choose this column.</summary>
    public override string ToString() => Name ?? Number.ToString(CultureInfo.InvariantCulture);

    /// <summary>The column at an index from 0. A name of digits would be taken for a number, so it is no name.</summary>
    internal static PointColumn At(int index, string[] names)
    {
        string name = index < names.Length ? names[index] : "";
        bool isDistinct = !name.All(char.IsAsciiDigit) && Array.IndexOf(names, name) == Array.LastIndexOf(names, name);
        return new(index + 1, isDistinct ? name : null);
    }

    private void WriteValue(Utf8JsonWriter json)
    {
        if (Name is null)
        {
            json.WriteNumberValue(Number);
        }
        else
        {
            json.WriteStringValue(Name);
        }
    }
}
