namespace Radii.Algebra;

/// <summary>The basis so far: elements none of whose leads divides another, oldest first, with masks for finding divisors.</summary>
internal sealed class MinimalBasis(MonomialLayout layout)
{
    private Element[] elements = new Element[16];
    private ulong[] masks = new ulong[16];
    private ulong[] leads = [];
    private int count;

    public ReadOnlySpan<Element> Elements => elements.AsSpan(0, count);

    /// <summary>The words of all leads, one after another.</summary>
    public ReadOnlySpan<ulong> Leads => leads.AsSpan(0, count * layout.Words);

    /// <summary>Adds an element whose lead no present lead divides, and drops those that it divides.</summary>
    public void Add(Element element)
    {
        ulong mask = layout.DivisibilityMask(element.Lead);
        int kept = 0;
        for (int i = 0; i < count; i++)
        {
            if ((mask & ~masks[i]) != 0 || !layout.Divides(element.Lead, elements[i].Lead))
            {
                if (kept < i)
                {
                    Put(kept, elements[i], masks[i]);
                }

                kept++;
            }
        }

        count = kept + 1;
        Buffers.Reserve(ref elements, count);
        Buffers.Reserve(ref masks, count);
        Buffers.Reserve(ref leads, (long)count * layout.Words);
        Put(kept, element, mask);
    }

    /// <summary>Whether some lead divides a monomial. For many questions there is <see cref="DivisorIndex"/>.</summary>
    public bool Reduces(ReadOnlySpan<ulong> monomial)
    {
        ulong absent = ~layout.DivisibilityMask(monomial);
        for (int i = 0; i < count; i++)
        {
            if ((masks[i] & absent) == 0 && layout.Divides(elements[i].Lead, monomial))
            {
                return true;
            }
        }

        return false;
    }

    private void Put(int index, Element element, ulong mask)
    {
        elements[index] = element;
        masks[index] = mask;
        element.Lead.CopyTo(leads, index * layout.Words);
    }
}
