namespace Radii.Geometry;

/// <summary>
/// A patch of directions between two meridians and two parallels round the z axis. The ranges are in the rational
/// parameters s = tan(φ/2), within a quadrant, and t = tan(θ/2), so that halves cover the whole exactly.
/// </summary>
internal readonly record struct DirectionCell(int Quadrant, double S0, double S1, double T0, double T1)
{
    public const int CornerCount = 4;

    /// <summary>The longer side, in radians, nearly.</summary>
    public double Size => Math.Max(Along, Around);

    /// <summary>Whether halving it would reach the last digits of its parameters.</summary>
    public bool IsTiny => Size <= (4e-15 * T1) + 1e-40;

    public Vec3 Centre => Direction((S0 + S1) / 2, (T0 + T1) / 2, 1);

    private double Along => 2 * (T1 - T0) / (1 + (T0 * T1));

    private double Around => Sine(T1) * 2 * (S1 - S0) / (1 + (S0 * S1));

    public static double Sine(double t) => 2 * t / (1 + (t * t));

    public static double Cosine(double t) => (1 - (t * t)) / (1 + (t * t));

    /// <summary>
    /// Unit vectors of which every direction of the cell is a non-negative combination. Projected from the centre of the
    /// sphere the cell is part of a ring, and these are a trapezium with a chord of its inner arc and a tangent of its outer.
    /// </summary>
    public void Corners(Span<Vec3> corners)
    {
        // The tangent at the middle of the outer arc meets the meridians farther out, by the secant of half their angle.
        double secant = Math.Sqrt((1 + (S0 * S0)) * (1 + (S1 * S1))) / (1 + (S0 * S1));
        corners[0] = Direction(S0, T0, 1);
        corners[1] = Direction(S1, T0, 1);
        corners[2] = Direction(S0, T1, secant);
        corners[3] = Direction(S1, T1, secant);
    }

    public (DirectionCell First, DirectionCell Second) Halves()
    {
        double s = (S0 + S1) / 2, t = (T0 + T1) / 2;
        return Along >= Around ? (this with { T1 = t }, this with { T0 = t }) : (this with { S1 = s }, this with { S0 = s });
    }

    private Vec3 Direction(double s, double t, double widening)
    {
        // (sin θ·cos φ, sin θ·sin φ, cos θ), times (1 + s²)(1 + t²).
        double across = 2 * t * widening;
        double x = across * (1 - (s * s));
        double y = across * 2 * s;
        double z = (1 - (t * t)) * (1 + (s * s));
        Vec3 vector = Quadrant switch
        {
            0 => new(x, y, z),
            1 => new(-y, x, z),
            2 => new(-x, -y, z),
            _ => new(y, -x, z),
        };
        return 1 / vector.Length * vector;
    }
}
