namespace Radii.Geometry;

/// <summary>One of the first lines of a table, split into cells, without the empty ones at its end.</summary>
internal sealed class TableRow
{
    private const int MaxCells = 1000;
    private const int MaxCellBytes = 100;
    private const int MaxTextBytes = 20_000;

    private TableRow(Lines start, string[] cells, bool[] numeric) => (Start, Cells, Numeric) = (start, cells, numeric);

    /// <summary>The text from this line on.</summary>
    public Lines Start { get; }

    public int Line => Start.Number + 1;

    public string[] Cells { get; }

    public bool[] Numeric { get; }

    public bool IsComment { get; private init; }

    /// <summary>Whether two numbers stand side by side, and no field is itself a row of numbers.</summary>
    public bool IsData { get; private init; }

    /// <summary>Whether it could be data under some separator; the same for all of them.</summary>
    public bool HoldsNumbers { get; private init; }

    /// <summary>Whether its label calls it a total, a mean or the like.</summary>
    public bool IsSummary { get; private init; }

    /// <summary>Whether it is a lone count, as PTS and qhull files begin with.</summary>
    public bool IsCount => !IsComment && Cells.Length == 1 && Cells[0].All(char.IsAsciiDigit);

    /// <summary>The line, without the mark of a comment.</summary>
    public string Text
    {
        get
        {
            Lines lines = Start;
            lines.Next(out ReadOnlySpan<byte> line);
            return TextDecoding.Decode(Content(line[..Math.Min(line.Length, MaxTextBytes)])).Trim();
        }
    }

    public static TableRow Split(ReadOnlySpan<byte> line, byte separator, Lines start)
    {
        var cells = new List<string>();
        var numeric = new List<bool>();
        int filled = 0;
        bool adjacent = false, crowded = false, summary = false;
        for (var fields = new Fields(Content(line), separator); cells.Count < MaxCells && fields.Next(out ReadOnlySpan<byte> field);)
        {
            bool number = NumberScanner.LooksNumeric(field);
            summary |= !adjacent && RowLabels.IsSummary(field);
            adjacent |= number && filled > 0 && numeric[filled - 1];
            crowded |= !number && CountNumbers(field) > 1 && !field.ContainsAnyInRange((byte)':', byte.MaxValue);
            cells.Add(TextDecoding.Decode(field[..Math.Min(field.Length, MaxCellBytes)]));
            numeric.Add(number);
            filled = field.IsEmpty ? filled : cells.Count;
        }

        bool comment = Lines.IsComment(line);
        return new(start, [.. cells[..filled]], [.. numeric[..filled]])
        {
            IsComment = comment,
            IsData = !comment && adjacent && !crowded,
            HoldsNumbers = !comment && CountNumbers(line) > 1,
            IsSummary = summary,
        };
    }

    public bool IsNumber(int column) => column < Numeric.Length && Numeric[column];

    /// <summary>The text of a cell; empty past the end of the row.</summary>
    public string Cell(int column) => column < Cells.Length ? Cells[column] : "";

    /// <summary>Whether a line above the first good row is too like a row to be passed over as a title.</summary>
    public bool IsDamagedData(int width)
    {
        if (IsComment || IsCount || IsSummary || Cells is [_, "rbox", ..])
        {
            return false;
        }

        int numbers = Numeric.Count(true);
        bool startsLikeRow = Numeric[0] && (Cells.Length == 1 || Cells.Length == width || numbers > 1);
        return startsLikeRow || (Cells.Length == width && numbers > (width > 2 ? 1 : 0));
    }

    private static ReadOnlySpan<byte> Content(ReadOnlySpan<byte> line) =>
        Lines.IsComment(line) ? line.TrimStart("#%/"u8) : line;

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
