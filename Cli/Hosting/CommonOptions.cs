using System.Globalization;

namespace Radii.Cli;

/// <summary>The options that every command takes. Values are declared as strings and converted here, for exact messages and a quick start.</summary>
internal sealed class CommonOptions
{
    private const int MostThreads = 4096;

    private readonly Option<bool> json = new("--json") { Description = "Write the result as JSON." };
    private readonly Option<string> output = new("--output", "-o") { HelpName = "FILE", Description = "Write the result to a file, which appears only when it is complete." };
    private readonly Option<bool> noProof = new("--no-proof") { Description = "Permit Monte Carlo steps, which are faster. A result that used one says so." };
    private readonly Option<bool> explain = new("--explain") { Description = "Name the argument behind a proven result." };
    private readonly Option<string> threads = new("--threads") { HelpName = "N", Description = "The most threads to use; one for each core by default." };
    private readonly Option<string> timeout = new("--timeout") { HelpName = "SECONDS", Description = "Stop after this time, with exit code 3." };
    private readonly Option<string> memory = new("--max-memory") { HelpName = "SIZE", Description = "Stop above this much memory, such as 500M or 4G, with exit code 3. A bare number is in MiB." };
    private readonly Option<string> seed = new("--seed") { HelpName = "N", Description = "The seed of random choices; 0 by default. Proven results do not depend on it." };

    /// <summary>Adds the options to a command and all its subcommands.</summary>
    public CommonOptions(Command root)
    {
        foreach (Option option in new Option[] { json, output, noProof, explain, threads, timeout, memory, seed })
        {
            option.Recursive = true;
            root.Add(option);
        }
    }

    /// <exception cref="InputException">A value is malformed or out of range.</exception>
    public Settings Read(ParseResult arguments) => new(
        new ComputeOptions
        {
            Prove = !arguments.GetValue(noProof),
            Threads = arguments.GetValue(threads) is { } count ? Choices.Integer(threads, count, 1, MostThreads) : Environment.ProcessorCount,
            Seed = arguments.GetValue(seed) is { } number ? Seed(number) : 0,
        },
        arguments.GetValue(json),
        arguments.GetValue(output) is { } path and not "-" ? path : null,
        arguments.GetValue(timeout) is { } time ? Seconds(time) : double.PositiveInfinity,
        arguments.GetValue(memory) is { } size ? Bytes(size) : 0)
    {
        Explain = arguments.GetValue(explain),
    };

    /// <summary>Any 64-bit seed is taken, as clocks and hashes give them, and folded to 32 bits.</summary>
    private static int Seed(string text) => long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long value)
        ? value == (int)value ? (int)value : (int)(value ^ (value >> 32))
        : throw new InputException($"--seed must be a whole number of at most 64 bits, not '{text}'");

    private static double Seconds(string text) =>
        Positive(text) is > 0 and double seconds ? seconds : throw new InputException($"--timeout must be a positive number of seconds, not '{text}'");

    private static long Bytes(string text)
    {
        string number = text.TrimEnd("KMGTIBkmgtib ".ToCharArray());
        int shift = text[number.Length..].Trim().ToUpperInvariant() switch
        {
            "B" => 0,
            "K" or "KB" or "KIB" => 10,
            "" or "M" or "MB" or "MIB" => 20,
            "G" or "GB" or "GIB" => 30,
            "T" or "TB" or "TIB" => 40,
            _ => -1,
        };
        double bytes = shift < 0 ? 0 : Math.ScaleB(Positive(number), shift);
        return bytes is >= 1 and <= 1L << 44 ? (long)bytes : throw new InputException($"--max-memory must be a size such as 500M or 4G, at most 16T (a bare number is in MiB), not '{text}'");
    }

    /// <summary>The value of a finite positive number; otherwise 0.</summary>
    private static double Positive(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value) ? Math.Max(value, 0) : 0;
}

/// <summary>The values of the <see cref="CommonOptions"/>.</summary>
/// <param name="Compute">Proof, threads and seed.</param>
/// <param name="Json">Whether the result is written as JSON.</param>
/// <param name="OutputPath">The file for the result; null for standard output.</param>
/// <param name="Seconds">The time allowed, which may be infinite.</param>
/// <param name="Bytes">The memory allowed; 0 for what the machine has.</param>
internal sealed record Settings(ComputeOptions Compute, bool Json, string? OutputPath, double Seconds, long Bytes)
{
    /// <summary>Whether the text names the argument of a proven result, as JSON always does.</summary>
    public bool Explain { get; init; }
}
