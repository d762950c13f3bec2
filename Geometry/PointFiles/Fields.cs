using System.Runtime.CompilerServices;
using System.Text;

namespace Radii.Geometry;

/// <summary>A cursor over the fields of one line. Quotes, and the brackets of pasted lists, are taken off.</summary>
/// <param name="line">The line.</param>
/// <param name="separator">What stands between fields; a space stands for any run of blanks.</param>
internal ref struct Fields(ReadOnlySpan<byte> line, byte separator)
{
    public const byte Blanks = (byte)' ';

    private readonly ReadOnlySpan<byte> line = line;
    private int at;

    public static string[] Split(ReadOnlySpan<byte> line, byte separator = Blanks)
    {
        var all = new List<string>();
        for (var fields = new Fields(line, separator); fields.Next(out ReadOnlySpan<byte> field);)
        {
            all.Add(Encoding.UTF8.GetString(field));
        }

        return [.. all];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Next(out ReadOnlySpan<byte> field)
    {
        ReadOnlySpan<byte> text = line;
        byte stop = separator;
        int start = at, end;
        while (start < text.Length && IsPadding(text[start]) && (text[start] != stop || stop == Blanks))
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
        while (start < end && (IsPadding(text[start]) || text[start] == '"'))
        {
            start++;
        }

        while (start < end && (IsPadding(text[end - 1]) || text[end - 1] == '"'))
        {
            end--;
        }

        field = text[start..end];
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPadding(byte c) => (uint)(c - '+') > '9' - '+' && (c <= ' ' || c is (byte)'(' or (byte)')' || (c | 0x20) is '{' or '}');
}
