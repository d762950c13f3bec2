namespace Radii.Algebra;

/// <summary>Rearrangements of the terms of non-zero polynomials.</summary>
internal static class PolynomialShape
{
    /// <summary>The variables that occur.</summary>
    public static int[] Occurring(this Polynomial polynomial) => [.. Enumerable.Range(0, polynomial.Ring.Variables.Length).Where(i => polynomial.DegreeIn(i) > 0)];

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
    public static Dictionary<int[], Polynomial> CoefficientsIn(this Polynomial polynomial, params int[] variables)
    {
        var parts = new Dictionary<int[], (List<int> Exponents, List<Rational> Coefficients)>(ExponentEquality.Instance);
        for (int term = 0; term < polynomial.TermCount; term++)
        {
            int[] monomial = polynomial.Exponents(term).ToArray(), key = Array.ConvertAll(variables, i => monomial[i]);
            Array.ForEach(variables, i => monomial[i] = 0);
            if (!parts.TryGetValue(key, out (List<int> Exponents, List<Rational> Coefficients) part))
            {
                parts[key] = part = ([], []);
            }

            // Dividing by one monomial keeps the order of the terms.
            part.Exponents.AddRange(monomial);
            part.Coefficients.Add(polynomial.Coefficient(term));
        }

        return parts.ToDictionary(part => part.Key, part => new Polynomial(polynomial.Ring, [.. part.Value.Exponents], [.. part.Value.Coefficients]), ExponentEquality.Instance);
    }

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
