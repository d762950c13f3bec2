using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using Radii.Geometry;

namespace Radii.Tests;

public class PointReaderTests
{
    private const string Expected = "3/2 -2 1/4; 10 1/2 7; -4 11/2 6";
    private const string Rows = "1.5 -2 0.25\n10 0.5 7\n-4 5.5 6\n";
    private const string Stl = "solid s\nfacet normal 0 0 1\nouter loop\nvertex 1.5 -2 0.25\nvertex 10 0.5 7\nvertex -4 5.5 6\nendloop\nendfacet\nendsolid s\n";
    private const string Off = "OFF\n3 1 0\n" + Rows + "3 0 1 2\n";
    private const string PlyElements =
        "element vertex 3\nproperty float x\nproperty short y\nproperty double z\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n";

    private const string Ply = "ply\nformat ascii 1.0\n" + PlyElements + Rows + "3 0 1 2\n";

    private static readonly float[] Floats = [1.5f, -2, 0.25f, 10, 0.5f, 7, -4, 5.5f, 6];

    [Theory]
    [InlineData(Rows)]
    [InlineData("1.5,-2,.25\r\n\r\n1e1, 0.5, +7,\r\n,,\r\n-4,5.5,0.6D1")]
    [InlineData("3/2\t-2\t\t1/4\r10\t\t1/2\t7\r-4\t11/2\t6\r")]
    [InlineData("1,5;\u22122;0,25\n10;0,5;7\n-4;5,5;6\n")]
    [InlineData("1,5 -2 0,25\n10 0,5 7\n-4 5,5 6\n")]
    [InlineData("\"1,5\",\"-2\",\"0,25\"\n10,\"0,5\",7\n-4,\"5,5\",6\n")]
    [InlineData("1.5 -2 0.25 255 nan\n10 0.5 7 0 1 # note\n-4 5.5 6 9 9\n")]
    [InlineData("Scan number 12\n\nid,Z (mm),\"a, b\",X (mm),Y (mm)\n1,0.25,\"u, v\",1.5,-2\n2,7,,10,0.5\n3,6,w,-4,5.5\n")]
    [InlineData("Point\tEast\tNorth\tUp\n1\t1.5\t-2\t0.25\n2\t10\t0.5\t7\n3\t-4\t5.5\t6\n")]
    [InlineData("P 1\t1.5\t-2\t0.25\nP 2\t10\t0.5\t7\nP 3\t-4\t5.5\t6\n")]
    [InlineData("//i,x,y,z\n1,1.5,-2,0.25\n2,10,0.5,7\n3,-4,5.5,6\n")]
    [InlineData("```\n[[1.5, -2, 0.25],\n [10, 0.5, 7],\n [-4, 5.5, 6]]\n```\n")]
    [InlineData("3 rbox 3 D3\n3\n" + Rows)]
    [InlineData("u 1.5 -2 0.25\nv 10 0.5 7\nw -4 5.5 6\n")]
    [InlineData(Stl)]
    [InlineData(Off)]
    [InlineData("# c\nCOFF 3 0 0\n1.5 -2 0.25 1 1 1\n10 0.5 7 1 1 1\n-4 5.5 6 1 1 1\n")]
    [InlineData(Ply)]
    [InlineData("maplib a.map\nv 1.5 -2 0.25\nvn 0 0 1\nv  10 0.5 7 1\nvt 1 1\nv -4 5.5 6 1 0 0\nf 1 2 3\n")]
    public void Every_form_and_encoding_gives_the_same_points(string text)
    {
        foreach (Encoding encoding in new[] { new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, new UnicodeEncoding(true, false) })
        {
            Assert.Equal(Expected, Show(Read([.. encoding.GetPreamble(), .. encoding.GetBytes(text)])));
        }
    }

    [Fact]
    public void A_legacy_code_page_is_read() =>
        Assert.Equal(Expected, Show(Read(Encoding.Latin1.GetBytes("x [µm];y [µm];z [µm]\n1,5;-2;0,25\u00A0\n10;0,5;7\n-4;5,5;6\n"))));

    [Theory]
    [InlineData("", "no points")]
    [InlineData("x,y,z\n", "line 1: there are no points")]
    [InlineData("1 2 3\n4 NaN 6\n", "line 2: 'NaN' in field 2")]
    [InlineData("nan nan nan\n4 5 6\n", "line 1: 'nan'")]
    [InlineData("1 oops 3\n4 5 6\n", "line 1: 'oops'")]
    [InlineData("1 2 3\n4 5 1e999\n", "line 2: '1e999'")]
    [InlineData("1 2 3\n4 5 1/0\n", "line 2: '1/0'")]
    [InlineData("1,2,3\n#DIV/0!,5,6\n", "line 2: '#DIV/0!'")]
    [InlineData("1,2,3\n(4),5,(6)\n", "line 2: '(4)'")]
    [InlineData("1 2 3\n\n4 5\n", "line 3: the row has 2 fields where 3")]
    [InlineData("1 2\n4 5 6\n7 8 9\n", "line 2: the row has 3 fields where 2")]
    [InlineData("1,2,3\n4,,6\n", "line 2: a coordinate is missing")]
    [InlineData("1,234\t2\t3\n4\t5,678\t6\n", "line 1: a comma before three digits is ambiguous")]
    [InlineData("1.5;2;3\n4;5,6;6\n", "line 2: a number here has a comma")]
    [InlineData("1;2;3\n4;1.234,5;6\n", "thousands separators")]
    [InlineData("x,y,z\n1,5,2,5,3,5\n", "line 2: the row has 6 fields, but the header names 3")]
    [InlineData("1 5 5 5\n2 6 1 1\n3 7 0 2\n", "line 1: field 1 is ambiguous")]
    [InlineData("4\n" + Rows, "line 1: this lone number is taken for a count of 4")]
    [InlineData("solid s\nfacet normal 0 0 1\nouter loop\nvertex 1 2 3\n", "line 4: the STL file is truncated")]
    [InlineData("OFF\n9000000000000 1 0\n" + Rows, "line 5: the file is truncated")]
    [InlineData("OFF\n2 1 0\n" + Rows + "3 0 1 2\n", "line 6: the file goes on")]
    [InlineData("OFF\n3 1 0\n" + Rows + "3 0", "line 6: the file is truncated")]
    [InlineData("ply\nformat ascii 1.0\nelement vertex 3\n", "line 3: the PLY file is truncated")]
    [InlineData("ply\nformat binary_big_endian 1.0\nelement vertex 9000000000000\nproperty float x\nproperty float y\nend_header\n12345678", "after 1 of the 9000000000000")]
    [InlineData("v 1 2 3\nv 4 5\n", "line 2: the row has 2 fields")]
    public void Faults_are_reported_with_place_and_cause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => PointReader.Parse(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void Binary_stl_may_begin_with_solid_and_must_hold_what_it_announces()
    {
        byte[] file = BinaryStl();
        Assert.Equal(Expected, Show(Read(file)));
        Assert.Contains("byte 120: the file is not text, and as binary STL it is truncated", Fault(file[..120]), StringComparison.Ordinal);
        Assert.Contains("too long", Fault([.. file, .. file[84..]]), StringComparison.Ordinal);
        BinaryPrimitives.WriteSingleLittleEndian(file.AsSpan(100), float.NaN);
        Assert.StartsWith("byte 100", Fault(file), StringComparison.Ordinal);
        BinaryPrimitives.WriteUInt32LittleEndian(file.AsSpan(80), uint.MaxValue);
        Assert.Contains("4294967295 triangles", Fault(file), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Binary_ply_is_read_in_both_byte_orders_and_no_prefix_of_it_is(bool bigEndian)
    {
        byte[] file = BinaryPly(bigEndian);
        Assert.Equal("3/2 -2 1/4; 10 0 7; -4 5 6", Show(Read(file)));
        Assert.All(Enumerable.Range(0, file.Length), length => Fault(file[..length]));
    }

    [Fact]
    public void A_simplex_keeps_every_column_and_a_mesh_of_one_loses_its_repeats()
    {
        const string Table = "0 0 0 0\n1 0 0 0\n2 1 0 0\n3 0 1 0\n4 0 0 1\n";
        Assert.Equal(4, PointReader.ReadVertices(new MemoryStream(Encoding.UTF8.GetBytes(Table))).Dimension);
        Assert.Equal(Expected, Show(PointReader.ReadVertices(new MemoryStream(Encoding.UTF8.GetBytes(Stl + Stl)))));
        Assert.Equal(3, PointReader.Parse("0 0 0 9\n" + Table).Dimension);
    }

    [Property(MaxTest = 200)]
    public void Decimals_of_any_length_and_size_are_read_exactly(int seed)
    {
        var random = new Random(seed);
        string[] numbers = [.. Enumerable.Range(0, 12).Select(_ =>
        {
            string digits = random.GetString(random.GetItems(["0123456789", "09", "9", "10000000"], 1)[0], random.Next(1, 32));
            return (random.Next(2) == 0 ? "-" : "") + digits.Insert(random.Next(digits.Length + 1), ".") + (random.Next(2) == 0 ? $"e{random.Next(-90, 90)}" : "");
        })];
        PointCloud cloud = PointReader.Parse(string.Join('\n', numbers.Chunk(3).Select(row => string.Join(' ', row))));
        Assert.Equal(numbers.Select(Rational.Parse), cloud.SelectMany(point => point));
        Assert.Equal(double.Parse(numbers[0], CultureInfo.InvariantCulture), cloud.Rounded(0)[0], Math.Abs(cloud.Rounded(0)[0]) * 3e-16);
    }

    [Fact]
    public void Long_files_keep_their_order_and_line_numbers_across_threads()
    {
        string text = string.Concat(Enumerable.Range(0, 90_000).Select(i => i % 1000 == 999 ? $"\n{i}/7 1 2\n" : $"{i}.25 1000.125 2000.5\n"));
        PointCloud cloud = PointReader.Parse(text);
        Assert.Equal((90_000, new Rational(88_999, 7), new Rational((89_000 * 4) + 1, 4)), (cloud.Count, cloud[88_999][0], cloud[89_000][0]));
        Assert.Equal(90_091, Assert.Throws<InputException>(() => PointReader.Parse(text + "1 2\n" + text + "3\n")).Line);
    }

    [Fact]
    public void Clouds_made_in_code_are_checked()
    {
        Assert.Throws<InputException>(() => new PointCloud(3, [1, 2, double.NaN]));
        Assert.Throws<InputException>(() => new PointCloud(3, [1, 2, 3, 4]));
        Assert.Throws<InputException>(() => new PointCloud([[1, 2], [3]]));
        Assert.Throws<InputException>(() => new PointCloud([]));
    }

    [Property(MaxTest = 3000, EndSize = int.MaxValue)]
    public void Damaged_files_are_read_or_refused_but_break_nothing(int seed)
    {
        var random = new Random(seed);
        byte[][] samples = [BinaryStl(), BinaryPly(true), .. new[] { Rows, Stl, Off, Ply, "t\nid;x;y;z\n1;2,5;\"3\";4\n2;1/3;5;6e1\n", "v 1 2 3\nv 4 5 6\n" }.Select(Encoding.UTF8.GetBytes)];
        List<byte> bytes = [.. samples[random.Next(samples.Length)]];
        for (int edits = random.Next(1, 5); edits > 0; edits--)
        {
            int at = random.Next(bytes.Count + 1);
            bytes.RemoveRange(at, Math.Min(bytes.Count - at, random.Next(3) * random.Next(6)));
            bytes.InsertRange(at, random.Next(4) == 0 ? [(byte)random.Next(256)] : random.GetItems("0199.,;-e/\"#[(\n\r\t x\0"u8, random.Next(4)));
        }

        Exception? fault = Record.Exception(() => Show(random.Next(2) == 0 ? Read([.. bytes]) : PointReader.ReadVertices(new MemoryStream([.. bytes]))));
        Assert.True(fault is null or InputException, fault?.ToString());
    }

    private static PointCloud Read(byte[] bytes) => PointReader.Read(new MemoryStream(bytes));

    private static string Fault(byte[] bytes) => Assert.Throws<InputException>(() => Read(bytes)).Message;

    private static string Show(PointCloud cloud) => string.Join("; ", cloud.Select(point => string.Join(' ', point)));

    private static byte[] BinaryStl() =>
        [.. Encoding.ASCII.GetBytes("solid part".PadRight(80)), 1, 0, 0, 0, .. new byte[12], .. Floats.SelectMany(BitConverter.GetBytes), 0, 0];

    private static byte[] BinaryPly(bool bigEndian)
    {
        IEnumerable<byte[]> values = Floats
            .Select((value, i) => (i % 3) switch { 0 => BitConverter.GetBytes(value), 1 => BitConverter.GetBytes((short)value), _ => BitConverter.GetBytes((double)value) })
            .Concat([[3], .. Enumerable.Range(0, 3).Select(BitConverter.GetBytes)]);
        string header = $"ply\nformat binary_{(bigEndian ? "big" : "little")}_endian 1.0\n{PlyElements}";
        return [.. Encoding.ASCII.GetBytes(header), .. values.SelectMany(value => bigEndian ? Enumerable.Reverse(value) : value)];
    }
}
