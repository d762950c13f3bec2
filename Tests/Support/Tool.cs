using System.Text;
using System.Text.Json;
using Radii.Cli;

namespace Radii.Tests;

/// <summary>The outcome of one run of a program.</summary>
internal sealed record Outcome(int ExitCode, string Output, string Error);

/// <summary>Runs the radii command in this process.</summary>
internal static class Tool
{
    public static Outcome Run(string input, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        int code = Application.Run(args, new Terminal(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, () => error));
        return new(code, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    /// <summary>Runs with <c>--json</c>, requires success, and gives the result.</summary>
    public static JsonElement Json(string input, params string[] args)
    {
        Outcome outcome = Run(input, [.. args, "--json"]);
        Assert.True(outcome.ExitCode == 0, $"exit {outcome.ExitCode}: {outcome.Error}");
        return JsonElement.Parse(outcome.Output);
    }
}
