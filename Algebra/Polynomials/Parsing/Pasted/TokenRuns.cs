namespace Radii.Algebra;

/// <summary>Finds the brackets and separators in a run of tokens, and builds new runs.</summary>
internal static class TokenRuns
{
    public static bool Opens(this Token token) => token.Sign is '(' or '[' or '{';

    public static bool Closes(this Token token) => token.Sign is ')' or ']' or '}';

    public static bool EndsOperand(this Token token) => token.Kind != TokenKind.Sign || token.Closes();

    /// <summary>A sign that stands where another token does.</summary>
    public static Token As(this Token token, string sign) => new(TokenKind.Sign, sign, token.Place, Gap.None) { IsDoubled = sign == "=" };

    /// <summary>A run in round brackets that stand at a token.</summary>
    public static List<Token> Bracket(this Token at, IEnumerable<Token> run) => [at.As("("), .. run, at.As(")")];

    /// <summary>The index of the bracket that closes the one at an index.</summary>
    /// <exception cref="InputException">There is none, or it is of another kind.</exception>
    public static int Closing(this List<Token> run, int open)
    {
        for (int i = open, depth = 0; i < run.Count; i++)
        {
            depth += run[i].Opens() ? 1 : run[i].Closes() ? -1 : 0;
            InputLimits.RequireNesting(depth, run[i].Place);
            if (depth == 0)
            {
                return (run[open].Sign, run[i].Sign) is ('(', ')') or ('[', ']') or ('{', '}')
                    ? i
                    : throw run[i].Place.Fault($"{run[i].Quoted} does not close the {run[open].Quoted} of line {run[open].Place.Line}");
            }
        }

        throw run[open].Place.Fault($"this {run[open].Quoted} is never closed");
    }

    /// <summary>Whether the run ends with the bracket that closes the one at an index.</summary>
    public static bool IsEnclosedFrom(this List<Token> run, int open) => open < run.Count && run[open].Opens() && run.Closing(open) == run.Count - 1;

    /// <summary>What stands between the bracket at an index and its partner.</summary>
    public static List<Token> Inside(this List<Token> run, int open) => run[(open + 1)..run.Closing(open)];

    /// <summary>The pieces between the separators outside brackets. A piece may be empty.</summary>
    public static List<List<Token>> SplitAt(this List<Token> run, Predicate<Token> separates)
    {
        List<List<Token>> pieces = [[]];
        int depth = 0;
        foreach (Token token in run)
        {
            depth += token.Opens() ? 1 : token.Closes() ? -1 : 0;
            if (depth == 0 && separates(token))
            {
                pieces.Add([]);
            }
            else
            {
                pieces[^1].Add(token);
            }
        }

        return pieces;
    }

    /// <summary>The items between commas and semicolons outside brackets.</summary>
    public static List<List<Token>> Items(this List<Token> run) => run.SplitAt(token => token.Sign is ',' or ';').FindAll(item => item.Count > 0);
}
