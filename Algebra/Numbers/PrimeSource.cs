namespace Radii.Algebra;

/// <summary>Distinct primes for multi-modular work, descending from a seeded point just below 2^30.</summary>
internal sealed class PrimeSource(int seed)
{
    private uint last = (1u << 30) - (uint)new Random(seed).Next(1 << 22);

    public uint Next()
    {
        while (!Modular.IsPrime(--last))
        {
            if (last < 1 << 29)
            {
                throw new LimitException("the coefficients need more primes than there are between 2^29 and 2^30");
            }
        }

        return last;
    }
}
