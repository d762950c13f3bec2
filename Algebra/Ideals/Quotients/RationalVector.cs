namespace Radii.Algebra;

/// <summary>A vector of fractions over one positive denominator.</summary>
internal sealed record RationalVector(BigInteger[] Numerators, BigInteger Denominator)
{
    /// <summary>The coordinates of the tail of a reduced basis polynomial.</summary>
    public static RationalVector OfTail(Staircase staircase, Polynomial polynomial)
    {
        Polynomial whole = polynomial.Primitive();
        var numerators = new BigInteger[staircase.Size];
        for (int term = 1; term < whole.TermCount; term++)
        {
            numerators[staircase.IndexOf(whole.Exponents(term))] = whole.Coefficient(term).Numerator;
        }

        return new(numerators, whole.LeadingCoefficient.Numerator);
    }

    /// <summary>A sum of vectors with integer weights, over the least common multiple of their denominators.</summary>
    public static RationalVector Combine(int length, IReadOnlyList<(BigInteger Weight, RationalVector Vector)> terms, ComputeOptions options)
    {
        BigInteger common = Rational.CommonDenominator(terms.Select(term => Rational.Reduced(1, term.Vector.Denominator)));
        BigInteger[] weights = [.. terms.Select(term => BigMath.Multiply(term.Weight, BigMath.Divide(common, term.Vector.Denominator)))], sum = new BigInteger[length];
        Workers.For(length, options, i =>
        {
            for (int k = 0; k < weights.Length; k++)
            {
                sum[i] += BigMath.Multiply(weights[k], terms[k].Vector.Numerators[i]);
            }
        });
        return new(sum, common);
    }

    /// <summary>The residues modulo a prime that does not divide the denominator.</summary>
    public uint[] Reduce(uint prime)
    {
        uint[] residues = Array.ConvertAll(Numerators, numerator => Modular.Reduce(numerator, prime));
        ModularKernels.Scale(residues, Modular.Inverse(Modular.Reduce(Denominator, prime), prime), prime);
        return residues;
    }

    public RationalVector Cancelled()
    {
        BigInteger common = Numerators.Aggregate(Denominator, BigMath.Gcd);
        return common.IsOne ? this : new(Array.ConvertAll(Numerators, numerator => BigMath.Divide(numerator, common)), BigMath.Divide(Denominator, common));
    }
}
