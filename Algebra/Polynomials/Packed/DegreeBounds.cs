namespace Radii.Algebra;

/// <summary>
/// The degree of a non-zero polynomial in each variable, and its weighted degree in each graded block of the order.
/// All of them add when polynomials multiply, so those of a product or an exact quotient are known beforehand.
/// </summary>
internal sealed class DegreeBounds
{
    // A weighted degree stops counting here, and monomials that reach it are not packed.
    private const long Ceiling = 1L << 61;

    // The variables, then the blocks.
    private readonly long[] degrees;

    private DegreeBounds(PolynomialRing ring, long[] degrees) => (Ring, this.degrees) = (ring, degrees);

    public PolynomialRing Ring { get; }

    /// <summary>Whether there is a <see cref="MonomialPacking"/> for these degrees.</summary>
    public bool CanBePacked => !degrees.AsSpan().ContainsAnyExceptInRange(0, Ceiling - 1);

    public long this[int variable] => degrees.AsSpan(0, Ring.Variables.Length)[variable];

    /// <summary>The degrees of a product.</summary>
    /// <exception cref="LimitException">An exponent would pass 31 bits.</exception>
    public static DegreeBounds operator +(DegreeBounds left, DegreeBounds right) => left.Plus(right, 1).Checked();

    /// <summary>The degrees of a quotient. If one is negative there is no such polynomial.</summary>
    public static DegreeBounds operator -(DegreeBounds left, DegreeBounds right) => left.Plus(right, -1);

    /// <summary>The degrees of some terms, given by the exponents of one after another.</summary>
    public static DegreeBounds Of(PolynomialRing ring, ReadOnlySpan<int> exponents)
    {
        int width = ring.Variables.Length, start = 0;
        long[] degrees = new long[width + ring.Order.Blocks.Length];
        for (int b = 0; b < ring.Order.Blocks.Length; b++)
        {
            OrderBlock block = ring.Order.Blocks[b];
            Span<long> own = degrees.AsSpan(start, block.Size == 0 ? width - start : block.Size);
            for (int at = start; own.Length > 0 && at < exponents.Length; at += width)
            {
                ReadOnlySpan<int> monomial = exponents.Slice(at, own.Length);
                for (int i = 0; i < own.Length; i++)
                {
                    long excess = monomial[i] - own[i];
                    own[i] += excess & ~(excess >> 63);
                }

                degrees[width + b] = Math.Max(degrees[width + b], Grade(block, monomial));
            }

            start += own.Length;
        }

        return new(ring, degrees);
    }

    public long OfBlock(int block) => degrees[Ring.Variables.Length + block];

    /// <summary>The degrees of a power.</summary>
    /// <exception cref="LimitException">An exponent would pass 31 bits.</exception>
    public DegreeBounds Times(int exponent) =>
        new DegreeBounds(Ring, Array.ConvertAll(degrees, d => (long)Int128.Min((Int128)d * exponent, Ceiling))).Checked();

    public bool IsSameAs(DegreeBounds other) => degrees.AsSpan().SequenceEqual(other.degrees);

    /// <summary>Whether exponents are those of a monomial within these degrees.</summary>
    public bool Admit(ReadOnlySpan<int> monomial)
    {
        for (int i = 0; i < monomial.Length; i++)
        {
            if ((ulong)monomial[i] > (ulong)degrees[i])
            {
                return false;
            }
        }

        for (int b = 0, start = 0; b < Ring.Order.Blocks.Length; b++)
        {
            OrderBlock block = Ring.Order.Blocks[b];
            if (Grade(block, block.Size == 0 ? monomial[start..] : monomial.Slice(start, block.Size)) > OfBlock(b))
            {
                return false;
            }

            start += block.Size;
        }

        return true;
    }

    private static long Grade(in OrderBlock block, ReadOnlySpan<int> monomial)
    {
        long grade = 0;
        if (!block.Weights.IsDefaultOrEmpty)
        {
            for (int i = 0; i < monomial.Length; i++)
            {
                grade = Math.Min(grade + ((long)monomial[i] * block.Weights[i]), Ceiling);
            }
        }
        else if (block.Kind != OrderKind.Lex)
        {
            foreach (int exponent in monomial)
            {
                grade += exponent;
            }
        }

        return grade;
    }

    private DegreeBounds Plus(DegreeBounds other, int factor)
    {
        long[] sums = new long[degrees.Length];
        for (int i = 0; i < sums.Length; i++)
        {
            sums[i] = degrees[i] + (factor * other.degrees[i]);
        }

        return new(Ring, sums);
    }

    private DegreeBounds Checked()
    {
        foreach (long degree in degrees.AsSpan(0, Ring.Variables.Length))
        {
            Polynomial.CheckedExponent(degree);
        }

        return this;
    }
}
