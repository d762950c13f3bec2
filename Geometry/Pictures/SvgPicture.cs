using System.Globalization;
using System.Text;

namespace Radii.Geometry;

/// <summary>Lays out a still picture: its words, and one or two views.</summary>
internal static class SvgPicture
{
    private const int MostDots = 4000;
    private const string Glass = SvgView.Glass;
    private const string Soft = "#5b6b80";

    public static string Draw(BodyPicture picture)
    {
        Scene scene = picture.Scene;
        Part part = Part.Of(scene, MostDots);
        string title = PictureText.Title(picture);
        var svg = new StringBuilder();
        svg.Append(CultureInfo.InvariantCulture, $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 900 520" width="900" height="520" font-family="system-ui, sans-serif" font-size="13" role="img">
            <title>{title}</title>
            <linearGradient id="glass" x2="0" y2="1"><stop stop-color="{Glass}" stop-opacity=".26"/><stop offset=".3" stop-color="{Glass}" stop-opacity=".04"/><stop offset=".7" stop-color="{Glass}" stop-opacity=".14"/><stop offset="1" stop-color="{Glass}" stop-opacity=".36"/></linearGradient>
            <rect width="900" height="520" rx="10" fill="#fbfcfe"/>
            <text x="28" y="36" font-size="20" font-weight="600" fill="{SvgView.Ink}">{title}</text>
            <text x="28" y="58" font-size="14" fill="{Soft}">{PictureText.Caption(scene, part)}</text>
            <circle cx="34" cy="499" r="5" fill="{SvgView.Contact}"/><text x="46" y="504" fill="{Soft}">{PictureText.Legend(picture)}</text>

            """);
        if (picture.IsUnproven)
        {
            svg.Append(CultureInfo.InvariantCulture, $"""
                <rect x="636" y="486" width="244" height="26" rx="13" fill="#ffd666"/>
                <text x="758" y="504" text-anchor="middle" font-weight="600" fill="#4a3200">{PictureText.Unproven}</text>

                """);
        }

        if (picture.Magnification > 1)
        {
            svg.Append(CultureInfo.InvariantCulture, $"""<text x="28" y="77" fill="{Glass}">×{picture.Magnification}: {PictureText.Magnified(scene)}</text>""").Append('\n');
        }

        bool hasEndView = !scene.IsPlanar && scene.Shape != BodyShape.Ball && Math.Max(scene.Radius, scene.Half.Z) > 1e-9;
        new SvgView(picture, part, scene.Oblique(), hasEndView ? 270 : 400, 176).Draw(svg, hasEndView ? 310 : 450);
        if (hasEndView)
        {
            new SvgView(picture, part, [new(0, 0, -1), new(0, 1, 0), new(1, 0, 0)], 112, 112).Draw(svg, 748);
            svg.Append(CultureInfo.InvariantCulture, $"""
                <text x="748" y="440" text-anchor="middle" fill="{Soft}">{(scene.Shape == BodyShape.Slab ? "edge on" : "along the axis")}</text>
                <text x="748" y="458" text-anchor="middle" fill="{Glass}">{PictureText.Breadth(scene)}</text>

                """);
        }

        return svg.Append("</svg>\n").ToString();
    }
}
