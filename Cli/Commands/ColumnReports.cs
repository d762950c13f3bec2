using System.Text.Json;
using Radii.Geometry;

namespace Radii.Cli;

/// <summary>Names in a result the columns that its points were read from.</summary>
internal static class ColumnReports
{
    /// <summary>
    /// The report with the columns at its end. A file for another program gets them only in its JSON form.
    /// </summary>
    public static Report WithColumns(this Report report, ImmutableArray<PointColumn> columns)
    {
        return columns.IsEmpty ? report : report with { WriteText = WriteText, WriteJson = WriteJson };

        void WriteText(TextWriter output)
        {
            report.WriteText(output);
            output.Write(report.Verbatim ? "" : $"columns:   {string.Join(", ", columns)}\n");
        }

        void WriteJson(Utf8JsonWriter json)
        {
            report.WriteJson(json);
            PointColumn.WriteJson(json, columns);
        }
    }
}
