namespace Radii.Cli;

/// <summary>The failures of the file system, in few words.</summary>
internal static class FileFaults
{
    public static bool Is(Exception fault) => fault is IOException or UnauthorizedAccessException;

    public static string Cause(Exception fault) => fault switch
    {
        FileNotFoundException or DirectoryNotFoundException => "no such file",
        UnauthorizedAccessException => "permission denied",
        PathTooLongException => "the name is too long",
        _ => fault.Message.Split(" : '")[0],
    };
}
