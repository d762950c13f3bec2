using System.Diagnostics;
using System.Text;

namespace Radii.Geometry;

/// <summary>
/// A file of records that is only appended to. Each line is a checksum, a space and a record. The checksum is the start of
/// the SHA-256 of the previous checksum and the record, so it also shows lines that were moved, dropped or taken from another
/// job. Whenever its writer is killed, the file is some whole records and at most one torn one.
/// </summary>
internal sealed class ShardFile : IDisposable
{
    private const int SumLength = 16, LongestRecord = 1 << 29, SecondsBetweenSyncs = 5;

    private readonly FileStream stream;
    private readonly LineReader reader;
    private byte[] sum = [];
    private long length, synced = Stopwatch.GetTimestamp();

    private ShardFile(FileStream stream) => (this.stream, reader) = (stream, new(stream, LongestRecord));

    /// <summary>The number of the line at which reading stopped because it is whole but wrong; 0 if there was none.</summary>
    public long DamagedLine { get; private set; }

    /// <summary>Whether reading stopped at a line with no end.</summary>
    public bool IsTorn { get; private set; }

    public static ShardFile OpenToRead(string path) => new(new(path, FileMode.Open, FileAccess.Read, FileShare.Read, bufferSize: 0));

    /// <summary>Opens or creates a file, and locks out other writers and readers.</summary>
    public static ShardFile OpenToWrite(string path) => new(new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0));

    /// <summary>The next record; null at the end or at a fault, after which nothing more may be read.</summary>
    public byte[]? Read()
    {
        if (reader.Next() is not { } line)
        {
            return null;
        }

        if (line is { IsEnded: true, Bytes: { Length: > SumLength } bytes } && bytes[SumLength] == ' ' && Checksum(bytes.AsSpan(SumLength + 1)) is var next && bytes.AsSpan().StartsWith(next))
        {
            (sum, length) = (next, length + bytes.Length + 1);
            return bytes[(SumLength + 1)..];
        }

        (IsTorn, DamagedLine) = (!line.IsEnded, line.IsEnded ? line.Number : 0);
        return null;
    }

    /// <summary>Drops whatever follows the records that were read.</summary>
    public void Truncate()
    {
        stream.SetLength(length);
        stream.Position = length;
    }

    /// <summary>Hands a record to the operating system at once, and to the disk every few seconds.</summary>
    public void Append(ReadOnlySpan<byte> record)
    {
        sum = Checksum(record);
        byte[] line = [.. sum, (byte)' ', .. record, (byte)'\n'];
        try
        {
            stream.Write(line);
        }
        catch (ArgumentOutOfRangeException fault)
        {
            // This is how the framework reports a file that may grow no further.
            throw new IOException("the file is too large", fault);
        }

        if (Stopwatch.GetElapsedTime(synced).TotalSeconds > SecondsBetweenSyncs)
        {
            Sync();
        }
    }

    public void Sync()
    {
        stream.Flush(flushToDisk: true);
        synced = Stopwatch.GetTimestamp();
    }

    public void Dispose() => stream.Dispose();

    private byte[] Checksum(ReadOnlySpan<byte> record)
    {
        byte[] hash = Sha256.Hash([.. sum, .. record]);
        return Encoding.ASCII.GetBytes(Convert.ToHexStringLower(hash, 0, SumLength / 2));
    }
}
