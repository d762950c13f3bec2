namespace Radii.Algebra;

/// <summary>Greatest common divisors over Q and GF(p), in any number of variables.</summary>
internal static class MultivariateGcd
{
    // A small field can lack good points, and any prime can be too small to tell very many terms apart.
    // After this many draws in a row without an image, subresultants take over.
    private const int MaxDraws = 24;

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
        Polynomial monomial = polynomials[0].Ring.Term(1, PolynomialShape.FoldExponents(polynomials, int.MaxValue, Math.Min));
        if (polynomials.Any(p => p.TermCount == 1))
        {
            return monomial;
        }

        List<Polynomial> rest = [.. polynomials.Select(p => p.WithoutMonomial())];
        int[] strides = PolynomialShape.Strides(rest);
        Polynomial gcd = strides.Max() == 1
            ? ByVariables(rest, options)
            : ByVariables(rest.ConvertAll(p => p.MapExponents((i, e) => e / strides[i])), options).MapExponents((i, e) => e * strides[i]);
        return (gcd * monomial).Primitive();
    }

    /// <summary>The gcd of the coefficients in one variable.</summary>
    public static Polynomial Content(Polynomial polynomial, int variable, ComputeOptions options) => Of([.. polynomial.CoefficientsIn(variable).Values], options);

    /// <summary>
    /// The gcd of polynomials that no variable divides. Once the part that contains a variable is divided out, the rest
    /// is the gcd of the coefficients in that variable.
    /// </summary>
    private static Polynomial ByVariables(List<Polynomial> rest, ComputeOptions options)
    {
        Polynomial gcd = rest[0].Ring.One;
        while (rest.TrueForAll(p => p.TermCount > 1))
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            rest = [.. rest.Select(p => p.WithoutMonomial().Primitive()).Distinct().OrderBy(p => p.TermCount)];
            int[] degrees = PolynomialShape.FoldExponents(rest, 0, Math.Max), occurring = [.. Enumerable.Range(0, degrees.Length).Where(i => degrees[i] > 0)];
            int[] done = Array.FindAll(occurring, i => rest.Exists(p => p.DegreeIn(i) == 0));
            if (rest.Count == 1 || (occurring.Length == 1 && done.Length == 0))
            {
                return gcd.Multiply(rest.Aggregate((a, b) => Univariate(a, b, occurring[0], options.CancellationToken)), options.CancellationToken);
            }

            if (done.Length == 0)
            {
                done = [occurring.MinBy(i => degrees[i])];
                (Polynomial part, rest) = PartIn(done[0], rest, options);
                gcd = gcd.Multiply(part, options.CancellationToken);
            }

            rest = [.. rest.SelectMany(p => p.CoefficientsIn(done).Values)];
        }

        return gcd;
    }

    private static Polynomial Univariate(Polynomial a, Polynomial b, int variable, CancellationToken cancellationToken) => a.Ring.Field is RationalField
        ? IntegerPolynomial.Gcd(IntegerPolynomial.From(a, variable), IntegerPolynomial.From(b, variable), cancellationToken).ToPolynomial(a.Ring, variable)
        : ModularPolynomial.Gcd(ModularPolynomial.From(a, variable), ModularPolynomial.From(b, variable), cancellationToken).ToPolynomial(a.Ring, variable);

    /// <summary>
    /// A common divisor of the highest possible degree in a variable, and the cofactors. The proof: it divides them all, and
    /// has the degree of the gcd of images in that variable alone, at a point that keeps the degree of the first.
    /// </summary>
    private static (Polynomial Divisor, List<Polynomial> Cofactors) PartIn(int main, List<Polynomial> all, ComputeOptions options)
    {
        PolynomialRing ring = all[0].Ring;
        CancellationToken token = options.CancellationToken;
        var random = new Random(options.Seed);
        var residues = new DivisorResidues(all[0]);
        int failedLiftings = 0;
        foreach (uint prime in ring.Field is RationalField ? new PrimeSource(0).Endless() : Enumerable.Repeat(ring.Prime, MaxDraws))
        {
            token.ThrowIfCancellationRequested();
            PolynomialRing field = ring.WithCharacteristic((int)prime);
            Polynomial first = all[0].In(field), second = all.Count == 2 ? all[1].In(field) : field.Sum(all.Skip(1).Select(p => p.In(field) * random.Next((int)prime)));
            if (first.TermCount < all[0].TermCount || second.IsZero)
            {
                continue;
            }

            var lifting = new SparseLifting([first, second], main, [.. ring.Variables.Select(_ => (uint)random.Next((int)prime))], random, options);
            ModularPolynomial mine = lifting.Image(0), image = ModularPolynomial.Gcd(mine, lifting.Image(1), token);
            if (mine.Degree < first.DegreeIn(main))
            {
                continue;
            }

            if (image.Degree == 0)
            {
                return (ring.One, all);
            }

            Polynomial? lifted = lifting.Lift([image], (images, _, _) => images[0].Gcd(images[1], image.Degree, random, token) is { } gcd ? [gcd] : null)?[0];
            Polynomial? candidate = lifted is not null && ring.Field is RationalField ? residues.Add(lifted) : lifted;
            if (candidate?.DegreeIn(main) == image.Degree && Cofactors(all, candidate, token) is { } cofactors)
            {
                return (candidate, cofactors);
            }

            failedLiftings = lifted is null ? failedLiftings + 1 : 0;
            if (failedLiftings == MaxDraws)
            {
                break;
            }
        }

        Polynomial divisor = all.Aggregate((a, b) =>
        {
            Polynomial multiple = Subresultants.Run(a, b, main, token).Last;
            return multiple.DegreeIn(main) == 0 ? ring.One : multiple.TryDivide(Content(multiple, main, options), token)!;
        });
        return (divisor, Cofactors(all, divisor, token)!);
    }

    private static List<Polynomial>? Cofactors(List<Polynomial> all, Polynomial divisor, CancellationToken cancellationToken)
    {
        List<Polynomial> cofactors = [.. all.Select(p => p.TryDivide(divisor, cancellationToken)).TakeWhile(quotient => quotient is not null).OfType<Polynomial>()];
        return cofactors.Count == all.Count ? cofactors : null;
    }
}
