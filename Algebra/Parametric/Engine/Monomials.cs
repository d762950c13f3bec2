namespace Radii.Algebra;

/// <summary>Monomials as plain arrays of exponents, for work in which the coefficients take the time.</summary>
internal static class Monomials
{
    public static long Degree(int[] monomial)
    {
        long degree = 0;
        foreach (int exponent in monomial)
        {
            degree += exponent;
        }

        return degree;
    }

    public static int[] Lcm(int[] left, int[] right) => Combine(left, right, Math.Max);

    public static int[] Quotient(int[] multiple, int[] divisor) => Combine(multiple, divisor, (a, b) => a - b);

    public static bool AreCoprime(int[] left, int[] right) => Degree(Combine(left, right, Math.Min)) == 0;

    public static bool AreEqual(int[] left, int[] right) => left.AsSpan().SequenceEqual(right);

    public static Comparer<int[]> Ascending(MonomialOrder order) =>
        Comparer<int[]>.Create((left, right) => order.Compare(left, right));

    private static int[] Combine(int[] left, int[] right, Func<int, int, int> operation)
    {
        int[] result = new int[left.Length];
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = operation(left[i], right[i]);
        }

        return result;
    }
}
