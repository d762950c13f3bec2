using System.Runtime.CompilerServices;
using System.Text;

namespace Radii.Geometry;

/// <summary>A cursor over the lines of UTF-8 text.</summary>
/// <param name="text">The text.</param>
/// <param name="number">The number of lines before it.</param>
internal struct Lines(ReadOnlyMemory<byte> text, int number = 0)
{
    /// <summary>What has not been read yet.</summary>
    public ReadOnlyMemory<byte> Rest { get; private set; } = text;

    /// <summary>The number of the line read last, from 1.</summary>
    public int Number { get; private set; } = number;

    /// <summary>Whether a line is a comment or a Markdown fence. A spreadsheet's error value, such as #N/A, is neither.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsComment(ReadOnlySpan<byte> line) =>
        line is [(byte)'%' or (byte)'`', ..] or [(byte)'/', (byte)'/', ..] || (line is [(byte)'#', ..] && !IsErrorValue(line));

    /// <summary>The start of a piece of text, fit for a message.</summary>
    public static string Quote(ReadOnlySpan<byte> text) =>
        $"'{string.Concat(TextDecoding.Decode(text[..Math.Min(text.Length, 40)]).Select(c => char.IsControl(c) ? ' ' : c))}{(text.Length > 40 ? "..." : "")}'";

    /// <summary>Reads the next line without its end and its leading spaces.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Next(out ReadOnlySpan<byte> line)
    {
        line = Rest.Span;
        if (line.IsEmpty)
        {
            return false;
        }

        int end = line.IndexOf((byte)'\n');
        Rest = end < 0 ? default : Rest[(end + 1)..];
        line = end < 0 ? line : line[..end];
        while (line is [(byte)' ', ..])
        {
            line = line[1..];
        }

        Number++;
        return true;
    }

    /// <summary>Reads the next line that is neither blank nor a comment, trimmed.</summary>
    public bool NextFilled(out ReadOnlySpan<byte> line)
    {
        while (Next(out line))
        {
            line = line[Ascii.Trim(line)];
            if (!line.IsEmpty && !IsComment(line))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Passes over the records that a header announced, one to a filled line, and gives them.</summary>
    public Lines Take(long count, string what)
    {
        Lines start = this;
        for (long i = 0; i < count; i++)
        {
            if (!NextFilled(out _))
            {
                throw new InputException($"the file is truncated: it ends after {i} of the {count} {what} that its header announces", Number);
            }
        }

        return new(start.Rest[..^Rest.Length], start.Number);
    }

    private static bool IsErrorValue(ReadOnlySpan<byte> line)
    {
        int end = line.IndexOfAny(" \t,;|"u8);
        ReadOnlySpan<byte> word = end < 0 ? [] : line[1..end];
        return word.SequenceEqual("N/A"u8) || word.SequenceEqual("NV"u8) || (word is [_, .., (byte)'!' or (byte)'?'] && !word.ContainsAnyInRange((byte)'a', (byte)'z'));
    }
}
