using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>One factor over any field.</summary>
/// <typeparam name="T">The type of the coefficients.</typeparam>
/// <param name="Factor">The irreducible polynomial.</param>
/// <param name="Multiplicity">Its exponent, which is negative for a factor of a denominator.</param>
[JsonConverter(typeof(GenericJsonConverter))]
public readonly record struct PolynomialFactor<T>(Polynomial<T> Factor, int Multiplicity) : IJsonObject
    where T : IFieldElement<T>
{
    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("factor", Factor.ToString());
        json.WriteNumber("multiplicity", Multiplicity);
    }
}

/// <summary>A polynomial over any field as a constant times powers of irreducible polynomials.</summary>
/// <typeparam name="T">The type of the coefficients.</typeparam>
[JsonConverter(typeof(GenericJsonConverter))]
public sealed class Factorization<T> : IResult
    where T : IFieldElement<T>
{
    private readonly PolynomialRing<T> ring;

    internal Factorization(Polynomial<T> polynomial, IEnumerable<PolynomialFactor<T>> factors, Proof proof)
    {
        ring = polynomial.Ring;
        Factors = FactorLists.Sorted(factors);
        Unit = FactorLists.Unit(ring.Field, polynomial.LeadingCoefficient, Factors);
        Proof = proof;
    }

    /// <summary>The constant; 0 for the zero polynomial, which has no factors.</summary>
    public T Unit { get; }

    /// <summary>The factors, by increasing degree.</summary>
    public ImmutableArray<PolynomialFactor<T>> Factors { get; }

    /// <summary>The argument, which is always completed.</summary>
    public Proof Proof { get; }

    /// <summary>Writes the product, as in <c>3*(x - sqrt(2))*(x + sqrt(2))</c>.</summary>
    public override string ToString() => FactorLists.Write(ring.Field, Unit, Factors, ring.Variables);

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("unit", $"{Unit}");
        json.WriteArray("factors", Factors, part => json.WriteObjectValue(part));
    }
}
