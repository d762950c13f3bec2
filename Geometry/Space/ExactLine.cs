namespace Radii.Geometry;

/// <summary>A line with exact data.</summary>
/// <param name="Point">One of its points.</param>
/// <param name="Direction">Any non-zero vector along it.</param>
internal readonly record struct ExactLine(ExactVec3 Point, ExactVec3 Direction)
{
    public Rational DistanceSquared(ExactVec3 point) => Direction.Cross(point - Point).LengthSquared / Direction.LengthSquared;

    /// <summary>The multiple of the direction that leads to the foot of a point.</summary>
    public Rational Height(ExactVec3 point) => Direction.Dot(point - Point) / Direction.LengthSquared;

    public ExactVec3 At(Rational height) => Point + (height * Direction);

    /// <summary>The angle to another direction, from 0 to 90. Its sine and cosine are exact until the last step.</summary>
    public double DegreesTo(ExactVec3 other)
    {
        Rational sineSquared = Direction.Cross(other).LengthSquared / (Direction.LengthSquared * other.LengthSquared);
        double sine = Math.Sqrt(sineSquared.ToDouble());
        double cosine = Math.Sqrt((1 - sineSquared).ToDouble());
        return double.RadiansToDegrees(Math.Atan2(sine, cosine));
    }
}
