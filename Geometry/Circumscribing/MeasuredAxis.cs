namespace Radii.Geometry;

/// <summary>The radius, unit direction and axis point of the circumscribing cylinder with a given direction, in balls.</summary>
/// <param name="Gauge">The simplex.</param>
/// <param name="Axis">The direction that was measured.</param>
/// <param name="Digits">The significant digits that the balls settle.</param>
/// <param name="Radius">The radius.</param>
/// <param name="Direction">The unit direction whose first coordinate that is certainly not zero is positive.</param>
/// <param name="Point">The point of the axis nearest the centroid.</param>
internal sealed record MeasuredAxis(AxisGauge Gauge, AxisDirection Axis, int Digits, Ball Radius, Ball[] Direction, Ball[] Point)
{
    // Two ways to the same cylinder print the same digits unless a number lies within 2^-SpareBits of a rounding boundary.
    private const int SpareBits = 8;
    private const int MostDoublings = 5;

    /// <summary>The bits to which each number that is not zero is known.</summary>
    public int Accuracy => Ball.BitsFor(Digits) + SpareBits;

    /// <summary>The accuracy of a direction that is first tried.</summary>
    public static int BitsFor(AxisGauge simplex, int digits)
    {
        int wanted = Math.Max(Ball.BitsFor(digits) + (2 * SpareBits), Recognition.Accuracy);
        int lostToThinness = Math.Max(0, simplex.Thinness - simplex.Dimension);
        return wanted + lostToThinness;
    }

    public static MeasuredAxis Of(Simplex simplex, AxisDirection axis, int digits, CancellationToken cancellationToken = default) =>
        Of(AxisGauge.Of(simplex), axis, digits, cancellationToken);

    /// <summary>Raises the precision until the digits are known.</summary>
    /// <exception cref="LimitException">The direction cannot be enclosed well enough.</exception>
    public static MeasuredAxis Of(AxisGauge simplex, AxisDirection axis, int digits, CancellationToken cancellationToken = default)
    {
        // A direction that is only known in balls brings guard bits of its own.
        int guardBits = axis.Exact is null ? 0 : AxisDirection.GuardBits;
        for (int doublings = 0; doublings <= MostDoublings; doublings++)
        {
            int bits = (BitsFor(simplex, digits) << doublings) + guardBits;
            Ball[] direction = Unit(axis.Enclose(bits, cancellationToken), bits);
            (Ball radius, Ball[] point) = simplex.Along(direction);
            var measured = new MeasuredAxis(simplex, axis, digits, radius, direction, point);
            if (measured.IsAccurate())
            {
                return measured;
            }
        }

        throw new LimitException($"a cylinder could not be enclosed to {digits} digits");
    }

    /// <summary>The same cylinder in closed form, if its direction has one that is known or can be recognised.</summary>
    public ExactCylinder? FindExact() => Gauge.FindExact(Axis, Direction);

    /// <summary>A number that may be zero, beside others of a given size, is known to lie between ± this power of ten.</summary>
    public int ZeroPlace(Ball scale) => (int)Math.Floor((scale.AbsUpper.Log2 * Math.Log10(2)) + 1e-6) - Digits - 3;

    private static Ball[] Unit(Ball[] direction, int leastBits)
    {
        int bits = Math.Max(leastBits, direction[0].Precision);
        for (int j = 0; j < direction.Length; j++)
        {
            direction[j] = direction[j].WithPrecision(bits);
        }

        Ball inverseLength = 1 / BallVector.Dot(direction, direction).Sqrt();
        Ball factor = Array.Find(direction, x => x.ExcludesZero).Sign < 0 ? -inverseLength : inverseLength;
        for (int j = 0; j < direction.Length; j++)
        {
            direction[j] *= factor;
        }

        return direction;
    }

    private bool IsAccurate()
    {
        for (int j = 0; j < Direction.Length; j++)
        {
            bool suitsRecognition = Direction[j].Radius < Magnitude.PowerOfTwo(SpareBits - Recognition.Accuracy);

            // The balls and a closed form must agree on which coordinate gives the sign.
            bool hidesSign = !Direction[j].ExcludesZero && Axis.Exact is { } exact && !exact[j].IsZero;
            if (!IsKnown(Direction[j], 1) || !IsKnown(Point[j], Radius) || !suitsRecognition || hidesSign)
            {
                return false;
            }
        }

        return Radius.Accuracy >= Accuracy;
    }

    private bool IsKnown(Ball x, Ball scale) => x.ExcludesZero
        ? x.Accuracy >= Accuracy
        : x.IsFinite && x.AbsUpper.Log2 < (ZeroPlace(scale) * Math.Log2(10)) - 1;
}
