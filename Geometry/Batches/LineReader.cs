namespace Radii.Geometry;

/// <summary>One line of a stream, without its line feed.</summary>
/// <param name="Number">Its number, from 1.</param>
/// <param name="Bytes">Its content; null if it is longer than <see cref="LineReader"/> was to accept.</param>
/// <param name="IsEnded">Whether a line feed followed.</param>
internal sealed record Line(long Number, byte[]? Bytes, bool IsEnded);

/// <summary>Reads lines of bytes in bounded memory, and never waits for more input than the line needs.</summary>
internal sealed class LineReader(Stream stream, int longest)
{
    private byte[] buffer = new byte[1 << 14];
    private int start, end;
    private long number;

    /// <summary>The next line; null at the end.</summary>
    public Line? Next()
    {
        bool tooLong = false;
        for (int searched = 0; ;)
        {
            int found = buffer.AsSpan((start + searched)..end).IndexOf((byte)'\n');
            if (found >= 0)
            {
                byte[]? bytes = tooLong ? null : buffer[start..(start + searched + found)];
                start += searched + found + 1;
                return new(++number, bytes, true);
            }

            tooLong |= end - start >= longest;
            searched = tooLong ? 0 : end - start;
            byte[] target = searched < buffer.Length ? buffer : new byte[2 * searched];
            Array.Copy(buffer, start, target, 0, start == 0 && target == buffer ? 0 : searched);
            (buffer, start) = (target, 0);
            end = searched + stream.Read(buffer, searched, buffer.Length - searched);
            if (end == searched)
            {
                start = end;
                return tooLong || end > 0 ? new(++number, tooLong ? null : buffer[..end], false) : null;
            }
        }
    }

    /// <summary>The lines that hold more than white space.</summary>
    public IEnumerable<Line> NonBlank()
    {
        while (Next() is { } line)
        {
            if (line.Bytes is null || line.Bytes.AsSpan().ContainsAnyExcept(" \t\r"u8))
            {
                yield return line;
            }
        }
    }
}
