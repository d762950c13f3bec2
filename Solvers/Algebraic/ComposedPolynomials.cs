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
        BigInteger[] left = f.PowerSums(scale, degree, cancellationToken), right = g.PowerSums(scale, degree, cancellationToken);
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
        BigInteger[] left = f.PowerSums(f.Leading, degree, cancellationToken), right = g.PowerSums(g.Leading, degree, cancellationToken);
        return FromPowerSums(degree, f.Leading * g.Leading, k => BigMath.Multiply(left[k], right[k]), cancellationToken);
    }

    private static int Degree(IntegerPolynomial f, IntegerPolynomial g) => (long)f.Degree * g.Degree <= MaxDegree
        ? f.Degree * g.Degree
        : throw new LimitException($"arithmetic on algebraic numbers of degrees {f.Degree} and {g.Degree} passes the limit of {MaxDegree} on their product");

    private static IntegerPolynomial FromPowerSums(int degree, BigInteger scale, Func<int, BigInteger> powerSum, CancellationToken cancellationToken)
    {
        BigInteger[] descending = NewtonIdentities.Descending(degree, powerSum, cancellationToken);
        return IntegerPolynomial.Create(degree + 1, k => descending[degree - k] * BigInteger.Pow(scale, k)).Primitive();
    }
}
