namespace Radii.Algebra;

/// <summary>
/// The field of all <see cref="Radical"/> numbers. Unlike in a <see cref="NumberField"/>, each root has its principal
/// value.
/// </summary>
public sealed class RadicalField : Field<Radical>
{
    private RadicalField()
    {
    }

    /// <summary>The field.</summary>
    public static RadicalField Instance { get; } = new();

    /// <inheritdoc/>
    public override int Characteristic => 0;

    /// <inheritdoc/>
    public override string Name => "Radicals";

    /// <summary>The name <c>i</c> of the imaginary unit.</summary>
    public override ImmutableArray<string> Symbols { get; } = ["i"];

    /// <inheritdoc/>
    public override Radical FromRational(Rational value) => value;

    /// <inheritdoc/>
    public override Rational? AsRational(Radical value) => value.AsRational;

    /// <inheritdoc/>
    public override bool Contains(Radical value) => value is not null;

    /// <inheritdoc/>
    public override Radical Symbol(string name) => name == Symbols[0] ? Radical.I : base.Symbol(name);

    /// <inheritdoc/>
    public override string ToFactorString(Radical value) => value.ToFactorString();

    /// <inheritdoc/>
    public override bool Equals(Field? other) => other is RadicalField;
}
