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

        BigInteger leading = BigInteger.Zero, modulus = BigInteger.One;
        IntegerPolynomial? lifted = null;
        foreach (uint prime in Modular.PrimesBelow(1u << 31))
        {
            ModularPolynomial a = left.Reduce(prime), b = right.Reduce(prime);
            if (a.Degree < left.Degree || b.Degree < right.Degree)
            {
                continue;
            }

            ModularPolynomial image = ModularPolynomial.Gcd(a, b, cancellationToken);
            if (image.Degree == 0)
            {
                break;
            }

            if (image.Degree > lifted?.Degree)
            {
                continue;
            }

            if (lifted is null || image.Degree < lifted.Degree)
            {
                (lifted, modulus, leading) = (new([]), BigInteger.One, BigMath.Gcd(left.Leading, right.Leading));
            }

            if (!Absorb(ref lifted, ref modulus, image * Modular.Reduce(leading, prime)))
            {
                IntegerPolynomial candidate = lifted.Primitive();
                if (right.TryDivide(candidate, cancellationToken) is not null && left.TryDivide(candidate, cancellationToken) is not null)
                {
                    return candidate;
                }
            }
        }

        return One;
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

    /// <summary>Extends least absolute residues to one more prime (Garner's step), and tells whether they changed.</summary>
    public static bool Absorb(ref IntegerPolynomial lifted, ref BigInteger modulus, ModularPolynomial image)
    {
        uint prime = image.Prime;
        ModularPolynomial step = (image - lifted.Reduce(prime)) * Modular.Inverse(Modular.Reduce(modulus, prime), prime);
        lifted += step.ToIntegers().Map(c => c > prime / 2 ? c - prime : c) * modulus;
        modulus *= prime;
        return !step.IsZero;
    }
}
