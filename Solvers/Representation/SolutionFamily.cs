namespace Radii.Solvers;

/// <summary>Points of one multiplicity: for each root T of a primitive square-free polynomial, the point Numerators(T) / Denominator(T).</summary>
internal sealed record SolutionFamily(IntegerPolynomial Polynomial, int Multiplicity, IntegerPolynomial[] Numerators, IntegerPolynomial Denominator)
{
    /// <summary>Whether the polynomial is known to be irreducible.</summary>
    public bool IsIrreducible { get; init; }

    /// <summary>A number of bits that holds the sum of the absolute values of the coefficients.</summary>
    public static long NormBits(IntegerPolynomial p) => p.Bits + BitOperations.Log2((uint)p.Degree + 1) + 1;

    /// <summary>The image modulo a prime; null if the prime divides the leading coefficient or makes the denominator vanish at a root.</summary>
    public ModularFamily? Reduce(uint prime) => Polynomial.Reduce(prime) is var f && f.Degree == Polynomial.Degree
        ? ModularFamily.Of(f.Monic(), Multiplicity, Numerators.Select(numerator => numerator.Reduce(prime)), Denominator.Reduce(prime))
        : null;

    /// <summary>
    /// Denominator^degree · p(point), as a polynomial in T, for p with integer coefficients and at most that degree. It is
    /// Horner's rule in each variable in turn, with the denominator as a last variable that makes p homogeneous.
    /// </summary>
    public IntegerPolynomial Substitute(Polynomial p, int degree, CancellationToken cancellationToken)
    {
        // Each round removes the last variable in use: terms that agree in the variables before it are merged.
        List<(int[] Monomial, IntegerPolynomial Value)> terms = [.. Enumerable.Range(0, p.TermCount).Select(term =>
            ((int[])[.. p.Exponents(term), degree - p.TermDegree(term)], new IntegerPolynomial([p.Coefficient(term).Numerator])))];
        for (int variable = Numerators.Length; variable >= 0; variable--)
        {
            IntegerPolynomial factor = variable < Numerators.Length ? Numerators[variable] : Denominator;
            List<IntegerPolynomial> squares = [factor];
            IntegerPolynomial TimesPower(IntegerPolynomial value, int exponent)
            {
                for (int bit = 0; exponent >> bit != 0; bit++)
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    if (bit == squares.Count)
                    {
                        squares.Add(squares[^1] * squares[^1]);
                    }

                    value = ((exponent >> bit) & 1) == 0 ? value : value * squares[bit];
                }

                return value;
            }

            terms = [.. terms.GroupBy(term => term.Monomial[..^1], ExponentEquality.Instance).Select(group =>
            {
                IntegerPolynomial sum = new([]);
                int last = group.Max(term => term.Monomial[^1]);
                foreach ((int[] monomial, IntegerPolynomial value) in group.OrderByDescending(term => term.Monomial[^1]))
                {
                    (sum, last) = (TimesPower(sum, last - monomial[^1]) + value, monomial[^1]);
                }

                return (group.Key, TimesPower(sum, last));
            })];
        }

        return terms.Count == 0 ? new([]) : terms[0].Value;
    }

    /// <summary>
    /// The resultant lc^m · Π (X·bottom(T) − top(T)) over the roots, m being the larger degree, or null if it needs more
    /// than the given number of primes. Its coefficients are integers of at most ‖f‖^m · (‖top‖ + ‖bottom‖)^deg f in the
    /// 1-norm (Landau), so enough primes determine them. The bottom must vanish at no root.
    /// </summary>
    public IntegerPolynomial? ValuePolynomial(IntegerPolynomial top, IntegerPolynomial bottom, long mostPrimes, ComputeOptions options)
    {
        int degree = Polynomial.Degree, larger = Math.Max(top.Degree, bottom.Degree);
        long count = (((larger * NormBits(Polynomial)) + (degree * (Math.Max(NormBits(top), NormBits(bottom)) + 1))) / 29) + 2;
        if (count > mostPrimes)
        {
            return null;
        }

        var source = new PrimeSource(0);
        var images = new ModularPolynomial[count];
        Workers.For(images.Length, count < 64 ? options with { Threads = 1 } : options, i =>
        {
            while (images[i] is null)
            {
                uint prime;
                lock (source)
                {
                    prime = source.Next();
                }

                if (new SolutionFamily(Polynomial, 1, [top], bottom).Reduce(prime) is { } image)
                {
                    uint lead = Modular.Power(Modular.Reduce(Polynomial.Leading, prime), (ulong)larger, prime);
                    images[i] = image.CharacteristicPolynomial(0, options.CancellationToken) * Modular.Multiply(lead, ModularPolynomial.Resultant(image.Polynomial, bottom.Reduce(prime)), prime);
                }
            }
        });
        var remainders = new ChineseRemainder(Array.ConvertAll(images, image => image.Prime));
        return IntegerPolynomial.Create(degree + 1, k =>
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            return remainders.Combine(Array.ConvertAll(images, image => image[k]));
        }).Primitive();
    }

    /// <summary>Candidates for the families of the irreducible factors. Each has short coefficients if its points are simple to write.</summary>
    public SolutionFamily[] Split(PrimeSource primes, ComputeOptions options)
    {
        List<IntegerPolynomial> factors = IntegerFactoring.Irreducibles(Polynomial, options);
        if (factors.Count == 1 || Denominator.Degree == 0)
        {
            return [.. factors.Select(factor => this with { Polynomial = factor.Primitive(), IsIrreducible = true })];
        }

        // Every factor draws the same primes, so the long coefficients are reduced once for each.
        List<uint> drawn = [];
        var whole = new Dictionary<uint, ModularFamily?>();
        ModularFamily[]? Restrict(uint prime, IntegerPolynomial factor)
        {
            ModularFamily? image = whole.TryGetValue(prime, out ModularFamily? known) ? known : whole[prime] = Reduce(prime);
            ModularPolynomial f = factor.Reduce(prime).Monic();
            return image is null ? null : [new(f, Multiplicity, Array.ConvertAll(image.Coordinates, x => x % f))];
        }

        ComputeOptions alone = options with { Threads = 1 };
        return [.. factors.Select(factor =>
        {
            int used = 0;
            uint NextPrime()
            {
                drawn.AddRange(used < drawn.Count ? [] : [primes.Next()]);
                return drawn[used++];
            }

            SolutionFamily lifted = FamilyLifting.Lift([(factor.Degree, Multiplicity)], Numerators.Length, NextPrime, prime => Restrict(prime, factor), alone)[0];
            return lifted with { Polynomial = factor.Primitive(), IsIrreducible = true };
        })];
    }
}
