namespace Radii.Algebra;

/// <summary>
/// Also knows the signs that come with formulas from other programs. It takes only what <see cref="Lexer"/> refuses, so
/// plain text keeps its meaning.
/// </summary>
internal class PastedLexer(string text, Dialect dialect, ReadOptions options) : Lexer(text, dialect, options)
{
    private static readonly string[] Modules = ["sympy.", "sp.", "sym.", "sy.", "smp.", "np.", "numpy.", "math.", "cmath."];

    private char quote;
    private bool isLatex;
    private bool? hasPythonPowers;

    /// <summary>The tokens of plain text or LaTeX, with the calls of known functions rewritten.</summary>
    public static List<Token> Read(string text, Dialect dialect, ReadOptions options)
    {
        var lexer = new PastedLexer(text, dialect, options);
        List<Token> tokens = lexer.Run(_ => lexer.isLatex);
        return lexer.isLatex ? new LatexLexer(lexer.Text, options).Scan() : FunctionCalls.Rewrite(tokens, options);
    }

    protected override void ScanToken()
    {
        char c = Peek();
        if (c is not ('\\' or '$' or '&' or '%' or '~' or '"' or '\'' or '/' or ':' or 'a' or 's' or 'n' or 'm' or 'c' or 'p' or 'P') || !ScanPasted(c))
        {
            base.ScanToken();
        }
    }

    private bool ScanPasted(char c)
    {
        ReadOnlySpan<char> rest = Text.AsSpan(At);
        switch (c)
        {
            case '\\' when rest is [_, '[', >= 'A' and <= 'Z', >= 'a' and <= 'z', ..] && rest.IndexOf(']') is > 0 and int end
                && SafeNames.IsGreekName(rest[2..end].ToString().ToLowerInvariant()):
                // Mathematica's \[Alpha], with any digits after it.
                int start = At;
                At += end + 1;
                SkipDigits();
                Add(TokenKind.Name, rest[2..end].ToString().ToLowerInvariant() + Text[(start + end + 1)..At]);
                return true;
            case '\\' when Peek(1) is '\n' or '\r':
                JoinLines();
                return true;
            case '\\' or '$':
            case '&' or '%' when Peek(1) != '&' && rest.Contains('\\'):
                return isLatex = MayBeLatex;
            case '~' when Peek(1) != '=':
                At++;
                Add(TokenKind.Sign, "=");
                Tokens[^1] = Tokens[^1].As("=") with { Gap = Tokens[^1].Gap };
                return true;
            case '"' or '\'':
                return ScanQuote(c);
            case ':' when rest[1..].TrimStart(" \t") is [] or ['\n' or '\r', ..] && EndsFormula():
            case 'a' when AfterBlank && rest.StartsWith("and ") && EndsFormula():
                At += c == ':' ? 1 : "and".Length;
                Add(TokenKind.Sign, ";");
                return true;
            case ':' or 'a':
                return false;
            case '/':
                return ScanRational();
            default:
                return ScanCall(rest);
        }
    }

    /// <summary>Whether a backslash or a dollar sign makes the whole text LaTeX.</summary>
    protected virtual bool MayBeLatex => true;

    /// <summary>Whether the last line of tokens has a sign, as a formula does and a title or label does not.</summary>
    private bool EndsFormula() =>
        Tokens.FindLastIndex(token => token.Kind == TokenKind.Sign || token.Gap == Gap.Line) is >= 0 and int last
        && Tokens[last] is { Kind: TokenKind.Sign, Sign: not (';' or ',') } && Tokens[^1].EndsOperand();

    /// <summary>Quotes round whole equations end them.</summary>
    private bool ScanQuote(char mark)
    {
        bool startsEquation = Tokens is [] or [.., { Sign: ',' or ';' or '[' or '{' }];
        if (quote == mark)
        {
            (quote, At) = ('\0', At + 1);
            Add(TokenKind.Sign, ";");
            return true;
        }

        if (quote != '\0' || !startsEquation || Text.IndexOf(mark, At + 1) < 0)
        {
            return false;
        }

        (quote, At) = (mark, At + 1);
        return true;
    }

    /// <summary>Julia's 1//2. Python, which writes powers with **, means another number by it.</summary>
    private bool ScanRational()
    {
        if (Peek(1) != '/' || !char.IsAsciiDigit(Peek(2)) || Tokens is not [.., { Kind: TokenKind.Number }] || Tokens is [.., { Sign: '/' }, _])
        {
            return false;
        }

        ReadOnlySpan<char> after = Text.AsSpan(At + 2).TrimStart("0123456789");
        if ((after is [var next, ..] && (char.IsLetter(next) || next == '(')) || (hasPythonPowers ??= Text.Contains("**", StringComparison.Ordinal)))
        {
            throw Here.Fault("this '//' means different things in Julia and Python, or with a factor after it: write / and brackets");
        }

        At += 2;
        Add(TokenKind.Sign, "/");
        return true;
    }

    /// <summary>Drops a module before a name, and keeps <c>pow(2,3)</c> from passing for an indexed variable.</summary>
    private bool ScanCall(ReadOnlySpan<char> rest)
    {
        foreach (string module in Modules)
        {
            if (rest.StartsWith(module) && char.IsAsciiLetter(Peek(module.Length)))
            {
                At += module.Length;
                return true;
            }
        }

        int length = rest.StartsWith("pow(") || rest.StartsWith("Pow(") ? 3 : rest.StartsWith("Power[") ? 5 : 0;
        if (length > 0)
        {
            At += length;
            Add(TokenKind.Name, rest[..length].ToString());
        }

        return length > 0;
    }
}
