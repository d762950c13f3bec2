using System.Runtime.CompilerServices;

namespace Radii.Solvers;

/// <summary>A point that stands for one root during <see cref="RootIsolation"/>, with what is known at it.</summary>
internal sealed class RootNode
{
    // A difference of rounded points that cancels more bits than this is taken from the exact points.
    private const int HarmlessCancellation = 10;

    private bool isRoundedExactly = true;

    public RootNode(ScaledComplex start) => (Rounded, Point) = (start, start.ToBall(Ball.LeastPrecision));

    /// <summary>The exact point.</summary>
    public ComplexBall Point { get; private set; }

    public ScaledComplex Rounded { get; private set; }

    /// <summary>The value of the polynomial; null after a move.</summary>
    public ComplexBall? Value { get; set; }

    /// <summary>The bits that cancelled in the last value.</summary>
    public int LostBits { get; set; }

    public ScaledComplex Weight { get; set; }

    /// <summary>The absolute value of the weight, with the uncertainty of the value added.</summary>
    public Magnitude WeightBound { get; set; }

    /// <summary>A lower bound of the distance to the other nodes.</summary>
    public Magnitude Gap { get; set; }

    /// <summary>The normalised difference of two points, with a relative error below 2^-36.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ScaledComplex Minus(RootNode other)
    {
        ScaledComplex difference = (Rounded - other.Rounded).Normalize();
        return (isRoundedExactly && other.isRoundedExactly) || difference.Exponent >= Rounded.Exponent - HarmlessCancellation ? difference : ExactlyMinus(other);
    }

    /// <summary>The product of the differences from the other nodes, and the least of their exponents.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (ScaledComplex Product, long Nearest) DistancesTo(RootNode[] nodes)
    {
        ScaledComplex product = ScaledComplex.One;
        long nearest = long.MaxValue;
        for (int j = 0; j < nodes.Length; j++)
        {
            if (nodes[j] != this)
            {
                ScaledComplex difference = Minus(nodes[j]);
                nearest = Math.Min(nearest, difference.Exponent);
                product = j % 64 == 0 ? product.Normalize() * difference : product * difference;
            }
        }

        return (product.Normalize(), nearest);
    }

    /// <summary>Moves by about the offset, to a short number that resolves distances of 2^scale well.</summary>
    public void Move(ScaledComplex offset, long scale)
    {
        ComplexBall moved = Point + offset.ToBall(Point.Precision + 64 + (int)Math.Max(0, Rounded.Exponent - offset.Exponent));
        ScaledComplex rounded = ScaledComplex.From(moved);
        long size = rounded.IsZero ? scale : rounded.Exponent, needed = Math.Min(scale - 30, offset.Exponent - 8);
        isRoundedExactly = needed >= size - 50;
        long unit = isRoundedExactly ? size - 50 : Math.Min(scale - 50, needed);
        int precision = (int)(size - unit) + 8;
        Ball Truncate(Ball part) => new(part.Mantissa << (int)(part.Exponent - unit), unit, precision);
        Point = new(Truncate(moved.Re), Truncate(moved.Im));
        (Rounded, Value) = (ScaledComplex.From(Point), null);
    }

    private ScaledComplex ExactlyMinus(RootNode other) => ScaledComplex.From(Point - other.Point);
}
