using System.Diagnostics;

namespace Radii.Tests;

/// <summary>Runs the tool as a process of its own, in the surroundings that shells and schedulers give it.</summary>
public sealed class ProcessTests : IDisposable
{
    private const string Degree = "dimension: 0\ndegree: 2\nproven: yes\n";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("radii");

    private static string Radii => Path.Combine(AppContext.BaseDirectory, "radii");

    public void Dispose() => folder.Delete(recursive: true);

    /// <summary>The system is read with a warning about <c>xy</c>. A descriptor that is open only to read fails on any Unix.</summary>
    [PeerTheory("sh")]
    [InlineData("degree system 2>&-", 0, Degree)]
    [InlineData("degree system 2</dev/null", 0, Degree)]
    [InlineData("degree system <&- 2>&-", 0, Degree)]
    [InlineData("degree system -o out <&- >&- 2>&- && cat out", 0, Degree)]
    [InlineData("degree absent 2</dev/null", 2, "")]
    [InlineData("degree --jsno 2</dev/null", 2, "")]
    public void An_unwritable_standard_error_changes_neither_result_nor_exit_code(string line, int code, string output) =>
        Assert.Equal(new(code, output, ""), Shell($"echo 'xy - 1, x+y' > system; \"$0\" {line}"));

    [LinuxFact]
    public void A_full_standard_error_loses_only_the_warning() =>
        Assert.Equal(new(0, Degree, ""), Shell("echo 'xy - 1, x+y' | \"$0\" degree - 2>/dev/full"));

    [PeerTheory("sh")]
    [InlineData("degree - <&-", "standard input: it is closed")]
    [InlineData("factor x <&- >&-", "cannot write to standard output: it is closed")]
    public void A_closed_input_or_output_is_named(string line, string message) =>
        Assert.Equal(new(2, "", $"radii: {message}\n"), Shell($"\"$0\" {line}"));

    [LinuxTheory]
    [InlineData("HUP", 130)]
    [InlineData("QUIT", 130)]
    [InlineData("INT", 130)]
    [InlineData("TERM", 130)]
    [InlineData("USR1", 130)]
    [InlineData("USR2", 130)]
    [InlineData("XCPU", 3)]
    public void A_signal_leaves_no_temporary_file(string signal, int code)
    {
        using Process process = StartWriting();
        Shell($"kill -{signal} {process.Id}");
        Assert.True(process.WaitForExit(TimeSpan.FromMinutes(1)));
        Assert.Equal(code, process.ExitCode);
        Assert.Empty(folder.GetFiles());
    }

    [LinuxFact]
    public void A_run_under_nohup_outlives_a_hangup()
    {
        using Process process = StartWriting("nohup");
        Shell($"kill -HUP {process.Id}");

        // The kernel drops an ignored signal, so this holds however soon the run ends. SIGHUP is the lowest bit.
        string ignored = File.ReadLines($"/proc/{process.Id}/status").Single(line => line.StartsWith("SigIgn:", StringComparison.Ordinal));
        Assert.Equal(1, Convert.ToInt32(ignored[^1..], 16) & 1);
        process.StandardInput.Close();
        Assert.True(process.WaitForExit(TimeSpan.FromMinutes(1)));
        Assert.Equal(0, process.ExitCode);
        Assert.Equal("out", Assert.Single(folder.GetFiles()).Name);
    }

    [PeerTheory("sh")]
    [InlineData("-o out")]
    [InlineData("--shard 0/1 --work-dir shards")]
    public void A_limit_on_the_size_of_files_is_reported_and_leaves_no_temporary_file(string destination)
    {
        File.WriteAllText(Path.Combine(folder.FullName, "input"), BatchTests.RandomLines(9, 2));

        // The runtime would keep the code that it compiles in a file, which the limit forbids.
        Outcome outcome = Shell($"ulimit -f 1; DOTNET_EnableWriteXorExecute=0 \"$0\" circumscribe --batch input {destination}");
        Assert.Contains("the file is too large", outcome.Error, StringComparison.Ordinal);
        Assert.Equal(2, outcome.ExitCode);
        Assert.Equal("input", Assert.Single(folder.GetFiles()).Name);
    }

    /// <summary>The runtime treats this setting as it does the limit of a container. 0xA000000 is 160 MiB, and 95% of that is 152.</summary>
    [PeerTheory("sh")]
    [InlineData("", "this machine or container allows 152 MiB")]
    [InlineData("--max-memory 1G", "this machine or container allows 152 MiB")]
    [InlineData("--max-memory 140M", "the memory limit of 140 MiB")]
    public void A_run_may_use_95_percent_of_a_container(string option, string message)
    {
        Outcome outcome = Shell($"""
            export DOTNET_GCTotalPhysicalMemory=0xA000000
            echo '(a+b+c+d+f+g+h+j)^6*(k+l+m+n+o+p+q+r)^5' | "$0" export - --to latex -o out {option}
            """);
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
        Assert.Equal(3, outcome.ExitCode);
        Assert.Empty(folder.GetFiles());
    }

    /// <summary>Starts a batch, and returns when it has written to its temporary file and waits for more input.</summary>
    private Process StartWriting(params string[] launcher)
    {
        // A test run that was started in the background ignores some signals, and so would its children.
        string[] line = ["--default-signal", .. launcher, Radii, "circumscribe", "--batch", "-", "-o", "out"];
        Process process = Process.Start(new ProcessStartInfo("env", line)
        {
            WorkingDirectory = folder.FullName,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;

        // More than the file's buffer holds.
        process.StandardInput.Write(BatchTests.RandomLines(300, 2));
        while (!folder.GetFiles().Any(file => file.Exists && file.Length > 0))
        {
            Assert.False(process.WaitForExit(10));
        }

        return process;
    }

    private Outcome Shell(string script) => Peer.Run("sh", "", "-c", $"cd \"$1\"; {script}", Radii, folder.FullName);

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "this needs Linux";
    }

    private sealed class LinuxTheoryAttribute : TheoryAttribute
    {
        public LinuxTheoryAttribute() => Skip = OperatingSystem.IsLinux() ? null : "this needs Linux";
    }
}
