using System.Runtime.InteropServices;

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
    public static int[] LeastExponents(this Polynomial polynomial) => LeastExponents([polynomial]);

    /// <summary>The exponents of the greatest monomial that divides some polynomials.</summary>
    public static int[] LeastExponents(IReadOnlyList<Polynomial> polynomials) =>
        FoldExponents(polynomials, int.MaxValue, Math.Min, final: 0);

    /// <summary>Whether some variable divides a polynomial.</summary>
    public static bool HasMonomialFactor(this Polynomial polynomial) => polynomial.LeastExponents().AsSpan().ContainsAnyExcept(0);

    /// <summary>A polynomial divided by the greatest monomial that divides it.</summary>
    public static Polynomial WithoutMonomial(this Polynomial polynomial)
    {
        int[] least = polynomial.LeastExponents();
        return least.AsSpan().ContainsAnyExcept(0)
            ? new(polynomial.Ring, polynomial.TermList.Shifted(Array.ConvertAll(least, exponent => -exponent)))
            : polynomial;
    }

    /// <summary>For each variable, the greatest common divisor of its exponents; 1 if it does not occur.</summary>
    public static int[] Strides(params IReadOnlyList<Polynomial> polynomials)
    {
        static int Gcd(int a, int b) => b == 0 ? a : Gcd(b, a % b);
        int[] strides = FoldExponents(polynomials, 0, Gcd, final: 1);
        return Array.ConvertAll(strides, stride => Math.Max(stride, 1));
    }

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

    /// <summary>Up to some number of the coefficients in a variable, those with the fewest terms.</summary>
    public static Polynomial[] ShortestCoefficientsIn(this Polynomial polynomial, int variable, int count)
    {
        int[] exponents = polynomial.AllExponents;
        int width = polynomial.Ring.Variables.Length;
        var sizes = new Dictionary<int, int>();
        for (int at = variable; at < exponents.Length; at += width)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(sizes, exponents[at], out _)++;
        }

        return [.. sizes.OrderBy(size => size.Value).Take(count).Select(size =>
        {
            (int[] monomials, Rational[] coefficients) = (new int[size.Value * width], new Rational[size.Value]);
            for (int term = 0, found = 0; found < size.Value; term++)
            {
                if (exponents[(term * width) + variable] == size.Key)
                {
                    polynomial.Exponents(term).CopyTo(monomials.AsSpan(found * width));
                    monomials[(found * width) + variable] = 0;
                    coefficients[found++] = polynomial.PeekCoefficient(term);
                }
            }

            return new Polynomial(polynomial.Ring, monomials, coefficients);
        })];
    }

    /// <summary>For each variable, a fold over its exponents in all terms, which may stop at a value that is final.</summary>
    public static int[] FoldExponents(IReadOnlyList<Polynomial> polynomials, int seed, Func<int, int, int> fold, int? final = null)
    {
        int[] folded = new int[polynomials[0].Ring.Variables.Length];
        Array.Fill(folded, seed);
        foreach (Polynomial polynomial in polynomials)
        {
            int[] exponents = polynomial.AllExponents;
            for (int i = 0; i < folded.Length; i++)
            {
                // The last terms have the lowest exponents.
                for (int at = exponents.Length - folded.Length + i; at >= 0 && folded[i] != final; at -= folded.Length)
                {
                    folded[i] = fold(folded[i], exponents[at]);
                }
            }
        }

        return folded;
    }
}
