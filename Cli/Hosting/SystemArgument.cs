namespace Radii.Cli;

/// <summary>The SYSTEM argument of a command, with the options that say how to read it.</summary>
internal sealed class SystemArgument
{
    private readonly Argument<string> path = new("SYSTEM")
    {
        Description = "A Singular script (.sing), an msolve file (.ms), a PHCpack file (.phc), or text with one polynomial or equation a line; - for standard input.",
    };

    private readonly Option<string> variables = new("--vars") { HelpName = "x,y", Description = "The unknowns, largest first; other names are parameters. By default, as declared or in order of appearance." };
    private readonly Option<string> format = new("--format") { HelpName = "FORMAT", Description = $"{Choices.InputFormats}. By default, told by the extension or the content." };
    private readonly Option<string> characteristic = new("--characteristic") { HelpName = "P", Description = "Read the coefficients modulo a prime below 2^31." };
    private readonly Option<string> ideal = new("--ideal") { HelpName = "NAME", Description = "Which of a script's ideals is meant." };
    private readonly ImaginaryOption imaginary;
    private readonly Option<string>? pathOption;

    /// <summary>Adds the argument and its options to a command.</summary>
    /// <param name="command">The command.</param>
    /// <param name="pathOption">An option that names the system, such as <c>--on</c>, to add in place of the argument.</param>
    public SystemArgument(Command command, Option<string>? pathOption = null)
    {
        this.pathOption = pathOption;
        if (pathOption is null)
        {
            command.Add(path);
        }
        else
        {
            command.Add(pathOption);
        }

        command.Add(variables);
        command.Add(format);
        command.Add(characteristic);
        imaginary = new(command);
        command.Add(ideal);
    }

    /// <summary>Splits a list of variables at commas and blanks, but not inside an index such as <c>x[1,2]</c>.</summary>
    public static List<string> SplitNames(string list)
    {
        var names = new List<string>();
        for (int i = 0, start = 0, depth = 0; i <= list.Length; i++)
        {
            if (i < list.Length && (depth > 0 || (list[i] != ',' && !char.IsWhiteSpace(list[i]))))
            {
                depth += list[i] switch { '(' or '[' => 1, ')' or ']' => -1, _ => 0 };
                continue;
            }

            if (i > start)
            {
                names.Add(list[start..i]);
            }

            start = i + 1;
        }

        return names;
    }

    /// <summary>Whether a system was named; it may be left out if it is an option.</summary>
    public bool IsGiven(Invocation invocation) => PathOf(invocation) is not null;

    /// <summary>Reads equations with parameters, roots, denominators and inequalities.</summary>
    public EquationSystem ReadEquations(Invocation invocation)
    {
        ReadOptions options = Options(invocation);
        return invocation.Read(PathOf(invocation)!, stream => SystemReader.ReadEquations(stream, options));
    }

    /// <summary>What the command line says of reading, which also holds for an expression beside the system.</summary>
    public ReadOptions Options(Invocation invocation) => new()
    {
        Format = invocation.Get(format) is { } name ? Choices.InputFormat(name) : SystemReader.FormatOf(PathOf(invocation) ?? ""),
        Variables = invocation.Get(variables) is { } list ? SplitNames(list) : null,
        Characteristic = invocation.Get(characteristic) is { } prime ? Choices.Integer(characteristic, prime, 0, int.MaxValue) : null,
        Imaginary = imaginary.Read(invocation),
        Ideal = invocation.Get(ideal),
        Warn = invocation.Warn,
        CancellationToken = invocation.Options.CancellationToken,
    };

    private string? PathOf(Invocation invocation) => pathOption is null ? invocation.Get(path) : invocation.Get(pathOption);
}
