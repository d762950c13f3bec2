namespace Radii.Algebra;

public readonly partial struct Rational : INumber<Rational>, ISignedNumber<Rational>
{
    /// <summary>The number −1.</summary>
    public static Rational NegativeOne => -1;

    static Rational IAdditiveIdentity<Rational, Rational>.AdditiveIdentity => Zero;

    static Rational IMultiplicativeIdentity<Rational, Rational>.MultiplicativeIdentity => One;

    static int INumberBase<Rational>.Radix => 2;

    /// <summary>The number itself.</summary>
    public static Rational operator +(Rational value) => value;

    /// <summary>Adds 1.</summary>
    public static Rational operator ++(Rational value) => value + One;

    /// <summary>Subtracts 1.</summary>
    public static Rational operator --(Rational value) => value - One;

    /// <summary>
    /// The remainder of a division whose quotient is truncated to an integer. It has the sign of the dividend.
    /// </summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Rational operator %(Rational left, Rational right) => left - (right * (left / right).Truncate());

    /// <summary>The absolute value.</summary>
    public static Rational Abs(Rational value) => value.Abs();

    /// <summary>The number of larger absolute value; of two opposite ones, the positive.</summary>
    public static Rational MaxMagnitude(Rational x, Rational y) => (x.Abs(), x).CompareTo((y.Abs(), y)) >= 0 ? x : y;

    /// <summary>The number of smaller absolute value; of two opposite ones, the negative.</summary>
    public static Rational MinMagnitude(Rational x, Rational y) => MaxMagnitude(x, y) == x ? y : x;

    int IComparable.CompareTo(object? obj) => obj switch
    {
        null => 1,
        Rational other => CompareTo(other),
        _ => throw new ArgumentException("Only another fraction can be compared.", nameof(obj)),
    };

    static Rational INumberBase<Rational>.MaxMagnitudeNumber(Rational x, Rational y) => MaxMagnitude(x, y);

    static Rational INumberBase<Rational>.MinMagnitudeNumber(Rational x, Rational y) => MinMagnitude(x, y);

    static bool INumberBase<Rational>.IsCanonical(Rational value) => true;

    static bool INumberBase<Rational>.IsComplexNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsEvenInteger(Rational value) => value.IsInteger && value.Numerator.IsEven;

    static bool INumberBase<Rational>.IsFinite(Rational value) => true;

    static bool INumberBase<Rational>.IsImaginaryNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsInteger(Rational value) => value.IsInteger;

    static bool INumberBase<Rational>.IsNaN(Rational value) => false;

    static bool INumberBase<Rational>.IsNegative(Rational value) => value.Sign < 0;

    static bool INumberBase<Rational>.IsNegativeInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsNormal(Rational value) => !value.IsZero;

    static bool INumberBase<Rational>.IsOddInteger(Rational value) => value.IsInteger && !value.Numerator.IsEven;

    static bool INumberBase<Rational>.IsPositive(Rational value) => value.Sign >= 0;

    static bool INumberBase<Rational>.IsPositiveInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsRealNumber(Rational value) => true;

    static bool INumberBase<Rational>.IsSubnormal(Rational value) => false;

    static bool INumberBase<Rational>.IsZero(Rational value) => value.IsZero;

    /// <summary>The integer part, rounded towards zero.</summary>
    private BigInteger Truncate() => BigMath.Divide(Numerator, Denominator);
}
