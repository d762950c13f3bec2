using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Radii.Solvers;

/// <summary>
/// Four discs with double-double midpoints High + Low, where each part of Low is at most u = 2^-53 times that of High.
/// The error-free sums and products are Knuth's and Dekker's; the dot product follows Ogita, Rump and Oishi (2005).
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct DoubleDoubleLanes(ComplexLanes high, ComplexLanes low, Vector256<double> radius) : IEnclosure<DoubleDoubleLanes>
{
    // In Dot, with M = |a·b| + |c·d| + |e|, the nine small terms add up to 5.01u·M in size at most. Their eight additions
    // and the two dropped products of low parts lose less than 42u²·M, which is below 2^-100·M.
    private const double Roundoff = 1.0 / (1L << 50) / (1L << 50);

    private const int ConversionBits = 128;

    public readonly ComplexLanes High = high, Low = low;
    public readonly Vector256<double> Radius = radius;

    public static int Width => ComplexLanes.Width;

    public ComplexLanes Rounded => High;

    public DoubleDoubleLanes Center => new(High, Low, default);

    public DoubleDoubleLanes RealCenter => new(High.Re, Low.Re, default);

    public DoubleDoubleLanes Size => new(Coarse.Size.Middle, default, default);

    public DoubleDoubleLanes Spread => new(default, default, High.Re);

    /// <summary>The discs without their low parts, for bounds on sizes: <see cref="DiscLanes.Up"/> covers the difference.</summary>
    private DiscLanes Coarse => new(High, Radius);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDoubleLanes operator -(DoubleDoubleLanes value) => new(-value.High, -value.Low, value.Radius);

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public static DoubleDoubleLanes operator +(DoubleDoubleLanes left, DoubleDoubleLanes right)
    {
        Vector256<double> re = TwoSum(left.High.Re, right.High.Re, out Vector256<double> reLow);
        Vector256<double> im = TwoSum(left.High.Im, right.High.Im, out Vector256<double> imLow);
        Vector256<double> radius = DiscLanes.Up(left.Radius + right.Radius + ((left.High.Taxicab + right.High.Taxicab) * Roundoff));
        return Normalize(new(re, im), new ComplexLanes(reLow, imLow) + left.Low + right.Low, radius);
    }

    public static DoubleDoubleLanes operator -(DoubleDoubleLanes left, DoubleDoubleLanes right) => left + -right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDoubleLanes operator *(DoubleDoubleLanes left, DoubleDoubleLanes right) => MultiplyAdd(left, right, default);

    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    public static DoubleDoubleLanes MultiplyAdd(DoubleDoubleLanes left, DoubleDoubleLanes right, DoubleDoubleLanes addend)
    {
        Vector256<double> re = Dot(left.High, left.Low, new(right.High.Re, -right.High.Im), new(right.Low.Re, -right.Low.Im), addend.High.Re, addend.Low.Re, out Vector256<double> reLow);
        Vector256<double> im = Dot(left.High, left.Low, new(right.High.Im, right.High.Re), new(right.Low.Im, right.Low.Re), addend.High.Im, addend.Low.Im, out Vector256<double> imLow);
        return Normalize(new(re, im), new(reLow, imLow), DiscLanes.RadiusOfMultiplyAdd(left.Coarse, right.Coarse, addend.Coarse, Roundoff));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDoubleLanes MultiplySubtract(DoubleDoubleLanes left, DoubleDoubleLanes right, DoubleDoubleLanes minuend) => MultiplyAdd(-left, right, minuend);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDoubleLanes ScaleAdd(DoubleDoubleLanes real, DoubleDoubleLanes right, DoubleDoubleLanes addend) => MultiplyAdd(real, right, addend);

    public static DoubleDoubleLanes From(ComplexLanes value, int bits) => new(value, default, default);

    public static DoubleDoubleLanes From(Rational value, int bits) => value.IsInteger && value.Numerator.GetBitLength() <= Precisions.DoubleBits
        ? new(Vector256.Create((double)(long)value.Numerator), default, default)
        : Enclose(Ball.From(value, ConversionBits));

    public static DoubleDoubleLanes Near(ComplexBall value, int bits) => Enclose(value).Center;

    public static DoubleDoubleLanes Select(Vector256<double> mask, DoubleDoubleLanes chosen, DoubleDoubleLanes other) =>
        new(ComplexLanes.Select(mask, chosen.High, other.High), ComplexLanes.Select(mask, chosen.Low, other.Low), LaneMath.Select(mask, chosen.Radius, other.Radius));

    public static Vector256<double> Below(DoubleDoubleLanes size, DoubleDoubleLanes bound) => DiscLanes.Below(size.Coarse, bound.Coarse);

    public DoubleDoubleLanes Scale(Vector256<double> factor) => this * new DoubleDoubleLanes(factor, default, default);

    public DoubleDoubleLanes Reciprocal()
    {
        DoubleDoubleLanes guess = From(High.Reciprocal(), 0);
        return MultiplyAdd(guess, MultiplySubtract(this, guess, From(Vector256<double>.One, 0)), guess).Center;
    }

    public ComplexBall? Precise(int lane) => ComplexBall.FromComplex(High[lane], ConversionBits) + ComplexBall.FromComplex(Low[lane]);

    public Magnitude ToMagnitude(int lane) => new(High.Re[lane]);

    public static DoubleDoubleLanes Enclose(ComplexBall value)
    {
        Complex high = value.ToComplex();
        ComplexBall rest = value - ComplexBall.FromComplex(high);
        Complex low = rest.ToComplex();
        return Normalize(high, low, DiscLanes.Up(Vector256.Create((rest - ComplexBall.FromComplex(low)).AbsUpper.ToDouble())));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDoubleLanes Normalize(ComplexLanes high, ComplexLanes low, Vector256<double> radius)
    {
        Vector256<double> re = TwoSum(high.Re, low.Re, out Vector256<double> reLow), im = TwoSum(high.Im, low.Im, out Vector256<double> imLow);
        return new(new(re, im), new(reLow, imLow), radius);
    }

    /// <summary>The value x.Re·y.Re + x.Im·y.Im + z of double-doubles, as a sum of two doubles.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Dot(ComplexLanes x, ComplexLanes xLow, ComplexLanes y, ComplexLanes yLow, Vector256<double> z, Vector256<double> zLow, out Vector256<double> low)
    {
        Vector256<double> first = x.Re * y.Re, second = x.Im * y.Im;
        Vector256<double> products = Vector256.FusedMultiplyAdd(x.Re, y.Re, -first) + Vector256.FusedMultiplyAdd(x.Im, y.Im, -second);
        Vector256<double> cross = Vector256.FusedMultiplyAdd(x.Re, yLow.Re, Vector256.FusedMultiplyAdd(xLow.Re, y.Re, zLow));
        cross = Vector256.FusedMultiplyAdd(x.Im, yLow.Im, Vector256.FusedMultiplyAdd(xLow.Im, y.Im, cross));
        Vector256<double> sum = TwoSum(TwoSum(first, second, out Vector256<double> inner), z, out Vector256<double> outer);
        low = products + cross + (inner + outer);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> TwoSum(Vector256<double> left, Vector256<double> right, out Vector256<double> error)
    {
        Vector256<double> sum = left + right, part = sum - left;
        error = left - (sum - part) + (right - part);
        return sum;
    }
}
