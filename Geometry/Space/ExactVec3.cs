namespace Radii.Geometry;

/// <summary>A vector of three fractions.</summary>
internal readonly record struct ExactVec3(Rational X, Rational Y, Rational Z)
{
    public Rational LengthSquared => Dot(this);

    public Rational Magnitude => Rational.Max(Rational.Max(X.Abs(), Y.Abs()), Z.Abs());

    public static ExactVec3 operator +(ExactVec3 left, ExactVec3 right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    public static ExactVec3 operator -(ExactVec3 left, ExactVec3 right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    public static ExactVec3 operator *(Rational factor, ExactVec3 vector) => vector.Map(value => factor * value);

    /// <summary>A point of space, or of the plane z = 0.</summary>
    public static ExactVec3 From(IReadOnlyList<Rational> values) => new(values[0], values[1], values.Count > 2 ? values[2] : 0);

    public static ExactVec3 From(Vec3 vector) => new(Rational.FromDouble(vector.X), Rational.FromDouble(vector.Y), Rational.FromDouble(vector.Z));

    public Rational Dot(ExactVec3 other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public ExactVec3 Cross(ExactVec3 other) => new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    public ExactVec3 Map(Func<Rational, Rational> change) => new(change(X), change(Y), change(Z));

    public Vec3 Round() => new(X.ToDouble(), Y.ToDouble(), Z.ToDouble());

    /// <summary>The unit vector in this direction, rounded, at any scale.</summary>
    public Vec3 RoundUnit() => (Magnitude.Inverse() * this).Round().Unit();

    public Rational[] ToArray() => [X, Y, Z];
}
