namespace Radii.Geometry;

/// <summary>
/// The directions that the axis may take: a cone round the local z axis, up to a hemisphere. Since the cone is known only
/// to within roundings, lower bounds range over a slightly wider one and cylinders come from a slightly narrower one.
/// </summary>
/// <param name="Inner">The tangent of half the angle of the narrower cone.</param>
/// <param name="Outer">The same for the wider cone.</param>
/// <param name="InPlane">Whether only the plane y = 0 is searched.</param>
internal readonly record struct DirectionCone(double Inner, double Outer, bool InPlane)
{
    public IEnumerable<DirectionCell> Cells => InPlane
        ? [new(0, 0, 0, 0, Outer), new(2, 0, 0, 0, Outer)]
        : [new(0, 0, 1, 0, Outer), new(1, 0, 1, 0, Outer), new(2, 0, 1, 0, Outer), new(3, 0, 1, 0, Outer)];

    /// <summary>The directions within an angle of an axis of the world.</summary>
    public static DirectionCone Around(LocalCloud local, ExactVec3 axis, double degrees, bool inPlane)
    {
        double tangent = Tangent(degrees * Math.PI / 360);

        // The tangent has its roundings, and the local z axis is the given axis only to within its own.
        double margin = (tangent * local.RelativeError) + local.LocalDirection(axis).OffAxis;
        return new(Math.Max(0, tangent - margin), Math.Min(1, tangent + margin), inPlane);
    }

    /// <summary>Whether a unit vector lies in the narrower cone, by tan(θ/2) = sin θ / (1 + cos θ).</summary>
    public bool Contains(Vec3 direction) => Inner == 1 || direction.OffAxis <= Inner * (1 + Math.Abs(direction.Z));

    /// <summary>The nearest direction of the narrower cone.</summary>
    public Vec3 Clamp(Vec3 direction) => Contains(direction)
        ? direction
        : (DirectionCell.Sine(Inner) / direction.OffAxis * direction) with { Z = DirectionCell.Cosine(Inner) };

    /// <summary>The angle between the two cones, if a direction is near enough to feel it.</summary>
    public double AngleError(Vec3 direction) => direction.OffAxis >= Inner / 2 ? 2 * (Outer - Inner) : 0;

    /// <summary>Lambert's continued fraction. It is good to a few roundings up to π/4, with no trust in the platform's tangent.</summary>
    private static double Tangent(double angle)
    {
        double rest = 25;
        for (int odd = 23; odd > 0; odd -= 2)
        {
            rest = odd - (angle * angle / rest);
        }

        return angle / rest;
    }
}
