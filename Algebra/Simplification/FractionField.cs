namespace Radii.Algebra;

/// <summary>A quotient of coprime polynomials, with a monic denominator.</summary>
internal readonly record struct Fraction(RadicalPolynomial Numerator, RadicalPolynomial Denominator)
{
    public Radical? AsConstant => Numerator.IsConstant && Denominator.IsConstant ? Numerator.Leading : null;

    public int TermCount => Numerator.Shape.TermCount + Denominator.Shape.TermCount;
}

/// <summary>
/// Arithmetic on rational functions with <see cref="Radical"/> coefficients, within the limits on expansion. The square
/// root of a function is one more variable, of which only the square is known, so every step holds for complex values.
/// </summary>
/// <remarks>
/// Roots can depend on each other, so a non-zero polynomial such as √(x²) + x can vanish on a whole region. The
/// operations stay right because they multiply and divide a fraction only by factors of denominators. So at each
/// point where an expression is defined, its fraction has a non-zero denominator and the same value.
/// </remarks>
internal sealed class FractionField
{
    private const int MaxIrrationalBits = 1 << 18;

    private readonly PolynomialRing ring;
    private readonly ComputeOptions options;
    private readonly Expansion expansion;
    private readonly RadicalPolynomial one;
    private readonly int variableCount;
    private readonly List<string> names;
    private readonly List<Fraction> radicands = [];

    /// <summary>Makes a field with room for a number of roots of functions.</summary>
    public FractionField(List<string> variables, int roots, ComputeOptions options)
    {
        (this.options, expansion, names, variableCount) = (options, new(options.CancellationToken), [.. variables], variables.Count);
        ring = new([.. variables, .. Enumerable.Range(0, roots).Select(k => $"root {k}")]);
        one = new(ring.One);
    }

    /// <summary>The variables that stand for roots, each before those that its radicand contains.</summary>
    public IEnumerable<int> Roots => Enumerable.Range(variableCount, radicands.Count).Reverse();

    /// <summary>Charges for a number or variable that the text spells out.</summary>
    public void ReserveWritten(Place place) => expansion.ReserveWritten(ring, place);

    public Fraction Constant(Radical value) => new(one * value, one);

    public Fraction Variable(string name) => new(new(ring.Variable(name)), one);

    public Fraction Sum(List<Fraction> summands, Place place)
    {
        expansion.Reserve(summands.Sum(summand => summand.TermCount), ring, place);
        var sum = new Fraction(RadicalPolynomial.Sum([new(ring.Zero), .. summands.Where(s => s.Denominator.IsConstant).Select(s => s.Numerator)]), one);
        foreach ((RadicalPolynomial c, RadicalPolynomial d) in summands.Where(summand => !summand.Denominator.IsConstant))
        {
            // Only a divisor of gcd(b, d) can cancel in a/b + c/d.
            (RadicalPolynomial b, RadicalPolynomial rest, RadicalPolynomial shared) = Cancel(sum.Denominator, d);
            (RadicalPolynomial top, shared, _) = Cancel(Times(sum.Numerator, rest, place) + Times(c, b, place), shared);
            sum = Settle(top, Times(Times(b, rest, place), shared, place), place);
        }

        return sum;
    }

    public Fraction Multiply(Fraction left, Fraction right, Place place)
    {
        ((RadicalPolynomial a, RadicalPolynomial d, _), (RadicalPolynomial c, RadicalPolynomial b, _)) = (Cancel(left.Numerator, right.Denominator), Cancel(right.Numerator, left.Denominator));
        return Settle(Times(a, c, place), Times(b, d, place), place);
    }

    public Fraction Power(Fraction value, BigInteger exponent, Place place)
    {
        (RadicalPolynomial top, RadicalPolynomial bottom) = exponent.Sign < 0 ? (value.Denominator, value.Numerator) : (value.Numerator, value.Denominator);
        return Settle(Power(top, BigInteger.Abs(exponent), place), Power(bottom, BigInteger.Abs(exponent), place), place);
    }

    /// <summary>The principal square root. Only a positive constant may leave the root of a function.</summary>
    public Fraction Sqrt(Fraction value)
    {
        if (value.AsConstant is { } constant)
        {
            return Constant(Radical.Sqrt(constant));
        }

        static Radical Content(RadicalPolynomial p) => p.IsRational ? (p.Shape.LeadingCoefficient / p.Shape.Primitive().LeadingCoefficient).Abs() : Rational.One;
        Radical outside = Content(value.Numerator) / Content(value.Denominator);
        value = value with { Numerator = value.Numerator * (1 / outside) };
        int index = radicands.FindIndex(other => Same(other.Numerator, value.Numerator) && Same(other.Denominator, value.Denominator));
        if (index < 0)
        {
            index = radicands.Count;
            radicands.Add(value);
            names.Add($"sqrt({ToString(value)})");
        }

        return new(new RadicalPolynomial(ring.Variable(variableCount + index)) * Radical.Sqrt(outside), one);
    }

    /// <summary>A polynomial without squares of roots that has the same zeros, wherever its roots are defined.</summary>
    public RadicalPolynomial WithoutSquares(RadicalPolynomial value, Place place) => Settle(value, one, place).Numerator;

    /// <summary>Writes a polynomial, or a quotient of two without fractions in their coefficients.</summary>
    public string ToString(Fraction value)
    {
        if (value.Denominator.IsConstant)
        {
            return value.Numerator.ToString(names);
        }

        Rational scale = Rational.CommonDenominator(value.Numerator.Terms.Concat(value.Denominator.Terms).Select(term => new Rational(1, term.Coefficient.Denominator)));
        (RadicalPolynomial top, RadicalPolynomial bottom) = (value.Numerator * scale, value.Denominator * scale);
        string above = top.IsConstant ? top.Leading.ToFactorString() : top.Shape.TermCount == 1 ? top.ToString(names) : $"({top.ToString(names)})";
        bool bare = scale.IsOne && bottom.Shape.TermCount == 1 && bottom.Shape.Occurring().Length == 1;
        return bare ? $"{above}/{bottom.ToString(names)}" : $"{above}/({bottom.ToString(names)})";
    }

    private static bool Same(RadicalPolynomial a, RadicalPolynomial b) => a.Shape == b.Shape && (a - b).IsZero;

    public (RadicalPolynomial First, RadicalPolynomial Second, RadicalPolynomial Gcd) Cancel(RadicalPolynomial a, RadicalPolynomial b)
    {
        RadicalPolynomial gcd = a.IsConstant || b.IsConstant ? one : RadicalGcd.Of(a, b, options);
        return gcd.IsConstant ? (a, b, one) : (a.TryDivide(gcd, options.CancellationToken)!, b.TryDivide(gcd, options.CancellationToken)!, gcd);
    }

    private Fraction Settle(RadicalPolynomial top, RadicalPolynomial bottom, Place place) =>
        TrySettle(top, bottom, place) ?? throw place.Fault("division by zero");

    /// <summary>A quotient with the squares of roots replaced, outer roots first; null if its denominator becomes 0.</summary>
    public Fraction? TrySettle(RadicalPolynomial top, RadicalPolynomial bottom, Place place)
    {
        for (int root = names.Count - 1; root >= variableCount; root--)
        {
            int squares = Math.Max(top.Shape.DegreeIn(root), bottom.Shape.DegreeIn(root)) / 2;
            if (squares > 0)
            {
                (top, bottom, _) = Cancel(ReplaceSquares(top, root, squares, place), ReplaceSquares(bottom, root, squares, place));
            }
        }

        if (bottom.IsZero || top.IsZero)
        {
            return bottom.IsZero ? null : new(top, one);
        }

        Radical scale = 1 / bottom.Leading;
        return new(top * scale, bottom * scale);
    }

    /// <summary>A polynomial with n/d for the square of a root, times d to a power that clears it.</summary>
    private RadicalPolynomial ReplaceSquares(RadicalPolynomial value, int root, int squares, Place place)
    {
        (RadicalPolynomial n, RadicalPolynomial d) = radicands[root - variableCount];
        return RadicalPolynomial.Sum([new(ring.Zero), .. value.CoefficientsIn(root).Select(part => Times(
            part.Power % 2 == 0 ? part.Coefficient : Times(part.Coefficient, new(ring.Variable(root)), place),
            Times(Power(n, part.Power / 2, place), Power(d, squares - (part.Power / 2), place), place),
            place))]);
    }

    public RadicalPolynomial Times(RadicalPolynomial left, RadicalPolynomial right, Place place)
    {
        // The product of the shapes is charged to the budget in either case.
        Polynomial shape = expansion.Multiply(left.Shape, right.Shape, place);
        RadicalPolynomial product = left.IsRational && right.IsRational ? new(shape) : left.Multiply(right, options.CancellationToken);
        return product.IsRational || product.Terms.All(term => term.Coefficient.Bits <= MaxIrrationalBits)
            ? product
            : throw place.Limit($"an irrational number would be longer than the limit of {MaxIrrationalBits:N0} bits");
    }

    private RadicalPolynomial Power(RadicalPolynomial value, BigInteger exponent, Place place)
    {
        if (exponent.IsOne)
        {
            return value;
        }

        Polynomial shape = expansion.Power(value.Shape, exponent, place);
        if (value.IsRational)
        {
            return new(shape);
        }

        RadicalPolynomial power = one;
        for (; exponent > 0 && !value.IsRational; exponent >>= 1)
        {
            power = exponent.IsEven ? power : Times(power, value, place);
            value = exponent > 1 ? Times(value, value, place) : value;
        }

        return exponent.IsZero ? power : Times(power, Power(value, exponent, place), place);
    }
}
