namespace Radii.Algebra;

internal sealed partial class IntegerPolynomial
{
    /// <summary>
    /// The primitive greatest common divisor, by Brown's modular algorithm. It is proved: it divides both arguments,
    /// and no common divisor has a higher degree than the gcd modulo a prime that keeps the leading coefficients.
    /// </summary>
    public static IntegerPolynomial Gcd(IntegerPolynomial left, IntegerPolynomial right, CancellationToken cancellationToken = default)
    {
        if (left.IsZero || right.IsZero)
        {
            return (left + right).Primitive();
        }

        var primes = new PrimeSource(0);
        StableLifting? lifting = null;
        BigInteger? leading = null;
        while (true)
        {
            uint prime = primes.Next();
            ModularPolynomial a = left.Reduce(prime), b = right.Reduce(prime);
            if (a.Degree < left.Degree || b.Degree < right.Degree)
            {
                continue;
            }

            ModularPolynomial image = ModularPolynomial.Gcd(a, b, cancellationToken);
            if (image.Degree == 0)
            {
                return One;
            }

            // Of two images, the one of higher degree comes from an unlucky prime.
            int length = image.Degree + 1;
            if (length > lifting?.Length)
            {
                continue;
            }

            if (lifting?.Length != length)
            {
                lifting = new(length);
            }

            // Some integer multiple of the gcd has this leading coefficient.
            leading ??= BigMath.Gcd(left.Leading, right.Leading);
            if (lifting.Add((image * Modular.Reduce(leading.Value, prime)).Coefficients, prime) is { } coefficients)
            {
                IntegerPolynomial candidate = new IntegerPolynomial(coefficients).Primitive();
                if (right.TryDivide(candidate, cancellationToken) is not null && left.TryDivide(candidate, cancellationToken) is not null)
                {
                    return candidate;
                }
            }
        }
    }

    /// <summary>The primitive product of the distinct irreducible factors of a non-zero polynomial.</summary>
    public IntegerPolynomial SquareFreePart(CancellationToken cancellationToken = default) =>
        (this / Gcd(this, Derivative(), cancellationToken)).Primitive();

    /// <summary>For each multiplicity that occurs, in increasing order, the primitive product of the irreducible factors that have it (Yun).</summary>
    public List<(IntegerPolynomial Factor, int Multiplicity)> SquareFree(CancellationToken cancellationToken = default)
    {
        List<(IntegerPolynomial, int)> parts = [];
        IntegerPolynomial rest = this, slope = Derivative();
        for (int multiplicity = 0; rest.Degree > 0; multiplicity++)
        {
            IntegerPolynomial part = Gcd(rest, slope, cancellationToken);
            if (multiplicity > 0 && part.Degree > 0)
            {
                parts.Add((part, multiplicity));
            }

            rest /= part;
            slope = (slope / part) - rest.Derivative();
        }

        return parts;
    }
}
