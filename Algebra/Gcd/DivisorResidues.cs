namespace Radii.Algebra;

/// <summary>Gathers the images, modulo several primes, of one divisor of a primitive polynomial over Z.</summary>
internal sealed class DivisorResidues(Polynomial multiple)
{
    // Gelfond: a divisor's coefficients exceed the multiple's length by at most a factor 2 for each unit of each degree.
    private readonly long maxBits = (2 * multiple.NumeratorBits()) + multiple.Occurring().Sum(i => (long)multiple.DegreeIn(i)) + 128;

    private StableLifting lifting = new(0);

    /// <summary>An image with the monomials that are being gathered; null before the first.</summary>
    public Polynomial? Shape { get; private set; }

    /// <summary>Whether right images would have given the divisor by now.</summary>
    public bool IsExhausted => lifting.ModulusBits > maxBits;

    /// <summary>Adds an image, and returns a primitive candidate if there is a likely one. Other monomials than before start afresh.</summary>
    /// <param name="image">The divisor modulo a new prime.</param>
    /// <param name="scale">
    /// Makes each image that of one integer multiple of the divisor, by a factor no longer than a coefficient of the
    /// polynomial that it divides.
    /// </param>
    public Polynomial? Add(Polynomial image, uint scale)
    {
        bool isFirst = IsExhausted || Shape is null || !image.AllExponents.AsSpan().SequenceEqual(Shape.AllExponents);
        if (isFirst)
        {
            Shape = image;
            lifting = new(image.TermCount);
        }

        // Most divisors have short coefficients and a wrong one is soon refuted, so the first image is always tried.
        uint prime = image.Ring.Prime;
        uint[] residues = image.Residues(prime);
        ModularKernels.Scale(residues, scale, prime);
        BigInteger[]? integers = lifting.Add(residues, prime)
            ?? (isFirst ? Array.ConvertAll(residues, residue => (BigInteger)Modular.Symmetric(residue, prime)) : null);
        return integers is null || integers.Contains(BigInteger.Zero)
            ? null
            : new Polynomial(multiple.Ring, image.AllExponents, Array.ConvertAll(integers, integer => (Rational)integer)).Primitive();
    }
}
