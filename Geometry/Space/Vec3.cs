namespace Radii.Geometry;

/// <summary>A vector of three doubles.</summary>
internal readonly record struct Vec3(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    /// <summary>The distance from the z axis; for a unit vector, the sine of its angle with it.</summary>
    public double OffAxis => Math.Sqrt((X * X) + (Y * Y));

    /// <summary>The largest absolute component.</summary>
    public double Magnitude => Math.Max(Math.Max(Math.Abs(X), Math.Abs(Y)), Math.Abs(Z));

    public static Vec3 operator +(Vec3 left, Vec3 right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    public static Vec3 operator -(Vec3 left, Vec3 right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    public static Vec3 operator *(double factor, Vec3 vector) => new(factor * vector.X, factor * vector.Y, factor * vector.Z);

    public static Vec3 operator /(Vec3 vector, double divisor) => new(vector.X / divisor, vector.Y / divisor, vector.Z / divisor);

    /// <summary>A point of space, or of the plane z = 0.</summary>
    public static Vec3 From(ReadOnlySpan<double> values) => new(values[0], values[1], values.Length > 2 ? values[2] : 0);

    public static Vec3 From(ImmutableArray<CertifiedNumber> numbers) =>
        new(numbers[0].ToDouble(), numbers[1].ToDouble(), numbers.Length > 2 ? numbers[2].ToDouble() : 0);

    public double Dot(Vec3 other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vec3 Cross(Vec3 other) => new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    /// <summary>The unit vector in this direction, at any scale.</summary>
    public Vec3 Unit()
    {
        Vec3 scaled = this / Magnitude;
        return scaled / scaled.Length;
    }

    /// <summary>Two vectors that make this unit vector the third of a right-handed orthonormal basis (Frisvad; Duff et al.).</summary>
    public (Vec3 First, Vec3 Second) Perpendiculars()
    {
        double sign = Z < 0 ? -1 : 1, a = -1 / (sign + Z), b = X * Y * a;
        return (new(1 + (sign * X * X * a), sign * b, -sign * X), new(b, sign + (Y * Y * a), -Y));
    }

    public double[] ToArray() => [X, Y, Z];
}
