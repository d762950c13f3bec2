using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>
/// Proves that many numbers, known by their residues, are congruent to small integers after scaling, without
/// reconstructing them. With M the product of the primes, D·x/M ≡ Σ xⱼ·θⱼ (mod 1), where θⱼ = (D·wⱼ mod pⱼ)/pⱼ and
/// wⱼ are the Chinese remainder weights. So D·x is below M/2^T when that sum, in fixed point, starts with T zero bits.
/// </summary>
internal sealed unsafe class SizeCheck
{
    /// <summary>
    /// <see cref="ProvenBits"/> exceeds the size asked for by less than this: the leading zeros are counted in whole
    /// limbs, after the spare bits.
    /// </summary>
    public const int MostExcessBits = LongestLimb + SpareBits + 1;

    // A limb times a residue must fit in the low halves that the lanes multiply.
    private const int LongestLimb = 30;

    // A number of the size asked for stays within an eighth of the range that passes, whatever the truncation adds.
    private const int SpareBits = 3;

    // A sum of products stays below 2 to this power, which leaves a signed lane room for the carry.
    private const int LaneBits = 62;

    private readonly int[][] residues;
    private readonly int limbBits;
    private readonly int guardLimbs;
    private readonly int limbs;

    // Limb by limb from the least significant, the limb of every θ.
    private readonly int[] fractions;

    private SizeCheck(int[][] residues, int limbBits, int guardLimbs, int zeroLimbs, int modulusBits)
    {
        this.residues = residues;
        this.limbBits = limbBits;
        this.guardLimbs = guardLimbs;
        limbs = guardLimbs + zeroLimbs;
        fractions = new int[Buffers.Length((long)limbs * residues.Length)];
        ProvenBits = modulusBits - (zeroLimbs * limbBits);
    }

    /// <summary>Every number that passes is congruent to an integer below 2 to this power.</summary>
    public int ProvenBits { get; }

    /// <summary>A check that passes all scaled numbers below 2^<paramref name="bits"/>, and few larger.</summary>
    /// <param name="residues">For each prime, symmetric residues in an array from <see cref="Buffers.Pinned"/>.</param>
    /// <param name="remainders">The primes, from a <see cref="PrimeSource"/>.</param>
    /// <param name="scale">The factor D.</param>
    /// <param name="bits">The expected size.</param>
    public static SizeCheck For(int[][] residues, ChineseRemainder remainders, BigInteger scale, int bits)
    {
        int count = remainders.Primes.Length;
        Invariant.Holds(residues.Length == count && !remainders.Primes.ContainsAnyExceptInRange(2u, 2u << PrimeSource.Bits));

        // Each θ is truncated by less than one unit, so the sum errs by less than Σ|xⱼ|, which is below 2^errorBits.
        int errorBits = PrimeSource.Bits + 1 + BigMath.Bits(count);
        int limbBits = Math.Min(LongestLimb, LaneBits - errorBits);

        // The guard limbs take that error, which is at most a quarter of their range.
        int guardLimbs = (errorBits + 2 + limbBits - 1) / limbBits;
        int modulusBits = BigMath.Bits(remainders.Modulus);
        int zeroLimbs = Math.Max(0, modulusBits - bits - SpareBits) / limbBits;

        var check = new SizeCheck(residues, limbBits, guardLimbs, zeroLimbs, modulusBits);
        check.ExpandFractions(remainders, scale);
        return check;
    }

    /// <summary>The first index in a range of whole batches whose number fails the check, or −1.</summary>
    public int FirstLarge(int start, int end, InstructionSet instructions)
    {
        Invariant.Holds(start % instructions.BatchSize() == 0 && end % instructions.BatchSize() == 0);
        Invariant.Holds(Array.TrueForAll(residues, vector => end <= vector.Length));
        return instructions switch
        {
            InstructionSet.Avx512 => FirstLarge<Avx512Register>(start, end),
            InstructionSet.Avx2 => FirstLarge<Avx2Register>(start, end),
            InstructionSet.Simd128 => FirstLarge<Simd128Register>(start, end),
            _ => FirstLarge<ScalarRegister>(start, end),
        };
    }

    /// <summary>Writes out each θ by long division, rounding down.</summary>
    private void ExpandFractions(ChineseRemainder remainders, BigInteger scale)
    {
        for (int j = 0; j < residues.Length; j++)
        {
            uint prime = remainders.Primes[j];
            ulong rest = Modular.Multiply(Modular.Reduce(scale, prime), remainders.Weights[j], prime);
            for (int limb = limbs - 1; limb >= 0; limb--)
            {
                (ulong digit, rest) = Math.DivRem(rest << limbBits, prime);
                fractions[(limb * residues.Length) + j] = (int)digit;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int FirstLarge<T>(int start, int end)
        where T : unmanaged, IRegister<T>
    {
        int[][] arrays = residues;
        int count = arrays.Length;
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
