using System.Text;

namespace Radii.Cli;

/// <summary>The best answer so far of a run, which is printed as unproven if the run stops before it has its own. Safe for many threads.</summary>
internal sealed class ProvisionalReport(Settings settings)
{
    private const int PreviewLines = 8, PreviewWidth = 100;

    // A reader that takes no more must not keep the process alive.
    private static readonly TimeSpan LongestWrite = TimeSpan.FromSeconds(2);

    private readonly Lock gate = new();
    private Report? latest;
    private bool isSettled;

    /// <summary>The first lines of a report's text, cut to the width of a terminal.</summary>
    public static string Preview(Report report)
    {
        using var text = new StringWriter { NewLine = "\n" };
        report.WriteText(text);
        string[] lines = text.ToString().TrimEnd().Split('\n');
        var preview = new StringBuilder("probable result, not yet proven:");
        foreach (string line in lines.Take(PreviewLines))
        {
            preview.AppendLine().Append("  ").Append(line.Length > PreviewWidth ? line[..PreviewWidth] + " ..." : line);
        }

        return lines.Length > PreviewLines ? $"{preview}{Environment.NewLine}  ... (Ctrl-C prints all of it)" : preview.ToString();
    }

    public void Keep(Report report)
    {
        lock (gate)
        {
            latest = report;
        }
    }

    /// <summary>Claims the output, for the run's own answer or for the provisional one. Only the first claim succeeds.</summary>
    public bool Settle()
    {
        lock (gate)
        {
            bool isFirst = !isSettled;
            isSettled = true;
            return isFirst;
        }
    }

    /// <summary>Writes the latest report, if there is one and the run has not begun to write its own.</summary>
    public void Write(Stream output)
    {
        if (!Settle() || latest is not { } report)
        {
            return;
        }

        Report unproven = report with { Proof = null, WhyUnproven = report.WhyUnproven ?? "the run was stopped before the proof was complete" };

        // The exit code and its message stand even if the output fails, so a failure is left in the task.
        Task writing = Task.Factory.StartNew(
            () => unproven.Write(output, settings), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        _ = Task.WaitAny([writing], LongestWrite);
    }
}
