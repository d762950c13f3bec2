namespace Radii.Algebra;

/// <summary>Polynomials modulo a prime power, kept as least absolute residues.</summary>
internal sealed class PrimePowerRing(BigInteger modulus, CancellationToken cancellationToken)
{
    // From this length of both divisor and quotient, Newton's iteration beats long division.
    private const int NewtonLength = 32;

    private readonly BigInteger half = modulus / 2;

    public BigInteger Modulus => modulus;

    public BigInteger Reduce(BigInteger value)
    {
        cancellationToken.ThrowIfCancellationRequested();
        BigInteger rest = BigMath.DivRem(value, modulus).Remainder;
        return BigInteger.Abs(rest) <= half ? rest : rest.Sign > 0 ? rest - modulus : rest + modulus;
    }

    public IntegerPolynomial Reduce(IntegerPolynomial value) => value.Map(Reduce);

    public IntegerPolynomial Multiply(IntegerPolynomial left, IntegerPolynomial right) => Reduce(left * right);

    /// <summary>Division by a monic polynomial.</summary>
    public (IntegerPolynomial Quotient, IntegerPolynomial Remainder) DivRem(IntegerPolynomial dividend, IntegerPolynomial divisor)
    {
        int length = dividend.Degree - divisor.Degree + 1;
        if (Math.Min(length, divisor.Degree) < NewtonLength)
        {
            return dividend.DivRemMonic(divisor, Reduce);
        }

        // Read from the top, the quotient is a power series.
        IntegerPolynomial inverse = IntegerPolynomial.One, two = new([2]);
        for (int known = 1; known < length;)
        {
            known = Math.Min(2 * known, length);
            inverse = Low(inverse * (two - Low(inverse * Top(divisor, known), known)), known);
        }

        IntegerPolynomial reversed = Low(Top(dividend, length) * inverse, length), quotient = IntegerPolynomial.Create(length, i => reversed[length - 1 - i]);
        return (quotient, Low(dividend - (quotient * divisor), divisor.Degree));
    }

    private static IntegerPolynomial Top(IntegerPolynomial value, int length) =>
        IntegerPolynomial.Create(Math.Min(length, value.Degree + 1), i => value[value.Degree - i]);

    private IntegerPolynomial Low(IntegerPolynomial value, int length) => IntegerPolynomial.Create(length, i => Reduce(value[i]));
}
