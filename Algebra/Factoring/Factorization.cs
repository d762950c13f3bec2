using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>One factor of a <see cref="Factorization"/>.</summary>
/// <param name="Factor">Over Q, with coprime integer coefficients and a positive leading one; over GF(p), monic.</param>
/// <param name="Multiplicity">Its exponent, at least 1.</param>
[JsonConverter(typeof(JsonObjectConverter<PolynomialFactor>))]
public readonly record struct PolynomialFactor(Polynomial Factor, int Multiplicity) : IJsonObject
{
    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("factor", Factor.ToString());
        json.WriteNumber("multiplicity", Multiplicity);
    }
}

/// <summary>A polynomial as a constant times powers of pairwise coprime polynomials. Those with equal parts are equal.</summary>
[JsonConverter(typeof(JsonObjectConverter<Factorization>))]
public sealed class Factorization : IEquatable<Factorization>, IResult
{
    internal Factorization(Polynomial polynomial, IEnumerable<(Polynomial Factor, int Multiplicity)> factors, Proof proof)
    {
        Proof = proof;
        Factors = [.. factors.Select(part => new PolynomialFactor(part.Factor, part.Multiplicity)).OrderBy(part => part.Factor, Comparer<Polynomial>.Create(Compare))];
        Unit = Factors.Aggregate(polynomial.LeadingCoefficient, (unit, part) => unit / part.Factor.LeadingCoefficient.Pow(part.Multiplicity));
    }

    /// <summary>The constant; 0 for the zero polynomial, which has no factors.</summary>
    public Rational Unit { get; }

    /// <summary>The factors, by increasing degree.</summary>
    public ImmutableArray<PolynomialFactor> Factors { get; }

    /// <summary>The argument, which is always completed: factoring has no step that can be skipped.</summary>
    public Proof Proof { get; }

    /// <summary>Tests equality of values.</summary>
    public static bool operator ==(Factorization? left, Factorization? right) => Equals(left, right);

    /// <summary>Tests inequality of values.</summary>
    public static bool operator !=(Factorization? left, Factorization? right) => !Equals(left, right);

    /// <inheritdoc/>
    public bool Equals(Factorization? other) => other is not null && Unit == other.Unit && Factors.SequenceEqual(other.Factors);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Factorization);

    /// <inheritdoc/>
    public override int GetHashCode() => Factors.Aggregate(Unit.GetHashCode(), HashCode.Combine);

    /// <summary>Writes the product, as in <c>-12*(x - y)*(x + y)^2</c>.</summary>
    public override string ToString()
    {
        bool alone = Unit.IsOne && Factors is [{ Multiplicity: 1 }];
        string product = string.Join('*', Factors.Select(part =>
            (alone || part.Factor.TermCount == 1 ? $"{part.Factor}" : $"({part.Factor})") + (part.Multiplicity > 1 ? $"^{part.Multiplicity}" : "")));
        return Factors.IsEmpty ? $"{Unit}" : Unit.IsOne ? product : Unit == -1 ? $"-{product}" : $"{Unit}*{product}";
    }

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("unit", Unit.ToString());
        json.WriteArray("factors", Factors, part => json.WriteObjectValue(part));
    }

    internal static int Compare(Polynomial a, Polynomial b)
    {
        int order = (a.Degree, a.TermCount).CompareTo((b.Degree, b.TermCount));
        for (int term = 0; term < a.TermCount && order == 0; term++)
        {
            order = a.Ring.Order.Compare(b.Exponents(term), a.Exponents(term));
        }

        return order != 0 ? order : a.Coefficients.Zip(b.Coefficients, (x, y) => x.CompareTo(y)).FirstOrDefault(sign => sign != 0);
    }
}
