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

    /// <summary>Twice the radius.</summary>
    public CertifiedNumber Diameter => field ??= DiameterOf(Radius);

    /// <summary>A unit vector along the axis.</summary>
    public ImmutableArray<CertifiedNumber> Direction { get; }

    /// <summary>A point of the axis.</summary>
    public ImmutableArray<CertifiedNumber> Point { get; }

    /// <summary>Twice a radius, to the same digits, and in closed form if the radius has one.</summary>
    public static CertifiedNumber DiameterOf(CertifiedNumber radius)
    {
        ArgumentNullException.ThrowIfNull(radius);
        string? exact = radius.Exact is { } form && radius.Lower != radius.Upper ? ClosedFormText.Twice(form) : null;
        return new(2 * radius.Lower, 2 * radius.Upper, radius.Digits, exact) { AttainsUpper = radius.AttainsUpper };
    }
}
