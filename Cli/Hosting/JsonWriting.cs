using System.Globalization;
using System.Text.Json;

namespace Radii.Cli;

/// <summary>The JSON forms that commands share. A null name writes an array element.</summary>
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
        }

        json.WriteEndArray();
    }

    public static void WriteStrings<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items)
        where T : notnull => json.WriteArray(name, items, item => json.WriteStringValue(item.ToString()));

    public static void WriteNumbers(this Utf8JsonWriter json, string name, IEnumerable<CertifiedNumber> numbers) =>
        json.WriteArray(name, numbers, number => json.WriteNumber(null, number));

    public static void WriteNumber(this Utf8JsonWriter json, string? name, CertifiedNumber number)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartObject();
        json.WriteString("value", number.ValueText);
        json.WriteString("lower", number.LowerText);
        json.WriteString("upper", number.UpperText);
        if (number.Exact is not null)
        {
            json.WriteString("exact", number.Exact);
        }

        json.WriteEndObject();
    }
}
