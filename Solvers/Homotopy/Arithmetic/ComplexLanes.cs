using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Radii.Solvers;

/// <summary>Four complex doubles. No operation mixes lanes, so a lane's result does not depend on its neighbours.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct ComplexLanes(Vector256<double> re, Vector256<double> im) : IComplex<ComplexLanes>
{
    public readonly Vector256<double> Re = re, Im = im;

    public static int Width => Vector256<double>.Count;

    public ComplexLanes Rounded => this;

    public ComplexLanes Center => this;

    /// <summary>The squared absolute values.</summary>
    public Vector256<double> Norm
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector256.MultiplyAddEstimate(Re, Re, Im * Im);
    }

    /// <summary>The sums |re| + |im|, rounded to nearest.</summary>
    public Vector256<double> Taxicab
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector256.Abs(Re) + Vector256.Abs(Im);
    }

    public Complex this[int lane] => new(Re[lane], Im[lane]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator ComplexLanes(Complex value) => new(Vector256.Create(value.Real), Vector256.Create(value.Imaginary));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator ComplexLanes(Vector256<double> real) => new(real, default);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator -(ComplexLanes value) => new(-value.Re, -value.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator +(ComplexLanes left, ComplexLanes right) => new(left.Re + right.Re, left.Im + right.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator -(ComplexLanes left, ComplexLanes right) => new(left.Re - right.Re, left.Im - right.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes operator *(ComplexLanes left, ComplexLanes right) =>
        new(LaneMath.MultiplySubtract(left.Im, right.Im, left.Re * right.Re), Vector256.MultiplyAddEstimate(left.Im, right.Re, left.Re * right.Im));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes MultiplyAdd(ComplexLanes left, ComplexLanes right, ComplexLanes addend) => new(
        LaneMath.MultiplySubtract(left.Im, right.Im, Vector256.MultiplyAddEstimate(left.Re, right.Re, addend.Re)),
        Vector256.MultiplyAddEstimate(left.Im, right.Re, Vector256.MultiplyAddEstimate(left.Re, right.Im, addend.Im)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes MultiplySubtract(ComplexLanes left, ComplexLanes right, ComplexLanes minuend) => new(
        Vector256.MultiplyAddEstimate(left.Im, right.Im, LaneMath.MultiplySubtract(left.Re, right.Re, minuend.Re)),
        LaneMath.MultiplySubtract(left.Im, right.Re, LaneMath.MultiplySubtract(left.Re, right.Im, minuend.Im)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes ScaleAdd(ComplexLanes real, ComplexLanes right, ComplexLanes addend) =>
        new(Vector256.MultiplyAddEstimate(real.Re, right.Re, addend.Re), Vector256.MultiplyAddEstimate(real.Re, right.Im, addend.Im));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes From(ComplexLanes value, int bits) => value;

    public static ComplexLanes From(Rational value, int bits) => Vector256.Create(value.ToDouble());

    public static ComplexLanes Near(ComplexBall value, int bits) => value.ToComplex();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexLanes Select(Vector256<double> mask, ComplexLanes chosen, ComplexLanes other) =>
        new(LaneMath.Select(mask, chosen.Re, other.Re), LaneMath.Select(mask, chosen.Im, other.Im));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexLanes Scale(Vector256<double> factor) => new(Re * factor, Im * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexLanes Reciprocal() => new ComplexLanes(Re, -Im).Scale(Vector256<double>.One / Norm);

    public ComplexBall? Precise(int lane) => null;
}
