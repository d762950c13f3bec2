using System.Text.RegularExpressions;

namespace Radii.Algebra;

/// <summary>Cuts a pasted program into tokens. Every ASCII sign is one, since most of a program is never looked at.</summary>
internal sealed partial class ProgramLexer(string text, Language language, ReadOptions options) : PastedLexer(text, Dialect.Program, options)
{
    private static readonly string[] Pairs = [":=", "->", "=>", "..", "||", "/.", "+=", "-=", "*=", "/=", "++"];

    protected override bool MayBeLatex => false;

    public List<Token> Scan() => Run(null);

    protected override bool AtLineComment() => Text.AsSpan(At).StartsWith(language.Comment) && language != Language.Mathematica;

    protected override void CheckLineComment(ReadOnlySpan<char> comment)
    {
        if (language == Language.Julia && comment.StartsWith("#="))
        {
            throw Here.Fault("Julia's comments in #= and =# are not read; remove this one");
        }
    }

    protected override void ScanToken()
    {
        ReadOnlySpan<char> rest = Text.AsSpan(At);
        if (SkipComment("(*", "*)", language == Language.Mathematica || language == Language.Maple)
            || SkipComment("-*", "*-", language == Language.Macaulay2)
            || SkipComment("\"\"\"", "\"\"\"", language == Language.SymPy))
        {
            return;
        }

        if (rest[0] == '\'' && language == Language.Macaulay2 && !AfterBlank && Tokens is [.., { Kind: TokenKind.Name } primed])
        {
            At++;
            InputLimits.RequireName(primed.Text, primed.Place);
            Tokens[^1] = primed with { Text = primed.Text + "'" };
        }
        else if (rest[0] is '"' or '\'' && rest[1..].IndexOfAny(rest[0], '\n') is >= 0 and int length && rest[length + 1] == rest[0])
        {
            At += length + 2;
            Add(TokenKind.String, rest.Slice(1, length).ToString());
        }
        else if (language == Language.Mathematica && rest is ['S', ..] && Subscript().Match(Text, At) is { Success: true } subscript)
        {
            At += subscript.Length;
            Add(TokenKind.Name, string.Join('_', subscript.Groups["part"].Captures));
        }
        else if (rest is ['/', '/', ..] && language == Language.Julia)
        {
            At += 2;
            Add(TokenKind.Sign, Tokens is [.., { Sign: '/' }, _] ? "//" : "/");
        }
        else if (rest is ['~', '=', ..] && language == Language.Matlab)
        {
            At += 2;
            Add(TokenKind.Sign, "≠");
        }
        else if (rest is ['&', '&', ..])
        {
            // It joins equations within one argument, as a comma could not.
            At += 2;
            Add(TokenKind.Sign, "&");
        }
        else if (SignLength(rest) is > 0 and int size)
        {
            At += size;
            Add(TokenKind.Sign, rest[..size].ToString());
        }
        else if (char.IsAsciiDigit(rest[0]) && rest.TrimStart("0123456789") is ['.', '.', ..] after)
        {
            SkipDigits();
            Add(TokenKind.Number, rest[..^after.Length].ToString());
        }
        else
        {
            base.ScanToken();
        }
    }

    [GeneratedRegex(@"\GSubscript\[(?<part>\p{L}\w*)(, *(?<part>\w+))+\]", RegexOptions.ExplicitCapture)]
    private static partial Regex Subscript();

    private int SignLength(ReadOnlySpan<char> rest)
    {
        foreach (string pair in Pairs)
        {
            if (rest.StartsWith(pair) && !(pair == "/." && char.IsAsciiDigit(Peek(2))))
            {
                return 2;
            }
        }

        return rest switch
        {
            ['/', '/', ..] when language != Language.Common => 2,
            ['.', >= '0' and <= '9', ..] or ['!', '=', ..] or ['\\', '[' or '\n' or '\r', ..] => 0,
            ['.', ..] => Text.AsSpan(At + 1).IsWhiteSpace() ? 0 : 1,
            ['@' or '|' or '!' or '&' or '%' or '$' or '?' or '`' or '#' or '\'' or '"' or '\\' or '-', ..] => 1,
            ['(', '*', ..] or [>= '\u2300' and <= '\u25FF', ..] => 1,
            _ => 0,
        };
    }

    private bool SkipComment(string open, string close, bool isKnown)
    {
        if (!isKnown || !Text.AsSpan(At).StartsWith(open))
        {
            return false;
        }

        int end = Text.IndexOf(close, At + open.Length, StringComparison.Ordinal);
        MoveTo(end >= 0 ? end + close.Length : throw Here.Fault($"this comment is never closed with {close}"));
        return true;
    }
}
