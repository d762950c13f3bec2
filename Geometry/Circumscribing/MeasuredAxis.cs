namespace Radii.Geometry;

/// <summary>The radius, unit direction and axis point of the circumscribing cylinder with a given direction, in balls.</summary>
/// <param name="Simplex">The simplex.</param>
/// <param name="Axis">The direction that was measured.</param>
/// <param name="Digits">The significant digits that the balls settle.</param>
/// <param name="Radius">The radius.</param>
/// <param name="Direction">The unit direction whose first coordinate that is certainly not zero is positive.</param>
/// <param name="Point">The point of the axis nearest the centroid.</param>
internal sealed record MeasuredAxis(Simplex Simplex, AxisDirection Axis, int Digits, Ball Radius, Ball[] Direction, Ball[] Point)
{
    // Two ways to the same cylinder print the same digits unless a number lies within 2^-SpareBits of a rounding boundary.
    private const int SpareBits = 8;
    private const int MostDoublings = 5;

    /// <summary>The bits to which each number that is not zero is known.</summary>
    public int Accuracy => Ball.BitsFor(Digits) + SpareBits;

    /// <summary>The accuracy of a direction that is first tried.</summary>
    public static int BitsFor(Simplex simplex, int digits)
    {
        int wanted = Math.Max(Ball.BitsFor(digits) + (2 * SpareBits), Recognition.Accuracy);
        int lostToThinness = Math.Max(0, simplex.Thinness - simplex.Dimension);
        return wanted + lostToThinness;
    }

    /// <summary>Raises the precision until the digits are known.</summary>
    /// <exception cref="LimitException">The direction cannot be enclosed well enough.</exception>
    public static MeasuredAxis Of(Simplex simplex, AxisDirection axis, int digits, CancellationToken cancellationToken = default)
    {
        // A direction that is only known in balls brings guard bits of its own.
        int guardBits = axis.Exact is null ? 0 : AxisDirection.GuardBits;
        for (int doublings = 0; doublings <= MostDoublings; doublings++)
        {
            int bits = (BitsFor(simplex, digits) << doublings) + guardBits;
            MeasuredAxis measured = Along(simplex, axis, digits, Unit(axis.Enclose(bits, cancellationToken), bits));
            if (measured.IsAccurate())
            {
                return measured;
            }
        }

        throw new LimitException($"a cylinder could not be enclosed to {digits} digits");
    }

    /// <summary>The same cylinder in closed form, if its direction has one that is known or can be recognised.</summary>
    public ExactCylinder? FindExact() =>
        Axis.Exact is { } known ? ExactCylinder.Along(Simplex, known) : Recognition.Recognize(Simplex, Direction);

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

    /// <summary>Measures along a unit direction v, with the last vertex as the origin and pᵢ as the edges from it.</summary>
    private static MeasuredAxis Along(Simplex simplex, AxisDirection axis, int digits, Ball[] v)
    {
        int n = simplex.Dimension;
        int bits = v[0].Precision;
        Ball[] heights = BallVector.Apply(simplex.Edges, v);

        // The point u of the axis nearest the origin satisfies 2·pᵢ·u = pᵢ² − (pᵢ·v)².
        // The normals, divided by the determinant, are the basis dual to the edges.
        Ball divisor = 1 / new Ball(simplex.Determinant, 1, bits);
        var weights = new Ball[n];
        Ball heightSum = default;
        for (int i = 0; i < n; i++)
        {
            weights[i] = (new Ball(simplex.SquaredLengths[i], 0, bits) - heights[i].Square()) * divisor;
            heightSum += heights[i];
        }

        Ball[] u = BallVector.Combine(weights, simplex.Normals);

        // The origin lies on the cylinder, so the radius is |u|. The edges were scaled to integers.
        Ball toInput = Ball.From(new Rational(1, simplex.Scale), bits);
        Ball radius = BallVector.Dot(u, u).Sqrt() * toInput;

        Ball centroidHeight = heightSum / (n + 1);
        var point = new Ball[n];
        for (int j = 0; j < n; j++)
        {
            point[j] = ((u[j] + (centroidHeight * v[j])) * toInput) + Ball.From(simplex.Vertices[n][j], bits);
        }

        return new(simplex, axis, digits, radius, v, point);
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
