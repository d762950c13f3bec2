using System.Text;

namespace Radii.Geometry;

/// <summary>
/// Reads points from tables (CSV, TSV, XYZ), lists of tuples and meshes (STL, PLY, OBJ, OFF). The content, not the file name, decides
/// the format. Decimals and fractions are read exactly, and binary numbers at their exact value.
/// </summary>
public static class PointReader
{
    private const int MaxBytes = 2_000_000_000;
    private const int MaxSimplexMesh = 100;

    /// <summary>Reads points of the plane or of space. Further columns, such as colours or normals, are passed over.</summary>
    /// <exception cref="InputException">The file is malformed or ambiguous; the message gives the line or byte.</exception>
    /// <exception cref="LimitException">The file is longer than 2 GB.</exception>
    public static PointCloud Read(Stream stream, ComputeOptions? options = null) => Read(stream, simplex: false, options ?? ComputeOptions.Default);

    /// <summary>
    /// Reads the vertices of a simplex: a table of n + 1 rows and n columns, for any n, or a mesh, whose repeated
    /// vertices count once.
    /// </summary>
    /// <exception cref="InputException">The file is malformed or ambiguous; the message gives the line or byte.</exception>
    /// <exception cref="LimitException">The file is longer than 2 GB.</exception>
    public static PointCloud ReadVertices(Stream stream, ComputeOptions? options = null) => Read(stream, simplex: true, options ?? ComputeOptions.Default);

    /// <summary>Reads the text of a table or mesh, as <see cref="Read(Stream, ComputeOptions?)"/> does.</summary>
    /// <exception cref="InputException">The text is malformed or ambiguous; the message gives the line.</exception>
    public static PointCloud Parse(string text) => Read(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    private static PointCloud Read(Stream stream, bool simplex, ComputeOptions options)
    {
        ArgumentNullException.ThrowIfNull(stream);
        options.Report("reading points");
        ArraySegment<byte> bytes = ReadAll(stream, options);
        PointCloud mesh;
        if (PlyReader.IsBinary(bytes))
        {
            mesh = PlyReader.Read(bytes, options);
        }
        else if (MeshReader.IsBinaryStl(bytes) || AsText(bytes, options) is not { } text)
        {
            mesh = MeshReader.ReadBinaryStl(bytes);
        }
        else if (ReadTextMesh(new Lines(text), options) is { } found)
        {
            mesh = found;
        }
        else
        {
            return TupleList.Read(new Lines(text), simplex, options) ?? TableReader.Read(new Lines(text), simplex, options);
        }

        return simplex && mesh.Count <= MaxSimplexMesh ? new(mesh.Distinct(Enumerable.Range(0, mesh.Count), mesh.Count).Select(index => mesh[index].AsEnumerable())) : mesh;
    }

    private static PointCloud? ReadTextMesh(Lines text, ComputeOptions options)
    {
        Lines ahead = text;
        string[] first = NextWords(ref ahead), second = NextWords(ref ahead);
        return first switch
        {
            ["ply"] => PlyReader.Read(text.Rest, options),
            [string word, ..] when MeshReader.IsOffKeyword(word.TrimEnd("0123456789".ToCharArray())) => MeshReader.ReadOff(text, options),
            [string word, ..] when word.StartsWith("solid", StringComparison.OrdinalIgnoreCase) && (second.Length == 0 || second[0].ToUpperInvariant() is "FACET" or "ENDSOLID") =>
                MeshReader.ReadTextStl(text, options),
            _ => MeshReader.IsObj(text) ? MeshReader.ReadObj(text, options) : null,
        };

        static string[] NextWords(ref Lines lines) => lines.NextFilled(out ReadOnlySpan<byte> line) ? Fields.Split(line[..Math.Min(line.Length, 100)]) : [];
    }

    /// <summary>The bytes as UTF-8 with line feeds, plain minus signs and plain spaces; null if they are not text.</summary>
    private static ArraySegment<byte>? AsText(ArraySegment<byte> bytes, ComputeOptions options)
    {
        if (!Ascii.IsValid(bytes) || bytes.AsSpan().Contains((byte)0))
        {
            using Stream narrow = TextDecoding.OpenBytes(new MemoryStream(bytes.Array!, 0, bytes.Count));
            bytes = ReadAll(narrow, options, bytes.Count);
            if (bytes.AsSpan().Contains((byte)0))
            {
                return null;
            }

            bytes = Simplify(bytes, options);
        }

        Span<byte> text = bytes;
        if (text.Contains((byte)'\r') && !text.TrimEnd((byte)'\n').Contains((byte)'\n'))
        {
            text.Replace((byte)'\r', (byte)'\n');
        }

        return bytes;
    }

    /// <summary>Rewrites, in place, each run of non-ASCII bytes as the sign or space it stands for, or as question marks.</summary>
    private static ArraySegment<byte> Simplify(ArraySegment<byte> bytes, ComputeOptions options)
    {
        Span<byte> rest = bytes;
        int length = 0;
        while (!rest.IsEmpty)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            int plain = rest.IndexOfAnyExceptInRange((byte)0, (byte)127) is >= 0 and int at ? at : rest.Length;
            rest[..plain].CopyTo(bytes.AsSpan(length));
            length += plain;
            rest = rest[plain..];
            int other = rest.IndexOfAnyInRange((byte)0, (byte)127) is >= 0 and int end ? end : rest.Length;
            foreach (char c in TextDecoding.Decode(rest[..other]))
            {
                bytes[length++] = (byte)(c is '\u2212' or '\u2013' ? '-' : c is '\u201C' or '\u201D' ? '"' : char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B' ? ' ' : '?');
            }

            rest = rest[other..];
        }

        return bytes[..length];
    }

    private static ArraySegment<byte> ReadAll(Stream stream, ComputeOptions options, int expected = 1 << 16)
    {
        const int Piece = 1 << 24;
        long size = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : expected;
        byte[] bytes = size <= MaxBytes ? GC.AllocateUninitializedArray<byte>((int)size + 1) : throw TooLong();
        int length = 0;
        for (int count; (count = stream.Read(bytes, length, Math.Min(bytes.Length - length, Piece))) > 0;)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            length += count;
            if (length == bytes.Length)
            {
                byte[] larger = length <= MaxBytes ? GC.AllocateUninitializedArray<byte>((int)Math.Min(length * 3L, MaxBytes + 1L)) : throw TooLong();
                bytes.CopyTo(larger, 0);
                bytes = larger;
            }
        }

        return new(bytes, 0, length);

        static LimitException TooLong() => new("the point file is longer than the limit of 2 GB");
    }
}
