using System.Text;
using Radii.Geometry;

namespace Radii.Tests;

public sealed class FaceTests
{
    private const string Corners = "0 0 0\n2 0 0\n0 2 0\n0 0 2\n";
    private const string ObjCorners = "v 0 0 0\nv 2 0 0\nv 0 2 0\nv 0 0 2\n";
    private const string PlyVertices = "element vertex 4\nproperty uchar x\nproperty uchar y\nproperty uchar z\n";
    private const string PlyFaces = "element face 2\nproperty list uchar uchar tags\nproperty list uchar uchar vertex_indices\nproperty uchar red\nend_header\n";

    [Theory]
    [InlineData(ObjCorners + "f 1 2 3\nf 1/1/1 3//2 4/5 # last\n")]
    [InlineData("v 0 0 0\r\nv 2 0 0\r\nv 0 2 0\r\nf -3 -2 -1\r\nv 0 0 2\r\nf -4 -2 -1\r\n")]
    [InlineData("OFF\n4 2 0\n" + Corners + "3 0 1 2 255 0 0\n\n3 0 2 3\n")]
    [InlineData("ply\nformat ascii 1.0\n" + PlyVertices + PlyFaces + Corners + "2 9 9 3 0 1 2 7\n0 3 0 2 3 7\n")]
    [InlineData("ply\nformat binary_big_endian 1.0\n" + PlyVertices + PlyFaces + "\0\0\0\u0002\0\0\0\u0002\0\0\0\u0002" + "\u0001\u0009\u0003\0\u0001\u0002\u0007" + "\0\u0003\0\u0002\u0003\u0007")]
    public void Faces_are_kept_only_when_asked_for(string text)
    {
        PointCloud mesh = Read(text), plain = PointReader.Parse(text);
        Assert.Equal<int>([0, 1, 2, 0, 2, 3], mesh.Triangles.ToArray());
        Assert.Empty(mesh.Warnings);
        Assert.Empty(plain.Triangles);
        Assert.Equal(plain.SelectMany(point => point), mesh.SelectMany(point => point));
    }

    [Fact]
    public void Every_three_vertices_of_STL_are_a_face()
    {
        const string Facet = "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n";
        byte[] binary = new byte[84 + (2 * 50)];
        binary[80] = 2;
        Assert.Equal(Enumerable.Range(0, 6), Read($"solid a\n{Facet}{Facet}endsolid a\n").Triangles);
        Assert.Equal(Enumerable.Range(0, 6), PointReader.ReadWithFaces(new MemoryStream(binary)).Triangles);
    }

    [Theory]
    [InlineData("f 1 2 5")]
    [InlineData("f 0 1 2")]
    [InlineData("f -5 1 2")]
    [InlineData("f 1 2 x")]
    [InlineData("f 1 2")]
    public void A_faulty_face_is_left_out_with_a_warning(string face)
    {
        PointCloud mesh = Read($"{ObjCorners}f 1 2 3\n{face}\n");
        Assert.Equal<int>([0, 1, 2], mesh.Triangles.ToArray());
        Assert.StartsWith("face 2 ", Assert.Single(mesh.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_concave_face_keeps_its_area_from_whichever_corner_it_starts()
    {
        const string LetterU = "v 0 0 0\nv 3 0 0\nv 3 3 0\nv 2 3 0\nv 2 1 0\nv 1 1 0\nv 1 3 0\nv 0 3 0\n";
        for (int first = 0; first < 8; first++)
        {
            PointCloud mesh = Read($"{LetterU}f {string.Join(' ', Enumerable.Range(first, 8).Select(i => (i % 8) + 1))}\n");
            IEnumerable<Vec3[]> triangles = mesh.Triangles.Select(corner => Vec3.From(mesh.Rounded(corner))).Chunk(3);
            Assert.Equal(7, triangles.Sum(t => (t[1] - t[0]).Cross(t[2] - t[0]).Length / 2));
        }
    }

    [Theory]
    [InlineData("X (mm),Y (mm),Z (mm)", "mm")]
    [InlineData("x [inch],y [inch],z [inch]", "in")]
    [InlineData("x,y,z\nm,m,m", "m")]
    [InlineData("x,y,z (m)", null)]
    [InlineData("x,y,z", null)]
    public void The_unit_is_the_one_that_every_coordinate_has(string header, string? unit) =>
        Assert.Equal(unit, PointReader.Parse($"{header}\n{Corners.Replace(' ', ',')}").Unit);

    private static PointCloud Read(string text) => PointReader.ReadWithFaces(new MemoryStream(Encoding.UTF8.GetBytes(text)));
}
