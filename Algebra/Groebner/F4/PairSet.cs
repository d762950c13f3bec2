using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>Two elements whose multiples with a common lead must reduce alike; or, alone, a generator that must reduce to zero.</summary>
internal sealed record Pair(Element First, Element? Second, ulong[] Lead, long Degree);

/// <summary>The pairs still to be treated, thinned by the criteria of Gebauer and Möller.</summary>
internal sealed class PairSet(MonomialLayout layout)
{
    private Pair[] pairs = new Pair[16];
    private ulong[] masks = new ulong[16];
    private ulong[] cofactors = [];

    // The minimal cofactors so far that are not variables, with the variables that occur in them.
    private (ulong Support, int Index)[] held = [];
    private int heldCount;

    public int Count { get; private set; }

    public void AddGenerator(Element generator) => Add(generator, null, generator.Lead);

    /// <summary>Accounts for an element that is about to join a basis.</summary>
    public void Update(MinimalBasis basis, Element element)
    {
        DropChains(element);
        int words = layout.Words;
        ReadOnlySpan<Element> others = basis.Elements;
        foreach (int i in MinimalCofactors(basis.Leads, element.Lead))
        {
            if (!IsCoprime(others[i].Lead, i))
            {
                ulong[] lcm = cofactors.AsSpan(i * words, words).ToArray();
                for (int w = 0; w < words; w++)
                {
                    lcm[w] += element.Lead[w] & layout.ExponentFields[w];
                }

                layout.FillDegrees(lcm);
                Add(others[i], element, lcm);
            }
        }
    }

    /// <summary>Removes and returns the pairs of least degree.</summary>
    public List<Pair> TakeLowest()
    {
        long least = long.MaxValue;
        for (int i = 0; i < Count; i++)
        {
            least = Math.Min(least, pairs[i].Degree);
        }

        var taken = new List<Pair>();
        int kept = 0;
        for (int i = 0; i < Count; i++)
        {
            if (pairs[i].Degree == least)
            {
                taken.Add(pairs[i]);
            }
            else
            {
                (pairs[kept], masks[kept]) = (pairs[i], masks[i]);
                kept++;
            }
        }

        Count = kept;
        return taken;
    }

    private void Add(Element first, Element? second, ulong[] lead)
    {
        Buffers.Reserve(ref pairs, Count + 1);
        Buffers.Reserve(ref masks, Count + 1);
        pairs[Count] = new(first, second, lead, layout.Degree(lead));
        masks[Count++] = layout.DivisibilityMask(lead);
    }

    /// <summary>Drops each pair whose lead the new lead divides, if both its members meet the new element strictly lower.</summary>
    private void DropChains(Element element)
    {
        ulong mask = layout.DivisibilityMask(element.Lead);
        ulong[] all = masks;
        for (int i = Count - 1; i >= 0; i--)
        {
            if ((mask & ~all[i]) == 0 && pairs[i] is { Second: { } second } pair && layout.Divides(element.Lead, pair.Lead)
                && !IsLcm(pair.Lead, pair.First.Lead, element.Lead) && !IsLcm(pair.Lead, second.Lead, element.Lead))
            {
                Count--;
                (pairs[i], all[i]) = (pairs[Count], all[Count]);
            }
        }
    }

    private bool IsLcm(ulong[] multiple, ulong[] left, ulong[] right)
    {
        ulong difference = 0;
        for (int w = 0; w < multiple.Length; w++)
        {
            difference |= (multiple[w] ^ (right[w] + layout.Excess(left[w], right[w]))) & layout.ExponentFields[w];
        }

        return difference == 0;
    }

    /// <summary>Whether a lead is its own cofactor, so that Buchberger's first criterion settles its pair.</summary>
    private bool IsCoprime(ReadOnlySpan<ulong> lead, int index)
    {
        ulong difference = 0;
        for (int w = 0; w < lead.Length; w++)
        {
            difference |= (lead[w] & layout.ExponentFields[w]) ^ cofactors[(index * lead.Length) + w];
        }

        return difference == 0;
    }

    /// <summary>
    /// Computes lcm(lead, new)/new for every lead, and returns one index for each that is minimal under division. Most
    /// are multiples of a cofactor that is a single variable, and one test against those variables rids us of them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<int> MinimalCofactors(ReadOnlySpan<ulong> leads, ulong[] added)
    {
        int words = added.Length;
        Buffers.Reserve(ref cofactors, leads.Length);
        ulong[] all = cofactors, fields = layout.ExponentFields, linear = new ulong[words];
        var minimal = new List<int>();
        for (int start = 0, i = 0; start < leads.Length; start += words, i++)
        {
            ulong union = 0, known = 0;
            int ones = 0;
            for (int w = 0; w < added.Length; w++)
            {
                ulong word = all[start + w] = layout.Excess(leads[start + w], added[w]) & fields[w];
                union |= word;
                known |= word & linear[w];
                ones += BitOperations.PopCount(word);
            }

            if (known == 0 && ones == 1 && (union & layout.Units) != 0)
            {
                minimal.Add(i);
                for (int w = 0; w < added.Length; w++)
                {
                    linear[w] |= layout.FieldAt(all[start + w]);
                }
            }
        }

        Buffers.Reserve(ref held, leads.Length / words);
        heldCount = 0;
        for (int start = 0, i = 0; start < leads.Length; start += words, i++)
        {
            ulong known = 0;
            for (int w = 0; w < linear.Length; w++)
            {
                known |= all[start + w] & linear[w];
            }

            if (known == 0)
            {
                Offer(i, leads.Slice(start, words));
            }
        }

        foreach ((_, int index) in held.AsSpan(0, heldCount))
        {
            minimal.Add(index);
        }

        return minimal;
    }

    /// <summary>Keeps the held cofactors minimal under division. Of equal ones a coprime one is kept, since it needs no pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Offer(int index, ReadOnlySpan<ulong> lead)
    {
        ReadOnlySpan<ulong> offered = Cofactor(index);
        ulong support = 0;
        for (int w = 0; w < offered.Length; w++)
        {
            support |= layout.Support(offered[w], w);
        }

        Span<(ulong Support, int Index)> all = held.AsSpan(0, heldCount);
        foreach (ref (ulong Support, int Index) other in all)
        {
            if ((other.Support & ~support) == 0 && layout.Divides(Cofactor(other.Index), offered))
            {
                if (other.Support == support && IsCoprime(lead, index) && offered.SequenceEqual(Cofactor(other.Index)))
                {
                    other.Index = index;
                }

                return;
            }
        }

        int kept = 0;
        foreach ((ulong Support, int Index) other in all)
        {
            if ((support & ~other.Support) != 0 || !layout.Divides(offered, Cofactor(other.Index)))
            {
                all[kept++] = other;
            }
        }

        held[kept] = (support, index);
        heldCount = kept + 1;
    }

    private ReadOnlySpan<ulong> Cofactor(int index) => cofactors.AsSpan(index * layout.Words, layout.Words);
}
