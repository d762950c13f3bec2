using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>As <see cref="JsonObjectConverter{T}"/>, for a generic type, whose attribute cannot name its type arguments.</summary>
public sealed class GenericJsonConverter : JsonConverter<IJsonObject>
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(IJsonObject).IsAssignableFrom(typeToConvert);

    /// <summary>Always refuses.</summary>
    /// <exception cref="NotSupportedException">Always.</exception>
    public override IJsonObject Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException("A result is only made by computing it; read its JSON with JsonElement.");

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, IJsonObject value, JsonSerializerOptions options) => writer.WriteObjectValue(value);
}
