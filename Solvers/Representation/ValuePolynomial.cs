namespace Radii.Solvers;

/// <summary>The polynomial whose roots are the values of a fraction top(T) / bottom(T) at the roots of a family's polynomial f.</summary>
internal static class ValuePolynomial
{
    // Fewer primes are not worth a second thread.
    private const int ManyPrimes = 64;

    /// <summary>
    /// The primitive part of the resultant lc^m · Π (X·bottom(T) − top(T)) over the roots, m being the larger degree; null
    /// if it needs more than the given number of primes. The bottom must vanish at no root.
    /// </summary>
    public static IntegerPolynomial? Of(SolutionFamily family, IntegerPolynomial top, IntegerPolynomial bottom, long mostPrimes, ComputeOptions options)
    {
        IntegerPolynomial f = family.Polynomial;
        int larger = Math.Max(top.Degree, bottom.Degree);

        // Landau: the coefficients are at most ‖f‖^m · (‖top‖ + ‖bottom‖)^deg f, in the 1-norm.
        long fractionBits = Math.Max(SolutionFamily.NormBits(top), SolutionFamily.NormBits(bottom)) + 1;
        long bits = (larger * SolutionFamily.NormBits(f)) + (f.Degree * fractionBits);
        if (bits / PrimeSource.Bits >= mostPrimes)
        {
            return null;
        }

        var values = new SolutionFamily(f, 1, [top], bottom);
        uint[]? ResiduesAt(uint prime)
        {
            if (values.Reduce(prime) is not { } image)
            {
                return null;
            }

            uint leadPower = Modular.Power(Modular.Reduce(f.Leading, prime), (ulong)larger, prime);
            uint productOfBottoms = ModularPolynomial.Resultant(image.Polynomial, bottom.Reduce(prime));
            ModularPolynomial monic = image.CharacteristicPolynomial(0, options.CancellationToken);
            return (monic * Modular.Multiply(leadPower, productOfBottoms, prime)).Coefficients.ToArray();
        }

        ComputeOptions perPrime = PrimeSource.CountFor(bits) < ManyPrimes ? options with { Threads = 1 } : options;
        return new IntegerPolynomial(BoundedLifting.Integers(bits, new PrimeSource(0), ResiduesAt, perPrime)).Primitive();
    }
}
