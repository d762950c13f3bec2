namespace Radii.Algebra;

/// <summary>Greatest common divisors of polynomials over any field.</summary>
public static class PolynomialGcd
{
    // Each variable is one level of recursion.
    private const int MaxVariables = 200;

    /// <summary>The monic greatest common divisor; 0 if both are 0. It is proved, whatever the options say.</summary>
    /// <exception cref="LimitException">A degree is above 100,000, or more than 200 variables occur.</exception>
    public static Polynomial<T> Gcd<T>(this Polynomial<T> left, Polynomial<T> right, ComputeOptions? options = null)
        where T : IFieldElement<T>
    {
        left.Ring.RequireSame(right.Ring);
        return (left.IsZero || right.IsZero ? left + right : Of(left, right, options ?? ComputeOptions.Default)).Monic();
    }

    /// <summary>A gcd of non-zero polynomials, with no particular scale.</summary>
    internal static Polynomial<T> Of<T>(Polynomial<T> a, Polynomial<T> b, ComputeOptions options)
        where T : IFieldElement<T>
    {
        // A gcd does not change when the field grows. A monomial's divisors are monomials, for which only the shape counts.
        if ((a.IsOverPrimeField && b.IsOverPrimeField) || a.TermCount == 1 || b.TermCount == 1)
        {
            return new(a.Ring, MultivariateGcd.Of(a.Shape, b.Shape, options));
        }

        if (a.Ring.Field is IHasOwnGcd<T> field)
        {
            return field.Gcd(a, b, options);
        }

        int[] variables = [.. a.Shape.Occurring().Union(b.Shape.Occurring())];
        Array.ForEach(variables, i => IntegerPolynomial.RequireDense(Math.Max(a.DegreeIn(i), b.DegreeIn(i))));
        if (variables.Length > MaxVariables)
        {
            throw new LimitException($"cancelling with irrational coefficients is limited to {MaxVariables} variables");
        }

        // Interpolation needs any number of points, and the integers supply them only in characteristic 0.
        return variables.Length == 1 ? ByEuclid(a, b, options.CancellationToken)
            : a.Ring.Field.Characteristic == 0 ? ByInterpolation(a, b, variables[^1], options)
            : ByPseudoRemainders(a, b, variables[^1], options);
    }

    private static Polynomial<T> ByEuclid<T>(Polynomial<T> a, Polynomial<T> b, CancellationToken cancellationToken)
        where T : IFieldElement<T>
    {
        while (!b.IsZero)
        {
            (a, b) = (b, a.DivRem(b, cancellationToken).Remainder.Monic());
        }

        return a;
    }

    /// <summary>
    /// Brown's algorithm: gcds at integer values of y, interpolated until nothing changes. An image's leading monomial
    /// is never below the true one, so a common divisor that has it is the greatest. It is above at finitely many values.
    /// </summary>
    private static Polynomial<T> ByInterpolation<T>(Polynomial<T> a, Polynomial<T> b, int y, ComputeOptions options)
        where T : IFieldElement<T>
    {
        CancellationToken token = options.CancellationToken;
        PolynomialRing<T> ring = a.Ring;
        (Polynomial<T>[] ofA, Polynomial<T>[] ofB) = (CoefficientsOver(a, y), CoefficientsOver(b, y));
        Polynomial<T> content = OfAll([.. ofA.Concat(ofB).OrderBy(part => part.Degree)], options);

        // The gcd's leading coefficient divides this, so images that are scaled to it come from one polynomial.
        Polynomial<T> leading = Of(ofA[0], ofB[0], options);
        Polynomial<T> known = ring.Zero;
        Polynomial<T> vanishing = ring.One;
        int[]? least = null;
        for (int point = 1; ; point++)
        {
            token.ThrowIfCancellationRequested();
            T value = ring.Field.FromRational(point);
            Polynomial<T> At(Polynomial<T> p) => p.Substitute(ring.Variables[y], value);
            (Polynomial<T> first, Polynomial<T> second, T scale) = (At(a), At(b), At(leading).ConstantTerm);
            if (scale.IsZero || first.IsZero || second.IsZero)
            {
                continue;
            }

            Polynomial<T> image = Of(first, second, options);
            if (image.IsConstant)
            {
                return content;
            }

            int order = least is null ? -1 : ring.Order.Compare(image.Exponents(0), least);
            if (order > 0)
            {
                continue;
            }

            if (order < 0)
            {
                // All earlier points were unlucky.
                (least, known, vanishing) = (image.Exponents(0).ToArray(), ring.Zero, ring.One);
            }

            Polynomial<T> error = (image.Monic() * scale) - At(known);
            if (error.IsZero)
            {
                Polynomial<T> candidate = known.TryDivide(OfAll(CoefficientsOver(known, y), options), token)!;
                if (a.TryDivide(candidate, token) is not null && b.TryDivide(candidate, token) is not null)
                {
                    return candidate.Multiply(content, token);
                }
            }

            // Newton's form of interpolation.
            known += error.Multiply(vanishing / At(vanishing).ConstantTerm, token);
            vanishing *= ring.Variable(y) - value;
        }
    }

    /// <summary>Euclid's algorithm in x, on polynomials that are kept free of factors without x.</summary>
    private static Polynomial<T> ByPseudoRemainders<T>(Polynomial<T> a, Polynomial<T> b, int x, ComputeOptions options)
        where T : IFieldElement<T>
    {
        CancellationToken token = options.CancellationToken;
        Polynomial<T> Content(Polynomial<T> p) => OfAll(p.CoefficientsIn(x).Values, options);
        Polynomial<T> Primitive(Polynomial<T> p) => p.IsZero ? p : p.TryDivide(Content(p), token)!;
        Polynomial<T> Leading(Polynomial<T> p) => p.CoefficientsIn(x)[[p.DegreeIn(x)]];

        Polynomial<T> content = Of(Content(a), Content(b), options);
        (a, b) = (Primitive(a), Primitive(b));
        while (!b.IsZero)
        {
            Polynomial<T> leading = Leading(b);
            while (a.DegreeIn(x) >= b.DegreeIn(x))
            {
                Polynomial<T> top = Leading(a) * a.Ring.Variable(x).Pow(a.DegreeIn(x) - b.DegreeIn(x), token);
                a = a.Multiply(leading, token) - b.Multiply(top, token);
            }

            (a, b) = (b, Primitive(a));
        }

        return a.Multiply(content, token);
    }

    private static Polynomial<T> OfAll<T>(IEnumerable<Polynomial<T>> polynomials, ComputeOptions options)
        where T : IFieldElement<T> => polynomials.Aggregate((a, b) => Of(a, b, options));

    /// <summary>
    /// The coefficients, which are polynomials in y, of the monomials in all other variables, from the leading one
    /// down.
    /// </summary>
    private static Polynomial<T>[] CoefficientsOver<T>(Polynomial<T> polynomial, int y)
        where T : IFieldElement<T>
    {
        int[] others = [.. Enumerable.Range(0, polynomial.Ring.Variables.Length).Where(i => i != y)];
        var ascending = Comparer<int[]>.Create((left, right) => polynomial.Ring.Order.Compare(left, right));
        int[] Monomial(int[] key) => [.. key[..y], 0, .. key[y..]];
        return [.. polynomial.CoefficientsIn(others)
            .OrderByDescending(part => Monomial(part.Key), ascending)
            .Select(part => part.Value)];
    }
}
