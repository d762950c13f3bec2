using System.Runtime.InteropServices;

namespace Radii.Cli;

/// <summary>
/// Traps the signals that would end the process before it has removed its temporary files. The runtime leaves alone a
/// signal that was ignored at the start, so a run under <c>nohup</c> outlives its terminal.
/// </summary>
internal sealed class Signals : IDisposable
{
    // These have the same numbers on Linux and macOS.
    private const int ProcessorTimeExceeded = 24, FileSizeExceeded = 25;

    // SIGUSR1 and SIGUSR2 on Linux, with which schedulers announce the end of a job.
    private const int FirstUserSignal = 10, SecondUserSignal = 12;

    private readonly List<PosixSignalRegistration> registrations = [];

    /// <summary>From now on, a signal calls <paramref name="stop"/> on another thread.</summary>
    public void Trap(Action<Ending> stop)
    {
        var interrupted = new Ending(ExitCode.Interrupted, "interrupted");
        Add(PosixSignal.SIGINT, interrupted);
        Add(PosixSignal.SIGTERM, interrupted);
        Add(PosixSignal.SIGHUP, interrupted);
        Add(PosixSignal.SIGQUIT, interrupted);
        if (OperatingSystem.IsLinux())
        {
            Add((PosixSignal)FirstUserSignal, interrupted);
            Add((PosixSignal)SecondUserSignal, interrupted);
        }

        if (!OperatingSystem.IsWindows())
        {
            Add((PosixSignal)ProcessorTimeExceeded, new(ExitCode.Limit, "the limit on processor time was reached (ulimit -t)"));

            // The write then fails, and is reported as on a full disk.
            Libc.Ignore(FileSizeExceeded);
        }

        void Add(PosixSignal signal, Ending ending) => registrations.Add(PosixSignalRegistration.Create(signal, context =>
        {
            context.Cancel = true;
            stop(ending);
        }));
    }

    public void Dispose() => registrations.ForEach(registration => registration.Dispose());
}
