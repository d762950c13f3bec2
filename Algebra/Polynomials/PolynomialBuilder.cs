using System.Runtime.InteropServices;

namespace Radii.Algebra;

/// <summary>Collects terms in any order, summing equal monomials in a hash table, and sorts them once.</summary>
internal sealed class PolynomialBuilder(PolynomialRing ring)
{
    private readonly int width = ring.Variables.Length;
    private readonly List<int> exponents = [];
    private int[] slots = new int[16];
    private Rational[] coefficients = new Rational[8];

    /// <summary>The number of distinct monomials seen.</summary>
    public int Count { get; private set; }

    public void Add(Polynomial polynomial)
    {
        for (int i = 0; i < polynomial.TermCount; i++)
        {
            Add(polynomial.Coefficient(i), polynomial.Exponents(i));
        }
    }

    public void Add(Rational coefficient, ReadOnlySpan<int> monomial)
    {
        if (Count == coefficients.Length)
        {
            Grow();
        }

        ref int slot = ref Find(monomial);
        if (slot == 0)
        {
            exponents.AddRange(monomial);
            coefficients[Count] = coefficient;
            slot = ++Count;
        }
        else
        {
            coefficients[slot - 1] += coefficient;
        }
    }

    public Polynomial Build()
    {
        var kept = new List<int>(Count);
        for (int i = 0; i < Count; i++)
        {
            coefficients[i] = ring.Normalize(coefficients[i]);
            if (!coefficients[i].IsZero)
            {
                kept.Add(i);
            }
        }

        kept.Sort((a, b) => ring.Order.Compare(Monomial(b), Monomial(a)));
        int[] sorted = new int[kept.Count * width];
        var values = new Rational[kept.Count];
        for (int i = 0; i < values.Length; i++)
        {
            Monomial(kept[i]).CopyTo(sorted.AsSpan(i * width));
            values[i] = coefficients[kept[i]];
        }

        return new Polynomial(ring, sorted, values);
    }

    private ReadOnlySpan<int> Monomial(int index) => CollectionsMarshal.AsSpan(exponents).Slice(index * width, width);

    private ref int Find(ReadOnlySpan<int> monomial)
    {
        ulong hash = 0;
        foreach (int exponent in monomial)
        {
            hash = (BitOperations.RotateLeft(hash, 23) + (uint)exponent) * 0x9E3779B97F4A7C15;
        }

        int mask = slots.Length - 1, at = (int)(hash >> 33) & mask;
        while (slots[at] != 0 && !Monomial(slots[at] - 1).SequenceEqual(monomial))
        {
            at = (at + 1) & mask;
        }

        return ref slots[at];
    }

    private void Grow()
    {
        Array.Resize(ref coefficients, Count * 2);
        slots = new int[Count * 4];
        for (int i = 0; i < Count; i++)
        {
            Find(Monomial(i)) = i + 1;
        }
    }
}
