using System.Globalization;
using System.Text;

namespace Radii.Geometry;

/// <summary>Draws one view of a still, in parallel projection.</summary>
/// <param name="picture">What is shown.</param>
/// <param name="part">Its dots and faces.</param>
/// <param name="view">The directions right, up and towards the eye.</param>
/// <param name="halfWidth">Half the room across, in pixels.</param>
/// <param name="halfHeight">Half the room upwards.</param>
internal sealed class SvgView(BodyPicture picture, Part part, Vec3[] view, int halfWidth, int halfHeight)
{
    public const string Glass = "#2f80c9", Ink = "#17263a", Contact = "#f0592b";

    /// <summary>With more dots than this, lines from them to the surface would hide them.</summary>
    private const int MostWhiskers = 500;

    /// <summary>The image of the faces has this many pixels to each of the picture's.</summary>
    private const int Fineness = 2;

    private readonly int left = halfWidth + 2, top = halfHeight + 2;
    private readonly Scene scene = picture.Scene;
    private readonly Magnifier magnifier = new(picture.Scene, picture.Magnification);

    private double Zoom => Math.Min(halfWidth / magnifier.Reach(view[0]), halfHeight / magnifier.Reach(view[1]));

    public void Draw(StringBuilder svg, int middle)
    {
        svg.Append(CultureInfo.InvariantCulture, $"""<g transform="translate({middle} 284)">""").Append('\n');
        FaceRaster? faces = part.Triangles.Length > 0 ? ShadeFaces() : null;
        if (faces is not null)
        {
            string data = Convert.ToBase64String(faces.ToPng());
            svg.Append(CultureInfo.InvariantCulture, $"""<image x="{-left}" y="{-top}" width="{2 * left}" height="{2 * top}" href="data:image/png;base64,{data}"/>""").Append('\n');
        }

        svg.Append(CultureInfo.InvariantCulture, $"""<g stroke="{Glass}" stroke-width="1.4" stroke-linejoin="round" fill="none">""").Append('\n');
        svg.Append(scene.Shape switch { BodyShape.Slab => Slab(), BodyShape.Cylinder => Cylinder(), _ => Ball() }).Append("\n</g>\n");
        Vec3[] dots = Array.ConvertAll(part.Dots, magnifier.Move);
        if (magnifier.Factor > 1 && scene.Shape != BodyShape.Slab && dots.Length <= MostWhiskers)
        {
            svg.Append(Stroke(Glass, 1, 1, dots.Select(dot => $"M{At(dot)}L{At(magnifier.Foot(dot))}")));
        }

        if (scene.IsSimplex)
        {
            svg.Append(Stroke(Ink, 1.5, 1, dots.SelectMany((dot, i) => dots[..i].Select(other => $"M{At(dot)}L{At(other)}"))));
        }

        // Four layers, paler with distance, give depth.
        double size = Math.Clamp(70 / Math.Sqrt(dots.Length), 1.8, 6);
        Vec3[][] layers = [.. dots.OrderBy(view[2].Dot).Chunk(Math.Max(1, (dots.Length + 3) / 4))];
        for (int i = 0; i < layers.Length; i++)
        {
            svg.Append(Dots(layers[i], Ink, size, scene.IsPlanar ? 0.8 : 0.9 - (0.2 * (layers.Length - 1 - i))));
        }

        Mark(svg, faces);
        svg.Append("</g>\n");
    }

    private static string Stroke(string colour, double width, double opacity, IEnumerable<string> steps) => string.Create(
        CultureInfo.InvariantCulture,
        $"""<path stroke="{colour}" stroke-width="{width:f1}" stroke-opacity="{opacity:f1}" stroke-linecap="round" d="{string.Concat(steps)}"/>{'\n'}""");

    /// <summary>A dot is a stroke of no length with round ends.</summary>
    private string Dots(Vec3[] dots, string colour, double width, double opacity) =>
        Stroke(colour, width, opacity, dots.Select(dot => $"M{At(dot)}h0"));

    /// <summary>In pixels from the middle: to the right, down, and towards the eye.</summary>
    private Vec3 Project(Vec3 place) => Zoom * new Vec3(view[0].Dot(place), -view[1].Dot(place), view[2].Dot(place));

    private string At(Vec3 place) => string.Create(CultureInfo.InvariantCulture, $"{Project(place).X:f1} {Project(place).Y:f1}");

    private Vec3 Pixel(Vec3 place) => Fineness * (Project(place) + new Vec3(left, top, 0));

    private FaceRaster ShadeFaces()
    {
        var raster = new FaceRaster(2 * left * Fineness, 2 * top * Fineness);
        Vec3[] pixels = Array.ConvertAll(part.Vertices, vertex => Pixel(magnifier.Move(vertex)));
        foreach (int[] corners in part.Triangles.Chunk(3))
        {
            raster.Add(pixels[corners[0]], pixels[corners[1]], pixels[corners[2]]);
        }

        return raster;
    }

    /// <summary>The cylinder is drawn level, with its near end on the right, and then turned into place.</summary>
    private string Cylinder()
    {
        double facing = view[2].X < 0 ? -1 : 1, turn = double.RadiansToDegrees(Math.Atan2(-facing * view[1].X, facing * view[0].X));
        double half = Zoom * scene.Half.X * double.Hypot(view[0].X, view[1].X), major = Zoom * scene.Radius, minor = major * Math.Abs(view[2].X);
        string arc = string.Create(CultureInfo.InvariantCulture, $"A{minor:f2} {major:f2} 0 0");
        return string.Create(CultureInfo.InvariantCulture, $"""
            <g transform="rotate({turn:f3})">
            <path d="M{-half:f2} {-major:f2}H{half:f2}{arc} 1 {half:f2} {major:f2}H{-half:f2}{arc} 1 {-half:f2} {-major:f2}Z" fill="url(#glass)"/>
            <path d="M{half:f2} {-major:f2}{arc} 0 {half:f2} {major:f2}"/>
            <path d="M{-half:f2} {-major:f2}{arc} 1 {-half:f2} {major:f2}" stroke-dasharray="4 5" opacity=".5"/>
            <path d="M{-half - 14:f2} 0H{half + 14:f2}" stroke-width="1" stroke-dasharray="12 4 2 4"/>
            </g>
            """);
    }

    /// <summary>The outline, the centre and, in space, the equator, which lies level in a ball's view.</summary>
    private string Ball()
    {
        double radius = Zoom * scene.Radius, minor = radius * Math.Abs(view[2].Y);
        string outline = string.Create(CultureInfo.InvariantCulture, $"""<circle r="{radius:f2}" fill="url(#glass)"/><path d="M-6 0H6M0 -6V6" stroke-width="1"/>""");
        string arc = string.Create(CultureInfo.InvariantCulture, $"M{-radius:f2} 0A{radius:f2} {minor:f2} 0 0");
        return scene.IsPlanar ? outline : string.Create(CultureInfo.InvariantCulture, $"""
            {outline}
            <path d="{arc} 0 {radius:f2} 0"/><path d="{arc} 1 {radius:f2} 0" stroke-dasharray="4 5" opacity=".5"/>
            """);
    }

    /// <summary>Two plates, joined by dashes where the slab is cut off. In the plane they are lines, with the strip between.</summary>
    private string Slab()
    {
        Vec3 half = magnifier.Half;
        Vec3[] upper = [half, half with { X = -half.X }, new(-half.X, half.Y, -half.Z), half with { Z = -half.Z }];
        Vec3[] lower = Array.ConvertAll(upper, corner => corner with { Y = -half.Y });
        string strip = scene.IsPlanar ? $"""<path d="{Ring([upper[0], upper[1], lower[1], lower[0]])}" stroke="none" fill="{Glass}" fill-opacity=".12"/>""" : "";
        return $"""
            {strip}<path d="{Ring(lower)}" fill="{Glass}" fill-opacity=".08" stroke-opacity="{(scene.IsPlanar ? "1" : ".6")}"/>
            <path d="{Ring(upper)}" fill="{Glass}" fill-opacity=".12"/>
            <path d="{string.Concat(upper.Zip(lower, (top, bottom) => $"M{At(top)}L{At(bottom)}"))}" stroke-dasharray="4 5" opacity=".5"/>
            """;

        string Ring(Vec3[] corners) => $"M{string.Join('L', corners.Select(At))}Z";
    }

    /// <summary>Draws the contacts, pale where the faces hide them.</summary>
    private void Mark(StringBuilder svg, FaceRaster? faces)
    {
        (int Index, Vec3 Place)[] all = [.. picture.Contacts.Select(index => (index, magnifier.Move(scene.Place(index))))];
        ILookup<bool, (int Index, Vec3 Place)> byHidden = all.ToLookup(contact => faces is not null && faces.Hides(Pixel(contact.Place)));
        Vec3[] visible = [.. byHidden[false].Select(contact => contact.Place)], hidden = [.. byHidden[true].Select(contact => contact.Place)];
        double size = all.Length > 12 ? 6 : 10;
        svg.Append(hidden.Length > 0 ? Dots(hidden, Contact, 0.8 * size, 0.3) : "");
        svg.Append(Dots(visible, "#fff", 1.3 * size, 1));
        svg.Append(Dots(visible, Contact, size, 1));
        Label(svg, all.Length <= PictureText.MostLabels ? all : [.. byHidden[false].Take(PictureText.MostLabels)]);
    }

    /// <summary>Puts each number beside its contact, outwards if there is room, and leaves out one that finds none.</summary>
    private void Label(StringBuilder svg, (int Index, Vec3 Place)[] contacts)
    {
        ReadOnlySpan<int> turns = [0, 1, -1, 2, -2, 3, -3, 4];
        List<(double X, double Y, double HalfWidth)> taken = [.. contacts.Select(contact => Project(contact.Place)).Select(at => (at.X, at.Y, 4.0))];
        foreach ((int index, Vec3 place) in contacts)
        {
            string number = (index + 1).ToString(CultureInfo.InvariantCulture);
            Vec3 at = Project(place);
            double half = 2 + (4.5 * number.Length);
            foreach (int turn in turns)
            {
                double angle = Math.Atan2(at.Y, at.X) + (turn * Math.PI / 4);
                (double x, double y) = (at.X + ((half + 10) * Math.Cos(angle)), at.Y + (18 * Math.Sin(angle)));
                if (!taken.Exists(other => Math.Abs(other.X - x) < other.HalfWidth + half && Math.Abs(other.Y - y) < 13))
                {
                    taken.Add((x, y, half));
                    svg.Append(CultureInfo.InvariantCulture, $"""<text class="contact" x="{x:f1}" y="{y + 4.5:f1}" text-anchor="middle" font-weight="600" fill="#c23c12" stroke="#fbfcfe" stroke-width="3" stroke-linejoin="round" paint-order="stroke">{number}</text>""").Append('\n');
                    break;
                }
            }
        }
    }
}
