namespace Radii.Algebra;

/// <summary>
/// Reads polynomials or equations separated by line ends, commas or semicolons, with or without brackets round the whole
/// list. One runs on over a line end inside brackets, after an operator, and before an operator that cannot start one.
/// </summary>
internal static class EquationListReader
{
    public static EquationSystem Read(string text, Dialect dialect, ReadOptions options)
    {
        List<Token> tokens = options.AllowsSymbols ? PastedLexer.Read(text, dialect, options) : Lexer.Scan(text, dialect, options);
        if (options.Variables is null || options.AllowsSymbols)
        {
            RefuseTitle(tokens, options.Variables ?? []);
        }

        RemoveListBrackets(tokens);
        tokens = DecimalCommas.Join(tokens, options.Warn);
        tokens = EquationLabels.Remove(tokens, options);
        tokens = NameResolution.Apply(tokens, dialect, options);

        // Where lines end in separators, a line that does not is unfinished, and a sign on the next continues it.
        bool punctuated = false;
        for (int i = 1; i < tokens.Count - 1; i++)
        {
            punctuated |= tokens[i].Gap == Gap.Line && tokens[i - 1].Sign is ',' or ';';
        }

        var parser = new ExpressionParser(tokens, dialect) { EndsAtLine = next => next.Sign is '+' or '-' ? !punctuated : next.Sign is not ('*' or '/' or '^') && !next.Compares };
        var polynomials = new List<Comparison>();
        var statements = new List<Statement>();
        while (!parser.AtEnd)
        {
            if (parser.Accept(",") || parser.Accept(";"))
            {
                continue;
            }

            int start = parser.Position;
            parser.Comparisons(polynomials);
            statements.Add(new(start, parser.Position));
            if (parser.Current.Gap != Gap.Line && parser.Current.Sign is not (',' or ';'))
            {
                throw parser.Unexpected();
            }

            if (parser.Current.Sign == '+' && parser.Peek(1).Gap == Gap.Space)
            {
                throw parser.Current.Place.Fault("this line could continue the last or start a polynomial: move the '+' to the end of the last line, or drop it");
            }
        }

        DoubtfulReadings.Report(tokens, statements, dialect, options, isList: true);
        return polynomials.Count > 0
            ? InputSymbols.Expand(polynomials, options)
            : throw new InputException("the input holds no polynomial");
    }

    /// <summary>A first line with no operator, and a word that no other line has, would be read as a product of variables.</summary>
    private static void RefuseTitle(List<Token> tokens, IReadOnlyList<string> listed)
    {
        int end = tokens.Count > 1 ? tokens.FindIndex(1, token => token.Gap == Gap.Line) : 0;
        if (end == tokens.Count - 1 || tokens.FindIndex(0, end, token => token.Sign is '+' or '-' or '*' or '/' or '^' || token.Compares || token.Kind == TokenKind.Superscript) >= 0)
        {
            return;
        }

        Token? word = tokens.GetRange(0, end).Find(token => token.Kind == TokenKind.Name && token.Text.Length > 3 && token.Text.All(char.IsLetter));
        if (word is not null && !listed.Contains(word.Text) && tokens.FindIndex(end, token => token.Text == word.Text) < 0)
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
}
