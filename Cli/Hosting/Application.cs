using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Radii.Cli;

/// <summary>Parses the command line, runs one command, and turns its outcome into output and an exit code.</summary>
internal static class Application
{
    public static int Run(string[] args, Terminal terminal)
    {
        var json = new Option<bool>("--json") { Description = "Write the result as JSON.", Recursive = true };
        var noProof = new Option<bool>("--no-proof") { Description = "Permit Monte Carlo steps.", Recursive = true };
        var threads = new Option<int?>("--threads") { Description = "The most threads to use.", Recursive = true };
        var seed = new Option<int>("--seed") { Description = "The seed of random choices.", Recursive = true };
        var root = new RootCommand("Proven Gröbner bases, certified roots and smallest cylinders.") { json, noProof, threads, seed };
        foreach (Type type in typeof(Application).Assembly.GetTypes().Where(t => !t.IsAbstract && t.IsSubclassOf(typeof(RadiiCommand))))
        {
            var subcommand = (RadiiCommand)Activator.CreateInstance(type)!;
            subcommand.SetAction(_ => 0);
            root.Add(subcommand);
        }

        ParseResult parsed = root.Parse(args);
        using var output = new StreamWriter(terminal.Output, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\n" };
        if (parsed.CommandResult.Command is not RadiiCommand command || parsed.Action != command.Action)
        {
            return parsed.Invoke(new InvocationConfiguration { Output = output, Error = terminal.Error() }) == 0 ? 0 : (int)ExitCode.BadInput;
        }

        try
        {
            var options = new ComputeOptions { Prove = !parsed.GetValue(noProof), Threads = parsed.GetValue(threads) ?? Environment.ProcessorCount, Seed = parsed.GetValue(seed) };
            Report report = command.Run(new Invocation(parsed, options, terminal));
            if (parsed.GetValue(json))
            {
                using var writer = new Utf8JsonWriter(terminal.Output, new JsonWriterOptions { Indented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
                writer.WriteStartObject();
                report.WriteJson(writer);
                writer.WriteBoolean("proven", report.Proven);
                writer.WriteEndObject();
                output.WriteLine();
            }
            else
            {
                report.WriteText(output);
                output.Write(report.Verbatim ? "" : report.Proven ? "proven: yes\n" : "proven: no\n");
            }

            return (int)report.ExitCode;
        }
        catch (RadiiException fault)
        {
            terminal.Error().WriteLine($"radii: {fault.Message}");
            return (int)(fault is InputException ? ExitCode.BadInput : ExitCode.Limit);
        }
    }
}
