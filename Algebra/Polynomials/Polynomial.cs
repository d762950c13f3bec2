using System.Text;

namespace Radii.Algebra;

/// <summary>
/// An immutable sparse polynomial over Q or GF(p). Terms are indexed from 0, the leading one, downwards in the ring's
/// order. Over GF(p) coefficients are the integers 0 to p − 1. An exponent past 2^31 − 1 raises <see cref="LimitException"/>.
/// </summary>
public sealed partial class Polynomial : IEquatable<Polynomial>
{
    // Up to this many terms, a degree is not worth keeping.
    private const int FewTerms = 8;

    // Above this many, packed coefficients are read one at a time, as an array of them would take several times the memory.
    private const int ManyTerms = 1 << 18;

    // A product, power or quotient starts packed, and fills each array when it is first read. Threads that race to do
    // so store equal arrays, each complete before it is stored.
    private readonly PackedPolynomial? packed;
    private int[]? exponents;
    private Rational[]? coefficients;
    private DegreeBounds? knownDegrees;

    /// <summary>Takes ownership of terms that are strictly descending, non-zero and normalised for the ring.</summary>
    internal Polynomial(PolynomialRing ring, int[] exponents, Rational[] coefficients)
    {
        Ring = ring;
        this.exponents = exponents;
        this.coefficients = coefficients;
        TermCount = coefficients.Length;
    }

    internal Polynomial(PolynomialRing ring, TermList<Rational> terms)
        : this(ring, terms.AllExponents, terms.Coefficients)
    {
    }

    private Polynomial(PackedPolynomial packed)
    {
        Ring = packed.Degrees.Ring;
        this.packed = packed;
        knownDegrees = packed.Degrees;
        TermCount = packed.Terms.Count;
    }

    /// <summary>The ring this belongs to.</summary>
    public PolynomialRing Ring { get; }

    /// <summary>The number of non-zero terms.</summary>
    public int TermCount { get; }

    /// <summary>Whether this is 0.</summary>
    public bool IsZero => TermCount == 0;

    /// <summary>Whether no variable occurs; true for 0.</summary>
    public bool IsConstant => IsZero || (TermCount == 1 && !Exponents(0).ContainsAnyExcept(0));

    /// <summary>Whether all terms have one total degree; true for 0.</summary>
    public bool IsHomogeneous => Enumerable.Range(0, TermCount).All(term => TermDegree(term) == TermDegree(0));

    /// <summary>The total degree; −1 for 0.</summary>
    public int Degree
    {
        get
        {
            if (!IsZero && Ring.Order.Blocks is [{ Kind: not OrderKind.Lex, Weights.IsDefaultOrEmpty: true }])
            {
                return knownDegrees is null ? TermDegree(0) : CheckedExponent(knownDegrees.OfBlock(0));
            }

            int degree = -1;
            for (int term = 0; term < TermCount; term++)
            {
                degree = Math.Max(degree, TermDegree(term));
            }

            return degree;
        }
    }

    /// <summary>The coefficient of the leading term; 0 for 0.</summary>
    public Rational LeadingCoefficient => IsZero ? Rational.Zero : PeekCoefficient(0);

    /// <summary>The leading monomial with coefficient 1; 0 for 0.</summary>
    public Polynomial LeadingMonomial => IsZero ? this : Ring.Term(1, Exponents(0));

    /// <summary>The coefficient of the monomial 1.</summary>
    public Rational ConstantTerm => IsZero || Exponents(TermCount - 1).ContainsAnyExcept(0) ? Rational.Zero : AllCoefficients[^1];

    internal IReadOnlyList<Rational> Coefficients => AllCoefficients;

    /// <summary>The exponents of one term after another. The array is shared, and must not be changed.</summary>
    internal int[] AllExponents => exponents ??= packed!.UnpackExponents();

    internal TermList<Rational> TermList => new(Ring, AllExponents, AllCoefficients, Ring.Reduction);

    private int Width => Ring.Variables.Length;

    private Rational[] AllCoefficients => coefficients ??= packed!.UnpackCoefficients();

    /// <summary>Tests equality of ring and terms.</summary>
    public static bool operator ==(Polynomial? left, Polynomial? right) => Equals(left, right);

    /// <summary>Tests inequality.</summary>
    public static bool operator !=(Polynomial? left, Polynomial? right) => !Equals(left, right);

    /// <summary>The coefficient of a term.</summary>
    public Rational Coefficient(int term) =>
        TermCount > ManyTerms && (uint)term < (uint)TermCount ? PeekCoefficient(term) : AllCoefficients[term];

    /// <summary>The exponents of a term, one for each variable of the ring.</summary>
    public ReadOnlySpan<int> Exponents(int term) => AllExponents.AsSpan(term * Width, Width);

    /// <summary>The highest exponent of one variable; −1 for 0.</summary>
    public int DegreeIn(int variable)
    {
        if (knownDegrees is not null || TermCount > FewTerms)
        {
            return (int)MeasureDegrees()[variable];
        }

        int degree = -1;
        for (int term = 0; term < TermCount; term++)
        {
            degree = Math.Max(degree, Exponents(term)[variable]);
        }

        return degree;
    }

    /// <summary>This divided by its leading coefficient; 0 for 0.</summary>
    public Polynomial Monic() => IsZero || LeadingCoefficient.IsOne ? this : this / LeadingCoefficient;

    /// <summary>The multiple with coprime integer coefficients and a positive leading one; over GF(p), the monic multiple.</summary>
    public Polynomial Primitive()
    {
        if (IsZero || Ring.Field is not RationalField)
        {
            return Monic();
        }

        if (packed?.WithoutContent() is { } coprime)
        {
            int sign = coprime.Terms.Value(0)[^1] < 0 ? -1 : 1;
            return ReferenceEquals(coprime, packed) && packed.Scale == sign
                ? this
                : new(coprime with { Scale = sign }) { exponents = exponents };
        }

        BigInteger common = BigInteger.Zero, denominator = Rational.CommonDenominator(AllCoefficients);
        for (int i = 0; i < TermCount && !common.IsOne; i++)
        {
            common = BigMath.Gcd(common, AllCoefficients[i].Numerator);
        }

        common *= LeadingCoefficient.Sign;
        return common.IsOne && denominator.IsOne
            ? this
            : new(Ring, AllExponents, Array.ConvertAll(AllCoefficients, c => (Rational)BigMath.Multiply(BigMath.Divide(c.Numerator, common), BigMath.Divide(denominator, c.Denominator))));
    }

    /// <inheritdoc/>
    public bool Equals(Polynomial? other) => other is not null && Ring.Equals(other.Ring)
        && AllExponents.AsSpan().SequenceEqual(other.AllExponents) && AllCoefficients.AsSpan().SequenceEqual(other.AllCoefficients);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(System.Runtime.InteropServices.MemoryMarshal.AsBytes(AllExponents.AsSpan()));
        hash.Add(LeadingCoefficient);
        hash.Add(ConstantTerm);
        return hash.ToHashCode();
    }

    /// <summary>Writes the terms with explicit <c>*</c> and <c>^</c>, as in <c>x^2 - 3/4*x*y + 1</c>.</summary>
    public override string ToString() => ToString(Ring.Variables);

    /// <summary>Writes as <see cref="ToString()"/> does, under other names for the variables.</summary>
    internal string ToString(IReadOnlyList<string> names) => ToString(names, term => AllCoefficients[term].ToString());

    /// <summary>Writes the polynomial so that it can be multiplied: a sum gets brackets.</summary>
    internal string ToFactorString() => TermCount > 1 ? $"({this})" : ToString();

    /// <summary>Writes the monomials with other coefficients, each given as a text that can be multiplied.</summary>
    internal string ToString(IReadOnlyList<string> names, Func<int, string> coefficientText)
    {
        var text = new StringBuilder();
        for (int term = 0; term < TermCount; term++)
        {
            ReadOnlySpan<char> coefficient = coefficientText(term);
            bool negative = coefficient[0] == '-';
            ReadOnlySpan<char> size = negative ? coefficient[1..] : coefficient;
            text.Append(term == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "));
            int start = text.Length;
            ReadOnlySpan<int> monomial = Exponents(term);
            if (size is not "1" || !monomial.ContainsAnyExcept(0))
            {
                text.Append(size);
            }

            for (int i = 0; i < monomial.Length; i++)
            {
                if (monomial[i] > 0)
                {
                    text.Append(text.Length > start ? "*" : "").Append(names[i]);
                    if (monomial[i] > 1)
                    {
                        text.Append('^').Append(monomial[i]);
                    }
                }
            }
        }

        return IsZero ? "0" : text.ToString();
    }

    internal int TermDegree(int term)
    {
        long degree = 0;
        foreach (int exponent in Exponents(term))
        {
            degree += exponent;
        }

        return CheckedExponent(degree);
    }

    internal static int CheckedExponent(long exponent) =>
        exponent <= int.MaxValue ? (int)exponent : throw new LimitException($"the exponent or degree {exponent} is above the limit of {int.MaxValue}");
}
