namespace Radii.Algebra;

/// <summary>Rearrangements of the terms of non-zero polynomials.</summary>
internal static class PolynomialShape
{
    /// <summary>The variables that occur.</summary>
    public static int[] Occurring(this Polynomial polynomial) => [.. Enumerable.Range(0, polynomial.Ring.Variables.Length).Where(i => polynomial.DegreeIn(i) > 0)];

    /// <summary>Whether a polynomial is x^k, and so needs no brackets as a divisor.</summary>
    public static bool IsPowerOfVariable(this Polynomial polynomial) =>
        polynomial is { TermCount: 1, LeadingCoefficient.IsOne: true } && polynomial.Occurring().Length == 1;

    /// <summary>The exponents of the greatest monomial that divides a polynomial.</summary>
    public static int[] LeastExponents(this Polynomial polynomial) => FoldExponents([polynomial], int.MaxValue, Math.Min);

    /// <summary>A polynomial divided by the greatest monomial that divides it.</summary>
    public static Polynomial WithoutMonomial(this Polynomial polynomial)
    {
        int[] least = polynomial.LeastExponents();
        return least.AsSpan().ContainsAnyExcept(0) ? polynomial.MapExponents((i, exponent) => exponent - least[i]) : polynomial;
    }

    /// <summary>For each variable, the greatest common divisor of its exponents; 1 if it does not occur.</summary>
    public static int[] Strides(params IReadOnlyList<Polynomial> polynomials) =>
        Array.ConvertAll(FoldExponents(polynomials, 0, (a, b) => a == 1 ? 1 : (int)BigInteger.GreatestCommonDivisor(a, b)), stride => Math.Max(stride, 1));

    /// <summary>Replaces each exponent by a function of its variable and itself.</summary>
    public static Polynomial MapExponents(this Polynomial polynomial, Func<int, int, int> map)
    {
        var image = new PolynomialBuilder(polynomial.Ring);
        int[] monomial = new int[polynomial.Ring.Variables.Length];
        for (int term = 0; term < polynomial.TermCount; term++)
        {
            for (int i = 0; i < monomial.Length; i++)
            {
                monomial[i] = map(i, polynomial.Exponents(term)[i]);
            }

            image.Add(polynomial.Coefficient(term), monomial);
        }

        return image.Build();
    }

    /// <summary>For each monomial in some variables that occurs, given by their exponents, its coefficient in the others.</summary>
    public static Dictionary<int[], Polynomial> CoefficientsIn(this Polynomial polynomial, params int[] variables) =>
        polynomial.TermList.CoefficientsIn(variables, terms => new Polynomial(polynomial.Ring, terms));

    /// <summary>For each variable, a fold over its exponents in all terms.</summary>
    public static int[] FoldExponents(IReadOnlyList<Polynomial> polynomials, int seed, Func<int, int, int> fold)
    {
        int[] folded = [.. Enumerable.Repeat(seed, polynomials[0].Ring.Variables.Length)];
        foreach (Polynomial polynomial in polynomials)
        {
            for (int term = 0; term < polynomial.TermCount; term++)
            {
                ReadOnlySpan<int> monomial = polynomial.Exponents(term);
                for (int i = 0; i < folded.Length; i++)
                {
                    folded[i] = fold(folded[i], monomial[i]);
                }
            }
        }

        return folded;
    }
}
