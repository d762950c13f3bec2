namespace Radii.Algebra;

/// <summary>Cuts LaTeX into the tokens of plain text. Each letter is a name of its own, with its subscript.</summary>
internal sealed class LatexLexer(string text, ReadOptions options) : Scanner(text, options.CancellationToken)
{
    /// <summary>The indices of the tokens that start a row.</summary>
    private readonly SortedSet<int> rows = [0];
    private readonly bool marksMathematics = text.Contains('$') || text.Contains(@"\(", StringComparison.Ordinal);
    private bool inMathematics;
    private int depth;

    /// <summary>Where the last run of letters ends that was checked for being a word.</summary>
    private int wordEnd;

    public List<Token> Scan()
    {
        while (SkipBlanks())
        {
            Item();
        }

        // Where rows are marked, a line end is a blank.
        bool marksRows = Text.Contains(@"\\", StringComparison.Ordinal) || Text.Contains(@"\begin", StringComparison.Ordinal);
        List<Token> tokens = Finish();
        for (int i = 1; i < tokens.Count - 1; i++)
        {
            if (tokens[i].Gap == Gap.Line && !marksRows)
            {
                rows.Add(i);
            }

            tokens[i] = tokens[i] with { Gap = Gap.None };
        }

        return Separated(tokens);
    }

    protected override bool AtLineComment() => Peek() == '%';

    /// <summary>Whether a row that starts with a sign goes on with the equation before it.</summary>
    private static bool Continues(List<Token> equation, List<Token> row, bool hasEquations) => row[0].Sign switch
    {
        _ when !equation[^1].EndsOperand() => equation[^1].Sign is not (',' or ';'),
        '-' when !hasEquations => throw row[0].Place.Fault("this row could continue the last or start a polynomial: end each polynomial with = 0"),
        '+' or '-' => !(equation.Exists(token => token.Compares) && row.Exists(token => token.Compares)),
        _ => row[0].Sign is '*' or '/' || row[0].Compares || row[0].Closes(),
    };

    private List<Token> Separated(List<Token> tokens)
    {
        rows.Add(tokens.Count - 1);
        bool hasEquations = tokens.Exists(token => token.Compares);
        List<Token> all = [], equation = [];
        foreach ((int start, int end) in rows.Zip(rows.Skip(1)))
        {
            List<Token> row = tokens[start..end];
            if (equation.Count > 0 && !Continues(equation, row, hasEquations))
            {
                all.AddRange([.. equation, row[0].As(";")]);
                equation.Clear();
            }

            equation.AddRange(row);
        }

        return [.. all, .. equation, tokens[^1]];
    }

    private void Item()
    {
        char c = Peek();
        if (char.IsAsciiDigit(c) || (c == '.' && char.IsAsciiDigit(Peek(1))))
        {
            Number();
            return;
        }

        if (c == '{')
        {
            Argument();
            return;
        }

        if (char.IsLetter(c) && At >= wordEnd && SkipWord())
        {
            return;
        }

        At++;
        switch (c)
        {
            case '\\':
                Command();
                break;
            case '^':
                Sign("^");
                Exponent();
                break;
            case '$':
                At += Peek() == '$' ? 1 : 0;
                inMathematics = !inMathematics;
                rows.Add(Tokens.Count);
                break;
            case '.' when Text.AsSpan(At).TrimStart() is [] or ['$' or '\\', ..] and not ['\\', 'f' or 's', ..]:
            case '&' or '~':
                break;
            case '+' or '-' or '*' or '/' or '=' or '<' or '>' or '(' or ')' or '[' or ']' or ',' or ';' or '−':
                Sign(c == '−' ? "-" : c.ToString());
                break;
            case var _ when char.IsLetter(c):
                Name(c.ToString());
                break;
            default:
                At--;
                throw UnexpectedCharacter();
        }
    }

    /// <summary>Takes "and" for a separator. Any other word would become a product of its letters, so it is refused or reported.</summary>
    private bool SkipWord()
    {
        for (wordEnd = At; wordEnd < Text.Length && char.IsLetter(Text[wordEnd]);)
        {
            wordEnd++;
        }

        string word = Text[At..wordEnd];
        if (word == "and")
        {
            At = wordEnd;
            Sign(";");
            return true;
        }

        if ((marksMathematics && !inMathematics) || NameResolution.IsKnownFunction(word) || FunctionCalls.IsKnown(word) || word == "or")
        {
            throw Here.Fault($"{Token.Quote(word)} is text or a function in a LaTeX formula; remove it, or write its command");
        }

        if (word.Length > 3 || SafeNames.IsGreekName(word))
        {
            options.Warn?.Invoke(Here.Describe($"as in LaTeX, {Token.Quote(word)} is read as the product of its letters"));
        }

        return false;
    }

    private void Number()
    {
        int start = At;
        SkipDigits();
        At += Peek() == '.' && char.IsAsciiDigit(Peek(1)) ? 1 : 0;
        SkipDigits();
        Add(TokenKind.Number, Text[start..At]);
    }

    private void Exponent()
    {
        if (SkipBlanks() && char.IsAsciiDigit(Peek()) && char.IsAsciiDigit(Peek(1)))
        {
            throw Here.Fault("LaTeX raises only the first of these digits: put the exponent in braces");
        }

        Argument();
    }

    /// <summary>A group in braces, or else one digit, letter or command.</summary>
    private void Argument()
    {
        Place place = SkipBlanks() ? Here : throw Here.Fault("the text ends where LaTeX needs an argument");
        InputLimits.RequireNesting(++depth, place);
        Sign("(");
        if (Peek() == '{')
        {
            ItemsUntil('}');
        }
        else if (char.IsAsciiDigit(Peek()))
        {
            Add(TokenKind.Number, Text[At++].ToString());
        }
        else
        {
            Item();
        }

        Sign(")");
        depth--;
    }

    private void ItemsUntil(char close)
    {
        Place open = Here;
        for (At++; SkipBlanks() ? Peek() != close : throw open.Fault("this bracket is never closed");)
        {
            Item();
        }

        At++;
    }

    private void Command()
    {
        Place place = Here with { Column = Here.Column - 1 };
        int start = At;
        while (char.IsAsciiLetter(Peek()))
        {
            At++;
        }

        MoveTo(At == start && At < Text.Length ? At + 1 : At);
        string word = Text[start..At];
        if (SignOf(word) is { } sign)
        {
            // A brace before an environment only marks a system.
            if (sign != "{" || !Text.AsSpan(At).TrimStart().StartsWith(@"\begin"))
            {
                Sign(sign);
            }
        }
        else if (SafeNames.IsGreekName(word.ToLowerInvariant()) || (word.StartsWith("var", StringComparison.Ordinal) && SafeNames.IsGreekName(word[3..])))
        {
            Name(word);
        }
        else if (!Layout(word))
        {
            Construct(word, place);
        }
    }

    private static string? SignOf(string word) => word switch
    {
        "cdot" or "times" or "ast" => "*",
        "div" => "/",
        "le" or "leq" or "leqslant" => "≤",
        "ge" or "geq" or "geqslant" => "≥",
        "ne" or "neq" => "≠",
        "lt" => "<",
        "gt" => ">",
        "land" or "wedge" => ";",
        "{" or "lbrace" => "{",
        "}" or "rbrace" => "}",
        _ => null,
    };

    /// <summary>Passes over a command that only arranges the formula; false if the word is none.</summary>
    private bool Layout(string word)
    {
        switch (word)
        {
            case "left" or "right" or "big" or "Big" or "bigl" or "bigr" or "Bigl" or "Bigr" or "bigg" or "Bigg" or "biggl" or "biggr":
                At += Peek() == '.' ? 1 : 0;
                return true;
            case "begin" or "end" or "label" or "tag":
                string name = Braced();
                if (word == "begin" && name is "array" or "alignat" or "alignat*" or "alignedat")
                {
                    Braced();
                }

                rows.Add(Tokens.Count);
                return !name.EndsWith("matrix", StringComparison.Ordinal) || word is "label" or "tag";
            case "[" or "]" or "(" or ")":
                inMathematics = word is "[" or "(";
                rows.Add(Tokens.Count);
                return true;
            case "\\" or "quad" or "qquad" or "cr" or "newline":
                rows.Add(Tokens.Count);
                return true;
            default:
                return word is "," or ";" or "!" or ":" or " " or "\n" or "displaystyle" or "textstyle" or "nonumber" or "notag"
                    or "begingroup" or "endgroup" or "allowdisplaybreaks";
        }
    }

    private void Construct(string word, Place place)
    {
        switch (word)
        {
            case "frac" or "dfrac" or "tfrac" or "cfrac":
                Fraction(place);
                break;
            case "sqrt" when Peek() == '[':
                Root();
                break;
            case "sqrt":
                Sign("√");
                Argument();
                break;
            case "mathrm" or "mathit" or "text" or "textrm" or "mbox":
                string name = Braced().Trim();
                if (name == "and")
                {
                    Sign(";");
                }
                else
                {
                    Name(word is "mathrm" or "mathit" && name.Length > 0 && name.All(char.IsLetter) ? name : throw place.Fault($"the text {Token.Quote(name)} is not supported"));
                }

                break;
            default:
                throw place.Fault($"LaTeX's {Token.Quote('\\' + word)} is not supported{(word is "begin" or "end" ? " for a matrix" : "")}");
        }
    }

    private void Fraction(Place place)
    {
        int start = Tokens.Count;
        Sign("(");
        Argument();
        Sign("/");
        int below = Tokens.Count;
        Argument();
        Sign(")");
        if (Tokens[start + 2].Text == "d" && (Tokens[start + 3].Kind == TokenKind.Name || Tokens[start + 3].Sign is '^' or '(' or ')')
            && Tokens[below + 1].Text == "d" && Tokens[below + 2].Kind == TokenKind.Name)
        {
            throw place.Fault(@"this looks like a derivative, which is not read from LaTeX: write it out, or write \cdot after a factor d");
        }

        if (start > 0 && !rows.Contains(start) && Tokens[start].Gap != Gap.Line && Tokens[start - 1].Kind == TokenKind.Number
            && Tokens.Count - start == 9 && Tokens[start + 2].Kind == TokenKind.Number && Tokens[start + 6].Kind == TokenKind.Number)
        {
            throw place.Fault(@"a number before a fraction of numbers could be added or multiplied: write + or \cdot");
        }
    }

    /// <summary>Writes <c>\sqrt[n]{x}</c> as (x^(1/(n))).</summary>
    private void Root()
    {
        InputLimits.RequireNesting(++depth, Here);
        Sign("(");
        int start = Tokens.Count;
        ItemsUntil(']');
        List<Token> index = Tokens[start..];
        Tokens.RemoveRange(start, index.Count);
        Argument();
        Token at = Tokens[^1];
        Tokens.AddRange([at.As("^"), .. at.Bracket([at with { Kind = TokenKind.Number, Text = "1" }, at.As("/"), .. at.Bracket(index)]), at.As(")")]);
        depth--;
    }

    private void Name(string stem)
    {
        string index = "";
        if (Peek() == '_')
        {
            At++;
            index = Peek() == '{' ? Braced().Replace(" ", "", StringComparison.Ordinal) : At < Text.Length ? Text[At++].ToString() : "";
            if (index.Length == 0 || !index.All(c => char.IsLetterOrDigit(c) || c == ',') || (Text[At - 1] != '}' && char.IsAsciiDigit(Peek())))
            {
                throw Here.Fault("a subscript must be one letter or digit, or several in braces");
            }
        }

        Add(TokenKind.Name, index.Length == 0 ? stem : $"{stem}_{index.Replace(',', '_')}");
    }

    /// <summary>The text of an argument that holds no formula.</summary>
    private string Braced()
    {
        int start = At, end = Peek() == '{' ? Text.IndexOf('}', At) : -1;
        MoveTo(end >= 0 ? end + 1 : throw Here.Fault("expected an argument in braces"));
        return Text[(start + 1)..end];
    }

    private void Sign(string sign) => Add(TokenKind.Sign, sign);
}
