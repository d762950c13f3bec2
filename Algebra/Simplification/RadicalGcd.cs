namespace Radii.Algebra;

/// <summary>Greatest common divisors of polynomials with <see cref="Radical"/> coefficients.</summary>
internal static class RadicalGcd
{
    // Each variable is one level of recursion.
    private const int MaxVariables = 200;

    /// <summary>A gcd of non-zero polynomials, with no particular scale.</summary>
    public static RadicalPolynomial Of(RadicalPolynomial a, RadicalPolynomial b, ComputeOptions options)
    {
        // A monomial's divisors are monomials, for which only the shape counts.
        if ((a.IsRational && b.IsRational) || a.Shape.TermCount == 1 || b.Shape.TermCount == 1)
        {
            return new(a.Shape.Gcd(b.Shape, options));
        }

        int[] variables = [.. a.Shape.Occurring().Union(b.Shape.Occurring())];
        Array.ForEach(variables, i => IntegerPolynomial.RequireDense(Math.Max(a.Shape.DegreeIn(i), b.Shape.DegreeIn(i))));
        if (variables.Length > 1)
        {
            return variables.Length <= MaxVariables ? Interpolate(a, b, variables[^1], options)
                : throw new LimitException($"cancelling with irrational coefficients is limited to {MaxVariables} variables");
        }

        while (!b.IsZero)
        {
            (a, b) = (b, a.DivRem(b, options.CancellationToken).Remainder.Monic());
        }

        return a;
    }

    /// <summary>
    /// Brown's algorithm: gcds at integer values of y, interpolated until nothing changes. An image's leading monomial
    /// is never below the true one, so a common divisor that has it is the greatest.
    /// </summary>
    private static RadicalPolynomial Interpolate(RadicalPolynomial a, RadicalPolynomial b, int y, ComputeOptions options)
    {
        CancellationToken token = options.CancellationToken;
        PolynomialRing ring = a.Ring;
        RadicalPolynomial Content(RadicalPolynomial p) => p.CoefficientsOver(y).Aggregate((c, d) => Of(c, d, options));
        RadicalPolynomial content = Of(Content(a), Content(b), options), leading = Of(a.CoefficientsOver(y).First(), b.CoefficientsOver(y).First(), options);
        RadicalPolynomial known = new(ring.Zero), vanishing = new(ring.One);
        int[]? least = null;
        for (int point = 1; ; point++)
        {
            token.ThrowIfCancellationRequested();
            (RadicalPolynomial first, RadicalPolynomial second, Radical scale) = (a.At(y, point), b.At(y, point), leading.At(y, point).Leading);
            if (scale.IsZero || first.IsZero || second.IsZero)
            {
                continue;
            }

            RadicalPolynomial image = Of(first, second, options).Monic() * scale;
            int order = least is null ? -1 : ring.Order.Compare(image.Shape.Exponents(0), least);
            if (image.IsConstant)
            {
                return content;
            }

            if (order < 0)
            {
                (least, known, vanishing) = (image.Shape.Exponents(0).ToArray(), new(ring.Zero), new(ring.One));
            }

            if (order <= 0)
            {
                RadicalPolynomial error = image - known.At(y, point);
                if (error.IsZero && known.TryDivide(Content(known), token) is { } candidate && a.TryDivide(candidate, token) is not null && b.TryDivide(candidate, token) is not null)
                {
                    return candidate.Multiply(content, token);
                }

                known += error.Multiply(vanishing, token) * (1 / vanishing.At(y, point).Leading);
                vanishing = new(vanishing.Shape * (ring.Variable(y) - point));
            }
        }
    }
}
