namespace Radii.Algebra;

/// <summary>
/// Statements in braces. They are parsed when they first run, so a branch that is not taken, or a procedure that is
/// not called, may hold anything.
/// </summary>
/// <param name="first">The token after the opening brace.</param>
/// <param name="length">The number of tokens, with the braces.</param>
/// <param name="parse">Parses the statements; with true, for one run only.</param>
internal sealed class ScriptBlock(Token first, int length, Func<bool, IEnumerable<SingularStatement>> parse)
{
    private List<SingularStatement>? statements;
    private bool hasRun;

    public Token First => first;

    public int Length => length;

    /// <summary>A missing brace. It is raised after the statements that there are, whether they run or not.</summary>
    public RadiiException? Fault { get; init; }

    /// <summary>The statements for one run. Their trees are kept only from the second run on, as most long blocks run once.</summary>
    public IEnumerable<SingularStatement> Parse()
    {
        if (hasRun)
        {
            return statements ??= [.. parse(false)];
        }

        hasRun = true;
        return parse(true);
    }
}
