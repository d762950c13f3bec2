using System.Globalization;
using System.Text;

namespace Radii.Geometry;

/// <summary>
/// Shows points of the plane or of space with a cylinder, cut to their length, and marks those on its surface.
/// <see cref="BodyPicture"/> also draws slabs, balls and magnified deviations.
/// </summary>
public sealed class CylinderPicture
{
    private const int MeshSides = 256;

    private readonly PointCloud points;
    private readonly Cylinder cylinder;
    private readonly string title;
    private BodyPicture? placed;

    /// <summary>Prepares the pictures.</summary>
    /// <param name="points">The points. Large clouds are thinned for display.</param>
    /// <param name="cylinder">The cylinder.</param>
    /// <param name="title">A heading, shown as plain text whatever it holds.</param>
    /// <exception cref="InputException">The dimension is not 2 or 3.</exception>
    public CylinderPicture(PointCloud points, Cylinder cylinder, string title = "")
    {
        ArgumentNullException.ThrowIfNull(cylinder);
        ArgumentNullException.ThrowIfNull(title);
        RequireDrawable(points);
        ArgumentOutOfRangeException.ThrowIfNotEqual(cylinder.Direction.Length, points.Dimension, nameof(cylinder));
        this.points = points;
        this.cylinder = cylinder;
        this.title = title;
    }

    /// <summary>Checks, before a cylinder is computed, that the points can be drawn.</summary>
    /// <exception cref="InputException">The dimension is not 2 or 3.</exception>
    public static void RequireDrawable(PointCloud points) => BodyPicture.RequireDrawable(points);

    /// <summary>A web page, with no outside references, in which the scene turns under the pointer or the arrow keys.</summary>
    public string ToHtml() => Place().ToHtml();

    /// <summary>A still picture: an oblique view and, in space, the view along the axis.</summary>
    public string ToSvg() => Place().ToSvg();

    /// <summary>
    /// The cylinder as a closed mesh with outward normals: a prism of 256 sides that touch it from outside. The file is
    /// text STL, since the single precision of binary STL cannot hold survey coordinates.
    /// </summary>
    public string ToStl()
    {
        Scene scene = Place().Scene;
        var text = new StringBuilder("solid cylinder\n");
        Vec3 axis = scene.Basis[0], top = scene.Centre + (scene.WorldLength / 2 * axis), bottom = scene.Centre - (scene.WorldLength / 2 * axis);
        (Vec3 first, Vec3 second) = scene.IsPlanar ? (scene.Basis[1], scene.Basis[2]) : axis.Perpendiculars();
        double reach = scene.WorldRadius / Math.Cos(Math.PI / MeshSides);
        for (int side = 0; side < MeshSides; side++)
        {
            Vec3 from = reach * Spoke(side), to = reach * Spoke((side + 1) % MeshSides), outward = Spoke(side + 0.5);
            Facet(outward, bottom + from, bottom + to, top + to);
            Facet(outward, bottom + from, top + to, top + from);
            Facet(axis, top, top + from, top + to);
            Facet(-1 * axis, bottom, bottom + to, bottom + from);
        }

        return text.Append("endsolid cylinder\n").ToString();

        Vec3 Spoke(double side) => (double.CosPi(2 * side / MeshSides) * first) + (double.SinPi(2 * side / MeshSides) * second);

        void Facet(Vec3 normal, params ReadOnlySpan<Vec3> corners)
        {
            text.Append(CultureInfo.InvariantCulture, $"facet normal {normal.X:g9} {normal.Y:g9} {normal.Z:g9}\n outer loop\n");
            foreach (Vec3 corner in corners)
            {
                text.Append(CultureInfo.InvariantCulture, $"  vertex {corner.X:r} {corner.Y:r} {corner.Z:r}\n");
            }

            text.Append(" endloop\nendfacet\n");
        }
    }

    /// <summary>The picture, made once. Threads that race make equal ones.</summary>
    private BodyPicture Place() => placed ??= BodyPicture.Of(points, cylinder) with { Title = title };
}
