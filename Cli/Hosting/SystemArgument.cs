namespace Radii.Cli;

/// <summary>The SYSTEM argument of a command, with the options that say how to read it.</summary>
internal sealed class SystemArgument
{
    private readonly Argument<string> path = new("SYSTEM")
    {
        Description = "A Singular script (.sing), an msolve file (.ms), a PHCpack file (.phc), or text with one polynomial or equation a line; - for standard input.",
    };

    private readonly Option<string> variables = new("--vars") { HelpName = "x,y", Description = "The variables, largest first. By default, as declared or in order of appearance." };
    private readonly Option<string> format = new("--format") { HelpName = "FORMAT", Description = $"{Choices.InputFormats}. By default, told by the extension or the content." };
    private readonly Option<string> characteristic = new("--characteristic") { HelpName = "P", Description = "Read the coefficients modulo a prime below 2^31." };

    /// <summary>Adds the argument and its options to a command.</summary>
    public SystemArgument(Command command)
    {
        command.Add(path);
        command.Add(variables);
        command.Add(format);
        command.Add(characteristic);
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

    public PolynomialSystem Read(Invocation invocation)
    {
        string file = invocation.Get(path)!;
        var options = new ReadOptions
        {
            Format = invocation.Get(format) is { } name ? Choices.InputFormat(name) : SystemReader.FormatOf(file),
            Variables = invocation.Get(variables) is { } list ? SplitNames(list) : null,
            Characteristic = invocation.Get(characteristic) is { } prime ? Choices.Integer(characteristic, prime, 0, int.MaxValue) : null,
            Warn = invocation.Warn,
            CancellationToken = invocation.Options.CancellationToken,
        };
        return invocation.Read(file, stream => SystemReader.Read(stream, options));
    }
}
