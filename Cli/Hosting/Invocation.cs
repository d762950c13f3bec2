namespace Radii.Cli;

/// <summary>What a command is given: its arguments, how to compute, and its input.</summary>
internal sealed class Invocation(ParseResult arguments, ComputeOptions options, Terminal terminal)
{
    public ComputeOptions Options => options;

    public T? Get<T>(Option<T> option) => arguments.GetValue(option);

    public T? Get<T>(Argument<T> argument) => arguments.GetValue(argument);

    /// <summary>Reads a file, or standard input for <c>-</c>, and puts its name before the message of any fault.</summary>
    public T Read<T>(string path, Func<Stream, T> read)
    {
        try
        {
            using Stream stream = path == "-" ? terminal.OpenInput() : File.OpenRead(path);
            return read(stream);
        }
        catch (Exception fault) when (fault is InputException or IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{(path == "-" ? "standard input" : path)}: {fault.Message}", fault);
        }
    }
}
