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

    private Outcome Shell(string script) => Peer.Run("sh", "", "-c", $"cd \"$1\"; {script}", Radii, folder.FullName);

    private sealed class LinuxFactAttribute : FactAttribute
    {
        public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "this needs Linux";
    }
}
