using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>
/// Writes and reads a <see cref="PolynomialSystem"/> as an object with <c>variables</c>, <c>characteristic</c>,
/// <c>order</c> and <c>polynomials</c>. Without the second it is read over Q, and without the third under grevlex.
/// </summary>
public sealed class PolynomialSystemJsonConverter : JsonConverter<PolynomialSystem>
{
    /// <inheritdoc/>
    public override PolynomialSystem Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        JsonElement json = JsonElement.ParseValue(ref reader);
        try
        {
            List<string> variables = Strings(json, "variables");
            InputLimits.RequireVariables(variables.Count, default);
            int characteristic = json.TryGetProperty("characteristic", out JsonElement prime) ? prime.GetInt32() : 0;
            MonomialOrder? order = json.TryGetProperty("order", out JsonElement name) ? RingLine.ReadOrder(name.ToString()) : null;
            var ring = new PolynomialRing(variables, characteristic, order);

            // One evaluator, so that the limits hold for the system as a whole.
            var evaluator = new PolynomialEvaluator(ring, new(CancellationToken.None));
            return new(ring, Strings(json, "polynomials").Select(text => evaluator.Evaluate(ExpressionParser.Parse(text, Dialect.Text, variables))));
        }
        catch (Exception fault) when (fault is RadiiException or ArgumentException or InvalidOperationException or FormatException)
        {
            throw new JsonException($"This is no polynomial system: {fault.Message}", fault);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, PolynomialSystem value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        writer.WriteStrings("variables", value.Ring.Variables);
        writer.WriteNumber("characteristic", value.Ring.Characteristic);
        writer.WriteString("order", value.Ring.Order.ToString());
        writer.WriteStrings("polynomials", value.Polynomials);
        writer.WriteEndObject();
    }

    private static List<string> Strings(JsonElement json, string name)
    {
        bool isList = json.TryGetProperty(name, out JsonElement list) && list.ValueKind == JsonValueKind.Array;
        return isList && list.EnumerateArray().All(item => item.ValueKind == JsonValueKind.String)
            ? [.. list.EnumerateArray().Select(item => item.ToString())]
            : throw new InputException($"\"{name}\" must be a list of strings");
    }
}
