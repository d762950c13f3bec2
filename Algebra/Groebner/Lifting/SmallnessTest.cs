using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>
/// Proves that many numbers, known by their residues, are congruent to small integers after scaling, without
/// reconstructing them. With M the product of the primes, D·x/M ≡ Σ xⱼ·θⱼ (mod 1), where θⱼ = (D·wⱼ mod pⱼ)/pⱼ and
/// wⱼ are the Chinese remainder weights. So D·x is below M/2^T when that sum, in fixed point, starts with T zero bits.
/// </summary>
internal sealed unsafe class SmallnessTest
{
    private readonly IReadOnlyList<int[]> residues;
    private readonly int limbBits, guardLimbs, limbs;

    // Limb by limb from the least significant, the limb of every θ.
    private readonly int[] fractions;

    /// <summary>A test that passes all scaled numbers below 2^<paramref name="bits"/>, and few larger.</summary>
    /// <param name="residues">For each prime, symmetric residues in an array from <see cref="Buffers.Pinned"/>.</param>
    /// <param name="remainders">The primes, each below 2^30.</param>
    /// <param name="scale">The factor D.</param>
    /// <param name="bits">The expected size.</param>
    public SmallnessTest(IReadOnlyList<int[]> residues, ChineseRemainder remainders, BigInteger scale, int bits)
    {
        this.residues = residues;
        int count = remainders.Primes.Length, sumBits = 30 + BitOperations.Log2((uint)count) + 1, modulusBits = BigMath.Bits(remainders.Modulus);

        // Truncating the θ errs by less than 2^sumBits units, which is at most a quarter of the guard limbs' range.
        limbBits = Math.Min(30, 62 - sumBits);
        guardLimbs = (sumBits + 2 + limbBits - 1) / limbBits;
        int zeroLimbs = Math.Max(0, modulusBits - bits - 3) / limbBits;
        limbs = guardLimbs + zeroLimbs;
        ProvenBits = modulusBits - (zeroLimbs * limbBits);
        fractions = new int[Buffers.Length((long)limbs * count)];
        for (int j = 0; j < count; j++)
        {
            uint prime = remainders.Primes[j];
            ulong rest = Modular.Multiply(Modular.Reduce(scale, prime), remainders.Weights[j], prime);
            for (int limb = limbs - 1; limb >= 0; limb--)
            {
                (ulong digit, rest) = Math.DivRem(rest << limbBits, prime);
                fractions[(limb * count) + j] = (int)digit;
            }
        }
    }

    /// <summary>Every number that passes is congruent to an integer below 2 to this power.</summary>
    public int ProvenBits { get; }

    /// <summary>The first index in a range of whole batches whose number fails the test, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int FirstLarge<T>(int start, int end)
        where T : unmanaged, ILanes<T>
    {
        int count = fractions.Length / limbs;
        int[][] arrays = [.. residues];
        T mask = T.Repeat((1L << limbBits) - 1);
        T* stray = stackalloc T[4];
        fixed (T* batch = new T[4 * count])
        fixed (int* all = fractions)
        {
            for (int at = start; at < end; at += 4 * T.Count)
            {
                T any = default;
                for (int j = 0; j < count; j++)
                {
                    int* values = (int*)Unsafe.AsPointer(ref arrays[j][at]);
                    for (int k = 0; k < 4; k++)
                    {
                        any |= batch[(4 * j) + k] = T.Widen(values + (k * T.Count));
                    }
                }

                T a0 = default, a1 = default, a2 = default, a3 = default;
                stray[0] = stray[1] = stray[2] = stray[3] = default;
                for (int limb = any.IsZero ? limbs : 0; limb < limbs; limb++)
                {
                    int* theta = all + ((nint)limb * count);
                    for (T* x = batch, last = batch + (4 * count); x < last; x += 4)
                    {
                        T c = T.Broadcast(theta++);
                        a0 += c * x[0];
                        a1 += c * x[1];
                        a2 += c * x[2];
                        a3 += c * x[3];
                    }

                    if (limb >= guardLimbs)
                    {
                        stray[0] |= a0 & mask;
                        stray[1] |= a1 & mask;
                        stray[2] |= a2 & mask;
                        stray[3] |= a3 & mask;
                    }

                    // Half the guards' range is added, so that small negative numbers start with zeros too.
                    T offset = T.Repeat(limb == guardLimbs - 1 ? 1L << (limbBits - 1) : 0);
                    a0 = (a0 + offset) >> limbBits;
                    a1 = (a1 + offset) >> limbBits;
                    a2 = (a2 + offset) >> limbBits;
                    a3 = (a3 + offset) >> limbBits;
                }

                if (!(stray[0] | stray[1] | stray[2] | stray[3]).IsZero)
                {
                    return at + new ReadOnlySpan<long>(stray, 4 * T.Count).IndexOfAnyExcept(0);
                }
            }
        }

        return -1;
    }
}
