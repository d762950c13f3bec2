using System.Diagnostics;

namespace Radii.Cli;

/// <summary>
/// Runs the work on a background thread while the calling thread watches the clock, the memory and the signals, and shows
/// progress. To stop, it cancels the token and waits briefly; work that does not notice is left to end with the process.
/// </summary>
internal sealed class Supervisor(Settings settings, Terminal terminal) : IProgress<ProgressReport>, IDisposable
{
    /// <summary>How long cancelled work is waited for.</summary>
    public const double GraceSeconds = 0.7;

    private const int PollMilliseconds = 50;
    private const double QuietSeconds = 1;
    private const int StackBytes = 256 << 20;

    private static readonly ProgressReport Working = new("working", 0, 0, false);

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly CancellationTokenSource cancellation = new();
    private readonly MemoryLimit memory = MemoryLimit.For(settings.Bytes);
    private readonly Signals signals = new();
    private readonly Lock console = new();
    private readonly Lock latestGate = new();
    private ProgressReport latest = Working;
    private ProgressLine? line;
    private string? preview;
    private bool mayDraw = terminal.OwnsProcess;
    private bool outputIsOpen;
    private volatile Ending? stop;

    public CancellationToken CancellationToken => cancellation.Token;

    public double Seconds => Stopwatch.GetElapsedTime(started).TotalSeconds;

    /// <summary>Whether standard error is a terminal.</summary>
    public bool IsWatched => terminal.OwnsProcess && (OperatingSystem.IsWindows() ? IsConsole() : Libc.IsTerminal(Libc.StandardError) == 1);

    /// <summary>Shows a message above the progress line, when that is next drawn.</summary>
    public void Preview(string message) => Volatile.Write(ref preview, message);

    /// <summary>Keeps the progress line away from someone who may be typing the input, until the next report.</summary>
    public void AwaitInput(bool waiting) => Report(waiting ? Working with { Stage = "" } : Working);

    public void Report(ProgressReport value)
    {
        // Reports come fast and from many threads, and only the last is shown, so one that would have to wait is dropped.
        if (latestGate.TryEnter())
        {
            latest = value;
            latestGate.Exit();
        }
    }

    /// <summary>Runs the work, and gives how it ended.</summary>
    public Ending Run(Func<ExitCode> work)
    {
        Ending? result = null;
        var worker = new Thread(() => result = Guarded(work), StackBytes) { IsBackground = true };
        if (terminal.OwnsProcess)
        {
            memory.ConfineHeap();
            signals.Trap(ending => stop = ending);
        }

        worker.Start();
        while (stop is null && !worker.Join(PollMilliseconds))
        {
            Watch();
        }

        HideProgress();
        bool finished = true;
        if (stop is not null)
        {
            // Work that has outgrown its memory may not go on growing, and a read of standard input will never notice.
            _ = cancellation.CancelAsync();
            finished = worker.Join(TimeSpan.FromSeconds((stop.Code == ExitCode.Limit && Seconds < settings.Seconds) || Latest().Stage.Length == 0 ? 0.05 : GraceSeconds));
        }

        return finished && (stop?.Code != ExitCode.Interrupted || result!.Code == ExitCode.Done) ? result! : stop!;
    }

    /// <summary>Writes a line to standard error, clear of the progress line.</summary>
    public void Say(string message)
    {
        lock (console)
        {
            line?.Erase();
            terminal.Tell($"radii: {message}{Environment.NewLine}");
        }
    }

    /// <summary>Erases the progress line for good.</summary>
    public void HideProgress()
    {
        lock (console)
        {
            mayDraw = false;
            line?.Erase();
        }
    }

    /// <summary>Says that results are about to go to standard output, so that progress stays off a terminal that shows them.</summary>
    public void ShareConsole()
    {
        lock (console)
        {
            outputIsOpen = true;
            line?.Erase();
        }
    }

    /// <summary>Signals stay trapped until now, so that a second one cannot cut the cleaning up short.</summary>
    public void Dispose()
    {
        signals.Dispose();
        cancellation.Dispose();
    }

    // A method of its own, so that the console is not loaded by a run that never uses it.
    private static bool IsConsole() => !Console.IsErrorRedirected;

    private Ending Guarded(Func<ExitCode> work)
    {
        try
        {
            return new(work(), null);
        }
        catch (Exception exception)
        {
            return (exception is AggregateException ? exception.GetBaseException() : exception) switch
            {
                OperationCanceledException when stop is not null => stop,
                OutputClosedException => new(ExitCode.Done, null),
                InputException fault => new(ExitCode.BadInput, fault.Message),
                LimitException fault => new(ExitCode.Limit, fault.Message),
                OutOfMemoryException or TypeInitializationException { InnerException: OutOfMemoryException } => OutOfMemory(),
                var fault when FileFaults.Is(fault) => new(ExitCode.BadInput, fault.Message),
                var fault => new(ExitCode.Bug, $"internal error; please report it with the command and its input\n{fault}"),
            };
        }
    }

    private void Watch()
    {
        if (Seconds >= settings.Seconds)
        {
            stop ??= new(ExitCode.Limit, FormattableString.Invariant($"the time limit of {settings.Seconds} s was reached (--timeout){Advice()}"));
        }
        else if (memory.IsExceeded)
        {
            stop ??= OutOfMemory();
        }
        else if (Seconds >= QuietSeconds)
        {
            Draw();
        }
    }

    private void Draw()
    {
        lock (console)
        {
            mayDraw = mayDraw && !Console.IsErrorRedirected && !(outputIsOpen && !Console.IsOutputRedirected) && Environment.GetEnvironmentVariable("TERM") != "dumb";
            if (mayDraw && Interlocked.Exchange(ref preview, null) is { } message)
            {
                Say(message);
            }

            if (mayDraw && Latest() is { Stage.Length: > 0 } report)
            {
                (line ??= new()).Draw(report, Seconds);
            }
        }
    }

    private ProgressReport Latest()
    {
        lock (latestGate)
        {
            return latest;
        }
    }

    private string Advice() => Latest().Proving ? " while proving; --no-proof skips the proof" : "";

    private Ending OutOfMemory() => new(ExitCode.Limit, memory.Message + Advice());
}

/// <summary>How a run ended, and what to say about it.</summary>
internal sealed record Ending(ExitCode Code, string? Message);
