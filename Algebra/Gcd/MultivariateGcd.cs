namespace Radii.Algebra;

/// <summary>Greatest common divisors over Q and GF(p), in any number of variables.</summary>
internal static class MultivariateGcd
{
    // A small field can lack good points, and any prime can be too small to tell very many terms apart.
    // After this many draws in a row without an image, subresultants take over.
    private const int MaxDraws = 24;

    /// <summary>Euclid's algorithm on an image of a higher degree could cost more than a look at it saves.</summary>
    public const int MaxBoundedDegree = 2000;

    /// <summary>The prime for a single look at a polynomial over Q.</summary>
    public static readonly uint FirstPrime = new PrimeSource(0).Next();

    /// <summary>The primitive gcd of any two polynomials of one ring; 0 if both are 0.</summary>
    public static Polynomial Of(Polynomial left, Polynomial right, ComputeOptions options)
    {
        if (left.IsZero || right.IsZero)
        {
            return (left + right).Primitive();
        }

        return left.IsConstant || right.IsConstant ? left.Ring.One : Of([left, right], options);
    }

    /// <summary>The primitive gcd of one or more non-zero polynomials.</summary>
    public static Polynomial Of(IReadOnlyList<Polynomial> polynomials, ComputeOptions options)
    {
        Polynomial monomial = polynomials[0].Ring.Term(1, PolynomialShape.LeastExponents(polynomials));
        Polynomial? gcd = null;
        foreach (Polynomial next in polynomials.OrderBy(p => p.TermCount))
        {
            Polynomial reduced = next.WithoutMonomial().Primitive();
            gcd = gcd is null ? reduced : AtLowestDegrees(gcd, reduced, options);
            if (gcd.IsConstant)
            {
                return monomial;
            }
        }

        return gcd! * monomial;
    }

    /// <summary>The gcd of the coefficients in one variable.</summary>
    public static Polynomial Content(Polynomial polynomial, int variable, ComputeOptions options)
    {
        // The two shortest coefficients are usually coprime, and then the others need not be written out.
        Polynomial[] shortest = polynomial.ShortestCoefficientsIn(variable, 2);
        return Of(shortest, options) is { TermCount: 1 } monomial && (monomial.IsConstant || !polynomial.HasMonomialFactor())
            ? polynomial.Ring.One
            : Of([.. polynomial.CoefficientsIn(variable).Values], options);
    }

    /// <summary>The primitive gcd of primitive polynomials that no variable divides, with x for x^k where that is possible.</summary>
    private static Polynomial AtLowestDegrees(Polynomial a, Polynomial b, ComputeOptions options)
    {
        int[] strides = PolynomialShape.Strides(a, b);
        Polynomial Lowered(Polynomial p) => p.MapExponents((i, e) => e / strides[i]).Primitive();
        return strides.AsSpan().ContainsAnyExcept(1)
            ? ByDegrees(Lowered(a), Lowered(b), options).MapExponents((i, e) => e * strides[i]).Primitive()
            : ByDegrees(a, b, options).Primitive();
    }

    /// <summary>
    /// A common divisor that reaches an upper bound on the degree in every variable is the greatest. Otherwise, once the
    /// part that contains a variable is divided out, the rest is the gcd of the coefficients in that variable.
    /// </summary>
    private static Polynomial ByDegrees(Polynomial a, Polynomial b, ComputeOptions options)
    {
        CancellationToken token = options.CancellationToken;
        token.ThrowIfCancellationRequested();
        int[] occurring = [.. a.Occurring().Union(b.Occurring())];
        if (a.TermCount == b.TermCount && a == b)
        {
            return a;
        }

        if (occurring.Length == 1)
        {
            return Univariate(a, b, occurring[0], token);
        }

        var random = new Random(options.Seed);
        int[] bounds = BoundDegrees(a, b, random, token), absent = Array.FindAll(occurring, i => bounds[i] == 0);
        if (absent.Length == occurring.Length)
        {
            return a.Ring.One;
        }

        bool ReachesBounds(Polynomial divisor) => occurring.All(i => divisor.DegreeIn(i) == bounds[i]);
        foreach ((Polynomial divisor, Polynomial multiple) in (ReadOnlySpan<(Polynomial, Polynomial)>)[(a, b), (b, a)])
        {
            if (ReachesBounds(divisor) && multiple.TryDivide(divisor, token) is not null)
            {
                return divisor;
            }
        }

        if (absent.Length > 0)
        {
            return OfCoefficients([a, b], absent, options);
        }

        int main = occurring.MinBy(i => Math.Max(a.DegreeIn(i), b.DegreeIn(i)));
        (Polynomial part, Polynomial[] cofactors) = PartIn(main, a.TermCount <= b.TermCount ? [a, b] : [b, a], random, options);
        return ReachesBounds(part) ? part : part.Multiply(OfCoefficients(cofactors, [main], options), token);
    }

    private static Polynomial OfCoefficients(Polynomial[] polynomials, int[] variables, ComputeOptions options) =>
        Of([.. polynomials.SelectMany(p => p.CoefficientsIn(variables).Values)], options);

    /// <summary>
    /// For each variable, a degree that the gcd does not exceed. On a line where one of the polynomials keeps its degree
    /// the gcd keeps its own, and divides the gcd of the images.
    /// </summary>
    private static int[] BoundDegrees(Polynomial a, Polynomial b, Random random, CancellationToken cancellationToken)
    {
        uint prime = a.Ring.Field is RationalField ? FirstPrime : a.Ring.Prime;
        uint[] point = [.. a.Ring.Variables.Select(_ => (uint)random.Next(1, (int)prime))];
        TermImages first = new(a, prime), second = new(b, prime);
        int[] bounds = new int[point.Length];
        for (int i = 0; i < bounds.Length; i++)
        {
            bounds[i] = Math.Min(a.DegreeIn(i), b.DegreeIn(i));
            if (bounds[i] > 0 && Math.Max(a.DegreeIn(i), b.DegreeIn(i)) <= MaxBoundedDegree)
            {
                ModularPolynomial left = first.Along(i, point, cancellationToken), right = second.Along(i, point, cancellationToken);
                if (left.Degree == a.DegreeIn(i) || right.Degree == b.DegreeIn(i))
                {
                    bounds[i] = Math.Min(bounds[i], ModularPolynomial.Gcd(left, right, cancellationToken).Degree);
                }
            }
        }

        return bounds;
    }

    private static Polynomial Univariate(Polynomial a, Polynomial b, int variable, CancellationToken cancellationToken) => a.Ring.Field is RationalField
        ? IntegerPolynomial.Gcd(IntegerPolynomial.From(a, variable), IntegerPolynomial.From(b, variable), cancellationToken).ToPolynomial(a.Ring, variable)
        : ModularPolynomial.Gcd(ModularPolynomial.From(a, variable), ModularPolynomial.From(b, variable), cancellationToken).ToPolynomial(a.Ring, variable);

    /// <summary>
    /// A common divisor of the highest possible degree in a variable, and the cofactors. The proof: it divides both, and
    /// has the degree of the gcd of images in that variable alone, at a point that keeps the degree of the first.
    /// </summary>
    private static (Polynomial Divisor, Polynomial[] Cofactors) PartIn(int main, Polynomial[] pair, Random random, ComputeOptions options)
    {
        PolynomialRing ring = pair[0].Ring;
        CancellationToken token = options.CancellationToken;
        DivisorResidues? residues = ring.Field is RationalField ? new(pair[0]) : null;

        // Some integer multiple of the divisor has this leading coefficient.
        BigInteger leading = BigMath.Gcd(pair[0].LeadingCoefficient.Numerator, pair[1].LeadingCoefficient.Numerator);
        int failedLiftings = 0;
        foreach (uint prime in residues is not null ? new PrimeSource(0).Endless() : Enumerable.Repeat(ring.Prime, MaxDraws))
        {
            token.ThrowIfCancellationRequested();
            TermImages first = new(pair[0], prime), second = new(pair[1], prime);
            uint[] point = [.. ring.Variables.Select(_ => (uint)random.Next((int)prime))];
            ModularPolynomial mine = first.In(main, point, token);
            if (!first.KeepsAllTerms || mine.Degree < pair[0].DegreeIn(main))
            {
                continue;
            }

            var image = ModularPolynomial.Gcd(mine, second.In(main, point, token), token);
            if (image.Degree == 0)
            {
                return (ring.One, pair);
            }

            Bivariate[]? Solve(Bivariate[] images, ModularPolynomial[] known, uint a, int height) =>
                images[0].Gcd(images[1], image.Degree, random, token) is { } gcd ? [gcd] : null;
            Polynomial? lifted = residues?.Shape is { } shape ? new KnownSupportGcd(shape, main, prime, token).Of(first, second, random) : null;
            lifted ??= new SparseLifting([first, second], main, point, random, options).Lift([image], Solve)?[0];
            Polynomial? candidate = lifted is not null && residues is not null ? residues.Add(lifted, Modular.Reduce(leading, prime)) : lifted;
            if (candidate?.DegreeIn(main) == image.Degree && Cofactors(pair, candidate, token) is { } cofactors)
            {
                return (candidate, cofactors);
            }

            failedLiftings = lifted is null ? failedLiftings + 1 : 0;
            if (failedLiftings == MaxDraws)
            {
                break;
            }
        }

        Polynomial multiple = Subresultants.Run(pair[0], pair[1], main, token).Last;
        Polynomial divisor = multiple.DegreeIn(main) == 0 ? ring.One : multiple.TryDivide(Content(multiple, main, options), token)!;
        return (divisor, Cofactors(pair, divisor, token)!);
    }

    private static Polynomial[]? Cofactors(Polynomial[] pair, Polynomial divisor, CancellationToken cancellationToken) =>
        pair[0].TryDivide(divisor, cancellationToken) is { } first && pair[1].TryDivide(divisor, cancellationToken) is { } second
            ? [first, second]
            : null;
}
