using System.Buffers.Binary;

namespace Radii.Geometry;

/// <summary>
/// Reads the files of the Point Cloud Library. A point with a NaN is one that the sensor missed, and is left out.
/// </summary>
internal static class PcdReader
{
    /// <summary>Whether a text, which may go on in binary, starts with the FIELDS and SIZE of a header.</summary>
    public static bool IsPcd(Lines text)
    {
        if (!text.NextFilled(out ReadOnlySpan<byte> line) || (line.StartsWith("VERSION"u8) && !text.NextFilled(out line)))
        {
            return false;
        }

        return line.StartsWith("FIELDS"u8) && text.NextFilled(out line) && line.StartsWith("SIZE"u8);
    }

    /// <summary>Whether bytes that may not be text are a PCD file with a binary body.</summary>
    public static bool IsBinary(ReadOnlyMemory<byte> bytes)
    {
        var text = new Lines(bytes);
        return IsPcd(text) && bytes.Span.IndexOf("\nDATA binary"u8) >= 0;
    }

    public static PointCloud Read(ReadOnlyMemory<byte> bytes, Reading reading)
    {
        var text = new Lines(bytes);
        PcdHeader header = PcdHeader.Read(ref text);
        string[] names = [.. header.Columns.Select(column => column.Name)];
        int[] columns = reading.Choice.Resolve(names, [.. Enumerable.Range(0, names.Length)]) ?? Axes(names);
        if (columns.Length < 2)
        {
            throw new InputException(
                "the PCD file has no fields x and y; name the coordinates with --columns", text.Number);
        }

        reading.Use(columns, names);
        if (header.Encoding == "ascii")
        {
            Lines block = text.Take(header.Points, "points");
            MeshReader.CheckEnd(default, text);
            var rows = new RowReader(Fields.Blanks, columns, names.Length, names.Length) { SkipsMissing = true };
            return rows.Read(block, reading);
        }

        int start = bytes.Length - text.Rest.Length;
        ReadOnlySpan<byte> body = header.Encoding == "binary"
            ? Take(bytes.Span, start, header.Points * header.PointSize)
            : Unpack(bytes.Span, start, header);
        return ReadBinary(body, header, [.. columns.Select(column => header.Columns[column])], reading);
    }

    private static int[] Axes(string[] names)
    {
        int[] found = [.. "xyz".Select(axis => Array.FindIndex(names, name => name is [char only] && char.ToLowerInvariant(only) == axis))];
        return [.. found.TakeWhile(column => column >= 0)];
    }

    /// <summary>The body of the file. Writers may pad it with zeros to a whole page.</summary>
    private static ReadOnlySpan<byte> Take(ReadOnlySpan<byte> bytes, int start, long length)
    {
        if (length > bytes.Length - start)
        {
            throw new InputException(
                $"byte {bytes.Length}: the PCD file is truncated: its header announces {start + length} bytes");
        }

        return bytes[(start + (int)length)..].ContainsAnyExcept("\0\r\n"u8)
            ? throw new InputException($"byte {start + length}: the file goes on past the points that its header announces")
            : bytes.Slice(start, (int)length);
    }

    private static byte[] Unpack(ReadOnlySpan<byte> bytes, int start, PcdHeader header)
    {
        const int Sizes = 8;
        if (bytes.Length - start < Sizes)
        {
            throw new InputException(
                $"byte {bytes.Length}: the PCD file is truncated: it ends before its compressed points");
        }

        ReadOnlySpan<byte> packed = Take(bytes, start + Sizes, BinaryPrimitives.ReadUInt32LittleEndian(bytes[start..]));
        long size = BinaryPrimitives.ReadUInt32LittleEndian(bytes[(start + 4)..]);
        if (size == header.Points * header.PointSize && size <= (long)Lzf.GreatestRatio * packed.Length)
        {
            byte[] body = size <= PointReader.MaxBytes ? new byte[size] : throw PointReader.TooLong();
            if (Lzf.TryUnpack(packed, body))
            {
                return body;
            }
        }

        throw new InputException(
            $"byte {start}: the PCD file is damaged: it does not unpack to the {header.Points} points that its header announces");
    }

    private static PointCloud ReadBinary(ReadOnlySpan<byte> body, PcdHeader header, PcdColumn[] columns, Reading reading)
    {
        if (Array.Find(columns, column => column.Type is { Kind: not ScalarKind.Float, Size: 8 }) is { } wide)
        {
            throw new InputException(
                $"the PCD field '{wide.Name}' has 64-bit integers, which are read only from DATA ascii");
        }

        // A compressed file holds one field of all points after another.
        bool byField = header.Encoding != "binary";
        int points = (int)header.Points, pointSize = header.PointSize, count = 0;
        double[] values = new double[(long)points * columns.Length];
        for (int point = 0; point < points; point++)
        {
            bool isMissing = false;
            for (int axis = 0; axis < columns.Length; axis++)
            {
                PcdColumn column = columns[axis];
                int at = byField
                    ? (points * column.FieldStart) + (point * column.FieldSize)
                    : (point * pointSize) + column.FieldStart;
                double value = column.Type.Read(body[(at + column.Offset)..], bigEndian: false);
                isMissing |= double.IsNaN(value);
                values[(count * columns.Length) + axis] = isMissing || Coordinates.InRange(value)
                    ? value
                    : throw new InputException($"a coordinate of point {point + 1} is not {Coordinates.Range}");
            }

            count += isMissing ? 0 : 1;
        }

        if (count < points)
        {
            reading.Warn(RowReader.Missed(points - count));
        }

        return new(columns.Length, count, new Coordinates(values));
    }
}
