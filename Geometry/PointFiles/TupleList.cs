using System.Buffers;

namespace Radii.Geometry;

/// <summary>
/// Reads points as mathematics and programs write them: <c>A = (0, 0, 0), B = (1, 0, 0)</c>, nested lists, or a matrix
/// <c>[0 0 0; 1 0 0]</c>. Each innermost bracket becomes a row of a table, wherever the lines break.
/// </summary>
internal sealed class TupleList
{
    private static readonly SearchValues<byte> Brackets = SearchValues.Create("([{)]}"u8);

    private readonly ArrayBufferWriter<byte> table = new();

    /// <summary>The line of the text on which each row starts.</summary>
    private readonly List<int> origins = [];

    /// <summary>The points; null if the text is no such list, since a number stands outside the innermost brackets.</summary>
    public static PointCloud? Read(Lines text, bool simplex, ComputeOptions options)
    {
        var list = new TupleList();
        if (!list.Collect(text, options))
        {
            return null;
        }

        try
        {
            return TableReader.Read(new Lines(list.table.WrittenMemory), simplex, options);
        }
        catch (InputException fault) when (fault.Line > 0)
        {
            throw new InputException(fault.Cause, list.origins[fault.Line - 1]);
        }
    }

    private static bool HasNumber(ReadOnlySpan<byte> text)
    {
        foreach (Range word in text.SplitAny(" \t\r,;|\""u8))
        {
            if (NumberScanner.LooksNumeric(text[word]))
            {
                return true;
            }
        }

        return false;
    }

    private bool Collect(Lines lines, ComputeOptions options)
    {
        var inside = new ArrayBufferWriter<byte>();
        int depth = 0, opened = 0;
        while (lines.NextFilled(out ReadOnlySpan<byte> line))
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            line = line.IndexOf(" #"u8) is >= 0 and int comment ? line[..comment] : line;
            while (true)
            {
                int at = line.IndexOfAny(Brackets);
                inside.Write(at < 0 ? line : line[..at]);
                inside.Write(" "u8);
                bool opens = at >= 0 && "([{"u8.Contains(line[at]), endsRow = at >= 0 && !opens && opened > 0;
                if (at < 0 && opened > 0)
                {
                    break;
                }

                if (!endsRow && HasNumber(inside.WrittenSpan))
                {
                    return false;
                }

                // An index, as in p[1] = (0, 0, 0), is part of a label.
                if (endsRow && line[(at + 1)..].TrimStart((byte)' ') is not [(byte)'=' or (byte)':', ..])
                {
                    Add(inside.WrittenSpan, opened);
                }

                inside.ResetWrittenCount();
                if (at < 0)
                {
                    break;
                }

                (depth, opened) = opens ? (depth + 1, lines.Number) : (depth - 1, 0);
                line = line[(at + 1)..];
            }
        }

        return origins.Count > 1 && (depth <= 0 ? true : throw new InputException("the list of points is truncated: a bracket is never closed", lines.Number));
    }

    private void Add(ReadOnlySpan<byte> row, int origin)
    {
        // Semicolons end the rows of a matrix if blanks stand between its entries. Otherwise they stand between coordinates.
        bool matrix = row.IndexOf((byte)';') is >= 0 and int end && row[..end].Trim((byte)' ').Contains((byte)' ');
        foreach (Range part in row.Split(matrix ? (byte)';' : (byte)'\n'))
        {
            table.Write(row[part]);
            table.Write("\n"u8);
            origins.Add(origin);
        }
    }
}
