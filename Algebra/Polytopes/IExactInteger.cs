namespace Radii.Algebra;

/// <summary>
/// Integers whose operations are exact or throw <see cref="OverflowException"/>; the default value is zero. Code over these
/// types can be compiled ahead of time, unlike code over the library's generic integers.
/// </summary>
internal interface IExactInteger<T>
    where T : struct, IExactInteger<T>
{
    bool IsZero { get; }

    bool IsPositive { get; }

    /// <summary>The value to 2^-52 of its size; NaN if it is too large.</summary>
    double Rounded { get; }

    BigInteger Exact { get; }

    static abstract implicit operator T(long value);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);
}

/// <summary>A 64-bit integer with checked arithmetic.</summary>
internal readonly struct SmallInteger(long value) : IExactInteger<SmallInteger>
{
    private readonly long value = value;

    public bool IsZero => value == 0;

    public bool IsPositive => value > 0;

    public double Rounded => value;

    public BigInteger Exact => value;

    public static implicit operator SmallInteger(long value) => new(value);

    public static SmallInteger operator +(SmallInteger left, SmallInteger right) => checked(left.value + right.value);

    public static SmallInteger operator -(SmallInteger left, SmallInteger right) => checked(left.value - right.value);

    public static SmallInteger operator *(SmallInteger left, SmallInteger right) => checked(left.value * right.value);

    public static SmallInteger operator /(SmallInteger left, SmallInteger right) => right.value == 1 ? left : left.value / right.value;
}

/// <summary>An integer of any size.</summary>
internal readonly struct LargeInteger(BigInteger value) : IExactInteger<LargeInteger>
{
    public bool IsZero => value.IsZero;

    public bool IsPositive => value.Sign > 0;

    public double Rounded => value.GetBitLength() < 1000 ? (double)value : double.NaN;

    public BigInteger Exact => value;

    public static implicit operator LargeInteger(long value) => new(value);

    public static LargeInteger operator +(LargeInteger left, LargeInteger right) => new(left.Exact + right.Exact);

    public static LargeInteger operator -(LargeInteger left, LargeInteger right) => new(left.Exact - right.Exact);

    public static LargeInteger operator *(LargeInteger left, LargeInteger right) => new(left.Exact * right.Exact);

    public static LargeInteger operator /(LargeInteger left, LargeInteger right) => new(left.Exact / right.Exact);
}
