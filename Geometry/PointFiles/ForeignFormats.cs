using System.Text;

namespace Radii.Geometry;

/// <summary>
/// Refuses by name the formats that hold shapes or tables but are not read, and says what to export instead.
/// </summary>
internal static class ForeignFormats
{
    private const int HeadBytes = 1 << 13;

    /// <summary>The end of a zip archive, which lists its files.</summary>
    private const int DirectoryBytes = 1 << 16;

    private const string Mesh = "export the part as STL, PLY or OBJ";
    private const string Cloud = "export the points as PLY, PCD or XYZ";
    private const string Table = "export the coordinates as a CSV table";
    private const string Sheet = "save the sheet as CSV";
    private const string Atoms = "export the atoms as XYZ";
    private const string Unpack = "unpack it first";

    private static readonly Format[] Binary =
    [
        new("glTF", "a GLB (binary glTF) model", Mesh),
        new("Kaydara FBX", "an FBX model", Mesh),
        new("3D Geometry File Format", "a Rhino 3DM model", Mesh),
        new("BLENDER", "a Blender file", Mesh),
        new("AC10", "a DWG drawing", Mesh),
        new("LASF", "a LAS or LAZ point cloud", Cloud),
        new("ASTM-E57", "an E57 point cloud", Cloud),
        new("\u00D0\u00CF\u0011\u00E0", "an xls workbook or another compound document", $"{Sheet}, or {Mesh}"),
        new("\u0093NUMPY", "a NumPy array", Table),
        new("\u0089HDF", "an HDF5 file", Table),
        new("MATLAB", "a MATLAB file", Table),
        new("PAR1", "a Parquet table", Table),
        new("\u0089PNG", "a PNG picture", Table),
        new("\u00FF\u00D8\u00FF", "a JPEG picture", Table),
        new("\u001F\u008B", "a gzip archive", Unpack),
        new("BZh", "a bzip2 archive", Unpack),
        new("\u00FD7zXZ", "an xz archive", Unpack),
        new("(\u00B5/\u00FD", "a Zstandard archive", Unpack),
        new("7z\u00BC\u00AF", "a 7z archive", Unpack),
        new("Rar!", "a RAR archive", Unpack),
    ];

    private static readonly Format[] Zipped =
    [
        new(".model", "a 3MF model", Mesh),
        new("xl/work", "an xlsx workbook", Sheet),
        new("opendocument.spreadsheet", "an ods workbook", Sheet),
        new("PK", "a zip archive", Unpack),
    ];

    private static readonly Format[] Text =
    [
        new("ISO-10303-21", "a STEP model", Mesh),
        new("#VRML", "a VRML model", Mesh),
        new("# vtk DataFile", "a VTK file", Mesh),
        new("$MeshFormat", "a Gmsh mesh", Mesh),
        new("%PDF", "a PDF document", Table),
        new("%!PS", "a PostScript drawing", Table),
    ];

    private static readonly Format[] Markup =
    [
        new("<html", "an HTML page", Table),
        new("<svg", "an SVG drawing", Table),
        new("<amf", "an AMF model", Mesh),
        new("<COLLADA", "a COLLADA model", Mesh),
        new("<VTKFile", "a VTK file", Mesh),
        new("<QIFDocument", "a QIF document", Table),
        new("<", "an XML document", Table),
    ];

    /// <summary>Refuses a file by the mark that it starts with, before it is decoded.</summary>
    public static void CheckBytes(ReadOnlySpan<byte> bytes)
    {
        string head = Head(bytes);
        if (head is ['P', 'K', '\u0003' or '\u0005', ..])
        {
            string names = head + Encoding.Latin1.GetString(bytes[Math.Max(0, bytes.Length - DirectoryBytes)..]);
            Refuse(Array.Find(Zipped, format => names.Contains(format.Mark, StringComparison.Ordinal)));
        }

        // A table may start with the same letters, but has no control characters.
        bool isBinary = head.AsSpan().ContainsAnyInRange('\0', '\b');
        Refuse(Starting(Text, head) ?? (isBinary ? Starting(Binary, head) : null));
    }

    /// <summary>Refuses a text whose numbers are no rows of points.</summary>
    public static void CheckText(ReadOnlySpan<byte> text)
    {
        string head = Head(text).TrimStart();
        bool startsWithTag = head is ['<', char second, ..] && (char.IsAsciiLetter(second) || second is '?' or '!');
        if (startsWithTag && (head.Contains("xml", StringComparison.Ordinal) || text.TrimEnd(" \t\r\n"u8).EndsWith(">"u8)))
        {
            Refuse(Array.Find(Markup, format => head.Contains(format.Mark, StringComparison.OrdinalIgnoreCase)));
        }

        Refuse(Starting(Text, head) ?? ByLines(head.Split('\n', StringSplitOptions.TrimEntries), head));
    }

    /// <summary>The formats that have no mark at their start.</summary>
    private static Format? ByLines(string[] lines, string head) => lines switch
    {
        [['{', ..], ..] when head.Contains("\"asset\"", StringComparison.Ordinal)
            || head.Contains("\"accessors\"", StringComparison.Ordinal) =>
            new("", "a glTF model", Mesh),
        ["0", "SECTION", ..] or ["999", _, "0", "SECTION", ..] => new("", "a DXF drawing", $"{Mesh}, or {Table}"),
        [string start, ..] when start.EndsWith("S      1", StringComparison.Ordinal)
            || start.EndsWith("S0000001", StringComparison.Ordinal) =>
            new("", "an IGES model", Mesh),
        _ when Array.Exists(lines, IsProteinRecord) => new("", "a PDB structure", Atoms),
        _ when Array.Exists(lines, line => line.EndsWith(" V2000", StringComparison.Ordinal) || line.EndsWith(" V3000", StringComparison.Ordinal)) =>
            new("", "a MOL or SDF structure", Atoms),
        _ => null,
    };

    /// <summary>PDB has fixed columns, which put the decimal points of x, y and z at 35, 43 and 51.</summary>
    private static bool IsProteinRecord(string line) =>
        line.StartsWith("EXPDTA ", StringComparison.Ordinal)
        || (line.Length >= 54 && line[..6] is "ATOM  " or "HETATM" && (line[34], line[42], line[50]) is ('.', '.', '.'));

    private static string Head(ReadOnlySpan<byte> bytes) =>
        Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, HeadBytes)]);

    private static Format? Starting(Format[] formats, string head) =>
        Array.Find(formats, format => head.StartsWith(format.Mark, StringComparison.Ordinal));

    private static void Refuse(Format? format)
    {
        if (format is not null)
        {
            throw new InputException($"this is {format.Name}, which Radii does not read; {format.Remedy}");
        }
    }

    private sealed record Format(string Mark, string Name, string Remedy);
}
