namespace Radii.Solvers;

/// <summary>Points of one multiplicity: for each root T of a primitive square-free polynomial, the point Numerators(T) / Denominator(T).</summary>
internal sealed record SolutionFamily(IntegerPolynomial Polynomial, int Multiplicity, IntegerPolynomial[] Numerators, IntegerPolynomial Denominator)
{
    /// <summary>Whether the polynomial is known to be irreducible.</summary>
    public bool IsIrreducible { get; init; }

    /// <summary>A number of bits that holds the sum of the absolute values of the coefficients.</summary>
    public static long NormBits(IntegerPolynomial p) => p.Bits + BitOperations.Log2((uint)p.Degree + 1) + 1;

    /// <summary>The image modulo a prime; null if the prime divides the leading coefficient or makes the denominator vanish at a root.</summary>
    public ModularFamily? Reduce(uint prime) => Reduce(polynomial => polynomial.Reduce(prime));

    /// <summary>The same, given how to reduce each of the family's polynomials.</summary>
    public ModularFamily? Reduce(Func<IntegerPolynomial, ModularPolynomial> reduce)
    {
        ModularPolynomial image = reduce(Polynomial);
        return image.Degree == Polynomial.Degree
            ? ModularFamily.Of(image.Monic(), Multiplicity, Numerators.Select(reduce), reduce(Denominator))
            : null;
    }

    /// <summary>
    /// Denominator^degree · p(point), as a polynomial in T, for p with integer coefficients and at most that degree. It is
    /// Horner's rule in each variable in turn, with the denominator as a last variable that makes p homogeneous.
    /// </summary>
    public IntegerPolynomial Substitute(Polynomial p, int degree, CancellationToken cancellationToken)
    {
        // Each round removes the last variable in use: terms that agree in the variables before it are merged.
        List<(int[] Monomial, IntegerPolynomial Value)> terms = [.. Enumerable.Range(0, p.TermCount).Select(term =>
            ((int[])[.. p.Exponents(term), degree - p.TermDegree(term)], new IntegerPolynomial([p.Coefficient(term).Numerator])))];
        for (int variable = Numerators.Length; variable >= 0; variable--)
        {
            IntegerPolynomial factor = variable < Numerators.Length ? Numerators[variable] : Denominator;
            List<IntegerPolynomial> squares = [factor];
            IntegerPolynomial TimesPower(IntegerPolynomial value, int exponent)
            {
                for (int bit = 0; exponent >> bit != 0; bit++)
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    if (bit == squares.Count)
                    {
                        squares.Add(squares[^1] * squares[^1]);
                    }

                    value = ((exponent >> bit) & 1) == 0 ? value : value * squares[bit];
                }

                return value;
            }

            terms = [.. terms.GroupBy(term => term.Monomial[..^1], ExponentEquality.Instance).Select(group =>
            {
                IntegerPolynomial sum = new([]);
                int last = group.Max(term => term.Monomial[^1]);
                foreach ((int[] monomial, IntegerPolynomial value) in group.OrderByDescending(term => term.Monomial[^1]))
                {
                    (sum, last) = (TimesPower(sum, last - monomial[^1]) + value, monomial[^1]);
                }

                return (group.Key, TimesPower(sum, last));
            })];
        }

        return terms.Count == 0 ? new([]) : terms[0].Value;
    }
}
