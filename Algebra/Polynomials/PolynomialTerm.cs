using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>
/// One term of a polynomial: a coefficient times a monomial. Terms are equal if their rings, coefficients and exponents
/// are. The default value is 0 in a ring without variables.
/// </summary>
[JsonConverter(typeof(JsonObjectConverter<PolynomialTerm>))]
public readonly struct PolynomialTerm : IEquatable<PolynomialTerm>, IFormattable, IJsonObject
{
    private static readonly PolynomialRing NoVariables = new([]);

    private readonly Polynomial? owner;
    private readonly int index;

    internal PolynomialTerm(Polynomial owner, int index) => (this.owner, this.index) = (owner, index);

    /// <summary>The coefficient.</summary>
    public Rational Coefficient => owner?.Coefficient(index) ?? Rational.Zero;

    /// <summary>A copy of the exponents, one for each variable of the ring.</summary>
    public ImmutableArray<int> Exponents => [.. Powers];

    /// <summary>The total degree.</summary>
    public int Degree => owner?.TermDegree(index) ?? 0;

    /// <summary>The product of the powers of the variables, with the coefficient 1.</summary>
    public Polynomial Monomial => Ring.Term(1, Powers);

    private PolynomialRing Ring => owner?.Ring ?? NoVariables;

    private ReadOnlySpan<int> Powers => owner is null ? [] : owner.Exponents(index);

    /// <summary>Tests equality.</summary>
    public static bool operator ==(PolynomialTerm left, PolynomialTerm right) => left.Equals(right);

    /// <summary>Tests inequality.</summary>
    public static bool operator !=(PolynomialTerm left, PolynomialTerm right) => !left.Equals(right);

    /// <summary>Gives the parts, as in <c>foreach (var (coefficient, monomial) in f.Terms)</c>.</summary>
    public void Deconstruct(out Rational coefficient, out Polynomial monomial) => (coefficient, monomial) = (Coefficient, Monomial);

    /// <summary>The polynomial with this one term.</summary>
    public Polynomial ToPolynomial() => Ring.Term(Coefficient, Powers);

    /// <inheritdoc/>
    public bool Equals(PolynomialTerm other) =>
        Ring.Equals(other.Ring) && Coefficient == other.Coefficient && Powers.SequenceEqual(other.Powers);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is PolynomialTerm other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => ToPolynomial().GetHashCode();

    /// <summary>Writes the term as in <c>-3/4*x*y^2</c>.</summary>
    public override string ToString() => ToPolynomial().ToString();

    /// <inheritdoc cref="Polynomial.ToString(string, IFormatProvider)"/>
    public string ToString(string? format, IFormatProvider? formatProvider = null) => ToPolynomial().ToString(format, formatProvider);

    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("coefficient", Coefficient.ToString());
        json.WriteArray("exponents", Exponents, json.WriteNumberValue);
        json.WriteString("monomial", Monomial.ToString());
    }
}
