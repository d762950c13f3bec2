namespace Radii.Geometry;

/// <summary>A line in doubles: where it meets the plane spanned by two unit vectors that are perpendicular to it.</summary>
internal readonly record struct RoundedLine(Vec3 First, Vec3 Second, double A, double B)
{
    public Vec3 Point => (A * First) + (B * Second);

    public static RoundedLine Through(Vec3 point, Vec3 direction)
    {
        (Vec3 first, Vec3 second) = direction.Perpendiculars();
        return new(first, second, first.Dot(point), second.Dot(point));
    }

    /// <summary>Where a point appears, relative to the line, when seen along it.</summary>
    public (double A, double B) Offset(Vec3 point) => (First.Dot(point) - A, Second.Dot(point) - B);

    public double DistanceSquared(Vec3 point)
    {
        (double a, double b) = Offset(point);
        return (a * a) + (b * b);
    }
}
