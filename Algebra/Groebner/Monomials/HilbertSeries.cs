namespace Radii.Algebra;

/// <summary>
/// The pole at t = 1 of the Hilbert series of a monomial ideal, whose order is the dimension and whose weight is the
/// degree. Pivoting on a power p of a variable gives H(I) = H(I + p) + t^deg(p) · H(I : p) (Bigatti), down to ideals
/// of coprime generators. Every piece adds with a positive sign, so only its own pole is needed.
/// </summary>
internal static class HilbertSeries
{
    /// <summary>Dimension and degree, from the leads of a minimal basis; −1 and 0 for the unit ideal.</summary>
    public static (int Dimension, BigInteger Degree) DimensionAndDegree(IEnumerable<Polynomial> basis, int variables, CancellationToken cancellationToken)
    {
        int dimension = -1;
        BigInteger degree = BigInteger.Zero;
        var pending = new Stack<List<int[]>>([[.. basis.Select(polynomial => polynomial.Exponents(0).ToArray())]]);
        while (pending.TryPop(out List<int[]>? ideal))
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (FindPivot(ideal, variables) is { Variable: >= 0 } pivot)
            {
                pending.Push(Colon(ideal, pivot.Variable, pivot.Exponent));
                int[] power = new int[variables];
                power[pivot.Variable] = pivot.Exponent;
                pending.Push([.. ideal.FindAll(monomial => monomial[pivot.Variable] < pivot.Exponent), power]);
                continue;
            }

            BigInteger product = BigInteger.One;
            foreach (int[] monomial in ideal)
            {
                long total = 0;
                foreach (int exponent in monomial)
                {
                    total += exponent;
                }

                product *= total;
            }

            if (!product.IsZero && variables - ideal.Count >= dimension)
            {
                degree = product + (variables - ideal.Count == dimension ? degree : 0);
                dimension = variables - ideal.Count;
            }
        }

        return (dimension, degree);
    }

    /// <summary>The commonest variable and a middling exponent of it; −1 if the generators are coprime.</summary>
    private static (int Variable, int Exponent) FindPivot(List<int[]> ideal, int variables)
    {
        int[] uses = new int[variables];
        int best = -1;
        foreach (int[] monomial in ideal)
        {
            for (int i = 0; i < monomial.Length; i++)
            {
                uses[i] += monomial[i] > 0 ? 1 : 0;
            }
        }

        for (int i = 0; i < uses.Length; i++)
        {
            best = uses[i] > (best < 0 ? 1 : uses[best]) ? i : best;
        }

        if (best < 0)
        {
            return (-1, 0);
        }

        // A pure power has the strictly largest exponent, so the lower median is never in the ideal.
        int[] exponents = new int[uses[best]];
        int count = 0;
        foreach (int[] monomial in ideal)
        {
            if (monomial[best] > 0)
            {
                exponents[count++] = monomial[best];
            }
        }

        Array.Sort(exponents);
        return (best, exponents[(count - 1) / 2]);
    }

    /// <summary>Minimal generators of the quotient by a power. Only generators that lose the variable can divide others.</summary>
    private static List<int[]> Colon(List<int[]> ideal, int variable, int exponent)
    {
        var quotient = new List<int[]>(ideal.Count);
        ulong[] masks = new ulong[ideal.Count];
        int[] origins = new int[ideal.Count], freed = new int[ideal.Count];
        int freedCount = 0;
        for (int i = 0; i < ideal.Count; i++)
        {
            int[] monomial = (int[])ideal[i].Clone();
            origins[i] = monomial[variable];
            monomial[variable] = Math.Max(0, origins[i] - exponent);
            quotient.Add(monomial);
            for (int k = 0; k < monomial.Length; k++)
            {
                masks[i] |= ((1UL << Math.Min(monomial[k], 4)) - 1) << (4 * k);
            }

            if (origins[i] > 0 && monomial[variable] == 0)
            {
                freed[freedCount++] = i;
            }
        }

        var minimal = new List<int[]>(ideal.Count);
        for (int i = 0; i < quotient.Count; i++)
        {
            bool redundant = false;
            for (int k = 0; k < freedCount && !redundant && origins[i] < exponent; k++)
            {
                int j = freed[k];
                redundant = (masks[j] & ~masks[i]) == 0 && origins[j] > origins[i] && Division.Divides(quotient[j], quotient[i]);
            }

            if (!redundant)
            {
                minimal.Add(quotient[i]);
            }
        }

        return minimal;
    }
}
