namespace Radii.Algebra;

/// <summary>The leading coefficient of a divisor, prepared for dividing many numbers by it.</summary>
internal readonly struct LeadingDivisor
{
    private readonly uint prime;

    // The value if it fits a word, otherwise 0.
    private readonly long word;
    private readonly int twos;

    // Modulo the prime; over the integers, that of the odd part modulo 2^64.
    private readonly long inverse;

    public LeadingDivisor(BigInteger value, uint prime)
    {
        (Value, this.prime) = (value, prime);
        if (prime != 0)
        {
            inverse = Modular.Inverse((uint)value, prime);
        }
        else if (value.GetBitLength() < 64)
        {
            word = (long)value;
            twos = BitOperations.TrailingZeroCount(word);
            inverse = Words.Inverse(word >> twos);
        }
    }

    public BigInteger Value { get; }

    public long DivideResidue(long residue) => Modular.Multiply((uint)residue, (uint)inverse, prime);

    /// <summary>Divides an integer; false unless the divisor and the quotient are single words, with no remainder.</summary>
    public bool TryDivideShort(ReadOnlySpan<long> dividend, out long quotient)
    {
        long low = dividend[0], high = dividend.Length > 1 ? dividend[1] : low >> 63;
        quotient = (long)(new Int128((ulong)high, (ulong)low) >> twos) * inverse;
        return word != 0 && quotient * word == low && Words.High(quotient, word) == high && Words.Bits(dividend) < 128;
    }
}
