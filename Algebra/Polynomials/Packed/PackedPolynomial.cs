namespace Radii.Algebra;

/// <summary>A non-zero polynomial as a rational multiple of packed terms: the form in which products are made and kept.</summary>
/// <param name="Packing">What the keys mean.</param>
/// <param name="Degrees">The polynomial's own degrees, which the packing's may exceed.</param>
/// <param name="Terms">Integers, or residues over GF(p).</param>
/// <param name="Scale">The factor of them all; 1 over GF(p).</param>
internal sealed record PackedPolynomial(MonomialPacking Packing, DegreeBounds Degrees, PackedTerms Terms, Rational Scale)
{
    // Every packed coefficient takes the room of the longest. Beyond a few words, that may be this many times the mean.
    private const int MostUnevenness = 16;
    private const int HarmlessBits = 512;

    private int Width => Degrees.Ring.Variables.Length;

    /// <summary>Packs terms over their common denominator; null if their lengths are too uneven for that.</summary>
    public static PackedPolynomial? Of(TermList<Rational> terms, DegreeBounds degrees, MonomialPacking packing)
    {
        long longest = 0, total = 0;
        bool areIntegers = true;
        foreach (ref readonly Rational coefficient in terms.Coefficients.AsSpan())
        {
            long bits = coefficient.Numerator.GetBitLength();
            longest = Math.Max(longest, bits);
            total += coefficient.IsInteger ? bits : bits + coefficient.Denominator.GetBitLength();
            areIntegers &= coefficient.IsInteger;
        }

        BigInteger denominator = areIntegers ? BigInteger.One : Rational.CommonDenominator(terms.Coefficients);
        longest += areIntegers ? 0 : denominator.GetBitLength();
        if (longest > HarmlessBits + (MostUnevenness * total / terms.Count))
        {
            return null;
        }

        var packed = new PackedTerms(packing.KeyWords, Words.For(longest), terms.Count);
        for (int term = 0; term < terms.Count; term++)
        {
            ref readonly Rational coefficient = ref terms.Coefficients[term];
            BigInteger numerator = areIntegers
                ? coefficient.Numerator
                : BigMath.Multiply(coefficient.Numerator, BigMath.Divide(denominator, coefficient.Denominator));
            Span<long> target = packed.Append();
            packing.Encode(terms.Exponents(term), target);
            Words.Write(numerator, target[packing.KeyWords..]);
        }

        return new(packing, degrees, packed, Rational.Reduced(BigInteger.One, denominator));
    }

    /// <summary>The same polynomial in a packing that has room for it.</summary>
    public PackedPolynomial In(MonomialPacking packing)
    {
        if (packing.Bounds.IsSameAs(Packing.Bounds))
        {
            return this;
        }

        var terms = new PackedTerms(packing.KeyWords, Words.For(Terms.MeasureBits()), Terms.Count);
        int[] monomial = new int[Width];
        for (int term = 0; term < Terms.Count; term++)
        {
            Span<long> target = terms.Append();
            Packing.Decode(Terms.Key(term), monomial);
            packing.Encode(monomial, target);
            Terms.Value(term)[..terms.ValueWords].CopyTo(target[packing.KeyWords..]);
        }

        return new(packing, Degrees, terms, Scale);
    }

    /// <summary>The same polynomial over Q, with coprime integers.</summary>
    public PackedPolynomial WithoutContent() => Terms.Content() is { IsOne: false } content
        ? this with { Terms = Terms.DividedBy(content), Scale = Scale * content }
        : this;

    public Rational Coefficient(int term)
    {
        Rational value = Words.Read(Terms.Value(term));
        return Scale.IsOne ? value
            : Scale.IsInteger ? value * Scale
            : new(BigMath.Multiply(value.Numerator, Scale.Numerator), Scale.Denominator);
    }

    public Rational[] UnpackCoefficients()
    {
        var coefficients = new Rational[Terms.Count];
        for (int term = 0; term < coefficients.Length; term++)
        {
            coefficients[term] = Coefficient(term);
        }

        return coefficients;
    }

    public int[] UnpackExponents()
    {
        int width = Width;
        int[] exponents = (long)Terms.Count * width <= Array.MaxLength
            ? new int[Terms.Count * width]
            : throw new LimitException("a polynomial has more than 2^31 exponents");
        for (int term = 0; term < Terms.Count; term++)
        {
            Packing.Decode(Terms.Key(term), exponents.AsSpan(term * width, width));
        }

        return exponents;
    }
}
