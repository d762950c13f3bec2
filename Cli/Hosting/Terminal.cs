namespace Radii.Cli;

/// <summary>The three standard streams of one run.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, Stream Output, Func<TextWriter> Error)
{
    public static Terminal System => new(Console.OpenStandardInput, Console.OpenStandardOutput(), () => Console.Error);
}
