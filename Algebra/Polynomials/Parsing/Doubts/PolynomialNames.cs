namespace Radii.Algebra;

/// <summary>Finds <c>g1 = …</c> where g1 is probably the name of a polynomial, and not an unknown as x is in <c>x = t^2</c>.</summary>
internal static class PolynomialNames
{
    public static void Report(List<Token> tokens, List<Statement> statements, NameUses names, bool isList, Action<string> warn)
    {
        List<Token> defined = statements.FindAll(statement => IsDefinition(tokens, statement, names)).ConvertAll(statement => tokens[statement.Start]);

        // A parametrisation has more equations than parameters; a system to be solved usually has not.
        bool allAreNamed = defined.Count == statements.Count && defined.Count <= names.All.Count - defined.Count;
        Token? name = defined.Find(name => !isList || IsUsualLabel(name.Text, names) || (allAreNamed && !IsUsualCoordinate(name.Text)));
        if (name is not null)
        {
            warn(name.Place.Describe($"{name.Quoted} is read as a variable; if it only names the polynomial, remove '{name.Text} ='"));
        }
    }

    /// <summary>Whether a name that occurs nowhere else is set equal to something that is not constant.</summary>
    private static bool IsDefinition(List<Token> tokens, Statement statement, NameUses names) =>
        tokens[statement.Start].Kind == TokenKind.Name
        && tokens[statement.Start + 1].Sign == '='
        && names.Find(tokens[statement.Start].Text) is { Count: 1, HasOwnEquation: false };

    private static bool IsUsualLabel(string name, NameUses names) => Stem(name) switch
    {
        "f" => name.Length > 1 || names.Find("d") is null || names.Find("e") is null,
        "eq" or "eqn" or "equ" or "equation" or "pol" or "poly" or "expr" => true,
        "e" or "g" or "h" or "p" or "q" => name.Length > 1,
        _ => false,
    };

    private static bool IsUsualCoordinate(string name) => Stem(name) is "x" or "y" or "z" or "u" or "v" or "w" or "s" or "t";

    private static string Stem(string name) => string.Concat(name.TakeWhile(char.IsLetter)).ToLowerInvariant();
}
