namespace Radii.Algebra;

/// <summary>
/// Arithmetic on fractions of polynomials in variables and <see cref="FunctionRoots"/>, with no root squared.
/// </summary>
/// <remarks>
/// This is no field. Roots can depend on each other, so a non-zero polynomial such as √(x²) + x can vanish on a whole
/// region. The operations stay right because they multiply and divide a fraction only by factors of denominators. So
/// at each point where an expression is defined, its fraction has a non-zero denominator and the same value.
/// </remarks>
internal sealed class FractionArithmetic
{
    /// <summary>Makes room for a number of roots of functions.</summary>
    public FractionArithmetic(List<string> variables, int roots, ComputeOptions options)
    {
        Polynomials = new(FunctionRoots.RingFor(variables, roots), options);
        Roots = new(Polynomials, variables);
    }

    public BoundedArithmetic Polynomials { get; }

    public FunctionRoots Roots { get; }

    public Fraction Constant(Radical value) => Whole(Polynomials.One * value);

    public Fraction Variable(string name) => Whole(Polynomials.Ring.Variable(name));

    /// <summary>The principal square root.</summary>
    public Fraction Sqrt(Fraction value) =>
        value.AsConstant is { } constant ? Constant(Radical.Sqrt(constant)) : Whole(Roots.Sqrt(value));

    public Fraction Sum(List<Fraction> summands, Place place)
    {
        Polynomials.Reserve(summands.Sum(summand => summand.TermCount), place);
        IEnumerable<Fraction> wholes = summands.Where(summand => summand.Denominator.IsConstant);
        Fraction sum = Whole(Polynomials.Ring.Sum(wholes.Select(summand => summand.Numerator)));
        foreach (Fraction summand in summands.Where(summand => !summand.Denominator.IsConstant))
        {
            sum = Add(sum, summand, place);
        }

        return sum;
    }

    public Fraction Multiply(Fraction left, Fraction right, Place place)
    {
        (Polynomial<Radical> a, Polynomial<Radical> d, _) = Polynomials.Cancel(left.Numerator, right.Denominator);
        (Polynomial<Radical> c, Polynomial<Radical> b, _) = Polynomials.Cancel(right.Numerator, left.Denominator);
        return Quotient(Polynomials.Multiply(a, c, place), Polynomials.Multiply(b, d, place), place);
    }

    public Fraction Power(Fraction value, BigInteger exponent, Place place)
    {
        Polynomial<Radical> top = Polynomials.Power(value.Numerator, BigInteger.Abs(exponent), place);
        Polynomial<Radical> bottom = Polynomials.Power(value.Denominator, BigInteger.Abs(exponent), place);
        return exponent.Sign < 0 ? Quotient(bottom, top, place) : Quotient(top, bottom, place);
    }

    /// <summary>A quotient with no root squared and a monic denominator; null if the denominator becomes 0.</summary>
    public Fraction? TryQuotient(Polynomial<Radical> top, Polynomial<Radical> bottom, Place place)
    {
        (top, bottom) = Roots.WithoutSquares(top, bottom, place);
        if (bottom.IsZero)
        {
            return null;
        }

        if (top.IsZero || bottom == Polynomials.One)
        {
            return Whole(top);
        }

        Radical scale = 1 / bottom.LeadingCoefficient;
        return new(top * scale, bottom * scale);
    }

    private Fraction Whole(Polynomial<Radical> value) => new(value, Polynomials.One);

    private Fraction Quotient(Polynomial<Radical> top, Polynomial<Radical> bottom, Place place) =>
        TryQuotient(top, bottom, place) ?? throw place.Fault("division by zero");

    private Fraction Add(Fraction left, Fraction right, Place place)
    {
        // Only a divisor of gcd(b, d) can cancel in a/b + c/d.
        (Polynomial<Radical> b, Polynomial<Radical> d, Polynomial<Radical> shared) =
            Polynomials.Cancel(left.Denominator, right.Denominator);
        Polynomial<Radical> top = Polynomials.Multiply(left.Numerator, d, place)
            + Polynomials.Multiply(right.Numerator, b, place);
        (top, shared, _) = Polynomials.Cancel(top, shared);
        return Quotient(top, Polynomials.Multiply(Polynomials.Multiply(b, d, place), shared, place), place);
    }
}
