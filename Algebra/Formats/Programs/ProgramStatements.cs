namespace Radii.Algebra;

/// <summary>Cuts a pasted program into its statements.</summary>
internal static class ProgramStatements
{
    /// <summary>The statements without prompts and terminators. A bracket that is never closed runs to the end.</summary>
    public static List<List<Token>> Of(string text, Language language, ReadOptions options)
    {
        List<Token> tokens = new ProgramLexer(text, language, options).Scan();
        bool ignoresLines = language == Language.Maple || language == Language.Bertini;
        List<List<Token>> statements = [[]];
        for (int i = 0, depth = 0; i < tokens.Count - 1; i++)
        {
            Token token = tokens[i];
            if (token.Gap == Gap.Line && depth == 0 && statements[^1].Count > 0 && (ignoresLines ? StartsStatement(tokens, i) : !RunsOn(statements[^1], token)))
            {
                statements.Add([]);
            }

            depth = Math.Max(0, depth + (token.Opens() ? 1 : token.Closes() ? -1 : 0));
            InputLimits.RequireNesting(depth, token.Place);
            if (depth == 0 && (token.Sign == ';' || (token.Sign == '$' && language == Language.Common) || (token.Sign == ':' && language == Language.Maple && tokens[i + 1].Sign != '-')))
            {
                statements.Add([]);
            }
            else if (token.Sign == '>' && statements[^1] is [] or [{ Text: "julia" }])
            {
                statements[^1].Clear();
            }
            else if (token.Text == ":=" && statements[^1] is [{ Text: ['I', 'n', '[', ..] }])
            {
                statements[^1].Clear();
            }
            else
            {
                statements[^1].Add(token);
            }
        }

        return statements.FindAll(statement => statement.Count > 0);
    }

    /// <summary>The targets and the right side of an assignment; null if the statement is none.</summary>
    public static (List<Token> Names, List<Token> Value)? Assignment(List<Token> statement)
    {
        int sign = statement.FindIndex(token => token.Kind != TokenKind.Name && token.Sign is not (',' or '(' or ')' or '[' or ']' or '{' or '}'));
        if (sign < 1 || statement[sign] is not ({ Text: ":=" or ":" } or { Sign: '=', IsDoubled: false }))
        {
            return null;
        }

        List<Token> left = statement[..sign];
        List<List<Token>> targets = (left.IsEnclosedFrom(0) ? left.Inside(0) : left).Items();
        return targets.Count > 0 && targets.TrueForAll(target => target is [{ Kind: TokenKind.Name }])
            ? (targets.ConvertAll(target => target[0]), statement[(sign + 1)..])
            : null;
    }

    private static bool StartsStatement(List<Token> tokens, int at) => tokens[at].Sign == '>' || (tokens[at].Kind == TokenKind.Name && tokens[at - 1].EndsOperand());

    private static bool RunsOn(List<Token> statement, Token next) => statement[0].Text is not ("from" or "import")
        && (statement[^1].Sign is '+' or '-' or '*' or '/' or '^' or ',' or '&' || statement[^1].Compares || statement[^1].Text == ":=" || next.Sign is '*' or '/' or '^' or '=');
}
