namespace Radii.Algebra;

/// <summary>The names that a pasted program defines. A name stands for the tokens that it was given.</summary>
internal sealed class Definitions(Language language, ReadOptions options)
{
    private readonly OrderedDictionary<string, Definition> byName = [];
    private int written;
    private int depth;

    /// <summary>The definitions that no other one is built from, in order.</summary>
    public List<Definition> Unused => [.. byName.Values.Where(definition => !definition.IsUsed)];

    public int Count => byName.Count;

    public Definition? Find(string name) => byName.GetValueOrDefault(name);

    /// <summary>The definition that <c>--ideal</c> names.</summary>
    public Definition Named(string name) =>
        Find(name) ?? throw new InputException($"the input does not define {Token.Quote(name)}; it defines {string.Join(", ", byName.Keys.Take(12))}");

    /// <summary>Stores a value in which the defined names have been replaced.</summary>
    public void Define(Token name, List<Token> value)
    {
        byName[name.Text] = new(name, value);
        InputLimits.RequireVariables(byName.Count, name.Place);
    }

    /// <summary>Makes a name a symbol again.</summary>
    public void Forget(string name) => byName.Remove(name);

    /// <summary>The tokens with each defined name replaced by its value in brackets.</summary>
    public List<Token> Substitute(List<Token> tokens)
    {
        var result = new List<Token>(tokens.Count);
        for (int i = 0; i < tokens.Count; i++)
        {
            Token token = tokens[i];
            Token? next = tokens.ElementAtOrDefault(i + 1);
            bool isKeyword = i > 0 && (tokens[i - 1].Sign == '.' || (language == Language.SymPy && next is { Sign: '=', IsDoubled: false }));
            if (token.Kind != TokenKind.Name || isKeyword)
            {
                result.Add(token);
            }
            else if (Find(token.Text) is { } definition && !(next is { Gap: Gap.None } && language.Applies(next)))
            {
                result.AddRange([token.As("(") with { Gap = token.Gap }, .. ValueOf(definition), token.As(")")]);
            }
            else
            {
                result.Add(Free(token, next));
            }
        }

        return result;
    }

    public List<Token> ValueOf(Definition definition)
    {
        Place place = definition.Name.Place;
        definition.IsUsed = true;
        written += definition.Value.Count + 2;
        InputLimits.RequireTokens(written, place);
        InputLimits.RequireNesting(++depth, place);
        options.CancellationToken.ThrowIfCancellationRequested();
        List<Token> value = language.BindsLate ? Substitute(definition.Value) : definition.Value;
        depth--;
        return value;
    }

    /// <summary>A name that is not replaced. One that indexes or calls a definition becomes a sign that no formula has, so that it is refused if it is needed.</summary>
    private Token Free(Token name, Token? next)
    {
        int index = name.Text.AsSpan().IndexOfAny(language == Language.Macaulay2 ? "([_" : "([");
        bool usesDefinition = Find(index > 0 ? name.Text[..index] : name.Text) is not null;
        return usesDefinition ? name with { Kind = TokenKind.Sign, Text = index > 0 ? name.Text : name.Text + next?.Text } : name;
    }
}

/// <summary>One defined name.</summary>
internal sealed class Definition(Token name, List<Token> value)
{
    public Token Name => name;

    public List<Token> Value => value;

    public bool IsUsed { get; set; }
}
