using System.Globalization;
using System.Text;

namespace Radii.Geometry;

/// <summary>
/// Reads CSV, TSV and XYZ. The separator, the header and the coordinate columns are inferred from the first lines, and
/// every later row is held to them.
/// </summary>
internal static class TableReader
{
    private const int SampleRows = 30;
    private const int MaxSampleLines = 10_000;

    private static readonly string[] LabelNames = ["", "#", "id", "idx", "index", "label", "n", "name", "no", "nr", "num", "number", "point", "pt", "row", "vertex"];

    /// <summary>The separators, in the order in which they win a tie.</summary>
    private static ReadOnlySpan<byte> Separators => ";\t| ,"u8;

    /// <summary>Reads the points of a table.</summary>
    /// <param name="text">The table.</param>
    /// <param name="simplex">Whether columns past the third are coordinates, unless they plainly are not.</param>
    /// <param name="options">How to run.</param>
    public static PointCloud Read(Lines text, bool simplex, ComputeOptions options)
    {
        (byte separator, List<Row> sample) = Sample(text);
        List<Row> data = sample.FindAll(row => row.IsData);
        if (data.Count == 0)
        {
            throw sample.FindLast(row => !row.IsComment) is { } last
                ? new InputException("there are no points: no row up to here has two or more numbers, and this is no STL, PLY, OBJ or OFF file", last.Line)
                : new InputException("there are no points");
        }

        List<Row> above = sample[..sample.IndexOf(data[0])];
        int width = data[0].Cells.Length;
        if (above.Find(row => row.IsDamagedData(width)) is { } damaged)
        {
            data.Insert(0, damaged);
            above = above[..above.IndexOf(damaged)];
        }

        Row? header = above.FindLast(row => NamedColumns(row.Cells) is not null && (!row.IsComment || row.Cells.Length == width))
            ?? above.FindLast(row => !row.IsComment && row.Cells.Length == width);
        int[] columns = Columns(header, data, simplex);

        // Between blanks a missing field would shift the rest; between separators, trailing notes may come and go.
        int lastNumber = Math.Max(columns.Max(), data[0].Numeric.AsSpan().LastIndexOf(true));
        var rows = separator == Fields.Blanks
            ? new RowReader(separator, columns, width, width)
            : new RowReader(separator, columns, (header is null ? lastNumber : columns.Max()) + 1, Math.Max(width, header?.Cells.Length ?? 0));
        PointCloud points = rows.Read(data[0].Start, options);
        if (above.FindLast(row => row.IsCount) is { } count && count.Cells[0] != points.Count.ToString(CultureInfo.InvariantCulture))
        {
            throw new InputException($"this lone number is taken for a count of {count.Cells[0]} points, but {points.Count} follow", count.Line);
        }

        return points;
    }

    /// <summary>The first lines, split by the separator that gives the most rows of numbers. Tabs that only align yield to blanks.</summary>
    private static (byte Separator, List<Row> Rows) Sample(Lines text)
    {
        (byte Separator, List<Row> Rows) best = (0, []);
        int bestScore = -1;
        foreach (byte separator in Separators)
        {
            var rows = new List<Row>();
            int score = 0, width = 0, found = 0;
            for (Lines lines = text, start = text; rows.Count < MaxSampleLines && found < SampleRows && lines.Next(out ReadOnlySpan<byte> line); start = lines)
            {
                var row = new Row(line, separator, start);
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

    private static int[] Columns(Row? header, List<Row> data, bool simplex)
    {
        int width = data[0].Cells.Length;
        int[] numeric = [.. Enumerable.Range(0, width).Where(column => data.Exists(row => row.IsNumber(column)))];
        if (header is not null)
        {
            if (header.Cells.Length < width && numeric[^1] >= header.Cells.Length)
            {
                throw new InputException($"the row has {width} fields, but the header names {header.Cells.Length}; decimal commas need semicolons between the fields", data[0].Line);
            }

            numeric = Array.FindAll(numeric, column => column >= header.Cells.Length || !IsLabel(header.Cells[column]));
        }

        if (simplex && numeric.Length > 3 && numeric.Length + 1 == data.Count && data.Count < SampleRows)
        {
            return numeric;
        }

        if (header is not null && NamedColumns(header.Cells) is { } named)
        {
            return named.Length == 3 || numeric.Length < 3 ? named : [.. named, .. numeric.Except(named).Where(column => IsHeight(header.Cells[column])).Take(1)];
        }

        if (numeric.Length < 2)
        {
            throw new InputException("the row has fewer than two coordinates", data[0].Line);
        }

        if (header is null && numeric.Length > 3 && CountsUp(data, numeric[0]))
        {
            throw new InputException($"field {numeric[0] + 1} is ambiguous: it counts up like a point number, but may be x; add a header that names x, y and z", data[0].Line);
        }

        return numeric.Length <= 3 || (simplex && (data.Count != 4 || numeric.Length == 4)) ? numeric : numeric[..3];
    }

    /// <summary>The columns called x, y and perhaps z, alone or as a word of a name such as "X (mm)" or "pos_x".</summary>
    private static int[]? NamedColumns(string[] names)
    {
        int[] found = [Find("x"), Find("y"), Find("z")];
        return found[0] < 0 || found[1] < 0 || found[0] == found[1] ? null : found[2] < 0 || found[2] == found[0] || found[2] == found[1] ? found[..2] : found;

        int Find(string axis) => Array.FindIndex(names, name => name.Equals(axis, StringComparison.OrdinalIgnoreCase)) is >= 0 and int exact
            ? exact
            : Array.FindIndex(names, name => Words(name) is var words && words.Contains(axis) && !words.Contains("normal"));
    }

    private static bool IsLabel(string name) => Array.TrueForAll(Words(name), word => LabelNames.Contains(word) || word == "pointid");

    private static bool IsHeight(string name) => Array.Exists(Words(name), word => word is "h" or "height" or "elevation" or "altitude" or "depth");

    private static string[] Words(string name) =>
        string.Concat(name.Select(c => char.IsLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' ')).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static bool CountsUp(List<Row> data, int column) =>
        data.Count >= 3 && int.TryParse(data[0].Cells[column], NumberStyles.None, CultureInfo.InvariantCulture, out int first)
        && data.Index().All(row => row.Item.IsNumber(column) && row.Item.Cells[column] == (first + row.Index).ToString(CultureInfo.InvariantCulture));

    /// <summary>One line of the sample, without the empty fields at its end.</summary>
    private sealed class Row
    {
        private const int MaxCells = 1000;

        public Row(ReadOnlySpan<byte> line, byte separator, Lines start)
        {
            Start = start;
            IsComment = Lines.IsComment(line);
            var cells = new List<string>();
            var numeric = new List<bool>();
            int filled = 0;
            bool adjacent = false, crowded = false;
            for (var fields = new Fields(IsComment ? line.TrimStart("#%/"u8) : line, separator); cells.Count < MaxCells && fields.Next(out ReadOnlySpan<byte> field);)
            {
                bool number = NumberScanner.LooksNumeric(field);
                adjacent |= number && filled > 0 && numeric[filled - 1];
                crowded |= !number && CountNumbers(field) > 1 && !field.ContainsAnyInRange((byte)':', byte.MaxValue);
                cells.Add(Encoding.UTF8.GetString(field[..Math.Min(field.Length, 100)]));
                numeric.Add(number);
                filled = field.IsEmpty ? filled : cells.Count;
            }

            (Cells, Numeric) = ([.. cells[..filled]], [.. numeric[..filled]]);
            IsData = !IsComment && adjacent && !crowded;
            HoldsNumbers = !IsComment && CountNumbers(line) > 1;
        }

        public Lines Start { get; }

        public int Line => Start.Number + 1;

        public string[] Cells { get; }

        public bool[] Numeric { get; }

        public bool IsComment { get; }

        /// <summary>Whether two numbers stand side by side, and no field is itself a row of numbers.</summary>
        public bool IsData { get; }

        /// <summary>Whether it could be data under some separator; the same for all of them.</summary>
        public bool HoldsNumbers { get; }

        /// <summary>Whether it is a lone count, as PTS and qhull files begin with.</summary>
        public bool IsCount => !IsComment && Cells.Length == 1 && Cells[0].All(char.IsAsciiDigit);

        public bool IsNumber(int column) => column < Numeric.Length && Numeric[column];

        /// <summary>Whether a line above the first good row is too like a row to be passed over as a title.</summary>
        public bool IsDamagedData(int width) => !IsComment && !IsCount
            && ((Numeric[0] && (Cells.Length == 1 || Cells.Length == width || Numeric.Count(true) > 1) && Cells is not [_, "rbox", ..])
                || (Cells.Length == width && Numeric.Count(true) > (width > 2 ? 1 : 0)));

        private static int CountNumbers(ReadOnlySpan<byte> text)
        {
            int count = 0;
            foreach (Range piece in text[..Math.Min(text.Length, 1000)].SplitAny(" \t\r,;|\"()[]{}"u8))
            {
                count += NumberScanner.LooksNumeric(text[piece]) ? 1 : 0;
            }

            return count;
        }
    }
}
