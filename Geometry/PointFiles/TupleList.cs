using System.Buffers;

namespace Radii.Geometry;

/// <summary>
/// Reads points as mathematics and programs write them: <c>A = (0, 0, 0), B = (1, 0, 0)</c>, nested lists, a matrix
/// <c>[0 0 0; 1 0 0]</c>, or well-known text <c>(0 0, 1 0, 0 1)</c>. Each innermost bracket becomes a row of a table, wherever the lines break.
/// </summary>
internal sealed class TupleList
{
    private static readonly SearchValues<byte> Brackets = SearchValues.Create("([{)]}"u8);

    private readonly ArrayBufferWriter<byte> table = new();

    /// <summary>The line of the text on which each row starts.</summary>
    private readonly List<int> origins = [];

    /// <summary>The points; null if the text is no such list, since a number stands outside the innermost brackets.</summary>
    public static PointCloud? Read(Lines text, Reading reading)
    {
        var list = new TupleList();
        if (!list.Collect(text, reading.Options))
        {
            return null;
        }

        try
        {
            reading.Origins = list.origins;
            return TableReader.Read(new Lines(list.table.WrittenMemory), reading);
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

    /// <summary>What ends the rows inside one bracket: a sign that has blanks between the numbers on its sides.</summary>
    private static byte RowEnd(ReadOnlySpan<byte> inside)
    {
        if (inside.IndexOf((byte)';') is >= 0 and int end && HasBlank(inside[..end]))
        {
            return (byte)';';
        }

        // A single comma may be a decimal one.
        bool byCommas = inside.Count((byte)',') > 1;
        foreach (Range part in inside.Split((byte)','))
        {
            byCommas = byCommas && HasBlank(inside[part]) && !inside[part].ContainsAny(":=;"u8);
        }

        return byCommas ? (byte)',' : (byte)'\n';

        static bool HasBlank(ReadOnlySpan<byte> text) => text.Trim((byte)' ').Contains((byte)' ');
    }

    private void Add(ReadOnlySpan<byte> row, int origin)
    {
        foreach (Range part in row.Split(RowEnd(row)))
        {
            table.Write(row[part]);
            table.Write("\n"u8);
            origins.Add(origin);
        }
    }
}
