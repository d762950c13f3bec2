using static Radii.Algebra.Expression;

namespace Radii.Algebra;

/// <summary>Evaluates one expression to a cancelled fraction.</summary>
internal sealed class FractionEvaluator
{
    // The most square roots that one fractional exponent stands for.
    private const int MaxHalvings = 6;

    private const long MaxSteps = 30_000_000;

    private readonly FractionField fractions;
    private readonly CancellationToken cancellationToken;

    /// <exception cref="InputException">The expression divides by zero, or has a power that no square roots give.</exception>
    public FractionEvaluator(Expression expression, ComputeOptions options)
    {
        cancellationToken = options.CancellationToken;
        using var effort = new RadicalEffort(MaxSteps, cancellationToken);
        List<string> variables = VariablesOf(expression);
        fractions = new(variables, variables.Count == 0 ? 0 : RootCount(expression), options);
        Value = fractions.Shorten(Evaluate(expression), expression.Place);
    }

    public Fraction Value { get; }

    public override string ToString()
    {
        using var effort = new RadicalEffort(MaxSteps, cancellationToken);
        return fractions.ToString(Value);
    }

    /// <summary>An upper bound on the square roots that are taken.</summary>
    private static int RootCount(Expression expression) => expression switch
    {
        Sum node => node.Terms.Sum(RootCount),
        Product node => node.Factors.Sum(RootCount),
        Power node => RootCount(node.Base) + (node.Exponent is Number { Value.IsInteger: true } or Negation { Operand: Number { Value.IsInteger: true } } ? 0 : MaxHalvings),
        Unary node => RootCount(node.Operand) + (node is SquareRoot ? 1 : 0),
        _ => 0,
    };

    private Fraction Evaluate(Expression expression) => expression switch
    {
        Number node => fractions.Constant(node.Value),
        Variable node => fractions.Variable(node.Name),
        Sum node => fractions.Sum([.. node.Terms.Select(Evaluate)], node.Place),
        Product node => node.Factors.Skip(1).Aggregate(Evaluate(node.Factors[0]), (product, factor) => fractions.Multiply(product, Evaluate(factor), factor.Place)),
        Negation node => fractions.Multiply(fractions.Constant(-1), Evaluate(node.Operand), node.Place),
        Reciprocal node => fractions.Power(Evaluate(node.Operand), -1, node.Place),
        SquareRoot node => fractions.Sqrt(Evaluate(node.Operand)),
        Power node => Raise(node),
        _ => fractions.Constant(Radical.I),
    };

    private Fraction Raise(Power power)
    {
        Fraction value = Evaluate(power.Base);
        Rational exponent = Evaluate(power.Exponent).AsConstant?.AsRational ?? throw power.Exponent.Place.Fault("an exponent must be a whole number or a fraction");
        if (!exponent.Denominator.IsPowerOfTwo || exponent.Denominator > 1 << MaxHalvings)
        {
            throw power.Place.Fault($"the power {exponent} is not supported: its denominator must be a power of 2, at most {1 << MaxHalvings}");
        }

        for (BigInteger rest = exponent.Denominator; !rest.IsOne; rest /= 2)
        {
            value = fractions.Sqrt(value);
        }

        return fractions.Power(value, exponent.Numerator, power.Place);
    }
}
