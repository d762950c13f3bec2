using System.Text.Json;
using System.Text.Json.Serialization;

namespace Radii.Geometry;

/// <summary>The points within a radius of a line, in any dimension. In the plane it is a strip.</summary>
[JsonConverter(typeof(JsonObjectConverter<Cylinder>))]
public sealed class Cylinder : IEquatable<Cylinder>, IJsonObject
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

    /// <summary>Whether the numbers are the same, bounds and digits included. Another point of the same axis makes a difference.</summary>
    public bool Equals(Cylinder? other) =>
        other is not null && Radius.Equals(other.Radius) && Direction.SequenceEqual(other.Direction) && Point.SequenceEqual(other.Point);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Cylinder);

    /// <inheritdoc/>
    public override int GetHashCode() => Direction.Aggregate(Radius.GetHashCode(), HashCode.Combine);

    /// <summary>The numbers on one line, as in <c>radius 2, direction (0, 1), point (3, 0)</c>.</summary>
    public override string ToString() =>
        $"radius {CylinderText.Size(Radius)}, direction {CylinderText.Vector(Direction)}, point {CylinderText.Vector(Point)}";

    /// <inheritdoc/>
    void IJsonObject.WriteProperties(Utf8JsonWriter json) => WriteProperties(json, withDiameter: true);

    internal void WriteProperties(Utf8JsonWriter json, bool withDiameter)
    {
        json.WriteObject("radius", Radius);
        if (withDiameter)
        {
            json.WriteObject("diameter", Diameter);
        }

        json.WriteObjects("direction", Direction);
        json.WriteObjects("point", Point);
    }
}
