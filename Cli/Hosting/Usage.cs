using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Text;

namespace Radii.Cli;

/// <summary>Answers a command line that runs no command: help, the version, or a mistake.</summary>
internal static class Usage
{
    private static readonly string[] Examples =
    [
        "radii circumscribe examples/tetrahedron.txt",
        "radii circumscribe --batch simplices.jsonl -o cylinders.jsonl",
        "radii enclose part.stl --plot part.html",
        "echo 'x^2 + y^2 = 1, y = x^2' | radii solve - --real --digits 30",
        "radii degree system.sing --json",
        "radii groebner system.ms --order lex",
        "radii factor '-12*x^3 + 12*x*y^2'",
        "radii simplify 'sqrt(3 + 2*sqrt(2))'",
        "radii symmetrize 'x^3 + y^3 + z^3'",
        "radii mixed-volume system.phc",
        "radii export system.txt --to singular -o system.sing",
        "radii derive --regular 3 --to latex",
    ];

    public static ExitCode Respond(ParseResult parsed, string? unknownOption, Terminal terminal)
    {
        Command command = parsed.CommandResult.Command;
        if (parsed.Action is null or ParseErrorAction)
        {
            string? complaint = Complaint(parsed, unknownOption);
            terminal.Tell(complaint is null
                ? Text(command.Parse("--help"))
                : $"radii: {complaint}\nSee 'radii {(command is RadiiCommand ? command.Name + " " : "")}--help'.\n");
            return ExitCode.BadInput;
        }

        try
        {
            terminal.Output.Write(Encoding.UTF8.GetBytes(Text(parsed)));
        }
        catch (Exception fault) when (fault is OutputClosedException or IOException)
        {
            return fault is IOException ? ExitCode.BadInput : ExitCode.Done;
        }

        return ExitCode.Done;
    }

    /// <summary>What is wrong with a command line; null if it is only empty.</summary>
    private static string? Complaint(ParseResult parsed, string? unknownOption)
    {
        Command command = parsed.CommandResult.Command;
        if (command is not RadiiCommand)
        {
            return parsed.UnmatchedTokens is [var word, ..] ? $"'{word}' is not a command; the commands are {string.Join(", ", command.Subcommands.Select(other => other.Name))}" : null;
        }

        return unknownOption is not null ? $"{command.Name} has no option {unknownOption}"
            : parsed.UnmatchedTokens is [var extra, ..] ? $"unexpected argument '{extra}'; an expression or file name with blanks needs quotes"
            : command.Arguments.FirstOrDefault(argument => argument.Arity.MinimumNumberOfValues > 0 && parsed.GetResult(argument) is not { Tokens.Count: > 0 }) is { } missing
                ? $"{command.Name} needs {missing.Name}"
            : parsed.Errors[0].Message;
    }

    private static string Text(ParseResult parsed)
    {
        using var text = new StringWriter { NewLine = "\n" };
        parsed.Invoke(new InvocationConfiguration { Output = text, Error = text });
        if (parsed.Action is HelpAction)
        {
            Command command = parsed.CommandResult.Command;
            string[] examples = [.. Examples.Where(example => command is RootCommand || example.Contains($"radii {command.Name} ", StringComparison.Ordinal))];
            return text.ToString().TrimEnd() + "\n\n" + (examples.Length > 0 ? $"Examples:\n  {string.Join("\n  ", examples)}\n\n" : "")
                + "Exit codes: 0 done, 1 a bug in Radii, 2 bad input, 3 limit reached or undecided, 130 interrupted.\n";
        }

        return text.ToString();
    }
}
