namespace Radii.Algebra;

/// <summary>
/// Lifting up to a bound: integers known to be below 2^bits in size are determined by their residues modulo primes whose
/// product is at least twice that. The result is exact, and needs no further check.
/// </summary>
internal static class BoundedLifting
{
    /// <summary>The integers with the given residues.</summary>
    /// <param name="bits">Each integer is below 2 to this power in size.</param>
    /// <param name="primes">The primes to use.</param>
    /// <param name="residuesAt">Their residues modulo a prime, on any thread; null for the finitely many primes that do not serve.</param>
    /// <param name="options">Threads and cancellation.</param>
    public static BigInteger[] Integers(long bits, PrimeSource primes, Func<uint, uint[]?> residuesAt, ComputeOptions options)
    {
        List<(uint Prime, uint[] Image)> images = Images(bits, primes, residuesAt, options);
        var remainders = new ChineseRemainder([.. images.Select(entry => entry.Prime)]);
        var integers = new BigInteger[images[0].Image.Length];
        uint[] column = new uint[images.Count];
        for (int index = 0; index < integers.Length; index++)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            for (int j = 0; j < column.Length; j++)
            {
                column[j] = images[j].Image[index];
            }

            integers[index] = column.AsSpan().ContainsAnyExcept(0u) ? remainders.Combine(column) : BigInteger.Zero;
        }

        return integers;
    }

    /// <summary>Whether some integers are all zero.</summary>
    /// <param name="bits">Each integer is below 2 to this power in size.</param>
    /// <param name="primes">The primes to use.</param>
    /// <param name="vanishAt">Whether they are all zero modulo a prime, on any thread; null for a prime that does not serve.</param>
    /// <param name="stage">What the progress reports call this work.</param>
    /// <param name="options">Threads, progress and cancellation.</param>
    public static bool AreZero(long bits, PrimeSource primes, Func<uint, bool?> vanishAt, string stage, ComputeOptions options)
    {
        int tried = 0;
        bool refuted = false;

        object? Verdict(uint prime)
        {
            options.Report(stage, Interlocked.Increment(ref tried), PrimeSource.CountFor(bits), proving: true);
            bool? verdict = Volatile.Read(ref refuted) ? false : vanishAt(prime);
            if (verdict == false)
            {
                Volatile.Write(ref refuted, true);
            }

            return verdict;
        }

        Images(bits, primes, Verdict, options);
        return !refuted;
    }

    private static List<(uint Prime, T Image)> Images<T>(long bits, PrimeSource primes, Func<uint, T?> imageAt, ComputeOptions options)
        where T : class
    {
        int needed = PrimeSource.CountFor(bits);
        List<(uint Prime, T Image)> images = [];

        // A prime that does not serve proves nothing, so another takes its place in the next round.
        while (images.Count < needed)
        {
            uint[] round = primes.Take(needed - images.Count);
            var found = new T?[round.Length];
            Workers.For(round.Length, options, i => found[i] = imageAt(round[i]));
            for (int i = 0; i < round.Length; i++)
            {
                if (found[i] is { } image)
                {
                    images.Add((round[i], image));
                }
            }
        }

        return images;
    }
}
