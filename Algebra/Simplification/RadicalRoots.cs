namespace Radii.Algebra;

/// <summary>Solves polynomials by nested square roots.</summary>
/// <remarks>
/// The roots of an irreducible f of degree n are such numbers exactly if its Galois group is a 2-group. That group keeps
/// some pairing of the roots, so the polynomial whose roots are all products of two roots of f has a factor of degree
/// n / 2. Its roots are found in the same way, and each gives one pair as the roots of a quadratic.
/// </remarks>
internal static class RadicalRoots
{
    /// <summary>The highest degree that is tried.</summary>
    public const int MaxDegree = 16;

    // The estimated bits of the polynomial of products, beyond which factoring it is no longer cheap.
    private const long MaxResolventBits = 200_000;

    private const long MaxSteps = 100_000;

    /// <summary>All roots of a polynomial that is irreducible over Q; null if they are no nested square roots, or if finding them would be slow.</summary>
    public static Radical[]? Find(IntegerPolynomial irreducible, CancellationToken cancellationToken = default)
    {
        if (irreducible.Degree > MaxDegree || !int.IsPow2(irreducible.Degree) || (irreducible.Degree > 2 && !HasTwoGroupCycles(irreducible)))
        {
            return null;
        }

        try
        {
            using var effort = new RadicalEffort(MaxSteps, cancellationToken);
            return Solve(irreducible, cancellationToken);
        }
        catch (LimitException)
        {
            return null;
        }
    }

    /// <summary>A necessary condition, which others fail almost surely: all factors modulo some primes have degrees that are powers of 2.</summary>
    private static bool HasTwoGroupCycles(IntegerPolynomial f) => Modular.PrimesBelow(1 << 10).Take(16).All(prime =>
    {
        ModularPolynomial image = f.Reduce(prime).Monic(), x = new([0, 1], prime);
        return image.Degree < f.Degree || !image.IsSquareFree() || (x.PowerModulo(BigInteger.Pow(prime, f.Degree), image) - x).IsZero;
    });

    private static Radical[]? Solve(IntegerPolynomial f, CancellationToken cancellationToken)
    {
        int n = f.Degree;
        var mean = new Rational(-f[n - 1], n * f.Leading);
        if (n == 1)
        {
            return [mean];
        }

        IntegerPolynomial centred = Shift(f, mean);
        if (Enumerable.Range(0, n / 2).All(i => centred[(2 * i) + 1].IsZero))
        {
            return Solve(IntegerPolynomial.Create((n / 2) + 1, i => centred[2 * i]), cancellationToken)?.SelectMany(square => Pair(mean, square)).ToArray();
        }

        // Two pairs of distinct roots have equal products for at most one shift.
        int pairs = n * (n - 1) / 2;
        int badShifts = pairs * (pairs - 1) / 2;
        for (int shift = 0; shift <= badShifts; shift++)
        {
            IntegerPolynomial shifted = Shift(f, shift);
            long rootBits = Enumerable.Range(1, n).Max(k => (shifted[n - k].GetBitLength() + ((k - 1) * shifted.Leading.GetBitLength())) / k);
            if (n > 4 && rootBits * n * n * n * n / 4 > MaxResolventBits)
            {
                return null;
            }

            (IntegerPolynomial products, IntegerPolynomial sums) = Resolvent(shifted, cancellationToken);
            IntegerPolynomial slope = products.Derivative();
            if (IntegerPolynomial.Gcd(products, slope, cancellationToken).Degree > 0)
            {
                continue;
            }

            ComputeOptions options = ComputeOptions.Default with { CancellationToken = cancellationToken };
            IntegerPolynomial? pairing = IntegerFactoring.Irreducibles(products, options).Find(factor => factor.Degree == n / 2);
            return pairing is null ? null : Solve(pairing, cancellationToken)?.SelectMany(product =>
            {
                Radical middle = Evaluate(sums, pairing, product) / Evaluate(slope, pairing, product) / 2;
                return Pair(middle, (middle * middle) - product).Select(root => (root / (Rational)shifted.Leading) + shift);
            }).ToArray();
        }

        throw new ArgumentException("The polynomial has a repeated root.", nameof(f));
    }

    private static Radical[] Pair(Radical middle, Radical square)
    {
        Radical offset = Radical.Sqrt(square);
        return [middle - offset, middle + offset];
    }

    /// <summary>The primitive multiple of f(x + shift).</summary>
    private static IntegerPolynomial Shift(IntegerPolynomial f, Rational shift)
    {
        IntegerPolynomial line = new([shift.Numerator, shift.Denominator]), sum = new([]);
        for (int i = f.Degree; i >= 0; i--)
        {
            sum = (sum * line) + new IntegerPolynomial([f[i] * BigInteger.Pow(shift.Denominator, f.Degree - i)]);
        }

        return sum.Primitive();
    }

    /// <summary>
    /// With a and b running over the pairs of roots of f, scaled by its leading coefficient: R = Π (y − ab), and
    /// S = Σ (a + b) · R / (y − ab), so that a + b = S / R′ at y = ab. Both follow from power sums by Newton's identities.
    /// </summary>
    private static (IntegerPolynomial Products, IntegerPolynomial Sums) Resolvent(IntegerPolynomial f, CancellationToken cancellationToken)
    {
        int n = f.Degree, pairs = n * (n - 1) / 2;
        BigInteger[] power = f.PowerSums(f.Leading, 2 * pairs, cancellationToken);
        BigInteger[] descending = NewtonIdentities.Descending(pairs, k => (BigMath.Multiply(power[k], power[k]) - power[2 * k]) / 2, cancellationToken);
        IntegerPolynomial series = new IntegerPolynomial(descending) * IntegerPolynomial.Create(pairs, k => BigMath.Multiply(power[k + 1], power[k]) - power[(2 * k) + 1]);
        return (IntegerPolynomial.Create(pairs + 1, i => descending[pairs - i]), IntegerPolynomial.Create(pairs, i => series[pairs - 1 - i]));
    }

    /// <summary>The value of f at a root of a monic polynomial.</summary>
    private static Radical Evaluate(IntegerPolynomial f, IntegerPolynomial minimal, Radical root)
    {
        IntegerPolynomial remainder = f.DivRemMonic(minimal, c => c).Remainder;
        Radical value = 0;
        for (int i = remainder.Degree; i >= 0; i--)
        {
            value = (value * root) + (Rational)remainder[i];
        }

        return value;
    }
}
