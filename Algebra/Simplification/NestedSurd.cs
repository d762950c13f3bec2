namespace Radii.Algebra;

/// <summary>
/// A real number in a tower of square roots: a <see cref="Surd"/>, or Low + High · g with High ≠ 0, where g is the root
/// that a <see cref="QuadraticExtension"/> adjoins and Low and High lie below it. No root lies in the field below it,
/// so within one tower this form is unique. Numbers of different towers are first brought into one.
/// </summary>
internal sealed partial class NestedSurd
{
    private readonly NestedSurd? low;
    private readonly NestedSurd? high;
    private readonly long termCount;

    private NestedSurd(Surd value)
    {
        Ground = value;
        termCount = value.Terms.Length;
        Depth = value.AsRational is null ? 1 : 0;
    }

    private NestedSurd(NestedSurd low, NestedSurd high, QuadraticExtension top)
    {
        (this.low, this.high, Top) = (low, high, top);
        termCount = low.termCount + high.termCount;
        Depth = Math.Max(top.Radicand.Depth + 1, Math.Max(low.Depth, high.Depth));
    }

    public static NestedSurd Zero { get; } = Rational.Zero;

    public static NestedSurd One { get; } = Rational.One;

    /// <summary>The highest extension whose root occurs; null for a plain <see cref="Surd"/>.</summary>
    public QuadraticExtension? Top { get; }

    /// <summary>How deeply the square roots nest.</summary>
    public int Depth { get; }

    public bool IsZero => termCount == 0;

    public Rational? AsRational => Ground?.AsRational;

    /// <summary>The length of the longest coefficient.</summary>
    public long Bits => Top is null
        ? Ground!.Terms.Select(term => term.Coefficient.Numerator.GetBitLength() + term.Coefficient.Denominator.GetBitLength()).DefaultIfEmpty().Max()
        : Math.Max(low!.Bits, high!.Bits);

    /// <summary>The mean of the conjugates, which does not depend on the tower.</summary>
    public Rational RationalPart => Ground?.RationalPart ?? low!.RationalPart;

    /// <summary>The number itself, if it has no nested root.</summary>
    public Surd? Ground { get; }

    public int Sign
    {
        get
        {
            if (AsRational is { } value)
            {
                return value.Sign;
            }

            // The form shows that the number is not zero, so some precision separates it from zero.
            for (int bits = 64; ; bits *= 2)
            {
                (BigInteger lower, BigInteger upper) = Enclose(bits);
                if (lower.Sign == upper.Sign)
                {
                    return lower.Sign;
                }
            }
        }
    }

    public static implicit operator NestedSurd(Rational value) => new(value);

    public static NestedSurd operator -(NestedSurd value) => value * -Rational.One;

    public static NestedSurd operator -(NestedSurd left, NestedSurd right) => left + -right;

    public static NestedSurd operator +(NestedSurd left, NestedSurd right)
    {
        if (left.IsZero || right.IsZero)
        {
            return left.IsZero ? right : left;
        }

        if (Align(ref left, ref right) is not { } top)
        {
            return new(left.Ground! + right.Ground!);
        }

        ((NestedSurd a, NestedSurd b), (NestedSurd c, NestedSurd d)) = (left.Over(top), right.Over(top));
        return Join(a + c, b + d, top);
    }

    public static NestedSurd operator *(NestedSurd left, Rational right) =>
        left.Top is null ? new(left.Ground! * right) : Join(left.low! * right, left.high! * right, left.Top);

    public static NestedSurd operator *(NestedSurd left, NestedSurd right)
    {
        if (left.IsZero || right.IsZero)
        {
            return Zero;
        }

        if (Align(ref left, ref right) is not { } top)
        {
            return new(left.Ground! * right.Ground!);
        }

        Surd.RequireSmallProduct(left.termCount, right.termCount);
        ((NestedSurd a, NestedSurd b), (NestedSurd c, NestedSurd d)) = (left.Over(top), right.Over(top));
        return Join((a * c) + (b * d * top.Radicand), (a * d) + (b * c), top);
    }

    /// <summary>Tests equality. Disjoint enclosures settle most cases without a common tower.</summary>
    public bool HasValueOf(NestedSurd other)
    {
        if (AsRational is not null || other.AsRational is not null)
        {
            return AsRational == other.AsRational;
        }

        ((BigInteger a, BigInteger b), (BigInteger c, BigInteger d)) = (Enclose(64), other.Enclose(64));
        return a <= d && c <= b && (this - other).IsZero;
    }

    /// <summary>The reciprocal of a non-zero number.</summary>
    public NestedSurd Inverse() => Top is null ? new(Ground!.Inverse()) : new NestedSurd(low!, -high!, Top) * Norm().Inverse();

    /// <summary>Integer bounds on this number times 2^bits. Their distance stays bounded as the precision grows.</summary>
    public (BigInteger Lower, BigInteger Upper) Enclose(int bits)
    {
        if (Top is null)
        {
            return Ground!.Enclose(bits);
        }

        ((BigInteger a, BigInteger b), (BigInteger c, BigInteger d), (BigInteger rootLower, BigInteger rootUpper)) = (low!.Enclose(bits), high!.Enclose(bits), Top.Enclose(bits));
        return (a + ((c * (c.Sign < 0 ? rootUpper : rootLower)) >> bits), b + ((d * (d.Sign < 0 ? rootLower : rootUpper)) >> bits) + 1);
    }

    /// <summary>
    /// Summands with rational squares, or with squares of less depth. A root absorbs a shallower factor, so that the
    /// squares do not depend on which multiple of it the extension happens to adjoin.
    /// </summary>
    public IEnumerable<NestedSurd> Summands()
    {
        if (Top is null)
        {
            return Ground!.Summands().Select(term => new NestedSurd(term));
        }

        IEnumerable<NestedSurd> factors = high!.Depth <= Top.Radicand.Depth ? [high] : high.Summands();
        return low!.Summands().Concat(factors.Select(factor => new NestedSurd(Zero, factor, Top)));
    }

    private static NestedSurd Join(NestedSurd low, NestedSurd high, QuadraticExtension top) => high.IsZero ? low : new(low, high, top);

    private (NestedSurd Low, NestedSurd High) Over(QuadraticExtension extension) => Top == extension ? (low!, high!) : (this, Zero);

    /// <summary>The product with the conjugate over the extension below the top one.</summary>
    private NestedSurd Norm() => (low! * low!) - (high! * high! * Top!.Radicand);
}
