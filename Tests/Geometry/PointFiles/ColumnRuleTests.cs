using System.Globalization;
using System.Text;
using Radii.Geometry;

namespace Radii.Tests;

/// <summary>Six points in many layouts. In a row's pattern, x, y, z are the point, a, b, c its nominal values and n its number.</summary>
public class ColumnRuleTests
{
    private const string Simplex = "0 0 0 0\n3 0 0 1\n0 2 0 0\n0 0 1 0\n0 0 0 5\n";

    private static readonly string[][] Points =
    [
        ["10.5", "0.25", "1.5"], ["0.5", "10.25", "2.5"], ["-9.5", "0.25", "40.5"],
        ["0.5", "-9.75", "41.5"], ["7.5", "7.25", "20.5"], ["-6.5", "-6.75", "21.5"],
    ];

    [Theory]
    [InlineData("Meas X  Meas Y  Nom X  Nom Y  Meas Z  Nom Z  Dev", "x y a b z c 0.01", "Meas X, Meas Y, Meas Z")]
    [InlineData("Nom X Nom Y Nom Z Meas X Meas Y Meas Z Dev", "a b c x y z 0.01", "Meas X, Meas Y, Meas Z")]
    [InlineData("ID X NOM Y NOM Z NOM X ACT Y ACT Z ACT I J K", "n a b c x y z 0 0 1", "X ACT, Y ACT, Z ACT")]
    [InlineData("X Nom X Act Y Nom Y Act Z Nom Z Act", "a x b y c z", "X Act, Y Act, Z Act")]
    [InlineData("Pt No Nom X [mm] Nom Y [mm] Act X [mm] Act Y [mm] Act Z [mm]", "n a b x y z", "Act X [mm], Act Y [mm], Act Z [mm]")]
    [InlineData("Nom X  Nom Y  Nom Z  Meas X  Meas Y  Meas Z", "a\tb\tc\tx\ty\tz", "Meas X, Meas Y, Meas Z")]
    [InlineData("# Dev X Dev Y Dev Z X Y Z", "0.1 0.2 0.3 x y z", "X, Y, Z")]
    [InlineData("Dev X,Dev Y,Dev Z,Meas X,Meas Y,Meas Z", "0.1,0.2,0.3,x,y,z", "Meas X, Meas Y, Meas Z")]
    [InlineData("Name;Xsoll;Ysoll;Zsoll;Xist;Yist;Zist", "Pn;a;b;c;x;y;z", "Xist, Yist, Zist")]
    [InlineData("THEOX,THEOY,THEOZ,X,Y,Z", "a,b,c,x,y,z", "X, Y, Z")]
    [InlineData("ΔX,ΔY,ΔZ,X,Y,Höhe", "0.1,0.2,0.3,x,y,z", "X, Y, Höhe")]
    [InlineData("nx ny nz x y z", "0 0 1 x y z", "x, y, z")]
    [InlineData("x err y err z err", "x 0.1 y 0.1 z 0.1", "x, y, z")]
    [InlineData("Point No X Y Z I J K", "n x y z 0 0 1", "X, Y, Z")]
    [InlineData("Probe hit X Y Z I J K", "n x y z 0 0 1", "X, Y, Z")]
    [InlineData("No X Y Z Form error", "n x y z 0.01", "X, Y, Z")]
    [InlineData("X Y Z Nom X Nom Y Nom Z", "x y z a b c", "X, Y, Z")]
    [InlineData("X [mm] Y [mm] Z [mm] I J K", "x y z 0 0 1", "X [mm], Y [mm], Z [mm]")]
    [InlineData("\"x\" \"y\" \"z\"", "\"n\" x y z", "x, y, z")]
    [InlineData("#  Nom X  Nom Y  Nom Z  X  Y  Z", "n a b c x y z", "X, Y, Z")]
    [InlineData("Name X Y Z", "Point n x y z", "X, Y, Z")]
    [InlineData("X,Y,Elev", "x,y,z", "X, Y, Elev")]
    [InlineData("X,Y,Zmm", "x,y,z", "X, Y, Zmm")]
    [InlineData("time,px,py,pz", "0.n,x,y,z", "px, py, pz")]
    [InlineData("Sample,X1,Y1,Z1", "n,x,y,z", "X1, Y1, Z1")]
    [InlineData("Node,XCoord,YCoord,ZCoord", "n,x,y,z", "XCoord, YCoord, ZCoord")]
    [InlineData("FID,Northing,Easting,Elevation", "n,x,y,z", "Northing, Easting, Elevation")]
    [InlineData("N,E,Z", "x,y,z", "N, E, Z")]
    [InlineData("p,Normals:0,Normals:1,Normals:2,Points:0,Points:1,Points:2", "0.5,0,0,1,x,y,z", "Points:0, Points:1, Points:2")]
    [InlineData(",0,1,2", "n,x,y,z", "2, 3, 4")]
    [InlineData("Unnamed: 0,a,b,c", "n,x,y,z", "a, b, c")]
    [InlineData("Point,a,b,c", "n.0,x,y,z", "a, b, c")]
    [InlineData("Part,4711\nOrigin,100,200,300\nX,Y,Z", "x,y,z", "X, Y, Z")]
    [InlineData("Scan along x and y", "x,y,z", "1, 2, 3")]
    public void The_measured_position_is_found(string header, string row, string columns)
    {
        PointCloud cloud = PointReader.Parse(Table(header, row));
        AssertPoints(cloud);
        Assert.Equal(columns, string.Join(", ", cloud.Columns));
        Assert.Empty(cloud.Warnings);
    }

    [Theory]
    [InlineData("", "x y z 255 0 0", "--columns 1,2,3")]
    [InlineData("a,b,c,d", "x,y,z,0.5", "--columns a,b,c")]
    [InlineData("X,Y,Z,Meas X,Meas Y,Meas Z", "a,b,c,x,y,z", "--columns X,Y,Z")]
    [InlineData("x,y,z,Fit X,Fit Y,Fit Z", "x,y,z,a,b,c", "--columns \"Fit X,Fit Y,Fit Z\"")]
    [InlineData("Nom X,Nom Y,Nom Z,Dev X,Dev Y,Dev Z", "x,y,z,0,0,0", "nominal")]
    [InlineData("X,Y,Height,Width", "x,y,z,1", "Height is read as z")]
    [InlineData("Pt,East,North,RL", "n,x,y,z", "RL is read as z")]
    [InlineData("Xn,Yn,Zn,Xa,Ya,Za", "a,b,c,x,y,z", "if others are meant")]
    [InlineData("R,A,Z", "x,y,z", "Cartesian")]
    [InlineData("0,1,2", "x,y,z", "line 1: this row numbers the columns")]
    [InlineData("Origin,1,2,3\nName,X,Y,Z", "Pn,x,y,z", "line 1: this row looks like a point")]
    public void A_guess_is_announced(string header, string row, string warning)
    {
        PointCloud cloud = PointReader.Parse(Table(header, row));
        AssertPoints(cloud);
        Assert.Contains(warning, Assert.Single(cloud.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("X,Y,Value", "x,y,z", 2, "--columns X,Y,Value")]
    [InlineData("Meas X,Meas Y,Nom X,Nom Y,Nom Z", "x,y,a,b,c", 2, "--columns \"Meas X,Meas Y,Nom Z\"")]
    [InlineData("", "n x y", 3, "--columns 2,3")]
    public void A_doubtful_dimension_is_announced(string header, string row, int dimension, string remedy)
    {
        PointCloud cloud = PointReader.Parse(Table(header, row));
        Assert.Equal(dimension, cloud.Dimension);
        Assert.Contains(remedy, Assert.Single(cloud.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "n0,x,y,z", "--columns 2,3,4", "2,3,4")]
    [InlineData("", "00n x y z TOPO", "--columns 2,3,4", "2,3,4")]
    [InlineData("x1,y1,z1,x2,y2,z2", "a,b,c,x,y,z", "--columns x1,y1,z1 or --columns x2,y2,z2", "X2, y2 ,6")]
    [InlineData("Nominal,,,Actual,,\nX,Y,Z,X,Y,Z", "a,b,c,x,y,z", "--columns 1,2,3 or --columns 4,5,6", "4,5,6")]
    [InlineData("Probe hit X Y Z Form error", "n x y z 0.01", "cannot be matched", "2,3,4")]
    [InlineData("Meas X Meas Y Meas Z", "x y z a b c", "--columns", "1,2,3")]
    [InlineData("Point ID X Y Z", "n x y z 0.01", "--columns", "2,3,4")]
    [InlineData("id,x,y,z", "n,x,y,z,0.01", "the header names 4", "2,3,4")]
    [InlineData("Name X Y Z", "Pn x y z 0.01", "the header names 4", "2,3,4")]
    [InlineData("R,Theta,Z", "x,y,z", "Theta is an angle", "all")]
    [InlineData("X (mm),Y (mm),Z (µm)", "x,y,z", "different units, mm and µm", "x,y,z")]
    [InlineData("X,Y,Z\nmm,mm,in", "x,y,z", "different units", "x,y,z")]
    public void A_tie_is_refused_and_the_option_settles_it(string header, string row, string message, string columns)
    {
        Assert.Contains(message, Fault(Table(header, row)), StringComparison.Ordinal);
        AssertPoints(PointReader.Parse(Table(header, row), ColumnChoice.Parse(columns)));
    }

    [Theory]
    [InlineData("7 1.5 1.5 0.5\n3 2.5 1 1\n9 0 0 1\n1 1 0 0\n4 0 1 0\n2 1 1 1\n", "field 1 is ambiguous")]
    [InlineData("x,1,2,3,4\ny,0,1,0,2\nz,5,3,1,1\n", "transpose")]
    [InlineData("Axis Nom Meas\nX 1 1.1\nY 2 2.1\nX 3 3.1\nY 4 4.1\n", "transpose")]
    [InlineData("Type,X,Y,Z\nACT,1.1,2,3\nNOM,1,2,3\n", "line 3: the row is labelled 'NOM'")]
    [InlineData("10,5, 0,25, 1,5\n0,5, 10,25, 2,5\n", "semicolons")]
    [InlineData("1, X=10.5, Y=0.25\n2, X=1, Y=2\n", "keys")]
    [InlineData("[{\"x\": 1, \"y\": 2}, {\"x\": 3, \"y\": 4}]", "keys")]
    public void Other_layouts_are_refused_with_the_remedy(string text, string message) =>
        Assert.Contains(message, Fault(text), StringComparison.Ordinal);

    [Theory]
    [InlineData("Name,X,Y,Z", "Pn,x,y,z", "Min,-9,-9,1\nStd. Dev.,7,7,17\nGrand total,1/3,3,128\n", "line 8: this row and 2 more are left out")]
    [InlineData("No X Y Z", "n x y z", "Total: 3 1.5 128\n", "line 8: this row is left out")]
    [InlineData("X,Y,Z", "x,y,z", "Count,6\n", "line 8: this row is left out")]
    [InlineData("Name,X,Y,Z\nMean,1,1,1", "MAXn,x,y,z", "", "line 2")]
    public void Summary_rows_are_left_out_with_a_warning(string header, string row, string end, string warning)
    {
        PointCloud cloud = PointReader.Parse(Table(header, row) + end);
        AssertPoints(cloud);
        Assert.Contains(warning, Assert.Single(cloud.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Name,X,Y,Z", "Pn,x,y,z", "Schwerpunkt,1,1,1\n")]
    [InlineData("Name,X,Y,Z", "P,x,y,z", ",1,1,1\n")]
    [InlineData("X,Y,Z,Note", "x,y,z,OK", "1,1,1,max\n")]
    public void A_row_that_may_be_a_summary_is_kept_with_a_warning(string header, string row, string end)
    {
        PointCloud cloud = PointReader.Parse(Table(header, row) + end);
        Assert.Equal(7, cloud.Count);
        Assert.StartsWith("line 8: this row is read as a point", Assert.Single(cloud.Warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", 4, 4)]
    [InlineData("a b c d\n", 4, 4)]
    [InlineData("x y z w\n", 4, 4)]
    [InlineData("x1 x2 x3 x4\n", 4, 4)]
    [InlineData("x y z weight\n", 3, 4)]
    [InlineData("x y z intensity\n", 3, 3)]
    public void One_row_more_than_columns_is_a_simplex_unless_the_header_objects(string header, int points, int vertices)
    {
        Assert.Equal(points, PointReader.Parse(header + Simplex).Dimension);
        Assert.Equal(vertices, PointReader.ReadVertices(new MemoryStream(Encoding.UTF8.GetBytes(header + Simplex))).Dimension);
    }

    [Theory]
    [InlineData("x,y,z\n")]
    [InlineData("# x y z\n")]
    public void Below_a_header_the_row_0_1_2_is_a_point(string header) =>
        Assert.Equal(7, PointReader.Parse(Table(header + "0,1,2", "x,y,z")).Count);

    [Fact]
    public void A_simplex_is_recognised_in_any_dimension()
    {
        const int N = 70;
        IEnumerable<string> rows = Enumerable.Range(0, N + 1).Select(i => string.Join(' ', Enumerable.Range(0, N).Select(j => i == j ? 1 : 0)));
        Assert.Equal(N, PointReader.Parse(string.Join('\n', rows)).Dimension);
    }

    [Theory]
    [InlineData("x,q", "no column 'q'; the columns are 1 'id', 2 'x', 3 'y', 4 'y'")]
    [InlineData("0,1", "no column '0'")]
    [InlineData("2,5", "no column '5'")]
    [InlineData("x,y", "'y' names the columns 3 and 4")]
    [InlineData("x,2", "names a column twice")]
    [InlineData("x", "two or more")]
    [InlineData("x,,3", "two or more")]
    public void A_bad_choice_is_refused(string columns, string message)
    {
        InputException fault = Assert.Throws<InputException>(() => PointReader.Parse("id,x,y,y\n1,2,3,4\n", ColumnChoice.Parse(columns)));
        Assert.Contains(message, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_columns_of_a_mesh_are_its_axes()
    {
        const string Mesh = "v 1/3 2 3\nv 4 5 0.1\n";
        Assert.Empty(PointReader.Parse(Mesh).Columns);
        Assert.Equal([3, new(1, 3), new(1, 10), 4], PointReader.Parse(Mesh, ColumnChoice.Of("z", "x")).SelectMany(point => point));
    }

    /// <summary>Reports of measuring machines, with their groups of columns in any order and under any separator.</summary>
    [Property(MaxTest = 300, EndSize = int.MaxValue)]
    public void A_report_is_read_rightly_or_refused(int seed)
    {
        var random = new Random(seed);
        string form = Pick("{1} {0}", "{0} {1}", "{0}_{1}", "{1}{0}", "{1} {0} [mm]", "{0} {1} (mm)");
        List<(string Name, string Cell)[]> groups = [Group(Pick("Meas", "ACT", "Actual"), "x", "y", "z")];
        (string Name, string Cell)[][] extras =
        [
            Group(Pick("Nom", "THEO"), "a", "b", "c"), Group("Dev", "0.1", "0.2", "0.3"),
            [("I", "0"), ("J", "0"), ("K", "1")], [(Pick("ID", "Point No"), "n")], [(Pick("Dist", "Form error"), "0.5")],
        ];
        groups.AddRange(extras.Where(_ => random.Next(2) == 0));
        (string Name, string Cell)[] columns = [.. groups.OrderBy(_ => random.Next()).SelectMany(group => group)];
        string separator = Pick(",", ";", "\t", "  ", " ");
        string text = Table(string.Join(separator, columns.Select(column => column.Name)), string.Join(separator, columns.Select(column => column.Cell)));
        try
        {
            AssertPoints(PointReader.Parse(text));
        }
        catch (InputException fault) when (separator == " ")
        {
            Assert.Contains("--columns", fault.Message, StringComparison.Ordinal);
        }

        string Pick(params string[] options) => options[random.Next(options.Length)];

        (string, string)[] Group(string word, params string[] cells) =>
            [.. cells.Select((cell, axis) => (string.Format(CultureInfo.InvariantCulture, form, "XYZ"[axis], word), cell))];
    }

    /// <summary>The six points under a header, each in a row of the given pattern.</summary>
    internal static string Table(string header, string row) =>
        (header == "" ? "" : header + "\n") + string.Concat(Points.Select((point, i) => string.Concat(row.Select(sign => sign switch
        {
            'x' or 'y' or 'z' => point[sign - 'x'],
            'a' or 'b' or 'c' => point[sign - 'a'].Split('.')[0],
            'n' => $"{i + 1}",
            _ => $"{sign}",
        })) + "\n"));

    internal static void AssertPoints(PointCloud cloud) =>
        Assert.Equal(Points.Select(point => point.Select(Rational.Parse)), cloud.Select(point => point.AsEnumerable()));

    private static string Fault(string text) => Assert.Throws<InputException>(() => PointReader.Parse(text)).Message;
}
