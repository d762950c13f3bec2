namespace Radii.Algebra;

/// <summary>
/// An element of a <see cref="RationalFunctionField"/>: a quotient of polynomials over Q in lowest terms. The
/// denominator has coprime integer coefficients and a positive leading one, so the form is unique.
/// </summary>
public sealed class RationalFunction : IFieldElement<RationalFunction>
{
    /// <summary>Takes a quotient that has the unique form already.</summary>
    internal RationalFunction(Polynomial numerator, Polynomial denominator, RationalFunctionField field) =>
        (Numerator, Denominator, Field) = (numerator, denominator, field);

    /// <summary>The field that this belongs to.</summary>
    public RationalFunctionField Field { get; }

    /// <summary>The numerator.</summary>
    public Polynomial Numerator { get; }

    /// <summary>The denominator; 1 for a polynomial.</summary>
    public Polynomial Denominator { get; }

    /// <inheritdoc/>
    public bool IsZero => Numerator.IsZero;

    /// <summary>Whether the denominator is 1.</summary>
    public bool IsPolynomial => Denominator.IsConstant;

    /// <summary>Negates.</summary>
    public static RationalFunction operator -(RationalFunction value) =>
        new(-value.Numerator, value.Denominator, value.Field);

    /// <summary>Adds.</summary>
    public static RationalFunction operator +(RationalFunction left, RationalFunction right)
    {
        left.Field.RequireSame(right.Field);

        // Only a divisor of gcd(b, d) can cancel in a/b + c/d. Products and quotients of primitive polynomials are primitive.
        (Polynomial b, Polynomial d, Polynomial shared) = Cancel(left.Denominator, right.Denominator);
        (Polynomial top, Polynomial kept, _) = Cancel((left.Numerator * d) + (right.Numerator * b), shared);
        return new(top, b * d * kept, left.Field);
    }

    /// <summary>Subtracts.</summary>
    public static RationalFunction operator -(RationalFunction left, RationalFunction right) => left + -right;

    /// <summary>Multiplies.</summary>
    public static RationalFunction operator *(RationalFunction left, RationalFunction right)
    {
        left.Field.RequireSame(right.Field);
        (Polynomial a, Polynomial d, _) = Cancel(left.Numerator, right.Denominator);
        (Polynomial c, Polynomial b, _) = Cancel(right.Numerator, left.Denominator);
        return new(a * c, b * d, left.Field);
    }

    /// <summary>Divides.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static RationalFunction operator /(RationalFunction left, RationalFunction right) => left * right.Inverse();

    /// <summary>Adds a fraction.</summary>
    public static RationalFunction operator +(RationalFunction left, Rational right) =>
        left + left.Field.FromRational(right);

    /// <summary>Adds to a fraction.</summary>
    public static RationalFunction operator +(Rational left, RationalFunction right) =>
        right.Field.FromRational(left) + right;

    /// <summary>Subtracts a fraction.</summary>
    public static RationalFunction operator -(RationalFunction left, Rational right) =>
        left - left.Field.FromRational(right);

    /// <summary>Subtracts from a fraction.</summary>
    public static RationalFunction operator -(Rational left, RationalFunction right) =>
        right.Field.FromRational(left) - right;

    /// <summary>Multiplies by a fraction.</summary>
    public static RationalFunction operator *(RationalFunction left, Rational right) =>
        left * left.Field.FromRational(right);

    /// <summary>Multiplies a fraction.</summary>
    public static RationalFunction operator *(Rational left, RationalFunction right) =>
        right.Field.FromRational(left) * right;

    /// <summary>Divides by a fraction.</summary>
    public static RationalFunction operator /(RationalFunction left, Rational right) =>
        left / left.Field.FromRational(right);

    /// <summary>Divides a fraction.</summary>
    public static RationalFunction operator /(Rational left, RationalFunction right) =>
        right.Field.FromRational(left) / right;

    /// <summary>Tests equality of values.</summary>
    public static bool operator ==(RationalFunction? left, RationalFunction? right) => Equals(left, right);

    /// <summary>Tests inequality of values.</summary>
    public static bool operator !=(RationalFunction? left, RationalFunction? right) => !Equals(left, right);

    /// <summary>The reciprocal.</summary>
    /// <exception cref="DivideByZeroException">This is zero.</exception>
    public RationalFunction Inverse()
    {
        Polynomial primitive = Numerator.Primitive();
        return new(Denominator * (primitive.LeadingCoefficient / Numerator.LeadingCoefficient), primitive, Field);
    }

    /// <summary>The value at a point, which has one coordinate for each parameter.</summary>
    /// <exception cref="DivideByZeroException">The denominator vanishes there.</exception>
    public Rational Evaluate(params ReadOnlySpan<Rational> point) =>
        Numerator.Evaluate(point) / Denominator.Evaluate(point);

    /// <inheritdoc/>
    public bool Equals(RationalFunction? other) =>
        other is not null && Numerator == other.Numerator && Denominator == other.Denominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as RationalFunction);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, Denominator);

    /// <summary>
    /// Writes a polynomial, or a quotient of two with integer coefficients, as in <c>(a + 1)/(2*b)</c>.
    /// </summary>
    public override string ToString()
    {
        if (IsPolynomial)
        {
            return Numerator.ToString();
        }

        Rational scale = Rational.CommonDenominator(Numerator.Coefficients);
        Polynomial bottom = Denominator * scale;
        return (Numerator * scale).ToFactorString() + (bottom.IsPowerOfVariable() ? $"/{bottom}" : $"/({bottom})");
    }

    /// <summary>Two polynomials divided by their gcd, and that gcd.</summary>
    private static (Polynomial First, Polynomial Second, Polynomial Gcd) Cancel(Polynomial first, Polynomial second)
    {
        Polynomial gcd = first.Gcd(second);
        return gcd.IsConstant ? (first, second, gcd) : (first / gcd, second / gcd, gcd);
    }
}
