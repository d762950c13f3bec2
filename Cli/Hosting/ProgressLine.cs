using System.Globalization;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace Radii.Cli;

/// <summary>One line on standard error that shows where long work stands. Only this class loads Spectre.Console.</summary>
internal sealed class ProgressLine
{
    private const int BarWidth = 20;

    private readonly IAnsiConsole console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(Console.Error) });
    private int frame = -1;
    private bool shown;

    public void Draw(ProgressReport report, double seconds)
    {
        bool unicode = console.Profile.Capabilities.Unicode;
        Spinner spinner = unicode ? Spinner.Known.Dots : Spinner.Known.Line;
        int now = (int)(seconds * 8);
        if (now == frame || !console.Profile.Capabilities.Ansi)
        {
            return;
        }

        frame = now;
        int filled = report.Total > 0 ? (int)Math.Clamp(BarWidth * (double)report.Done / report.Total, 0, BarWidth) : 0;
        string count = report.Total > 0 ? $" {report.Done:N0}/{report.Total:N0}" : report.Done > 0 ? $" {report.Done:N0}" : "";
        string time = TimeSpan.FromSeconds(seconds).ToString(seconds < 3600 ? @"m\:ss" : seconds < 86400 ? @"h\:mm\:ss" : @"d\.hh\:mm\:ss", CultureInfo.InvariantCulture);
        string hint = report.Proving ? "  --no-proof skips this proof" : "";

        // A line that wrapped could not be erased, so the bar and then the stage give way in a narrow window.
        int room = Math.Max(0, console.Profile.Width - 5 - count.Length - time.Length - hint.Length);
        bool bar = report.Total > 0 && room > report.Stage.Length + BarWidth;
        var text = new Paragraph()
            .Append(spinner.Frames[frame % spinner.Frames.Count], new(Color.Green))
            .Append(" " + report.Stage[..Math.Min(room, report.Stage.Length)] + (bar ? " " : ""))
            .Append(new(unicode ? '━' : '#', bar ? filled : 0), new(Color.Green))
            .Append(new(unicode ? '─' : '-', bar ? BarWidth - filled : 0), new(Color.Grey))
            .Append(count)
            .Append("  " + time, new(Color.Grey))
            .Append(room > 0 ? hint : "", new(Color.Yellow));
        Write(new ControlCode("\r"), text, new ControlCode("\e[K"));
        shown = true;
    }

    public void Erase()
    {
        if (shown)
        {
            Write(new ControlCode("\r\e[K"));
            shown = false;
        }
    }

    private void Write(params IRenderable[] parts)
    {
        try
        {
            Array.ForEach(parts, console.Write);
        }
        catch (Exception fault) when (FileFaults.Is(fault))
        {
            // The terminal has gone, and the work can go on without it.
        }
    }
}
