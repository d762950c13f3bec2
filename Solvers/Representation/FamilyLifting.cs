namespace Radii.Solvers;

/// <summary>Guesses families over Q from their images modulo many primes.</summary>
internal static class FamilyLifting
{
    // Shorter runs of coefficients are not worth a thread.
    private const int LongRun = 32;

    /// <summary>Lifts families of a known shape.</summary>
    /// <param name="shape">The degree and multiplicity of each family.</param>
    /// <param name="variables">The number of coordinates.</param>
    /// <param name="nextPrime">Gives distinct primes.</param>
    /// <param name="solve">Finds the families modulo a prime, on any thread; null if that fails.</param>
    /// <param name="options">Threads, progress and cancellation.</param>
    /// <exception cref="UnluckyPrimeException">Too many images have another shape.</exception>
    public static SolutionFamily[] Lift((int Degree, int Multiplicity)[] shape, int variables, Func<uint> nextPrime, Func<uint, ModularFamily[]?> solve, ComputeOptions options)
    {
        int[][]? PackedAt(uint prime) => solve(prime) is { } families && ShapeOf(families).SequenceEqual(shape)
            ? [FractionLifting.Pack([.. families.SelectMany(family => family.Residues())], prime)]
            : null;

        HeightSearch search = new FractionLifting(nextPrime, PackedAt, "lifting the solutions", options).Search(0);
        Height height = search.Find(hint: null);
        Func<Range, BigInteger[]> numeratorsIn = search.Numerators(height);

        // A family takes one run of coefficients for its polynomial, and one for each coordinate.
        var lifted = new SolutionFamily[shape.Length];
        int start = 0;
        foreach ((int index, (int degree, int multiplicity)) in shape.Index())
        {
            var runs = new BigInteger[variables + 1][];
            ComputeOptions perRun = degree < LongRun ? options with { Threads = 1 } : options;
            Workers.For(runs.Length, perRun, i => runs[i] = numeratorsIn((start + (i * degree))..(start + ((i + 1) * degree))));
            lifted[index] = Unpack(runs, height.Denominator, multiplicity);
            start += runs.Length * degree;
        }

        return lifted;
    }

    /// <summary>Candidates for the families of the irreducible factors. Each has short coefficients if its points are simple to write.</summary>
    public static SolutionFamily[] Split(SolutionFamily family, PrimeSource primes, ComputeOptions options)
    {
        List<IntegerPolynomial> factors = IntegerFactoring.Irreducibles(family.Polynomial, options);
        if (factors.Count == 1 || family.Denominator.Degree == 0)
        {
            return [.. factors.Select(factor => family with { Polynomial = factor.Primitive(), IsIrreducible = true })];
        }

        // Every factor draws the same primes, so the long coefficients are reduced once for each.
        List<uint> drawn = [];
        var images = new Dictionary<uint, ModularFamily?>();
        SolutionFamily LiftPart(IntegerPolynomial factor)
        {
            int used = 0;
            uint NextPrime()
            {
                if (used == drawn.Count)
                {
                    drawn.Add(primes.Next());
                    images[drawn[^1]] = family.Reduce(drawn[^1]);
                }

                return drawn[used++];
            }

            ModularFamily[]? PartAt(uint prime) => images[prime] is { } whole ? [whole.On(factor.Reduce(prime).Monic())] : null;
            return Lift([(factor.Degree, family.Multiplicity)], family.Numerators.Length, NextPrime, PartAt, options with { Threads = 1 })[0];
        }

        return [.. factors.Select(factor => LiftPart(factor) with { Polynomial = factor.Primitive(), IsIrreducible = true })];
    }

    public static (int Degree, int Multiplicity)[] ShapeOf(ModularFamily[] families) => Array.ConvertAll(families, family => (family.Polynomial.Degree, family.Multiplicity));

    private static SolutionFamily Unpack(BigInteger[][] parts, BigInteger denominator, int multiplicity)
    {
        BigInteger common = parts.SelectMany(part => part).Aggregate(denominator, BigMath.Gcd);
        IntegerPolynomial Cancelled(BigInteger[] part) => IntegerPolynomial.Create(part.Length, k => BigMath.Divide(part[k], common));
        IntegerPolynomial f = Cancelled([.. parts[0], denominator]);
        return new(f.Primitive(), multiplicity, [.. parts.Skip(1).Select(Cancelled)], f.Derivative());
    }
}
