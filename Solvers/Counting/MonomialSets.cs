namespace Radii.Solvers;

/// <summary>Finite sets of monomials that the leads of Gröbner bases mark out.</summary>
internal static class MonomialSets
{
    public static int[][] Leads(IEnumerable<Polynomial> basis) => [.. basis.Select(polynomial => polynomial.Exponents(0).ToArray())];

    public static bool IsMultiple(int[] monomial, int[][] leads) => Array.Exists(leads, lead => Division.Divides(lead, monomial));

    /// <summary>Whether at most a number of monomials are multiples of the first leads and not of the second.</summary>
    public static bool DifferByAtMost(int[][] larger, int[][] smaller, int most) => Grow(larger, m => !IsMultiple(m, smaller), most) is not null;

    /// <summary>The monomials that pass a test, and are reached from some seeds through such ones; null if they are too many.</summary>
    public static List<int[]>? Grow(int[][] seeds, Func<int[], bool> admits, int most)
    {
        var seen = new HashSet<int[]>(seeds, ExponentEquality.Instance);
        List<int[]> found = [.. seeds.Where(admits)];
        for (int next = 0; next < found.Count && found.Count <= most; next++)
        {
            found.AddRange(Successors(found[next]).Where(product => seen.Add(product) && admits(product)));
        }

        return found.Count <= most ? found : null;
    }

    /// <summary>A monomial times each variable.</summary>
    public static IEnumerable<int[]> Successors(int[] monomial)
    {
        for (int variable = 0; variable < monomial.Length; variable++)
        {
            int[] product = [.. monomial];
            product[variable]++;
            yield return product;
        }
    }
}
