using System.Text;
using System.Xml.Linq;
using Radii.Geometry;

namespace Radii.Tests;

public sealed class BodyPictureTests : IDisposable
{
    private const string Shaft = "x (mm),y (mm),z (mm)\n10,0,0\n0,9.99,0\n-10,0,0\n0,-9.995,0\n10,0,50\n0,9.998,50\n-10,0,50\n0,-9.999,50\n";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("0 0 0\n3 1 0\n1 4 1\n-1 2 5\n9 9 9\n2 2 2\n")]
    [InlineData("0 0 0\n4 0 0\n1 3 0\n")]
    [InlineData("0 0\n4 0\n1 3\n2 1\n")]
    [InlineData("1 2 3\n2 3 4\n")]
    [InlineData("1 2 3\n")]
    public void Every_body_holds_its_points_and_touches_its_contacts(string text)
    {
        PointCloud cloud = PointReader.Parse(text);
        Assert.All(cloud.Outer().Radii, radius =>
        {
            BodyPicture picture = BodyPicture.Of(cloud, radius);
            Scene scene = picture.Scene;
            Assert.Equal(1, scene.Basis[0].Cross(scene.Basis[1]).Dot(scene.Basis[2]), 1e-12);
            Assert.All(Magnifier.Depths(scene), depth => Assert.InRange(depth, -1e-12, 1));
            Assert.All(radius.Contacts, contact => Assert.Equal(0, scene.Depth(scene.Place(contact)), 1e-8));
            Assert.Equal(radius.Contacts.Select(index => $"{index + 1}"), Labels(picture.ToSvg()));
            picture = picture with { Magnification = 100 };
            Assert.DoesNotMatch("NaN|Infinity|not proven", picture.ToSvg() + picture.ToHtml());
        });
    }

    [Fact]
    public void Depths_are_magnified_and_the_surface_stays()
    {
        PointCloud cloud = PointReader.Parse(Shaft);
        BodyPicture picture = BodyPicture.Of(cloud, cloud.Enclose(new() { Axis = [0, 0, 1] }));
        Scene scene = picture.Scene;
        Assert.Equal(200, picture.SuggestMagnification());
        Assert.Equal(0, MagnifiedDepth(0, 200), 1e-5);
        Assert.Equal(200 * scene.Depth(scene.Place(1)) * scene.Scale, MagnifiedDepth(1, 200), 1e-9);
        Assert.Equal(5, MagnifiedDepth(1, 1e6), 1e-6);
        Assert.Throws<ArgumentOutOfRangeException>(() => picture with { Magnification = double.NaN });

        double MagnifiedDepth(int index, double factor) => scene.Depth(new Magnifier(scene, factor).Move(scene.Place(index))) * scene.Scale;
    }

    [Fact]
    public void An_unproven_result_is_marked()
    {
        var random = new Random(5);
        var cloud = new PointCloud(3, [.. Enumerable.Range(0, 600).Select(_ => random.NextDouble())]);
        EnclosingCylinder stopped = cloud.Enclose(new() { Stop = new(canceled: true) });
        BodyPicture picture = BodyPicture.Of(cloud, stopped);
        Assert.False(stopped.Proven);
        Assert.Contains("not proven", picture.ToSvg(), StringComparison.Ordinal);
        Assert.Contains("not proven", picture.ToHtml(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_huge_mesh_is_thinned_and_keeps_its_area()
    {
        const int Side = 201;
        int[] all = [.. Enumerable.Range(0, Side * Side)];
        var sheet = new PointCloud(2, [.. all.SelectMany(i => new double[] { i % Side, i / Side })])
        {
            Triangles = [.. all[..^Side].Where(i => i % Side > 0).SelectMany(i => new[] { i - 1, i, i + Side, i - 1, i + Side, i + Side - 1 })],
        };
        Scene scene = Scene.Of(sheet, sheet.Enclose().Cylinder);
        Part part = Part.Of(scene, 100);
        double area = part.Triangles.Select(corner => part.Vertices[corner]).Chunk(3).Sum(t => (t[1] - t[0]).Cross(t[2] - t[0]).Length / 2);
        Assert.True(part.IsThinned);
        Assert.Empty(part.Dots);
        Assert.InRange(part.Triangles.Length / 3, Part.MostTriangles / 4, Part.MostTriangles);
        Assert.InRange(area * scene.Scale * scene.Scale / (200 * 200), 0.98, 1.001);
    }

    [Fact]
    public void The_nearer_face_hides_what_lies_behind_it_in_either_order()
    {
        foreach (int[] depths in new[] { new[] { 0, 100 }, [100, 0] })
        {
            var raster = new FaceRaster(40, 40);
            Array.ForEach(depths, z => raster.Add(new(0, 0, z), new(39, 0, z), new(0, 39, z)));
            Assert.True(raster.Hides(new(10, 10, 50)));
            Assert.False(raster.Hides(new(10, 10, 100)));
            Assert.False(raster.Hides(new(30, 30, -50)));
        }
    }

    [Theory]
    [InlineData(Shaft, "enclose - --axis 0,0,1 --magnify auto", "×200: ")]
    [InlineData(Shaft, "outer - --j 1", " mm · radius ")]
    [InlineData("0 0\n4 0\n2 1\n", "outer - --j 2", "diameter 4 · radius 2 · 3 points")]
    [InlineData("0 0\n4 0\n2 1\n", "outer - --j 1 --magnify 3", "width 1 · ")]
    [InlineData("v 0 0 0\nv 2 0 0\nv 0 2 0\nv 0 0 2\nf 1 2 3\n", "outer - --j 3", "data:image/png")]
    public void The_tool_draws(string input, string command, string expected)
    {
        string path = Path.Combine(folder.FullName, "still.svg");
        Assert.Equal(0, Tool.Run(input, [.. command.Split(' '), "--plot", path]).ExitCode);
        Assert.Contains(expected, File.ReadAllText(path, Encoding.UTF8), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("outer - --plot x.svg", "needs --j")]
    [InlineData("enclose - --magnify 5", "needs --plot")]
    [InlineData("enclose - --magnify 0.5 --plot x.svg", "from 1 to 1e6")]
    public void Options_that_do_not_fit_are_refused(string command, string cause)
    {
        Outcome outcome = Tool.Run(Shaft, command.Split(' '));
        Assert.Equal(2, outcome.ExitCode);
        Assert.Contains(cause, outcome.Error, StringComparison.Ordinal);
    }

    private static IEnumerable<string> Labels(string svg) =>
        XElement.Parse(svg).Descendants().Where(text => (string?)text.Attribute("class") == "contact").Select(text => text.Value).Distinct();
}
