namespace Radii.Algebra;

/// <summary>
/// Runs the declarations of a Singular script, and gives the ideal that the script is about. Statements that only ask
/// for results are checked and not computed. Any other construct is refused by name.
/// </summary>
internal static class SingularScript
{
    public static PolynomialSystem Read(string text, ReadOptions options)
    {
        List<Token> tokens = new SingularLexer(text, options.CancellationToken).Scan();
        var state = new ScriptState(new Expansion(options.CancellationToken), options.Warn);
        new StatementInterpreter(state).Run(SingularStatementParser.Script(tokens, options.CancellationToken));
        return SystemChoice.Choose(state);
    }
}
