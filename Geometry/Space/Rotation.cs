namespace Radii.Geometry;

/// <summary>A matrix M of doubles, by its rows, that is a rotation up to rounding. It acts on fractions exactly.</summary>
internal sealed class Rotation(Vec3 rowX, Vec3 rowY, Vec3 rowZ)
{
    private readonly ExactVec3 exactX = ExactVec3.From(rowX);
    private readonly ExactVec3 exactY = ExactVec3.From(rowY);
    private readonly ExactVec3 exactZ = ExactVec3.From(rowZ);

    public (Vec3 X, Vec3 Y, Vec3 Z) Rows => (rowX, rowY, rowZ);

    public ExactVec3 Turn(ExactVec3 vector) => new(exactX.Dot(vector), exactY.Dot(vector), exactZ.Dot(vector));

    /// <summary>The exact inverse of <see cref="Turn"/>. By Cramer's rule its columns are cross products of the rows.</summary>
    public ExactVec3 TurnBack(ExactVec3 vector)
    {
        ExactVec3 first = exactY.Cross(exactZ);
        ExactVec3 second = exactZ.Cross(exactX);
        ExactVec3 third = exactX.Cross(exactY);
        Rational determinant = exactX.Dot(first);
        return determinant.Inverse() * ((vector.X * first) + (vector.Y * second) + (vector.Z * third));
    }

    /// <summary>A bound on the norm of M·Mᵀ − I: the sum of the largest entries of its columns.</summary>
    public Rational Distortion() =>
        (Turn(exactX) - new ExactVec3(1, 0, 0)).Magnitude
        + (Turn(exactY) - new ExactVec3(0, 1, 0)).Magnitude
        + (Turn(exactZ) - new ExactVec3(0, 0, 1)).Magnitude;
}
