namespace Radii.Algebra;

/// <summary>What F4 is asked to do.</summary>
/// <param name="Ring">The ring, whose order the basis is for.</param>
/// <param name="Generators">Monic generators.</param>
/// <param name="IsBasis">Whether they are known to be a Gröbner basis, so that only reduction remains.</param>
internal sealed record BasisProblem(PolynomialRing Ring, IReadOnlyList<Polynomial> Generators, bool IsBasis)
{
    public static BasisProblem Of(PolynomialSystem system, bool isBasis = false)
    {
        var generators = new List<Polynomial>();
        var distinct = new HashSet<Polynomial>();
        foreach (Polynomial polynomial in system.Polynomials)
        {
            if (!polynomial.IsZero && polynomial.Monic() is var monic && distinct.Add(monic))
            {
                generators.Add(monic);
            }
        }

        return new(system.Ring, generators, isBasis || HaveCoprimeLeads(generators, system.Ring.Variables.Length));
    }

    /// <summary>Runs F4 modulo the ring's own prime or, over Q, the next prime that divides no coefficient.</summary>
    public F4 Run(PrimeSource primes, MonomialLayout layout, F4Mode mode, ComputeOptions options) => new(this, NextImage(primes), layout, mode, options);

    public ModularImage NextImage(PrimeSource primes)
    {
        while (true)
        {
            if (ModularImage.Of(Generators, Ring.Characteristic == 0 ? primes.Next() : (uint)Ring.Characteristic) is { } image)
            {
                return image;
            }
        }
    }

    private static bool HaveCoprimeLeads(List<Polynomial> generators, int variables)
    {
        int[] uses = new int[variables];
        foreach (Polynomial generator in generators)
        {
            for (int i = 0; i < variables; i++)
            {
                if (generator.Exponents(0)[i] > 0 && ++uses[i] > 1)
                {
                    return false;
                }
            }
        }

        return true;
    }
}
