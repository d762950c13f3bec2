using System.Runtime.Intrinsics;

namespace Radii.Solvers;

/// <summary>
/// One real <see cref="Interval"/>, for proofs about real roots of real equations. It has the whole range of doubles, where
/// the discs keep clear of tiny numbers for speed. A number that is not real becomes undefined, and so fails every test.
/// </summary>
internal readonly struct IntervalLane(Interval value) : IEnclosure<IntervalLane>
{
    public static int Width => 1;

    public Interval Value => value;

    public ComplexLanes Rounded => new Complex(value.Midpoint, 0);

    public IntervalLane Center => new(value.Midpoint);

    public IntervalLane RealCenter => Center;

    public IntervalLane Size => new(value.Magnitude);

    public IntervalLane Spread => new(new(-value.Upper, value.Upper));

    public static IntervalLane operator -(IntervalLane value) => new(-value.Value);

    public static IntervalLane operator +(IntervalLane left, IntervalLane right) => new(left.Value + right.Value);

    public static IntervalLane operator -(IntervalLane left, IntervalLane right) => new(left.Value - right.Value);

    public static IntervalLane operator *(IntervalLane left, IntervalLane right) => new(left.Value * right.Value);

    public static IntervalLane MultiplyAdd(IntervalLane left, IntervalLane right, IntervalLane addend) => (left * right) + addend;

    public static IntervalLane MultiplySubtract(IntervalLane left, IntervalLane right, IntervalLane minuend) => minuend - (left * right);

    public static IntervalLane ScaleAdd(IntervalLane real, IntervalLane right, IntervalLane addend) => (real * right) + addend;

    public static IntervalLane From(ComplexLanes value, int bits) => new(value.Im[0] == 0 ? value.Re[0] : double.NaN);

    public static IntervalLane From(Rational value, int bits) => new(Interval.Enclose(value));

    public static IntervalLane Near(ComplexBall value, int bits) => Enclose(value).Center;

    public static IntervalLane Enclose(ComplexBall value) => new(value.Im.IsZero ? value.Re.ToInterval() : double.NaN);

    public static IntervalLane Select(Vector256<double> mask, IntervalLane chosen, IntervalLane other) => mask.AsInt64()[0] != 0 ? chosen : other;

    public static Vector256<double> Below(IntervalLane size, IntervalLane bound) =>
        size.Value.Upper < bound.Value.Lower && double.IsFinite(bound.Value.Lower) ? Vector256<double>.AllBitsSet : default;

    public IntervalLane Scale(Vector256<double> factor) => new(value * factor[0]);

    public IntervalLane Reciprocal() => new(1 / value.Midpoint);

    public ComplexBall? Precise(int lane) => null;

    public Magnitude ToMagnitude(int lane) => new(value.Upper);
}
