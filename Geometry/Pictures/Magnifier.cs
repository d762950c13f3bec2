namespace Radii.Geometry;

/// <summary>
/// Exaggerates errors of form. A slab grows thicker. A cylinder or ball keeps its size, and the depth of each point below
/// its surface grows, until the point is halfway to the middle. The page's script does the same.
/// </summary>
internal sealed class Magnifier(Scene scene, double factor)
{
    public const double Most = 1e6;

    public double Factor => factor;

    /// <summary>Half the sides of the box round the body as it is drawn.</summary>
    public Vec3 Half => scene.Shape == BodyShape.Slab ? Move(scene.Half) : scene.Half;

    /// <summary>A factor of 1, 2 or 5 times a power of ten that makes the deviations plain; 1 if they are so already.</summary>
    public static double Suggest(Scene scene)
    {
        // Deeper points belong to other features, such as the ends of a shaft.
        double band = scene.Radius / 4;
        double deviation = scene.Shape == BodyShape.Slab ? scene.Radius : Depths(scene).Where(depth => depth < band).DefaultIfEmpty().Max();
        double wanted = scene.Shape == BodyShape.Slab ? 0.25 : 0.4 * scene.Radius;

        // Less than this is the rounding of the result.
        if (deviation <= 1e-8 * wanted)
        {
            return 1;
        }

        double exact = Math.Clamp(wanted / deviation, 1, Most), power = Math.Pow(10, Math.Floor(Math.Log10(exact)));
        return power * (exact >= 5 * power ? 5 : exact >= 2 * power ? 2 : 1);
    }

    public static IEnumerable<double> Depths(Scene scene) => Enumerable.Range(0, scene.Cloud.Count).Select(i => scene.Depth(scene.Place(i)));

    public Vec3 Move(Vec3 place)
    {
        if (scene.Shape == BodyShape.Slab)
        {
            return place with { Y = factor * place.Y };
        }

        double distance = scene.Across(place).Length;
        return AtDistance(place, Math.Max(scene.Radius - (factor * scene.Depth(place)), Math.Min(distance, scene.Radius / 2)));
    }

    /// <summary>The nearest place on the surface of a cylinder or ball.</summary>
    public Vec3 Foot(Vec3 place) => AtDistance(place, scene.Radius);

    /// <summary>How far the body as it is drawn reaches in a direction; never 0, so that it can divide.</summary>
    public double Reach(Vec3 way) => Math.Max(1e-9, scene.Shape switch
    {
        BodyShape.Slab => (Half.X * Math.Abs(way.X)) + (Half.Y * Math.Abs(way.Y)) + (Half.Z * Math.Abs(way.Z)),
        BodyShape.Cylinder => (Half.X * Math.Abs(way.X)) + (Half.Y * double.Hypot(way.Y, way.Z)),
        _ => Half.Y,
    });

    private Vec3 AtDistance(Vec3 place, double distance)
    {
        Vec3 across = scene.Across(place);
        return across.Length > 0 ? place + (((distance / across.Length) - 1) * across) : place;
    }
}
