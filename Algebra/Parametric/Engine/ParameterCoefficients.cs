namespace Radii.Algebra;

/// <summary>Coefficients in Z[a, b, …], for rows over Q(a, b, …). A normalised row has no common factor.</summary>
internal sealed class ParameterCoefficients(RationalFunctionField field, ComputeOptions options)
    : Coefficients<RationalFunction>(field, options)
{
    // In products of terms: the fixed cost of an operation, and what each term costs in a gcd or an exact division.
    private const int OperationWork = 10, DivisionWork = 10;

    public override RationalFunction Multiply(RationalFunction left, RationalFunction right)
    {
        Work += OperationWork + (Size(left) * Size(right));
        return Wrap(left.Numerator.Multiply(right.Numerator, Options.CancellationToken));
    }

    public override RationalFunction Add(RationalFunction left, RationalFunction right) =>
        Wrap(left.Numerator + right.Numerator);

    public override (RationalFunction ForRow, RationalFunction ForReducer) Cancelling(
        RationalFunction coefficient, RationalFunction lead)
    {
        RationalFunction[] pair = [lead, coefficient];
        Normalize(pair);
        return (pair[0], -pair[1]);
    }

    public override void Admit(RationalFunction[] values)
    {
        Polynomial common = One.Numerator;
        foreach (RationalFunction value in values.Where(value => !value.IsPolynomial))
        {
            common *= value.Denominator / common.Gcd(value.Denominator, Options);
        }

        Rational scale = Rational.CommonDenominator([.. values.SelectMany(value => value.Numerator.Coefficients)]);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Wrap(values[i].Numerator * scale * (common / values[i].Denominator));
        }
    }

    public override Polynomial? Normalize(RationalFunction[] values)
    {
        Polynomial[] parts = Array.ConvertAll(values, value => value.Numerator);
        Polynomial content = Array.Exists(parts, part => part.IsConstant) ? One.Numerator : DivideByGcd(parts);
        Rational number = IntegerContent(parts) * parts[0].LeadingCoefficient.Sign;
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Wrap(number.IsOne ? parts[i] : parts[i] / number);
        }

        return content.IsConstant ? null : content;
    }

    public override long Size(RationalFunction value) => value.Numerator.TermCount;

    private static BigInteger IntegerContent(Polynomial[] parts)
    {
        BigInteger common = BigInteger.Zero;
        foreach (Polynomial part in parts)
        {
            for (int term = 0; term < part.TermCount && !common.IsOne; term++)
            {
                common = BigMath.Gcd(common, part.Coefficient(term).Numerator);
            }
        }

        return common;
    }

    /// <summary>Divides polynomials in place by the largest monomial that divides them all, and returns it.</summary>
    private static Polynomial DivideByMonomial(Polynomial[] parts)
    {
        int[] shared = PolynomialShape.FoldExponents(parts, int.MaxValue, Math.Min);
        for (int i = 0; i < parts.Length && shared.AsSpan().ContainsAnyExcept(0); i++)
        {
            parts[i] = parts[i].MapExponents((variable, exponent) => exponent - shared[variable]);
        }

        return parts[0].Ring.Term(1, shared);
    }

    /// <summary>Divides polynomials in place by their primitive gcd, and returns it.</summary>
    private Polynomial DivideByGcd(Polynomial[] parts)
    {
        if (Array.Exists(parts, part => part.TermCount == 1))
        {
            return DivideByMonomial(parts);
        }

        // The gcd of the two shortest usually divides the others, and a division costs less than a gcd.
        int[] shortestFirst = [.. Enumerable.Range(0, parts.Length).OrderBy(i => parts[i].TermCount)];
        Polynomial gcd = parts[shortestFirst[0]].Primitive();
        var quotients = new Polynomial[parts.Length];
        for (int done = 0; done < parts.Length; done++)
        {
            Polynomial part = parts[shortestFirst[done]];
            Work += OperationWork + (DivisionWork * (long)part.TermCount);
            Polynomial? quotient = part.TryDivide(gcd, Options.CancellationToken);
            if (quotient is null)
            {
                Polynomial smaller = MultivariateGcd.Of(gcd, part, Options);
                if (smaller.IsConstant)
                {
                    return smaller;
                }

                Polynomial excess = gcd / smaller;
                foreach (int earlier in shortestFirst.AsSpan(0, done))
                {
                    quotients[earlier] *= excess;
                }

                gcd = smaller;
                quotient = part / gcd;
            }

            quotients[shortestFirst[done]] = quotient;
        }

        quotients.CopyTo(parts, 0);
        return gcd;
    }

    private RationalFunction Wrap(Polynomial value) => new(value, One.Denominator, field);
}
