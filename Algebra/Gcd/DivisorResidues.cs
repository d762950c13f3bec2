namespace Radii.Algebra;

/// <summary>Gathers the monic images, modulo several primes, of one divisor of a primitive polynomial over Z.</summary>
internal sealed class DivisorResidues(Polynomial multiple)
{
    // Coefficients this many bits shorter than the modulus are worth a trial division.
    private const int Margin = 10;

    // Gelfond: a divisor's coefficients exceed the multiple's length by at most a factor 2 for each unit of each degree.
    private readonly long maxBits = (2 * multiple.Coefficients.Max(c => c.Numerator.GetBitLength())) + multiple.Occurring().Sum(i => (long)multiple.DegreeIn(i)) + 128;

    private Polynomial? shape;
    private IntegerPolynomial coefficients = new([]);
    private BigInteger modulus = BigInteger.One;

    /// <summary>Whether right images would have given the divisor by now.</summary>
    public bool IsExhausted => modulus.GetBitLength() > maxBits;

    /// <summary>Adds an image, and returns a primitive candidate if there is a likely one. Other monomials than before start afresh.</summary>
    public Polynomial? Add(Polynomial image)
    {
        if (shape?.TermCount != image.TermCount || IsExhausted || Enumerable.Range(0, image.TermCount).Any(term => !image.Exponents(term).SequenceEqual(shape.Exponents(term))))
        {
            (shape, coefficients, modulus) = (image, new([]), BigInteger.One);
        }

        uint prime = image.Ring.Prime;
        var residues = new ModularPolynomial([.. image.Coefficients.Select(c => (uint)c.Numerator)], prime);
        IntegerPolynomial.Absorb(ref coefficients, ref modulus, residues * Modular.Reduce(multiple.LeadingCoefficient.Numerator, prime));
        if (coefficients.IsZero || coefficients.Bits + Margin > modulus.GetBitLength())
        {
            return null;
        }

        var candidate = new PolynomialBuilder(multiple.Ring);
        for (int term = 0; term < image.TermCount; term++)
        {
            candidate.Add(coefficients[term], image.Exponents(term));
        }

        return candidate.Build().Primitive();
    }
}
