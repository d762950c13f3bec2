namespace Radii.Geometry;

/// <summary>What is minimised: the radius, or a power of it times the length.</summary>
/// <param name="WithLength">Whether the length counts.</param>
/// <param name="Power">The power of the radius: 2 for a volume, otherwise 1.</param>
internal readonly record struct Objective(bool WithLength, int Power)
{
    public double Of(double radius, double length) => (Power == 2 ? radius * radius : radius) * (WithLength ? length : 1);

    public double Of(in Section section) => Of(section.Radius, section.Length);
}
