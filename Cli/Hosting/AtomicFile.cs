namespace Radii.Cli;

/// <summary>
/// A file that appears whole or not at all. It is written under another name in the same folder and then renamed.
/// A device or pipe cannot be replaced, and is written directly.
/// </summary>
internal sealed class AtomicFile : WriteOnlyStream
{
    private readonly Lock gate = new();
    private readonly string name;
    private readonly string? temporary;
    private FileStream? stream;
    private bool closed;

    /// <summary>Checks that the file can be written, and leaves nothing behind until something is.</summary>
    /// <exception cref="InputException">It cannot.</exception>
    public AtomicFile(string path)
    {
        name = path;
        try
        {
            var file = new FileInfo(path.Length > 0 ? path : throw new InputException("the name of an output file is empty"));
            Target = file.FullName;
            if (Directory.Exists(Target) || Path.EndsInDirectorySeparator(Target))
            {
                throw new InputException($"cannot write {name}: it is a folder");
            }

            if (Target is "/dev/stdout" or "/dev/stderr" || Target.StartsWith("/dev/fd/", StringComparison.Ordinal))
            {
                stream = new(Target, FileMode.Append, FileAccess.Write, FileShare.ReadWrite);
                return;
            }

            Target = (file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: true)?.FullName) ?? Target;
            if (File.Exists(Target))
            {
                stream = new(Target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                if (!stream.CanSeek || Path.GetDirectoryName(Target) == "/dev")
                {
                    return;
                }

                stream.Dispose();
                stream = null;
            }

            temporary = Path.Combine(Path.GetDirectoryName(Target)!, $".radii-{Path.GetRandomFileName()}");
            File.OpenHandle(temporary, FileMode.CreateNew, FileAccess.Write).Dispose();
            File.Delete(temporary);
        }
        catch (Exception fault) when (FileFaults.Is(fault))
        {
            throw Unwritable(fault);
        }
    }

    /// <summary>The full path of the file, with links followed.</summary>
    public string Target { get; }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            Open().Write(buffer);
        }
        catch (Exception fault) when (FileFaults.IsOfWriting(fault))
        {
            throw Unwritable(fault);
        }
    }

    /// <summary>Whether committing would replace an earlier file. Pipes and devices are only written to.</summary>
    public bool WouldReplace() => temporary is not null && File.Exists(Target);

    /// <summary>Puts the file in its place, with the permissions of the one that it replaces.</summary>
    public void Commit()
    {
        try
        {
            Open().Flush(flushToDisk: temporary is not null);
            Open().Dispose();
            if (temporary is not null)
            {
                if (!OperatingSystem.IsWindows() && File.Exists(Target))
                {
                    File.SetUnixFileMode(temporary, File.GetUnixFileMode(Target));
                }

                File.Move(temporary, Target, overwrite: true);
            }
        }
        catch (Exception fault) when (FileFaults.IsOfWriting(fault))
        {
            throw Unwritable(fault);
        }
    }

    /// <summary>Removes what was not committed. Another thread may still be writing.</summary>
    public void Discard()
    {
        lock (gate)
        {
            closed = true;
            if (temporary is not null && stream is not null)
            {
                File.Delete(temporary);
            }
        }
    }

    private FileStream Open()
    {
        lock (gate)
        {
            return closed ? throw new OperationCanceledException() : stream ??= new(temporary!, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 1 << 16);
        }
    }

    private InputException Unwritable(Exception fault) =>
        new($"cannot write {name}: {(fault is FileNotFoundException or DirectoryNotFoundException ? "its folder does not exist or takes no files" : FileFaults.Cause(fault))}", fault);
}
