using System.Text;
using Radii.Geometry;

namespace Radii.Tests;

/// <summary>PCD clouds, molecules, and the formats that are refused by name.</summary>
public class CloudFormatTests
{
    private const string PcdHead =
        "# .PCD v0.7\nVERSION 0.7\nFIELDS n z x y\nSIZE 1 8 4 2\nTYPE U F F I\nCOUNT 6 1 1 1\nWIDTH 3\nHEIGHT 1\n" +
        "VIEWPOINT 0 0 0 1 0 0 0\nPOINTS 3\nDATA ";

    private const string PcdText = PcdHead + "ascii\n9 9 9 9 9 9 0.25 1.5 -2\n9 9 9 9 9 9 1/3 nan 0\n9 9 9 9 9 9 7 10 5\n";

    private static readonly (float X, short Y, double Z)[] PcdPoints = [(1.5f, -2, 0.25), (float.NaN, 0, 1), (10, 5, 7)];

    [Theory]
    [InlineData("ascii")]
    [InlineData("binary")]
    [InlineData("binary_compressed")]
    public void A_pcd_cloud_is_read_without_its_missed_points(string encoding)
    {
        PointCloud cloud = Read(Pcd(encoding));
        Assert.Equal("3/2 -2 1/4; 10 5 7", string.Join("; ", cloud.Select(point => string.Join(' ', point))));
        Assert.Equal([new(8, "x"), new(9, "y"), new(7, "z")], cloud.Columns.AsEnumerable());
        Assert.EndsWith("left out: 1", Assert.Single(cloud.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("binary")]
    [InlineData("binary_compressed")]
    public void A_binary_pcd_cloud_may_be_padded_but_not_cut_or_continued(string encoding)
    {
        byte[] file = Pcd(encoding);
        Assert.Equal(2, Read([.. file, .. new byte[100]]).Count);
        Assert.Contains("goes on", Fault([.. file, 1]), StringComparison.Ordinal);
        for (int length = PcdHead.Length + encoding.Length + 1; length < file.Length; length++)
        {
            Assert.Contains("truncated", Fault(file[..length]), StringComparison.Ordinal);
        }
    }

    [Theory]
    [InlineData("POINTS 3", "POINTS 4", "WIDTH times HEIGHT is 3")]
    [InlineData("SIZE 1 8 4 2", "SIZE 1 8 4", "one SIZE for each")]
    [InlineData("TYPE U F F I", "TYPE U F F F", "field 'y'")]
    [InlineData("n z x y", "n z u v", "--columns")]
    [InlineData("ascii", "zipped", "must be ascii")]
    [InlineData("9 9 9 9 9 9 7 10 5\n", "", "after 2 of the 3 points")]
    public void A_faulty_pcd_cloud_is_refused(string part, string replacement, string message) =>
        Assert.Contains(message, Fault(PcdText.Replace(part, replacement, StringComparison.Ordinal)), StringComparison.Ordinal);

    [Theory]
    [InlineData("6\n", "C x y z")]
    [InlineData("6\ncharge 0 1", "Hn x y z")]
    [InlineData("6\n-154.0731", "Cl x y z 0.1 0.2 0.3")]
    [InlineData("6\n# 1.5 2.5 3.5", "8 x y z")]
    [InlineData("6\nLattice=\"9 0 0 0 9 0 0 0 9\" Properties=species:S:1:forces:R:3:pos:R:3", "C a b c x y z")]
    [InlineData("6\nname z y x", "C z y x")]
    public void A_molecule_is_read_whatever_its_comment(string head, string row)
    {
        PointCloud cloud = PointReader.Parse(ColumnRuleTests.Table(head, row));
        ColumnRuleTests.AssertPoints(cloud);
        Assert.Empty(cloud.Warnings);
    }

    [Fact]
    public void A_molecule_has_one_frame_with_the_atoms_that_it_announces()
    {
        string frame = ColumnRuleTests.Table("6\nstep", "C x y z");
        Assert.Contains("line 9: a second frame", Fault(frame + frame), StringComparison.Ordinal);
        Assert.Contains("past the 5 atoms", Fault("5" + frame[1..]), StringComparison.Ordinal);
        Assert.Contains("count of 7", Fault("7" + frame[1..]), StringComparison.Ordinal);
    }

    [Fact]
    public void Vertices_may_follow_any_number_of_normals() =>
        ColumnRuleTests.AssertPoints(PointReader.Parse(string.Concat(Enumerable.Repeat("vn 0 0 1\n", 500)) + ColumnRuleTests.Table("", "v x y z")));

    [Fact]
    public void Well_known_text_is_a_list_of_tuples() =>
        ColumnRuleTests.AssertPoints(PointReader.Parse($"MULTIPOINT Z ({ColumnRuleTests.Table("", "x y z,").TrimEnd(',', '\n')})"));

    [Theory]
    [InlineData("PK\u0003\u0004\0\0 3D/3dmodel.model", "3MF", "STL")]
    [InlineData("PK\u0003\u0004\0\0 xl/workbook.xml", "xlsx", "CSV")]
    [InlineData("PK\u0003\u0004\0\0 points.csv", "zip", "unpack")]
    [InlineData("\u001F\u008B\b\0", "gzip", "unpack")]
    [InlineData("glTF\u0002\0\0\0", "GLB", "STL")]
    [InlineData("LASF\0\0\0\0", "LAS", "PLY")]
    [InlineData("ISO-10303-21;\nDATA;\n#1=CARTESIAN_POINT('',(0.,0.,1.));\n#2=CARTESIAN_POINT('',(0.,2.,1.));\n", "STEP", "STL")]
    [InlineData("<svg viewBox=\"0 0 10 10\">\n<path d=\"M 1 2 3 4\"/>\n</svg>\n", "SVG", "CSV")]
    [InlineData("\u00EF\u00BB\u00BF<?xml version=\"1.0\"?>\n<points>\n1 2 3\n</points>", "XML", "CSV")]
    [InlineData("{\"asset\": {}, \"min\": [0, 0, 0], \"max\": [1, 1, 1]}", "glTF", "STL")]
    [InlineData("  0\r\nSECTION\r\n  2\r\nENTITIES\r\n", "DXF", "STL")]
    [InlineData("ATOM      2  CA  ALA A   1      10.500   0.250   1.500  1.00 20.00           C\nEND\n", "PDB", "XYZ")]
    public void Other_formats_are_refused_by_name(string bytes, string name, string export) =>
        Assert.Matches($"^this is .*{name}.*does not read; .*{export}", Fault(Encoding.Latin1.GetBytes(bytes)));

    [Fact]
    public void A_table_may_start_like_a_binary_format() => Assert.Equal(2, PointReader.Parse("AC101 1 2 3\nAC102 4 5 6\n").Count);

    [Property(MaxTest = 3000, EndSize = int.MaxValue)]
    public void Damaged_files_are_read_or_refused_but_break_nothing(int seed)
    {
        var random = new Random(seed);
        string[] texts =
        [
            ColumnRuleTests.Table("6\nProperties=species:S:1:pos:R:3", "C x y z"),
            ColumnRuleTests.Table("Pt No Nom X Nom Y X [mm] Y [mm] h", "n a b x y z") + "Sum 1 2 3 4 5",
            ColumnRuleTests.Table("a,1,2\nx1,x2,x3,y1\nmm,mm,mm,mm", "n,x,y,z"),
            ColumnRuleTests.Table(",0,1,2", "n,x,y,z"),
            "x\ty\n1\t2\n", "0,1\n1,2\n3,4\n5,6\n", "[(0,1,2),(3,4,5),(Sum,3,5)]",
        ];
        byte[][] samples = [Pcd("ascii"), Pcd("binary"), Pcd("binary_compressed"), .. texts.Select(Encoding.UTF8.GetBytes)];
        List<byte> bytes = [.. samples[random.Next(samples.Length)]];
        for (int edits = random.Next(1, 5); edits > 0; edits--)
        {
            int at = random.Next(bytes.Count + 1);
            bytes.RemoveRange(at, Math.Min(bytes.Count - at, random.Next(3) * random.Next(4)));
            bytes.InsertRange(at, random.Next(4) == 0 ? [(byte)random.Next(256)] : random.GetItems("0199.,;-\"#[(\n\t xy\0"u8, random.Next(4)));
        }

        ColumnChoice[] choices = [ColumnChoice.Automatic, ColumnChoice.Automatic, ColumnChoice.All, ColumnChoice.Of("y", "1")];
        Exception? fault = Record.Exception(() => PointReader.ReadColumns(new MemoryStream([.. bytes]), choices[random.Next(choices.Length)]).ToList());
        Assert.True(fault is null or InputException, fault?.ToString());
    }

    private static byte[] Pcd(string encoding)
    {
        if (encoding == "ascii")
        {
            return Encoding.ASCII.GetBytes(PcdText);
        }

        byte[] head = Encoding.ASCII.GetBytes($"{PcdHead}{encoding}\n");
        byte[][][] fields = [.. PcdPoints.Select(p => new[] { [9, 9, 9, 9, 9, 9], BitConverter.GetBytes(p.Z), BitConverter.GetBytes(p.X), BitConverter.GetBytes(p.Y) })];
        if (encoding == "binary")
        {
            return [.. head, .. fields.SelectMany(point => point).SelectMany(field => field)];
        }

        // The 18 nines are one literal, a short copy of 4 and a long one of 13; the rest are literal runs.
        IEnumerable<byte> rest = Enumerable.Range(1, 3).SelectMany(field => fields.SelectMany(point => point[field]));
        byte[] packed = [0, 9, 2 << 5, 0, 7 << 5, 4, 2, .. rest.Chunk(32).SelectMany(run => run.Prepend((byte)(run.Length - 1)))];
        return [.. head, .. BitConverter.GetBytes(packed.Length), .. BitConverter.GetBytes(3 * 20), .. packed];
    }

    private static PointCloud Read(byte[] bytes) => PointReader.Read(new MemoryStream(bytes));

    private static string Fault(byte[] bytes) => Assert.Throws<InputException>(() => Read(bytes)).Message;

    private static string Fault(string text) => Fault(Encoding.UTF8.GetBytes(text));
}
