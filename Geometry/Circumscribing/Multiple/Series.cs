namespace Radii.Geometry;

/// <summary>A power series over a number field, without its terms of a degree above <see cref="Order"/>.</summary>
internal sealed class Series
{
    /// <summary>The largest order. Each of up to 14 exponents takes four bits of a monomial, and their sum the top byte.</summary>
    public const int MaxOrder = 15;

    private const int ExponentBits = 4, DegreeShift = 56;

    // No coefficient is zero. A product of monomials is their sum, and those of lower degree are smaller.
    private readonly Dictionary<long, NumberFieldElement> terms = [];

    private Series(int order) => Order = order;

    public int Order { get; }

    public bool IsZero => terms.Count == 0;

    /// <summary>The least monomial of a series that is not zero.</summary>
    public long Lowest => terms.Keys.Min();

    public IReadOnlyDictionary<long, NumberFieldElement> Terms => terms;

    /// <summary>Whether the constant term is not zero.</summary>
    public bool IsUnit => terms.ContainsKey(0);

    public static Series operator +(Series left, Series right) => left.Plus(right, term => term);

    public static Series operator -(Series left, Series right) => left.Plus(right, term => -term);

    public static Series operator *(Rational factor, Series series) => new Series(series.Order).Plus(series, term => term * factor);

    public static Series operator *(Series left, Series right)
    {
        var product = new Series(Math.Min(left.Order, right.Order));
        foreach ((long first, NumberFieldElement a) in left.terms)
        {
            foreach ((long second, NumberFieldElement b) in right.terms)
            {
                if (DegreeOf(first) + DegreeOf(second) <= product.Order)
                {
                    product.Add(first + second, a * b);
                }
            }
        }

        return product;
    }

    public static long Variable(int index) => (1L << DegreeShift) | (1L << (ExponentBits * index));

    public static int DegreeOf(long monomial) => (int)(monomial >> DegreeShift);

    public static int ExponentOf(long monomial, int index) => (int)(monomial >> (ExponentBits * index)) & MaxOrder;

    public static Series Term(NumberFieldElement coefficient, long monomial, int order)
    {
        Invariant.Holds(order <= MaxOrder && DegreeOf(monomial) <= order);
        var series = new Series(order);
        series.Add(monomial, coefficient);
        return series;
    }

    /// <summary>The same terms, as the start of a series that is known to a higher order.</summary>
    public Series Extended(int order) => new Series(order).Plus(this, term => term);

    /// <summary>This series less a multiple of another.</summary>
    public Series Less(NumberFieldElement factor, Series other)
    {
        NumberFieldElement negated = -factor;
        return Plus(other, term => term * negated);
    }

    private Series Plus(Series other, Func<NumberFieldElement, NumberFieldElement> map)
    {
        Invariant.Holds(other.Order <= Order);
        var sum = new Series(Order);
        foreach ((long monomial, NumberFieldElement coefficient) in terms)
        {
            sum.terms[monomial] = coefficient;
        }

        foreach ((long monomial, NumberFieldElement coefficient) in other.terms)
        {
            sum.Add(monomial, map(coefficient));
        }

        return sum;
    }

    private void Add(long monomial, NumberFieldElement addend)
    {
        NumberFieldElement sum = terms.Remove(monomial, out NumberFieldElement? old) ? old + addend : addend;
        if (!sum.IsZero)
        {
            terms[monomial] = sum;
        }
    }
}
