namespace Radii.Algebra;

/// <summary>Gathers the monic images, modulo several primes, of one divisor of a primitive polynomial over Z.</summary>
internal sealed class DivisorResidues(Polynomial multiple)
{
    // Gelfond: a divisor's coefficients exceed the multiple's length by at most a factor 2 for each unit of each degree.
    private readonly long maxBits = (2 * multiple.Coefficients.Max(c => c.Numerator.GetBitLength())) + multiple.Occurring().Sum(i => (long)multiple.DegreeIn(i)) + 128;

    private Polynomial? shape;
    private StableLifting lifting = new(0);

    /// <summary>Whether right images would have given the divisor by now.</summary>
    public bool IsExhausted => lifting.ModulusBits > maxBits;

    /// <summary>Adds an image, and returns a primitive candidate if there is a likely one. Other monomials than before start afresh.</summary>
    public Polynomial? Add(Polynomial image)
    {
        if (IsExhausted || !HasShapeOf(image))
        {
            shape = image;
            lifting = new(image.TermCount);
        }

        // Some integer multiple of the divisor has the leading coefficient of the polynomial that it divides.
        uint prime = image.Ring.Prime;
        uint[] residues = [.. image.Coefficients.Select(c => (uint)c.Numerator)];
        ModularKernels.Scale(residues, Modular.Reduce(multiple.LeadingCoefficient.Numerator, prime), prime);
        if (lifting.Add(residues, prime) is not { } coefficients)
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

    private bool HasShapeOf(Polynomial image) => shape?.TermCount == image.TermCount
        && Enumerable.Range(0, image.TermCount).All(term => image.Exponents(term).SequenceEqual(shape.Exponents(term)));
}
