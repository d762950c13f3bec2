namespace Radii.Cli;

/// <summary>What a command is given: its arguments, how to compute, its input and its outputs.</summary>
internal sealed class Invocation(ParseResult arguments, Settings settings, Supervisor supervisor, Terminal terminal)
{
    private readonly WarningFilter warnings = new(supervisor.Say);
    private readonly List<AtomicFile> files = [];
    private readonly ProvisionalReport provisional = new(settings);
    private Stream? output;
    private bool discarded;

    public ComputeOptions Options { get; } = settings.Compute with { CancellationToken = supervisor.CancellationToken, Progress = supervisor };

    public bool Json => settings.Json;

    /// <summary>
    /// What remains of <c>--timeout</c>; null without one. When it is up the token is cancelled, and a result that is
    /// returned within <see cref="Supervisor.GraceSeconds"/> is still written.
    /// </summary>
    public TimeSpan? TimeLeft => double.IsFinite(settings.Seconds) ? TimeSpan.FromSeconds(Math.Clamp(settings.Seconds - supervisor.Seconds, 0, 1e9)) : null;

    /// <summary>Standard output or the file of <c>-o</c>, for a command that writes as it goes and returns <see cref="Report.Streamed"/>.</summary>
    public Stream Output => output ?? OpenOutput();

    public T? Get<T>(Option<T> option) => arguments.GetValue(option);

    public T? Get<T>(Argument<T> argument) => arguments.GetValue(argument);

    /// <summary>Reads a file, or standard input for <c>-</c>, and puts its name before the message of any fault.</summary>
    public T Read<T>(string path, Func<Stream, T> read)
    {
        string name = path == "-" ? "standard input" : path;
        try
        {
            using Stream stream = path == "-" ? terminal.OpenInput()
                : path.Length == 0 ? throw new InputException("the name of the file is empty")
                : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            supervisor.AwaitInput(path == "-");
            T result = read(stream);
            supervisor.AwaitInput(false);
            return result;
        }
        catch (InputException fault) when (fault.InnerException is null || !FileFaults.Is(fault.InnerException))
        {
            throw new InputException(path.Length == 0 ? fault.Message : $"{name}: {fault.Message}", fault);
        }
        catch (Exception fault) when (FileFaults.Is(fault))
        {
            throw new InputException($"{name}: {(Directory.Exists(path) ? "it is a folder" : FileFaults.Cause(fault))}", fault);
        }
    }

    /// <summary>
    /// Opens a file that takes its place only if the command returns a report. Call this before the work, since it finds
    /// at once whether the file can be written. Disposing of the stream does nothing.
    /// </summary>
    public Stream CreateFile(string path)
    {
        var file = new AtomicFile(path);
        lock (files)
        {
            if (discarded)
            {
                throw new OperationCanceledException();
            }

            if (file.Target != "/dev/null" && files.Exists(other => other.Target == file.Target))
            {
                throw new InputException($"{path} is named for two outputs");
            }

            files.Add(file);
        }

        return file;
    }

    /// <summary>Writes a line to standard error, unless many of its kind have been written.</summary>
    public void Warn(string message) => warnings.Show(message);

    /// <summary>Options under which provisional results are kept: a terminal shows them, and a run that is stopped prints the last.</summary>
    public ComputeOptions Keeping(Func<IResult, Report> describe)
    {
        // With no clock and nobody watching, a stop is unlikely; under a memory limit, a second computation could cause one.
        bool isWorthTime = (TimeLeft is not null || supervisor.IsWatched) && settings.Bytes == 0;
        return Options with
        {
            ProvisionalShare = isWorthTime ? Options.ProvisionalShare : 0,
            Provisional = result =>
            {
                Report report = describe(result);
                provisional.Keep(report);
                if (supervisor.IsWatched)
                {
                    supervisor.Preview(ProvisionalReport.Preview(report));
                }
            },
        };
    }

    /// <summary>Writes the last provisional result of a run that was stopped. It goes to standard output, and replaces no file.</summary>
    public void WriteProvisional() => provisional.Write(terminal.Output);

    /// <summary>Runs a command, writes its report, and puts its files in their places.</summary>
    public ExitCode Run(RadiiCommand command)
    {
        if (settings.OutputPath is { } path)
        {
            output = CreateFile(path);
        }

        Report report = command.Run(this);
        if (!provisional.Settle())
        {
            throw new OperationCanceledException();
        }

        if (report.IsCutShort && output is AtomicFile earlier && earlier.WouldReplace())
        {
            lock (files)
            {
                earlier.Discard();
                files.Remove(earlier);
            }

            output = null;
        }

        supervisor.HideProgress();
        report.Write(Output, settings);
        lock (files)
        {
            files.ForEach(file => file.Commit());
        }

        return report.ExitCode;
    }

    /// <summary>Removes the files that were not completed, and bars new ones, as the work may not have stopped.</summary>
    public void DiscardFiles()
    {
        lock (files)
        {
            discarded = true;
            files.ForEach(file => file.Discard());
        }
    }

    private Stream OpenOutput()
    {
        supervisor.ShareConsole();
        return output = terminal.Output;
    }
}
