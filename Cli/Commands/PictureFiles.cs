using System.Text;
using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The open files of <c>--plot</c> and <c>--mesh</c>, which wait for a result.</summary>
/// <param name="points">The points.</param>
/// <param name="plot">The file of the picture, if one is wanted.</param>
/// <param name="render">What gives its text.</param>
/// <param name="mesh">The file of the mesh, if one is wanted.</param>
internal sealed class PictureFiles(PointCloud points, Stream? plot, Func<BodyPicture, string> render, Stream? mesh)
{
    public void Draw(Cylinder cylinder, bool proven)
    {
        Plot(() => BodyPicture.Of(points, cylinder) with { IsUnproven = !proven });
        Mesh(cylinder);
    }

    public void Draw(EnclosingCylinder result)
    {
        Plot(() => BodyPicture.Of(points, result));
        Mesh(result.Cylinder);
    }

    public void Draw(OuterRadius result) => Plot(() => BodyPicture.Of(points, result));

    private void Plot(Func<BodyPicture> picture) => plot?.Write(Encoding.UTF8.GetBytes(render(picture())));

    private void Mesh(Cylinder cylinder) => mesh?.Write(Encoding.UTF8.GetBytes(new CylinderPicture(points, cylinder).ToStl()));
}
