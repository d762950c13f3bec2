namespace Radii.Algebra;

/// <summary>
/// The monomials that an exact quotient can have: those within the dividend's degrees less the divisor's. Their products
/// with the divisor's monomials stay within the dividend's packing, so equal keys mean equal monomials throughout.
/// </summary>
internal sealed class QuotientShape(MonomialPacking packing, DegreeBounds degrees)
{
    private readonly int[] monomial = new int[degrees.Ring.Variables.Length];
    private readonly long[] encoded = new long[packing.KeyWords];

    /// <summary>Whether any words are the key of such a monomial.</summary>
    public bool Admits(ReadOnlySpan<long> key)
    {
        packing.Decode(key, monomial);
        if (!degrees.Admit(monomial))
        {
            return false;
        }

        // Words that are no key decode to some monomial too, but not to one with that key.
        packing.Encode(monomial, encoded);
        return key.SequenceEqual(encoded);
    }
}
