using System.Text.Json;

namespace Radii.Algebra;

/// <summary>The parts that the JSON forms of results are made of.</summary>
public static class JsonForms
{
    // Without a flush now and then, the writer would hold a whole basis in memory a second time.
    private const int MostPendingBytes = 1 << 16;

    /// <summary>Writes an object as a value. That of a result ends as <see cref="WriteVerdict"/> says.</summary>
    public static void WriteObjectValue(this Utf8JsonWriter json, IJsonObject value)
    {
        json.WriteStartObject();
        value.WriteProperties(json);
        if (value is IResult result)
        {
            json.WriteVerdict(result.Proof?.ToString(), result.WhyUnproven);
        }

        json.WriteEndObject();
    }

    /// <summary>Writes <c>proof</c> if there is one, then <c>proven</c>, and then <c>whyUnproven</c> if there is no proof but a reason.</summary>
    public static void WriteVerdict(this Utf8JsonWriter json, string? proof, string? whyUnproven)
    {
        if (proof is not null)
        {
            json.WriteString("proof", proof);
        }

        json.WriteBoolean("proven", proof is not null);
        if (proof is null && whyUnproven is not null)
        {
            json.WriteString("whyUnproven", whyUnproven);
        }
    }

    /// <summary>Writes a property that is an object.</summary>
    public static void WriteObject(this Utf8JsonWriter json, string name, IJsonObject value)
    {
        json.WritePropertyName(name);
        json.WriteObjectValue(value);
    }

    /// <summary>Writes a property that is an array of objects.</summary>
    public static void WriteObjects(this Utf8JsonWriter json, string name, IEnumerable<IJsonObject> values) =>
        json.WriteArray(name, values, json.WriteObjectValue);

    /// <summary>Writes a property that is an integer of any length.</summary>
    public static void WriteCount(this Utf8JsonWriter json, string name, BigInteger count)
    {
        json.WritePropertyName(name);
        json.WriteRawValue(count.ToString(System.Globalization.CultureInfo.InvariantCulture));
    }

    /// <summary>Writes a property that is an array of the texts of some items.</summary>
    public static void WriteStrings<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items)
        where T : notnull => json.WriteArray(name, items, item => json.WriteStringValue(item.ToString()));

    /// <summary>Writes a property that is an array, with one call for each item.</summary>
    public static void WriteArray<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeItem)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            writeItem(item);
            if (json.BytesPending > MostPendingBytes)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }
}
