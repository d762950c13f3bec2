using System.Text.Json;

namespace Radii.Cli;

/// <summary>A command's result, in its two forms.</summary>
/// <param name="Proven">Whether correctness and completeness are proved. It is added to both forms.</param>
/// <param name="WriteText">Writes the form for people.</param>
/// <param name="WriteJson">Writes the properties of the JSON object.</param>
internal sealed record Report(bool Proven, Action<TextWriter> WriteText, Action<Utf8JsonWriter> WriteJson)
{
    /// <summary>Whether the text is a file for another program, to which no line may be added.</summary>
    public bool Verbatim { get; init; }

    public ExitCode ExitCode { get; init; }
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
