namespace Radii.Algebra;

/// <summary>A polynomial over a product of powers. The factors stay apart, so that sums find a small common denominator.</summary>
/// <param name="Numerator">The numerator.</param>
/// <param name="Factors">The distinct factors of the denominator, each primitive and not constant, with their exponents.</param>
internal sealed record Quotient(Polynomial Numerator, ImmutableArray<(Polynomial Base, int Exponent)> Factors)
{
    public Quotient(Polynomial value)
        : this(value, [])
    {
    }

    /// <summary>The value, if it is plainly a rational number.</summary>
    public Rational? AsNumber => Factors.IsEmpty && Numerator.IsConstant ? Numerator.ConstantTerm : null;

    public Quotient In(PolynomialRing ring) => ReferenceEquals(ring, Numerator.Ring)
        ? this
        : new(Numerator.In(ring), [.. Factors.Select(factor => (factor.Base.In(ring), factor.Exponent))]);
}
