namespace Radii.Cli;

/// <summary>The option <c>--digits N</c>.</summary>
internal sealed class DigitsOption
{
    private const int Most = 100_000;

    private readonly Option<string> option = new("--digits") { HelpName = "N", Description = "The significant digits of each number; 15 by default." };

    /// <summary>Adds the option to a command.</summary>
    public DigitsOption(Command command) => command.Add(option);

    public int Read(Invocation invocation, int otherwise = CertifiedNumber.DefaultDigits) => invocation.Get(option) is { } text ? Choices.Integer(option, text, 1, Most) : otherwise;
}

/// <summary>The option <c>--imaginary NAME</c>.</summary>
internal sealed class ImaginaryOption
{
    private readonly Option<string> option = new("--imaginary") { HelpName = "NAME", Description = "The name that stands for the imaginary unit, such as I." };

    /// <summary>Adds the option to a command.</summary>
    public ImaginaryOption(Command command) => command.Add(option);

    public string? Read(Invocation invocation) => invocation.Get(option);
}

/// <summary>The option <c>--to FORMAT</c>.</summary>
internal sealed class ExportOption
{
    private readonly Option<string> option = new("--to") { HelpName = "FORMAT", Description = $"Write for another program: {Choices.ExportFormats}." };

    /// <summary>Adds the option to a command.</summary>
    public ExportOption(Command command, bool required = false)
    {
        option.Required = required;
        command.Add(option);
    }

    /// <summary>The report of a file for another program: its text alone, or under <c>--json</c> its <c>format</c> and <c>text</c>.</summary>
    public static Report Report(ExportFormat format, string text) => new("rewriting of exact polynomials", output => output.Write(text), json =>
    {
        json.WriteString("format", format.ToString().ToLowerInvariant());
        json.WriteString("text", text);
    })
    { Verbatim = true };

    /// <summary>The report of a system written for another program, with warnings of what the file cannot say.</summary>
    public static Report Report(Invocation invocation, PolynomialSystem system, ExportFormat format) =>
        Report(format, SystemWriter.Write(system, format, invocation.Warn));

    /// <summary>The same for equations with parameters, roots and conditions.</summary>
    public static Report Report(Invocation invocation, EquationSystem system, ExportFormat format) =>
        Report(format, EquationWriter.Write(system, format, invocation.Warn, invocation.Options));

    /// <summary>The format, or null if the option was not given.</summary>
    public ExportFormat? Read(Invocation invocation) => invocation.Get(option) is { } name ? Choices.OutputFormat(name) : null;
}
