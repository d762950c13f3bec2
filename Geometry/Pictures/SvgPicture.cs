using System.Globalization;
using System.Text;

namespace Radii.Geometry;

/// <summary>Draws a scene in parallel projection. A view is three rows: the directions right, up and towards the eye.</summary>
internal static class SvgPicture
{
    private const int Points = 4000;
    private const string Glass = "#2f80c9";

    /// <summary>The first view of both the still and the page. Points of the plane are seen as they lie.</summary>
    public static Vec3[] Oblique(Scene scene)
    {
        if (scene.IsPlanar)
        {
            return [.. scene.WorldAxes, new(0, 0, 1)];
        }

        Vec3 eye = new Vec3(scene.HalfLength < scene.Radius ? 0.62 : 0.45, 0.3, 0.8).Unit(), right = new Vec3(-0.22, 1, 0).Cross(eye).Unit();
        return [right, eye.Cross(right), eye];
    }

    /// <summary>Draws the scene under a title and caption that are already escaped.</summary>
    public static string Draw(Scene scene, string title, string caption)
    {
        var svg = new StringBuilder();
        svg.Append(CultureInfo.InvariantCulture, $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 520" width="900" height="520" font-family="system-ui, sans-serif" role="img">
            <title>{title}</title>
            <linearGradient id="glass" x2="0" y2="1"><stop stop-color="{Glass}" stop-opacity=".26"/><stop offset=".3" stop-color="{Glass}" stop-opacity=".04"/><stop offset=".7" stop-color="{Glass}" stop-opacity=".14"/><stop offset="1" stop-color="{Glass}" stop-opacity=".36"/></linearGradient>
            <rect width="900" height="520" rx="10" fill="#fbfcfe"/>
            <text x="28" y="40" font-size="20" font-weight="600" fill="#17263a">{title}</text>
            <text x="28" y="63" font-size="14" fill="#5b6b80">{caption}</text>
            <circle cx="34" cy="492" r="5" fill="#f0592b"/><text x="46" y="497" font-size="13" fill="#5b6b80">contact</text>

            """);
        Vec3[] points = scene.Thinned(Points), view = Oblique(scene);
        (double across, double up) = (Reach(view[0]), Reach(view[1]));
        DrawView(svg, scene, points, view, scene.IsPlanar ? 450 : 320, Math.Min((scene.IsPlanar ? 410 : 280) / across, 192 / up));
        if (!scene.IsPlanar && scene.Radius > 1e-9)
        {
            DrawView(svg, scene, points, [new(0, 0, -1), new(0, 1, 0), new(1, 0, 0)], 752, 116 / scene.Radius);
            svg.Append("""<text x="752" y="428" font-size="13" text-anchor="middle" fill="#5b6b80">along the axis</text>""").Append('\n');
        }

        return svg.Append("</svg>\n").ToString();

        double Reach(Vec3 way) => Math.Max(1e-3, (scene.HalfLength * Math.Abs(way.X)) + (scene.Radius * double.Hypot(way.Y, way.Z)));
    }

    private static void DrawView(StringBuilder svg, Scene scene, Vec3[] points, Vec3[] view, double middle, double zoom)
    {
        // The cylinder is drawn level, with its near end on the right, and then turned into place.
        double facing = view[2].X < 0 ? -1 : 1, turn = double.RadiansToDegrees(Math.Atan2(-facing * view[1].X, facing * view[0].X));
        double half = zoom * scene.HalfLength * double.Hypot(view[0].X, view[1].X), major = zoom * scene.Radius, minor = major * Math.Abs(view[2].X);
        string arc = string.Create(CultureInfo.InvariantCulture, $"A{minor:f2} {major:f2} 0 0");
        svg.Append(CultureInfo.InvariantCulture, $"""
            <g transform="translate({middle} 282)">
            <g transform="rotate({turn:f3})" stroke="{Glass}" stroke-width="1.4" fill="none">
            <path d="M{-half:f2} {-major:f2}H{half:f2}{arc} 1 {half:f2} {major:f2}H{-half:f2}{arc} 1 {-half:f2} {-major:f2}Z" fill="url(#glass)"/>
            <path d="M{half:f2} {-major:f2}{arc} 0 {half:f2} {major:f2}"/>
            <path d="M{-half:f2} {-major:f2}{arc} 1 {-half:f2} {major:f2}" stroke-dasharray="4 5" opacity=".5"/>
            <path d="M{-half - 14:f2} 0H{half + 14:f2}" stroke-width="1" stroke-dasharray="12 4 2 4"/>
            </g>

            """);
        for (int i = 0; scene.IsSimplex && i < points.Length; i++)
        {
            foreach (Vec3 other in points[..i])
            {
                svg.Append(CultureInfo.InvariantCulture, $"""<path d="M{At(points[i])}L{At(other)}" stroke="#17263a" stroke-width="1.5"/>""").Append('\n');
            }
        }

        // A dot is a stroke of no length with round ends. Four layers, paler with distance, give depth.
        double size = Math.Clamp(70 / Math.Sqrt(points.Length), 1.8, 6);
        Vec3[][] layers = [.. points.OrderBy(view[2].Dot).Chunk((points.Length + 3) / 4)];
        for (int i = 0; i < layers.Length; i++)
        {
            Dots(layers[i], "#17263a", size, scene.IsPlanar ? 0.8 : 0.9 - (0.2 * (layers.Length - 1 - i)));
        }

        Dots(scene.Contacts, "#fff", scene.Contacts.Length > 12 ? 8 : 13, 1);
        Dots(scene.Contacts, "#f0592b", scene.Contacts.Length > 12 ? 6 : 10, 1);
        svg.Append("</g>\n");

        string At(Vec3 point) => string.Create(CultureInfo.InvariantCulture, $"{zoom * view[0].Dot(point):f1} {-zoom * view[1].Dot(point):f1}");

        void Dots(Vec3[] dots, string colour, double width, double opacity) => svg.Append(
            CultureInfo.InvariantCulture,
            $"""<path stroke="{colour}" stroke-width="{width:f1}" stroke-opacity="{opacity:f1}" stroke-linecap="round" d="{string.Concat(dots.Select(dot => $"M{At(dot)}h0"))}"/>""").Append('\n');
    }
}
