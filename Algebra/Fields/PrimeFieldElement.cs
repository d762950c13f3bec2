using System.Globalization;

namespace Radii.Algebra;

/// <summary>An element of a <see cref="PrimeField"/>.</summary>
public sealed class PrimeFieldElement : IFieldElement<PrimeFieldElement>
{
    private readonly uint residue;

    internal PrimeFieldElement(uint residue, PrimeField field) => (this.residue, Field) = (residue, field);

    /// <summary>The field that this belongs to.</summary>
    public PrimeField Field { get; }

    /// <summary>The representative from 0 to p − 1.</summary>
    public int Value => (int)residue;

    /// <inheritdoc/>
    public bool IsZero => residue == 0;

    /// <summary>Negates.</summary>
    public static PrimeFieldElement operator -(PrimeFieldElement value) =>
        value.IsZero ? value : new(value.Field.Prime - value.residue, value.Field);

    /// <summary>Adds.</summary>
    public static PrimeFieldElement operator +(PrimeFieldElement left, PrimeFieldElement right)
    {
        left.Field.RequireSame(right.Field);
        return new((left.residue + right.residue) % left.Field.Prime, left.Field);
    }

    /// <summary>Subtracts.</summary>
    public static PrimeFieldElement operator -(PrimeFieldElement left, PrimeFieldElement right) => left + -right;

    /// <summary>Multiplies.</summary>
    public static PrimeFieldElement operator *(PrimeFieldElement left, PrimeFieldElement right)
    {
        left.Field.RequireSame(right.Field);
        return new(Modular.Multiply(left.residue, right.residue, left.Field.Prime), left.Field);
    }

    /// <summary>Divides.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static PrimeFieldElement operator /(PrimeFieldElement left, PrimeFieldElement right) => left * right.Inverse();

    /// <summary>Adds a fraction.</summary>
    public static PrimeFieldElement operator +(PrimeFieldElement left, Rational right) =>
        left + left.Field.FromRational(right);

    /// <summary>Adds to a fraction.</summary>
    public static PrimeFieldElement operator +(Rational left, PrimeFieldElement right) =>
        right.Field.FromRational(left) + right;

    /// <summary>Subtracts a fraction.</summary>
    public static PrimeFieldElement operator -(PrimeFieldElement left, Rational right) =>
        left - left.Field.FromRational(right);

    /// <summary>Subtracts from a fraction.</summary>
    public static PrimeFieldElement operator -(Rational left, PrimeFieldElement right) =>
        right.Field.FromRational(left) - right;

    /// <summary>Multiplies by a fraction.</summary>
    public static PrimeFieldElement operator *(PrimeFieldElement left, Rational right) =>
        left * left.Field.FromRational(right);

    /// <summary>Multiplies a fraction.</summary>
    public static PrimeFieldElement operator *(Rational left, PrimeFieldElement right) =>
        right.Field.FromRational(left) * right;

    /// <summary>Divides by a fraction.</summary>
    public static PrimeFieldElement operator /(PrimeFieldElement left, Rational right) =>
        left / left.Field.FromRational(right);

    /// <summary>Divides a fraction.</summary>
    public static PrimeFieldElement operator /(Rational left, PrimeFieldElement right) =>
        right.Field.FromRational(left) / right;

    /// <summary>Tests equality of values.</summary>
    public static bool operator ==(PrimeFieldElement? left, PrimeFieldElement? right) => Equals(left, right);

    /// <summary>Tests inequality of values.</summary>
    public static bool operator !=(PrimeFieldElement? left, PrimeFieldElement? right) => !Equals(left, right);

    /// <summary>The reciprocal.</summary>
    /// <exception cref="DivideByZeroException">This is zero.</exception>
    public PrimeFieldElement Inverse() => IsZero
        ? throw new DivideByZeroException("Zero has no reciprocal.")
        : new(Modular.Inverse(residue, Field.Prime), Field);

    /// <inheritdoc/>
    public bool Equals(PrimeFieldElement? other) => other is not null && residue == other.residue && Field == other.Field;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as PrimeFieldElement);

    /// <inheritdoc/>
    public override int GetHashCode() => Value;

    /// <summary>Writes the <see cref="Value"/>.</summary>
    public override string ToString() => residue.ToString(CultureInfo.InvariantCulture);
}
