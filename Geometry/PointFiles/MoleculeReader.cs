using System.Text;

namespace Radii.Geometry;

/// <summary>Reads molecule XYZ: a count, a line of any text, and for each atom its element and x, y, z.</summary>
internal static class MoleculeReader
{
    private const int CheckedAtoms = 50;
    private const int LastElement = 118;
    private const int MaxLineBytes = 10_000;

    /// <summary>The atoms; null if the text is no molecule, as a table with a count above it is not.</summary>
    public static PointCloud? Read(Lines text, Reading reading)
    {
        if (!text.NextFilled(out ReadOnlySpan<byte> first) || !IsCount(first, out long count)
            || !text.Next(out ReadOnlySpan<byte> second))
        {
            return null;
        }

        string comment = TextDecoding.Decode(second[..Math.Min(second.Length, MaxLineBytes)]);
        int x = PositionColumn(comment);
        List<string[]> rows = FirstRows(text, Math.Min(count, CheckedAtoms));
        if (rows.Count == 0 || rows.Count < Math.Min(count, CheckedAtoms) || !AreAtoms(rows, x)
            || IsPartOfTable(comment, rows[0]))
        {
            return null;
        }

        Lines atoms = text.Take(count, "atoms");
        if (text.NextFilled(out ReadOnlySpan<byte> next))
        {
            throw new InputException(
                IsCount(next, out _)
                    ? "a second frame of the molecule starts here; keep only the frame to be used"
                    : $"the file goes on past the {count} atoms that its first line announces",
                text.Number);
        }

        int width = rows[0].Length;
        string[] names = [.. Enumerable.Repeat("", x), "x", "y", "z", .. Enumerable.Repeat("", width - x - 3)];
        int[] numeric = [.. Enumerable.Range(0, width).Where(column => IsNumber(rows[0][column]))];
        int[] columns = reading.Choice.Resolve(names, numeric) ?? [x, x + 1, x + 2];
        reading.Use(columns, names);
        return new RowReader(Fields.Blanks, columns, width, width).Read(atoms, reading);
    }

    private static bool IsCount(ReadOnlySpan<byte> line, out long count) =>
        MeshReader.TryCount(Encoding.UTF8.GetString(line[..Math.Min(line.Length, 30)]), out count);

    private static List<string[]> FirstRows(Lines text, long most)
    {
        var rows = new List<string[]>();
        while (rows.Count < most && text.NextFilled(out ReadOnlySpan<byte> line))
        {
            rows.Add(Fields.Split(line[..Math.Min(line.Length, MaxLineBytes)]));
        }

        return rows;
    }

    /// <summary>The column of x, which extended XYZ gives as in <c>Properties=species:S:1:pos:R:3</c>.</summary>
    private static int PositionColumn(string comment)
    {
        const string Key = "Properties=";
        int at = comment.IndexOf(Key, StringComparison.OrdinalIgnoreCase);
        string list = at < 0 ? "" : comment[(at + Key.Length)..].TrimStart('"').Split(' ', '"', '\r')[0];
        int column = 0;
        foreach (string[] property in list.Split(':').Chunk(3))
        {
            if (property is ["pos", _, "3"])
            {
                return column;
            }

            column += property is [_, _, string size] && MeshReader.TryCount(size, out long count)
                ? (int)Math.Min(count, MaxLineBytes)
                : 0;
        }

        return 1;
    }

    /// <summary>Whether each row has three numbers after a symbol, or decimals after an atomic number.</summary>
    private static bool AreAtoms(List<string[]> rows, int x)
    {
        if (!rows.TrueForAll(row => row.Length >= x + 3 && Array.TrueForAll(row[x..(x + 3)], IsNumber)))
        {
            return false;
        }

        bool haveDecimals = rows.Exists(row => row[x].Contains('.'));
        return x != 1 || rows.TrueForAll(row => IsSymbol(row[0])) || (haveDecimals && rows.TrueForAll(HasAtomicNumber));

        // With further columns, the rows are as likely those of a table with point numbers.
        static bool HasAtomicNumber(string[] row) =>
            row.Length == 4 && MeshReader.TryCount(row[0], out long number) && number is >= 1 and <= LastElement;
    }

    /// <summary>
    /// Whether the second line is the first row of a table, or a header that has more to say than x, y, z.
    /// </summary>
    private static bool IsPartOfTable(string comment, string[] row)
    {
        string[] words = Fields.Split(Encoding.UTF8.GetBytes(comment));
        bool isRow = words.Length == row.Length && words.Select(IsNumber).SequenceEqual(row.Select(IsNumber));
        bool isHeader = HeaderLine.MentionsAxes(comment) && !comment.Contains('=')
            && (words.Length == row.Length || row.Length > 4);
        return isRow || isHeader;
    }

    /// <summary>One or two letters, perhaps numbered, as in C, Cl or H12.</summary>
    private static bool IsSymbol(string word) =>
        word.AsSpan().TrimEnd("0123456789") is [_] or [_, _] && char.IsAsciiLetter(word[0]);

    private static bool IsNumber(string word) => NumberScanner.LooksNumeric(Encoding.UTF8.GetBytes(word));
}
