using System.Runtime.Intrinsics;

namespace Radii.Solvers;

/// <summary>One <see cref="ComplexBall"/>, as the arithmetic of last resort, with any precision.</summary>
internal readonly struct BallLane(ComplexBall value) : IEnclosure<BallLane>
{
    public static int Width => 1;

    public ComplexBall Value => value;

    public ComplexLanes Rounded => value.ToComplex();

    public BallLane Center => new(value.Center);

    public BallLane RealCenter => new(value.Re.Center);

    public BallLane Size
    {
        get
        {
            Magnitude size = value.AbsUpper;
            return new(size.IsFinite ? Ball.FromDouble(size.Scale(-size.Exponent).ToDouble()).Scale(size.Exponent) : default(Ball).Widen(size));
        }
    }

    public BallLane Spread => new(default(ComplexBall).Widen(value.AbsUpper));

    public static BallLane operator -(BallLane value) => new(-value.Value);

    public static BallLane operator +(BallLane left, BallLane right) => new(left.Value + right.Value);

    public static BallLane operator -(BallLane left, BallLane right) => new(left.Value - right.Value);

    public static BallLane operator *(BallLane left, BallLane right) => new(left.Value * right.Value);

    public static BallLane MultiplyAdd(BallLane left, BallLane right, BallLane addend) => (left * right) + addend;

    public static BallLane MultiplySubtract(BallLane left, BallLane right, BallLane minuend) => minuend - (left * right);

    public static BallLane ScaleAdd(BallLane real, BallLane right, BallLane addend) => (real * right) + addend;

    public static BallLane From(ComplexLanes value, int bits) => new(ComplexBall.FromComplex(value[0], bits));

    public static BallLane From(Rational value, int bits) => new(ComplexBall.From(value, bits));

    public static BallLane Near(ComplexBall value, int bits) => new(value.WithPrecision(bits).Center);

    public static BallLane Enclose(ComplexBall value) => new(value);

    public static BallLane Select(Vector256<double> mask, BallLane chosen, BallLane other) => mask.AsInt64()[0] != 0 ? chosen : other;

    public static Vector256<double> Below(BallLane size, BallLane bound) => (bound.Value.Re - size.Value.Re).Sign > 0 ? Vector256<double>.AllBitsSet : default;

    public BallLane Scale(Vector256<double> factor) => new(value * Ball.FromDouble(factor[0]));

    public BallLane Reciprocal() => new((1 / value.Center).Center);

    public ComplexBall? Precise(int lane) => value.Center;

    public Magnitude ToMagnitude(int lane)
    {
        // A size has 53 significant bits, so its mantissa converts exactly.
        return value.IsFinite ? new((double)value.Re.Mantissa, value.Re.Exponent) : Magnitude.Infinity;
    }
}
