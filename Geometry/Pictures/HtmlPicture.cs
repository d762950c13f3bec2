using System.Globalization;

namespace Radii.Geometry;

/// <summary>Fills the page <c>viewer.html</c> with a scene.</summary>
internal static class HtmlPicture
{
    private const int MostDots = 20_000;

    public static string Draw(BodyPicture picture)
    {
        Scene scene = picture.Scene;
        Part part = Part.Of(scene, MostDots);
        string data = string.Create(CultureInfo.InvariantCulture, $$"""
            {
              shape: "{{scene.Shape}}", half: {{Vector(scene.Half)}}, planar: {{(scene.IsPlanar ? 1 : 0)}}, simplex: {{(scene.IsSimplex ? 1 : 0)}},
              factor: {{picture.Magnification}}, suggested: {{picture.SuggestMagnification()}},
              view: {{List(scene.Oblique().Select(Vector))}}, axes: {{List(scene.WorldAxes.Select(Vector))}},
              contacts: {{List(picture.Contacts.Select(scene.Place).Select(Point))}},
              labels: {{Numbers(picture.Contacts.Select(index => index + 1))}}, mostLabels: {{PictureText.MostLabels}},
              points: {{List(part.Dots.Select(Point))}},
              vertices: {{List(part.Vertices.Select(Point))}},
              triangles: {{Numbers(part.Triangles)}},
            }
            """);
        using var template = new StreamReader(typeof(HtmlPicture).Assembly.GetManifestResourceStream("viewer.html")!);

        // The title goes in last, so that nothing in it is taken for a placeholder.
        return template.ReadToEnd()
            .Replace("@caption@", PictureText.Caption(scene, part), StringComparison.Ordinal)
            .Replace("@unproven@", picture.IsUnproven ? PictureText.Unproven : "", StringComparison.Ordinal)
            .Replace("@magnified@", PictureText.Magnified(scene), StringComparison.Ordinal)
            .Replace("@legend@", PictureText.Legend(picture), StringComparison.Ordinal)
            .Replace("@scene@", data, StringComparison.Ordinal)
            .Replace("@title@", PictureText.Title(picture), StringComparison.Ordinal);

        // The depth goes with each point, since the rounded coordinates have lost it.
        string Point(Vec3 p) => string.Create(CultureInfo.InvariantCulture, $"[{p.X:g5},{p.Y:g5},{p.Z:g5},{scene.Depth(p):g4}]");
    }

    private static string Vector(Vec3 v) => string.Create(CultureInfo.InvariantCulture, $"[{v.X},{v.Y},{v.Z}]");

    private static string Numbers(IEnumerable<int> numbers) => List(numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)));

    private static string List(IEnumerable<string> items) => $"[{string.Join(',', items)}]";
}
