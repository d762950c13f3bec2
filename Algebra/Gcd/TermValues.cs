namespace Radii.Algebra;

/// <summary>The value of each term modulo a prime, at a point that moves.</summary>
/// <param name="shape">Gives the monomials.</param>
/// <param name="coefficients">A residue for each.</param>
/// <param name="prime">The modulus.</param>
internal sealed class TermValues(Polynomial shape, uint[] coefficients, uint prime)
{
    private readonly uint[] values = [.. coefficients];
    private readonly uint[] current = Ones(shape.Ring.Variables.Length);

    public static TermValues OfMonomials(Polynomial shape, uint prime) => new(shape, Ones(shape.TermCount), prime);

    public static uint[] Ones(int count)
    {
        uint[] ones = new uint[count];
        Array.Fill(ones, 1u);
        return ones;
    }

    /// <summary>The values at a point, which last until the next call.</summary>
    public ReadOnlySpan<uint> At(uint[] point, CancellationToken cancellationToken)
    {
        // A coordinate of zero cannot be divided out again.
        if (Enumerable.Range(0, point.Length).Any(i => current[i] == 0 && point[i] != 0))
        {
            coefficients.CopyTo(values, 0);
            Array.Fill(current, 1u);
        }

        for (int i = 0; i < point.Length; i++)
        {
            if (point[i] != current[i] && shape.DegreeIn(i) > 0)
            {
                cancellationToken.ThrowIfCancellationRequested();
                MultiplyByPowers(i, Modular.Multiply(point[i], Modular.Inverse(current[i], prime), prime));
                current[i] = point[i];
            }
        }

        return values;
    }

    private void MultiplyByPowers(int variable, uint factor)
    {
        var powers = new (uint Value, uint Ratio)[Math.Min(shape.DegreeIn(variable), 2 * values.Length) + 1];
        uint power = 1;
        for (int k = 0; k < powers.Length; k++, power = Modular.Multiply(power, factor, prime))
        {
            powers[k] = (power, Modular.Ratio(power, prime));
        }

        ReadOnlySpan<int> exponents = shape.AllExponents;
        Span<uint> terms = values;
        uint modulus = prime;
        for (int term = 0, at = variable, width = current.Length; term < terms.Length; term++, at += width)
        {
            int exponent = exponents[at];
            terms[term] = (uint)exponent < (uint)powers.Length
                ? Modular.Multiply(terms[term], powers[exponent].Value, powers[exponent].Ratio, modulus)
                : Modular.Multiply(terms[term], Modular.Power(factor, (uint)exponent, modulus), modulus);
        }
    }
}
