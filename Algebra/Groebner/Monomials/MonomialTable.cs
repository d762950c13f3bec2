using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>Numbers packed monomials, or any keys of a fixed number of words (two or more), in order of first appearance.</summary>
internal sealed class MonomialTable(int words)
{
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    // So many monomials are looked up together; what they touch stays in the first cache.
    private const int Stretch = 64;

    private const int FewestSlotsToPrefetch = 1 << 15;

    private readonly ulong[] one = new ulong[words];

    // Open addressing, at most a quarter full. A slot holds a number plus one.
    private int[] slots = new int[256];
    private int hashShift = 64 - 8;
    private ulong[] keys = new ulong[64 * words];

    public int Count { get; private set; }

    /// <summary>Whether the table has outgrown the cache.</summary>
    public bool IsLarge => slots.Length > FewestSlotsToPrefetch;

    public ReadOnlySpan<ulong> this[int index] => keys.AsSpan(index * words, words);

    public void Clear()
    {
        Array.Clear(slots);
        Count = 0;
    }

    public int Add(ReadOnlySpan<ulong> key)
    {
        int number = 0;
        AddProducts(one, key, new Span<int>(ref number));
        return number;
    }

    /// <summary>Numbers the product of one monomial with each of several, and returns the union of the new ones' words.</summary>
    public ulong AddProducts(ReadOnlySpan<ulong> factor, ReadOnlySpan<ulong> monomials, Span<int> numbers)
    {
        Reserve(numbers.Length);
        Invariant.Holds(factor.Length == words && monomials.Length >= (long)numbers.Length * words);
        Invariant.Holds(keys.Length >= ((long)Count + numbers.Length) * words && slots.Length > Count + numbers.Length);
        ulong union = 0;
        for (int start = 0; start < numbers.Length; start += Stretch)
        {
            ReadOnlySpan<ulong> rest = monomials[(start * words)..];
            Span<int> part = numbers.Slice(start, Math.Min(Stretch, numbers.Length - start));
            union |= words == 2 ? Insert<TwoWords>(factor, rest, part) : Insert<AnyWords>(factor, rest, part);
        }

        return union;
    }

    /// <summary>Asks for the slots that <see cref="AddProducts"/> will look at.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe void PrefetchProducts(ReadOnlySpan<ulong> factor, ReadOnlySpan<ulong> monomials)
    {
        fixed (int* table = slots)
        {
            for (int start = 0; start < monomials.Length; start += factor.Length)
            {
                ulong hash = 0;
                for (int w = 0; w < factor.Length; w++)
                {
                    hash = Mix(hash, factor[w] + monomials[start + w]);
                }

                Buffers.Prefetch(table + (hash >> hashShift));
            }
        }
    }

    // Fields fill words from the top, so the halves are folded before a multiplication carries them upwards.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong hash, ulong word)
    {
        ulong sum = hash + word;
        return (sum ^ (sum >> 32)) * Multiplier;
    }

    /// <summary>The hot loop, compiled once more for the commonest width, in which its inner loops vanish.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private unsafe ulong Insert<TWidth>(ReadOnlySpan<ulong> factor, ReadOnlySpan<ulong> monomials, Span<int> numbers)
        where TWidth : struct
    {
        nint width = typeof(TWidth) == typeof(TwoWords) ? 2 : words, mask = slots.Length - 1;
        int count = Count, shift = hashShift;
        ulong union = 0;
        fixed (ulong* stored = keys, first = monomials, offset = factor)
        fixed (int* table = slots)
        {
            // Slots, and then keys, are asked for ahead of their use, so that the waits for memory overlap.
            ulong* source = first;
            for (int i = 0; i < numbers.Length; i++, source += width)
            {
                ulong hash = Mix(Mix(0, offset[0] + source[0]), offset[1] + source[1]);
                for (nint w = 2; w < width; w++)
                {
                    hash = Mix(hash, offset[w] + source[w]);
                }

                Buffers.Prefetch(table + (numbers[i] = (int)(hash >> shift)));
            }

            if (IsLarge)
            {
                foreach (int at in numbers)
                {
                    Buffers.Prefetch(stored + ((table[at] - 1) * width));
                }
            }

            source = first;
            for (int i = 0; i < numbers.Length; i++, source += width)
            {
                ulong a = offset[0] + source[0], b = offset[1] + source[1];
                nint at = numbers[i], slot;
                for (; (slot = table[at]) != 0; at = (at + 1) & mask)
                {
                    ulong* key = stored + ((slot - 1) * width);
                    ulong difference = (key[0] ^ a) | (key[1] ^ b);
                    for (nint w = 2; w < width && difference == 0; w++)
                    {
                        difference = key[w] ^ (offset[w] + source[w]);
                    }

                    if (difference == 0)
                    {
                        break;
                    }
                }

                if (slot == 0)
                {
                    for (nint w = 0; w < width; w++)
                    {
                        union |= stored[(count * width) + w] = offset[w] + source[w];
                    }

                    table[at] = (int)(slot = ++count);
                }

                numbers[i] = (int)slot - 1;
            }
        }

        Count = count;
        return union;
    }

    private void Reserve(int more)
    {
        long needed = (long)Count + more;
        if (needed * 4 <= slots.Length)
        {
            return;
        }

        long capacity = (long)BitOperations.RoundUpToPowerOf2((ulong)needed);
        (ulong[] old, int[] numbers) = (keys, slots);
        int count = Count;
        keys = Buffers.Scratch<ulong>(capacity * words);
        slots = new int[Buffers.Length(capacity * 4)];
        hashShift = 64 - BitOperations.Log2((uint)slots.Length);
        Count = 0;
        AddProducts(one, old, numbers.AsSpan(0, count));
    }

    private struct TwoWords;

    private struct AnyWords;
}
