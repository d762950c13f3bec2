using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>Numbers packed monomials, or any keys of a fixed number of words, in order of first appearance.</summary>
internal sealed class MonomialTable(int words)
{
    private const ulong First = 0x9E3779B97F4A7C15, Second = 0xC2B2AE3D27D4EB4F;

    // Open addressing, at most a quarter full. A slot holds a number plus one.
    private int[] slots = new int[256];
    private int hashShift = 64 - 8;
    private ulong[] keys = new ulong[64 * words];

    public int Count { get; private set; }

    public ReadOnlySpan<ulong> this[int index] => keys.AsSpan(index * words, words);

    public void Clear()
    {
        Array.Clear(slots);
        Count = 0;
    }

    public int Add(ReadOnlySpan<ulong> key)
    {
        Reserve(1);
        ref int slot = ref Find(key);
        if (slot == 0)
        {
            key.CopyTo(keys.AsSpan(Count * words));
            slot = ++Count;
        }

        return slot - 1;
    }

    /// <summary>Numbers the product of one monomial with each of several, and returns the union of all their words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe ulong AddProducts(ReadOnlySpan<ulong> factor, ReadOnlySpan<ulong> monomials, Span<int> numbers)
    {
        ulong union = 0;
        if (words != 2)
        {
            Span<ulong> product = words <= 64 ? stackalloc ulong[words] : new ulong[words];
            for (int i = 0; i < numbers.Length; i++)
            {
                for (int w = 0; w < product.Length; w++)
                {
                    union |= product[w] = factor[w] + monomials[(i * words) + w];
                }

                numbers[i] = Add(product);
            }

            return union;
        }

        Reserve(numbers.Length);
        ulong high = factor[0], low = factor[1];
        int count = Count, shift = hashShift;
        nint mask = slots.Length - 1;
        fixed (ulong* stored = keys, source = monomials)
        fixed (int* table = slots)
        {
            for (int i = 0; i < numbers.Length; i++)
            {
                ulong a = high + source[2 * (nint)i], b = low + source[(2 * (nint)i) + 1];
                nint at = (nint)((Mix(Mix(0, a), b) * Second) >> shift), slot;
                while ((slot = table[at]) != 0 && ((stored[(2 * slot) - 2] ^ a) | (stored[(2 * slot) - 1] ^ b)) != 0)
                {
                    at = (at + 1) & mask;
                }

                if (slot == 0)
                {
                    table[at] = (int)(slot = ++count);
                    stored[(2 * slot) - 2] = a;
                    stored[(2 * slot) - 1] = b;
                    union |= a | b;
                }

                numbers[i] = (int)slot - 1;
            }
        }

        Count = count;
        return union;
    }

    /// <summary>All numbers, largest monomial first: a radix sort on the bytes that vary.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] SortDescending(MonomialLayout layout)
    {
        int[] order = new int[Count], spare = new int[Count], starts = new int[257];
        for (int i = 0; i < order.Length; i++)
        {
            order[i] = i;
        }

        ulong[] all = keys;
        for (int w = words - 1, stride = words; w >= 0; w--)
        {
            ulong varying = 0, flip = ~layout.Flip[w];
            for (int i = 0; i < order.Length; i++)
            {
                varying |= all[(i * stride) + w] ^ all[w];
            }

            for (int shift = 0; shift < 64; shift += 8)
            {
                if ((byte)(varying >> shift) == 0)
                {
                    continue;
                }

                Array.Clear(starts);
                for (int i = 0; i < order.Length; i++)
                {
                    starts[(byte)((all[(i * stride) + w] ^ flip) >> shift) + 1]++;
                }

                for (int digit = 1; digit < 256; digit++)
                {
                    starts[digit] += starts[digit - 1];
                }

                foreach (int index in order)
                {
                    spare[starts[(byte)((all[(index * stride) + w] ^ flip) >> shift)]++] = index;
                }

                (order, spare) = (spare, order);
            }
        }

        return order;
    }

    // Fields fill words from the top, so the halves are folded before the multiplication carries them upwards.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong hash, ulong word)
    {
        ulong product = (hash ^ word ^ (word >> 32)) * First;
        return product ^ (product >> 32);
    }

    private ref int Find(ReadOnlySpan<ulong> key)
    {
        ulong hash = 0;
        foreach (ulong word in key)
        {
            hash = Mix(hash, word);
        }

        for (int at = (int)((hash * Second) >> hashShift); ; at = (at + 1) & (slots.Length - 1))
        {
            int slot = slots[at], same = 0;
            while (slot != 0 && same < key.Length && keys[((slot - 1) * words) + same] == key[same])
            {
                same++;
            }

            if (slot == 0 || same == key.Length)
            {
                return ref slots[at];
            }
        }
    }

    private void Reserve(int more)
    {
        long needed = (long)Count + more;
        if (needed * 4 <= slots.Length)
        {
            return;
        }

        ulong capacity = BitOperations.RoundUpToPowerOf2((ulong)needed);
        Array.Resize(ref keys, Buffers.Length((long)capacity * words));
        slots = new int[Buffers.Length((long)capacity * 4)];
        hashShift = 64 - BitOperations.Log2((uint)slots.Length);
        for (int i = 0; i < Count; i++)
        {
            Find(this[i]) = i + 1;
        }
    }
}
