namespace Radii.Solvers;

/// <summary>
/// A family with its coefficients cut into digits, for reduction modulo many primes. A residue is then a dot product with
/// the powers of the base, which is far quicker than a long division.
/// </summary>
internal sealed class FamilyDigits(SolutionFamily family, Dictionary<IntegerPolynomial, uint[][]> digits, int mostDigits)
{
    // A digit must be below every prime.
    private const int DigitBytes = 3;

    public static FamilyDigits Of(SolutionFamily family)
    {
        var digits = new Dictionary<IntegerPolynomial, uint[][]>(ReferenceEqualityComparer.Instance);
        foreach (IntegerPolynomial polynomial in family.Numerators.Append(family.Polynomial).Append(family.Denominator))
        {
            digits[polynomial] = [.. Enumerable.Range(0, polynomial.Degree + 1).Select(power => DigitsOf(polynomial[power]))];
        }

        return new(family, digits, digits.Values.SelectMany(coefficients => coefficients).Max(coefficient => coefficient.Length));
    }

    /// <inheritdoc cref="SolutionFamily.Reduce(uint)"/>
    public ModularFamily? Reduce(uint prime)
    {
        uint[] powers = new uint[mostDigits];
        powers[0] = 1;
        for (int k = 1; k < powers.Length; k++)
        {
            powers[k] = Modular.Multiply(powers[k - 1], 1 << (8 * DigitBytes), prime);
        }

        uint Residue(uint[] size, int sign)
        {
            uint residue = ModularKernels.Dot(size, powers, prime);
            return sign < 0 ? (prime - residue) % prime : residue;
        }

        return family.Reduce(polynomial => new([.. digits[polynomial].Select((size, power) => Residue(size, polynomial[power].Sign))], prime));
    }

    /// <summary>The digits of the absolute value, lowest first.</summary>
    private static uint[] DigitsOf(BigInteger value)
    {
        byte[] bytes = BigInteger.Abs(value).ToByteArray(isUnsigned: true);
        uint[] digits = new uint[(bytes.Length + DigitBytes - 1) / DigitBytes];
        for (int i = 0; i < bytes.Length; i++)
        {
            digits[i / DigitBytes] |= (uint)bytes[i] << (8 * (i % DigitBytes));
        }

        return digits;
    }
}
