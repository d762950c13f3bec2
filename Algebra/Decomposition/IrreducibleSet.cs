namespace Radii.Algebra;

/// <summary>
/// An irreducible set of solutions: that of a prime in the variables that were left, with the others given by pivots.
/// It is empty if a slope vanishes throughout.
/// </summary>
/// <param name="Core">The reduced basis of that prime under grevlex, in the whole ring.</param>
/// <param name="Pivots">The eliminations, in the order in which they were made.</param>
/// <param name="Codimension">The codimension of the set, unless it is empty.</param>
internal sealed record IrreducibleSet(GroebnerBasis Core, ImmutableArray<Pivot> Pivots, int Codimension)
{
    /// <summary>The primes of the sets that lie in no other, and on which none of some polynomials vanishes throughout.</summary>
    public static List<GroebnerBasis> Maximal(List<IrreducibleSet> candidates, Polynomial[] nonZero, Workbench bench)
    {
        // The largest come first, so only an earlier set can hold a later one.
        List<GroebnerBasis> primes = [];
        foreach ((int done, IrreducibleSet candidate) in candidates.OrderBy(candidate => candidate.Codimension).Index())
        {
            bench.Options.Report("comparing components", done, candidates.Count);
            bool Vanishes(Polynomial polynomial) => candidate.Satisfies(polynomial, bench);
            if (nonZero.Any(Vanishes) || primes.Exists(prime => prime.Polynomials.All(Vanishes)))
            {
                continue;
            }

            GroebnerBasis lifted = candidate.Lift(bench);
            if (lifted.Polynomials is not [{ IsConstant: true }])
            {
                primes.Add(lifted);
            }
        }

        return primes;
    }

    /// <summary>Whether a polynomial vanishes on the whole set. If the set is empty, either answer may be given.</summary>
    private bool Satisfies(Polynomial polynomial, Workbench bench)
    {
        CancellationToken token = bench.Options.CancellationToken;
        foreach (Pivot pivot in Pivots)
        {
            bench.Spend(polynomial.TermCount);
            polynomial = pivot.Eliminate(polynomial, token);
        }

        return Core.Contains(polynomial, token);
    }

    /// <summary>The reduced basis of the ideal of the set, under grevlex: a prime, or 1 if the set is empty.</summary>
    private GroebnerBasis Lift(Workbench bench)
    {
        GroebnerBasis? basis = Core;
        IReadOnlyList<Polynomial> generators = Core.Polynomials;
        foreach (Pivot pivot in Pivots.Reverse())
        {
            // For a prime P that is free of x, (P + (a·x + b)) : a^∞ is prime or 1. One irreducible polynomial is prime as it is.
            generators = [.. generators, pivot.Equation];
            basis = null;
            if (!pivot.Slope.IsConstant && generators.Count > 1)
            {
                basis = bench.Saturate(Core.Ring, generators, bench.Factors(pivot.Slope).Aggregate((left, right) => left * right));
                generators = basis.Polynomials;
            }
        }

        return basis ?? bench.Basis(Core.Ring, generators);
    }
}
