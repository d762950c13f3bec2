namespace Radii.Tests;

/// <summary>Random algebra for properties, which take an <c>int</c> seed from FsCheck.</summary>
internal static class Randoms
{
    public static PolynomialRing Ring(int variables, int characteristic = 0, MonomialOrder? order = null) =>
        new(Enumerable.Range(1, variables).Select(i => $"x{i}"), characteristic, order);

    public static Rational Fraction(this Random random, int size = 20) => new(random.Next(-size, size + 1), random.Next(1, size + 1));

    /// <summary>At most <paramref name="terms"/> terms of at most the given degree, with integer coefficients.</summary>
    public static Polynomial Polynomial(this Random random, PolynomialRing ring, int terms, int degree, int size = 9) =>
        ring.Sum(Enumerable.Range(0, terms).Select(_ =>
        {
            int[] exponents = new int[ring.Variables.Length];
            for (int left = Math.Max(random.Next(degree + 1), random.Next(degree + 1)); left > 0; left--)
            {
                exponents[random.Next(exponents.Length)]++;
            }

            return ring.Term(random.Next(-size, size + 1), exponents);
        }));
}
