using System.Runtime.CompilerServices;

namespace Radii.Solvers;

/// <summary>
/// The complex number (Re + i·Im) · 2^Exponent: a double's precision with an exponent that does not overflow. Operations
/// round to nearest and do not normalise, so a long chain of them must call <see cref="Normalize"/>.
/// </summary>
internal readonly record struct ScaledComplex(double Re, double Im, long Exponent)
{
    public static ScaledComplex Zero => new(0, 0, long.MinValue / 16);

    public static ScaledComplex One => new(1, 0, 0);

    public bool IsZero => Re == 0 && Im == 0;

    public Magnitude Abs => new(Math.Sqrt((Re * Re) + (Im * Im)), Exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScaledComplex operator +(ScaledComplex left, ScaledComplex right)
    {
        long exponent = Math.Max(left.Exponent, right.Exponent);
        double a = PowerOfTwo(left.Exponent - exponent), b = PowerOfTwo(right.Exponent - exponent);
        return new((left.Re * a) + (right.Re * b), (left.Im * a) + (right.Im * b), exponent);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScaledComplex operator -(ScaledComplex left, ScaledComplex right) => left + new ScaledComplex(-right.Re, -right.Im, right.Exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScaledComplex operator *(ScaledComplex left, ScaledComplex right) =>
        new((left.Re * right.Re) - (left.Im * right.Im), (left.Re * right.Im) + (left.Im * right.Re), left.Exponent + right.Exponent);

    /// <summary>The midpoint of a rectangle, within 2^-49 of its absolute value.</summary>
    public static ScaledComplex From(ComplexBall value) => (From(value.Re) + (From(value.Im) * new ScaledComplex(0, 1, 0))).Normalize();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ScaledComplex Inverse()
    {
        double scale = 1 / ((Re * Re) + (Im * Im));
        return new(Re * scale, -Im * scale, -Exponent);
    }

    /// <summary>The same number with its larger part in [1, 2).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ScaledComplex Normalize()
    {
        long field = Math.Max((BitConverter.DoubleToInt64Bits(Re) >> 52) & 0x7FF, (BitConverter.DoubleToInt64Bits(Im) >> 52) & 0x7FF);
        double scale = PowerOfTwo(1023 - field);
        return field == 0 ? Zero : new(Re * scale, Im * scale, Exponent + field - 1023);
    }

    /// <summary>The exact value.</summary>
    public ComplexBall ToBall(int precision) => ComplexBall.FromComplex(new(Re, Im), precision).Scale(Exponent);

    private static ScaledComplex From(Ball value)
    {
        int shift = (int)Math.Max(0, value.Mantissa.GetBitLength() - 62);
        return new ScaledComplex((long)(value.Mantissa >> shift), 0, value.Exponent + shift).Normalize();
    }

    /// <summary>2^exponent for an exponent up to 1023; zero below the normal range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double PowerOfTwo(long exponent) => BitConverter.Int64BitsToDouble(Math.Max(exponent + 1023, 0) << 52);
}
