namespace Radii.Geometry;

/// <summary>Recognises tables that do not hold one point in each row, and says what to do about each.</summary>
internal static class TableFaults
{
    private const string OnePointARow = "write one point a row, as in 1.5,2,3";

    /// <summary>The fault of a text without a row of numbers.</summary>
    public static InputException NoPoints(List<TableRow> lines)
    {
        List<TableRow> filled = lines.FindAll(line => !line.IsComment);
        if (filled.Find(HasKeys) is { } keyed)
        {
            return Keyed(keyed);
        }

        return filled is [.., TableRow last]
            ? new(
                "there are no points: no row up to here has two numbers side by side, and this is no STL, PLY, OBJ, OFF " +
                $"or PCD file; {OnePointARow}",
                last.Line)
            : new("there are no points");
    }

    /// <summary>Refuses a layout in which no choice of columns is likely to give the points.</summary>
    public static void CheckRows(TableSample sample)
    {
        TableRow first = sample.Rows[0];
        if (HasKeys(first))
        {
            throw Keyed(first);
        }

        if (UsesCommasTwice(sample))
        {
            throw new InputException(
                "commas seem both to mark decimals and to separate the fields; write decimal points, or separate the " +
                "fields by semicolons",
                first.Line);
        }

        foreach (int column in Enumerable.Range(0, sample.Width).Except(sample.Numeric))
        {
            CheckLabels(sample, column);
        }
    }

    /// <summary>Refuses to guess the columns under a header that names x and y, but does not fit them.</summary>
    public static void CheckHeader(TableLayout layout)
    {
        TableSample sample = layout.Sample;
        if (layout.Header is not null || layout.Above.FindLast(row => IsAxisHeader(row, sample)) is not { } line)
        {
            return;
        }

        const string Remedy = "give the numbers of the coordinates' columns, from 1, with --columns";
        if (line.Cells.Length < sample.Width && HeaderLine.NamesAxes(line))
        {
            string commas = sample.Separator == ',' ? "decimal commas need semicolons between the fields; otherwise " : "";
            throw new InputException(
                $"the row has {sample.Width} fields, but the header names {line.Cells.Length}; {commas}{Remedy}",
                sample.Rows[0].Line);
        }

        if (sample.Numeric.Length > 3)
        {
            throw new InputException(
                $"the words of this header cannot be matched to the {sample.Width} columns; {Remedy}", line.Line);
        }
    }

    /// <summary>Above tabs or blanks, the names may be parted in another way than the numbers.</summary>
    private static bool IsAxisHeader(TableRow line, TableSample sample) => sample.Separator is Fields.Blanks or (byte)'\t'
        ? !line.IsComment && HeaderLine.MentionsAxes(line.Text)
        : HeaderLine.NamesAxes(line);

    /// <summary>Refuses labels which show that a row is one axis, or that measured and other rows are mixed.</summary>
    private static void CheckLabels(TableSample sample, int column)
    {
        ColumnName[] labels = ColumnName.ParseAll([.. sample.Rows.Select(row => row.Cell(column))]);
        int xs = labels.Count(label => label is { Axis: 0, IsSynonym: false, Words: [] });
        int ys = labels.Count(label => label is { Axis: 1, IsSynonym: false, Words: [] });
        bool onlyAxes = Array.TrueForAll(labels, label => label.Axis != ColumnName.NoAxis);
        if ((xs > 1 && ys > 1) || (xs > 0 && ys > 0 && onlyAxes && sample.Numeric.Length > labels.Length))
        {
            throw new InputException(
                $"the rows are labelled x and y, so each holds one coordinate and no point; transpose the table: {OnePointARow}",
                sample.Rows[0].Line);
        }

        int other = Array.FindIndex(labels, label => label.Role >= ColumnRole.Nominal);
        if (other >= 0 && Array.Exists(labels, label => label.Role == ColumnRole.Measured))
        {
            throw new InputException(
                $"the row is labelled '{sample.Rows[other].Cell(column)}', and others as measured; keep only the rows to be used",
                sample.Rows[other].Line);
        }
    }

    /// <summary>
    /// Whether every row is like 10,5, 0,25: numbers with decimal commas, and a blank after each other comma.
    /// </summary>
    private static bool UsesCommasTwice(TableSample sample) =>
        sample.Separator == ',' && sample.Width > 3 && sample.Rows.TrueForAll(UsesCommasTwice);

    private static bool UsesCommasTwice(TableRow row) =>
        row.Text.Split(", ") is { Length: > 1 } pieces
        && pieces.Count(piece => piece.Contains(',')) > 1
        && Array.TrueForAll(pieces, piece => !piece.Contains('.') && piece.AsSpan().Count(',') <= 1);

    private static bool HasKeys(TableRow row)
    {
        string text = string.Concat(row.Text.Where(c => c is not (' ' or '"' or '\''))).Replace(':', '=');
        return text.Contains("x=", StringComparison.OrdinalIgnoreCase)
            && text.Contains("y=", StringComparison.OrdinalIgnoreCase);
    }

    private static InputException Keyed(TableRow row) =>
        new($"coordinates with keys, as in x=1.5 or \"x\": 1.5, are not read; export a CSV table, or {OnePointARow}", row.Line);
}
