namespace Radii.Cli;

/// <summary>The failures of the file system, in few words.</summary>
internal static class FileFaults
{
    public static bool Is(Exception fault) => fault is IOException or UnauthorizedAccessException;

    /// <summary>Whether a write to a file has failed. The framework blames an argument when the file may grow no further.</summary>
    public static bool IsOfWriting(Exception fault) => Is(fault) || fault is ArgumentOutOfRangeException;

    public static string Cause(Exception fault) => fault switch
    {
        FileNotFoundException or DirectoryNotFoundException => "no such file",
        UnauthorizedAccessException => "permission denied",
        PathTooLongException => "the name is too long",
        ArgumentOutOfRangeException => "the file is too large",
        _ => fault.Message.Split(" : '")[0],
    };
}
