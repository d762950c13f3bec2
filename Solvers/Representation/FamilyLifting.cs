namespace Radii.Solvers;

/// <summary>Guesses families over Q from their images modulo many primes.</summary>
internal static class FamilyLifting
{
    /// <summary>Lifts families that are shaped like the given ones.</summary>
    /// <param name="shape">The families modulo some prime, which fix the degrees and multiplicities.</param>
    /// <param name="prepare">Announces how many more images will be asked for.</param>
    /// <param name="next">Gives a new prime, and the work of finding the families modulo it; null if that fails.</param>
    /// <param name="options">Threads, progress and cancellation.</param>
    /// <exception cref="UnluckyPrimeException">Too many images have another shape.</exception>
    public static SolutionFamily[] Lift(ModularFamily[] shape, Action<int> prepare, Func<(uint Prime, Func<ModularFamily[]?> Solve)> next, ComputeOptions options)
    {
        var images = new PrimeSequence<Image>(() => new(next()), image => image.Job.Prime, options);
        int asked = 0;
        var search = new HeightSearch(
            count =>
            {
                options.Report($"lifting the solutions over Q, {count} primes");
                prepare(count - asked);
                asked = Math.Max(asked, count);
                return images.Require(count, image => image.Residues is not null, (image, _) => image.Residues = Pack(image.Job.Solve(), shape));
            },
            (index, _) => images[index].Residues!,
            options);
        Func<int, Rational> fractionAt = search.Fractions(search.Find(null));
        var fractions = new Rational[shape.Sum(Length)];
        Workers.For(fractions.Length, fractions.Length < 256 ? options with { Threads = 1 } : options, i => fractions[i] = fractionAt(i));
        int end = 0;
        return Array.ConvertAll(shape, family => Unpack(fractions[end..(end += Length(family))], family));
    }

    private static int Length(ModularFamily family) => family.Polynomial.Degree * (family.Coordinates.Length + 1);

    private static int[]? Pack(ModularFamily[]? families, ModularFamily[] shape)
    {
        static (int, int) Shape(ModularFamily family) => (family.Polynomial.Degree, family.Multiplicity);
        if (families is null || !families.Select(Shape).SequenceEqual(shape.Select(Shape)))
        {
            return null;
        }

        int[] residues = Buffers.Pinned(shape.Sum(Length));
        int at = 0;
        foreach (uint residue in families.SelectMany(family => family.Residues()))
        {
            residues[at++] = Modular.Symmetric(residue, families[0].Polynomial.Prime);
        }

        return residues;
    }

    private static SolutionFamily Unpack(Rational[] fractions, ModularFamily shape)
    {
        int degree = shape.Polynomial.Degree;
        BigInteger common = Rational.CommonDenominator(fractions);
        BigInteger Scaled(int i) => BigMath.Multiply(fractions[i].Numerator, BigMath.Divide(common, fractions[i].Denominator));
        IntegerPolynomial f = IntegerPolynomial.Create(degree + 1, k => k == degree ? common : Scaled(k));
        return new(f.Primitive(), shape.Multiplicity, [.. shape.Coordinates.Select((_, i) => IntegerPolynomial.Create(degree, k => Scaled(((i + 1) * degree) + k)))], f.Derivative());
    }

    private sealed class Image((uint Prime, Func<ModularFamily[]?> Solve) job)
    {
        public (uint Prime, Func<ModularFamily[]?> Solve) Job => job;

        public int[]? Residues { get; set; }
    }
}
