namespace Radii.Algebra;

/// <summary>
/// Statements in braces. They are parsed when they first run, so a branch that is not taken, or a procedure that is
/// not called, may hold anything.
/// </summary>
/// <param name="first">The token after the opening brace.</param>
/// <param name="length">The number of tokens, with the braces.</param>
/// <param name="parse">Parses the statements.</param>
internal sealed class ScriptBlock(Token first, int length, Func<List<SingularStatement>> parse)
{
    private List<SingularStatement>? statements;

    public Token First => first;

    public int Length => length;

    /// <summary>A missing brace. It is raised after the statements that there are, whether they run or not.</summary>
    public RadiiException? Fault { get; init; }

    public List<SingularStatement> Parse() => statements ??= parse();
}
