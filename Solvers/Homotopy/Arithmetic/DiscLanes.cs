using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Radii.Solvers;

/// <summary>Four discs in the complex plane, with midpoints and radii in doubles. Overflow gives a size that is not finite.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct DiscLanes(ComplexLanes middle, Vector256<double> radius) : IEnclosure<DiscLanes>
{
    // With u = 2^-53, each part of a·b + c passes three roundings at most, so the two parts together are off by less
    // than 3.001u·(|a|·|b| + |c|) in the taxicab norm.
    private const double Roundoff = 3.001 / (1L << 53);

    // A radius is a sum of non-negative terms, each of which passes fewer than 16 roundings; Grow covers those.
    private const double Grow = 1 + (1.0 / (1L << 48));

    // Covers all underflow, and is large enough that products of radii stay normal numbers, which are faster.
    private const double Tiny = 1e-140;

    public readonly ComplexLanes Middle = middle;
    public readonly Vector256<double> Radius = radius;

    public static int Width => ComplexLanes.Width;

    public ComplexLanes Rounded => Middle;

    public DiscLanes Center => new(Middle, default);

    public DiscLanes RealCenter => new(Middle.Re, default);

    public DiscLanes Size => new(Up(Middle.Taxicab + Radius), default);

    public DiscLanes Spread => new(default, Middle.Re);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DiscLanes operator -(DiscLanes value) => new(-value.Middle, value.Radius);

    public static DiscLanes operator +(DiscLanes left, DiscLanes right)
    {
        ComplexLanes sum = left.Middle + right.Middle;
        return new(sum, Up(left.Radius + right.Radius + (sum.Taxicab * Roundoff)));
    }

    public static DiscLanes operator -(DiscLanes left, DiscLanes right) => left + -right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DiscLanes operator *(DiscLanes left, DiscLanes right) => MultiplyAdd(left, right, default);

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public static DiscLanes MultiplyAdd(DiscLanes left, DiscLanes right, DiscLanes addend) =>
        new(ComplexLanes.MultiplyAdd(left.Middle, right.Middle, addend.Middle), RadiusOfMultiplyAdd(left, right, addend, Roundoff));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DiscLanes MultiplySubtract(DiscLanes left, DiscLanes right, DiscLanes minuend) => MultiplyAdd(-left, right, minuend);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DiscLanes ScaleAdd(DiscLanes real, DiscLanes right, DiscLanes addend) => MultiplyAdd(real, right, addend);

    public static DiscLanes From(ComplexLanes value, int bits) => new(value, default);

    public static DiscLanes From(Rational value, int bits)
    {
        var near = Vector256.Create(value.ToDouble());
        return new(near, Up(Vector256.Abs(near) * Roundoff));
    }

    public static DiscLanes Near(ComplexBall value, int bits) => new(value.ToComplex(), default);

    public static DiscLanes Enclose(ComplexBall value)
    {
        Complex near = value.ToComplex();
        return new(near, Up(Vector256.Create((value - ComplexBall.FromComplex(near)).AbsUpper.ToDouble())));
    }

    public static DiscLanes Select(Vector256<double> mask, DiscLanes chosen, DiscLanes other) =>
        new(ComplexLanes.Select(mask, chosen.Middle, other.Middle), LaneMath.Select(mask, chosen.Radius, other.Radius));

    public static Vector256<double> Below(DiscLanes size, DiscLanes bound) =>
        Vector256.LessThan(size.Middle.Re, bound.Middle.Re) & Vector256.LessThan(bound.Middle.Re, Vector256.Create(double.MaxValue));

    /// <summary>A radius for a·b + c, if its midpoint is off by at most <paramref name="roundoff"/>·(|a|·|b| + |c|).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> RadiusOfMultiplyAdd(DiscLanes left, DiscLanes right, DiscLanes addend, double roundoff)
    {
        Vector256<double> a = left.Middle.Taxicab, b = right.Middle.Taxicab;
        Vector256<double> inherited = (a * right.Radius) + (left.Radius * (b + right.Radius)) + addend.Radius;
        return Up(inherited + (((a * b) + addend.Middle.Taxicab) * roundoff));
    }

    /// <summary>An upper bound of the exact value of a short sum of non-negative products.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Up(Vector256<double> sum) => Vector256.MultiplyAddEstimate(sum, Vector256.Create(Grow), Vector256.Create(Tiny));

    public DiscLanes Scale(Vector256<double> factor) => this * new DiscLanes(factor, default);

    public DiscLanes Reciprocal() => new(Middle.Reciprocal(), default);

    public ComplexBall? Precise(int lane) => null;

    public Magnitude ToMagnitude(int lane) => new(Middle.Re[lane]);
}
