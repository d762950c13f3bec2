using System.CommandLine;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Radii.Cli;

namespace Radii.Tests;

public sealed class HostingTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("radii");

    private static string Radii => Path.Combine(AppContext.BaseDirectory, OperatingSystem.IsWindows() ? "radii.exe" : "radii");

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("--threads 0", "--threads must be")]
    [InlineData("--threads two", "--threads must be")]
    [InlineData("--timeout -1", "--timeout must be")]
    [InlineData("--timeout NaN", "--timeout must be")]
    [InlineData("--max-memory 5X", "--max-memory must be")]
    [InlineData("--seed 1.5", "--seed must be")]
    [InlineData("--format maple", "--format must be")]
    [InlineData("--characteristic 6", "prime")]
    [InlineData("--vars x,x", "repeated")]
    [InlineData("--vars y", "standard input: line 1, column 1: 'x'")]
    [InlineData("--jsno", "no option --jsno")]
    [InlineData("extra", "unexpected argument 'extra'")]
    [InlineData("--threads", "--threads")]
    public void A_bad_option_is_bad_input(string options, string cause) => AssertFailed(Tool.Run("x", ["export", "-", "--to", "latex", .. options.Split(' ')]), 2, cause);

    [Theory]
    [InlineData("", "Commands:")]
    [InlineData("exprot", "'exprot' is not a command")]
    [InlineData("Export -", "'Export' is not a command")]
    [InlineData("export --to latex", "needs SYSTEM")]
    [InlineData("export -", "--to")]
    [InlineData("export - --to maple", "--to must be")]
    [InlineData("export absent.ms --to latex", "absent.ms: no such file")]
    [InlineData("export . --to latex", "folder")]
    [InlineData("export - --to latex", "no polynomial")]
    public void A_bad_command_line_is_bad_input(string line, string cause) => AssertFailed(Tool.Run("", line.Split(' ', StringSplitOptions.RemoveEmptyEntries)), 2, cause);

    [Fact]
    public void Help_lists_every_command_and_each_has_its_own()
    {
        string[] names = [.. Tool.Run("", "--help").Output.Split("Commands:\n")[1].Split("\n\n")[0].Split('\n').Where(line => line[2] != ' ').Select(line => line.Split(' ')[2])];
        IEnumerable<Type> types = typeof(RadiiCommand).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(RadiiCommand)) && !type.IsAbstract);
        Assert.Equal(types.Select(type => ((RadiiCommand)Activator.CreateInstance(type)!).Name).Order(), names.Order());
        Assert.All(names, name => Assert.Contains($" {name} ", Tool.Run("", name, "--help").Output, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("-12*x")]
    [InlineData("-o*x")]
    [InlineData("-h^2")]
    [InlineData("@x")]
    public void An_argument_may_look_like_an_option(string word) => Assert.Equal($"{word}\nproven: yes\n", Run((_, text) => Said(text), word).Output);

    [Fact]
    public void The_extension_tells_the_format_unless_an_option_does()
    {
        File.WriteAllText(In("system.MS"), "x - 1");
        AssertFailed(Tool.Run("", "export", In("system.MS"), "--to", "msolve"), 2, "characteristic");
        JsonElement result = Tool.Json("", "export", In("system.MS"), "--to", "msolve", "--format", "text", "--vars", "y, x", "--characteristic", "7");
        Assert.Equal("y,x\n7\nx+6\n", result.GetProperty("text").GetString());
    }

    [Fact]
    public void An_output_file_is_replaced_only_by_a_whole_result()
    {
        File.WriteAllText(In("out"), "old");
        Outcome failed = Run((invocation, _) =>
        {
            invocation.Output.Write("half"u8);
            invocation.CreateFile(In("side")).Write("half"u8);
            throw new LimitException("undecided");
        }, "x", "-o", In("out"));
        AssertFailed(failed, 3, "undecided");
        Assert.Equal("old", File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));

        Outcome streamed = Run((invocation, _) =>
        {
            invocation.Output.Write("new"u8);
            invocation.CreateFile(In("side")).Write("picture"u8);
            return Report.Streamed(ExitCode.BadInput);
        }, "x", "-o", In("out"));
        Assert.Equal(new(2, "", ""), streamed);
        Assert.Equal(["new", "picture"], folder.GetFiles().Select(file => File.ReadAllText(file.FullName)).Order());
    }

    [Theory]
    [InlineData("absent/out", "does not exist")]
    [InlineData(".", "folder")]
    public void An_unwritable_place_is_found_before_the_work(string name, string cause) =>
        AssertFailed(Run((_, _) => throw new InvalidOperationException(), "x", "-o", In(name)), 2, cause);

    [Fact]
    public void Failures_have_their_exit_codes()
    {
        AssertFailed(Run((_, _) => throw new InvalidOperationException("broken"), "x"), 1, "internal error");
        AssertFailed(Run((_, _) => throw new AggregateException(new InsufficientMemoryException()), "x"), 3, "out of memory");
    }

    [Fact]
    public void A_timeout_ends_work_that_never_looks_at_its_token()
    {
        var never = new TaskCompletionSource<Report>();
        Outcome outcome = Run((invocation, _) =>
        {
            invocation.Options.Progress!.Report(new("checking", 0, 0, Proving: true));
            return never.Task.Result;
        }, "x", "--timeout", "0.2", "-o", In("out"));
        never.SetResult(Said("late"));
        AssertFailed(outcome, 3, "--timeout");
        Assert.Empty(folder.GetFiles("out"));
    }

    [Fact]
    public void A_stopped_run_prints_its_last_provisional_result_and_keeps_the_old_file()
    {
        File.WriteAllText(In("out"), "old");
        Outcome outcome = Run((invocation, _) =>
        {
            Action<IResult> offer = invocation.Keeping(result => Report.Of(result, _ => { })).Provisional!;
            offer(new IdealDegree(1, 2, false));
            offer(new IdealDegree(0, 7, false));
            throw new LimitException("no more time");
        }, "x", "--json", "-o", In("out"));

        var json = System.Text.Json.JsonElement.Parse(outcome.Output);
        Assert.Equal((3, 7, false), (outcome.ExitCode, json.GetProperty("degree").GetInt32(), json.GetProperty("proven").GetBoolean()));
        Assert.Contains("stopped", json.GetProperty("whyUnproven").GetString(), StringComparison.Ordinal);
        Assert.Equal("old", File.ReadAllText(In("out")));
    }

    [Fact]
    public void A_run_that_ends_prints_no_provisional_result()
    {
        Outcome outcome = Run((invocation, text) =>
        {
            invocation.Keeping(_ => Said("early")).Provisional!(new IdealDegree(0, 7, false));
            return Said(text) with { ExitCode = ExitCode.Limit };
        }, "x");
        Assert.Equal((3, "x\nproven: yes\n"), (outcome.ExitCode, outcome.Output));
    }

    [Fact]
    public void An_unproven_result_says_why()
    {
        Assert.Equal("x\nproven: no (--no-proof permitted Monte Carlo steps)\n", Run((_, text) => Said(text) with { Proof = null }, "x", "--no-proof").Output);
        Assert.Equal("x\nproven: yes\n", Run((_, text) => Said(text), "x", "--no-proof").Output);
        Assert.Contains("\"whyUnproven\": \"a tie\"", Run((_, text) => Said(text) with { Proof = null, WhyUnproven = "a tie" }, "x", "--json").Output, StringComparison.Ordinal);
    }

    [Fact]
    public void The_process_stops_at_its_memory_limit() =>
        AssertFailed(Peer.Run(Radii, "(a+b+c+d+f+g+h+j)^6*(k+l+m+n+o+p+q+r)^5", "export", "-", "--to", "latex", "--max-memory", "90M"), 3, "--max-memory");

    [PeerTheory("sh")]
    [InlineData("INT")]
    [InlineData("TERM")]
    public void A_signal_interrupts_the_process_even_while_it_waits_for_input(string signal)
    {
        // A test run that was started in the background ignores SIGINT, and so would its children.
        string[] line = [.. OperatingSystem.IsLinux() ? ["--default-signal"] : Array.Empty<string>(), Radii, "export", "-", "--to", "latex", "-o", In("out")];
        using Process process = Process.Start(new ProcessStartInfo("env", line) { RedirectStandardInput = true, RedirectStandardError = true })!;

        // More than a pipe holds, so the write returns only when the command is reading.
        process.StandardInput.Write(new string(' ', 1 << 22));
        Peer.Run("sh", "", "-c", $"kill -{signal} {process.Id}");
        Assert.True(process.WaitForExit(TimeSpan.FromMinutes(1)));
        Assert.Equal(130, process.ExitCode);
        Assert.Empty(folder.GetFiles());
    }

    [PeerFact("sh")]
    public void Pipes_links_and_devices_are_respected()
    {
        Outcome outcome = Peer.Run("sh", "", "-c", """
            cd "$1" && echo old > real && chmod 600 real && ln -s real link
            { echo '(a+b+c+d)^40' | "$0" export - --to angourimath; echo " $?" > code; } | head -c 4; cat code
            echo x | "$0" export - --to angourimath -o link && test -L link && ls -l real | cut -c 1-10 && cat real
            echo y | "$0" export - --to angourimath -o /dev/stdout
            mkfifo pipe; echo z | "$0" export - --to angourimath -o pipe & cat pipe; wait; test -p pipe && echo kept
            """, Radii, folder.FullName);
        Assert.Equal(new(0, "a^40 0\n-rw-------\nx\ny\nz\nkept\n", ""), outcome);
    }

    private static void AssertFailed(Outcome outcome, int code, string cause)
    {
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
        Assert.Equal((code, ""), (outcome.ExitCode, outcome.Output));
    }

    private static Report Said(string text) => Report.Exact("echo", output => output.WriteLine(text), json => json.WriteString("text", text));

    private static Outcome Run(Func<Invocation, string, Report> work, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        int code = Application.Run(["probe", .. args], new Terminal(() => Stream.Null, output, () => error), [new Probe(work)]);
        return new(code, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    private string In(string name) => Path.Combine(folder.FullName, name);

    /// <summary>A command with one argument that does what a test asks.</summary>
    private sealed class Probe : RadiiCommand
    {
        private readonly Argument<string> word = new("WORD");
        private readonly Func<Invocation, string, Report> work;

        public Probe(Func<Invocation, string, Report> work)
            : base("probe", "")
        {
            this.work = work;
            Add(word);
        }

        public override Report Run(Invocation invocation) => work(invocation, invocation.Get(word)!);
    }
}
