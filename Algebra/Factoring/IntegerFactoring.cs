namespace Radii.Algebra;

/// <summary>
/// Factors in Z[x] by van Hoeij's algorithm. For a true factor g of f, the polynomial f·g′/g has small coefficients,
/// and it is the sum of f·u′/u over the p-adic factors u of g: a knapsack problem, which is fed to a lattice a few bits
/// at a time (Hart, van Hoeij and Novocin, "Practical polynomial factoring in polynomial time", 2011).
/// </summary>
internal static class IntegerFactoring
{
    // Other primes are tried, in the hope of fewer modular factors, only while there are more than this.
    private const int FewFactors = 16;
    private const int MaxPrimes = 5;

    /// <summary>The primitive irreducible factors of a square-free polynomial.</summary>
    public static List<IntegerPolynomial> Irreducibles(IntegerPolynomial squareFree, ComputeOptions options)
    {
        IntegerPolynomial f = squareFree.Primitive();
        List<IntegerPolynomial> factors = [];
        if (f.Degree > 0 && f[0].IsZero)
        {
            factors.Add(new([0, 1]));
            f /= factors[0];
        }

        if (f.Degree > FewFactors)
        {
            factors.AddRange(Cyclotomics.Remove(ref f, options.CancellationToken));
        }

        List<ModularPolynomial> modular = f.Degree > 1 ? ModularFactors(f, options) : [];
        return f.Degree < 1 ? factors : modular.Count <= 1 ? [.. factors, f] : [.. factors, .. Recombine(f, modular, options)];
    }

    private static List<ModularPolynomial> ModularFactors(IntegerPolynomial f, ComputeOptions options)
    {
        List<(ModularPolynomial Product, int Degree)> best = [];
        int fewest = int.MaxValue;
        IEnumerable<ModularPolynomial> images = new PrimeSource(0).Endless().Select(f.Reduce)
            .Where(image => image.Degree == f.Degree && image.IsSquareFree(options.CancellationToken));
        foreach (ModularPolynomial image in images.Take(MaxPrimes))
        {
            List<(ModularPolynomial Product, int Degree)> parts = ModularFactoring.ByDegree(image.Monic(), options);
            int count = parts.Sum(part => part.Product.Degree / part.Degree);
            (best, fewest) = count < fewest ? (parts, count) : (best, fewest);
            if (fewest <= FewFactors)
            {
                break;
            }
        }

        return ModularFactoring.Split(best, options);
    }

    private static List<IntegerPolynomial> Recombine(IntegerPolynomial f, List<ModularPolynomial> modular, ComputeOptions options)
    {
        var tree = new HenselTree(f, modular, options);
        var lattice = new KnapsackLattice(modular.Count);
        (int Power, long Bits)[] bounds = CoefficientBounds(f, options.CancellationToken);
        for (long spare = (2 * KnapsackLattice.WindowBits) + modular.Count; ; spare = (2 * spare) + bounds[0].Bits)
        {
            tree.Lift(bounds[0].Bits + spare);
            PrimePowerRing ring = tree.Ring;
            IntegerPolynomial[] lifted = [.. tree.Factors];
            if (TryClasses(f, lifted, lattice, ring, options.CancellationToken) is { } early)
            {
                return early;
            }

            IntegerPolynomial reduced = ring.Reduce(f);
            IntegerPolynomial[] derivatives = Array.ConvertAll(lifted, u => ring.Multiply(ring.DivRem(reduced, u).Quotient, u.Derivative()));
            foreach ((int power, long bits) in bounds)
            {
                // A true sum is below modulus / 2^end, so up to that place its binary fraction of the modulus is within 1 of zero.
                bool informative = true;
                for (int end = KnapsackLattice.WindowBits; informative && end + bits < ring.Modulus.GetBitLength(); end += KnapsackLattice.WindowBits - 8)
                {
                    options.Report($"recombining {modular.Count} factors");
                    informative = lattice.Constrain(Array.ConvertAll(derivatives, sum => Window(sum[power], end, ring.Modulus)), options.CancellationToken);
                    if (informative && TryClasses(f, lifted, lattice, ring, options.CancellationToken) is { } factors)
                    {
                        return factors;
                    }
                }
            }
        }
    }

    /// <summary>The low bits of the integer nearest to value · 2^end / modulus.</summary>
    private static long Window(BigInteger value, int end, BigInteger modulus) =>
        (long)(((BigMath.Divide((value + modulus) << (end + 1), modulus) + 1) >> 1) & ((1L << KnapsackLattice.WindowBits) - 1));

    /// <summary>
    /// The factors, if each class of the lattice gives a divisor. Every true factor is a union of classes, so such a
    /// divisor is irreducible. The class of highest degree is what remains, and needs no precision.
    /// </summary>
    private static List<IntegerPolynomial>? TryClasses(IntegerPolynomial f, IntegerPolynomial[] lifted, KnapsackLattice lattice, PrimePowerRing ring, CancellationToken cancellationToken)
    {
        if (lattice.Classes() is not { } classes)
        {
            return null;
        }

        List<IntegerPolynomial> factors = [];
        foreach (int[] members in classes.OrderBy(members => members.Sum(i => lifted[i].Degree)).SkipLast(1))
        {
            IntegerPolynomial candidate = members.Aggregate(new IntegerPolynomial([f.Leading]), (product, i) => ring.Multiply(product, lifted[i])).Primitive();
            if (candidate[0].IsZero || !(f[0] % candidate[0]).IsZero || f.TryDivide(candidate, cancellationToken) is not { } rest)
            {
                return null;
            }

            factors.Add(candidate);
            f = rest;
        }

        return [.. factors, f];
    }

    /// <summary>
    /// For each power j, smallest bound first, bits that the coefficient of x^j in f·g′/g stays below, for any divisor g.
    /// It sums, over roots a, the number Σ_{i&gt;j} f_i·a^(i−j−1) = −Σ_{i≤j} f_i·a^(i−j−1). For any radius r, one form or the
    /// other has all its terms at most max_i |f_i|·r^(i−j−1); a bisection picks a good r.
    /// </summary>
    private static (int Power, long Bits)[] CoefficientBounds(IntegerPolynomial f, CancellationToken cancellationToken)
    {
        (int Power, long Bits)[] terms = [.. Enumerable.Range(0, f.Degree + 1).Where(i => !f[i].IsZero).Select(i => (i, f[i].GetBitLength()))];
        int reach = f.Bits + 1, slack = (2 * BitOperations.Log2((uint)f.Degree)) + 3;
        long Bound(int j)
        {
            cancellationToken.ThrowIfCancellationRequested();
            double least = double.PositiveInfinity;
            for (double low = -reach, high = reach; (high - low) * f.Degree > 1;)
            {
                double logRadius = (low + high) / 2, largest = double.NegativeInfinity;
                bool rising = false;
                foreach ((int i, long bits) in terms)
                {
                    double size = bits + ((i - j - 1) * logRadius);
                    (largest, rising) = size > largest ? (size, i > j) : (largest, rising);
                }

                least = Math.Min(least, largest);
                (low, high) = rising ? (low, logRadius) : (logRadius, high);
            }

            return Math.Max(0, (long)Math.Ceiling(least)) + slack;
        }

        // The top coefficient is a multiple of the degree of g, which says nothing.
        return [.. Enumerable.Range(0, f.Degree - 1).Select(j => (Power: j, Bits: Bound(j))).OrderBy(bound => bound.Bits)];
    }
}
