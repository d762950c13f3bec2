namespace Radii.Algebra;

/// <summary>
/// Reads polynomials or equations separated by line ends, commas or semicolons, with or without brackets round the whole
/// list. One runs on over a line end inside brackets, after an operator, and before an operator that cannot start one.
/// </summary>
internal static class EquationListReader
{
    public static PolynomialSystem Read(string text, Dialect dialect, ReadOptions options)
    {
        List<Token> tokens = Lexer.Scan(text, dialect, options.CancellationToken);
        if (options.Variables is null)
        {
            RefuseTitle(tokens);
        }

        RemoveListBrackets(tokens);
        tokens = NameResolution.Apply(EquationLabels.Remove(JoinDecimalCommas(tokens), options), dialect, options.Variables, options.Warn);

        // Where lines end in separators, a line that does not is unfinished, and a sign on the next continues it.
        bool punctuated = false;
        for (int i = 1; i < tokens.Count - 1; i++)
        {
            punctuated |= tokens[i].Gap == Gap.Line && tokens[i - 1].Sign is ',' or ';';
        }

        var parser = new ExpressionParser(tokens, dialect) { EndsAtLine = next => next.Sign is '+' or '-' ? !punctuated : next.Sign is not ('*' or '/' or '^' or '=') };
        var polynomials = new List<Expression>();
        while (!parser.AtEnd)
        {
            if (parser.Accept(",") || parser.Accept(";"))
            {
                continue;
            }

            polynomials.Add(parser.Equation());
            if (parser.Current.Gap != Gap.Line && parser.Current.Sign is not (',' or ';'))
            {
                throw parser.Unexpected();
            }

            if (parser.Current.Sign == '+' && parser.Peek(1).Gap == Gap.Space)
            {
                throw parser.Current.Place.Fault("this line could continue the last or start a polynomial: move the '+' to the end of the last line, or drop it");
            }
        }

        return polynomials.Count > 0
            ? SystemReader.Expand(polynomials, options.Variables, options.Characteristic ?? 0, options.CancellationToken)
            : throw new InputException("the input holds no polynomial");
    }

    /// <summary>A first line with no operator, and a word that no other line has, would be read as a product of variables.</summary>
    private static void RefuseTitle(List<Token> tokens)
    {
        int end = tokens.Count > 1 ? tokens.FindIndex(1, token => token.Gap == Gap.Line) : 0;
        if (end == tokens.Count - 1 || tokens.FindIndex(0, end, token => token.Sign is '+' or '-' or '*' or '/' or '^' or '=' || token.Kind == TokenKind.Superscript) >= 0)
        {
            return;
        }

        Token? word = tokens.GetRange(0, end).Find(token => token.Kind == TokenKind.Name && token.Text.Length > 3 && token.Text.All(char.IsLetter));
        if (word is not null && tokens.FindIndex(end, token => token.Text == word.Text) < 0)
        {
            throw word.Place.Fault($"{word.Quoted} looks like a title: start the line with #, or list the variables (--vars)");
        }
    }

    /// <summary>Drops the brackets of <c>[f, g]</c> or <c>{f, g}</c>, and the colon that Maple and msolve write after them.</summary>
    private static void RemoveListBrackets(List<Token> tokens)
    {
        if (tokens[0].Sign is not ('[' or '{'))
        {
            return;
        }

        int close = 0;
        for (int depth = 1; depth > 0 && close < tokens.Count - 1;)
        {
            depth += tokens[++close].Sign switch { '(' or '[' or '{' => 1, ')' or ']' or '}' => -1, _ => 0 };
        }

        int after = tokens.Count - 2 - close;
        if (tokens[close].Sign == (tokens[0].Sign == '[' ? ']' : '}') && (after == 0 || (after == 1 && tokens[^2].Sign is ':' or ';')))
        {
            tokens.RemoveRange(close, after + 1);
            tokens.RemoveAt(0);
        }
    }

    /// <summary>
    /// A comma squeezed between two integers separates polynomials if another comma clearly does. Otherwise it is a decimal
    /// comma if semicolons do the separating, and ambiguous if they do not.
    /// </summary>
    private static List<Token> JoinDecimalCommas(List<Token> tokens)
    {
        int doubtful = -1;
        bool semicolons = false;
        for (int i = 0; i < tokens.Count; i++)
        {
            semicolons |= tokens[i].Sign == ';';
            if (tokens[i].Sign == ',')
            {
                if (!CouldBeDecimal(tokens, i))
                {
                    return tokens;
                }

                doubtful = doubtful < 0 ? i : doubtful;
            }
        }

        if (doubtful < 0)
        {
            return tokens;
        }

        if (!semicolons)
        {
            string whole = tokens[doubtful - 1].Text, fraction = tokens[doubtful + 1].Text;
            throw tokens[doubtful].Place.Fault(
                $"the comma in {Token.Quote($"{whole},{fraction}")} could be a decimal comma or separate two polynomials: write a decimal point, or a space after the comma");
        }

        var joined = new List<Token>();
        for (int i = 0; i < tokens.Count; i++)
        {
            if (tokens[i].Sign == ',')
            {
                joined[^1] = joined[^1] with { Text = $"{joined[^1].Text}.{tokens[++i].Text}" };
            }
            else
            {
                joined.Add(tokens[i]);
            }
        }

        return joined;
    }

    private static bool CouldBeDecimal(List<Token> tokens, int comma) =>
        comma > 0 && tokens[comma].Gap == Gap.None
        && tokens[comma - 1].Kind == TokenKind.Number && !tokens[comma - 1].Text.AsSpan().ContainsAnyExceptInRange('0', '9')
        && tokens[comma + 1] is { Kind: TokenKind.Number, Gap: Gap.None } after && !after.Text.AsSpan().ContainsAny('.', '/')
        && (comma == 1 || tokens[comma - 2].Sign is not ('^' or ','));
}
