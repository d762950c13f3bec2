using System.Globalization;
using System.Net;
using System.Text;

namespace Radii.Geometry;

/// <summary>Shows points of the plane or of space with a cylinder, cut to their length, and marks those on its surface.</summary>
public sealed class CylinderPicture
{
    private const int PagePoints = 20_000;
    private const int MeshSides = 256;

    private readonly PointCloud points;
    private readonly Cylinder cylinder;
    private readonly string title;
    private Scene? placed;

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

        // XML admits no control characters, escaped or not.
        this.title = WebUtility.HtmlEncode(string.Concat(title.Select(c => char.IsControl(c) || c >= '\uFFFE' ? ' ' : c)));
    }

    /// <summary>Checks, before a cylinder is computed, that the points can be drawn.</summary>
    /// <exception cref="InputException">The dimension is not 2 or 3.</exception>
    public static void RequireDrawable(PointCloud points)
    {
        ArgumentNullException.ThrowIfNull(points);
        if (points.Dimension is not (2 or 3))
        {
            throw new InputException($"pictures and meshes need points of dimension 2 or 3, and these have dimension {points.Dimension}");
        }
    }

    /// <summary>A web page, with no outside references, in which the scene turns under the pointer or the arrow keys.</summary>
    public string ToHtml()
    {
        Scene scene = Place();
        using var template = new StreamReader(typeof(CylinderPicture).Assembly.GetManifestResourceStream("viewer.html")!);
        string data = string.Create(
            CultureInfo.InvariantCulture,
            $$"""{"radius":{{scene.Radius}},"half":{{scene.HalfLength}},"planar":{{(scene.IsPlanar ? 1 : 0)}},"simplex":{{(scene.IsSimplex ? 1 : 0)}},"view":{{List(SvgPicture.Oblique(scene))}},"axes":{{List(scene.WorldAxes)}},"contacts":{{List(scene.Contacts)}},"points":{{List(scene.Thinned(PagePoints))}}}""");

        // The title goes in last, so that nothing in it is taken for a placeholder.
        return template.ReadToEnd()
            .Replace("@scene@", data, StringComparison.Ordinal)
            .Replace("@caption@", scene.Count > PagePoints ? $"{Caption(scene)}, thinned for display" : Caption(scene), StringComparison.Ordinal)
            .Replace("@title@", title, StringComparison.Ordinal);

        static string List(IEnumerable<Vec3> vectors) =>
            $"[{string.Join(',', vectors.Select(v => string.Create(CultureInfo.InvariantCulture, $"[{v.X:g6},{v.Y:g6},{v.Z:g6}]")))}]";
    }

    /// <summary>A still picture: an oblique view and, in space, the view along the axis.</summary>
    public string ToSvg() => SvgPicture.Draw(Place(), title, Caption(Place()));

    /// <summary>
    /// The cylinder as a closed mesh with outward normals: a prism of 256 sides that touch it from outside. The file is
    /// text STL, since the single precision of binary STL cannot hold survey coordinates.
    /// </summary>
    public string ToStl()
    {
        Scene scene = Place();
        var text = new StringBuilder("solid cylinder\n");
        Vec3 axis = scene.Basis[0], top = scene.Centre + (scene.WorldLength / 2 * axis), bottom = scene.Centre - (scene.WorldLength / 2 * axis);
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

        Vec3 Spoke(double side) => (double.CosPi(2 * side / MeshSides) * scene.Basis[1]) + (double.SinPi(2 * side / MeshSides) * scene.Basis[2]);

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

    private static string Caption(Scene scene) => string.Create(
        CultureInfo.InvariantCulture,
        $"radius {scene.WorldRadius:g10} · length {scene.WorldLength:g7} · {scene.Count:N0} point{(scene.Count == 1 ? "" : "s")}");

    /// <summary>The scene, made once. Threads that race make equal ones.</summary>
    private Scene Place() => placed ??= Scene.Of(points, cylinder);
}
