using System.Globalization;
using Radii.Geometry;

namespace Radii.Cli;

/// <summary>The options <c>--plot FILE</c>, <c>--magnify FACTOR</c> and <c>--mesh FILE</c>.</summary>
internal sealed class PictureOptions
{
    private readonly Option<string> plot = new("--plot") { HelpName = "FILE", Description = "Draw the points, the body and its contacts: a rotatable page (.html) or a still (.svg)." };
    private readonly Option<string>? magnify;
    private readonly Option<string>? mesh;

    /// <summary>Adds the options to a command.</summary>
    public PictureOptions(Command command, bool withMagnify = false, bool withMesh = true)
    {
        command.Add(plot);
        if (withMagnify)
        {
            command.Add(magnify = new("--magnify") { HelpName = "FACTOR|auto", Description = "Magnify the errors of form in the picture." });
        }

        if (withMesh)
        {
            command.Add(mesh = new("--mesh") { HelpName = "FILE", Description = "Write the cylinder as a closed mesh (.stl)." });
        }
    }

    public bool WantsPlot(Invocation invocation) => invocation.Get(plot) is not null;

    public bool AreWanted(Invocation invocation) => WantsPlot(invocation) || Get(invocation, mesh) is not null;

    /// <summary>Checks the options and opens their files, so that a mistake shows before the work.</summary>
    public PictureFiles Open(Invocation invocation, PointCloud points, string? source)
    {
        (string? page, string? solid) = (invocation.Get(plot), Get(invocation, mesh));
        string? ending = Path.GetExtension(page)?.ToUpperInvariant();
        if (ending is not (null or ".HTML" or ".HTM" or ".SVG"))
        {
            throw new InputException($"--plot needs a file name that ends in .html or .svg, not '{page}'");
        }

        if (solid is not null && !solid.EndsWith(".stl", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException($"--mesh needs a file name that ends in .stl, not '{solid}'");
        }

        double? factor = ReadFactor(invocation);
        return new(points, Create(page), Render, Create(solid));

        string Render(BodyPicture picture)
        {
            picture = picture with
            {
                Title = source is null or "-" ? "standard input" : Path.GetFileName(source),
                Magnification = factor ?? picture.SuggestMagnification(),
            };
            return ending == ".SVG" ? picture.ToSvg() : picture.ToHtml();
        }

        Stream? Create(string? path)
        {
            if (path is null)
            {
                return null;
            }

            CylinderPicture.RequireDrawable(points);
            return source is not null && Path.GetFullPath(path) == Path.GetFullPath(source)
                ? throw new InputException($"{path} is the input, and would be overwritten")
                : invocation.CreateFile(path);
        }
    }

    private static string? Get(Invocation invocation, Option<string>? option) => option is null ? null : invocation.Get(option);

    /// <summary>The magnification; null if the picture is to choose it.</summary>
    private double? ReadFactor(Invocation invocation) => Get(invocation, magnify) switch
    {
        null => 1,
        _ when !WantsPlot(invocation) => throw new InputException("--magnify needs --plot"),
        string text when text.Equals("auto", StringComparison.OrdinalIgnoreCase) => null,
        string text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double factor)
            && factor is >= 1 and <= BodyPicture.MaxMagnification => factor,
        string text => throw new InputException($"--magnify must be auto or a number from 1 to 1e6, not '{text}'"),
    };
}
