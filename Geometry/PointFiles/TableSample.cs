using System.Globalization;

namespace Radii.Geometry;

/// <summary>The first rows of points in a table, and what they show of its columns.</summary>
/// <param name="separator">What stands between fields.</param>
/// <param name="rows">The rows; at least one.</param>
internal sealed class TableSample(byte separator, List<TableRow> rows)
{
    public byte Separator => separator;

    public List<TableRow> Rows => rows;

    /// <summary>The fields of the first row.</summary>
    public int Width => rows[0].Cells.Length;

    /// <summary>The columns that hold numbers.</summary>
    public int[] Numeric => field ??= [.. Enumerable.Range(0, Width).Where(IsNumeric)];

    public bool IsNumeric(int column) => rows.Exists(row => row.IsNumber(column));

    /// <summary>Whether the numbers of a column are digits alone.</summary>
    public bool IsWhole(int column) =>
        rows.TrueForAll(row => !row.IsNumber(column) || row.Cells[column].All(char.IsAsciiDigit));

    /// <summary>Whether a column holds whole numbers, none of them twice.</summary>
    public bool IsKey(int column) => IsWhole(column) && rows.DistinctBy(row => row.Cell(column)).Count() == rows.Count;

    public bool HasDecimals(int column) => rows.Exists(row => row.Cell(column).AsSpan().ContainsAny('.', ','));

    /// <summary>Whether a column holds three or more whole numbers, each greater than the last.</summary>
    public bool Increases(int column) => Steps(column) is { Count: >= 2 } steps && steps.TrueForAll(step => step > 0);

    /// <summary>Whether a column holds two or more whole numbers, each one more than the last.</summary>
    public bool CountsUp(int column) => Steps(column) is { Count: >= 1 } steps && steps.TrueForAll(step => step == 1);

    /// <summary>What most rows have in their first field.</summary>
    public LabelStyle Labels()
    {
        return Most(label => label.Any(char.IsAsciiDigit)) ? LabelStyle.Numbered
            : Most(label => label != "") ? LabelStyle.Named
            : LabelStyle.None;

        bool Most(Func<string, bool> test) => 2 * rows.Count(row => test(row.Cell(0))) > rows.Count;
    }

    private List<long> Steps(int column)
    {
        var steps = new List<long>();
        long? last = null;
        foreach (TableRow row in rows)
        {
            if (!long.TryParse(row.Cell(column), NumberStyles.None, CultureInfo.InvariantCulture, out long value))
            {
                // Words among point numbers mark rows of another kind. Any other number shows a coordinate.
                if (row.IsNumber(column))
                {
                    return [];
                }

                continue;
            }

            if (last is { } before)
            {
                steps.Add(value - before);
            }

            last = value;
        }

        return steps;
    }
}
