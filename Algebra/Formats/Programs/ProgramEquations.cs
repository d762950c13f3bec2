namespace Radii.Algebra;

/// <summary>Parses and expands the equations that were found in a pasted program.</summary>
internal static class ProgramEquations
{
    /// <param name="items">The tokens of each equation.</param>
    /// <param name="language">Their language.</param>
    /// <param name="declared">The names that the program declares as symbols.</param>
    /// <param name="options">The options, with the program's own unknowns and imaginary unit filled in.</param>
    public static EquationSystem Read(List<List<Token>> items, Language language, HashSet<string> declared, ReadOptions options)
    {
        if (items.Count == 0)
        {
            throw new InputException($"this {language.Name} code holds no equation; {Language.WhatToPaste}");
        }

        List<Token> tokens = [];
        foreach (List<Token> item in items)
        {
            tokens.AddRange([.. Checked(item, language, options), item[^1].As(",")]);
            InputLimits.RequireTokens(tokens.Count, item[0].Place);
        }

        tokens = FunctionCalls.Rewrite(tokens, options, isSymPy: language == Language.SymPy && !declared.Contains("S"));
        if (tokens.Find(token => token.Kind == TokenKind.Sign && !IsOfFormulas(token)) is { } foreign)
        {
            throw language.Refusal(foreign);
        }

        foreach ((Token name, Token next) in language == Language.Common ? [] : tokens.Zip(tokens.Skip(1)))
        {
            if (name.Kind == TokenKind.Name && language.Applies(next) && !ExpressionParser.IsFunction(name.Text))
            {
                throw name.Place.Fault($"the function {name.Quoted} is not supported; for a product, write * before the bracket");
            }
        }

        tokens.Add(tokens[^1] with { Kind = TokenKind.End, Text = "" });
        Dialect dialect = language == Language.Common ? Dialect.Text : Dialect.Program;
        tokens = NameResolution.Apply(tokens, dialect, options with { Declared = declared });
        var parser = new ExpressionParser(tokens, dialect);
        var comparisons = new List<Comparison>();
        var statements = new List<Statement>();
        while (!parser.AtEnd)
        {
            int start = parser.Position;
            parser.Comparisons(comparisons);
            statements.Add(new(start, parser.Position));
            if (!parser.Accept(","))
            {
                throw parser.Unexpected();
            }
        }

        if (options.Warn is { } warn)
        {
            DoubtfulNames.Report(tokens, NameUses.Of(tokens, statements, dialect), dialect, isList: true, options with { Declared = declared }, warn);
        }

        return InputSymbols.Expand(comparisons, options);
    }

    private static bool IsOfFormulas(Token sign) =>
        sign.Opens() || sign.Closes() || sign.Compares || sign.Sign is '+' or '-' or '*' or '/' or '^' or ',' or '√' || sign.Text == FunctionCalls.Derivative;

    /// <summary>One equation on one line. What the language would group otherwise than Radii does is refused.</summary>
    private static List<Token> Checked(List<Token> item, Language language, ReadOptions options)
    {
        var line = new List<Token>(item.Count);
        for (int i = 0; i < item.Count; i++)
        {
            Token token = item[i];
            Token? before = i > 0 ? item[i - 1] : null, after = item.ElementAtOrDefault(i + 1);

            // Macaulay2's diff takes the variable first.
            if (token.Text is "for" or "if" || (token.Text == "diff" && language == Language.Macaulay2))
            {
                throw language.Refusal(token);
            }

            bool isArgument = before is { Kind: TokenKind.Name } || (before?.Sign == ',' && token.Sign == '{');
            if (token.Sign is '[' or '{' && !isArgument && language != Language.Common)
            {
                throw token.Place.Fault($"arithmetic with a list is not supported; {Language.WhatToPaste}");
            }

            if (token.Gap == Gap.Line && before?.EndsOperand() == true && (token.Kind != TokenKind.Sign || token.Opens()) && language != Language.Mathematica)
            {
                throw token.Place.Fault($"an operator or a comma is missing before {token.Quoted}");
            }

            bool isCoefficient = token.Kind == TokenKind.Number && after is { Gap: Gap.None } and ({ Kind: TokenKind.Name } or { Sign: '(' });
            if (isCoefficient && ((before?.Sign == '/' && (language == Language.Julia || language == Language.Macaulay2)) || (before?.Sign == '^' && language == Language.Julia)))
            {
                throw token.Place.Fault($"{language.Name} takes this number and the factor after it together; write * or brackets");
            }

            if (before?.Sign == '^' && after?.Sign == '^' && (language == Language.Macaulay2 || language == Language.Matlab))
            {
                throw after.Place.Fault($"{language.Name} groups powers from the left; write brackets");
            }

            // A quoted formula, as in sympify("x/2"), is part of the equation.
            line.AddRange(token.Kind == TokenKind.String
                ? token.Bracket(new ProgramLexer(token.Text, language, options).Scan()[..^1].Select(inner => inner with { Place = token.Place }))
                : [token.Gap == Gap.Line ? token with { Gap = Gap.Space } : token]);
        }

        return language == Language.SymPy ? WithSymPyNumbers(line) : line;
    }

    /// <summary>Reads <c>S(…)</c> as its argument, and <c>2j</c> as twice the square root of −1.</summary>
    private static List<Token> WithSymPyNumbers(List<Token> line)
    {
        var result = new List<Token>(line.Count);
        for (int i = 0; i < line.Count; i++)
        {
            Token token = line[i];
            if (token is { Kind: TokenKind.Name, Text: "j", Gap: Gap.None } && result is [.., { Kind: TokenKind.Number } size])
            {
                result.RemoveAt(result.Count - 1);
                result.AddRange(token.Bracket([size, token.As("√"), .. token.Bracket([token.As("-"), size with { Text = "1" }])]));
            }
            else
            {
                result.Add(token.Text == "S" && line.ElementAtOrDefault(i + 1)?.Sign == '(' ? token with { Text = "sympify" } : token);
            }
        }

        return result;
    }
}
