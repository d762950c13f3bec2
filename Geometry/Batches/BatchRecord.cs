using System.Buffers;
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
internal sealed record BatchRecord(Verdict Verdict, byte[] Json)
{
    private static readonly JsonWriterOptions Compact = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping, SkipValidation = true };

    /// <summary>Circumscribes the simplex on a line of a batch, or records why that cannot be done.</summary>
    public static BatchRecord Answer(Line line, CircumscribeRequest request, ComputeOptions options)
    {
        var bytes = new ArrayBufferWriter<byte>(1 << 10);
        using var json = new Utf8JsonWriter(bytes, Compact);
        json.WriteStartObject();
        BatchEntry entry = BatchEntry.Of(line);
        if (!entry.Id.IsEmpty)
        {
            json.WritePropertyName("id");
            json.WriteRawValue(entry.Id.Span, skipInputValidation: true);
        }

        Verdict verdict;
        try
        {
            IResult result = entry.HasRoots()
                ? entry.ReadFormulas(options.CancellationToken).Circumscribe(request, options)
                : new Simplex(entry.ReadVertices()).Circumscribe(request, options);
            result.WriteProperties(json);
            json.WriteVerdict(result.Proof?.ToString(), result.WhyUnproven);
            verdict = result.Proof is not null || !options.Prove ? Verdict.Proven : Verdict.Undecided;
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
}
