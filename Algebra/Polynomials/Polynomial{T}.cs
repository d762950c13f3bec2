namespace Radii.Algebra;

/// <summary>
/// An immutable sparse polynomial over any field. Terms are indexed from 0, the leading one, downwards in the ring's
/// order. While all coefficients lie in Q or GF(p), it is held as a <see cref="Polynomial"/> and is as fast as one.
/// </summary>
/// <typeparam name="T">The type of the coefficients.</typeparam>
public sealed partial class Polynomial<T> : IEquatable<Polynomial<T>>
    where T : IFieldElement<T>
{
    // Null exactly if all coefficients lie in the prime field. They are then those of the shape.
    private readonly T[]? coefficients;

    /// <summary>Wraps a polynomial of <see cref="PolynomialRing{T}.OverPrimeField"/>.</summary>
    internal Polynomial(PolynomialRing<T> ring, Polynomial overPrimeField) => (Ring, Shape) = (ring, overPrimeField);

    /// <summary>Takes ownership of terms over the ring's field.</summary>
    internal Polynomial(PolynomialRing<T> ring, TermList<T> terms)
    {
        var values = new Rational[terms.Count];
        for (int term = 0; term < values.Length; term++)
        {
            if (ring.Field.AsRational(terms.Coefficients[term]) is not { } value)
            {
                coefficients = terms.Coefficients;
                Array.Fill(values, Rational.One);
                break;
            }

            values[term] = value;
        }

        Ring = ring;
        Shape = new(ring.OverPrimeField, terms.AllExponents, values);
    }

    /// <summary>The ring this belongs to.</summary>
    public PolynomialRing<T> Ring { get; }

    /// <summary>The number of non-zero terms.</summary>
    public int TermCount => Shape.TermCount;

    /// <summary>Whether this is 0.</summary>
    public bool IsZero => Shape.IsZero;

    /// <summary>Whether no variable occurs; true for 0.</summary>
    public bool IsConstant => Shape.IsConstant;

    /// <summary>Whether all coefficients lie in Q or GF(p), so that <see cref="ToPolynomial"/> succeeds.</summary>
    public bool IsOverPrimeField => coefficients is null;

    /// <summary>The total degree; −1 for 0.</summary>
    public int Degree => Shape.Degree;

    /// <summary>The coefficient of the leading term; 0 for 0.</summary>
    public T LeadingCoefficient => IsZero ? Ring.Field.Zero : Coefficient(0);

    /// <summary>The leading monomial with coefficient 1; 0 for 0.</summary>
    public Polynomial<T> LeadingMonomial => new(Ring, Shape.LeadingMonomial);

    /// <summary>The coefficient of the monomial 1.</summary>
    public T ConstantTerm => Shape.ConstantTerm.IsZero ? Ring.Field.Zero : Coefficient(TermCount - 1);

    /// <summary>The polynomial itself if it is over the prime field; otherwise the sum of its monomials.</summary>
    internal Polynomial Shape { get; }

    /// <summary>Tests equality of values.</summary>
    public static bool operator ==(Polynomial<T>? left, Polynomial<T>? right) => Equals(left, right);

    /// <summary>Tests inequality of values.</summary>
    public static bool operator !=(Polynomial<T>? left, Polynomial<T>? right) => !Equals(left, right);

    /// <summary>The coefficient of a term.</summary>
    public T Coefficient(int term) =>
        coefficients is null ? Ring.Field.FromRational(Shape.Coefficient(term)) : coefficients[term];

    /// <summary>The exponents of a term, one for each variable of the ring.</summary>
    public ReadOnlySpan<int> Exponents(int term) => Shape.Exponents(term);

    /// <summary>The highest exponent of one variable; −1 for 0.</summary>
    public int DegreeIn(int variable) => Shape.DegreeIn(variable);

    /// <summary>This divided by its leading coefficient; 0 for 0.</summary>
    public Polynomial<T> Monic() => IsZero ? this : this * (Ring.Field.One / LeadingCoefficient);

    /// <summary>The same polynomial in <see cref="PolynomialRing{T}.OverPrimeField"/>.</summary>
    /// <exception cref="InvalidOperationException">A coefficient lies outside Q or GF(p).</exception>
    public Polynomial ToPolynomial() =>
        IsOverPrimeField ? Shape : throw new InvalidOperationException($"{this} has a coefficient outside {Shape.Ring.Field}.");

    /// <inheritdoc/>
    public bool Equals(Polynomial<T>? other) => other is not null
        && Ring.Equals(other.Ring)
        && Shape.Equals(other.Shape)
        && coefficients.AsSpan().SequenceEqual(other.coefficients);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Polynomial<T>);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Shape, LeadingCoefficient);

    /// <summary>
    /// Writes the terms with brackets round coefficients that are sums, as in <c>x^2 + (a + 1)*x - 1/a</c>.
    /// </summary>
    public override string ToString() => ToString(Ring.Variables);

    /// <summary>Writes as <see cref="ToString()"/> does, under other names for the variables.</summary>
    internal string ToString(IReadOnlyList<string> names) => coefficients switch
    {
        null => Shape.ToString(names),
        [T only] when IsConstant => $"{only}",
        _ => Shape.ToString(names, term => Ring.Field.ToFactorString(coefficients[term])),
    };

    /// <summary>The terms, with every coefficient as an element of the field.</summary>
    internal TermList<T> ToTermList()
    {
        TermList<Rational> shape = Shape.TermList;
        T[] elements = coefficients ?? Array.ConvertAll(shape.Coefficients, Ring.Field.FromRational);
        return new(Shape.Ring, shape.AllExponents, elements);
    }

    /// <summary>The polynomial of this ring that has some terms over the prime field.</summary>
    private Polynomial<T> Wrap(TermList<Rational> terms) => new(Ring, new Polynomial(Shape.Ring, terms));
}
