namespace Radii.Algebra;

/// <summary>
/// The real numbers within <see cref="Radius"/> of Mantissa · 2^Exponent. Every operation's result holds the exact result
/// for all points of its operands, and is rounded to the larger of their precisions. Division by a ball that holds zero
/// gives an infinite radius. The default value is exactly zero. See Johansson, "Arb" (IEEE Trans. Computers 66, 2017).
/// </summary>
internal readonly struct Ball
{
    /// <summary>The precision of converted integers and doubles, and the least there is.</summary>
    public const int LeastPrecision = 64;

    /// <summary>Rounds a midpoint to <paramref name="precision"/> bits, and adds the error to the radius.</summary>
    public Ball(BigInteger mantissa, long exponent, int precision, Magnitude radius = default)
    {
        Precision = precision;
        int excess = (int)(mantissa.GetBitLength() - Precision);
        if (excess > 0)
        {
            bool exact = radius.IsZero && BigInteger.TrailingZeroCount(mantissa) >= excess;
            mantissa >>= excess;
            exponent += excess;
            radius += exact ? default : Magnitude.PowerOfTwo(exponent);
        }

        Mantissa = mantissa;
        Exponent = mantissa.IsZero ? 0 : exponent;
        Radius = radius;
    }

    public BigInteger Mantissa { get; }

    public long Exponent { get; }

    public Magnitude Radius { get; }

    /// <summary>The bits that results computed from this ball keep.</summary>
    public int Precision => Math.Max(field, LeastPrecision);

    public bool IsFinite => Radius.IsFinite;

    /// <summary>Whether the ball is the single point zero.</summary>
    public bool IsZero => Mantissa.IsZero && Radius.IsZero;

    /// <summary>The sign of every point, or 0 if the ball may hold zero.</summary>
    public int Sign => AbsLower.IsZero ? 0 : Mantissa.Sign;

    public bool ExcludesZero => Sign != 0;

    /// <summary>An upper bound of the absolute values.</summary>
    public Magnitude AbsUpper => MidUpper + Radius;

    /// <summary>A lower bound of the absolute values.</summary>
    public Magnitude AbsLower => Magnitude.Below(Mantissa, Exponent).SubtractDown(Radius);

    /// <summary>The midpoint, as a ball of radius zero.</summary>
    public Ball Center => new(Mantissa, Exponent, Precision);

    public Rational Midpoint => Rational.Dyadic(Mantissa, checked((int)Exponent));

    /// <summary>The lower end of a finite ball.</summary>
    public Rational Lower => End(-1);

    /// <summary>The upper end of a finite ball.</summary>
    public Rational Upper => End(1);

    /// <summary>About how many leading bits are right: infinite for a point, and not positive if the ball holds zero.</summary>
    public double Accuracy => Radius.IsZero ? double.PositiveInfinity : MidUpper.Log2 - Radius.Log2;

    private Magnitude MidUpper => Magnitude.Above(Mantissa, Exponent);

    private long Top => Exponent + Mantissa.GetBitLength();

    public static implicit operator Ball(long value) => new(value, 0, LeastPrecision);

    public static Ball operator -(Ball value) => new(-value.Mantissa, value.Exponent, value.Precision, value.Radius);

    public static Ball operator +(Ball left, Ball right)
    {
        int precision = Math.Max(left.Precision, right.Precision);
        if (left.Mantissa.IsZero || (!right.Mantissa.IsZero && left.Top < right.Top))
        {
            (left, right) = (right, left);
        }

        if (right.Mantissa.IsZero || left.Top - right.Top > precision + 2)
        {
            return new(left.Mantissa, left.Exponent, precision, left.Radius + right.AbsUpper);
        }

        long exponent = Math.Min(left.Exponent, right.Exponent);
        BigInteger sum = (left.Mantissa << (int)(left.Exponent - exponent)) + (right.Mantissa << (int)(right.Exponent - exponent));
        return new(sum, exponent, precision, left.Radius + right.Radius);
    }

    public static Ball operator -(Ball left, Ball right) => left + -right;

    public static Ball operator *(Ball left, Ball right)
    {
        Magnitude radius = (left.Radius.IsZero ? default : left.Radius * right.AbsUpper) + (right.Radius.IsZero ? default : right.Radius * left.MidUpper);
        return new(BigMath.Multiply(left.Mantissa, right.Mantissa), left.Exponent + right.Exponent, Math.Max(left.Precision, right.Precision), radius);
    }

    public static Ball operator /(Ball left, Ball right)
    {
        int precision = Math.Max(left.Precision, right.Precision);
        Magnitude least = right.AbsLower;
        if (least.IsZero)
        {
            return new(0, 0, precision, Magnitude.Infinity);
        }

        // |x/y − a/b| ≤ (|x − a| + |a/b|·|y − b|) / |y|.
        Ball quotient = Quotient(left.Mantissa, right.Mantissa, precision).Scale(left.Exponent - right.Exponent);
        return quotient.Widen((left.Radius + (quotient.AbsUpper * right.Radius)) / least);
    }

    public static Ball From(Rational value, int precision) =>
        value.IsInteger ? new(value.Numerator, 0, precision) : Quotient(value.Numerator, value.Denominator, Math.Max(precision, LeastPrecision));

    /// <summary>A real number in square roots, to about 2^-precision, or to that share of it if it is large.</summary>
    public static Ball From(Radical value, int precision)
    {
        (Rational lower, Rational upper) = value.Enclose(precision);
        return Between(lower, upper, precision);
    }

    /// <summary>The exact value of a double; the whole line if it is not finite.</summary>
    public static Ball FromDouble(double value, int precision = LeastPrecision)
    {
        if (!double.IsFinite(value))
        {
            return new(0, 0, precision, Magnitude.Infinity);
        }

        int exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        return new((long)Math.ScaleB(value, -exponent), exponent, precision);
    }

    /// <summary>A ball that holds both bounds.</summary>
    public static Ball Between(Rational lower, Rational upper, int precision) =>
        From((lower + upper) / 2, precision).Widen(From((upper - lower) / 2, LeastPrecision).AbsUpper);

    /// <summary>The accuracy in bits at which a ball's decimal bounds are neighbours, or nearly so, at this many digits.</summary>
    public static int BitsFor(int digits) => (int)Math.Ceiling(digits * 3.3219280948873626) + 12;

    public Ball WithPrecision(int precision) => new(Mantissa, Exponent, precision, Radius);

    public Ball Widen(Magnitude error) => new(Mantissa, Exponent, Precision, Radius + error);

    /// <summary>The product with 2^shift, exactly.</summary>
    public Ball Scale(long shift) => new(Mantissa, Exponent + shift, Precision, Radius.Scale(shift));

    public Ball Abs() => Mantissa.Sign < 0 ? -this : this;

    public Ball Square() => this * this;

    /// <summary>The square roots of the non-negative part.</summary>
    public Ball Sqrt()
    {
        if (Sign <= 0)
        {
            Magnitude half = (Sign < 0 ? default : AbsUpper).Sqrt().Scale(-1);
            return half.IsFinite ? From(half.ToRational(), Precision).Widen(half) : this;
        }

        int shift = (int)((2 * Precision) - Mantissa.GetBitLength());
        shift += (int)((Exponent - shift) & 1);
        BigInteger square = Mantissa << shift, root = IntegerRoots.Sqrt(square);
        long exponent = (Exponent - shift) / 2;

        // |sqrt(x) − sqrt(m)| = |x − m| / (sqrt(x) + sqrt(m)) ≤ |x − m| / sqrt(m).
        Magnitude rounding = Radius.IsZero && root * root == square ? default : Magnitude.PowerOfTwo(exponent);
        return new(root, exponent, Precision, rounding + (Radius / Magnitude.Below(root, exponent)));
    }

    public bool Contains(Rational value) => !IsFinite || (value - Midpoint).Abs() <= Radius.ToRational();

    /// <summary>
    /// The first convergent of the midpoint that lies in the ball; null if its denominator is above 2^<paramref name="bits"/>,
    /// or its size above 2^50. In a narrow ball, no other fraction is so short.
    /// </summary>
    public Rational? ShortFraction(int bits = 20)
    {
        if (!IsFinite || !ExcludesZero || Top > 50 || Top < -bits - 1)
        {
            return IsFinite && !ExcludesZero ? Rational.Zero : null;
        }

        // With the midpoint x in fixed point, the remainder after the convergent p/q is |q·x − p|.
        int places = (2 * bits) + 32;
        BigInteger top = BigInteger.Abs(Mantissa) << (int)(Exponent + places), bottom = BigInteger.One << places;
        double slack = Radius.Scale(places).ToDouble() + 1;
        (BigInteger p, BigInteger q, BigInteger lastP, BigInteger lastQ) = (1, 0, 0, 1);
        do
        {
            (BigInteger whole, BigInteger rest) = BigInteger.DivRem(top, bottom);
            (p, q, lastP, lastQ, top, bottom) = ((whole * p) + lastP, (whole * q) + lastQ, p, q, bottom, rest);
            if (q > 1L << bits)
            {
                return null;
            }
        }
        while ((double)bottom > slack * (double)q);

        return Rational.Reduced(Sign * p, q) is var fraction && Contains(fraction) ? fraction : null;
    }

    /// <summary>False only if the balls are certainly disjoint.</summary>
    public bool Overlaps(Ball other) => !(this - other).ExcludesZero;

    /// <summary>The midpoint, to about a unit in the last place.</summary>
    public double ToDouble() => Mantissa.Sign * Magnitude.Below(Mantissa, Exponent).ToDouble();

    /// <summary>An interval of doubles that holds the ball.</summary>
    public Interval ToInterval()
    {
        double middle = ToDouble(), error = Interval.Up((this - FromDouble(middle)).AbsUpper.ToDouble());
        return new(Interval.Down(middle - error), Interval.Up(middle + error));
    }

    public override string ToString() => FormattableString.Invariant($"{ToDouble():R} ± {Radius.ToDouble():G3}");

    private static Ball Quotient(BigInteger top, BigInteger bottom, int precision)
    {
        int shift = (int)Math.Max(0, precision + bottom.GetBitLength() - top.GetBitLength() + 1);
        (BigInteger quotient, BigInteger rest) = BigMath.DivRem(top << shift, bottom);
        return new(quotient, -shift, precision, rest.IsZero ? default : Magnitude.PowerOfTwo(-shift));
    }

    /// <summary>The midpoint plus or minus the radius. Adding them as fractions would cost a greatest common divisor.</summary>
    private Rational End(int side)
    {
        if (Radius.IsZero)
        {
            return Midpoint;
        }

        (long radius, long radiusExponent) = Radius.ToDyadic();
        long unit = Math.Min(Exponent, radiusExponent);
        BigInteger middle = Mantissa << checked((int)(Exponent - unit));
        BigInteger offset = (BigInteger)(side * radius) << checked((int)(radiusExponent - unit));
        return Rational.Dyadic(middle + offset, checked((int)unit));
    }
}
