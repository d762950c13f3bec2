namespace Radii.Algebra;

/// <summary>
/// Arithmetic on polynomials with <see cref="Radical"/> coefficients, within the limits on the expansion of one input.
/// </summary>
internal sealed class BoundedArithmetic(PolynomialRing<Radical> ring, ComputeOptions options)
{
    private const int MaxIrrationalBits = 1 << 18;

    private readonly Expansion expansion = new(options.CancellationToken);

    public PolynomialRing<Radical> Ring => ring;

    public Polynomial<Radical> One { get; } = ring.One;

    /// <summary>Charges for a number or variable that the text spells out.</summary>
    public void ReserveWritten(Place place) => expansion.ReserveWritten(ring.OverPrimeField, place);

    /// <summary>Charges for terms that are about to be computed.</summary>
    public void Reserve(int terms, Place place) => expansion.Reserve(terms, ring.OverPrimeField, place);

    /// <summary>Two polynomials divided by their gcd, and that gcd. Nothing cancels against 0.</summary>
    public (Polynomial<Radical> First, Polynomial<Radical> Second, Polynomial<Radical> Gcd) Cancel(
        Polynomial<Radical> a, Polynomial<Radical> b)
    {
        CancellationToken token = options.CancellationToken;
        Polynomial<Radical> gcd = a.IsConstant || b.IsConstant ? One : PolynomialGcd.Of(a, b, options);
        return gcd.IsConstant ? (a, b, One) : (a.TryDivide(gcd, token)!, b.TryDivide(gcd, token)!, gcd);
    }

    public Polynomial<Radical> Multiply(Polynomial<Radical> left, Polynomial<Radical> right, Place place)
    {
        if (left.IsOverPrimeField && right.IsOverPrimeField)
        {
            return new(ring, expansion.Multiply(left.Shape, right.Shape, place));
        }

        // The product of the shapes shows the limits on degrees and memory.
        expansion.ChargeTermByTerm(left.Shape, right.Shape, place);
        expansion.Multiply(left.Shape, right.Shape, place);
        Polynomial<Radical> product = left.Multiply(right, options.CancellationToken);
        if (!product.IsOverPrimeField && product.ToTermList().Coefficients.Any(c => c.Bits > MaxIrrationalBits))
        {
            throw place.Limit($"an irrational number would be longer than the limit of {MaxIrrationalBits:N0} bits");
        }

        return product;
    }

    /// <summary>A non-negative power.</summary>
    public Polynomial<Radical> Power(Polynomial<Radical> value, BigInteger exponent, Place place)
    {
        if (exponent.IsOne)
        {
            return value;
        }

        Polynomial shape = expansion.Power(value.Shape, exponent, place);
        if (value.IsOverPrimeField)
        {
            return new(ring, shape);
        }

        // Squaring stops at a rational square, whose powers have their own estimates.
        Polynomial<Radical> power = One;
        for (; exponent > 0 && !value.IsOverPrimeField; exponent >>= 1)
        {
            power = exponent.IsEven ? power : Multiply(power, value, place);
            value = exponent > 1 ? Multiply(value, value, place) : value;
        }

        return exponent.IsZero ? power : Multiply(power, Power(value, exponent, place), place);
    }
}
