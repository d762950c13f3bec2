namespace Radii.Algebra;

/// <summary>How a text uses one variable.</summary>
/// <param name="first">The index of its first token.</param>
internal sealed class NameUse(int first)
{
    public int First => first;

    public int Count { get; set; }

    /// <summary>Whether it is written only directly after numbers, as j is in <c>1j</c>.</summary>
    public bool IsSuffix { get; set; } = true;

    /// <summary>Whether it ever stands next to an operator, or is the argument of a function.</summary>
    public bool IsOperand { get; set; }

    /// <summary>Whether some polynomial has no other variable, as in <c>i^2 + 1</c> or <c>e = 0.5</c>.</summary>
    public bool HasOwnEquation { get; set; }
}

/// <summary>The variables of a text, with how each is used.</summary>
internal sealed class NameUses
{
    private readonly Dictionary<string, NameUse> byName = [];
    private readonly List<NameUse> inOrder = [];

    private NameUses()
    {
    }

    /// <summary>The uses, in order of appearance.</summary>
    public IReadOnlyList<NameUse> All => inOrder;

    public static NameUses Of(List<Token> tokens, List<Statement> statements, Dialect dialect)
    {
        var uses = new NameUses();
        foreach (Statement statement in statements)
        {
            uses.Count(tokens, statement, dialect);
        }

        return uses;
    }

    public NameUse? Find(string name) => byName.GetValueOrDefault(name);

    private static bool IsOperator(Token token) => token.Sign is '+' or '-' or '*' or '/' or '^' or '√' || token.Compares || token.Kind == TokenKind.Superscript;

    private static bool TouchesOperator(List<Token> tokens, Statement statement, int at)
    {
        int before = at - 1, after = at + 1;
        while (before >= statement.Start && tokens[before].Sign is '(' or '[' or '{')
        {
            before--;
        }

        while (after < statement.End && tokens[after].Sign is ')' or ']' or '}')
        {
            after++;
        }

        return (before >= statement.Start && (IsOperator(tokens[before]) || tokens[before + 1].Gap == Gap.None))
            || (after < statement.End && IsOperator(tokens[after]));
    }

    private void Count(List<Token> tokens, Statement statement, Dialect dialect)
    {
        NameUse? last = null;
        bool several = false;
        for (int i = statement.Start; i < statement.End; i++)
        {
            Token token = tokens[i];
            if (token.Kind != TokenKind.Name || ExpressionParser.IsFunction(token.Text) || ExpressionParser.IsImaginaryUnit(token.Text, dialect))
            {
                continue;
            }

            if (!byName.TryGetValue(token.Text, out NameUse? use))
            {
                use = byName[token.Text] = new(i);
                inOrder.Add(use);
            }

            use.Count++;
            use.IsSuffix &= i > statement.Start && token.Gap == Gap.None && tokens[i - 1].Kind == TokenKind.Number;
            use.IsOperand = use.IsOperand || TouchesOperator(tokens, statement, i);
            several |= last is not null && last != use;
            last = use;
        }

        if (last is not null && !several)
        {
            last.HasOwnEquation = true;
        }
    }
}
