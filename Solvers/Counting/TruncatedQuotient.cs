namespace Radii.Solvers;

/// <summary>
/// The low degrees of a quotient ring over GF(p), of any dimension: enough of them to hold every element that lives on
/// finitely many points. Elements are vectors over the standard monomials, by rising degree.
/// </summary>
internal sealed class TruncatedQuotient
{
    // The standard monomials that are searched for corners, or listed as the next degrees, for each one that is kept.
    private const int SearchFactor = 16;

    private readonly ModularQuotient quotient;

    private TruncatedQuotient(ModularQuotient quotient, int size) => (this.quotient, Size) = (quotient, size);

    /// <summary>The number of monomials that are kept.</summary>
    public int Size { get; }

    /// <summary>That number with the next degree, which a product may reach.</summary>
    public int ExtendedSize => quotient.Staircase.Size;

    public uint Prime => quotient.Prime;

    /// <summary>The quotient by a reduced grevlex basis; null if no element lives on finitely many points, or it is too large.</summary>
    public static TruncatedQuotient? Of(GroebnerBasis basis, int mostSize, CancellationToken cancellationToken)
    {
        PolynomialRing ring = basis.Ring;
        int[][] leads = MonomialSets.Leads(basis.Polynomials);
        if (CornerDegree(leads, ring.Variables.Length, SearchFactor * mostSize) is not { } degree)
        {
            return null;
        }

        // Monomials two degrees up close the staircase. No product of a kept monomial and a variable reaches them.
        bool IsLow(int[] monomial) => monomial.Sum() <= degree + 2 && !MonomialSets.IsMultiple(monomial, leads);
        List<int[]>? standard = MonomialSets.Grow([new int[ring.Variables.Length]], IsLow, SearchFactor * mostSize);
        int size = standard?.Count(monomial => monomial.Sum() <= degree) ?? int.MaxValue;
        if (standard is null || size > mostSize)
        {
            return null;
        }

        Polynomial[] closed =
        [
            .. basis.Polynomials.Where(polynomial => polynomial.Degree <= degree + 2),
            .. standard.Where(monomial => monomial.Sum() == degree + 2).Select(monomial => ring.Term(1, monomial)),
        ];
        Staircase stairs = Staircase.Under(ring, closed, cancellationToken);
        uint[] TailOf(int index)
        {
            uint[] tail = new uint[stairs.Size];
            for (int term = 1; term < closed[index].TermCount; term++)
            {
                tail[stairs.IndexOf(closed[index].Exponents(term))] = (uint)closed[index].Coefficient(term).Numerator;
            }

            return tail;
        }

        return new(new(stairs, ring.Prime, TailOf, cancellationToken), size);
    }

    /// <summary>The product of a kept monomial and a linear form, over the extended monomials.</summary>
    public uint[] Times(int monomial, uint[] form)
    {
        uint[] product = new uint[ExtendedSize];
        for (int variable = 0; variable < form.Length; variable++)
        {
            int code = quotient.Staircase.Times(monomial, variable);
            if (code >= 0)
            {
                product[code] = (product[code] + form[variable]) % Prime;
            }
            else
            {
                ModularKernels.AddMultiple(product, quotient.Border(~code), form[variable], Prime);
            }
        }

        return product;
    }

    /// <summary>The square of an element all of whose multiples stay within the kept degrees, by Horner's rule along the staircase.</summary>
    public uint[] Square(uint[] element, CancellationToken cancellationToken)
    {
        var sums = new uint[]?[Size];
        for (int monomial = Size - 1; ; monomial--)
        {
            cancellationToken.ThrowIfCancellationRequested();
            uint[] sum = sums[monomial] ?? new uint[ExtendedSize];
            ModularKernels.AddMultiple(sum, element, element[monomial], Prime);
            if (monomial == 0)
            {
                return sum[..Size];
            }

            (int parent, int variable) = quotient.Staircase.Parent(monomial);
            ModularKernels.AddMultiple(sums[parent] ??= new uint[ExtendedSize], quotient.Multiply(sum, variable), 1, Prime);
            sums[monomial] = null;
        }
    }

    public Polynomial ToPolynomial(uint[] element)
    {
        var builder = new PolynomialBuilder(quotient.Staircase.Ring);
        for (int monomial = 0; monomial < Size; monomial++)
        {
            builder.Add((long)element[monomial], quotient.Staircase.Monomial(monomial));
        }

        return builder.Build();
    }

    /// <summary>
    /// The highest degree of a corner: a standard monomial with no standard multiple. The lead of an element that lives on
    /// finitely many points has finitely many standard multiples, so it divides a corner.
    /// </summary>
    private static int? CornerDegree(int[][] leads, int variables, int most)
    {
        int[] limits = [.. Enumerable.Range(0, variables).Select(variable => leads.Max(lead => (int?)lead[variable]) ?? 0)];
        bool MayDivideCorner(int[] monomial) => monomial.Zip(limits).All(pair => pair.First < pair.Second) && !MonomialSets.IsMultiple(monomial, leads);
        return MonomialSets.Grow([new int[variables]], MayDivideCorner, most)?
            .Where(monomial => MonomialSets.Successors(monomial).All(product => MonomialSets.IsMultiple(product, leads)))
            .Max(corner => (int?)corner.Sum());
    }
}
