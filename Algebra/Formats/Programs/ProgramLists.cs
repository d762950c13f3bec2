namespace Radii.Algebra;

/// <summary>Takes the lists of a pasted program apart into single equations or names.</summary>
internal sealed class ProgramLists(Language language, ReadOptions options)
{
    private int depth;

    /// <summary>A run without the round brackets that enclose all of it.</summary>
    public static List<Token> Bare(List<Token> run)
    {
        while (run is [{ Sign: '(' }, ..] && run.IsEnclosedFrom(0))
        {
            run = run[1..^1];
        }

        return run;
    }

    /// <summary>Whether a name before a bracket only collects its arguments, or leaves them as they are.</summary>
    public static bool IsContainer(string name) => name is "Matrix" or "list" or "tuple" or "set" or "array" or "FiniteSet" or "Tuple" or "And" or "List"
        or "Flatten" or "Thread" or "Join" or "System" or "op" or "vcat" or "ideal" or "matrix" or "Simplify" or "Expand" or "simplify" or "expand";

    /// <summary>The names in a list that holds nothing else; otherwise null.</summary>
    public List<string>? Names(List<Token> run) => Flatten(run) is [_, ..] items && items.TrueForAll(item => item is [{ Kind: TokenKind.Name }])
        ? items.ConvertAll(item => item[0].Text)
        : null;

    /// <summary>The items of a list and of the lists in it; a run that is no list is its own item.</summary>
    public List<List<Token>> Flatten(List<Token> run)
    {
        if (run is [])
        {
            return [];
        }

        InputLimits.RequireNesting(++depth, run[0].Place);
        options.CancellationToken.ThrowIfCancellationRequested();
        List<List<Token>> items = Parts(run) is { } parts ? [.. parts.SelectMany(Flatten)] : Threaded(run) ?? [run];
        depth--;
        return items;
    }

    /// <summary>The parts of a list, one level down; null if the run is no list.</summary>
    public List<List<Token>>? Parts(List<Token> run)
    {
        List<List<Token>> pieces = run.SplitAt(token => token.Sign is ',' or ';' or '&' || token is { Kind: TokenKind.Name, Text: "and" or "union" });
        if (pieces.Count > 1)
        {
            return pieces;
        }

        if (run.IsEnclosedFrom(0))
        {
            return [run[0].Sign == '[' && language.ListsByBlanks ? SeparatedByBlanks(run[1..^1]) : run[1..^1]];
        }

        if (run is [{ Kind: TokenKind.Name } name, _, ..] && IsContainer(name.Text) && run.IsEnclosedFrom(1))
        {
            return [run[2..^1]];
        }

        if (run is [{ Kind: TokenKind.String } text])
        {
            List<Token> tokens = new ProgramLexer(text.Text, language, options).Scan();
            return [tokens[..^1].ConvertAll(token => token with { Place = text.Place })];
        }

        // Python joins lists with +.
        pieces = run.SplitAt(token => token.Sign == '+');
        return language == Language.SymPy && pieces.Count > 1 && pieces.TrueForAll(piece => Bare(piece) is [{ Sign: '[' }, ..]) ? pieces : null;
    }

    private static List<Token> SeparatedByBlanks(List<Token> run)
    {
        var separated = new List<Token>();
        for (int i = 0, level = 0; i < run.Count; i++)
        {
            Token token = run[i];
            bool isSignOfNumber = token.Sign is '+' or '-' && (token.Gap == Gap.Line || run.ElementAtOrDefault(i + 1)?.Gap == Gap.None);
            if (level == 0 && i > 0 && token.Gap != Gap.None && run[i - 1].EndsOperand() && (token.Kind != TokenKind.Sign || token.Opens() || isSignOfNumber))
            {
                separated.Add(token.As(","));
            }

            level += token.Opens() ? 1 : token.Closes() ? -1 : 0;
            separated.Add(token);
        }

        return separated;
    }

    /// <summary>The equations of <c>{f, g} == {a, b}</c> or <c>{f, g} == 0</c>; null if the run is no such equation.</summary>
    private List<List<Token>>? Threaded(List<Token> run)
    {
        if (run.SplitAt(token => token.Sign == '=') is not [var left, [_, ..] right] || Bare(left) is not [{ Sign: '{' or '[' } open, ..] list || !list.IsEnclosedFrom(0))
        {
            return null;
        }

        List<List<Token>> lefts = Flatten(left), rights = Flatten(right);
        return rights.Count == 1 || rights.Count == lefts.Count
            ? [.. lefts.Select((item, i) => (List<Token>)[.. item, open.As("="), .. rights[rights.Count == 1 ? 0 : i]])]
            : throw open.Place.Fault($"a list of {lefts.Count} items is set equal to one of {rights.Count}");
    }
}
