namespace Radii.Cli;

/// <summary>The three standard streams of one run.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, Stream Output, Func<TextWriter> Error)
{
    // Lambdas, so that the console is not loaded by a run that never uses it.
    public static Terminal System => new(() => Console.OpenStandardInput(), OperatingSystem.IsWindows() ? ConsoleOutput() : new UnixOutput(), () => Console.Error)
    {
        OwnsProcess = true,
    };

    /// <summary>Whether the run has the process to itself, and so may take its signals, limit its heap and draw on its console.</summary>
    public bool OwnsProcess { get; private init; }

    private static Stream ConsoleOutput() => Console.OpenStandardOutput();
}
