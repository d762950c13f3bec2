using System.Buffers.Binary;
using System.Globalization;
using System.Text;

namespace Radii.Geometry;

/// <summary>Reads the vertices of STL, OBJ and OFF meshes, and their faces if the reading wants them.</summary>
internal static class MeshReader
{
    private const int StlHeader = 84;
    private const int StlTriangle = 50;
    private const string OtherFormat = "; if it has another format, export it as STL, PLY or CSV";

    /// <summary>Whether the length fits the count of a binary STL file. Its first word says nothing: many begin with "solid".</summary>
    public static bool IsBinaryStl(ReadOnlySpan<byte> bytes) => bytes.Length >= StlHeader && bytes.Length == StlLength(bytes);

    public static PointCloud ReadBinaryStl(ReadOnlySpan<byte> bytes, Reading reading)
    {
        if (bytes.Length < StlHeader)
        {
            throw new InputException($"byte {bytes.Length}: the file is not text, and ends within the header of a binary STL file{OtherFormat}");
        }

        long length = StlLength(bytes), triangles = (length - StlHeader) / StlTriangle;
        if (bytes.Length < length || bytes.Length >= length + StlTriangle)
        {
            throw new InputException(
                $"byte {Math.Min(bytes.Length, length)}: the file is not text, and as binary STL it is {(bytes.Length < length ? "truncated" : "too long")}: " +
                $"its header announces {triangles} triangles, and it holds {(bytes.Length - StlHeader) / StlTriangle}{OtherFormat}");
        }

        double[] values = GC.AllocateUninitializedArray<double>((int)triangles * 9);
        for (int i = 0; i < values.Length; i++)
        {
            int at = StlHeader + (i / 9 * StlTriangle) + 12 + (i % 9 * 4);
            values[i] = BinaryPrimitives.ReadSingleLittleEndian(bytes[at..]);
            if (!double.IsFinite(values[i]))
            {
                throw new InputException($"byte {at}: a coordinate of triangle {(i / 9) + 1} is not finite");
            }
        }

        reading.Faces?.AddTriples(values.Length / 3);
        return new(3, values.Length / 3, new Coordinates(values));
    }

    public static PointCloud ReadTextStl(Lines text, Reading reading)
    {
        ReadOnlySpan<byte> body = text.Rest.Span.TrimEnd(" \t\r\n\x1a"u8);
        int lastLine = body.Count((byte)'\n') + 1;
        if (!string.Concat(Fields.Split(body[(body.LastIndexOf((byte)'\n') + 1)..])).StartsWith("endsolid", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException("the STL file is truncated: it does not end with 'endsolid'", lastLine);
        }

        PointCloud points = new RowReader(Fields.Blanks, [0, 1, 2], 3, 3, "vertex"u8.ToArray()).Read(text, reading);
        reading.Faces?.AddTriples(points.Count);
        return points.Count % 3 == 0 ? points : throw new InputException($"the {points.Count} vertices up to here do not make whole triangles", lastLine);
    }

    /// <summary>
    /// Whether two of the first lines are vertices; other statements of the format may come before them in any number.
    /// One alone could be a point labelled v in a table.
    /// </summary>
    public static bool IsObj(Lines text)
    {
        int vertices = 0, foreign = 0;
        while (foreign < 200 && vertices < 2 && text.NextFilled(out ReadOnlySpan<byte> line))
        {
            ReadOnlySpan<byte> word = line[..Math.Max(0, line.IndexOfAny(" \t"u8))];
            vertices += word is [(byte)'v'] ? 1 : 0;
            foreign += word is [(byte)'v', (byte)'n' or (byte)'t' or (byte)'p'] or [(byte)'f' or (byte)'g' or (byte)'o' or (byte)'s'] ? 0 : 1;
        }

        return vertices == 2;
    }

    /// <summary>A vertex may carry a weight or a colour after its coordinates.</summary>
    public static PointCloud ReadObj(Lines text, Reading reading)
    {
        reading.Faces?.AddObj(text);
        return new RowReader(Fields.Blanks, [0, 1, 2], 3, 7, "v"u8.ToArray()).Read(text, reading);
    }

    /// <summary>OFF, with the prefixes for texture, colour and normal that add columns after the coordinates.</summary>
    public static bool IsOffKeyword(string word) => word is "OFF" or "COFF" or "NOFF" or "CNOFF" or "NCOFF" or "STOFF" or "STCOFF" or "STNOFF" or "STCNOFF";

    public static PointCloud ReadOff(Lines text, Reading reading)
    {
        text.NextFilled(out ReadOnlySpan<byte> line);

        // The counts may follow on the same line, in the ModelNet files even without a space.
        string[] counts = Fields.Split(line[(line.IndexOf("OFF"u8) + 3)..]);
        if (counts.Length == 0 && text.NextFilled(out line))
        {
            counts = Fields.Split(line);
        }

        if (counts.Length is < 2 or > 3 || !TryCount(counts[0], out long vertices) || !TryCount(counts[1], out long faces))
        {
            throw new InputException($"expected the numbers of vertices, faces and edges of a text OFF file, but found {Lines.Quote(line)}", text.Number);
        }

        Lines block = text.Take(vertices, "vertices"), first = block;
        Lines faceLines = text.Take(faces, "faces");
        CheckEnd(faceLines, text);
        reading.Faces?.AddCounted(faceLines, []);
        int width = first.NextFilled(out line) ? Math.Max(3, Fields.Split(line).Length) : 3;
        return new RowReader(Fields.Blanks, [0, 1, 2], width, width).Read(block, reading);
    }

    public static bool TryCount(string text, out long count) => long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out count);

    /// <summary>Requires that the last face has all its corners and that nothing follows it, so that no count was too small.</summary>
    public static void CheckEnd(Lines faces, Lines rest)
    {
        ReadOnlySpan<byte> all = faces.Rest.Span[Ascii.Trim(faces.Rest.Span)];
        if (Fields.Split(all[(all.LastIndexOf((byte)'\n') + 1)..]) is [string head, .. var corners] && TryCount(head, out long announced) && corners.Length < announced)
        {
            throw new InputException($"the file is truncated: its last face has {corners.Length} of {announced} corners", rest.Number);
        }

        if (rest.NextFilled(out _))
        {
            throw new InputException("the file goes on past the records that its header announces", rest.Number);
        }
    }

    private static long StlLength(ReadOnlySpan<byte> bytes) => StlHeader + ((long)StlTriangle * BinaryPrimitives.ReadUInt32LittleEndian(bytes[80..]));
}
