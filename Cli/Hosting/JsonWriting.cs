using System.Text.Json;

namespace Radii.Cli;

/// <summary>The JSON forms that commands share.</summary>
internal static class JsonWriting
{
    public static void WriteNumbers(this Utf8JsonWriter json, string name, IEnumerable<CertifiedNumber> numbers) =>
        json.WriteArray(name, numbers, number => number.WriteJson(json));

    public static void WriteNumber(this Utf8JsonWriter json, string name, CertifiedNumber number)
    {
        json.WritePropertyName(name);
        number.WriteJson(json);
    }
}
