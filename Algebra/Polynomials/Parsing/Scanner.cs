using System.Globalization;

namespace Radii.Algebra;

/// <summary>A position in a text, with what every lexer needs: lines and columns, blanks, comments and the token list.</summary>
internal abstract class Scanner(string text, CancellationToken cancellationToken)
{
    private int line = 1;
    private int lineStart;
    private Gap gap = Gap.Line;
    private Place start;

    protected string Text => text;

    protected int At { get; set; }

    protected List<Token> Tokens { get; } = [];

    protected Place Here => new(line, At - lineStart + 1);

    /// <summary>Whether a blank or the start of a line comes before the current character.</summary>
    protected bool AfterBlank => gap != Gap.None;

    /// <summary>The character some places ahead; zero past the end.</summary>
    protected char Peek(int ahead = 0) => At + ahead < text.Length ? text[At + ahead] : '\0';

    /// <summary>Whether a comment that runs to the end of the line starts here.</summary>
    protected abstract bool AtLineComment();

    /// <summary>Is shown each such comment before it is skipped.</summary>
    protected virtual void CheckLineComment(ReadOnlySpan<char> comment)
    {
    }

    /// <summary>Moves to the start of the next token; false at the end of the text.</summary>
    protected bool SkipBlanks()
    {
        while (At < text.Length)
        {
            char c = text[At];
            if (c == '/' && Peek(1) == '*')
            {
                int end = text.IndexOf("*/", At + 2, StringComparison.Ordinal);
                MoveTo(end >= 0 ? end + 2 : throw Here.Fault("this comment is never closed with */"));
            }
            else if (IsBlank(c))
            {
                MoveTo(At + 1);
            }
            else if (AtLineComment())
            {
                int length = text.AsSpan(At).IndexOfAny('\n', '\r');
                int end = length < 0 ? text.Length : At + length;
                CheckLineComment(text.AsSpan(At..end));
                At = end;
            }
            else
            {
                start = Here;
                return true;
            }

            gap = gap == Gap.None ? Gap.Space : gap;
        }

        return false;
    }

    /// <summary>Advances over text that may hold line ends.</summary>
    protected void MoveTo(int end)
    {
        while (At < end)
        {
            char c = text[At++];
            if (c is '\n' or '\u2028' or '\u2029' || (c == '\r' && Peek() != '\n'))
            {
                (line, lineStart, gap) = (line + 1, At, Gap.Line);
            }
        }
    }

    /// <summary>Passes over a mark and the line end after it, which is then only a blank.</summary>
    protected void JoinLines()
    {
        MoveTo(At + (Peek(1) == '\r' && Peek(2) == '\n' ? 3 : 2));
        gap = Gap.Space;
    }

    protected void SkipDigits()
    {
        while (char.IsAsciiDigit(Peek()))
        {
            At++;
        }
    }

    /// <summary>Adds the token that began where <see cref="SkipBlanks"/> stopped.</summary>
    protected void Add(TokenKind kind, string spelling)
    {
        InputLimits.RequireTokens(Tokens.Count + 1, start);
        if (kind == TokenKind.Name)
        {
            InputLimits.RequireName(spelling, start);
        }

        cancellationToken.ThrowIfCancellationRequested();
        Tokens.Add(new(kind, spelling, start, gap));
        gap = Gap.None;
    }

    /// <summary>Ends the list. A fault at the end is reported just after the last token, not after the blank lines.</summary>
    protected List<Token> Finish()
    {
        Place end = Tokens.Count == 0 ? Here : new(start.Line, start.Column + Tokens[^1].Text.Length);
        Tokens.Add(new(TokenKind.End, "", end, Gap.Line));
        return Tokens;
    }

    protected InputException UnexpectedCharacter()
    {
        char c = Peek();
        string code = char.IsSurrogatePair(c, Peek(1)) ? $"U+{char.ConvertToUtf32(c, Peek(1)):X}" : $"U+{(int)c:X4}";
        return Here.Fault(c switch
        {
            _ when char.IsControl(c) => $"unexpected control character {code}; is this a text file?",
            '\uFFFD' => "the text was damaged by a wrong encoding (U+FFFD)",
            _ when char.IsSurrogate(c) => $"unexpected character {code}",
            _ => char.IsAscii(c) ? $"unexpected character '{c}'" : $"unexpected character '{c}' ({code})",
        });
    }

    /// <summary>White space, invisible formatting such as a byte-order mark, and the end-of-file mark of DOS.</summary>
    private static bool IsBlank(char c) =>
        char.IsWhiteSpace(c) || c == '\u001A' || (!char.IsAscii(c) && char.GetUnicodeCategory(c) == UnicodeCategory.Format);
}
