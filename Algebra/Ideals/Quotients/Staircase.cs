namespace Radii.Algebra;

/// <summary>
/// The standard monomials of a finite ideal, a basis of its quotient ring, numbered from 0 for the monomial 1; and its
/// border, their non-standard multiples by one variable, numbered with the basis's leads first.
/// </summary>
internal sealed class Staircase
{
    private readonly List<int[]> standard = [];
    private readonly List<(int Variable, int Border)> descents = [];
    private readonly Dictionary<int[], int> codes = new(ExponentEquality.Instance);
    private readonly List<int[]> products = [];

    private Staircase(PolynomialRing ring) => Ring = ring;

    public PolynomialRing Ring { get; }

    /// <summary>The number of standard monomials.</summary>
    public int Size => standard.Count;

    public int BorderSize => descents.Count;

    /// <summary>The highest total degree of a standard monomial.</summary>
    public int TopDegree => standard[^1].Sum();

    /// <summary>The staircase under the leads of a minimal basis of dimension 0.</summary>
    public static Staircase Under(PolynomialRing ring, IReadOnlyList<Polynomial> basis, CancellationToken cancellationToken)
    {
        var stairs = new Staircase(ring);
        int width = ring.Variables.Length;
        stairs.AddStandard(new int[width]);
        foreach (Polynomial polynomial in basis)
        {
            stairs.AddBorder(polynomial.Exponents(0).ToArray(), (-1, -1));
        }

        // Breadth first, so by degree: a product's divisors are all known when it is met.
        for (int index = 0; index < stairs.Size; index++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int[] row = new int[width];
            for (int variable = 0; variable < width; variable++)
            {
                int[] product = [.. stairs.standard[index]];
                product[variable]++;
                row[variable] = stairs.Number(product);
            }

            stairs.products.Add(row);
        }

        return stairs;
    }

    public ReadOnlySpan<int> Monomial(int index) => standard[index];

    /// <summary>The number of a standard monomial.</summary>
    public int IndexOf(ReadOnlySpan<int> monomial) => codes[monomial.ToArray()];

    /// <summary>A standard monomial times a variable: a standard monomial's number, or the complement of a border number.</summary>
    public int Times(int index, int variable) => products[index][variable];

    /// <summary>A border monomial as a variable times a smaller border monomial; −1 for a lead.</summary>
    public (int Variable, int Border) Descent(int border) => descents[border];

    /// <summary>A standard monomial other than 1, as an earlier one times a variable.</summary>
    public (int Parent, int Variable) Parent(int index)
    {
        int[] monomial = [.. standard[index]];
        int variable = monomial.AsSpan().LastIndexOfAnyExcept(0);
        monomial[variable]--;
        return (codes[monomial], variable);
    }

    /// <summary>The code of a monomial whose divisors are known. A new one is standard if they all are, as it is no lead.</summary>
    private int Number(int[] monomial)
    {
        if (codes.TryGetValue(monomial, out int code))
        {
            return code;
        }

        (int Variable, int Border) descent = FindDescent(monomial);
        return descent.Variable < 0 ? AddStandard(monomial) : AddBorder(monomial, descent);
    }

    private int AddStandard(int[] monomial)
    {
        standard.Add(monomial);
        return codes[monomial] = standard.Count - 1;
    }

    private int AddBorder(int[] monomial, (int Variable, int Border) descent)
    {
        descents.Add(descent);
        return codes[monomial] = ~(descents.Count - 1);
    }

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
