using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>
/// Writes a <see cref="Polynomial"/> as a JSON string such as "x^2 - 1/3". The string does not hold the ring: to read it
/// into the same one, add a converter for that ring to the options, or write a <see cref="PolynomialSystem"/>.
/// </summary>
public sealed class PolynomialJsonConverter : JsonConverter<Polynomial>
{
    private readonly PolynomialRing? ring;

    /// <summary>Reads over Q, in the variables that each string names, as <see cref="Polynomial.Parse(string)"/> does.</summary>
    public PolynomialJsonConverter()
    {
    }

    /// <summary>Reads polynomials of a given ring.</summary>
    public PolynomialJsonConverter(PolynomialRing ring) => this.ring = ring;

    /// <inheritdoc/>
    public override Polynomial Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType is not (JsonTokenType.String or JsonTokenType.PropertyName))
        {
            throw new JsonException("A polynomial must be a string such as \"x^2 - 1/3\".");
        }

        try
        {
            string text = reader.GetString()!;
            return ring is null ? Polynomial.Parse(text) : Polynomial.Parse(text, ring);
        }
        catch (RadiiException fault)
        {
            throw new JsonException(fault.Message, fault);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Polynomial value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());

    /// <inheritdoc/>
    public override Polynomial ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Read(ref reader, typeToConvert, options);

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, Polynomial value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value.ToString());
}
