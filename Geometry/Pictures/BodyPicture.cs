namespace Radii.Geometry;

/// <summary>
/// Shows points of the plane or of space in a cylinder, a slab or a ball, and numbers the contacts from 1, in the order
/// of the points. Points from <see cref="PointReader.ReadWithFaces"/> are drawn as their shaded faces. Large clouds and
/// meshes are thinned for display.
/// </summary>
public sealed record BodyPicture
{
    /// <summary>The largest <see cref="Magnification"/>.</summary>
    public const double MaxMagnification = Magnifier.Most;

    private BodyPicture(Scene scene, ImmutableArray<int> contacts) => (Scene, Contacts) = (scene, contacts);

    /// <summary>A heading, shown as plain text whatever it holds.</summary>
    public string Title { get; init => field = value ?? throw new ArgumentNullException(nameof(value)); } = "";

    /// <summary>Whether the body is marked as not proven to be the smallest.</summary>
    public bool IsUnproven { get; init; }

    /// <summary>
    /// The factor on each point's depth below the surface of a cylinder or ball, or on the thickness of a slab.
    /// It is 1 for a picture to scale.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is not between 1 and <see cref="MaxMagnification"/>.</exception>
    public double Magnification
    {
        get;
        init => field = value is >= 1 and <= MaxMagnification
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "The magnification must be between 1 and 1e6.");
    } = 1;

    internal Scene Scene { get; }

    internal ImmutableArray<int> Contacts { get; }

    /// <summary>The picture of points with any cylinder, cut to their length.</summary>
    /// <exception cref="InputException">The dimension is not 2 or 3.</exception>
    public static BodyPicture Of(PointCloud points, Cylinder cylinder)
    {
        ArgumentNullException.ThrowIfNull(cylinder);
        RequireDrawable(points);
        ArgumentOutOfRangeException.ThrowIfNotEqual(cylinder.Direction.Length, points.Dimension, nameof(cylinder));
        Scene scene = Scene.Of(points, cylinder);
        return new(scene, scene.FindContacts());
    }

    /// <summary>The picture of points with the enclosing cylinder that was found for them.</summary>
    /// <exception cref="InputException">The dimension is not 2 or 3.</exception>
    public static BodyPicture Of(PointCloud points, EnclosingCylinder result)
    {
        ArgumentNullException.ThrowIfNull(result);
        RequireDrawable(points);
        ArgumentOutOfRangeException.ThrowIfNotEqual((result.PointCount, result.Cylinder.Point.Length), (points.Count, points.Dimension), nameof(result));
        return new(Scene.Of(points, result.Cylinder), result.Contacts) { IsUnproven = !result.Proven };
    }

    /// <summary>The picture of points with the slab, cylinder or ball of one of their outer radii.</summary>
    /// <exception cref="InputException">The dimension is not 2 or 3.</exception>
    public static BodyPicture Of(PointCloud points, OuterRadius result)
    {
        ArgumentNullException.ThrowIfNull(result);
        RequireDrawable(points);
        ArgumentOutOfRangeException.ThrowIfNotEqual((result.PointCount, result.Point.Length), (points.Count, points.Dimension), nameof(result));
        return new(Scene.Of(points, result), result.Contacts) { IsUnproven = !result.Proven };
    }

    /// <summary>A round <see cref="Magnification"/> at which the errors of form are plain to see.</summary>
    public double SuggestMagnification() => Magnifier.Suggest(Scene);

    /// <summary>A web page, with no outside references, in which the scene turns under the pointer or the arrow keys.</summary>
    public string ToHtml() => HtmlPicture.Draw(this);

    /// <summary>A still picture: an oblique view and, in space, the view along a cylinder's axis or a slab's sides.</summary>
    public string ToSvg() => SvgPicture.Draw(this);

    internal static void RequireDrawable(PointCloud points)
    {
        ArgumentNullException.ThrowIfNull(points);
        if (points.Dimension is not (2 or 3))
        {
            throw new InputException($"pictures and meshes need points of dimension 2 or 3, and these have dimension {points.Dimension}");
        }
    }
}
