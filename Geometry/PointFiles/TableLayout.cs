using System.Globalization;

namespace Radii.Geometry;

/// <summary>The parts of a table, as its first lines show them.</summary>
/// <param name="Above">The lines above the points: titles, the header, a count.</param>
/// <param name="Sample">The first points.</param>
/// <param name="Header">The name of every column; null without a header.</param>
internal sealed record TableLayout(List<TableRow> Above, TableSample Sample, string[]? Header)
{
    private const int SampleRows = 50;
    private const int MaxSampleLines = 10_000;

    /// <summary>The separators, in the order in which they win a tie.</summary>
    private static ReadOnlySpan<byte> Separators => ";\t| ,"u8;

    /// <summary>The text from the first row on, which may be a summary.</summary>
    public Lines Body
    {
        get
        {
            int first = Above.FindLastIndex(line => !(line.IsData && line.IsSummary)) + 1;
            return first < Above.Count ? Above[first].Start : Sample.Rows[0].Start;
        }
    }

    public static TableLayout Find(Lines text, Reading reading)
    {
        (byte separator, List<TableRow> lines) = Split(text);
        List<TableRow> rows = PointRows(lines);
        if (rows.Count == 0)
        {
            throw TableFaults.NoPoints(lines);
        }

        var sample = new TableSample(separator, rows);
        bool isFirstLine =
            lines.TakeWhile(line => line != rows[0]).All(line => line.IsComment && !HeaderLine.MentionsAxes(line.Text));
        if (isFirstLine && IsIndexHeader(sample, reading))
        {
            return new(lines[..lines.IndexOf(rows[0])], new(separator, rows[1..]), rows[0].Cells);
        }

        sample = BelowLateHeader(lines, sample, reading) ?? sample;
        List<TableRow> above = lines[..lines.IndexOf(sample.Rows[0])];
        (int at, string[]? header) = AxisHeader(above, sample);
        int damaged = above.FindIndex(at + 1, line => line.IsDamagedData(sample.Width));
        if (damaged >= 0)
        {
            // Reading from there reports the damage.
            sample = new(separator, [above[damaged], .. sample.Rows]);
            above = above[..damaged];
        }

        header = header is null ? OtherHeader(above, sample) : WithUnits(header, above[(at + 1)..]);
        return new(above, sample, header?.Length >= sample.Width ? header : null);
    }

    /// <summary>
    /// The first lines, split by the separator that gives the most rows of numbers. Tabs that only align yield to
    /// blanks.
    /// </summary>
    private static (byte Separator, List<TableRow> Lines) Split(Lines text)
    {
        (byte Separator, List<TableRow> Lines) best = (0, []);
        int bestScore = -1;
        foreach (byte separator in Separators)
        {
            var rows = new List<TableRow>();
            int score = 0, width = 0, found = 0;
            Lines lines = text, start = text;

            // Two rows more than columns show whether the table is a simplex.
            while (rows.Count < MaxSampleLines && found < Math.Max(SampleRows, width + 2)
                && lines.Next(out ReadOnlySpan<byte> line))
            {
                TableRow row = TableRow.Split(line, separator, start);
                start = lines;
                if (row.Cells.Length > 0)
                {
                    rows.Add(row);
                    width = width == 0 && row.IsData ? row.Cells.Length : width;
                    score += !row.IsData ? 0 : row.Cells.Length == width || separator != '\t' ? 2 : 1;
                    found += row.HoldsNumbers ? 1 : 0;
                }
            }

            if (score > bestScore)
            {
                (best, bestScore) = ((separator, rows), score);
            }
        }

        return best;
    }

    /// <summary>The rows of numbers without the summaries, unless every one is labelled as such.</summary>
    private static List<TableRow> PointRows(List<TableRow> lines)
    {
        List<TableRow> data = lines.FindAll(line => line.IsData);
        return data.TrueForAll(row => row.IsSummary) ? data : data.FindAll(row => !row.IsSummary);
    }

    /// <summary>Whether the first row is the 0, 1, 2 with which a data frame heads columns that have no names.</summary>
    private static bool IsIndexHeader(TableSample sample, Reading reading)
    {
        string[] cells = sample.Rows[0].Cells;
        string[] indices = cells[0] == "" ? cells[1..] : cells;
        bool counts = indices.Index().All(cell => cell.Item == cell.Index.ToString(CultureInfo.InvariantCulture));
        if (!counts || sample.Rows.Count < 2 || sample.Rows[1].Cells.Length > cells.Length || reading.Origins is not null)
        {
            return false;
        }

        if (cells[0] == "")
        {
            return sample.Rows[1].Cell(0) != "";
        }

        // With this row the table is at most a simplex, which cannot spare it.
        if (sample.Rows.Count <= cells.Length + 1)
        {
            return false;
        }

        bool isHeader = cells.Length > 2 && sample.Rows.Skip(1).All(row => row.Cells.Count(cell => cell.Contains('.')) > 2);
        if (isHeader || sample.Separator != Fields.Blanks)
        {
            reading.Warn(
                isHeader
                    ? "this row numbers the columns from 0, so it is taken for a header; if it is a point, write its 0 as 0.0"
                    : "this row is read as a point, but may be a header that numbers the columns from 0; if so, delete it",
                sample.Rows[0].Line);
        }

        return isHeader;
    }

    /// <summary>
    /// The points below the first header that names x and y, if rows of numbers stand above it; otherwise null.
    /// </summary>
    private static TableSample? BelowLateHeader(List<TableRow> lines, TableSample sample, Reading reading)
    {
        TableRow first = sample.Rows[0];
        int at = lines.FindIndex(line => !line.IsData && HeaderLine.NamesAxes(line));
        if (at < lines.IndexOf(first) || PointRows(lines[at..]) is not [_, ..] rows)
        {
            return null;
        }

        var below = new TableSample(sample.Separator, rows);
        if (HeaderLine.Names(lines[at], below) is null)
        {
            return null;
        }

        if (lines[..at].Find(line => line.IsData && line.Numeric.SequenceEqual(rows[0].Numeric)) is { } alike)
        {
            reading.Warn(
                $"this row looks like a point, but is left out since it stands above the header in line {lines[at].Line}; " +
                "if it is one, move the header above it",
                alike.Line);
        }

        return below;
    }

    /// <summary>
    /// The last line that gives the columns names with an x and a y, and those names; −1 and null if none does.
    /// </summary>
    private static (int At, string[]? Names) AxisHeader(List<TableRow> above, TableSample sample)
    {
        for (int at = above.Count - 1; at >= 0; at--)
        {
            if (HeaderLine.MentionsAxes(above[at].Text) && HeaderLine.Names(above[at], sample) is { } names
                && ColumnName.IncludeAxes(names))
            {
                return (at, names);
            }
        }

        return (-1, null);
    }

    /// <summary>The last line with a name for every column, and any units below it.</summary>
    private static string[]? OtherHeader(List<TableRow> above, TableSample sample)
    {
        for (int at = above.Count - 1; at >= 0; at--)
        {
            if (!above[at].IsComment && !AreUnits(above[at]) && HeaderLine.Names(above[at], sample) is { } names)
            {
                return WithUnits(names, above[(at + 1)..]);
            }
        }

        return null;
    }

    /// <summary>Adds to the names the units from a line of their own.</summary>
    private static string[] WithUnits(string[] names, List<TableRow> below) =>
        below.Find(line => line.Cells.Length == names.Length && AreUnits(line)) is { } units
            ? [.. names.Zip(units.Cells, (name, unit) => $"{name} {unit}".Trim())]
            : names;

    private static bool AreUnits(TableRow line) =>
        line.Cells.Count(cell => ColumnWords.Split(cell) is [string word] && ColumnWords.Unit(word) is not null) >= 2;
}
