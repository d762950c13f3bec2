namespace Radii.Geometry;

/// <summary>The points within a radius of a line, in any dimension. In the plane it is a strip.</summary>
public sealed class Cylinder
{
    /// <summary>Creates a cylinder.</summary>
    /// <param name="radius">The radius.</param>
    /// <param name="direction">A unit vector along the axis.</param>
    /// <param name="point">A point of the axis.</param>
    public Cylinder(CertifiedNumber radius, IEnumerable<CertifiedNumber> direction, IEnumerable<CertifiedNumber> point)
    {
        ArgumentNullException.ThrowIfNull(radius);
        (Radius, Direction, Point) = (radius, [.. direction], [.. point]);
        ArgumentOutOfRangeException.ThrowIfNotEqual(Point.Length, Direction.Length, nameof(point));
    }

    /// <summary>The radius.</summary>
    public CertifiedNumber Radius { get; }

    /// <summary>A unit vector along the axis.</summary>
    public ImmutableArray<CertifiedNumber> Direction { get; }

    /// <summary>A point of the axis.</summary>
    public ImmutableArray<CertifiedNumber> Point { get; }
}
