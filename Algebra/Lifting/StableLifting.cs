namespace Radii.Algebra;

/// <summary>
/// Lifting until stable: integers of unknown size take in one prime after another, until they are much shorter than the
/// product of the primes. The result is a guess for the caller to prove.
/// </summary>
internal sealed class StableLifting(int length)
{
    // A wrong integer is this many bits shorter than the modulus about once in a thousand times.
    private const int MarginBits = 10;

    private readonly BigInteger[] integers = new BigInteger[length];
    private BigInteger modulus = BigInteger.One;

    public int Length => length;

    public long ModulusBits => modulus.GetBitLength();

    /// <summary>Takes in the residues modulo a new prime, by Garner's step. Returns the integers if they seem settled, and otherwise null.</summary>
    public BigInteger[]? Add(ReadOnlySpan<uint> residues, uint prime)
    {
        Invariant.Holds(residues.Length == length);
        uint inverse = Modular.Inverse(Modular.Reduce(modulus, prime), prime);
        long longest = 0;
        for (int i = 0; i < integers.Length; i++)
        {
            uint error = residues[i] + prime - Modular.Reduce(integers[i], prime);
            integers[i] += modulus * Modular.Symmetric(Modular.Multiply(error, inverse, prime), prime);
            longest = Math.Max(longest, integers[i].GetBitLength());
        }

        modulus *= prime;
        return longest + MarginBits <= ModulusBits ? [.. integers] : null;
    }
}
