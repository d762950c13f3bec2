using System.Buffers;
using System.Text;

namespace Radii.Geometry;

/// <summary>
/// Reads points from tables (CSV, TSV, XYZ), lists of tuples, PCD clouds, molecules and meshes (STL, PLY, OBJ, OFF). The
/// content, not the file name, decides the format. Decimals and fractions are read exactly, and binary numbers at their
/// exact value. <see cref="PointCloud.Columns"/> and <see cref="PointCloud.Warnings"/> tell how a table was understood.
/// </summary>
public static class PointReader
{
    internal const int MaxBytes = 2_000_000_000;
    private const int MaxSimplexMesh = 100;

    /// <summary>
    /// Reads points of the plane or of space. Further columns, such as colours or normals, are passed over, except that
    /// n + 1 rows of n columns are a simplex unless a header says otherwise.
    /// </summary>
    /// <exception cref="InputException">The file is malformed or ambiguous; the message gives the line or byte.</exception>
    /// <exception cref="LimitException">The file is longer than 2 GB.</exception>
    public static PointCloud Read(Stream stream, ComputeOptions? options = null) =>
        ReadColumns(stream, ColumnChoice.Automatic, options);

    /// <summary>Reads a file, as <see cref="Read(Stream, ComputeOptions?)"/> does.</summary>
    /// <exception cref="InputException">The file is malformed or ambiguous; the message gives the line or byte.</exception>
    /// <exception cref="LimitException">The file is longer than 2 GB.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static PointCloud ReadFile(string path, ComputeOptions? options = null)
    {
        using FileStream stream = File.OpenRead(path);
        return Read(stream, options);
    }

    /// <summary>Reads points whose coordinates are in the given columns.</summary>
    /// <exception cref="InputException">The file is malformed or ambiguous, or lacks one of the columns.</exception>
    /// <exception cref="LimitException">The file is longer than 2 GB.</exception>
    public static PointCloud ReadColumns(Stream stream, ColumnChoice columns, ComputeOptions? options = null) =>
        ReadStream(stream, columns, wantsSimplex: false, options);

    /// <summary>
    /// Reads points as <see cref="ReadColumns"/> does, and keeps the faces of a mesh as <see cref="PointCloud.Triangles"/>,
    /// for pictures. A faulty face is left out, with a warning.
    /// </summary>
    /// <exception cref="InputException">The file is malformed or ambiguous, or lacks one of the columns.</exception>
    /// <exception cref="LimitException">The file is longer than 2 GB.</exception>
    public static PointCloud ReadWithFaces(Stream stream, ColumnChoice? columns = null, ComputeOptions? options = null) =>
        ReadStream(stream, columns ?? ColumnChoice.Automatic, wantsSimplex: false, options, new FaceList());

    /// <summary>
    /// Reads the vertices of a simplex: a table of n + 1 rows and n columns, for any n, or a mesh, whose repeated
    /// vertices count once.
    /// </summary>
    /// <exception cref="InputException">The file is malformed or ambiguous; the message gives the line or byte.</exception>
    /// <exception cref="LimitException">The file is longer than 2 GB.</exception>
    public static PointCloud ReadVertices(Stream stream, ComputeOptions? options = null) =>
        ReadVertexColumns(stream, ColumnChoice.Automatic, options);

    /// <summary>Reads the vertices of a simplex whose coordinates are in the given columns.</summary>
    /// <exception cref="InputException">The file is malformed or ambiguous, or lacks one of the columns.</exception>
    /// <exception cref="LimitException">The file is longer than 2 GB.</exception>
    public static PointCloud ReadVertexColumns(Stream stream, ColumnChoice columns, ComputeOptions? options = null) =>
        ReadStream(stream, columns, wantsSimplex: true, options);

    /// <summary>Reads the text of a table or mesh, as <see cref="Read(Stream, ComputeOptions?)"/> does.</summary>
    /// <exception cref="InputException">The text is malformed or ambiguous; the message gives the line.</exception>
    public static PointCloud Parse(string text) => Parse(text, ColumnChoice.Automatic);

    /// <summary>Reads the text of a table or mesh whose coordinates are in the given columns.</summary>
    /// <exception cref="InputException">The text is malformed or ambiguous, or lacks one of the columns.</exception>
    public static PointCloud Parse(string text, ColumnChoice columns) =>
        ReadColumns(new MemoryStream(Encoding.UTF8.GetBytes(text)), columns);

    internal static LimitException TooLong() => new("the point file is longer than the limit of 2 GB");

    private static PointCloud ReadStream(Stream stream, ColumnChoice columns, bool wantsSimplex, ComputeOptions? options, FaceList? faces = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(columns);
        var reading = new Reading(columns, wantsSimplex, options ?? ComputeOptions.Default) { Faces = faces };
        reading.Options.Report("reading points");
        return reading.Finish(ReadBytes(ReadAll(stream, reading.Options), reading));
    }

    private static PointCloud ReadBytes(ArraySegment<byte> bytes, Reading reading)
    {
        if (PlyReader.IsBinary(bytes))
        {
            return FromMesh(PlyReader.Read(bytes, reading), reading);
        }

        if (PcdReader.IsBinary(bytes))
        {
            return PcdReader.Read(bytes, reading);
        }

        if (!MeshReader.IsBinaryStl(bytes))
        {
            ForeignFormats.CheckBytes(bytes);
            if (AsText(bytes, reading.Options) is { } text)
            {
                return ReadText(new Lines(text), reading);
            }
        }

        return FromMesh(MeshReader.ReadBinaryStl(bytes, reading), reading);
    }

    private static PointCloud ReadText(Lines text, Reading reading)
    {
        if (ReadTextMesh(text, reading) is { } mesh)
        {
            return FromMesh(mesh, reading);
        }

        if (PcdReader.IsPcd(text))
        {
            return PcdReader.Read(text.Rest, reading);
        }

        ForeignFormats.CheckText(text.Rest.Span);
        return MoleculeReader.Read(text, reading) ?? TupleList.Read(text, reading) ?? TableReader.Read(text, reading);
    }

    /// <summary>The vertices of a mesh, whose columns are x, y and z. It repeats those of a simplex in every face.</summary>
    private static PointCloud FromMesh(PointCloud mesh, Reading reading)
    {
        reading.UseFaces(mesh);
        string[] names = mesh.Dimension == 2 ? ["x", "y"] : ["x", "y", "z"];
        if (reading.Choice.Resolve(names, [.. Enumerable.Range(0, names.Length)]) is { } axes)
        {
            reading.Use(axes, names);
            mesh = mesh.Project(axes);
        }

        if (!reading.WantsSimplex || mesh.Count > MaxSimplexMesh)
        {
            return mesh;
        }

        return new(mesh.Distinct(Enumerable.Range(0, mesh.Count), mesh.Count).Select(index => mesh[index]));
    }

    private static PointCloud? ReadTextMesh(Lines text, Reading reading)
    {
        Lines ahead = text;
        string[] first = NextWords(ref ahead), second = NextWords(ref ahead);
        return first switch
        {
            ["ply"] => PlyReader.Read(text.Rest, reading),
            [string word, ..] when MeshReader.IsOffKeyword(word.TrimEnd("0123456789".ToCharArray())) => MeshReader.ReadOff(text, reading),
            [string word, ..] when word.StartsWith("solid", StringComparison.OrdinalIgnoreCase) && (second.Length == 0 || second[0].ToUpperInvariant() is "FACET" or "ENDSOLID") =>
                MeshReader.ReadTextStl(text, reading),
            _ => MeshReader.IsObj(text) ? MeshReader.ReadObj(text, reading) : null,
        };

        static string[] NextWords(ref Lines lines) => lines.NextFilled(out ReadOnlySpan<byte> line) ? Fields.Split(line[..Math.Min(line.Length, 100)]) : [];
    }

    /// <summary>The bytes in a narrow encoding, with line feeds, plain minus signs and plain spaces; null if they are not text.</summary>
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

    /// <summary>Rewrites, in place, typographic minus signs, quotes and spaces as plain ones. Other characters stay, for the names of columns.</summary>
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
            if (rest.IsEmpty)
            {
                break;
            }

            // A byte that starts no UTF-8 sequence is a character of a code page.
            bool isUtf8 = Rune.DecodeFromUtf8(rest, out Rune rune, out int size) == OperationStatus.Done;
            size = isUtf8 ? size : 1;
            if (PlainForm(isUtf8 ? rune : new Rune(TextDecoding.Decode(rest[..1])[0])) is { } sign)
            {
                bytes[length++] = (byte)sign;
            }
            else
            {
                rest[..size].CopyTo(bytes.AsSpan(length));
                length += size;
            }

            rest = rest[size..];
        }

        return bytes[..length];
    }

    private static char? PlainForm(Rune rune) => rune.Value switch
    {
        '\u2212' or '\u2013' => '-',
        '\u201C' or '\u201D' => '"',
        '\uFEFF' or '\u200B' => ' ',
        _ => Rune.IsWhiteSpace(rune) ? ' ' : null,
    };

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
    }
}
