namespace Radii.Algebra;

/// <summary>An element of an <see cref="AlgebraicFunctionField"/>.</summary>
public sealed class AlgebraicFunction : IFieldElement<AlgebraicFunction>
{
    internal AlgebraicFunction(Polynomial<RationalFunction> reduced, AlgebraicFunctionField field) =>
        (Polynomial, Field) = (reduced, field);

    /// <summary>The field that this belongs to.</summary>
    public AlgebraicFunctionField Field { get; }

    /// <summary>The one polynomial in the roots that has this value, and that their relations do not reduce.</summary>
    public Polynomial<RationalFunction> Polynomial { get; }

    /// <inheritdoc/>
    public bool IsZero => Polynomial.IsZero;

    /// <summary>Negates.</summary>
    public static AlgebraicFunction operator -(AlgebraicFunction value) => new(-value.Polynomial, value.Field);

    /// <summary>Adds.</summary>
    public static AlgebraicFunction operator +(AlgebraicFunction left, AlgebraicFunction right) =>
        new(left.Polynomial + left.Field.Require(right).Polynomial, left.Field);

    /// <summary>Subtracts.</summary>
    public static AlgebraicFunction operator -(AlgebraicFunction left, AlgebraicFunction right) =>
        new(left.Polynomial - left.Field.Require(right).Polynomial, left.Field);

    /// <summary>Multiplies.</summary>
    public static AlgebraicFunction operator *(AlgebraicFunction left, AlgebraicFunction right) =>
        left.Field.FromPolynomial(left.Polynomial * left.Field.Require(right).Polynomial);

    /// <summary>Divides.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static AlgebraicFunction operator /(AlgebraicFunction left, AlgebraicFunction right) => left * right.Inverse();

    /// <summary>Tests equality of values.</summary>
    public static bool operator ==(AlgebraicFunction? left, AlgebraicFunction? right) => Equals(left, right);

    /// <summary>Tests inequality of values.</summary>
    public static bool operator !=(AlgebraicFunction? left, AlgebraicFunction? right) => !Equals(left, right);

    /// <summary>The reciprocal.</summary>
    /// <exception cref="DivideByZeroException">This is zero.</exception>
    public AlgebraicFunction Inverse()
    {
        PolynomialRing<RationalFunction> ring = Polynomial.Ring;
        if (Polynomial.IsConstant)
        {
            return new(ring.One / Polynomial.ConstantTerm, Field);
        }

        // The relations generate a maximal ideal, so together with this they generate 1.
        var unit = new Ideal<RationalFunction>(ring, [Polynomial, .. Field.Relations]);
        return Field.FromPolynomial(unit.CofactorsOf(ring.One, ComputeOptions.Default)[0]);
    }

    /// <inheritdoc/>
    public bool Equals(AlgebraicFunction? other) => other is not null && Field == other.Field && Polynomial == other.Polynomial;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as AlgebraicFunction);

    /// <inheritdoc/>
    public override int GetHashCode() => Polynomial.GetHashCode();

    /// <summary>Writes the <see cref="Polynomial"/>, as in <c>1/a*sqrt(2) + b</c>.</summary>
    public override string ToString() => Polynomial.ToString();
}
