using System.Globalization;
using System.Text.Json;

namespace Radii.Cli;

/// <summary>The JSON forms that commands share.</summary>
internal static class JsonWriting
{
    public static void WriteCount(this Utf8JsonWriter json, string name, BigInteger count)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(count.ToString(CultureInfo.InvariantCulture));
    }

    public static void WriteArray<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeItem)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            writeItem(item);

            // The writer would otherwise hold a whole basis in memory a second time.
            if (json.BytesPending > 1 << 16)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    public static void WriteStrings<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items)
        where T : notnull => json.WriteArray(name, items, item => json.WriteStringValue(item.ToString()));

    public static void WriteNumbers(this Utf8JsonWriter json, string name, IEnumerable<CertifiedNumber> numbers) =>
        json.WriteArray(name, numbers, number => number.WriteJson(json));

    public static void WriteNumber(this Utf8JsonWriter json, string name, CertifiedNumber number)
    {
        json.WritePropertyName(name);
        number.WriteJson(json);
    }
}
