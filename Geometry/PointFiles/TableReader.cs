using System.Globalization;

namespace Radii.Geometry;

/// <summary>
/// Reads CSV, TSV and XYZ. The separator, the header and the coordinate columns are inferred from the first lines, and
/// every later row is held to them.
/// </summary>
internal static class TableReader
{
    public static PointCloud Read(Lines text, Reading reading)
    {
        TableLayout layout = TableLayout.Find(text, reading);
        TableSample sample = layout.Sample;
        if (reading.Choice == ColumnChoice.Automatic)
        {
            TableFaults.CheckRows(sample);
            TableFaults.CheckHeader(layout);
        }

        string[] header = layout.Header ?? [.. Enumerable.Repeat("", sample.Width)];
        int[] columns = new ColumnRule(sample, header, reading).Choose();
        reading.Use(columns, header);
        PointCloud points = Rows(layout, columns).Read(layout.Body, reading);
        if (layout.Above.FindLast(row => row.IsCount) is { } count && count.Cells[0] != points.Count.ToString(CultureInfo.InvariantCulture))
        {
            throw new InputException($"this lone number is taken for a count of {count.Cells[0]} points, but {points.Count} follow", count.Line);
        }

        return points;
    }

    private static RowReader Rows(TableLayout layout, int[] columns)
    {
        TableSample sample = layout.Sample;
        (int fewest, int most) = (sample.Width, sample.Width);

        // Between blanks a missing field would shift the rest; between separators, trailing notes may come and go.
        if (sample.Separator != Fields.Blanks)
        {
            int lastNumber = layout.Header is null ? sample.Rows[0].Numeric.AsSpan().LastIndexOf(true) : 0;
            fewest = Math.Max(columns.Max(), lastNumber) + 1;
            most = layout.Header?.Length ?? sample.Width;
        }

        return new(sample.Separator, columns, fewest, most)
        {
            SkipsSummaries = !sample.Rows[0].IsSummary,
            Labels = columns.Contains(0) ? LabelStyle.None : sample.Labels(),
        };
    }
}
