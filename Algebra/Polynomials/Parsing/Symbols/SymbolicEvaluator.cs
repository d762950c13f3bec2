using static Radii.Algebra.Expression;

namespace Radii.Algebra;

/// <summary>
/// Expands expressions with denominators and roots. It adjoins each new root to its ring, and notes each denominator.
/// The parts of an expression that have neither are left to <see cref="PolynomialEvaluator"/>.
/// </summary>
internal sealed class SymbolicEvaluator
{
    /// <summary>Square factors up to the square of this are taken out of a root of a number.</summary>
    private const int LargestTrialDivisor = 1000;

    private readonly EquationSystem start;
    private readonly string? imaginary;
    private readonly Expansion expansion;
    private readonly QuotientArithmetic arithmetic;
    private readonly List<AdjoinedRoot> roots;
    private readonly List<Condition> conditions;
    private readonly HashSet<Expression> symbolic = new(ReferenceEqualityComparer.Instance);
    private PolynomialRing ring;
    private PolynomialEvaluator plain;
    private SymbolicEvaluator? exponents;

    /// <param name="start">The symbols, with the equations and conditions that are known already.</param>
    /// <param name="imaginary">The name of the imaginary unit, which is no unknown or parameter.</param>
    /// <param name="expansion">The budget.</param>
    public SymbolicEvaluator(EquationSystem start, string? imaginary, Expansion expansion)
    {
        (this.start, this.imaginary, this.expansion) = (start, imaginary, expansion);
        (ring, roots, conditions) = (start.Ring, [.. start.Roots], [.. start.Conditions]);
        (arithmetic, plain) = (new(expansion), new(ring, expansion));
    }

    /// <summary>The system with these equations and inequalities added.</summary>
    public EquationSystem System(IEnumerable<Comparison> comparisons)
    {
        List<Polynomial> equations = [.. start.Equations];
        foreach ((Expression difference, ConditionKind? kind) in comparisons)
        {
            Quotient value = Evaluate(difference);
            if (kind is null)
            {
                equations.Add(value.Numerator);
            }
            else
            {
                conditions.Add(kind == ConditionKind.NonZero ? new(value.Numerator, kind.Value) : arithmetic.Inequality(value, kind.Value, difference.Place));
            }
        }

        return new(
            ring,
            start.Parameters,
            roots.Select(root => root.In(ring)),
            equations.Select(equation => equation.In(ring)),
            conditions.Select(condition => condition.In(ring)).Distinct(),
            start.Order);
    }

    public SymbolicExpression Fraction(Expression expression)
    {
        Quotient value = Evaluate(expression);
        return new(value.Numerator, arithmetic.Denominator(value, expression.Place), System([]));
    }

    private Quotient Evaluate(Expression expression)
    {
        Mark(expression);
        return Value(expression).In(ring);
    }

    /// <summary>Notes the nodes that may be no polynomials, and says whether this is one.</summary>
    private bool Mark(Expression expression)
    {
        InputLimits.RequireStack(expression.Place);
        bool found = expression switch
        {
            Number or Expanded => false,
            Variable variable => variable.Name == imaginary,
            Sum sum => MarkAll(sum.Terms.AsSpan()),
            Product product => !IsZeroTimesUnit(product) && MarkAll(product.Factors.AsSpan()),
            Negation negation => Mark(negation.Operand),
            Reciprocal reciprocal => Mark(reciprocal.Operand) || reciprocal.Operand is not Number,
            Power power => Mark(power.Base) || power.Exponent is not Number { Value.IsInteger: true },
            Unary unary => Mark(unary.Operand) || unary is SquareRoot or Derivative,
            _ => true,
        };
        if (found)
        {
            symbolic.Add(expression);
        }

        return found;
    }

    private bool MarkAll(ReadOnlySpan<Expression> children)
    {
        bool found = false;
        foreach (Expression child in children)
        {
            found |= Mark(child);
        }

        return found;
    }

    /// <summary>PHCpack writes real numbers as (a + 0*i), which needs no root.</summary>
    private static bool IsZeroTimesUnit(Product product) => product.Factors is [Number { Value.IsZero: true }, ImaginaryUnit];

    /// <summary>The value of a marked expression, in the ring as it is now or as it was.</summary>
    private Quotient Value(Expression expression)
    {
        Place place = expression.Place;
        InputLimits.RequireStack(place);
        if (!symbolic.Contains(expression))
        {
            return new(plain.Evaluate(expression));
        }

        switch (expression)
        {
            case Sum sum:
                List<Quotient> terms = [.. sum.Terms.Where(symbolic.Contains).Select(Value)];
                terms.Add(new(plain.Evaluate(sum with { Terms = [.. sum.Terms.Where(term => !symbolic.Contains(term))] })));
                return arithmetic.Sum(terms.ConvertAll(term => term.In(ring)), place);
            case Product product:
                return ProductOf(product.Factors.Select(Value), place);
            case Negation negation:
                Quotient operand = Value(negation.Operand);
                return operand with { Numerator = -operand.Numerator };
            case Reciprocal reciprocal:
                return Inverse(reciprocal.Operand, place);
            case Power power:
                return PowerOf(power);
            case SquareRoot root:
                return Root(Value(root.Operand), place);
            case Derivative derivative:
                return DerivativeOf(derivative);
            default:
                return Root(new(ring.Constant(-1)), place);
        }
    }

    private Quotient ProductOf(IEnumerable<Quotient> factors, Place place) =>
        factors.Aggregate((left, right) => arithmetic.Multiply(left.In(ring), right.In(ring), place));

    /// <summary>The reciprocal, which keeps the factors of a denominator as they were written.</summary>
    private Quotient Inverse(Expression divisor, Place place) => divisor switch
    {
        Product product => ProductOf(product.Factors.Select(factor => Inverse(factor, place)), place),
        Power { Exponent: Number { Value: { IsInteger: true, Sign: > 0 } exponent } } power =>
            arithmetic.Power(Inverse(power.Base, place), exponent.Numerator, place),
        _ => Inverse(Value(divisor), place),
    };

    private Quotient Inverse(Quotient value, Place place)
    {
        Quotient inverse = arithmetic.Invert(value.In(ring), place);
        Quotient result = new(inverse.Numerator);
        foreach ((Polynomial factor, int exponent) in inverse.Factors)
        {
            // A root of a number leaves the denominator: 1/√n = √n/n.
            Quotient part = new(ring.One, [(factor, 1)]);
            if (roots.Find(root => factor == ring.Variable(root.Name)) is { IsSquareRoot: true, Radicand.IsConstant: true, RadicandDenominator.IsConstant: true } number)
            {
                part = new(factor * number.RadicandDenominator.ConstantTerm / number.Radicand.ConstantTerm);
            }
            else
            {
                conditions.Add(new(factor, ConditionKind.NonZero));
            }

            result = arithmetic.Multiply(result, arithmetic.Power(part, exponent, place), place);
        }

        return result;
    }

    private Quotient PowerOf(Power power)
    {
        // Exponents are integers, not residues, whatever the field.
        exponents ??= ring.Characteristic == 0 ? this : new(new(new(ring.WithCharacteristic(0))), imaginary, expansion);
        Rational exponent = exponents.Evaluate(power.Exponent).AsNumber ?? throw power.Exponent.Place.Fault("an exponent must be a number, not a variable");
        if (!exponent.Denominator.IsPowerOfTwo)
        {
            throw power.Place.Fault("of fractional powers only square roots are read; add a variable and the equation for its power instead");
        }

        // The principal value of x^(k/2^n) is the kth power of the n-fold principal square root.
        Quotient value = Value(power.Base);
        for (BigInteger rest = exponent.Denominator; !rest.IsOne; rest /= 2)
        {
            value = Root(value, power.Place);
        }

        return arithmetic.Power(exponent.Sign < 0 ? Inverse(value, power.Place) : value, BigInteger.Abs(exponent.Numerator), power.Place);
    }

    /// <summary>The chain rule, with (√q)′ = q′/(2√q).</summary>
    private Quotient DerivativeOf(Derivative derivative)
    {
        Place place = derivative.Place;
        int variable = ring.IndexOf(derivative.By.Name);
        if (variable < 0 || variable >= start.Unknowns.Length + start.Parameters.Length)
        {
            throw derivative.By.Place.Fault($"{Token.Quote(derivative.By.Name)} is a number, so there is no derivative by it");
        }

        return Total(Value(derivative.Operand).In(ring));

        Quotient Total(Quotient value)
        {
            List<Quotient> terms = [arithmetic.Derivative(value, variable, place)];
            foreach (AdjoinedRoot root in roots.Where(root => root.IsSquareRoot))
            {
                Quotient outer = arithmetic.Derivative(value, ring.IndexOf(root.Name), place);
                if (!outer.Numerator.IsZero && Total(Radicand(root.In(ring))) is { Numerator.IsZero: false } inner)
                {
                    terms.Add(ProductOf([outer, inner, Inverse(new Quotient(2 * ring.Variable(root.Name)), place)], place));
                }
            }

            return arithmetic.Sum(terms, place);
        }

        Quotient Radicand(AdjoinedRoot root) => arithmetic.Multiply(new(root.Radicand!), arithmetic.Invert(new(root.RadicandDenominator!), place), place);
    }

    private Quotient Root(Quotient radicand, Place place)
    {
        if (ring.Characteristic != 0)
        {
            throw place.Fault($"GF({ring.Characteristic}) has no principal square roots; add a variable and the equation for its square instead");
        }

        radicand = radicand.In(ring);
        if (radicand.AsNumber is not { } number)
        {
            return RootOfFraction(radicand.Numerator, arithmetic.Denominator(radicand, place), place);
        }

        // √(a/b) = √(ab)/b, and √(c²·n) = c·√n for positive c.
        (BigInteger outside, BigInteger inside) = WithoutSquares(number.Numerator * number.Denominator);
        Polynomial root = inside.IsOne ? ring.One : Adjoin(ring.Constant(inside), ring.One, place);
        return new(root * new Rational(outside, number.Denominator));
    }

    /// <summary>For a positive number c, √(c·q) = √c·√q wherever q lies. So a multiple of a known radicand needs no root of its own.</summary>
    private Quotient RootOfFraction(Polynomial numerator, Polynomial denominator, Place place)
    {
        foreach (AdjoinedRoot known in numerator.IsZero ? [] : roots)
        {
            if (known.RadicandDenominator != denominator || known.Radicand is not { IsZero: false } radicand)
            {
                continue;
            }

            Rational ratio = numerator.LeadingCoefficient / radicand.LeadingCoefficient;
            if (ratio.Sign > 0 && radicand.TermCount == numerator.TermCount && radicand * ratio == numerator)
            {
                Polynomial scale = Root(new(ring.Constant(ratio)), place).Numerator;
                return new(scale * ring.Variable(known.Name));
            }
        }

        return new(Adjoin(numerator, denominator, place));
    }

    private static (BigInteger Outside, BigInteger Inside) WithoutSquares(BigInteger value)
    {
        BigInteger outside = 1, inside = BigInteger.Abs(value);
        for (int divisor = 2; divisor <= LargestTrialDivisor && inside.GetBitLength() is > 0 and <= 4096; divisor++)
        {
            while ((inside % (divisor * divisor)).IsZero)
            {
                (outside, inside) = (outside * divisor, inside / (divisor * divisor));
            }
        }

        BigInteger root = IntegerRoots.Sqrt(inside);
        (outside, inside) = root * root == inside ? (outside * root, 1) : (outside, inside);
        return (outside, value.Sign < 0 ? -inside : inside);
    }

    /// <summary>The variable for the square root of a fraction, which is added to the ring if it is new.</summary>
    private Polynomial Adjoin(Polynomial numerator, Polynomial denominator, Place place)
    {
        if (roots.Find(root => root.Radicand == numerator && root.RadicandDenominator == denominator) is { } known)
        {
            return ring.Variable(known.Name);
        }

        if (roots.Count >= InputLimits.Roots)
        {
            throw place.Limit($"there are more than the limit of {InputLimits.Roots} different square roots");
        }

        string name = (numerator + denominator).IsZero
            ? ring.FreshName(imaginary ?? "i")
            : Enumerable.Range(1, int.MaxValue).Select(k => $"root{k}").First(free => ring.IndexOf(free) < 0 && free != imaginary);
        ring = new([.. ring.Variables, name], ring.Characteristic);
        plain = new(ring, expansion);
        roots.Add(AdjoinedRoot.SquareRoot(name, numerator.In(ring), denominator.In(ring)));
        for (int i = 0; i < roots.Count; i++)
        {
            roots[i] = roots[i].In(ring);
        }

        return ring.Variable(name);
    }
}
