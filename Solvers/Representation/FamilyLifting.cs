namespace Radii.Solvers;

/// <summary>Guesses families over Q from their images modulo many primes.</summary>
internal static class FamilyLifting
{
    /// <summary>Lifts families of a known shape.</summary>
    /// <param name="shape">The degree and multiplicity of each family.</param>
    /// <param name="variables">The number of coordinates.</param>
    /// <param name="nextPrime">Gives distinct primes.</param>
    /// <param name="solve">Finds the families modulo a prime, on any thread; null if that fails.</param>
    /// <param name="options">Threads, progress and cancellation.</param>
    /// <exception cref="UnluckyPrimeException">Too many images have another shape.</exception>
    public static SolutionFamily[] Lift((int Degree, int Multiplicity)[] shape, int variables, Func<uint> nextPrime, Func<uint, ModularFamily[]?> solve, ComputeOptions options)
    {
        int length = shape.Sum(family => family.Degree) * (variables + 1);
        var images = new PrimeSequence<Image>(() => new(nextPrime()), image => image.Prime, options);
        var search = new HeightSearch(
            count =>
            {
                options.Report($"lifting the solutions over Q, {count} primes");
                return images.Require(count, image => image.Residues is not null, (image, _) => image.Residues =
                    solve(image.Prime) is { } families && ShapeOf(families).SequenceEqual(shape) ? Pack(families, length) : null);
            },
            (index, _) => images[index].Residues!,
            options);
        Height height = search.Find(null);
        Func<Range, BigInteger[]> numeratorsIn = search.Numerators(height);
        int end = 0;
        return Array.ConvertAll(shape, family =>
        {
            var parts = new BigInteger[variables + 1][];
            int start = end, degree = family.Degree;
            Workers.For(parts.Length, degree < 32 ? options with { Threads = 1 } : options, i => parts[i] = numeratorsIn((start + (i * degree))..(start + ((i + 1) * degree))));
            end += parts.Length * degree;
            return Unpack(parts, height.Denominator, family.Multiplicity);
        });
    }

    public static (int Degree, int Multiplicity)[] ShapeOf(ModularFamily[] families) => Array.ConvertAll(families, family => (family.Polynomial.Degree, family.Multiplicity));

    private static int[] Pack(ModularFamily[] families, int length)
    {
        int[] residues = Buffers.Pinned(length);
        int at = 0;
        foreach (uint residue in families.SelectMany(family => family.Residues()))
        {
            residues[at++] = Modular.Symmetric(residue, families[0].Polynomial.Prime);
        }

        return residues;
    }

    private static SolutionFamily Unpack(BigInteger[][] parts, BigInteger denominator, int multiplicity)
    {
        BigInteger common = parts.SelectMany(part => part).Aggregate(denominator, BigMath.Gcd);
        IntegerPolynomial Cancelled(BigInteger[] part) => IntegerPolynomial.Create(part.Length, k => BigMath.Divide(part[k], common));
        IntegerPolynomial f = Cancelled([.. parts[0], denominator]);
        return new(f.Primitive(), multiplicity, [.. parts.Skip(1).Select(Cancelled)], f.Derivative());
    }

    private sealed record Image(uint Prime)
    {
        public int[]? Residues { get; set; }
    }
}
