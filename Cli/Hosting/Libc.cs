using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

// Lets the ReadyToRun compiler build the calls below, which would otherwise be compiled at each start.
[assembly: DisableRuntimeMarshalling]

namespace Radii.Cli;

/// <summary>The calls to the C library of Unix for which the framework has no equivalent.</summary>
internal static unsafe partial class Libc
{
    public const int StandardInput = 0, StandardOutput = 1, StandardError = 2;

    private const int GetDescriptorFlags = 1, CloseOnExec = 1, IgnoringHandler = 1;

    /// <summary>
    /// Whether the process was started with this descriptor open. If not, the runtime may since have given its number to
    /// a file or pipe of its own. Those are all marked close-on-exec, which an inherited descriptor cannot be.
    /// </summary>
    public static bool IsInherited(int descriptor)
    {
        int flags = Control(descriptor, GetDescriptorFlags);
        return flags >= 0 && (flags & CloseOnExec) == 0;
    }

    public static void Ignore(int signal) => _ = SetHandler(signal, IgnoringHandler);

    [LibraryImport("libc", EntryPoint = "write")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    public static partial nint Write(int descriptor, byte* buffer, nint count);

    [LibraryImport("libc", EntryPoint = "isatty")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    public static partial int IsTerminal(int descriptor);

    [LibraryImport("libc", EntryPoint = "fcntl")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static partial int Control(int descriptor, int command);

    [LibraryImport("libc", EntryPoint = "signal")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static partial nint SetHandler(int signal, nint handler);
}
