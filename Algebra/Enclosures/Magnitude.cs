namespace Radii.Algebra;

/// <summary>
/// A non-negative bound with a double's precision and an exponent that does not overflow. The operators round up;
/// the methods named Down round down. The default value is zero.
/// </summary>
internal readonly record struct Magnitude : IComparable<Magnitude>
{
    // One rounding to nearest errs by 2^-53 at most, so these factors cover it, their own, and a dropped addend below 2^-60.
    private const double Grow = 1 + (1.0 / (1L << 51)), Shrink = 1 - (1.0 / (1L << 51));
    private const int Negligible = 60;

    // 0, infinity, or in [1, 2).
    private readonly double mantissa;

    /// <summary>The number |value| · 2^exponent, exactly; infinite if the value is not finite.</summary>
    public Magnitude(double value, long exponent = 0)
    {
        if (!double.IsFinite(value))
        {
            (mantissa, Exponent) = (double.PositiveInfinity, long.MaxValue / 4);
        }
        else if (value != 0)
        {
            int shift = Math.ILogB(value);
            (mantissa, Exponent) = (Math.ScaleB(Math.Abs(value), -shift), exponent + shift);
        }
    }

    public static Magnitude Infinity { get; } = new(double.PositiveInfinity);

    /// <summary>The floor of the binary logarithm; 0 for zero.</summary>
    public long Exponent { get; }

    public bool IsZero => mantissa == 0;

    public bool IsFinite => double.IsFinite(mantissa);

    /// <summary>The binary logarithm, approximately.</summary>
    public double Log2 => Math.Log2(mantissa) + Exponent;

    public static Magnitude operator +(Magnitude left, Magnitude right) =>
        left.IsZero ? right : right.IsZero ? left : left < right ? right + left : new((left.mantissa + right.ScaledTo(left.Exponent)) * Grow, left.Exponent);

    public static Magnitude operator *(Magnitude left, Magnitude right) =>
        left.IsZero || right.IsZero ? default : new(left.mantissa * right.mantissa * Grow, left.Exponent + right.Exponent);

    public static Magnitude operator /(Magnitude left, Magnitude right) => new(left.mantissa / right.mantissa * Grow, left.Exponent - right.Exponent);

    public static bool operator <(Magnitude left, Magnitude right) => left.CompareTo(right) < 0;

    public static bool operator >(Magnitude left, Magnitude right) => left.CompareTo(right) > 0;

    public static bool operator <=(Magnitude left, Magnitude right) => left.CompareTo(right) <= 0;

    public static bool operator >=(Magnitude left, Magnitude right) => left.CompareTo(right) >= 0;

    public static Magnitude PowerOfTwo(long exponent) => new(1, exponent);

    public static Magnitude Max(Magnitude left, Magnitude right) => left < right ? right : left;

    public static Magnitude Min(Magnitude left, Magnitude right) => left < right ? left : right;

    /// <summary>An upper bound of |value| · 2^exponent.</summary>
    public static Magnitude Above(BigInteger value, long exponent = 0)
    {
        int shift = (int)Math.Max(0, value.GetBitLength() - 52);
        return new(Math.Abs((long)(value >> shift)) + (shift > 0 ? 1 : 0), exponent + shift);
    }

    /// <summary>A lower bound of |value| · 2^exponent.</summary>
    public static Magnitude Below(BigInteger value, long exponent = 0)
    {
        int shift = (int)Math.Max(0, value.GetBitLength() - 52);
        return new(Math.Abs((long)(value >> shift)) - (shift > 0 ? 1 : 0), exponent + shift);
    }

    /// <summary>An upper bound of sqrt(x² + y²).</summary>
    public static Magnitude Hypot(Magnitude x, Magnitude y) => y.IsZero ? x : ((x * x) + (y * y)).Sqrt();

    /// <summary>A lower bound of sqrt(x² + y²).</summary>
    public static Magnitude HypotDown(Magnitude x, Magnitude y)
    {
        Magnitude larger = Max(x, y);
        double a = larger.mantissa, b = Min(x, y).ScaledTo(larger.Exponent);
        return new(Math.Sqrt((a * a) + (b * b)) * Shrink * Shrink, larger.Exponent);
    }

    /// <summary>A lower bound of the difference, or zero if that is not positive.</summary>
    public Magnitude SubtractDown(Magnitude other) =>
        other.IsZero ? this : this <= other ? default : new((mantissa - other.ScaledTo(Exponent)) * Shrink, Exponent);

    public Magnitude Sqrt() => new(Math.Sqrt((Exponent & 1) == 0 ? mantissa : 2 * mantissa) * Grow, Exponent >> 1);

    /// <summary>The product with 2^shift, exactly.</summary>
    public Magnitude Scale(long shift) => new(mantissa, Exponent + shift);

    /// <summary>The nearest double, which may be zero or infinite.</summary>
    public double ToDouble() => Math.ScaleB(mantissa, (int)Math.Clamp(Exponent, -4000, 4000));

    /// <summary>The exact value of a finite bound.</summary>
    public Rational ToRational()
    {
        (long integer, long exponent) = ToDyadic();
        return Rational.Dyadic(integer, checked((int)exponent));
    }

    /// <summary>A finite bound as Integer · 2^Exponent.</summary>
    public (long Integer, long Exponent) ToDyadic() => IsFinite
        ? ((long)Math.ScaleB(mantissa, 52), Exponent - 52)
        : throw new InvalidOperationException("An infinite bound is no fraction.");

    public int CompareTo(Magnitude other) =>
        IsZero || other.IsZero || Exponent == other.Exponent ? mantissa.CompareTo(other.mantissa) : Exponent.CompareTo(other.Exponent);

    private double ScaledTo(long exponent) => IsZero || exponent - Exponent > Negligible ? 0 : Math.ScaleB(mantissa, (int)(Exponent - exponent));
}
