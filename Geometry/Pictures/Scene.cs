namespace Radii.Geometry;

/// <summary>
/// Points and a cylinder cut to their length, in doubles and in the cylinder's own frame: the axis is x, the centre is
/// the origin, and the cylinder just fits in the unit ball. Points of the plane have z = 0.
/// </summary>
internal sealed class Scene
{
    private readonly PointCloud cloud;
    private readonly double scale;

    private Scene(PointCloud cloud, Vec3[] basis, Vec3 centre, double radius, double length)
    {
        this.cloud = cloud;
        (Basis, Centre, WorldRadius, WorldLength) = (basis, centre, radius, length);
        scale = double.Hypot(radius, length / 2) is > 0 and double size ? size : 1;
    }

    public bool IsPlanar => cloud.Dimension == 2;

    public int Count => cloud.Count;

    /// <summary>Whether there are just enough points to span the space, so that every pair is an edge.</summary>
    public bool IsSimplex => cloud.Count == cloud.Dimension + 1;

    /// <summary>The axes of this frame in world coordinates, right-handed.</summary>
    public Vec3[] Basis { get; }

    public Vec3 Centre { get; }

    public double WorldRadius { get; }

    public double WorldLength { get; }

    public double Radius => WorldRadius / scale;

    public double HalfLength => WorldLength / 2 / scale;

    public Vec3[] Contacts { get; private set; } = [];

    /// <summary>The world's axes in this frame.</summary>
    public IEnumerable<Vec3> WorldAxes => new Vec3[] { new(1, 0, 0), new(0, 1, 0), new(0, 0, 1) }.Take(cloud.Dimension).Select(Turn);

    /// <summary>Cuts the cylinder to the points, and finds those on its surface.</summary>
    public static Scene Of(PointCloud cloud, Cylinder cylinder)
    {
        Vec3 axis = Vec3.From(cylinder.Direction).Unit();
        Vec3 origin = Vec3.From(cylinder.Point);
        (Vec3 second, Vec3 third) = cloud.Dimension == 2 ? (new(-axis.Y, axis.X, 0), new(0, 0, 1)) : axis.Perpendiculars();
        double least = double.MaxValue, most = double.MinValue;
        for (int i = 0; i < cloud.Count; i++)
        {
            double height = (Vec3.From(cloud.Rounded(i)) - origin).Dot(axis);
            (least, most) = (Math.Min(least, height), Math.Max(most, height));
        }

        Vec3 centre = origin + ((least + most) / 2 * axis);
        var scene = new Scene(cloud, [axis, second, third], centre, cylinder.Radius.Upper.ToDouble(), most - least);
        scene.Contacts = scene.FindContacts();
        return scene;
    }

    /// <summary>At most so many points. Golden-ratio steps do not fall in with the period of a scan, as a fixed stride can.</summary>
    public Vec3[] Thinned(int limit) => Count <= limit
        ? [.. Enumerable.Range(0, Count).Select(Place).Distinct()]
        : [.. Enumerable.Range(0, limit).Select(i => Place((int)(i * 0.6180339887498949 % 1 * Count))).Distinct()];

    private Vec3[] FindContacts()
    {
        double rounding = 1e-15 * (1 + (Centre.Magnitude / scale));
        double touching = (Radius * (1 - 1e-8)) - rounding;
        IEnumerable<int> near = Enumerable.Range(0, Count).Where(i => Place(i) is var p && Math.Sqrt((p.Y * p.Y) + (p.Z * p.Z)) >= touching);
        return [.. cloud.Distinct(near, EnclosingCylinder.MaxContacts).Select(Place)];
    }

    private Vec3 Place(int index) => Turn((Vec3.From(cloud.Rounded(index)) - Centre) / scale);

    private Vec3 Turn(Vec3 vector) => new(vector.Dot(Basis[0]), vector.Dot(Basis[1]), vector.Dot(Basis[2]));
}
