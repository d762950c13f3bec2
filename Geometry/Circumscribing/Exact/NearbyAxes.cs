namespace Radii.Geometry;

/// <summary>Real points of the cubic, with no claim that they are critical. They bound the least radius from above.</summary>
internal static class NearbyAxes
{
    /// <summary>The edges, and directions close to a given one where there are any.</summary>
    public static IEnumerable<AxisDirection> Around(Simplex simplex, Ball[] direction)
    {
        Ball[] ratios = BallVector.InChart(direction, BallVector.Largest(direction));
        if (Recognition.Simple(simplex, direction) is { } simple)
        {
            yield return AxisDirection.Of(simple.Direction);
        }

        BigInteger[] near = [.. ratios.Select(x => x.Scale(60 + simplex.Thinness).Midpoint.Floor())];
        BigInteger constant = 2 * Cubic(near);
        foreach (BigInteger[] edge in simplex.AllEdges())
        {
            yield return AxisDirection.Of(edge);

            // The edge lies on the cubic, so along a line through it only a quadratic a·s² + b·s + constant is left.
            BigInteger ahead = Cubic([.. near.Zip(edge, BigInteger.Add)]), behind = Cubic(ExactVectors.Subtract(near, edge));
            BigInteger a = ahead + behind - constant, b = ahead - behind, discriminant = (b * b) - (4 * a * constant);
            if (discriminant.Sign >= 0 && !b.IsZero)
            {
                yield return new AxisDirection(bits => [new Ball(b, 0, bits + 32) + (new Ball(discriminant, 0, bits + 32).Sqrt() * b.Sign), new Ball(-2 * constant, 0, bits + 32)]).In([near, edge]);
            }
        }

        BigInteger Cubic(BigInteger[] v) => (new ExactCylinder(simplex, AxisDirection.Of(v).Exact!).Cubic.AsRational!.Value * (2 * simplex.Determinant)).Numerator;
    }
}
