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
            BigInteger ahead = Cubic([.. near.Zip(edge, BigInteger.Add)]);
            BigInteger behind = Cubic(ExactVectors.Subtract(near, edge));
            BigInteger a = ahead + behind - constant;
            BigInteger b = ahead - behind;
            BigInteger discriminant = (b * b) - (4 * a * constant);
            if (discriminant.Sign >= 0 && !b.IsZero)
            {
                yield return new SmallerRoot(b, constant, discriminant).In([near, edge]);
            }
        }

        BigInteger Cubic(BigInteger[] v)
        {
            Radical value = ExactCylinder.Along(simplex, AxisDirection.Of(v).Exact!).Cubic();
            return (value.AsRational!.Value * (2 * simplex.Determinant)).Numerator;
        }
    }

    /// <summary>The ratio 1 : s for the root s of a·s² + b·s + c that is nearer to zero, in a form that does not cancel.</summary>
    private sealed class SmallerRoot(BigInteger b, BigInteger c, BigInteger discriminant) : AxisDirection
    {
        public override Ball[] Enclose(int bits, CancellationToken cancellationToken = default)
        {
            int precision = bits + GuardBits;
            Ball root = new Ball(discriminant, 0, precision).Sqrt() * b.Sign;
            return [new Ball(b, 0, precision) + root, new Ball(-2 * c, 0, precision)];
        }
    }
}
