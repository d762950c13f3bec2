namespace Radii.Algebra;

/// <summary>Monomials as plain arrays of exponents, for work in which the coefficients take the time.</summary>
internal static class Monomials
{
    public static long Degree(int[] monomial) => monomial.Sum(exponent => (long)exponent);

    public static int[] Lcm(int[] left, int[] right) => [.. left.Zip(right, Math.Max)];

    public static int[] Quotient(int[] multiple, int[] divisor) => [.. multiple.Zip(divisor, (a, b) => a - b)];

    public static bool AreCoprime(int[] left, int[] right) => !left.Where((exponent, i) => exponent > 0 && right[i] > 0).Any();

    public static bool AreEqual(int[] left, int[] right) => left.AsSpan().SequenceEqual(right);

    public static Comparer<int[]> Ascending(MonomialOrder order) =>
        Comparer<int[]>.Create((left, right) => order.Compare(left, right));
}
