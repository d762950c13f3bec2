namespace Radii.Algebra;

/// <summary>
/// The standard monomials of a finite ideal, a basis of its quotient ring, numbered from 0 for the monomial 1; and its
/// border, their non-standard multiples by one variable, numbered with the basis's leads first.
/// </summary>
internal sealed class Staircase
{
    private readonly List<int[]> standard = [];
    private readonly List<(int Variable, int Border)> descents = [];
    private readonly Dictionary<int[], int> codes;
    private readonly List<int[]> products = [];

    /// <summary>The staircase under the leads of a minimal basis of dimension 0.</summary>
    public Staircase(IReadOnlyList<Polynomial> basis, CancellationToken cancellationToken)
    {
        Ring = basis[0].Ring;
        int width = Ring.Variables.Length;
        codes = new(ExponentEquality.Instance) { [new int[width]] = 0 };
        standard.Add(new int[width]);
        foreach (Polynomial polynomial in basis)
        {
            codes[polynomial.Exponents(0).ToArray()] = ~descents.Count;
            descents.Add((-1, -1));
        }

        // Breadth first, so by degree: a product's divisors are all known, and it is standard if they are and it is no lead.
        for (int i = 0; i < standard.Count; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int[] row = new int[width];
            for (int variable = 0; variable < width; variable++)
            {
                int[] product = [.. standard[i]];
                product[variable]++;
                if (!codes.TryGetValue(product, out row[variable]))
                {
                    (int Variable, int Border) descent = FindDescent(product);
                    codes[product] = row[variable] = descent.Variable < 0 ? standard.Count : ~descents.Count;
                    if (descent.Variable < 0)
                    {
                        standard.Add(product);
                    }
                    else
                    {
                        descents.Add(descent);
                    }
                }
            }

            products.Add(row);
        }
    }

    public PolynomialRing Ring { get; }

    /// <summary>The number of standard monomials.</summary>
    public int Size => standard.Count;

    public int BorderSize => descents.Count;

    public ReadOnlySpan<int> Monomial(int index) => standard[index];

    /// <summary>The number of a standard monomial.</summary>
    public int IndexOf(ReadOnlySpan<int> monomial) => codes[monomial.ToArray()];

    /// <summary>A standard monomial times a variable: a standard monomial's number, or the complement of a border number.</summary>
    public int Times(int index, int variable) => products[index][variable];

    /// <summary>A border monomial as a variable times a smaller border monomial; −1 for a lead.</summary>
    public (int Variable, int Border) Descent(int border) => descents[border];

    private (int Variable, int Border) FindDescent(int[] monomial)
    {
        for (int variable = monomial.Length - 1; variable >= 0; variable--)
        {
            monomial[variable]--;
            int code = monomial[variable] < 0 ? 0 : codes[monomial];
            monomial[variable]++;
            if (code < 0)
            {
                return (variable, ~code);
            }
        }

        return (-1, -1);
    }
}
