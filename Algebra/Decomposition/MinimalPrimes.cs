namespace Radii.Algebra;

/// <summary>Finds the minimal primes of an ideal over Q. docs/guarantees/components.md has the argument.</summary>
internal static class MinimalPrimes
{
    /// <summary>The minimal primes that contain none of some polynomials.</summary>
    public static Decomposition Of(Ideal ideal, Polynomial[] nonZero, ComputeOptions options, WorkBudget? budget)
    {
        if (ideal.Ring.Field is not RationalField)
        {
            throw new InputException($"components are found over Q, not over {ideal.Ring.Field}");
        }

        var bench = new Workbench(options, budget);
        PolynomialSystem system = ideal.ToSystem().InGrevLex();
        nonZero = Array.ConvertAll(nonZero, polynomial => polynomial.In(system.Ring));
        ImmutableArray<Polynomial> factors = [.. nonZero.Where(polynomial => !polynomial.IsZero).SelectMany(bench.Factors).Distinct()];
        Cell whole = new Cell([], factors, [], system.Ring.Variables.Length).With(system.Polynomials, bench);
        List<GroebnerBasis> primes = IrreducibleSet.Maximal(CellSplitter.Candidates(system.Ring, whole, bench), nonZero, bench);
        GroebnerBasis[] bases = [.. primes.Select(prime => bench.Convert(prime, ideal.Ring))];

        Proof? proof = bench.AllProven
            ? ideal.Proof?.Then("all cases split into primes").Then("primes compared by proven Gröbner bases")
            : null;
        IEnumerable<IdealDegree> sizes = primes.Select(prime => prime.DimensionAndDegree(options.CancellationToken));
        IEnumerable<PrimeComponent> components = bases
            .Zip(sizes, (basis, size) => new PrimeComponent(new(ideal.Ring, basis.Polynomials, proof), size))
            .OrderByDescending(component => component.Dimension)
            .ThenByDescending(component => component.Degree)
            .ThenBy(component => component.Basis.ToString(), StringComparer.Ordinal);
        return new(ideal.Ring, components, proof);
    }
}
