using static Radii.Algebra.Expression;

namespace Radii.Algebra;

/// <summary>Evaluates expressions to cancelled fractions.</summary>
internal sealed class FractionEvaluator
{
    // The most square roots that one fractional exponent stands for.
    private const int MaxHalvings = 6;

    private const long MaxSteps = 30_000_000;

    private readonly FractionArithmetic fractions;

    // The numerators of all that was divided by. Where the evaluated expressions are defined, none of them is 0.
    private readonly List<Polynomial<Radical>> divisors = [];

    private FractionEvaluator(ComputeOptions options, params Expression[] expressions)
    {
        List<string> variables = VariablesOf(expressions);
        fractions = new(variables, variables.Count == 0 ? 0 : expressions.Sum(RootCount), options);
    }

    /// <summary>
    /// The text of one fraction that is defined, and equal to the input, wherever the input is defined.
    /// </summary>
    /// <exception cref="InputException">The input divides by zero, or has a power that no square roots give.</exception>
    public static string Simplify(Expression input, ComputeOptions options)
    {
        var evaluator = new FractionEvaluator(options, input);
        Fraction value = evaluator.Shortest(input, options.CancellationToken);
        using var effort = new RadicalEffort(MaxSteps, options.CancellationToken);
        return value.ToString(evaluator.fractions.Roots.Names);
    }

    /// <summary>The value of an expression; null if it depends on a variable.</summary>
    public static Radical? Constant(Expression input, ComputeOptions options) =>
        new FractionEvaluator(options, input).Shortest(input, options.CancellationToken).AsConstant;

    /// <summary>
    /// Why an answer cannot stand for the input. Null is a proof that they are equal wherever both are defined, and that
    /// the points at which only the input is defined are zeros of a non-zero polynomial, so that they fill no region.
    /// </summary>
    public static string? Objection(Expression input, Expression answer, ComputeOptions options)
    {
        using var effort = new RadicalEffort(MaxSteps, options.CancellationToken);
        var evaluator = new FractionEvaluator(options, answer, input);
        Fraction negated = evaluator.Evaluate(new Negation(input));
        var norms = new Rationalization(evaluator.fractions, [negated.Denominator, .. evaluator.divisors], answer.Place);
        evaluator.divisors.Clear();
        Fraction difference = evaluator.fractions.Sum([evaluator.Evaluate(answer), negated], answer.Place);
        if (!difference.Numerator.IsZero)
        {
            return "the difference from the input does not simplify to 0";
        }

        return evaluator.divisors.TrueForAll(norms.VanishesOnNoRegion)
            ? null
            : "the answer may divide by zero on a whole region where the input is defined";
    }

    /// <summary>An upper bound on the square roots that are taken.</summary>
    private static int RootCount(Expression expression) => expression switch
    {
        Sum node => node.Terms.Sum(RootCount),
        Product node => node.Factors.Sum(RootCount),
        Power node => RootCount(node.Base) + RootCount(node.Exponent) + (IsWrittenInteger(node.Exponent) ? 0 : MaxHalvings),
        Unary node => RootCount(node.Operand) + (node is SquareRoot ? 1 : 0),
        _ => 0,
    };

    private static bool IsWrittenInteger(Expression exponent) =>
        exponent is Number { Value.IsInteger: true } or Negation { Operand: Number { Value.IsInteger: true } };

    private Fraction Shortest(Expression input, CancellationToken cancellationToken)
    {
        using var effort = new RadicalEffort(MaxSteps, cancellationToken);
        Fraction value = Evaluate(input);
        return new Rationalization(fractions, divisors, input.Place).Shorten(value);
    }

    private Fraction Evaluate(Expression expression)
    {
        if (expression is Number or Variable or ImaginaryUnit)
        {
            fractions.Polynomials.ReserveWritten(expression.Place);
        }

        return ValueOf(expression);
    }

    private Fraction ValueOf(Expression expression) => expression switch
    {
        Number node => fractions.Constant(node.Value),
        Variable node => fractions.Variable(node.Name),
        Sum node => fractions.Sum([.. node.Terms.Select(Evaluate)], node.Place),
        Product node => node.Factors.Skip(1).Aggregate(
            Evaluate(node.Factors[0]), (product, factor) => fractions.Multiply(product, Evaluate(factor), factor.Place)),
        Negation node => fractions.Multiply(fractions.Constant(-1), Evaluate(node.Operand), node.Place),
        Reciprocal node => IntegerPower(Evaluate(node.Operand), -1, node.Place),
        SquareRoot node => fractions.Sqrt(Evaluate(node.Operand)),
        Power node => Raise(node),
        _ => fractions.Constant(Radical.I),
    };

    private Fraction Raise(Power power)
    {
        Fraction value = Evaluate(power.Base);
        Rational exponent = Evaluate(power.Exponent).AsConstant?.AsRational
            ?? throw power.Exponent.Place.Fault("an exponent must be a whole number or a fraction");
        if (!exponent.Denominator.IsPowerOfTwo || exponent.Denominator > 1 << MaxHalvings)
        {
            throw power.Place.Fault(
                $"the power {exponent} is not supported: its denominator must be a power of 2, at most {1 << MaxHalvings}");
        }

        for (BigInteger rest = exponent.Denominator; !rest.IsOne; rest /= 2)
        {
            value = fractions.Sqrt(value);
        }

        return IntegerPower(value, exponent.Numerator, power.Place);
    }

    private Fraction IntegerPower(Fraction value, BigInteger exponent, Place place)
    {
        if (exponent.Sign < 0 && !value.Numerator.IsConstant)
        {
            divisors.Add(value.Numerator);
        }

        return fractions.Power(value, exponent, place);
    }
}
