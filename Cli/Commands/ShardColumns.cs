using System.Text.Json;
using Radii.Geometry;

namespace Radii.Cli;

/// <summary>
/// The note in a work folder that tells <c>merge</c> which columns the simplex of a split homotopy was read from.
/// </summary>
internal static class ShardColumns
{
    private const string FileName = "columns.json";

    /// <summary>Writes the note. Every shard writes the same one, and each replaces it whole.</summary>
    public static void Write(Invocation invocation, string folder, ImmutableArray<PointColumn> columns)
    {
        using var json = new Utf8JsonWriter(invocation.CreateFile(Path.Combine(folder, FileName)));
        json.WriteStartArray();
        foreach (PointColumn column in columns)
        {
            json.WriteStartObject();
            json.WriteNumber("number", column.Number);
            json.WriteString("name", column.Name);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>The columns; null if the folder has no note.</summary>
    public static ImmutableArray<PointColumn>? Read(Invocation invocation, string folder)
    {
        string path = Path.Combine(folder, FileName);
        return File.Exists(path) ? invocation.Read(path, Parse) : null;
    }

    private static ImmutableArray<PointColumn> Parse(Stream stream)
    {
        try
        {
            using JsonDocument note = JsonDocument.Parse(stream);
            return [.. note.RootElement.EnumerateArray().Select(Column)];
        }
        catch (Exception fault) when (fault is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw new InputException("it is not a list of columns; run any shard again, which rewrites it", fault);
        }

        static PointColumn Column(JsonElement entry) =>
            new(entry.GetProperty("number").GetInt32(), entry.GetProperty("name").GetString());
    }
}
