using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>
/// An unevaluated sum of two doubles, good to about 32 digits (Dekker). Barring underflow, each operation errs by less
/// than 2^-103 of the size of its operands (sums) or of its result (products and quotients).
/// </summary>
internal readonly record struct DoubleDouble(double High, double Low)
{
    public static DoubleDouble From(Rational value)
    {
        double high = value.ToDouble();
        return Sum(high, (value - Rational.FromDouble(high)).ToDouble());
    }

    /// <summary>The exact sum of two doubles (Knuth).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Sum(double left, double right)
    {
        double sum = left + right, part = sum - left;
        return new(sum, left - (sum - part) + (right - part));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble left, DoubleDouble right)
    {
        DoubleDouble sum = Sum(left.High, right.High);
        return Sum(sum.High, sum.Low + (left.Low + right.Low));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble left, double right)
    {
        double product = left.High * right;
        return Sum(product, Math.FusedMultiplyAdd(left.High, right, -product) + (left.Low * right));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator /(DoubleDouble left, double right)
    {
        double quotient = left.High / right;
        return Sum(quotient, (Math.FusedMultiplyAdd(-quotient, right, left.High) + left.Low) / right);
    }

    /// <summary>A dot product as if computed in double-double and then rounded (Ogita, Rump and Oishi).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(DoubleDouble x, DoubleDouble y, DoubleDouble z, (double X, double Y, double Z) row)
    {
        double a = x.High * row.X, b = y.High * row.Y, c = z.High * row.Z;
        DoubleDouble pair = Sum(a, b), all = Sum(pair.High, c);
        double lost = Math.FusedMultiplyAdd(x.High, row.X, -a) + Math.FusedMultiplyAdd(y.High, row.Y, -b) + Math.FusedMultiplyAdd(z.High, row.Z, -c);
        double lows = (row.X * x.Low) + (row.Y * y.Low) + (row.Z * z.Low);
        return all.High + (lost + pair.Low + all.Low + lows);
    }

    public Rational ToRational() => Rational.FromDouble(High) + Rational.FromDouble(Low);
}
