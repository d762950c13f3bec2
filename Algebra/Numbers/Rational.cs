using System.Text.Json.Serialization;

namespace Radii.Algebra;

/// <summary>An exact fraction in lowest terms with a positive denominator. The default value is zero.</summary>
[JsonConverter(typeof(RationalJsonConverter))]
public readonly partial struct Rational : IEquatable<Rational>, IComparable<Rational>, IFieldElement<Rational>
{
    // Zero stands for a denominator of one, so that the default value is valid.
    private readonly BigInteger denominator;

    /// <summary>Creates a fraction and cancels it.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException("The denominator is zero.");
        }

        BigInteger common = BigMath.Gcd(numerator, denominator);
        if (denominator.Sign < 0)
        {
            common = -common;
        }

        this = common.IsOne ? Reduced(numerator, denominator) : Reduced(BigMath.Divide(numerator, common), BigMath.Divide(denominator, common));
    }

    private Rational(BigInteger numerator, BigInteger denominator, bool isInteger)
    {
        Numerator = numerator;
        this.denominator = isInteger ? default : denominator;
    }

    /// <summary>The number 0.</summary>
    public static Rational Zero => default;

    /// <summary>The number 1.</summary>
    public static Rational One => 1;

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, always positive.</summary>
    public BigInteger Denominator => IsInteger ? BigInteger.One : denominator;

    /// <summary>Whether the denominator is one.</summary>
    public bool IsInteger => denominator.IsZero;

    /// <summary>Whether this is 0.</summary>
    public bool IsZero => Numerator.IsZero;

    /// <summary>Whether this is 1.</summary>
    public bool IsOne => IsInteger && Numerator.IsOne;

    /// <summary>−1, 0 or 1.</summary>
    public int Sign => Numerator.Sign;

    /// <summary>Converts an integer.</summary>
    public static implicit operator Rational(long value) => new(value, default, true);

    /// <summary>Converts an integer.</summary>
    public static implicit operator Rational(BigInteger value) => new(value, default, true);

    /// <summary>Negates.</summary>
    public static Rational operator -(Rational value) => new(-value.Numerator, value.denominator, value.IsInteger);

    /// <summary>Adds.</summary>
    public static Rational operator +(Rational left, Rational right)
    {
        if (left.IsInteger && right.IsInteger)
        {
            return left.Numerator + right.Numerator;
        }

        // Only a factor of gcd(b, d) can cancel in a/b + c/d.
        BigInteger b = left.Denominator, d = right.Denominator, shared = BigMath.Gcd(b, d);
        if (shared.IsOne)
        {
            return Reduced(BigMath.Multiply(left.Numerator, d) + BigMath.Multiply(right.Numerator, b), BigMath.Multiply(b, d));
        }

        b = BigMath.Divide(b, shared);
        BigInteger sum = BigMath.Multiply(left.Numerator, BigMath.Divide(d, shared)) + BigMath.Multiply(right.Numerator, b);
        BigInteger common = BigMath.Gcd(sum, shared);
        return sum.IsZero ? Zero : Reduced(BigMath.Divide(sum, common), BigMath.Multiply(b, BigMath.Divide(d, common)));
    }

    /// <summary>Subtracts.</summary>
    public static Rational operator -(Rational left, Rational right) => left + -right;

    /// <summary>Multiplies.</summary>
    public static Rational operator *(Rational left, Rational right)
    {
        if (left.IsInteger && right.IsInteger)
        {
            return BigMath.Multiply(left.Numerator, right.Numerator);
        }

        Rational first = new(left.Numerator, right.Denominator), second = new(right.Numerator, left.Denominator);
        return Reduced(BigMath.Multiply(first.Numerator, second.Numerator), BigMath.Multiply(first.Denominator, second.Denominator));
    }

    /// <summary>Divides.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Rational operator /(Rational left, Rational right) => left * right.Inverse();

    /// <summary>Tests equality.</summary>
    public static bool operator ==(Rational left, Rational right) => left.Equals(right);

    /// <summary>Tests inequality.</summary>
    public static bool operator !=(Rational left, Rational right) => !left.Equals(right);

    /// <summary>Compares.</summary>
    public static bool operator <(Rational left, Rational right) => left.CompareTo(right) < 0;

    /// <summary>Compares.</summary>
    public static bool operator >(Rational left, Rational right) => left.CompareTo(right) > 0;

    /// <summary>Compares.</summary>
    public static bool operator <=(Rational left, Rational right) => left.CompareTo(right) <= 0;

    /// <summary>Compares.</summary>
    public static bool operator >=(Rational left, Rational right) => left.CompareTo(right) >= 0;

    /// <summary>The smaller of two numbers.</summary>
    public static Rational Min(Rational left, Rational right) => left <= right ? left : right;

    /// <summary>The larger of two numbers.</summary>
    public static Rational Max(Rational left, Rational right) => left >= right ? left : right;

    /// <summary>The exact value of a finite double.</summary>
    public static Rational FromDouble(double value)
    {
        if (!double.IsFinite(value))
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, "Only a finite double is a fraction.");
        }

        int exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        return Dyadic((long)Math.ScaleB(value, -exponent), exponent);
    }

    /// <summary>The absolute value.</summary>
    public Rational Abs() => Sign < 0 ? -this : this;

    /// <summary>The reciprocal.</summary>
    /// <exception cref="DivideByZeroException">This is zero.</exception>
    public Rational Inverse() => IsZero
        ? throw new DivideByZeroException("Zero has no reciprocal.")
        : Reduced(Sign < 0 ? -Denominator : Denominator, BigInteger.Abs(Numerator));

    /// <summary>An integer power, negative ones included.</summary>
    public Rational Pow(int exponent) => exponent < 0
        ? Inverse().Pow(checked(-exponent))
        : Reduced(BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent));

    /// <summary>The greatest integer not above this.</summary>
    public BigInteger Floor() => IsInteger ? Numerator : (Numerator / denominator) - (Sign < 0 ? 1 : 0);

    /// <summary>A double less than one unit in the last place away; infinite beyond the range of doubles.</summary>
    public double ToDouble()
    {
        BigInteger top = BigInteger.Abs(Numerator), bottom = Denominator;
        int shift = checked((int)(62 - top.GetBitLength() + bottom.GetBitLength()));
        long leading = (long)(shift >= 0 ? (top << shift) / bottom : top / (bottom << -shift));
        return Sign * Math.ScaleB(leading, -shift);
    }

    /// <inheritdoc/>
    public int CompareTo(Rational other) => denominator == other.denominator || Sign != other.Sign
        ? Numerator.CompareTo(other.Numerator)
        : BigMath.Multiply(Numerator, other.Denominator).CompareTo(BigMath.Multiply(other.Numerator, Denominator));

    /// <inheritdoc/>
    public bool Equals(Rational other) => Numerator == other.Numerator && denominator == other.denominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numerator, denominator);

    /// <summary>Writes <c>n</c> or <c>n/d</c>, in any culture.</summary>
    public override string ToString() => IsInteger ? BigMath.ToDecimal(Numerator) : BigMath.ToDecimal(Numerator) + "/" + BigMath.ToDecimal(denominator);

    /// <summary>Wraps a numerator and a positive denominator that are known to be coprime.</summary>
    internal static Rational Reduced(BigInteger numerator, BigInteger denominator) => new(numerator, denominator, denominator.IsOne);

    /// <summary>The number mantissa · 2^exponent.</summary>
    internal static Rational Dyadic(BigInteger mantissa, int exponent)
    {
        if (exponent >= 0 || mantissa.IsZero)
        {
            return mantissa << Math.Max(exponent, 0);
        }

        int shared = (int)BigInteger.Min(BigInteger.TrailingZeroCount(mantissa), -exponent);
        return Reduced(mantissa >> shared, BigInteger.One << (-exponent - shared));
    }

    /// <summary>Many numerators over one positive denominator. One long gcd, with their product, finds all that can cancel.</summary>
    internal static Rational[] Over(BigInteger[] numerators, BigInteger denominator, CancellationToken cancellationToken)
    {
        BigInteger product = BigInteger.One;
        foreach (BigInteger numerator in numerators)
        {
            cancellationToken.ThrowIfCancellationRequested();
            product = numerator.IsZero ? product : BigMath.DivRem(BigMath.Multiply(product, numerator), denominator).Remainder;
        }

        BigInteger cancellable = BigMath.Gcd(product, denominator), last = BigInteger.One, reduced = denominator;
        return Array.ConvertAll(numerators, numerator =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (numerator.IsZero)
            {
                return Zero;
            }

            BigInteger common = BigMath.Gcd(numerator, cancellable);
            (last, reduced) = (common, common == last ? reduced : BigMath.Divide(denominator, common));
            return Reduced(BigMath.Divide(numerator, common), reduced);
        });
    }

    /// <summary>The least positive integer whose product with every value is an integer.</summary>
    internal static BigInteger CommonDenominator(IEnumerable<Rational> values)
    {
        BigInteger common = BigInteger.One;
        foreach (Rational value in values)
        {
            if (!value.IsInteger && value.denominator != common && !BigMath.DivRem(common, value.denominator).Remainder.IsZero)
            {
                common = BigMath.Multiply(common, BigMath.Divide(value.denominator, BigMath.Gcd(common, value.denominator)));
            }
        }

        return common;
    }
}
