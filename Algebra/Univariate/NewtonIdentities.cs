namespace Radii.Algebra;

/// <summary>Passes between the coefficients of a monic integer polynomial and the power sums of its roots.</summary>
internal static class NewtonIdentities
{
    /// <summary>The power sums 0 to <paramref name="last"/> of the roots times a multiple of the leading coefficient.</summary>
    public static BigInteger[] PowerSums(this IntegerPolynomial f, BigInteger scale, int last, CancellationToken cancellationToken)
    {
        IntegerPolynomial descending = IntegerPolynomial.Create(f.Degree + 1, k => f[f.Degree - k] * BigInteger.Pow(scale, k) / f.Leading);
        var sums = new BigInteger[last + 1];
        sums[0] = f.Degree;
        for (int k = 1; k <= last; k++)
        {
            sums[k] = -(descending[k] * k) - InnerTerms(descending.Coefficients, sums, k, cancellationToken);
        }

        return sums;
    }

    /// <summary>The coefficients, highest first, of the monic polynomial whose roots are algebraic integers with the given power sums.</summary>
    public static BigInteger[] Descending(int degree, Func<int, BigInteger> powerSum, CancellationToken cancellationToken)
    {
        BigInteger[] sums = new BigInteger[degree + 1], descending = new BigInteger[degree + 1];
        descending[0] = 1;
        for (int k = 1; k <= degree; k++)
        {
            sums[k] = powerSum(k);
            descending[k] = -(sums[k] + InnerTerms(descending, sums, k, cancellationToken)) / k;
        }

        return descending;
    }

    private static BigInteger InnerTerms(ReadOnlySpan<BigInteger> descending, BigInteger[] sums, int k, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        BigInteger total = 0;
        for (int i = 1; i < Math.Min(k, descending.Length); i++)
        {
            total += BigMath.Multiply(descending[i], sums[k - i]);
        }

        return total;
    }
}
