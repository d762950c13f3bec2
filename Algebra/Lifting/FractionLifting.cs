namespace Radii.Algebra;

/// <summary>
/// Lifting until reconstructed: vectors of fractions of unknown size are computed modulo ever more primes, until one
/// common denominator makes a vector's entries small. The result is a guess for the caller to prove.
/// </summary>
/// <param name="nextPrime">Gives distinct primes.</param>
/// <param name="vectorsAt">All vectors modulo a prime, each from <see cref="Pack"/>, on any thread; null if they take another shape there.</param>
/// <param name="stage">What the progress reports call this work.</param>
/// <param name="options">Threads, progress and cancellation.</param>
internal sealed class FractionLifting(Func<uint> nextPrime, Func<uint, int[][]?> vectorsAt, string stage, ComputeOptions options)
{
    private readonly PrimeSequence<Image> images = new(() => new(nextPrime()), image => image.Prime, options);

    /// <summary>Residues in the form that lifting reads.</summary>
    public static int[] Pack(ReadOnlySpan<uint> residues, uint prime)
    {
        int[] packed = Buffers.Pinned(residues.Length);
        for (int i = 0; i < residues.Length; i++)
        {
            packed[i] = Modular.Symmetric(residues[i], prime);
        }

        return packed;
    }

    /// <summary>The search for one of the vectors. All searches share their primes.</summary>
    public HeightSearch Search(int vector) => new(Require, (index, _) => images[index].Vectors![vector], options);

    private ChineseRemainder Require(int count)
    {
        options.Report($"{stage} over Q, {count} primes");
        return images.Require(count, image => image.Vectors is not null, (image, _) => image.Vectors = vectorsAt(image.Prime));
    }

    private sealed class Image(uint prime)
    {
        public uint Prime => prime;

        public int[][]? Vectors { get; set; }
    }
}
