using System.Text;
using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The options <c>--plot FILE</c> and <c>--mesh FILE</c>.</summary>
internal sealed class PictureOptions
{
    private readonly Option<string> plot = new("--plot") { HelpName = "FILE", Description = "Draw points, cylinder and contacts: a rotatable page (.html) or a still (.svg)." };
    private readonly Option<string> mesh = new("--mesh") { HelpName = "FILE", Description = "Write the cylinder as a closed mesh (.stl)." };

    /// <summary>Adds the options to a command.</summary>
    public PictureOptions(Command command)
    {
        command.Add(plot);
        command.Add(mesh);
    }

    public bool AreWanted(Invocation invocation) => (invocation.Get(plot) ?? invocation.Get(mesh)) is not null;

    /// <summary>Checks the options and opens their files, so that a mistake shows before the work, and gives what draws the result.</summary>
    public Action<Cylinder> Open(Invocation invocation, PointCloud points, string? source)
    {
        var files = new List<(Stream Stream, Func<CylinderPicture, string> Render)>();
        if (invocation.Get(plot) is { } page)
        {
            Add(page, Path.GetExtension(page).ToUpperInvariant() switch
            {
                ".HTML" or ".HTM" => picture => picture.ToHtml(),
                ".SVG" => picture => picture.ToSvg(),
                _ => throw new InputException($"--plot needs a file name that ends in .html or .svg, not '{page}'"),
            });
        }

        if (invocation.Get(mesh) is { } solid)
        {
            Add(solid, solid.EndsWith(".stl", StringComparison.OrdinalIgnoreCase)
                ? picture => picture.ToStl()
                : throw new InputException($"--mesh needs a file name that ends in .stl, not '{solid}'"));
        }

        return cylinder =>
        {
            CylinderPicture? picture = null;
            foreach ((Stream stream, Func<CylinderPicture, string> render) in files)
            {
                picture ??= new(points, cylinder, source is null or "-" ? "standard input" : Path.GetFileName(source));
                stream.Write(Encoding.UTF8.GetBytes(render(picture)));
            }
        };

        void Add(string path, Func<CylinderPicture, string> render)
        {
            CylinderPicture.RequireDrawable(points);
            if (source is not null && Path.GetFullPath(path) == Path.GetFullPath(source))
            {
                throw new InputException($"{path} is the input, and would be overwritten");
            }

            files.Add((invocation.CreateFile(path), render));
        }
    }
}
