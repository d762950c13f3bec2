using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Radii.Cli;

/// <summary>A command's result, in its two forms.</summary>
/// <param name="Proof">The argument for correctness and completeness, in a few words; null if there is none. Both forms end with that.</param>
/// <param name="WriteText">Writes the form for people.</param>
/// <param name="WriteJson">Writes the properties of the JSON object.</param>
internal sealed record Report(string? Proof, Action<TextWriter> WriteText, Action<Utf8JsonWriter> WriteJson)
{
    /// <summary>Whether the text is a file for another program, to which no line may be added.</summary>
    public bool Verbatim { get; init; }

    /// <summary>Why the result is not proven, if the command knows more than that <c>--no-proof</c> was given.</summary>
    public string? WhyUnproven { get; init; }

    /// <summary>Whether the JSON must be that of release 0.1.0, which says <c>proven</c> but names no argument.</summary>
    public bool OmitsArgument { get; init; }

    /// <summary>Whether <c>--timeout</c> ended the work, so that these bounds must replace no earlier result.</summary>
    public bool IsCutShort { get; init; }

    public ExitCode ExitCode { get; init; }

    private bool IsStreamed { get; init; }

    /// <summary>The report of a result of the library, which brings its own JSON form and its proof.</summary>
    public static Report Of(IResult result, Action<TextWriter> writeText) =>
        new(result.Proof?.ToString(), writeText, result.WriteProperties) { WhyUnproven = result.WhyUnproven };

    /// <summary>The report of a command that has no inexact or random step to skip, so that its argument is always complete.</summary>
    public static Report Exact(string argument, Action<TextWriter> writeText, Action<Utf8JsonWriter> writeJson) =>
        new(argument, writeText, writeJson);

    /// <summary>The report of a command that has written all its output to <see cref="Invocation.Output"/>.</summary>
    public static Report Streamed(ExitCode exitCode) => new(null, _ => { }, _ => { }) { IsStreamed = true, ExitCode = exitCode };

    public void Write(Stream output, Settings settings)
    {
        if (IsStreamed)
        {
            return;
        }

        string? why = WhyUnproven ?? (settings.Compute.Prove ? null : "--no-proof permitted Monte Carlo steps");
        if (settings.Json)
        {
            WriteObject(output, why);
            return;
        }

        using var text = new StreamWriter(output, new UTF8Encoding(false), 1 << 14, leaveOpen: true) { NewLine = "\n" };
        WriteText(text);
        if (!Verbatim)
        {
            string? remark = Proof is null ? why : settings.Explain ? Proof : null;
            text.WriteLine($"proven: {(Proof is null ? "no" : "yes")}{(remark is null ? "" : $" ({remark})")}");
        }
    }

    // A method of its own, so that the JSON library is loaded only when it is used.
    private void WriteObject(Stream output, string? why)
    {
        using var json = new Utf8JsonWriter(output, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        json.WriteStartObject();
        WriteJson(json);
        if (OmitsArgument && Proof is not null)
        {
            json.WriteBoolean("proven", true);
        }
        else
        {
            json.WriteVerdict(Proof, why);
        }

        json.WriteEndObject();
        json.Flush();
        output.Write("\n"u8);
    }
}

/// <summary>How a run ends.</summary>
internal enum ExitCode
{
    Done = 0,
    Bug = 1,
    BadInput = 2,
    Limit = 3,
    Interrupted = 130,
}
