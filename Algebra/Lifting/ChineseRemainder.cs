using System.Runtime.InteropServices;

namespace Radii.Algebra;

/// <summary>
/// Recovers integers from their residues modulo fixed distinct primes below 2^31. Short runs of primes are combined in
/// place on limbs, and the runs by a product tree. One instance serves many threads.
/// </summary>
internal sealed class ChineseRemainder
{
    private const int RunLength = 48;

    private readonly uint[] primes;
    private readonly uint[] weights;
    private readonly Node root;
    private readonly BigInteger half;

    public ChineseRemainder(ReadOnlySpan<uint> primes)
    {
        this.primes = primes.ToArray();
        weights = new uint[primes.Length];
        root = new Node(this.primes, 0, primes.Length);
        half = Modulus >> 1;
        Weigh(root, BigInteger.One);
    }

    /// <summary>The product M of the primes.</summary>
    public BigInteger Modulus => root.Product;

    public ReadOnlySpan<uint> Primes => primes;

    /// <summary>For each prime p, the inverse of M/p modulo p.</summary>
    public ReadOnlySpan<uint> Weights => weights;

    /// <summary>The integer of least absolute value with these residues, one for each prime.</summary>
    public BigInteger Combine(ReadOnlySpan<uint> residues)
    {
        BigInteger value = Sum(root, residues) % Modulus;
        return value > half ? value - Modulus : value;
    }

    private void Weigh(Node node, BigInteger others)
    {
        if (node is { Left: { } left, Right: { } right })
        {
            Weigh(left, BigMath.DivRem(BigMath.Multiply(others, right.Product), left.Product).Remainder);
            Weigh(right, BigMath.DivRem(BigMath.Multiply(others, left.Product), right.Product).Remainder);
            return;
        }

        BigInteger all = others * node.Product;
        for (int i = node.Start; i < node.End; i++)
        {
            weights[i] = Modular.Inverse(Modular.Reduce(all / primes[i], primes[i]), primes[i]);
        }
    }

    /// <summary>The sum over the node's primes of (residue · weight mod p) · Product/p.</summary>
    private BigInteger Sum(Node node, ReadOnlySpan<uint> residues)
    {
        if (node is { Left: { } left, Right: { } right })
        {
            return BigMath.Multiply(Sum(left, residues), right.Product) + BigMath.Multiply(Sum(right, residues), left.Product);
        }

        int count = node.End - node.Start;
        Span<uint> digits = stackalloc uint[count], limbs = stackalloc uint[count + 1];
        for (int i = 0, at = node.Start; i < count; i++, at++)
        {
            digits[i] = Modular.Multiply(residues[at], weights[at], primes[at]);
        }

        ulong carry = 0;
        for (int limb = 0; limb < limbs.Length; limb++)
        {
            ReadOnlySpan<uint> cofactors = node.Cofactors.AsSpan(limb * count, digits.Length);
            ulong low = carry, high = 0;
            for (int i = 0; i < digits.Length; i++)
            {
                ulong product = (ulong)digits[i] * cofactors[i];
                low += (uint)product;
                high += product >> 32;
            }

            limbs[limb] = (uint)low;
            carry = high + (low >> 32);
        }

        return new BigInteger(MemoryMarshal.AsBytes(limbs), isUnsigned: true);
    }

    private sealed class Node
    {
        public Node(uint[] primes, int start, int end)
        {
            (Start, End) = (start, end);
            int count = end - start;
            if (count > RunLength)
            {
                Left = new(primes, start, start + (count / 2));
                Right = new(primes, Left.End, end);
                Product = BigMath.Multiply(Left.Product, Right.Product);
                return;
            }

            for (int i = start; i < end; i++)
            {
                Product *= primes[i];
            }

            Cofactors = new uint[count * (count + 1)];
            Span<uint> limbs = stackalloc uint[count + 1];
            for (int i = 0; i < count; i++)
            {
                limbs.Clear();
                (Product / primes[start + i]).TryWriteBytes(MemoryMarshal.AsBytes(limbs), out _, isUnsigned: true);
                for (int limb = 0; limb < limbs.Length; limb++)
                {
                    Cofactors[(limb * count) + i] = limbs[limb];
                }
            }
        }

        public int Start { get; }

        public int End { get; }

        public Node? Left { get; }

        public Node? Right { get; }

        public BigInteger Product { get; } = BigInteger.One;

        /// <summary>In a leaf, the limbs of Product/p for each prime, limb by limb.</summary>
        public uint[] Cofactors { get; } = [];
    }
}
