using System.Runtime.InteropServices;

namespace Radii.Cli;

/// <summary>
/// Standard output on Unix. The stream of <see cref="Console"/> takes several milliseconds to set up the terminal, and hides
/// a closed pipe, so that a long batch would run on for nobody.
/// </summary>
internal sealed unsafe class UnixOutput : WriteOnlyStream
{
    private const int Interrupted = 4, BrokenPipe = 32;

    private readonly bool isOpen = Libc.IsInherited(Libc.StandardOutput);

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (!isOpen)
        {
            throw new IOException("cannot write to standard output: it is closed");
        }

        while (!buffer.IsEmpty)
        {
            nint written;
            fixed (byte* start = buffer)
            {
                written = Libc.Write(Libc.StandardOutput, start, buffer.Length);
            }

            int error = written < 0 ? Marshal.GetLastSystemError() : 0;
            if (error == WouldBlock)
            {
                Thread.Sleep(1);
            }
            else if (error is not (0 or Interrupted))
            {
                throw error == BrokenPipe ? new OutputClosedException() : new IOException($"cannot write to standard output: {Marshal.GetPInvokeErrorMessage(error)}");
            }

            buffer = buffer[(int)Math.Max(written, 0)..];
        }
    }
}

/// <summary>The reader of standard output has gone, as <c>head</c> does. It is no <see cref="IOException"/>, so that it is not blamed on the input.</summary>
internal sealed class OutputClosedException : Exception;
