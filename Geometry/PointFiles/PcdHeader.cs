namespace Radii.Geometry;

/// <summary>One number of a point in a PCD file.</summary>
/// <param name="Name">The name of its field; empty if the field has several numbers.</param>
/// <param name="Type">Its type.</param>
/// <param name="FieldStart">The bytes of a point before its field.</param>
/// <param name="FieldSize">The bytes of its field.</param>
/// <param name="Offset">The bytes of its field before it.</param>
internal sealed record PcdColumn(string Name, BinaryScalar Type, int FieldStart, int FieldSize, int Offset);

/// <summary>The header of a file of the Point Cloud Library.</summary>
/// <param name="Columns">The numbers of a point.</param>
/// <param name="Points">The number of points.</param>
/// <param name="Encoding">ascii, binary or binary_compressed.</param>
internal sealed record PcdHeader(List<PcdColumn> Columns, long Points, string Encoding)
{
    private const int MaxColumns = 100_000;

    public int PointSize => Columns[^1].FieldStart + Columns[^1].FieldSize;

    /// <summary>Reads up to and including the DATA line.</summary>
    public static PcdHeader Read(ref Lines text)
    {
        var entries = new Dictionary<string, string[]>();
        while (!entries.ContainsKey("DATA"))
        {
            if (!text.NextFilled(out ReadOnlySpan<byte> line))
            {
                throw new InputException("the PCD file is truncated: its header has no DATA line", text.Number);
            }

            if (Fields.Split(line[..Math.Min(line.Length, 10_000)]) is not [string key, .. var values] || !IsKey(key))
            {
                throw new InputException($"{Lines.Quote(line)} is not a valid line of a PCD header", text.Number);
            }

            entries[key] = values;
        }

        if (entries["DATA"] is not [("ascii" or "binary" or "binary_compressed") and var encoding])
        {
            throw new InputException("the DATA of a PCD file must be ascii, binary or binary_compressed", text.Number);
        }

        return new(ReadColumns(entries, text.Number), ReadCount(entries, text.Number), encoding);
    }

    private static bool IsKey(string word) =>
        word is "VERSION" or "FIELDS" or "SIZE" or "TYPE" or "COUNT" or "WIDTH" or "HEIGHT" or "VIEWPOINT" or "POINTS" or "DATA";

    private static List<PcdColumn> ReadColumns(Dictionary<string, string[]> entries, int line)
    {
        string[] names = entries.GetValueOrDefault("FIELDS", []);
        (string[] sizes, string[] types, string[] counts) = (Each("SIZE", "4"), Each("TYPE", "F"), Each("COUNT", "1"));
        var columns = new List<PcdColumn>();
        for (int i = 0, start = 0; i < names.Length; i++)
        {
            if (Type(types[i], sizes[i]) is not { } type || !MeshReader.TryCount(counts[i], out long count)
                || count > MaxColumns - columns.Count)
            {
                throw new InputException($"the PCD field '{names[i]}' has no valid TYPE, SIZE and COUNT", line);
            }

            int size = (int)count * type.Size;
            for (int offset = 0; offset < size; offset += type.Size)
            {
                columns.Add(new(count == 1 ? names[i] : "", type, start, size, offset));
            }

            start += size;
        }

        return columns;

        string[] Each(string key, string usual) => entries.GetValueOrDefault(key) switch
        {
            null => Array.ConvertAll(names, _ => usual),
            { } values when values.Length == names.Length => values,
            _ => throw new InputException($"the PCD header needs one {key} for each of its {names.Length} FIELDS", line),
        };
    }

    private static long ReadCount(Dictionary<string, string[]> entries, int line)
    {
        long? points = Count("POINTS"), grid = Count("WIDTH") * (Count("HEIGHT") ?? 1);
        if (points is not null && grid is not null && points != grid)
        {
            throw new InputException($"the PCD header announces {points} POINTS, but WIDTH times HEIGHT is {grid}", line);
        }

        return points ?? grid ?? throw new InputException("the PCD header does not give the number of POINTS", line);

        long? Count(string key) => entries.GetValueOrDefault(key) switch
        {
            null => null,
            [string word] when MeshReader.TryCount(word, out long count) && count <= int.MaxValue => count,
            _ => throw new InputException($"the {key} of the PCD header is not a count below 2^31", line),
        };
    }

    private static BinaryScalar? Type(string letter, string size) => (letter, size) switch
    {
        ("F", "4" or "8") => new(ScalarKind.Float, size[0] - '0'),
        ("I", "1" or "2" or "4" or "8") => new(ScalarKind.Signed, size[0] - '0'),
        ("U", "1" or "2" or "4" or "8") => new(ScalarKind.Unsigned, size[0] - '0'),
        _ => null,
    };
}
