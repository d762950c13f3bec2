namespace Radii.Algebra;

internal sealed partial class ModularPolynomial
{
    /// <summary>The monic greatest common divisor; 0 if both are 0.</summary>
    public static ModularPolynomial Gcd(ModularPolynomial left, ModularPolynomial right, CancellationToken cancellationToken = default) =>
        Euclid(left, right, cancellationToken).Last.Monic();

    /// <summary>The determinant of the Sylvester matrix; 0 if either is 0.</summary>
    public static uint Resultant(ModularPolynomial left, ModularPolynomial right, CancellationToken cancellationToken = default) =>
        left.IsZero || right.IsZero ? 0 : Euclid(left, right, cancellationToken).Resultant;

    /// <summary>
    /// The monic m of least degree d with m[0]·s[k] + … + m[d]·s[k + d] = 0 throughout a sequence s. It is the minimal
    /// polynomial of the infinite sequence if that has degree at most half the terms given.
    /// </summary>
    public static ModularPolynomial BerlekampMassey(ReadOnlySpan<uint> sequence, uint prime, CancellationToken cancellationToken = default)
    {
        uint[] reversed = ModularKernels.Reversed(sequence), current = new uint[sequence.Length + 1], previous = [1];
        current[0] = 1;
        uint previousInverse = 1;
        int length = 0;
        for (int n = 0, gap = 1; n < sequence.Length; n++, gap++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            uint discrepancy = ModularKernels.Dot(current.AsSpan(0, length + 1), reversed.AsSpan(sequence.Length - 1 - n), prime);
            if (discrepancy != 0)
            {
                uint[]? before = 2 * length <= n ? current[..(length + 1)] : null;
                ModularKernels.AddMultiple(current.AsSpan(gap), previous, Modular.Multiply(prime - discrepancy, previousInverse, prime), prime);
                if (before is not null)
                {
                    (previous, previousInverse, length, gap) = (before, Modular.Inverse(discrepancy, prime), n + 1 - length, 0);
                }
            }
        }

        return new(ModularKernels.Reversed(current.AsSpan(0, length + 1)), prime);
    }

    /// <summary>The inverse modulo a non-zero polynomial, or null if the two have a common factor.</summary>
    public ModularPolynomial? InverseModulo(ModularPolynomial modulus, CancellationToken cancellationToken = default)
    {
        ModularPolynomial a = modulus, b = this % modulus, previous = new([], Prime), current = new([1], Prime);
        while (!b.IsZero)
        {
            cancellationToken.ThrowIfCancellationRequested();
            (ModularPolynomial quotient, ModularPolynomial remainder) = a.DivRem(b);
            (a, b, previous, current) = (b, remainder, current, previous - (quotient * current));
        }

        return a.Degree == 0 ? previous * Modular.Inverse(a.Leading, Prime) : null;
    }

    public bool IsSquareFree(CancellationToken cancellationToken = default) => Gcd(this, Derivative(), cancellationToken).Degree == 0;

    /// <summary>The monic product of the distinct irreducible factors of a non-zero polynomial.</summary>
    public ModularPolynomial SquareFreePart(CancellationToken cancellationToken = default) =>
        SquareFree(cancellationToken).Aggregate(new ModularPolynomial([1], Prime), (product, part) => product * part.Factor);

    /// <summary>For each multiplicity that occurs, in increasing order, the monic product of the irreducible factors that have it.</summary>
    public List<(ModularPolynomial Factor, int Multiplicity)> SquareFree(CancellationToken cancellationToken = default)
    {
        List<(ModularPolynomial Factor, int Multiplicity)> parts = [];
        ModularPolynomial rest = Monic();
        for (int scale = 1; rest.Degree > 0; scale *= (int)Prime)
        {
            // Musser's loop takes out the factors whose multiplicity is prime to p, and leaves a p-th power.
            ModularPolynomial repeated = Gcd(rest, rest.Derivative(), cancellationToken), distinct = rest / repeated;
            for (int multiplicity = 1; distinct.Degree > 0; multiplicity++)
            {
                ModularPolynomial higher = Gcd(repeated, distinct, cancellationToken);
                if (higher.Degree < distinct.Degree)
                {
                    parts.Add((distinct / higher, multiplicity * scale));
                }

                (distinct, repeated) = (higher, repeated / higher);
            }

            rest = new([.. repeated.coefficients.Where((_, power) => power % Prime == 0)], Prime);
        }

        parts.Sort((a, b) => a.Multiplicity - b.Multiplicity);
        return parts;
    }

    /// <summary>Euclid's algorithm in place: the last non-zero remainder, and the resultant of non-zero arguments.</summary>
    private static (ModularPolynomial Last, uint Resultant) Euclid(ModularPolynomial left, ModularPolynomial right, CancellationToken cancellationToken)
    {
        uint prime = left.Prime, resultant = 1;
        Span<uint> a = left.Coefficients.ToArray(), b = right.Coefficients.ToArray();
        while (!b.IsEmpty)
        {
            int degree = a.Length - 1;
            uint inverse = prime - Modular.Inverse(b[^1], prime);
            while (a.Length >= b.Length)
            {
                cancellationToken.ThrowIfCancellationRequested();
                ModularKernels.AddMultiple(a[^b.Length..], b, Modular.Multiply(a[^1], inverse, prime), prime);
                a = a[..(a.LastIndexOfAnyExcept(0u) + 1)];
            }

            // res(a, b) = (−1)^(deg a · deg b) · lc(b)^(deg a − deg r) · res(b, r) for the remainder r.
            uint scale = Modular.Power(b[^1], (uint)Math.Max(0, degree - Math.Max(a.Length - 1, 0)), prime);
            resultant = Modular.Multiply(resultant, (degree & (b.Length - 1) & 1) == 1 ? prime - scale : scale, prime);
            Span<uint> remainder = a;
            a = b;
            b = remainder;
        }

        return (new(a.ToArray(), prime), a.Length == 1 ? resultant : 0);
    }
}
