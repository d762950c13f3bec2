namespace Radii.Algebra;

/// <summary>Distinct primes for all multi-modular work, descending from a seeded point just below 2^30. Safe for many threads.</summary>
internal sealed class PrimeSource(int seed)
{
    /// <summary>Every prime lies between 2 to this power and twice that. All bounds on products of primes rest on it.</summary>
    public const int Bits = 29;

    // The seed moves the start down by less than this.
    private const int StartRange = 1 << 22;

    private readonly Lock gate = new();
    private uint last = (2u << Bits) - (uint)new Random(seed).Next(StartRange);

    /// <summary>A number of primes whose product is at least 2^(<paramref name="bits"/> + 1).</summary>
    public static int CountFor(long bits) => checked((int)(bits / Bits) + 1);

    /// <exception cref="LimitException">The primes are used up.</exception>
    public uint Next()
    {
        lock (gate)
        {
            while (--last > 1 << Bits)
            {
                if (Modular.IsPrime(last))
                {
                    return last;
                }
            }

            throw new LimitException($"the coefficients need more primes than there are between 2^{Bits} and 2^{Bits + 1}");
        }
    }

    public uint[] Take(int count)
    {
        uint[] primes = new uint[count];
        for (int i = 0; i < count; i++)
        {
            primes[i] = Next();
        }

        return primes;
    }

    /// <summary>The next primes, drawn as they are asked for.</summary>
    public IEnumerable<uint> Endless()
    {
        while (true)
        {
            yield return Next();
        }
    }
}
