namespace Radii.Algebra;

/// <summary>
/// The resultant of three forms in the first three variables of a ring, which vanishes exactly if their curves have a
/// common point. It is the determinant of Jouanolou's matrix, which has no extraneous factor.
/// </summary>
/// <remarks>
/// Write fᵢ(x) − fᵢ(y) = Σ (xⱼ − yⱼ)·fᵢⱼ(x, y). The determinant of the fᵢⱼ has the degree δ = Σ (dᵢ − 1). Its part of
/// degree δ/2 in both x and y is a square matrix B over the monomials of that degree. With the multiples of the forms in
/// that degree as the columns of S, the matrix is [B S; Sᵀ 0]. This needs an even δ, with δ/2 below each dᵢ + dⱼ.
/// </remarks>
internal static class TernaryResultant
{
    private static readonly int[] Coordinates = [0, 1, 2];
    private static readonly int[] CoordinatesAndCopies = [0, 1, 2, 3, 4, 5];

    /// <summary>The matrix, with entries in the ring of the forms. It is quickest with the longest form first.</summary>
    public static Polynomial[][] Matrix(Polynomial[] forms, CancellationToken cancellationToken)
    {
        PolynomialRing ring = forms[0].Ring;
        int[] degrees = Array.ConvertAll(forms, form => form.Exponents(0)[0] + form.Exponents(0)[1] + form.Exponents(0)[2]);
        (int half, int odd) = Math.DivRem(degrees.Sum() - 3, 2);
        Invariant.Holds(odd == 0 && half < degrees.Sum() - degrees.Max());

        int[][] monomials = Monomials(half);
        Dictionary<int[], Polynomial> bezoutian = Bezoutian(forms, half, cancellationToken).CoefficientsIn(CoordinatesAndCopies);
        Polynomial[][] multiples = [.. forms.SelectMany((form, i) => Monomials(half - degrees[i]).Select(shift => Multiple(form, shift)))];

        IEnumerable<Polynomial[]> upper = monomials.Select((x, row) => (Polynomial[])
        [
            .. monomials.Select(y => bezoutian.GetValueOrDefault([.. x, .. y])?.In(ring) ?? ring.Zero),
            .. multiples.Select(multiple => multiple[row]),
        ]);
        return [.. upper, .. multiples.Select(multiple => (Polynomial[])[.. multiple, .. multiples.Select(_ => ring.Zero)])];

        Polynomial[] Multiple(Polynomial form, int[] shift)
        {
            Dictionary<int[], Polynomial> coefficients = form.CoefficientsIn(Coordinates);
            return Array.ConvertAll(monomials, monomial => coefficients.GetValueOrDefault(ExactVectors.Subtract(monomial, shift), ring.Zero));
        }
    }

    private static int[][] Monomials(int degree) =>
    [
        .. from a in Enumerable.Range(0, Math.Max(0, degree + 1))
           from b in Enumerable.Range(0, degree - a + 1)
           select new[] { a, b, degree - a - b },
    ];

    /// <summary>The part of one degree in y of the determinant of the fᵢⱼ, in a ring where y follows x.</summary>
    private static Polynomial Bezoutian(Polynomial[] forms, int degree, CancellationToken cancellationToken)
    {
        ImmutableArray<string> names = forms[0].Ring.Variables;
        var ring = new PolynomialRing([.. names[..3], .. names[..3].Select(name => $"copy of {name}"), .. names[3..]]);
        Polynomial[][] rows = [.. forms.Select(form => Array.ConvertAll(Coordinates, j => DividedDifference(form.In(ring), j)))];
        List<Polynomial> products = [];
        foreach (int j in Coordinates)
        {
            (int k, int l) = ((j + 1) % 3, (j + 2) % 3);
            Polynomial cofactor = rows[1][k].Multiply(rows[2][l], cancellationToken) - rows[1][l].Multiply(rows[2][k], cancellationToken);
            for (int share = 0; share <= degree; share++)
            {
                products.Add(PartInCopies(rows[0][j], share).Multiply(PartInCopies(cofactor, degree - share), cancellationToken));
            }
        }

        return ring.Sum(products);
    }

    /// <summary>The difference that yⱼ for xⱼ makes, over xⱼ − yⱼ, when the coordinates before it are replaced already.</summary>
    private static Polynomial DividedDifference(Polynomial form, int j)
    {
        var quotient = new PolynomialBuilder(form.Ring);
        for (int term = 0; term < form.TermCount; term++)
        {
            int[] monomial = [.. form.Exponents(term)];
            for (int i = 0; i < j; i++)
            {
                (monomial[i], monomial[i + 3]) = (0, monomial[i]);
            }

            int exponent = monomial[j];
            for (int power = 0; power < exponent; power++)
            {
                (monomial[j], monomial[j + 3]) = (power, exponent - 1 - power);
                quotient.Add(form.Coefficient(term), monomial);
            }
        }

        return quotient.Build();
    }

    private static Polynomial PartInCopies(Polynomial polynomial, int degree)
    {
        var part = new PolynomialBuilder(polynomial.Ring);
        for (int term = 0; term < polynomial.TermCount; term++)
        {
            ReadOnlySpan<int> monomial = polynomial.Exponents(term);
            if (monomial[3] + monomial[4] + monomial[5] == degree)
            {
                part.Add(polynomial.Coefficient(term), monomial);
            }
        }

        return part.Build();
    }
}
