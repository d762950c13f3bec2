namespace Radii.Geometry;

/// <summary>What holds the points. In the plane a slab is a strip, and a ball is a disc.</summary>
internal enum BodyShape
{
    Slab,
    Cylinder,
    Ball,
}

/// <summary>
/// Points and a body cut to their extent, in doubles and in the body's own frame: a cylinder's axis is x, a slab's normal
/// is y, the centre is the origin, and the body just fits in the unit ball. Points of the plane have z = 0.
/// </summary>
internal sealed class Scene
{
    private static readonly Vec3[] Identity = [new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];

    private Scene(PointCloud cloud, BodyShape shape, Vec3[] basis, Vec3 centre, Vec3 half)
    {
        (Cloud, Shape, Basis, Centre) = (cloud, shape, basis, centre);
        (WorldRadius, WorldLength) = (half.Y, 2 * half.X);
        double size = shape switch
        {
            BodyShape.Slab => double.Hypot(double.Hypot(half.X, half.Y), half.Z),
            BodyShape.Cylinder => double.Hypot(half.X, half.Y),
            _ => half.Y,
        };
        Scale = size > 0 ? size : 1;
        Half = half / Scale;
    }

    public PointCloud Cloud { get; }

    public BodyShape Shape { get; }

    public bool IsPlanar => Cloud.Dimension == 2;

    /// <summary>Whether there are just enough points to span the space, so that every pair is an edge.</summary>
    public bool IsSimplex => Cloud.Count == Cloud.Dimension + 1;

    /// <summary>The axes of this frame in world coordinates, right-handed.</summary>
    public Vec3[] Basis { get; }

    public Vec3 Centre { get; }

    /// <summary>The length in the world of this frame's unit.</summary>
    public double Scale { get; }

    public double WorldRadius { get; }

    public double WorldLength { get; }

    /// <summary>Half the sides of the box round the body.</summary>
    public Vec3 Half { get; }

    public double Radius => Half.Y;

    /// <summary>The world's axes in this frame.</summary>
    public IEnumerable<Vec3> WorldAxes => Identity.Take(Cloud.Dimension).Select(Turn);

    public static Scene Of(PointCloud cloud, Cylinder cylinder) =>
        AlongLine(cloud, Vec3.From(cylinder.Point), Vec3.From(cylinder.Direction).Unit(), cylinder.Radius.Upper.ToDouble());

    public static Scene Of(PointCloud cloud, OuterRadius outer)
    {
        Vec3 origin = Vec3.From(outer.Point);
        double radius = outer.Radius.Upper.ToDouble();
        return outer.Directions.Length switch
        {
            // In space the world's z points up.
            0 => new(cloud, BodyShape.Ball, cloud.Dimension == 2 ? Identity : [Identity[1], Identity[2], Identity[0]], origin, new(radius, radius, radius)),
            1 => AlongLine(cloud, origin, Vec3.From(outer.Directions[0]).Unit(), radius),
            _ => AlongPlane(cloud, origin, Vec3.From(outer.Normals[0].AsSpan()).Unit(), radius),
        };
    }

    public Vec3 Place(int index) => Turn((Vec3.From(Cloud.Rounded(index)) - Centre) / Scale);

    /// <summary>The part of a place that leads away from the body's middle plane, axis or centre.</summary>
    public Vec3 Across(Vec3 place) => Shape switch
    {
        BodyShape.Slab => new(0, place.Y, 0),
        BodyShape.Cylinder => place with { X = 0 },
        _ => place,
    };

    /// <summary>How far a place lies inside the surface.</summary>
    public double Depth(Vec3 place) => Radius - Across(place).Length;

    /// <summary>The indices of the points on the surface, as far as doubles tell.</summary>
    public ImmutableArray<int> FindContacts()
    {
        double rounding = 1e-15 * (1 + (Centre.Magnitude / Scale));
        double deepest = (1e-8 * Radius) + rounding;
        return [.. Cloud.Distinct(Enumerable.Range(0, Cloud.Count).Where(i => Depth(Place(i)) <= deepest), EnclosingCylinder.MaxContacts)];
    }

    /// <summary>The first view of both the still and the page: the directions right, up and towards the eye.</summary>
    public Vec3[] Oblique()
    {
        if (IsPlanar)
        {
            return [.. WorldAxes, new(0, 0, 1)];
        }

        bool isCylinder = Shape == BodyShape.Cylinder;
        Vec3 eye = (isCylinder ? new Vec3(Half.X < Radius ? 0.62 : 0.45, 0.3, 0.8) : new Vec3(0.45, 0.5, 0.8)).Unit();
        Vec3 right = new Vec3(isCylinder ? -0.22 : 0, 1, 0).Cross(eye).Unit();
        return [right, eye.Cross(right), eye];
    }

    private static Scene AlongLine(PointCloud cloud, Vec3 origin, Vec3 axis, double radius)
    {
        (Vec3 shift, double half) = Extent(cloud, origin, axis);
        if (cloud.Dimension == 2)
        {
            return new(cloud, BodyShape.Slab, [axis, new(-axis.Y, axis.X, 0), new(0, 0, 1)], origin + shift, new(half, radius, 0));
        }

        // The part stands upright, on the world's z, unless that is near the axis.
        Vec3 third = axis.Cross(Identity[Math.Abs(axis.Z) < 0.9 ? 2 : 1]).Unit();
        return new(cloud, BodyShape.Cylinder, [axis, third.Cross(axis), third], origin + shift, new(half, radius, radius));
    }

    /// <summary>The slab's sides follow the world's axes as nearly as they can, since most parts do.</summary>
    private static Scene AlongPlane(PointCloud cloud, Vec3 origin, Vec3 normal, double radius)
    {
        Vec3 up = normal.Z < 0 ? -1 * normal : normal;
        Vec3 third = Identity.MinBy(axis => Math.Round(Math.Abs(axis.Dot(up)), 1)).Cross(up).Unit(), first = up.Cross(third);
        (Vec3 firstShift, double firstHalf) = Extent(cloud, origin, first);
        (Vec3 thirdShift, double thirdHalf) = Extent(cloud, origin, third);
        return new(cloud, BodyShape.Slab, [first, up, third], origin + firstShift + thirdShift, new(firstHalf, radius, thirdHalf));
    }

    /// <summary>Along a direction: the step from the origin to the middle of the points, and half their extent.</summary>
    private static (Vec3 Shift, double Half) Extent(PointCloud cloud, Vec3 origin, Vec3 direction)
    {
        double least = double.MaxValue, most = double.MinValue;
        for (int i = 0; i < cloud.Count; i++)
        {
            double height = (Vec3.From(cloud.Rounded(i)) - origin).Dot(direction);
            (least, most) = (Math.Min(least, height), Math.Max(most, height));
        }

        return ((least + most) / 2 * direction, (most - least) / 2);
    }

    private Vec3 Turn(Vec3 vector) => new(vector.Dot(Basis[0]), vector.Dot(Basis[1]), vector.Dot(Basis[2]));
}
