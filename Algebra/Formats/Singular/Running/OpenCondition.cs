namespace Radii.Algebra;

/// <summary>
/// The result, not computed here, that decides whether the statement at hand runs, as in <c>if (dim(G) == 0)</c>. Such
/// a statement is checked once, and may print and count, but not change the system.
/// </summary>
internal sealed class OpenCondition
{
    /// <summary>Null while the statement at hand is known to run.</summary>
    public SingularValue.Printable? Result { get; set; }

    public void RequireDecided(string what, Place place)
    {
        if (Result is not null)
        {
            throw place.Fault($"{what} depends on {Result.Source}, which can only be printed");
        }
    }

    /// <summary>
    /// What a name holds after it is given a value: something unknown, if the statement perhaps does not run.
    /// </summary>
    public SingularValue Outcome(SingularValue value) => Result ?? value;
}
