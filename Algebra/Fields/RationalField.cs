namespace Radii.Algebra;

/// <summary>The field Q of fractions.</summary>
public sealed class RationalField : Field<Rational>
{
    private RationalField()
    {
    }

    /// <summary>The field.</summary>
    public static RationalField Instance { get; } = new();

    /// <inheritdoc/>
    public override int Characteristic => 0;

    /// <inheritdoc/>
    public override string Name => "Q";

    /// <inheritdoc/>
    public override Rational FromRational(Rational value) => value;

    /// <inheritdoc/>
    public override Rational? AsRational(Rational value) => value;

    /// <inheritdoc/>
    public override bool Contains(Rational value) => true;

    /// <inheritdoc/>
    public override string ToFactorString(Rational value) => value.ToString();

    /// <inheritdoc/>
    public override bool Equals(Field? other) => other is RationalField;
}
