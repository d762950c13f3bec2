using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>
/// Writes a <see cref="Radical"/> as a JSON string such as "sqrt(2)/2", and reads such a string or a JSON number
/// exactly.
/// </summary>
public sealed class RadicalJsonConverter : JsonConverter<Radical>
{
    /// <inheritdoc/>
    public override Radical Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType == JsonTokenType.Number)
        {
            return new RationalJsonConverter().Read(ref reader, typeof(Rational), options);
        }

        string? text = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName ? reader.GetString() : null;
        return Radical.TryParse(text, out Radical? value)
            ? value
            : throw new JsonException("A radical must be a number, or a string such as \"sqrt(2)/2\".");
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Radical value, JsonSerializerOptions options) =>
        writer.WriteStringValue(value.ToString());

    /// <inheritdoc/>
    public override Radical ReadAsPropertyName(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Read(ref reader, typeToConvert, options);

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, Radical value, JsonSerializerOptions options) =>
        writer.WritePropertyName(value.ToString());
}
