namespace Radii.Algebra;

/// <summary>An immutable polynomial whose coefficients are <see cref="Radical"/> numbers. With rational ones it is a plain <see cref="Polynomial"/>.</summary>
internal sealed class RadicalPolynomial
{
    private readonly Radical[]? irrational;

    public RadicalPolynomial(Polynomial rational) => Shape = rational;

    private RadicalPolynomial(Polynomial shape, Radical[] irrational) => (Shape, this.irrational) = (shape, irrational);

    /// <summary>The polynomial itself if it is rational; otherwise the sum of its monomials.</summary>
    public Polynomial Shape { get; }

    public PolynomialRing Ring => Shape.Ring;

    public bool IsRational => irrational is null;

    public bool IsZero => Shape.IsZero;

    public bool IsConstant => Shape.IsConstant;

    public Radical Leading => IsZero ? 0 : this[0];

    public IEnumerable<(int[] Monomial, Radical Coefficient)> Terms => Enumerable.Range(0, Shape.TermCount).Select(term => (Shape.Exponents(term).ToArray(), this[term]));

    public Radical this[int term] => irrational?[term] ?? Shape.Coefficient(term);

    public static RadicalPolynomial operator +(RadicalPolynomial left, RadicalPolynomial right) => Sum([left, right]);

    public static RadicalPolynomial operator -(RadicalPolynomial left, RadicalPolynomial right) => left + (right * -1);

    public static RadicalPolynomial operator *(RadicalPolynomial left, Radical right) =>
        left.IsRational && right.AsRational is { } factor ? new(left.Shape * factor) : Collect(left.Ring, left.Terms.Select(term => (term.Monomial, term.Coefficient * right)));

    public static RadicalPolynomial Sum(IReadOnlyList<RadicalPolynomial> summands) => summands.All(summand => summand.IsRational)
        ? new(summands[0].Ring.Sum(summands.Select(summand => summand.Shape)))
        : Collect(summands[0].Ring, summands.SelectMany(summand => summand.Terms));

    public static RadicalPolynomial Collect(PolynomialRing ring, IEnumerable<(int[] Monomial, Radical Coefficient)> terms)
    {
        KeyValuePair<int[], Radical>[] sorted = [.. terms.GroupBy(term => term.Monomial, term => term.Coefficient, ExponentEquality.Instance)
            .Select(group => KeyValuePair.Create(group.Key, Total([.. group]))).Where(term => !term.Value.IsZero).OrderBy(term => term.Key, Descending(ring))];
        bool rational = sorted.All(term => term.Value.AsRational is not null);
        var shape = new Polynomial(ring, [.. sorted.SelectMany(term => term.Key)], Array.ConvertAll(sorted, term => rational ? term.Value.AsRational!.Value : Rational.One));
        return rational ? new(shape) : new(shape, Array.ConvertAll(sorted, term => term.Value));
    }

    public RadicalPolynomial Monic() => IsZero ? this : this * (1 / Leading);

    public RadicalPolynomial Multiply(RadicalPolynomial other, CancellationToken cancellationToken) => IsRational && other.IsRational
        ? new(Shape.Multiply(other.Shape, cancellationToken))
        : Collect(Ring, Terms.SelectMany(term => other.Times(term.Monomial, term.Coefficient, cancellationToken)));

    /// <summary>The exact quotient, or null.</summary>
    public RadicalPolynomial? TryDivide(RadicalPolynomial divisor, CancellationToken cancellationToken)
    {
        if (divisor.IsConstant)
        {
            return this * (1 / divisor.Leading);
        }

        if (IsRational && divisor.IsRational)
        {
            return Shape.TryDivide(divisor.Shape, cancellationToken) is { } quotient ? new(quotient) : null;
        }

        return DivRem(divisor, cancellationToken) is (var whole, { IsZero: true }) ? whole : null;
    }

    /// <summary>Divides until the divisor's leading monomial does not divide that of the remainder.</summary>
    public (RadicalPolynomial Quotient, RadicalPolynomial Remainder) DivRem(RadicalPolynomial divisor, CancellationToken cancellationToken)
    {
        var rest = new SortedDictionary<int[], Radical>(Terms.ToDictionary(), Descending(Ring));
        List<(int[], Radical)> quotient = [];
        Radical inverse = 1 / divisor.Leading;
        while (rest.Count > 0 && rest.First() is var (leading, coefficient) && Division.Divides(divisor.Shape.Exponents(0), leading))
        {
            int[] shift = [.. leading.Select((exponent, i) => exponent - divisor.Shape.Exponents(0)[i])];
            Radical factor = coefficient * inverse;
            quotient.Add((shift, factor));
            foreach ((int[] monomial, Radical product) in divisor.Times(shift, factor, cancellationToken))
            {
                if ((rest[monomial] = rest.GetValueOrDefault(monomial, 0) - product).IsZero)
                {
                    rest.Remove(monomial);
                }
            }
        }

        return (Collect(Ring, quotient), Collect(Ring, rest.Select(term => (term.Key, term.Value))));
    }

    /// <summary>The coefficient of each power of a variable that occurs.</summary>
    public IEnumerable<(int Power, RadicalPolynomial Coefficient)> CoefficientsIn(int variable) =>
        Terms.GroupBy(term => term.Monomial[variable], term => (With(term.Monomial, variable, 0), term.Coefficient)).Select(group => (group.Key, Collect(Ring, group)));

    /// <summary>The coefficients, which are polynomials in one variable, of the monomials in all others, from the leading one down.</summary>
    public IEnumerable<RadicalPolynomial> CoefficientsOver(int variable) => Terms
        .GroupBy(term => With(term.Monomial, variable, 0), term => (With(new int[term.Monomial.Length], variable, term.Monomial[variable]), term.Coefficient), ExponentEquality.Instance)
        .OrderBy(group => group.Key, Descending(Ring)).Select(group => Collect(Ring, group));

    public RadicalPolynomial At(int variable, Rational value) =>
        Collect(Ring, Terms.Select(term => (With(term.Monomial, variable, 0), term.Coefficient * value.Pow(term.Monomial[variable]))));

    /// <summary>Writes as <see cref="Polynomial"/> does, with brackets round coefficients that are sums.</summary>
    public string ToString(IReadOnlyList<string> names)
    {
        if (IsRational || IsConstant)
        {
            return IsRational ? Shape.ToString(names) : Leading.ToString();
        }

        return string.Concat(Terms.Select((term, index) =>
        {
            string number = term.Coefficient.ToFactorString(), size = number.TrimStart('-'), monomial = Ring.Term(1, term.Monomial).ToString(names);
            string sign = number[0] == '-' ? (index == 0 ? "-" : " - ") : (index == 0 ? "" : " + ");
            return sign + (monomial == "1" ? size : size == "1" ? monomial : $"{size}*{monomial}");
        }));
    }

    /// <summary>Adds by halves, since a sum of many different roots is as long as their number.</summary>
    private static Radical Total(ReadOnlySpan<Radical> values) => values.Length == 1 ? values[0] : Total(values[..(values.Length / 2)]) + Total(values[(values.Length / 2)..]);

    private static Comparer<int[]> Descending(PolynomialRing ring) => Comparer<int[]>.Create((a, b) => ring.Order.Compare(b, a));

    private static int[] With(int[] monomial, int variable, int exponent) => [.. monomial[..variable], exponent, .. monomial[(variable + 1)..]];

    private IEnumerable<(int[] Monomial, Radical Coefficient)> Times(int[] shift, Radical factor, CancellationToken cancellationToken) => Terms.Select(term =>
    {
        cancellationToken.ThrowIfCancellationRequested();
        Polynomial.AddExponents(term.Monomial, shift, term.Monomial);
        return (term.Monomial, term.Coefficient * factor);
    });
}
