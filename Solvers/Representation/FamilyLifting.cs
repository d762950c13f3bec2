namespace Radii.Solvers;

/// <summary>Guesses families over Q from their images modulo many primes.</summary>
internal static class FamilyLifting
{
    /// <summary>Lifts families of a known shape.</summary>
    /// <param name="shape">The degree and multiplicity of each family.</param>
    /// <param name="variables">The number of coordinates.</param>
    /// <param name="primes">Gives the primes.</param>
    /// <param name="solve">Finds the families modulo a prime, on any thread; null if that fails.</param>
    /// <param name="options">Threads, progress and cancellation.</param>
    /// <exception cref="UnluckyPrimeException">Too many images have another shape.</exception>
    public static SolutionFamily[] Lift((int Degree, int Multiplicity)[] shape, int variables, PrimeSource primes, Func<uint, ModularFamily[]?> solve, ComputeOptions options)
    {
        int length = shape.Sum(family => family.Degree) * (variables + 1);
        var images = new PrimeSequence<Image>(() => new(primes.Next()), image => image.Prime, options);
        var search = new HeightSearch(
            count =>
            {
                options.Report($"lifting the solutions over Q, {count} primes");
                return images.Require(count, image => image.Residues is not null, (image, _) => image.Residues =
                    solve(image.Prime) is { } families && ShapeOf(families).SequenceEqual(shape) ? Pack(families, length) : null);
            },
            (index, _) => images[index].Residues!,
            options);
        Func<int, Rational> fractionAt = search.Fractions(search.Find(null));
        var fractions = new Rational[length];
        Workers.For(fractions.Length, fractions.Length < 256 ? options with { Threads = 1 } : options, i => fractions[i] = fractionAt(i));
        int end = 0;
        return Array.ConvertAll(shape, family => Unpack(fractions[end..(end += family.Degree * (variables + 1))], family.Degree, family.Multiplicity));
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

    private static SolutionFamily Unpack(Rational[] fractions, int degree, int multiplicity)
    {
        BigInteger common = Rational.CommonDenominator(fractions);
        BigInteger Scaled(int i) => BigMath.Multiply(fractions[i].Numerator, BigMath.Divide(common, fractions[i].Denominator));
        IntegerPolynomial f = IntegerPolynomial.Create(degree + 1, k => k == degree ? common : Scaled(k));
        return new(f.Primitive(), multiplicity, [.. Enumerable.Range(1, (fractions.Length / degree) - 1).Select(i => IntegerPolynomial.Create(degree, k => Scaled((i * degree) + k)))], f.Derivative());
    }

    private sealed record Image(uint Prime)
    {
        public int[]? Residues { get; set; }
    }
}
