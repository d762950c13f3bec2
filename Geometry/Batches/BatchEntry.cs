using System.Text;
using System.Text.Json;
using System.Text.Unicode;

namespace Radii.Geometry;

/// <summary>One line of a batch, split into its id and its vertices. Even a bad line keeps an id that came before the fault.</summary>
internal sealed class BatchEntry
{
    public const int LongestLine = 1 << 22;

    private ReadOnlyMemory<byte> vertices;
    private string? fault;

    private BatchEntry()
    {
    }

    private delegate bool CoordinateReader<T>(ref Utf8JsonReader reader, out T value);

    /// <summary>The JSON of the id, as it was written; empty if there is none.</summary>
    public ReadOnlyMemory<byte> Id { get; private set; }

    /// <summary>Splits a line. What is wrong with it is left for <see cref="ReadVertices"/> to report.</summary>
    public static BatchEntry Of(Line line)
    {
        var entry = new BatchEntry();
        try
        {
            entry.Split(line);
        }
        catch (JsonException exception)
        {
            entry.fault = $"not valid JSON at column {exception.BytePositionInLine + 1}";
        }
        catch (InputException exception)
        {
            entry.fault = exception.Message;
        }

        return entry;
    }

    /// <summary>Whether a coordinate is a string that takes a square root.</summary>
    public bool HasRoots() => vertices.Span.Contains((byte)'"') && VertexTable.HasRoot(Encoding.UTF8.GetString(vertices.Span));

    /// <exception cref="InputException">The line is malformed.</exception>
    public List<List<Rational>> ReadVertices() => Read<Rational>((ref reader, out value) =>
    {
        Rational? number = ReadNumber(ref reader);
        value = number ?? default;
        return number is not null;
    });

    /// <exception cref="InputException">The line is malformed.</exception>
    public SymbolicSimplex ReadFormulas(CancellationToken cancellationToken)
    {
        List<List<string>> points = Read<string>((ref reader, out value) =>
        {
            value = Encoding.UTF8.GetString(reader.ValueSpan).Replace("\\/", "/", StringComparison.Ordinal);
            return reader.TokenType is JsonTokenType.Number or JsonTokenType.String;
        });
        return SymbolicSimplex.Of(points.ConvertAll(point => new FormulaRow(0, point)), new() { CancellationToken = cancellationToken });
    }

    private List<List<T>> Read<T>(CoordinateReader<T> tryRead)
    {
        if (fault is not null)
        {
            throw new InputException(fault);
        }

        var reader = new Utf8JsonReader(vertices.Span);
        reader.Read();
        RequireList(reader.TokenType);
        List<List<T>> points = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            RequireList(reader.TokenType);
            List<T> point = [];
            points.Add(point);
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                point.Add(tryRead(ref reader, out T coordinate)
                    ? coordinate
                    : throw new InputException($"coordinate {point.Count + 1} of vertex {points.Count} is not a number"));
            }
        }

        return points;
    }

    private static void RequireList(JsonTokenType token)
    {
        if (token != JsonTokenType.StartArray)
        {
            throw new InputException("\"vertices\" must be a list of points, each a list of numbers");
        }
    }

    /// <summary>A JSON number, or a string such as "1/3", exactly.</summary>
    private static Rational? ReadNumber(ref Utf8JsonReader reader)
    {
        if (reader.TokenType == JsonTokenType.Number && reader.TryGetInt64(out long whole))
        {
            return whole;
        }

        if (reader.TokenType is not (JsonTokenType.Number or JsonTokenType.String))
        {
            return null;
        }

        string text = Encoding.UTF8.GetString(reader.ValueSpan).Replace("\\/", "/", StringComparison.Ordinal);
        return Rational.TryParse(text, out Rational value) ? value : null;
    }

    /// <summary>Passes the value of a property, and gives its JSON.</summary>
    private static ReadOnlyMemory<byte> SkipValue(ref Utf8JsonReader reader, byte[] text)
    {
        reader.Read();
        int start = (int)reader.TokenStartIndex;
        reader.Skip();
        return text.AsMemory(start..(int)reader.BytesConsumed);
    }

    private void Split(Line line)
    {
        byte[] bytes = line.Bytes ?? throw new InputException($"the line is longer than {LongestLine >> 20} MiB");
        byte[] text = Utf8.IsValid(bytes) ? bytes : Encoding.UTF8.GetBytes(TextDecoding.Decode(bytes));
        var reader = new Utf8JsonReader(text);
        if (!reader.Read() || reader.TokenType != JsonTokenType.StartObject)
        {
            throw new InputException("the line must be an object such as {\"id\": 1, \"vertices\": [[0, 0], [4, 0], [1, 3]]}");
        }

        int lists = 0;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            ReadOnlySpan<byte> name = reader.ValueSpan;
            ReadOnlyMemory<byte> value = SkipValue(ref reader, text);
            if (name.SequenceEqual("id"u8) && Id.IsEmpty)
            {
                Id = value;
            }
            else if (name.SequenceEqual("vertices"u8))
            {
                vertices = value;
                lists++;
            }
        }

        // This throws if anything follows the object.
        reader.Read();
        if (lists != 1)
        {
            throw new InputException(lists == 0 ? "\"vertices\" is missing" : "\"vertices\" is given twice");
        }
    }
}
