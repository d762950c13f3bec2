namespace Radii.Solvers;

/// <summary>A monomial just outside a staircase, and where its normal form comes from.</summary>
/// <param name="Lead">The basis element that it leads, or −1.</param>
/// <param name="Variable">Otherwise, a variable whose removal leaves a border monomial.</param>
/// <param name="Smaller">That border monomial.</param>
internal readonly record struct BorderMonomial(int Lead, int Variable, int Smaller);

/// <summary>The standard monomials of a zero-dimensional reduced basis, a basis of its quotient ring, in increasing order.</summary>
internal sealed class Staircase
{
    private readonly Dictionary<int[], int> places = new(ExponentEquality.Instance);

    public Staircase(PolynomialRing ring, IReadOnlyList<Polynomial> basis)
    {
        int width = ring.Variables.Length;
        var leads = new Dictionary<int[], int>(ExponentEquality.Instance);
        for (int i = 0; i < basis.Count; i++)
        {
            leads[basis[i].Exponents(0).ToArray()] = i;
        }

        // In increasing order, the divisors of a monomial come before it.
        List<int[]> standard = [];
        List<BorderMonomial> border = [];
        List<(int, int)> parents = [];
        var waiting = new PriorityQueue<(int Parent, int Variable), int[]>(Comparer<int[]>.Create((a, b) => ring.Order.Compare(a, b)));
        var seen = new HashSet<int[]>(ExponentEquality.Instance);
        waiting.Enqueue((0, 0), new int[width]);
        while (waiting.TryDequeue(out (int, int) origin, out int[]? monomial))
        {
            if (Classify(monomial, leads) is { } outside)
            {
                places[monomial] = ~border.Count;
                border.Add(outside);
                continue;
            }

            for (int variable = 0; variable < width; variable++)
            {
                if (Shift(monomial, variable, 1) is var multiple && seen.Add(multiple))
                {
                    waiting.Enqueue((standard.Count, variable), multiple);
                }
            }

            places[monomial] = standard.Count;
            standard.Add(monomial);
            parents.Add(origin);
        }

        (Border, Parents, Degree) = ([.. border], [.. parents], standard.Max(monomial => monomial.Sum()));
        Products = [.. Enumerable.Range(0, width).Select(variable => standard.ConvertAll(monomial => places[Shift(monomial, variable, 1)]).ToArray())];
    }

    public int Size => Parents.Length;

    /// <summary>The highest total degree of a standard monomial.</summary>
    public int Degree { get; }

    /// <summary>The products of variables and standard monomials that are not standard, in increasing order.</summary>
    public BorderMonomial[] Border { get; }

    /// <summary>Each standard monomial but the first, 1, as an earlier one times a variable.</summary>
    public (int Parent, int Variable)[] Parents { get; }

    /// <summary>For a variable and a standard monomial, the index of their product; its complement (~) if it is on the border.</summary>
    public int[][] Products { get; }

    /// <summary>The index of a standard monomial; negative for any other.</summary>
    public int IndexOf(int[] monomial) => places.GetValueOrDefault(monomial, -1);

    /// <summary>The border monomials whose normal forms multiplication by the given variables needs, directly or not.</summary>
    public bool[] Needs(IEnumerable<int> variables)
    {
        bool[] needed = new bool[Border.Length], covered = new bool[Products.Length];
        void Cover(int variable, int below)
        {
            foreach (int product in covered[variable] ? [] : Products[variable])
            {
                if (product < 0 && ~product < below)
                {
                    needed[~product] = true;
                }
            }

            covered[variable] = true;
        }

        foreach (int variable in variables)
        {
            Cover(variable, Border.Length);
        }

        for (int i = Border.Length - 1; i >= 0; i--)
        {
            if (needed[i] && Border[i].Lead < 0)
            {
                needed[Border[i].Smaller] = true;
                Cover(Border[i].Variable, i);
            }
        }

        return needed;
    }

    /// <summary>
    /// The functional a ↦ trace of multiplication by a. It is Σ_c c*(c·a) over the standard monomials c with their dual
    /// basis c*, summed by Horner's rule along the tree of <see cref="Parents"/>.
    /// </summary>
    /// <param name="dual">Makes the functional c*.</param>
    /// <param name="addComposed">Given (λ, μ, variable x), returns a ↦ λ(a) + μ(x·a).</param>
    public T Trace<T>(Func<int, T> dual, Func<T, T, int, T> addComposed)
        where T : class
    {
        var sums = new T?[Size];
        for (int c = Size - 1; c > 0; c--)
        {
            (int parent, int variable) = Parents[c];
            sums[parent] = addComposed(sums[parent] ?? dual(parent), sums[c] ?? dual(c), variable);
            sums[c] = null;
        }

        return sums[0] ?? dual(0);
    }

    private static int[] Shift(int[] monomial, int variable, int step)
    {
        int[] result = [.. monomial];
        result[variable] += step;
        return result;
    }

    private BorderMonomial? Classify(int[] monomial, Dictionary<int[], int> leads)
    {
        if (leads.TryGetValue(monomial, out int lead))
        {
            return new(lead, 0, 0);
        }

        // Late variables are preferred, because their products are the likeliest to be standard.
        for (int variable = monomial.Length - 1; variable >= 0; variable--)
        {
            if (monomial[variable] > 0 && places[Shift(monomial, variable, -1)] is < 0 and var smaller)
            {
                return new(-1, variable, ~smaller);
            }
        }

        return null;
    }
}
