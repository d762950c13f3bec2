using System.Runtime.CompilerServices;

namespace Radii.Geometry;

/// <summary>A cursor over the fields of one line. Quotes, and brackets round the whole line, are taken off.</summary>
/// <param name="line">The line.</param>
/// <param name="separator">What stands between fields; a space stands for any run of blanks.</param>
internal ref struct Fields(ReadOnlySpan<byte> line, byte separator)
{
    public const byte Blanks = (byte)' ';

    private readonly ReadOnlySpan<byte> line = line is [(byte)'(' or (byte)')' or (byte)'[' or (byte)']' or (byte)'{' or (byte)'}', ..] ? Unwrap(line) : line;
    private int at;

    public static string[] Split(ReadOnlySpan<byte> line, byte separator = Blanks)
    {
        var all = new List<string>();
        for (var fields = new Fields(line, separator); fields.Next(out ReadOnlySpan<byte> field);)
        {
            all.Add(TextDecoding.Decode(field));
        }

        return [.. all];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next(out ReadOnlySpan<byte> field)
    {
        ReadOnlySpan<byte> text = line;
        byte stop = separator;
        int start = at, end;
        while (start < text.Length && text[start] <= ' ' && (text[start] != stop || stop == Blanks))
        {
            start++;
        }

        if (start >= text.Length || (stop == Blanks && text[start] == '#'))
        {
            field = default;
            return false;
        }

        // A separator inside quotes belongs to the field; a doubled quote closes and reopens them.
        for (end = start; end < text.Length && text[end] == '"';)
        {
            int close = text[(end + 1)..].IndexOf((byte)'"');
            end = close < 0 ? text.Length : end + close + 2;
        }

        int length = stop == Blanks ? text[end..].IndexOfAny(Blanks, (byte)'\t') : text[end..].IndexOf(stop);
        end = length < 0 ? text.Length : end + length;
        at = end + 1;
        while (start < end && text[start] is <= Blanks or (byte)'"')
        {
            start++;
        }

        while (start < end && text[end - 1] is <= Blanks or (byte)'"')
        {
            end--;
        }

        field = text[start..end];
        return true;
    }

    /// <summary>The inside of a pasted tuple or list. Brackets round single fields stay: accountants mean a minus sign by them.</summary>
    private static ReadOnlySpan<byte> Unwrap(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> inside = line.TrimStart("([{ "u8).TrimEnd(")]},; \t\r"u8);
        return inside.ContainsAny("([{"u8) || inside.ContainsAny(")]}"u8) ? line : inside;
    }
}
