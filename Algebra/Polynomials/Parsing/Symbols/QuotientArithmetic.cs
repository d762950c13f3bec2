namespace Radii.Algebra;

/// <summary>Computes with quotients of one ring, within the budget of an input. Nothing is cancelled.</summary>
internal sealed class QuotientArithmetic(Expansion expansion)
{
    public Quotient Sum(List<Quotient> terms, Place place)
    {
        var common = new OrderedDictionary<Polynomial, int>();
        foreach ((Polynomial factor, int exponent) in terms.SelectMany(term => term.Factors))
        {
            common[factor] = Math.Max(exponent, common.GetValueOrDefault(factor));
        }

        var sum = new PolynomialBuilder(terms[0].Numerator.Ring);
        foreach (Quotient term in terms)
        {
            Dictionary<Polynomial, int> own = term.Factors.ToDictionary();
            sum.Add(Times(term.Numerator, common.Select(pair => (pair.Key, pair.Value - own.GetValueOrDefault(pair.Key))), place));
        }

        return new(sum.Build(), [.. common.Select(pair => (pair.Key, pair.Value))]);
    }

    public Quotient Multiply(Quotient left, Quotient right, Place place)
    {
        var factors = new OrderedDictionary<Polynomial, int>();
        foreach ((Polynomial factor, int exponent) in left.Factors.Concat(right.Factors))
        {
            expansion.Reserve(factor, place);
            factors[factor] = Expansion.Exponent((long)exponent + factors.GetValueOrDefault(factor), place);
        }

        return new(expansion.Multiply(left.Numerator, right.Numerator, place), [.. factors.Select(pair => (pair.Key, pair.Value))]);
    }

    /// <summary>A power whose exponent is not negative.</summary>
    public Quotient Power(Quotient value, BigInteger exponent, Place place) => new(
        expansion.Power(value.Numerator, exponent, place),
        exponent.IsZero ? [] : [.. value.Factors.Select(factor => (factor.Base, Expansion.Exponent(factor.Exponent * exponent, place)))]);

    /// <summary>The reciprocal, in whose denominator the variables that divide every term are factors of their own.</summary>
    public Quotient Invert(Quotient value, Place place)
    {
        Polynomial divisor = value.Numerator.IsZero ? throw place.Fault("division by zero") : value.Numerator;
        PolynomialRing ring = divisor.Ring;
        int[] shared = divisor.Exponents(0).ToArray();
        for (int term = 1; term < divisor.TermCount; term++)
        {
            for (int i = 0; i < shared.Length; i++)
            {
                shared[i] = Math.Min(shared[i], divisor.Exponents(term)[i]);
            }
        }

        Polynomial rest = (divisor / ring.Term(1, shared)).Primitive();
        List<(Polynomial, int)> factors = [.. Enumerable.Range(0, shared.Length).Where(i => shared[i] > 0).Select(i => (ring.Variable(i), shared[i]))];
        if (!rest.IsConstant)
        {
            factors.Add((rest, 1));
        }

        return new(Times(ring.Constant(rest.LeadingCoefficient / divisor.LeadingCoefficient), value.Factors, place), [.. factors]);
    }

    /// <summary>The derivative by a variable on which no root depends: (n/∏fᵉ)′ = n′/∏fᵉ − Σ e·n·f′/(f·∏fᵉ).</summary>
    public Quotient Derivative(Quotient value, int variable, Place place)
    {
        expansion.Reserve(value.Numerator, place);
        List<Quotient> terms = [value with { Numerator = value.Numerator.Derivative(variable) }];
        foreach ((Polynomial factor, int exponent) in value.Factors.Where(factor => factor.Base.DegreeIn(variable) > 0))
        {
            terms.Add(Multiply(value, new(factor.Derivative(variable) * -exponent, [(factor, 1)]), place));
        }

        return Sum(terms, place);
    }

    public Polynomial Denominator(Quotient value, Place place) => Times(value.Numerator.Ring.One, value.Factors, place);

    /// <summary>A condition on the sign of a quotient, which is expanded so that its denominator is a square.</summary>
    public Condition Inequality(Quotient value, ConditionKind kind, Place place)
    {
        Polynomial Expanded(Polynomial part) => Times(part, value.Factors.Select(factor => (factor.Base, factor.Exponent % 2)), place);
        return new(Expanded(value.Numerator), kind) { Divisor = value.Factors.Any() ? Expanded(Denominator(value, place)) : null };
    }

    private Polynomial Times(Polynomial value, IEnumerable<(Polynomial Base, int Exponent)> factors, Place place) => factors
        .Where(factor => factor.Exponent > 0)
        .Aggregate(value, (product, factor) => expansion.Multiply(product, expansion.Power(factor.Base, factor.Exponent, place), place));
}
