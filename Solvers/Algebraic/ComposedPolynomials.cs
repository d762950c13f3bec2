namespace Radii.Solvers;

/// <summary>
/// Polynomials whose roots are all sums, or all products, of a root of f and a root of g. Scaled to algebraic integers,
/// their power sums follow from those of f and g (Bostan, Flajolet, Salvy and Schost, "Fast computation of special resultants", 2006).
/// </summary>
internal static class ComposedPolynomials
{
    public const int MaxDegree = 4096;

    public static IntegerPolynomial Sums(IntegerPolynomial f, IntegerPolynomial g, CancellationToken cancellationToken)
    {
        int degree = Degree(f, g);
        BigInteger scale = f.Leading * g.Leading;
        BigInteger[] left = PowerSums(f, scale, degree, cancellationToken), right = PowerSums(g, scale, degree, cancellationToken);
        return FromPowerSums(degree, scale, k =>
        {
            BigInteger sum = 0, binomial = 1;
            for (int i = 0; i <= k; binomial = binomial * (k - i) / ++i)
            {
                sum += binomial * BigMath.Multiply(left[i], right[k - i]);
            }

            return sum;
        }, cancellationToken);
    }

    public static IntegerPolynomial Products(IntegerPolynomial f, IntegerPolynomial g, CancellationToken cancellationToken)
    {
        int degree = Degree(f, g);
        BigInteger[] left = PowerSums(f, f.Leading, degree, cancellationToken), right = PowerSums(g, g.Leading, degree, cancellationToken);
        return FromPowerSums(degree, f.Leading * g.Leading, k => BigMath.Multiply(left[k], right[k]), cancellationToken);
    }

    private static int Degree(IntegerPolynomial f, IntegerPolynomial g) => (long)f.Degree * g.Degree <= MaxDegree
        ? f.Degree * g.Degree
        : throw new LimitException($"arithmetic on algebraic numbers of degrees {f.Degree} and {g.Degree} passes the limit of {MaxDegree} on their product");

    /// <summary>Newton's identities for the roots times a multiple of the leading coefficient.</summary>
    private static BigInteger[] PowerSums(IntegerPolynomial f, BigInteger scale, int last, CancellationToken cancellationToken)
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

    private static IntegerPolynomial FromPowerSums(int degree, BigInteger scale, Func<int, BigInteger> powerSum, CancellationToken cancellationToken)
    {
        BigInteger[] sums = new BigInteger[degree + 1], descending = new BigInteger[degree + 1];
        descending[0] = 1;
        for (int k = 1; k <= degree; k++)
        {
            sums[k] = powerSum(k);
            descending[k] = -(sums[k] + InnerTerms(descending, sums, k, cancellationToken)) / k;
        }

        return IntegerPolynomial.Create(degree + 1, k => descending[degree - k] * BigInteger.Pow(scale, k)).Primitive();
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
