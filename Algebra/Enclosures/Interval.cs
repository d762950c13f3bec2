using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>
/// A closed interval of doubles. Every operation rounds outward, so its result holds the exact result for all points of
/// its operands. An undefined result has NaN ends, for which every test here is false.
/// </summary>
internal readonly record struct Interval(double Lower, double Upper)
{
    // x ± (Phi·|x| + Tiny), rounded to nearest, is at or beyond the neighbour of x (Rump, Zimmermann, Boldo, Melquiond).
    private const double Phi = 1.1102230246251568e-16;
    private const double Tiny = 2.2250738585072014e-308;

    public double Midpoint => (0.5 * Lower) + (0.5 * Upper);

    /// <summary>The largest absolute value.</summary>
    public double Magnitude => Math.Max(Math.Abs(Lower), Math.Abs(Upper));

    public bool ExcludesZero => Lower > 0 || Upper < 0;

    public static implicit operator Interval(double value) => new(value, value);

    public static Interval operator -(Interval value) => new(-value.Upper, -value.Lower);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator +(Interval left, Interval right) => new(Down(left.Lower + right.Lower), Up(left.Upper + right.Upper));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator -(Interval left, Interval right) => new(Down(left.Lower - right.Upper), Up(left.Upper - right.Lower));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator *(Interval left, Interval right) =>
        Hull(left.Lower * right.Lower, left.Lower * right.Upper, left.Upper * right.Lower, left.Upper * right.Upper);

    public static Interval operator /(Interval left, Interval right) => right.ExcludesZero
        ? Hull(left.Lower / right.Lower, left.Lower / right.Upper, left.Upper / right.Lower, left.Upper / right.Upper)
        : double.NaN;

    /// <summary>A double at or below every real number that rounds to <paramref name="value"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Down(double value) => value - ((Phi * Math.Abs(value)) + Tiny);

    /// <summary>A double at or above every real number that rounds to <paramref name="value"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Up(double value) => value + ((Phi * Math.Abs(value)) + Tiny);

    public static Interval Enclose(Rational value)
    {
        double near = value.ToDouble();
        return value.IsInteger && Math.Abs(near) < 1L << 53 ? near : new Interval(Down(near), Up(near));
    }

    public Interval Square()
    {
        double least = ExcludesZero ? Math.Min(Math.Abs(Lower), Math.Abs(Upper)) : 0;
        return new(Math.Max(0, Down(least * least)), Up(Magnitude * Magnitude));
    }

    /// <summary>The square roots of the non-negative part.</summary>
    public Interval Sqrt() => new(Math.Max(0, Down(Math.Sqrt(Math.Max(0, Lower)))), Up(Math.Sqrt(Upper)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Interval Hull(double a, double b, double c, double d) =>
        new(Down(Math.Min(Math.Min(a, b), Math.Min(c, d))), Up(Math.Max(Math.Max(a, b), Math.Max(c, d))));
}
