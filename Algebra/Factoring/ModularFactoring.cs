namespace Radii.Algebra;

/// <summary>
/// Factors square-free polynomials over GF(p): by degree with the baby and giant steps of Kaltofen and Shoup, then by
/// the random splitting of Cantor and Zassenhaus. Chance affects only the time, since degrees prove each factor irreducible.
/// </summary>
internal static class ModularFactoring
{
    /// <summary>For each degree that occurs, the product of the irreducible factors of a monic square-free polynomial that have it.</summary>
    public static List<(ModularPolynomial Product, int Degree)> ByDegree(ModularPolynomial f, ComputeOptions options)
    {
        CancellationToken token = options.CancellationToken;
        int stride = (int)Math.Ceiling(Math.Sqrt(f.Degree / 2.0));
        ModularPolynomial x = new([0, 1], f.Prime), rest = f;
        var frobenius = new Composition(x.PowerModulo(f.Prime, f, token), f, stride, token);
        List<ModularPolynomial> babies = [x];
        while (babies.Count <= stride)
        {
            babies.Add(frobenius.Apply(babies[^1]));
        }

        List<(ModularPolynomial, int)> parts = [];
        ModularPolynomial giant = babies[stride];
        Composition? leap = null;
        for (int done = 0; rest.Degree >= 2 * (done + 1); done += stride)
        {
            options.Report("factoring modulo a prime", done, rest.Degree / 2);
            giant = done == 0 ? giant : (leap ??= new(babies[stride], f, stride, token)).Apply(giant);

            // x^(p^a) − x^(p^b) is divisible by exactly the irreducibles whose degree divides a − b.
            ModularPolynomial product = new([1], f.Prime);
            for (int i = 0; i < stride; i++)
            {
                token.ThrowIfCancellationRequested();
                product = product * ((giant - babies[i]) % rest) % rest;
            }

            ModularPolynomial found = ModularPolynomial.Gcd(rest, product, token);
            rest /= found;
            for (int degree = done + 1; found.Degree > 0; degree++)
            {
                ModularPolynomial part = ModularPolynomial.Gcd(giant - babies[done + stride - degree], found, token);
                if (part.Degree > 0)
                {
                    parts.Add((part, degree));
                    found /= part;
                }
            }
        }

        return rest.Degree > 0 ? [.. parts, (rest, rest.Degree)] : parts;
    }

    /// <summary>The monic irreducible factors of the products that <see cref="ByDegree"/> gives.</summary>
    public static List<ModularPolynomial> Split(List<(ModularPolynomial Product, int Degree)> parts, ComputeOptions options)
    {
        var random = new Random(options.Seed);
        var pending = new Stack<(ModularPolynomial, int)>(parts);
        List<ModularPolynomial> factors = [];
        while (pending.TryPop(out (ModularPolynomial Product, int Degree) part))
        {
            if (part.Product.Degree == part.Degree)
            {
                factors.Add(part.Product);
                continue;
            }

            ModularPolynomial divisor = ProperDivisor(part.Product, part.Degree, random, options.CancellationToken);
            pending.Push((divisor, part.Degree));
            pending.Push((part.Product / divisor, part.Degree));
        }

        return factors;
    }

    private static ModularPolynomial ProperDivisor(ModularPolynomial f, int degree, Random random, CancellationToken token)
    {
        uint prime = f.Prime;
        Composition? frobenius = degree == 1 ? null : new(new ModularPolynomial([0, 1], prime).PowerModulo(prime, f, token), f, degree, token);
        while (true)
        {
            // The trace is a uniform element of GF(p) modulo each factor. Half of those are squares, or for p = 2, zero.
            ModularPolynomial conjugate = new([.. Enumerable.Range(0, f.Degree).Select(_ => (uint)random.Next((int)prime))], prime), trace = conjugate;
            for (int i = 1; i < degree; i++)
            {
                conjugate = frobenius!.Apply(conjugate);
                trace += conjugate;
            }

            ModularPolynomial test = prime == 2 ? trace : trace.PowerModulo(prime / 2, f, token) - new ModularPolynomial([1], prime);
            ModularPolynomial divisor = ModularPolynomial.Gcd(f, test, token);
            if (divisor.Degree > 0 && divisor.Degree < f.Degree)
            {
                return divisor;
            }
        }
    }

    /// <summary>The map g ↦ g(h) modulo f, by the method of Brent and Kung.</summary>
    private sealed class Composition
    {
        private const int MaxTableEntries = 1 << 24;

        private readonly ModularPolynomial modulus;
        private readonly ModularPolynomial topPower;
        private readonly CancellationToken token;
        private readonly int width;

        // Row i holds the coefficients of x^i in h^0 to h^(width − 1).
        private readonly uint[] table;

        public Composition(ModularPolynomial inner, ModularPolynomial modulus, int uses, CancellationToken token)
        {
            (this.modulus, this.token) = (modulus, token);
            int n = modulus.Degree;
            width = Math.Min((int)Math.Sqrt((double)n * uses), Math.Min(n, MaxTableEntries / n));
            table = new uint[n * width];
            topPower = new([1], modulus.Prime);
            for (int j = 0; j < width; j++, topPower = topPower * inner % modulus)
            {
                token.ThrowIfCancellationRequested();
                for (int i = 0; i <= topPower.Degree; i++)
                {
                    table[(i * width) + j] = topPower[i];
                }
            }
        }

        public ModularPolynomial Apply(ModularPolynomial outer)
        {
            ModularPolynomial sum = new([], modulus.Prime);
            for (int start = outer.Degree / width * width; start >= 0; start -= width)
            {
                token.ThrowIfCancellationRequested();
                ReadOnlySpan<uint> block = outer.Coefficients[start..Math.Min(start + width, outer.Degree + 1)];
                uint[] value = new uint[modulus.Degree];
                for (int i = 0; i < value.Length; i++)
                {
                    value[i] = ModularKernels.Dot(block, table.AsSpan(i * width), modulus.Prime);
                }

                sum = (sum * topPower % modulus) + new ModularPolynomial(value, modulus.Prime);
            }

            return sum;
        }
    }
}
