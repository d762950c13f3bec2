namespace Radii.Algebra;

/// <summary>A set of generators of the symmetric polynomials.</summary>
public enum SymmetricBasis
{
    /// <summary>The k-th is the sum of all products of k distinct variables.</summary>
    Elementary,

    /// <summary>The k-th is the sum of the k-th powers of the variables.</summary>
    PowerSums,
}

/// <summary>Rewrites symmetric polynomials in generators.</summary>
public static class Symmetrization
{
    /// <summary>
    /// The one polynomial in the first n generators of n variables that equals a symmetric polynomial. Its ring has the
    /// generators s1 to sn, which are new variables even if old ones had those names, and then the parameters.
    /// </summary>
    /// <param name="polynomial">A polynomial over Q or GF(p).</param>
    /// <param name="basis">The generators.</param>
    /// <param name="variables">The variables that are permuted; all of the ring if null. The others are parameters.</param>
    /// <param name="stem">What the names of the generators start with.</param>
    /// <param name="options">Cancellation and progress.</param>
    /// <exception cref="InputException">
    /// The polynomial is not symmetric, and the message names a swap that changes it; or a parameter has the name of a
    /// generator; or power sums would need a division by the characteristic.
    /// </exception>
    public static Polynomial Symmetrize(
        this Polynomial polynomial, SymmetricBasis basis = SymmetricBasis.Elementary, IEnumerable<string>? variables = null, string stem = "s", ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        PolynomialRing ring = polynomial.Ring;
        int[] permuted = [.. (variables ?? ring.Variables).Select(ring.Require).Distinct()];
        string[] generators = [.. permuted.Select((_, k) => $"{stem}{k + 1}")], parameters = [.. ring.Variables.Where((_, i) => !permuted.Contains(i))];
        if (generators.Intersect(parameters).FirstOrDefault() is { } clash)
        {
            throw new InputException($"the parameter '{clash}' has the name of a symmetric polynomial; choose another stem than '{stem}'");
        }

        Dictionary<int[], Polynomial> terms = polynomial.CoefficientsIn(permuted);
        RequireSymmetric(terms, [.. permuted.Select(i => ring.Variables[i])], options.CancellationToken);
        var target = new PolynomialRing([.. generators, .. parameters], ring.Characteristic);
        Polynomial elementary = InElementary(terms, target, permuted.Length, options);
        return basis == SymmetricBasis.Elementary ? elementary : InPowerSums(elementary, permuted.Length, options.CancellationToken);
    }

    private static void RequireSymmetric(Dictionary<int[], Polynomial> terms, string[] names, CancellationToken cancellationToken)
    {
        // Swaps of neighbours generate all permutations.
        foreach ((int[] monomial, Polynomial coefficient) in terms)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int[] swapped = [.. monomial];
            for (int i = 1; i < names.Length; i++)
            {
                swapped.AsSpan(i - 1, 2).Reverse();
                if (monomial[i - 1] != monomial[i] && terms.GetValueOrDefault(swapped) != coefficient)
                {
                    throw new InputException($"the polynomial is not symmetric: swapping {names[i - 1]} and {names[i]} changes it");
                }

                swapped.AsSpan(i - 1, 2).Reverse();
            }
        }
    }

    /// <summary>Gauss's algorithm, on one monomial of each orbit: the leading partition is that of exactly one product of generators.</summary>
    private static Polynomial InElementary(Dictionary<int[], Polynomial> terms, PolynomialRing target, int count, ComputeOptions options)
    {
        var rest = new SortedDictionary<int[], Polynomial>(Comparer<int[]>.Create((a, b) => b.AsSpan().SequenceCompareTo(a)));
        foreach ((int[] monomial, Polynomial coefficient) in terms.Where(term => term.Key.Zip(term.Key.Skip(1)).All(pair => pair.First >= pair.Second)))
        {
            rest[monomial] = coefficient.In(target);
        }

        var products = new ElementaryProducts(count, options.CancellationToken);
        var result = new PolynomialBuilder(target);
        while (rest.Count > 0)
        {
            options.Report("rewriting orbits", result.Count);
            (int[] leading, Polynomial coefficient) = rest.First();
            int[] powers = [.. leading.Select((part, k) => part - (k + 1 < count ? leading[k + 1] : 0))];
            result.Add(coefficient * target.Term(1, [.. powers, .. new int[target.Variables.Length - count]]));
            foreach ((int[] partition, BigInteger multiple) in products.Expand(powers))
            {
                if ((rest[partition] = rest.GetValueOrDefault(partition, target.Zero) - (coefficient * multiple)).IsZero)
                {
                    rest.Remove(partition);
                }
            }
        }

        return result.Build();
    }

    /// <summary>Substitutes Newton's identities, k·e_k = Σ (−1)^(i−1)·e_(k−i)·p_i.</summary>
    private static Polynomial InPowerSums(Polynomial elementary, int count, CancellationToken cancellationToken)
    {
        PolynomialRing ring = elementary.Ring;
        int highest = elementary.Occurring().LastOrDefault(i => i < count, -1) + 1;
        if (ring.Characteristic != 0 && highest >= ring.Characteristic)
        {
            throw new InputException($"power sums would need a division by the characteristic {ring.Characteristic}");
        }

        List<Polynomial> e = [ring.One];
        for (int k = 1; k <= highest; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            e.Add(ring.Sum(Enumerable.Range(1, k).Select(i => e[k - i] * ring.Variable(i - 1) * (i % 2 == 1 ? 1 : -1))) / k);
        }

        return elementary.Substitute([.. ring.Variables.Select((_, i) => i < highest ? e[i + 1] : ring.Variable(i))], cancellationToken);
    }
}
