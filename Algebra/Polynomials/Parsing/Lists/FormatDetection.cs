namespace Radii.Algebra;

/// <summary>Tells a format from the first lines that are neither blank nor comments.</summary>
internal static class FormatDetection
{
    public static SystemFormat Detect(string text)
    {
        ReadOnlySpan<char> rest = text;
        ReadOnlySpan<char> first = NextLine(ref rest), second = NextLine(ref rest);
        if (StartsScript(first))
        {
            return SystemFormat.Singular;
        }

        // As plain text, a line with only a number would make the system trivial or add nothing to it.
        if (IsIntegers(first) && first[0] != '0' && !second.IsEmpty && text.Contains(';'))
        {
            return SystemFormat.Phcpack;
        }

        return IsIntegers(second) && IsNames(first) ? SystemFormat.Msolve : SystemFormat.Text;
    }

    /// <summary>Whether a line starts with a word that a script can start with, used as no variable is.</summary>
    private static bool StartsScript(ReadOnlySpan<char> line)
    {
        int length = 0;
        while (length < line.Length && char.IsAsciiLetter(line[length]))
        {
            length++;
        }

        ReadOnlySpan<char> after = line[length..].TrimStart();
        bool spaced = after.Length < line.Length - length;
        return line[..length] switch
        {
            "ring" or "int" or "bigint" or "poly" or "ideal" or "intvec" or "string" or "proc" or "def" or "list" => after.IsEmpty || (spaced && char.IsLetter(after[0])),
            "LIB" => after is ['"' or '(', ..],
            "option" or "system" or "print" => after is ['(', ..],
            "echo" or "printlevel" or "timer" or "rtimer" => after is ['=', ..] && line.Contains(';'),
            "" => line is ['"', ..] && line.EndsWith(';'),
            _ => false,
        };
    }

    private static bool IsIntegers(ReadOnlySpan<char> line)
    {
        foreach (char c in line)
        {
            if (!char.IsAsciiDigit(c) && !char.IsWhiteSpace(c))
            {
                return false;
            }
        }

        return !line.IsEmpty;
    }

    private static bool IsNames(ReadOnlySpan<char> line) => line is [var start, ..] && (char.IsLetter(start) || start == '_') && !line.ContainsAny('+', '-', '=') && !line.ContainsAny("*/^:");

    /// <summary>Takes the next line that holds more than blanks and comments, trimmed of both; empty at the end.</summary>
    private static ReadOnlySpan<char> NextLine(ref ReadOnlySpan<char> rest)
    {
        while (!(rest = rest.TrimStart().TrimStart('\uFEFF').TrimStart()).IsEmpty)
        {
            bool block = rest.StartsWith("/*");
            int end = block ? rest.IndexOf("*/") : rest.IndexOfAny('\n', '\r');
            ReadOnlySpan<char> line = end < 0 ? rest : rest[..end];
            rest = end < 0 ? [] : rest[(end + (block ? 2 : 1))..];
            foreach (string mark in (ReadOnlySpan<string>)["#", "//", "/*"])
            {
                line = line.IndexOf(mark) is >= 0 and int comment ? line[..comment] : line;
            }

            if (!line.IsEmpty)
            {
                return line.TrimEnd();
            }
        }

        return [];
    }
}
