using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Radii.Algebra;

/// <summary>
/// Sums of products of integers of any length. A cell sums the positive products in its first half and the negative
/// ones in its second, so that carries stay short. An operand gives the place, length and sign of a stored magnitude.
/// </summary>
/// <param name="valueWords">Enough for the sum of the sizes of all the products in a cell.</param>
internal readonly unsafe struct LongSums(int valueWords) : ISums
{
    // From this many products of words, a call to GMP pays.
    private const int LibraryProducts = 20;

    // Without GMP, BigInteger's Karatsuba pays from this many words in the shorter operand.
    private const int KaratsubaWords = 256;

    private readonly Magnitudes store = new(valueWords + 1);

    public int CellWords => 2 * Half;

    public int ValueWords => valueWords;

    // A product of m and n words is written as m + n words, even if it needs one less.
    private int Half => valueWords + 1;

    public long Operand(ReadOnlySpan<long> value)
    {
        int start = store.Used;
        Buffers.Reserve(ref store.Words, (long)start + value.Length);
        Span<long> magnitude = store.Words.AsSpan(start, value.Length);
        value.CopyTo(magnitude);
        if (value[^1] < 0)
        {
            Words.Negate(magnitude);
        }

        int length = magnitude.LastIndexOfAnyExcept(0) + 1;
        store.Used += length;
        return ((long)start << 32) + (2L * length) + (value[^1] >>> 63);
    }

    public void AddProduct(long* cell, long left, long right)
    {
        (left, right) = (uint)left <= (uint)right ? (left, right) : (right, left);
        nint shortLength = (nint)((uint)left >> 1), longLength = (nint)((uint)right >> 1);
        long* sum = cell + (((left ^ right) & 1) * Half), end = sum + Half;
        Invariant.Holds(shortLength + longLength <= Half);
        fixed (long* words = &MemoryMarshal.GetArrayDataReference(store.Words))
        {
            long* shorter = words + (left >> 32), longer = words + (right >> 32);
            if ((long)shortLength * longLength >= LibraryProducts && (Gmp.IsAvailable || shortLength >= KaratsubaWords))
            {
                AddLongProduct(sum, longer, (int)longLength, shorter, (int)shortLength);
                return;
            }

            for (nint i = 0; i < shortLength; i++)
            {
                Words.Propagate(sum + i + longLength, end, Words.AddMultiple(sum + i, longer, longLength, shorter[i]));
            }
        }
    }

    public bool Settle(long* cell)
    {
        if (!new Span<long>(cell, CellWords).ContainsAnyExcept(0))
        {
            return false;
        }

        var negative = new Span<long>(cell + Half, valueWords);
        Words.Negate(negative);
        Words.Add(cell, valueWords, negative);
        new Span<long>(cell + valueWords, CellWords - valueWords).Clear();
        return new Span<long>(cell, valueWords).ContainsAnyExcept(0);
    }

    private static BigInteger Magnitude(long* words, int length) =>
        new(new ReadOnlySpan<byte>(words, length * sizeof(long)), isUnsigned: true);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddLongProduct(long* sum, long* longer, int longLength, long* shorter, int shortLength)
    {
        int length = longLength + shortLength;
        fixed (long* product = store.Product)
        {
            if (Gmp.IsAvailable)
            {
                Gmp.AddProduct((ulong*)sum, Half, (ulong*)longer, longLength, (ulong*)shorter, shortLength, (ulong*)product);
                return;
            }

            Span<long> written = store.Product.AsSpan(0, length + 1);
            Words.Write(Magnitude(longer, longLength) * Magnitude(shorter, shortLength), written);
            Words.Add(sum, Half, written);
        }
    }

    private sealed class Magnitudes(int productWords)
    {
        public readonly long[] Product = new long[productWords + 1];
        public long[] Words = new long[64];
        public int Used;
    }
}
