namespace Radii.Cli;

/// <summary>The three standard streams of one run.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, Stream Output, Func<TextWriter> Error)
{
    // Methods, so that the console is not loaded by a run that never uses it.
    public static Terminal System => new(ConsoleInput, OperatingSystem.IsWindows() ? ConsoleOutput() : new UnixOutput(), ConsoleError)
    {
        OwnsProcess = true,
    };

    /// <summary>Whether the run has the process to itself, and so may take its signals, limit its heap and draw on its console.</summary>
    public bool OwnsProcess { get; private init; }

    /// <summary>Writes to standard error, if that can be done.</summary>
    public void Tell(string text)
    {
        try
        {
            Error().Write(text);
        }
        catch (Exception fault) when (FileFaults.IsOfWriting(fault))
        {
            // There is nowhere left to report this, and the result and the exit code are still wanted.
        }
    }

    private static Stream ConsoleInput() =>
        IsOpen(Libc.StandardInput) ? Console.OpenStandardInput() : throw new IOException("it is closed");

    private static Stream ConsoleOutput() => Console.OpenStandardOutput();

    private static TextWriter ConsoleError() => IsOpen(Libc.StandardError) ? Console.Error : TextWriter.Null;

    private static bool IsOpen(int descriptor) => OperatingSystem.IsWindows() || Libc.IsInherited(descriptor);
}
