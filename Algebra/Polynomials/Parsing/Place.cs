namespace Radii.Algebra;

/// <summary>A line and a column of a text, both from 1. The default value is no place.</summary>
internal readonly record struct Place(int Line, int Column)
{
    public InputException Fault(string cause) => Line > 0 ? new(cause, Line, Column) : new(cause);

    public LimitException Limit(string cause) => new(Describe(cause));

    /// <summary>A message with this place before it.</summary>
    public string Describe(string cause) => Fault(cause).Message;
}
