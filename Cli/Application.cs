using System.CommandLine.Parsing;

namespace Radii.Cli;

/// <summary>Parses the command line, runs one command, and turns its outcome into an exit code.</summary>
internal static class Application
{
    public static int Run(string[] args, Terminal terminal)
    {
        if (args is ["help", ..])
        {
            args = [.. args.SkipWhile(word => word == "help"), "--help"];
        }

        return Run(args, terminal, AllCommands.List.For(args));
    }

    /// <summary>Runs one of the given commands.</summary>
    public static int Run(string[] args, Terminal terminal, RadiiCommand[] commands)
    {
        var root = new RootCommand("Proven Gröbner bases, certified roots and smallest cylinders.");
        var common = new CommonOptions(root);
        foreach (RadiiCommand subcommand in commands)
        {
            root.Add(subcommand);
        }

        // Expressions such as -o*x or @x are arguments, not bundled options or response files.
        ParseResult parsed = root.Parse(args, new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        if (parsed.CommandResult.Command is not RadiiCommand command || parsed.Action is not null || UnknownOption(parsed) is not null)
        {
            return (int)Usage.Respond(parsed, UnknownOption(parsed), terminal);
        }

        Ending ending = Execute(command, parsed, common, terminal);
        if (ending.Message is not null)
        {
            terminal.Tell($"radii: {ending.Message}{Environment.NewLine}");
        }

        return (int)ending.Code;
    }

    private static Ending Execute(RadiiCommand command, ParseResult parsed, CommonOptions common, Terminal terminal)
    {
        Settings settings;
        try
        {
            settings = common.Read(parsed);
        }
        catch (InputException fault)
        {
            return new(ExitCode.BadInput, fault.Message);
        }

        using var supervisor = new Supervisor(settings, terminal);
        var invocation = new Invocation(parsed, settings, supervisor, terminal);
        Ending ending = supervisor.Run(() => invocation.Run(command));
        invocation.DiscardFiles();
        if (ending.Code is ExitCode.Limit or ExitCode.Interrupted)
        {
            invocation.WriteProvisional();
        }

        return ending;
    }

    /// <summary>The parser takes any unknown word for an argument. That suits <c>-12*x</c>, but not a misspelt option.</summary>
    private static string? UnknownOption(ParseResult parsed)
    {
        foreach (Token token in parsed.Tokens)
        {
            if (token.Type == TokenType.DoubleDash)
            {
                break;
            }

            if (token is { Type: TokenType.Argument, Value: ['-', '-', var first, var second, ..] } && char.IsAsciiLetter(first) && char.IsAsciiLetter(second))
            {
                return token.Value;
            }
        }

        return null;
    }
}
