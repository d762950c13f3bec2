namespace Radii.Algebra;

/// <summary>
/// Runs the declarations of a Singular script, and gives the ideal that the script is about. Statements that only ask
/// for results are checked and not computed. Any other construct is refused by name.
/// </summary>
internal static class SingularScript
{
    /// <summary>Room for divisors beyond one for each slash, as loops and negative powers need.</summary>
    private const int LoopDivisors = 32;

    public static EquationSystem Read(string text, ReadOptions options)
    {
        List<Token> tokens = new SingularLexer(text, options.CancellationToken).Scan();
        var state = new ScriptState(options) { Reciprocals = Math.Min(InputLimits.Roots, LoopDivisors + tokens.Count(token => token.Sign == '/')) };
        new StatementInterpreter(state).Run(SingularStatementParser.Script(tokens, options.CancellationToken));
        return SystemChoice.Choose(state);
    }
}
