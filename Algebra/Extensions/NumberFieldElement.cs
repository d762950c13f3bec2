namespace Radii.Algebra;

/// <summary>An element of a <see cref="NumberField"/>.</summary>
public sealed class NumberFieldElement : IFieldElement<NumberFieldElement>
{
    internal NumberFieldElement(Polynomial reduced, NumberField field) => (Polynomial, Field) = (reduced, field);

    /// <summary>The field that this belongs to.</summary>
    public NumberField Field { get; }

    /// <summary>The one polynomial in the field's root, of a degree below the field's, that has this value.</summary>
    public Polynomial Polynomial { get; }

    /// <inheritdoc/>
    public bool IsZero => Polynomial.IsZero;

    /// <summary>Negates.</summary>
    public static NumberFieldElement operator -(NumberFieldElement value) => new(-value.Polynomial, value.Field);

    /// <summary>Adds.</summary>
    public static NumberFieldElement operator +(NumberFieldElement left, NumberFieldElement right) =>
        new(left.Polynomial + left.Field.Require(right).Polynomial, left.Field);

    /// <summary>Subtracts.</summary>
    public static NumberFieldElement operator -(NumberFieldElement left, NumberFieldElement right) =>
        new(left.Polynomial - left.Field.Require(right).Polynomial, left.Field);

    /// <summary>Multiplies.</summary>
    public static NumberFieldElement operator *(NumberFieldElement left, NumberFieldElement right) =>
        left.Field.From(left.Polynomial * left.Field.Require(right).Polynomial);

    /// <summary>Divides.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static NumberFieldElement operator /(NumberFieldElement left, NumberFieldElement right) =>
        left * right.Inverse();

    /// <summary>Adds a fraction.</summary>
    public static NumberFieldElement operator +(NumberFieldElement left, Rational right) =>
        left + left.Field.FromRational(right);

    /// <summary>Adds to a fraction.</summary>
    public static NumberFieldElement operator +(Rational left, NumberFieldElement right) =>
        right.Field.FromRational(left) + right;

    /// <summary>Subtracts a fraction.</summary>
    public static NumberFieldElement operator -(NumberFieldElement left, Rational right) =>
        left - left.Field.FromRational(right);

    /// <summary>Subtracts from a fraction.</summary>
    public static NumberFieldElement operator -(Rational left, NumberFieldElement right) =>
        right.Field.FromRational(left) - right;

    /// <summary>Multiplies by a fraction.</summary>
    public static NumberFieldElement operator *(NumberFieldElement left, Rational right) =>
        left * left.Field.FromRational(right);

    /// <summary>Multiplies a fraction.</summary>
    public static NumberFieldElement operator *(Rational left, NumberFieldElement right) =>
        right.Field.FromRational(left) * right;

    /// <summary>Divides by a fraction.</summary>
    public static NumberFieldElement operator /(NumberFieldElement left, Rational right) =>
        left / left.Field.FromRational(right);

    /// <summary>Divides a fraction.</summary>
    public static NumberFieldElement operator /(Rational left, NumberFieldElement right) =>
        right.Field.FromRational(left) / right;

    /// <summary>Tests equality of values.</summary>
    public static bool operator ==(NumberFieldElement? left, NumberFieldElement? right) => Equals(left, right);

    /// <summary>Tests inequality of values.</summary>
    public static bool operator !=(NumberFieldElement? left, NumberFieldElement? right) => !Equals(left, right);

    /// <summary>The reciprocal.</summary>
    /// <exception cref="DivideByZeroException">This is zero.</exception>
    public NumberFieldElement Inverse()
    {
        // Euclid's algorithm, in which each remainder is its cofactor times this. The minimal polynomial is
        // irreducible, so the remainders reach a constant, which is 0 only if this is.
        (Polynomial previous, Polynomial previousCofactor) = (Field.MinimalPolynomial, Polynomial.Ring.Zero);
        (Polynomial current, Polynomial cofactor) = (Polynomial, Polynomial.Ring.One);
        while (!current.IsConstant)
        {
            (Polynomial quotient, Polynomial remainder) = previous.DivRem(current);
            Polynomial nextCofactor = previousCofactor - (quotient * cofactor);
            (previous, previousCofactor) = (current, cofactor);

            // Monic remainders keep the coefficients short.
            (current, cofactor) = (remainder.Monic(), nextCofactor / remainder.LeadingCoefficient);
        }

        return new(cofactor / current.ConstantTerm, Field);
    }

    /// <inheritdoc/>
    public bool Equals(NumberFieldElement? other) =>
        other is not null && Field == other.Field && Polynomial == other.Polynomial;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as NumberFieldElement);

    /// <inheritdoc/>
    public override int GetHashCode() => Polynomial.GetHashCode();

    /// <summary>Writes the <see cref="Polynomial"/>, as in <c>a^2 - 1/2</c>.</summary>
    public override string ToString() => Polynomial.ToString();
}
