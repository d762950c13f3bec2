using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>Lets <see cref="JsonSerializer"/> write an <see cref="IJsonObject"/>. A result cannot be read back, as its proof would be taken on trust.</summary>
/// <typeparam name="T">The type that is written.</typeparam>
public sealed class JsonObjectConverter<T> : JsonConverter<T>
    where T : IJsonObject
{
    /// <summary>Always refuses.</summary>
    /// <exception cref="NotSupportedException">Always.</exception>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException($"A {typeof(T).Name} is only made by computing it; read its JSON with JsonElement.");

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteObjectValue(value);
}
