namespace Radii.Algebra;

/// <summary>Rewrites the functions of other systems, such as <c>Eq</c>, <c>pow</c> and <c>diff</c>, with signs.</summary>
internal sealed class FunctionCalls
{
    /// <summary>The sign before <c>(f, x)</c> that stands for the derivative.</summary>
    public const string Derivative = "∂";

    private readonly bool allowsDerivatives;
    private int depth;

    private FunctionCalls(bool allowsDerivatives) => this.allowsDerivatives = allowsDerivatives;

    /// <summary>The tokens without such calls; the same list if it has none.</summary>
    /// <param name="tokens">The tokens.</param>
    /// <param name="options">Whether derivatives are read, the listed variables, and who is told of a guess.</param>
    /// <param name="isSymPy">Whether the text is known to be SymPy's.</param>
    public static List<Token> Rewrite(List<Token> tokens, ReadOptions options, bool isSymPy = false)
    {
        bool hasCall = false, hasSingleton = false;
        for (int i = 0; i < tokens.Count; i++)
        {
            if (tokens[i].Kind == TokenKind.Name)
            {
                hasCall |= IsCall(tokens, i);
                hasSingleton |= IsSingleton(tokens[i]);
            }
        }

        tokens = hasSingleton ? WithSingletons(tokens, options, isSymPy) : tokens;
        return hasCall ? new FunctionCalls(options.AllowsSymbols).Rewrite(tokens) : tokens;
    }

    public static bool IsKnown(string name) => name.Length > 1 && (OperatorOf(name) is not null || ComparisonOf(name) is not null || KeepsValue(name) || IsDerivative(name));

    private static string? OperatorOf(string name) => name switch
    {
        "pow" or "Pow" or "Power" or "power" => "^",
        "Rational" or "Fraction" or "Divide" => "/",
        "Plus" or "Add" => "+",
        "Times" or "Mul" => "*",
        _ => null,
    };

    private static string? ComparisonOf(string name) => name switch
    {
        "Eq" or "Equal" or "Equality" => "=",
        "Ne" or "Unequal" => "≠",
        "Lt" or "Less" => "<",
        "Le" or "LessEqual" => "≤",
        "Gt" or "Greater" => ">",
        "Ge" or "GreaterEqual" => "≥",
        _ => null,
    };

    private static bool KeepsValue(string name) => name is "expand" or "simplify" or "factor" or "Expand" or "ExpandAll" or "Simplify" or "FullSimplify"
        or "Factor" or "sympify" or "parse_expr" or "Integer" or "Rational" or "Fraction" or "Poly" or "doit" or "as_expr" or "expand_derivatives";

    private static bool IsDerivative(string name) => name is "diff" or "Diff" or "Derivative" or "derivative" or "differentiate";

    /// <summary>The letter D is a function only before a list of arguments, which no product has.</summary>
    private static bool IsCall(List<Token> tokens, int at) => at + 1 < tokens.Count && tokens[at].Kind == TokenKind.Name && tokens[at + 1].Sign is '(' or '['
        && (tokens[at].Text == "D" ? tokens[at + 1].Sign == '[' && tokens.Inside(at + 1).Items().Count > 1 : IsKnown(tokens[at].Text));

    private static bool IsSingleton(Token name) => name is { Kind: TokenKind.Name, Text: ['S', '(', .. var digits, ')'] } && digits.All(char.IsAsciiDigit);

    /// <summary>SymPy's S(1) is the number 1. Elsewhere it is an indexed variable, unless each such name is part of a fraction of numbers.</summary>
    private static List<Token> WithSingletons(List<Token> tokens, ReadOptions options, bool isSymPy)
    {
        Token first = tokens.Find(IsSingleton)!;
        if (!isSymPy)
        {
            bool areFractions = Enumerable.Range(0, tokens.Count).All(i => !IsSingleton(tokens[i]) || DividesNumber(i, 1) || DividesNumber(i, -1));
            if (!areFractions || options.Variables?.Contains(first.Text) == true)
            {
                return tokens;
            }

            options.Warn?.Invoke(first.Place.Describe($"{first.Quoted} is read as SymPy's number; if it is a variable, list the variables (--vars)"));
        }

        return tokens.ConvertAll(token => IsSingleton(token) ? token with { Kind = TokenKind.Number, Text = token.Text[2..^1] } : token);

        bool DividesNumber(int at, int side) => tokens.ElementAtOrDefault(at + (2 * side)) is { } other
            && tokens[at + side].Sign == '/' && (other.Kind == TokenKind.Number || IsSingleton(other));
    }

    /// <summary>Takes the operand before a dot off the end of what has been written.</summary>
    private static List<Token> TakeReceiver(List<Token> written)
    {
        int start = written.Count - 1;
        for (int open = written[start].Closes() ? 1 : 0; open > 0 && start > 0;)
        {
            start--;
            open += written[start].Closes() ? 1 : written[start].Opens() ? -1 : 0;
        }

        start -= start > 0 && written[start].Opens() && written[start - 1].Kind == TokenKind.Name ? 1 : 0;
        List<Token> receiver = written[start..];
        written.RemoveRange(start, receiver.Count);
        return receiver;
    }

    /// <summary>Whether a call is part of a formula. A comparison has no brackets round it, so only one side would be.</summary>
    private static bool IsOperand(Token? before, Token name, Token? after)
    {
        static bool IsOperator(Token token) => token.Sign is '+' or '-' or '*' or '/' or '^' or '√' || token.Kind == TokenKind.Superscript;
        static bool IsFactor(Token token) => token.Kind is TokenKind.Number or TokenKind.Name;
        return (before is not null && (name.Gap == Gap.Line ? before.Kind == TokenKind.Sign && IsOperator(before) : IsOperator(before) || IsFactor(before)))
            || (after is { Gap: not Gap.Line } && (IsOperator(after) || IsFactor(after) || after.Opens()));
    }

    private static List<Token> Joined(Token name, string sign, List<List<Token>> arguments) =>
        [.. arguments.SelectMany((argument, i) => i == 0 ? name.Bracket(argument) : [name.As(sign), .. name.Bracket(argument)])];

    /// <summary>Reads <c>diff(f, x, y)</c>, <c>diff(f, x, 2)</c> and <c>D[f, {x, 2}]</c>.</summary>
    private static List<Token>? Derived(Token name, List<List<Token>> arguments)
    {
        var variables = new List<Token>();
        foreach (List<Token> argument in arguments.Skip(1))
        {
            List<Token> by = argument is [{ Sign: '{' or '(' }, { Kind: TokenKind.Name } inner, { Sign: ',' }, { Kind: TokenKind.Number } times, _] ? [inner, times] : argument;
            if (by is not ([{ Kind: TokenKind.Name or TokenKind.Number }] or [{ Kind: TokenKind.Name }, { Kind: TokenKind.Number }]))
            {
                return null;
            }

            if (by[0].Kind == TokenKind.Name)
            {
                variables.Add(by[0]);
            }

            if (by[^1].Kind == TokenKind.Number)
            {
                if (variables.Count == 0 || by[^1].Value() is not { IsInteger: true, Sign: > 0 } order)
                {
                    return null;
                }

                InputLimits.RequireNesting((int)BigInteger.Min(variables.Count + order.Numerator, int.MaxValue), name.Place);
                variables.AddRange(Enumerable.Repeat(variables[^1], (int)order.Numerator - 1));
            }
        }

        return variables.Count == 0 ? null : name.Bracket([
            .. variables.SelectMany(_ => (Token[])[name.As(Derivative), name.As("(")]),
            .. arguments[0],
            .. variables.SelectMany(variable => (Token[])[name.As(","), variable, name.As(")")])]);
    }

    private List<Token> Rewrite(List<Token> tokens)
    {
        var written = new List<Token>(tokens.Count);
        for (int i = 0; i < tokens.Count; i++)
        {
            if (!IsCall(tokens, i))
            {
                written.Add(tokens[i]);
                continue;
            }

            Token name = tokens[i];
            InputLimits.RequireNesting(++depth, name.Place);
            List<List<Token>> arguments = tokens.Inside(i + 1).Items().ConvertAll(Rewrite);
            depth--;
            if (written is [.., var last, { Sign: '.' }] && last.EndsOperand())
            {
                written.RemoveAt(written.Count - 1);
                arguments.Insert(0, TakeReceiver(written));
            }

            int close = tokens.Closing(i + 1);
            if (ComparisonOf(name.Text) is not null && arguments.Count == 2 && IsOperand(written.LastOrDefault(), name, tokens.ElementAtOrDefault(close + 1)))
            {
                throw name.Place.Fault($"arithmetic with {name.Quoted} is not supported; do it on both of its sides");
            }

            List<Token> call = Call(name, arguments) ?? throw name.Place.Fault($"the function {name.Quoted} is not supported with these arguments");
            call[0] = call[0] with { Gap = name.Gap };
            written.AddRange(call);
            InputLimits.RequireTokens(written.Count, name.Place);
            i = close;
        }

        return written;
    }

    private List<Token>? Call(Token name, List<List<Token>> arguments)
    {
        if (ComparisonOf(name.Text) is { } comparison)
        {
            return arguments.Count == 2 ? Joined(name, comparison, arguments)
                : arguments.Count == 1 && comparison == "=" ? name.Bracket(arguments[0])
                : null;
        }

        if (OperatorOf(name.Text) is { } sign && (arguments.Count == 2 || (arguments.Count > 2 && sign is "+" or "*")))
        {
            return name.Bracket(Joined(name, sign, arguments));
        }

        if (KeepsValue(name.Text) && (arguments.Count == 1 || (name.Text == "Poly" && arguments is [_, ..] && arguments.Skip(1).All(rest => rest.Count == 1))))
        {
            return name.Bracket(arguments[0]);
        }

        if (name.Text == "D" || IsDerivative(name.Text))
        {
            return allowsDerivatives ? Derived(name, arguments) : throw name.Place.Fault($"the function {name.Quoted} is not supported here; factor takes it");
        }

        return null;
    }
}
