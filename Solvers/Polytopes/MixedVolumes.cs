namespace Radii.Solvers;

/// <summary>Root counts from Newton polytopes.</summary>
public static class MixedVolumes
{
    /// <summary>
    /// The mixed volume of the Newton polytopes, always proven. By Bernstein's theorem it bounds the isolated roots that
    /// have no zero coordinate, counted with multiplicity, and generic complex coefficients attain it.
    /// </summary>
    /// <exception cref="InputException">The system is not square, or one of its polynomials is zero.</exception>
    public static BigInteger MixedVolume(this PolynomialSystem system, ComputeOptions? options = null)
    {
        options ??= ComputeOptions.Default;
        int size = system.Ring.Variables.Length;
        if (system.Polynomials.Length != size)
        {
            throw new InputException($"a mixed volume needs as many polynomials as variables, but there are {system.Polynomials.Length} and {size}");
        }

        int[][][] supports = new int[size][][];
        for (int k = 0; k < size; k++)
        {
            supports[k] = system.Polynomials[k].IsZero
                ? throw new InputException($"polynomial {k + 1} is zero, so it has no Newton polytope")
                : Supports.Thin(system.Polynomials[k].Support(), options.CancellationToken);
        }

        return MixedSubdivision.VolumeOf(supports, options);
    }
}
