namespace Radii.Algebra;

/// <summary>The names and the budget of one running script, with the operations on its values.</summary>
internal sealed class ScriptState
{
    private int depth;
    private int reread;

    public ScriptState(ReadOptions options)
    {
        var expansion = new Expansion(options.CancellationToken);
        (Options, Expansion) = (options, expansion);
        Scalars = new(Scope, expansion, Warn);
        Ideals = new(Scope, expansion, Scalars);
        Matrices = new(Scope, expansion, Scalars, Ideals);
        Conversions = new(Scope, expansion, Scalars, Ideals);
    }

    public ScriptScope Scope { get; } = new();

    public Expansion Expansion { get; }

    public ReadOptions Options { get; }

    public Action<string>? Warn => Options.Warn;

    /// <summary>By how many different polynomials in its parameters a ring can divide.</summary>
    public int Reciprocals { get; init; }

    public ScalarOperations Scalars { get; }

    public IdealOperations Ideals { get; }

    public MatrixOperations Matrices { get; }

    public ValueConversions Conversions { get; }

    /// <summary>
    /// Counts a bracket or block until <see cref="Leave"/>. The count runs on through calls, so it bounds
    /// recursion.
    /// </summary>
    public void Enter(Place place) => InputLimits.RequireNesting(++depth, place);

    public void Leave() => depth--;

    /// <summary>
    /// Counts tokens that a loop or a call runs through again against the limit on tokens, so that every script
    /// ends.
    /// </summary>
    public void Reread(int tokens, Place place)
    {
        Expansion.CancellationToken.ThrowIfCancellationRequested();
        reread += tokens;
        if (reread > InputLimits.Tokens)
        {
            string limit = InputLimits.Grouped(InputLimits.Tokens);
            throw place.Limit($"loops and procedures run through more than the limit of {limit} numbers, names and signs");
        }
    }
}
