namespace Radii.Algebra;

/// <summary>The symbols that a pasted program declares, and the signs that it assumes for them.</summary>
internal sealed class SymbolDeclarations(Definitions definitions, Language language, Action<string>? warn)
{
    public HashSet<string> Names { get; } = [];

    /// <summary>Inequalities such as x &gt; 0, each starting with its name.</summary>
    public List<List<Token>> Assumptions { get; } = [];

    /// <summary>Notes a declaration; false if the statement is none.</summary>
    public bool TryRead(List<Token> statement)
    {
        if (ProgramStatements.Assignment(statement) is ({ } targets, [{ Text: "symbols" or "Symbol" or "var" or "Dummy" or "sym" }, { Sign: '(' }, ..] call))
        {
            Declare(targets, call.IsEnclosedFrom(1) ? call : throw language.Refusal(call[^1]));
        }
        else if (statement is [{ Text: "var" }, { Sign: '(' }, { Kind: TokenKind.String } list, ..])
        {
            Declare([.. list.Text.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries).Select(name => list with { Kind = TokenKind.Name, Text = name })], statement);
        }
        else if (statement is [{ Text: "syms" }, ..] or [{ Text: "from" }, { Text: "abc" }, ..])
        {
            Declare(statement[1..].FindAll(token => token.Kind == TokenKind.Name && !IsAssumption(token.Text)), statement);
        }
        else if (statement.FindIndex(token => token.Sign == '@') is >= 0 and int at && statement[at..] is [_, { Text: "variables" or "var" or "polyvar" or "syms" or "vars" }, .. var names])
        {
            Declare(names.FindAll(token => token.Kind == TokenKind.Name), []);
        }
        else if (statement is [{ Text: "Clear" or "ClearAll" }, { Sign: '[' }, ..])
        {
            statement.ForEach(token => definitions.Forget(token.Text));
        }
        else
        {
            return false;
        }

        return true;
    }

    private static bool IsAssumption(string word) => word is "positive" or "negative" or "nonnegative" or "nonpositive" or "nonzero" or "real" or "integer" or "rational";

    private void Declare(List<Token> names, List<Token> call)
    {
        foreach (Token name in names)
        {
            Names.Add(name.Text);
            definitions.Forget(name.Text);
            Assumptions.RemoveAll(assumption => assumption[0].Text == name.Text);
            InputLimits.RequireVariables(Names.Count, name.Place);
        }

        foreach ((int index, Token word) in call.Index().Where(pair => IsAssumption(pair.Item.Text)).DistinctBy(pair => pair.Item.Text))
        {
            string? sign = word.Text switch { "positive" => ">", "negative" => "<", "nonnegative" => "≥", "nonpositive" => "≤", "nonzero" => "≠", _ => null };
            bool isAsserted = call.ElementAtOrDefault(index + 1)?.Sign != '=' || call.ElementAtOrDefault(index + 2)?.Text is "True" or "true" or "1";
            if (sign is not null && isAsserted)
            {
                Assumptions.AddRange(names.Select(name => (List<Token>)[name, word.As(sign), word with { Kind = TokenKind.Number, Text = "0" }]));
            }
            else
            {
                warn?.Invoke(word.Place.Describe($"the assumption {word.Quoted} is not applied{(word.Text == "real" ? "; say --real to list only real solutions" : "")}"));
            }
        }
    }
}
