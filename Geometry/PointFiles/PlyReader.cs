namespace Radii.Geometry;

/// <summary>Reads the vertices of a PLY file, and its faces if they are wanted: text, or binary in either byte order. All elements are checked to be whole.</summary>
internal static class PlyReader
{
    /// <summary>Whether bytes that may not be text begin a PLY file with a binary body.</summary>
    public static bool IsBinary(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("ply"u8) && bytes[..Math.Max(0, bytes.IndexOf("end_header"u8))].IndexOf("format binary"u8) >= 0;

    public static PointCloud Read(ReadOnlyMemory<byte> bytes, Reading reading)
    {
        var text = new Lines(bytes);
        (string format, List<Element> elements) = ReadHeader(ref text);
        Element vertex = elements.Find(element => element.Name == "vertex") ?? throw new InputException("the PLY header has no vertex element", text.Number);
        int[] columns = [.. "xyz".Select(axis => vertex.Properties.FindIndex(property => property.Name.Length == 1 && char.ToLowerInvariant(property.Name[0]) == axis))];
        if (columns[0] < 0 || columns[1] < 0 || vertex.Properties[..(columns.Max() + 1)].Exists(property => property.Length is not null))
        {
            throw new InputException("the vertex element needs the properties x and y, before any list", text.Number);
        }

        columns = columns[2] < 0 ? columns[..2] : columns;
        return format == "ascii"
            ? ReadText(text, elements, vertex, columns, reading)
            : ReadBinary(bytes.Span, bytes.Length - text.Rest.Length, format == "binary_big_endian", elements, vertex, columns, reading.Faces);
    }

    private static (string Format, List<Element> Elements) ReadHeader(ref Lines text)
    {
        string? format = null;
        var elements = new List<Element>();
        while (text.NextFilled(out ReadOnlySpan<byte> line))
        {
            switch (Fields.Split(line[..Math.Min(line.Length, 1000)]))
            {
                case ["ply" or "comment" or "obj_info", ..]:
                    break;
                case ["format", "ascii" or "binary_little_endian" or "binary_big_endian", ..] words:
                    format = words[1];
                    break;
                case ["element", string name, string size] when MeshReader.TryCount(size, out long count):
                    elements.Add(new(name, count, []));
                    break;
                case ["property", "list", string length, string item, string name] when elements.Count > 0 && Type(length) is { Kind: not ScalarKind.Float } counter && Type(item) is { } type:
                    elements[^1].Properties.Add(new(name, type, counter));
                    break;
                case ["property", string item, string name] when elements.Count > 0 && Type(item) is { } type:
                    elements[^1].Properties.Add(new(name, type, null));
                    break;
                case ["end_header"]:
                    return (format ?? throw new InputException("the PLY header names no format", text.Number), elements.FindAll(element => element.Properties.Count > 0));
                default:
                    throw new InputException($"{Lines.Quote(line)} is not a valid line of a PLY header", text.Number);
            }
        }

        throw new InputException("the PLY file is truncated: its header has no 'end_header'", text.Number);
    }

    private static BinaryScalar? Type(string name) => name switch
    {
        "char" or "int8" => new(ScalarKind.Signed, 1),
        "uchar" or "uint8" => new(ScalarKind.Unsigned, 1),
        "short" or "int16" => new(ScalarKind.Signed, 2),
        "ushort" or "uint16" => new(ScalarKind.Unsigned, 2),
        "int" or "int32" => new(ScalarKind.Signed, 4),
        "uint" or "uint32" => new(ScalarKind.Unsigned, 4),
        "float" or "float32" => new(ScalarKind.Float, 4),
        "double" or "float64" => new(ScalarKind.Float, 8),
        _ => null,
    };

    private static PointCloud ReadText(Lines text, List<Element> elements, Element vertex, int[] columns, Reading reading)
    {
        Lines block = default, last = default;
        foreach (Element element in elements)
        {
            last = text.Take(element.Count, $"'{element.Name}' records");
            block = ReferenceEquals(element, vertex) ? last : block;
            if (element.FindCorners() is >= 0 and int corners)
            {
                reading.Faces?.AddCounted(last, [.. element.Properties[..corners].Select(property => property.Length is not null)]);
            }
        }

        MeshReader.CheckEnd(elements[^1].Properties[0].Length is null ? default : last, text);
        int width = vertex.Properties.Count;
        return new RowReader(Fields.Blanks, columns, width, vertex.HasLists ? int.MaxValue : width).Read(block, reading);
    }

    private static PointCloud ReadBinary(ReadOnlySpan<byte> bytes, int body, bool bigEndian, List<Element> elements, Element vertex, int[] columns, FaceList? faces)
    {
        double[] values = [];
        long at = body;
        foreach (Element element in elements)
        {
            Property[] properties = [.. element.Properties];
            int[] axes = [.. properties.Select((_, index) => ReferenceEquals(element, vertex) ? Array.IndexOf(columns, index) : -1)];
            int corners = faces is null ? -1 : element.FindCorners();
            long room = (bytes.Length - at) / properties.Sum(property => (long)(property.Length ?? property.Type).Size);
            if (ReferenceEquals(element, vertex))
            {
                values = new double[(Math.Min(element.Count, room) + 1) * columns.Length];
            }

            for (long record = 0; record < element.Count; record++)
            {
                for (int i = 0; i < properties.Length; i++)
                {
                    BinaryScalar first = properties[i].Length ?? properties[i].Type;
                    double value = at + first.Size <= bytes.Length ? first.Read(bytes[(int)at..], bigEndian) : 0;
                    if (axes[i] >= 0)
                    {
                        values[(record * columns.Length) + axes[i]] = Coordinates.InRange(value)
                            ? value
                            : throw new InputException($"byte {at}: a coordinate of vertex {record + 1} is not {Coordinates.Range}");
                    }

                    long start = at;
                    at += first.Size + (properties[i].Length is null ? 0 : (uint)(long)value * (long)properties[i].Type.Size);
                    if (i == corners && at <= bytes.Length)
                    {
                        AddFace(faces!, bytes[(int)(start + first.Size)..(int)at], properties[i].Type, bigEndian);
                    }
                }

                if (at > bytes.Length)
                {
                    throw new InputException($"byte {bytes.Length}: the file is truncated: it ends after {record} of the {element.Count} '{element.Name}' records that its header announces");
                }
            }
        }

        return bytes[(int)at..].ContainsAnyExcept("\r\n"u8)
            ? throw new InputException($"byte {at}: the file goes on past the records that its header announces")
            : new(columns.Length, (int)vertex.Count, new Coordinates(values));
    }

    private static void AddFace(FaceList faces, ReadOnlySpan<byte> corners, BinaryScalar type, bool bigEndian)
    {
        for (int at = 0; at < corners.Length; at += type.Size)
        {
            faces.AddCorner(type.Read(corners[at..], bigEndian));
        }

        faces.EndFace();
    }

    /// <summary>A scalar property, or a list of them if it has the type of a <paramref name="Length"/>.</summary>
    private sealed record Property(string Name, BinaryScalar Type, BinaryScalar? Length);

    private sealed record Element(string Name, long Count, List<Property> Properties)
    {
        public bool HasLists => Properties.Exists(property => property.Length is not null);

        /// <summary>The place of the list of a face's corners among the properties; −1 if there is none.</summary>
        public int FindCorners() =>
            Name == "face" ? Properties.FindIndex(property => property is { Length: not null, Name: "vertex_indices" or "vertex_index" }) : -1;
    }
}
