using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>An expression as a unit, in which no unknown occurs, times powers of pairwise coprime polynomials.</summary>
[JsonConverter(typeof(JsonObjectConverter<ExpressionFactorization>))]
public sealed class ExpressionFactorization : IResult
{
    private readonly string text;

    internal ExpressionFactorization(
        string text, string unit, IEnumerable<(string Factor, int Multiplicity)> factors, ImmutableArray<string> parameters, Proof proof)
    {
        this.text = text;
        Unit = unit;
        Factors = [.. factors];
        Parameters = parameters;
        Proof = proof;
    }

    /// <summary>A number, times any factors in which only parameters occur.</summary>
    public string Unit { get; }

    /// <summary>The factors of the numerator by increasing degree, then those of the denominator, with negative multiplicities.</summary>
    public ImmutableArray<(string Factor, int Multiplicity)> Factors { get; }

    /// <summary>The names that were taken as given numbers.</summary>
    public ImmutableArray<string> Parameters { get; }

    /// <summary>The argument, which is always completed.</summary>
    public Proof Proof { get; }

    /// <summary>Writes the product, as in <c>2*a*(x - sqrt(2))/(x + 1)^2</c>.</summary>
    public override string ToString() => text;

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json)
    {
        json.WriteString("unit", Unit);
        json.WriteArray("factors", Factors, part =>
        {
            json.WriteStartObject();
            json.WriteString("factor", part.Factor);
            json.WriteNumber("multiplicity", part.Multiplicity);
            json.WriteEndObject();
        });
        if (!Parameters.IsEmpty)
        {
            json.WriteStrings("parameters", Parameters);
        }
    }
}
