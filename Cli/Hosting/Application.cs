using System.CommandLine.Parsing;
using System.Diagnostics.CodeAnalysis;

namespace Radii.Cli;

/// <summary>Parses the command line, runs one command, and turns its outcome into an exit code.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = Rooted)]
[UnconditionalSuppressMessage("Trimming", "IL2067", Justification = Rooted)]
[UnconditionalSuppressMessage("Trimming", "IL2072", Justification = Rooted)]
internal static class Application
{
    private const string Rooted = "Commands are found by reflection in this assembly, which the project keeps whole.";

    public static int Run(string[] args, Terminal terminal) => Run(args, terminal, Named(args) is { } command ? [command] : All());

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
            terminal.Error().WriteLine($"radii: {ending.Message}");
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

    /// <summary>The command that the first argument names, found by its class name so that no other has to be built.</summary>
    private static RadiiCommand? Named(string[] args)
    {
        if (args is not [{ Length: > 0 and < 32 } name, ..] || !char.IsAsciiLetter(name[0]) || name.AsSpan().ContainsAny("[]\\"))
        {
            return null;
        }

        Type? type = typeof(Application).Assembly.GetType($"Radii.Cli.{char.ToUpperInvariant(name[0])}{name[1..]}Command");
        return type is { IsAbstract: false } && Activator.CreateInstance(type) is RadiiCommand command ? command : null;
    }

    private static RadiiCommand[] All() => [.. typeof(Application).Assembly.GetTypes()
        .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(RadiiCommand)))
        .Select(type => (RadiiCommand)Activator.CreateInstance(type)!)
        .OrderBy(command => command.Name, StringComparer.Ordinal)];
}
