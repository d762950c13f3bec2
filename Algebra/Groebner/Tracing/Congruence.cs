namespace Radii.Algebra;

/// <summary>Compares polynomials over Q with their supposed images modulo a prime.</summary>
internal static class Congruence
{
    /// <summary>Whether a polynomial reduces to another, in the same variables and order, whose coefficients are residues.</summary>
    public static bool Holds(Polynomial lifted, Polynomial image, uint prime)
    {
        int matched = 0;
        for (int term = 0; term < lifted.TermCount; term++)
        {
            Rational coefficient = lifted.Coefficient(term);
            bool isInImage = matched < image.TermCount && image.Exponents(matched).SequenceEqual(lifted.Exponents(term));
            uint residue = isInImage ? Modular.Reduce(image.Coefficient(matched++).Numerator, prime) : 0;
            uint denominator = Modular.Reduce(coefficient.Denominator, prime);
            if (Modular.Multiply(residue, denominator, prime) != Modular.Reduce(coefficient.Numerator, prime))
            {
                return false;
            }
        }

        return matched == image.TermCount;
    }
}
