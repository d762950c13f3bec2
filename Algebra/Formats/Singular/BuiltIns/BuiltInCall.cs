namespace Radii.Algebra;

/// <summary>One call of a built-in function.</summary>
/// <param name="State">The running script.</param>
/// <param name="Name">The function's name.</param>
/// <param name="Values">The arguments, with ranges and intvecs spread out.</param>
/// <param name="EndsInIntvec">Whether the arguments end in the name of an intvec, which tells one of length 1 from an int.</param>
internal sealed record BuiltInCall(ScriptState State, Token Name, List<SingularValue> Values, bool EndsInIntvec)
{
    public Place Place => Name.Place;

    public IdealOperations Ideals => State.Ideals;

    public MatrixOperations Matrices => State.Matrices;

    public PolynomialRing CurrentRing() => State.Scope.CurrentRing(Place).Value;

    public ScriptField Field() => State.Scope.CurrentRing(Place).Field;

    public Polynomial Expand(SingularValue value) => State.Scalars.Expand(value, Place);

    public List<Polynomial> Entries(SingularValue value) => Ideals.Entries(value, Place);

    public int VariableIndex(SingularValue value) => State.Scalars.VariableIndex(value, Place);

    /// <summary>The result of a call that is checked but not computed.</summary>
    public SingularValue.Printable NotComputed()
    {
        State.Scalars.CheckPrinted(Values, Place);
        return new($"the result of {Name.Quoted}");
    }
}
