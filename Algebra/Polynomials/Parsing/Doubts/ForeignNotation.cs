namespace Radii.Algebra;

/// <summary>Knows the comments and constants of other languages, some of which are also well-formed arithmetic.</summary>
internal static class ForeignNotation
{
    /// <summary>Refuses a comment or a constant of another language, and warns of dashes that may start a comment.</summary>
    /// <param name="rest">The text from the start of a token.</param>
    /// <param name="afterBlank">Whether a blank or the start of a line comes before it.</param>
    /// <param name="place">Its place.</param>
    /// <param name="warn">The receiver of warnings.</param>
    public static void CheckToken(ReadOnlySpan<char> rest, bool afterBlank, Place place, Action<string>? warn)
    {
        switch (rest)
        {
            case ['-', '-', ..]:
                CheckDashes(rest.TrimStart('-'), afterBlank, place, warn);
                break;
            case ['—' or '–', ' ', ..] when afterBlank && WordLength(rest[2..]) > 2:
                warn?.Invoke(place.Describe("this dash is read as a minus sign; if a remark follows, start it with #"));
                break;
            case ['%', .. var name] when name[..WordLength(name)] is "i" or "pi" or "e" or "phi" or "gamma":
                throw place.Fault($"the constant '%{name[..WordLength(name)]}' is not supported");
            case ['%', ..]:
                throw place.Fault("'%' is not supported; a comment starts with #");
            case ['(', '*', ..]:
                throw place.Fault("'(*' starts no comment here; write /* and */, or start it with #");
        }
    }

    /// <summary>Warns of a comment that may hold a part of the polynomial before it.</summary>
    /// <param name="comment">The comment, from its mark to the end of its line.</param>
    /// <param name="followsTerm">Whether a polynomial stands before it on its line, with no separator between.</param>
    /// <param name="place">Its place.</param>
    /// <param name="warn">The receiver of warnings.</param>
    public static void CheckComment(ReadOnlySpan<char> comment, bool followsTerm, Place place, Action<string> warn)
    {
        if (followsTerm && comment.StartsWith("//") && comment[2..].TrimStart() is [>= '0' and <= '9', ..] && !HasWord(comment))
        {
            warn(place.Describe("'//' is read as the start of a comment; to divide, write /"));
        }
        else if (comment.StartsWith("#=") && comment.LastIndexOf("=#") is > 1 and int end && !comment[(end + 2)..].IsWhiteSpace())
        {
            warn(place.Describe("this comment runs to the end of the line, not to '=#'; write /* and */ round a shorter one"));
        }
    }

    /// <summary>Two minus signs are meant in <c>a--b</c> and <c>x --3</c>, which programs write.</summary>
    private static void CheckDashes(ReadOnlySpan<char> after, bool afterBlank, Place place, Action<string>? warn)
    {
        bool beforeBlank = after.IsEmpty || char.IsWhiteSpace(after[0]);
        if (!afterBlank && !beforeBlank)
        {
            return;
        }

        ReadOnlySpan<char> next = after.TrimStart(" \t");
        if (next is [] or ['\r' or '\n', ..] || WordLength(next) > 1)
        {
            throw place.Fault("'--' could start a comment or be two minus signs: start a comment with #, or write - -");
        }

        if (beforeBlank || WordLength(next) == 1)
        {
            warn?.Invoke(place.Describe("'--' is read as two minus signs; a comment starts with #"));
        }
    }

    private static int WordLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && char.IsLetter(text[length]))
        {
            length++;
        }

        return length;
    }

    private static bool HasWord(ReadOnlySpan<char> text)
    {
        for (int i = 1; i < text.Length; i++)
        {
            if (char.IsLetter(text[i - 1]) && char.IsLetter(text[i]))
            {
                return true;
            }
        }

        return false;
    }
}
