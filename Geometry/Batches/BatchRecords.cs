using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Radii.Geometry;

/// <summary>How one line of a batch ended. The value is the letter that marks it in a shard file.</summary>
internal enum Verdict : byte
{
    Proven = (byte)'p',
    Undecided = (byte)'u',
    Bad = (byte)'b',
}

/// <summary>One line of results, with its line feed.</summary>
internal sealed record BatchRecord(Verdict Verdict, byte[] Json);

/// <summary>Turns a line of a batch into a line of results.</summary>
internal static class BatchRecords
{
    public const int LongestLine = 1 << 22;

    private const string Shape = "\"vertices\" must be a list of points, each a list of numbers";

    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true };

    public static BatchRecord Answer(Line line, CircumscribeRequest request, ComputeOptions options)
    {
        var bytes = new ArrayBufferWriter<byte>(1 << 10);
        using var json = new Utf8JsonWriter(bytes, Compact);
        json.WriteStartObject();
        Verdict verdict;
        try
        {
            Circumscription result = new Simplex(Read(line, json)).Circumscribe(request, options);
            result.WriteJson(json);
            json.WriteBoolean("proven", result.Proven);
            if (!result.Proven)
            {
                json.WriteString("whyUnproven", result.WhyUnproven);
            }

            verdict = result.Proven || !options.Prove ? Verdict.Proven : Verdict.Undecided;
        }
        catch (RadiiException fault)
        {
            json.WriteNumber("line", line.Number);
            json.WriteString("error", fault.Message);
            json.WriteBoolean("proven", false);
            verdict = fault is InputException ? Verdict.Bad : Verdict.Undecided;
        }

        json.WriteEndObject();
        json.Flush();
        return new(verdict, [.. bytes.WrittenSpan, (byte)'\n']);
    }

    /// <summary>Reads the vertices, and copies any id to the record, even if the line is otherwise bad.</summary>
    private static List<List<Rational>> Read(Line line, Utf8JsonWriter record)
    {
        byte[] text = line.Bytes ?? throw new InputException($"the line is longer than {LongestLine >> 20} MiB");
        var reader = new Utf8JsonReader(System.Text.Unicode.Utf8.IsValid(text) ? text : text = Encoding.UTF8.GetBytes(TextDecoding.Decode(text)));
        Utf8JsonReader vertices = default;
        int lists = 0, ids = 0;
        try
        {
            if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
            {
                throw new InputException("the line must be an object such as {\"id\": 1, \"vertices\": [[0, 0], [4, 0], [1, 3]]}");
            }

            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                bool isId = reader.ValueSpan.SequenceEqual("id"u8), isList = reader.ValueSpan.SequenceEqual("vertices"u8);
                reader.Read();
                vertices = isList && lists++ == 0 ? reader : vertices;
                int start = (int)reader.TokenStartIndex;
                reader.Skip();
                if (isId && ids++ == 0)
                {
                    record.WritePropertyName("id");
                    record.WriteRawValue(text.AsSpan(start..(int)reader.BytesConsumed), skipInputValidation: true);
                }
            }

            reader.Read();
        }
        catch (JsonException fault)
        {
            throw new InputException($"not valid JSON at column {fault.BytePositionInLine + 1}", fault);
        }

        return lists == 1 ? ReadVertices(ref vertices) : throw new InputException(lists == 0 ? "\"vertices\" is missing" : "\"vertices\" is given twice");
    }

    private static List<List<Rational>> ReadVertices(ref Utf8JsonReader reader)
    {
        List<List<Rational>> vertices = reader.TokenType == JsonTokenType.StartArray ? [] : throw new InputException(Shape);
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            List<Rational> vertex = reader.TokenType == JsonTokenType.StartArray ? [] : throw new InputException(Shape);
            vertices.Add(vertex);
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                vertex.Add(ReadNumber(ref reader) ?? throw new InputException($"coordinate {vertex.Count + 1} of vertex {vertices.Count} is not a number"));
            }
        }

        return vertices;
    }

    /// <summary>A JSON number, or a string such as "1/3", exactly.</summary>
    private static Rational? ReadNumber(ref Utf8JsonReader reader)
    {
        if (reader.TokenType == JsonTokenType.Number && reader.TryGetInt64(out long whole))
        {
            return whole;
        }

        return reader.TokenType is JsonTokenType.Number or JsonTokenType.String
            && Rational.TryParse(Encoding.UTF8.GetString(reader.ValueSpan).Replace("\\/", "/", StringComparison.Ordinal), out Rational value) ? value : null;
    }
}
