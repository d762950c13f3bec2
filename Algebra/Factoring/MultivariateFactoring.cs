namespace Radii.Algebra;

/// <summary>Square-free decomposition and factorisation over Q, in any number of variables.</summary>
internal static class MultivariateFactoring
{
    // Above this total degree, evaluation starts with coordinates of ±1, which keep the image's coefficients short.
    private const int HighDegree = 64;

    // Coordinates have their full 62 bits after 496 failures. If as many points of that size fail, chance is not the cause.
    private const int MaxFailures = 2 * 496;

    /// <summary>Pairwise coprime, primitive, square-free divisors of a non-zero polynomial, with the powers that make it up.</summary>
    public static List<(Polynomial Factor, int Multiplicity)> SquareFree(Polynomial f, ComputeOptions options)
    {
        CancellationToken token = options.CancellationToken;
        List<(Polynomial, int)> parts = [.. f.LeastExponents().Index().Where(power => power.Item > 0).Select(power => (f.Ring.Variable(power.Index), power.Item))];
        for (f = f.WithoutMonomial().Primitive(); !f.IsConstant;)
        {
            int[] occurring = f.Occurring();
            int main = occurring.MinBy(f.DegreeIn);
            if (occurring.Length == 1 && f.TermCount > 2)
            {
                return [.. parts, .. IntegerPolynomial.From(f, main).SquareFree(token).Select(part => (part.Factor.ToPolynomial(f.Ring, main), part.Multiplicity))];
            }

            // Yun's algorithm finds the factors that contain the main variable.
            Polynomial content = MultivariateGcd.Content(f, main, options), rest = f.TryDivide(content, token)!;
            f = content;
            if (HasSquareFreeImage(rest, main, options))
            {
                parts.Add((rest.Primitive(), 1));
                continue;
            }

            Polynomial slope = rest.Derivative(main);
            for (int multiplicity = 0; !rest.IsConstant; multiplicity++)
            {
                Polynomial part = slope.IsZero ? rest.Primitive() : MultivariateGcd.Of([rest, slope], options);
                if (multiplicity > 0 && !part.IsConstant)
                {
                    parts.Add((part, multiplicity));
                }

                rest = rest.TryDivide(part, token)!;
                slope = slope.TryDivide(part, token)! - rest.Derivative(main);
            }
        }

        return parts;
    }

    /// <summary>The primitive irreducible factors of one of the divisors that <see cref="SquareFree"/> gives.</summary>
    public static List<Polynomial> Irreducibles(Polynomial f, ComputeOptions options)
    {
        // A polynomial in powers of the variables is first split at the lower degree.
        int[] strides = PolynomialShape.Strides(f);
        IEnumerable<Polynomial> pieces = strides.Max() == 1 ? [f]
            : Split([f.MapExponents((i, e) => e / strides[i])], options).Select(piece => piece.MapExponents((i, e) => e * strides[i]));
        return Split(pieces, options);
    }

    /// <summary>A square factor that contains the main variable would show in every image that keeps the degree.</summary>
    private static bool HasSquareFreeImage(Polynomial f, int main, ComputeOptions options)
    {
        if (f.DegreeIn(main) > MultivariateGcd.MaxBoundedDegree)
        {
            return false;
        }

        var random = new Random(options.Seed);
        uint[] point = [.. f.Ring.Variables.Select(_ => (uint)random.Next((int)MultivariateGcd.FirstPrime))];
        ModularPolynomial image = new TermImages(f, MultivariateGcd.FirstPrime).In(main, point, options.CancellationToken);
        return image.Degree == f.DegreeIn(main) && image.IsSquareFree(options.CancellationToken);
    }

    private static List<Polynomial> Split(IEnumerable<Polynomial> pieces, ComputeOptions options)
    {
        List<Polynomial> factors = [];
        var pending = new Stack<Polynomial>(pieces);
        while (pending.TryPop(out Polynomial? f))
        {
            int main = f.Occurring().MinBy(f.DegreeIn);
            Polynomial content = MultivariateGcd.Content(f, main, options);
            if (content.IsConstant)
            {
                factors.AddRange(f.DegreeIn(main) == 1 ? [f] : AlongLine(f, options) ?? Lift(f.Primitive(), main, options));
            }
            else
            {
                pending.Push(content);
                pending.Push(f.TryDivide(content, options.CancellationToken)!);
            }
        }

        return factors.ConvertAll(factor => factor.Primitive());
    }

    /// <summary>
    /// The factors, if the exponents lie on a line, as for one variable, binomials and binary forms. Its direction is a
    /// monomial that is a variable after a unimodular change, which keeps factors irreducible.
    /// </summary>
    private static List<Polynomial>? AlongLine(Polynomial f, ComputeOptions options)
    {
        int[] Offset(int term) => [.. f.Exponents(term).ToArray().Select((exponent, i) => exponent - f.Exponents(f.TermCount - 1)[i])];
        int[] span = Offset(0), places = new int[f.TermCount];
        int length = span.Aggregate(0, (a, b) => (int)BigInteger.GreatestCommonDivisor(a, b)), axis = Array.FindIndex(span, step => step != 0);
        int[] direction = Array.ConvertAll(span, step => step / length);
        for (int term = 0; term < f.TermCount; term++)
        {
            int[] offset = Offset(term);
            places[term] = offset[axis] / direction[axis];
            if (offset.Where((step, i) => step != (long)places[term] * direction[i]).Any())
            {
                return null;
            }
        }

        var coefficients = new BigInteger[IntegerPolynomial.RequireDense(length) + 1];
        foreach ((int term, Rational coefficient) in f.Primitive().Coefficients.Index())
        {
            coefficients[places[term]] = coefficient.Numerator;
        }

        return IntegerFactoring.Irreducibles(new(coefficients), options).ConvertAll(factor => f.Ring.Sum(Enumerable.Range(0, factor.Degree + 1)
            .Select(k => f.Ring.Term(factor[k], Array.ConvertAll(direction, step => step * (step < 0 ? k - factor.Degree : k))))));
    }

    /// <summary>
    /// Factors a polynomial without content in the main variable. At a point that keeps the degree, a divisor with an
    /// irreducible image is irreducible. By Hilbert's theorem most points split no further than the polynomial does.
    /// </summary>
    private static List<Polynomial> Lift(Polynomial f, int main, ComputeOptions options)
    {
        var random = new Random(options.Seed);
        var primes = new PrimeSource(0);

        // Coordinates grow by a bit with every eighth failure, and a wasted lifting counts as several. A degree beyond
        // all lifting first gets tries with 0 and ±1, which can still prove irreducibility.
        for (int failures = f.Degree > IntegerPolynomial.MaxDegree ? -32 : f.Degree > HighDegree ? 0 : 40; failures < MaxFailures; failures++)
        {
            long range = 1L << Math.Clamp(failures / 8, 0, 62);
            BigInteger[] point = [.. f.Ring.Variables.Select(_ => (BigInteger)random.NextInt64(failures < 0 ? 0 : 1, range + 1) * ((2 * random.Next(2)) - 1))];
            IntegerPolynomial image = Image(f, main, point, options.CancellationToken);
            if (image.Degree < f.DegreeIn(main) || IntegerPolynomial.Gcd(image, image.Derivative(), options.CancellationToken).Degree > 0)
            {
                continue;
            }

            List<IntegerPolynomial> images = [.. IntegerFactoring.Irreducibles(image, options).OrderBy(factor => factor.Degree)];
            if ((images.Count == 1 ? [f] : failures < 0 ? null : Recover(f, main, point, image, images, primes, random, options)) is { } factors)
            {
                return factors;
            }

            failures += failures < 0 ? 0 : 4;
        }

        throw new LimitException("the factors have too many terms to be recovered modulo primes of 31 bits");
    }

    private static IntegerPolynomial Image(Polynomial f, int main, BigInteger[] point, CancellationToken cancellationToken)
    {
        var coefficients = new BigInteger[IntegerPolynomial.RequireDense(f.DegreeIn(main)) + 1];
        var powers = new BigInteger[point.Length, HighDegree];
        BigInteger Power(int i, int exponent) =>
            BigInteger.Pow(point[i], BigInteger.Abs(point[i]) <= 1 ? 2 - (exponent % 2) : IntegerPolynomial.RequireDense(exponent));

        for (int term = 0; term < f.TermCount; term++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ReadOnlySpan<int> monomial = f.Exponents(term);
            BigInteger value = BigInteger.One;
            for (int i = 0; i < monomial.Length; i++)
            {
                if (i != main && monomial[i] > 0)
                {
                    int exponent = monomial[i];
                    value *= exponent >= HighDegree ? Power(i, exponent)
                        : powers[i, exponent].IsZero ? powers[i, exponent] = Power(i, exponent)
                        : powers[i, exponent];
                }
            }

            coefficients[monomial[main]] += value * f.PeekCoefficient(term).Numerator;
        }

        return new(coefficients);
    }

    /// <summary>The divisors of f whose images are the given irreducibles, proved by division; null if the point or a prime was unlucky.</summary>
    private static List<Polynomial>? Recover(
        Polynomial f, int main, BigInteger[] point, IntegerPolynomial whole, List<IntegerPolynomial> images, PrimeSource primes, Random random, ComputeOptions options)
    {
        // The last factor is what remains of f.
        DivisorResidues[] residues = [.. images.Skip(1).Select(_ => new DivisorResidues(f))];
        BigInteger content = BigInteger.Abs(whole.Leading / whole.Primitive().Leading);
        while (!residues.Any(residue => residue.IsExhausted))
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            uint prime = primes.Next();
            var reduced = new TermImages(f, prime);
            if (!reduced.KeepsAllTerms || (whole.Leading % prime).IsZero)
            {
                continue;
            }

            var hensel = new BivariateHensel(f.DegreeIn(main), prime, options.CancellationToken);
            uint[] start = Array.ConvertAll(point, value => Modular.Reduce(value, prime));
            var lifting = new SparseLifting([reduced], main, [.. start], random, options);
            Bivariate[]? Solve(Bivariate[] inputs, ModularPolynomial[] known, uint a, int height) => hensel.Lift(inputs[0], known, a, height);
            if (lifting.MoveToRandomPoint([.. images.Select(image => image.Reduce(prime))], Solve) is not { } moved || lifting.Lift(moved, Solve) is not { } lifted)
            {
                return null;
            }

            // Some integer multiple of a divisor has the leading coefficient of f. Another has, at the point, the
            // primitive image times the content of the whole image. The smaller needs fewer primes.
            uint Scale(int i) => content >= f.LeadingCoefficient.Numerator
                ? Modular.Reduce(f.LeadingCoefficient.Numerator, prime)
                : Modular.Multiply(
                    Modular.Reduce(content * images[i].Leading, prime),
                    Modular.Inverse(new TermImages(lifted[i], prime).In(main, start, options.CancellationToken).Leading, prime),
                    prime);

            List<Polynomial> factors = [.. residues.Select((residue, i) => residue.Add(lifted[i], Scale(i))).OfType<Polynomial>()];
            Polynomial? rest = factors.Count < residues.Length ? null : f;
            factors.ForEach(factor => rest = rest?.TryDivide(factor, options.CancellationToken));

            // There are as many divisors as the image has irreducible factors, and each contains the main variable.
            if (rest is not null && factors.Append(rest).All(factor => factor.DegreeIn(main) > 0))
            {
                return [.. factors, rest];
            }
        }

        return null;
    }
}
