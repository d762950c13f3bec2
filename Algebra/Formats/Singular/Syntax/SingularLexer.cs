namespace Radii.Algebra;

/// <summary>
/// Cuts a script into Singular's tokens. A fraction without blanks, and a number with the letters and digits after it,
/// are single tokens, so that <c>1/2x^2</c> is the square of x/2.
/// </summary>
internal sealed class SingularLexer(string text, CancellationToken cancellationToken) : Scanner(text, cancellationToken)
{
    /// <summary>Longer tokens, such as coefficients, seldom come twice.</summary>
    private const int LongestShared = 4;

    private readonly HashSet<string> spellings = [];

    /// <summary>The tokens of one character, which is always ASCII.</summary>
    private readonly string?[] characters = new string?[128];

    /// <summary>
    /// The tokens up to <c>$</c>, or <c>quit;</c> or <c>exit;</c> outside braces, after which Singular reads
    /// nothing.
    /// </summary>
    public List<Token> Scan()
    {
        int braces = 0;
        while ((braces > 0 || Tokens is not [.., { Kind: TokenKind.Name, Text: "quit" or "exit" }, { Sign: ';' }]) && SkipBlanks() && Peek() != '$')
        {
            int start = At;
            TokenKind kind = ScanToken();
            Add(kind, Shared(Text.AsSpan(start..At)));
            braces += Tokens[^1].Sign switch { '{' => 1, '}' => -1, _ => 0 };
        }

        return Finish();
    }

    protected override bool AtLineComment() => (Peek() == '/' && Peek(1) == '/') || (Peek() == '#' && AfterBlank);

    private static bool IsLetter(char c) => char.IsAsciiLetter(c) || c is '@' or '\'';

    /// <summary>One string for all the tokens of a short spelling, which make up most of a long script.</summary>
    private string Shared(ReadOnlySpan<char> spelling)
    {
        if (spelling is [char only])
        {
            return characters[only] ??= spelling.ToString();
        }

        if (spelling.Length > LongestShared)
        {
            return spelling.ToString();
        }

        if (!spellings.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(spelling, out string? shared))
        {
            shared = spelling.ToString();
            spellings.Add(shared);
        }

        return shared;
    }

    private TokenKind ScanToken()
    {
        char c = Peek();
        if (char.IsAsciiDigit(c))
        {
            SkipDigits();
            if (Peek() == '.' && Peek(1) != '.')
            {
                throw Here.Fault("Singular has no decimals over Q or GF(p); write a fraction");
            }

            At += Peek() == '/' && char.IsAsciiDigit(Peek(1)) ? 1 : 0;
            SkipWord();
            return TokenKind.Number;
        }

        if (IsLetter(c) || c == '_')
        {
            SkipWord();
            return TokenKind.Name;
        }

        if (c == '"')
        {
            int length = 1;
            while (Peek(length) != '"')
            {
                length += At + length >= Text.Length ? throw Here.Fault("this string is never closed") : Peek(length) == '\\' ? 2 : 1;
            }

            MoveTo(At + length + 1);
            return TokenKind.String;
        }

        // Every ASCII sign is a token, so that an unsupported statement is refused by its name and not by its punctuation.
        bool pair = (c is '*' or '.' or '=' or '+' or '-' or '&' or '|' && Peek(1) == c) || (c, Peek(1)) is ('<' or '>' or '!', '=') or ('<', '>');
        At += c is <= ' ' or > '~' ? throw UnexpectedCharacter() : pair ? 2 : 1;
        return TokenKind.Sign;
    }

    private void SkipWord()
    {
        while (IsLetter(Peek()) || char.IsAsciiDigit(Peek()) || Peek() == '_')
        {
            At++;
        }
    }
}
