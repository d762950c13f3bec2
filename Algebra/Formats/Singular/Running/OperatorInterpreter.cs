using static Radii.Algebra.SingularSyntax;
using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>
/// Evaluates operators. Arithmetic on polynomials only builds an <see cref="Expression"/>, so that a long sum is
/// expanded in one pass.
/// </summary>
internal sealed class OperatorInterpreter(ScriptState state, ExpressionInterpreter operands, ScriptLiterals literals)
{
    private readonly ScalarOperations scalars = state.Scalars;

    public SingularValue Sum(Summands sum)
    {
        SingularValue value = operands.Evaluate(sum.First);

        // While there are terms, they are the sum so far, and the value only tells that it is a polynomial.
        List<Expression>? terms = null;
        foreach ((Token sign, SingularSyntax operand) in sum.Rest)
        {
            SingularValue term = operands.Evaluate(operand);
            if (GiveAPolynomial(value, term))
            {
                terms ??= [scalars.Scalar(value, sign.Place)];
                terms.Add(scalars.Scalar(term, sign.Place));
                value = value as Poly ?? term;
            }
            else
            {
                value = Add(SumOf(terms) ?? value, sign, term);
                terms = null;
            }
        }

        return SumOf(terms) ?? value;
    }

    public SingularValue Product(Factors product)
    {
        Place start = product.Operands[0].Sign.Place;
        SingularValue value = operands.Evaluate(product.Operands[0].Operand);
        List<Expression>? factors = null;
        foreach ((Token sign, SingularSyntax operand) in product.Operands.AsSpan(1))
        {
            SingularValue factor = operands.Evaluate(operand);
            bool dividesByNumber = sign.Sign == '/' && factor is Integer or Poly { Expression: Expression.Number };
            if (GiveAPolynomial(value, factor) && (sign.Sign == '*' || dividesByNumber))
            {
                Expression next = scalars.Scalar(factor, sign.Place);
                factors ??= [scalars.Scalar(value, start)];
                factors.Add(dividesByNumber ? new Expression.Reciprocal(next) { Place = sign.Place } : next);
                value = value as Poly ?? factor;
            }
            else
            {
                value = Multiply(ProductOf(factors) ?? value, sign, factor, start);
                factors = null;
            }
        }

        return ProductOf(factors) ?? value;
    }

    public SingularValue Power(Powers powers)
    {
        SingularValue value = operands.Evaluate(powers.Base);
        foreach ((Token sign, SingularSyntax operand) in powers.Exponents)
        {
            value = Raise(value, ExponentOf(operands.Evaluate(operand), sign.Place), sign.Place);
        }

        return value;
    }

    public SingularValue Negate(SingularValue value, Place place) => value switch
    {
        Integer integer => new Integer(-integer.Value, integer.IsLong),
        Printable => value,
        Matrix => state.Matrices.Product(value, new Integer(-1), place),
        _ => new Poly(new Expression.Negation(scalars.Scalar(value, place)) { Place = place }),
    };

    public SingularValue Not(LogicalNot not)
    {
        SingularValue operand = operands.Nested(not.Operand);
        return operand is Printable ? operand : new Integer(Truth(operand, not.Operand.Before.Place) ? 0 : 1);
    }

    public SingularValue Relate(Relations relations)
    {
        SingularValue value = operands.Evaluate(relations.First);
        foreach ((Token sign, SingularSyntax operand) in relations.Rest)
        {
            SingularValue right = operands.Evaluate(operand);
            SingularValue? unknown = value as Printable ?? right as Printable ?? Undecided(value, right);
            value = unknown ?? new Integer(Holds(value, sign, right) ? 1 : 0);
        }

        return value;
    }

    public Sequence Range(IndexRange range)
    {
        Place place = range.Dots.Place;
        long from = SmallInteger(operands.Evaluate(range.From), place);
        long to = SmallInteger(operands.Evaluate(range.To), place);
        long count = Math.Abs(to - from) + 1;
        if (count > InputLimits.Variables)
        {
            string limit = InputLimits.Grouped(InputLimits.Variables);
            throw place.Limit($"a range of {InputLimits.Grouped(count)} indices is longer than the limit of {limit}");
        }

        state.Expansion.ReserveBytes(count * 256.0, place);
        return new([.. Enumerable.Range(0, (int)count).Select(i => new Integer(to < from ? from - i : from + i))]);
    }

    private static bool GiveAPolynomial(SingularValue left, SingularValue right) =>
        (left, right) is (Poly, Poly or Integer) or (Integer, Poly);

    private static Poly? SumOf(List<Expression>? terms) =>
        terms is null ? null : new(new Expression.Sum([.. terms]) { Place = terms[0].Place });

    private static Poly? ProductOf(List<Expression>? factors) =>
        factors is null ? null : new(new Expression.Product([.. factors]) { Place = factors[0].Place });

    private static BigInteger ExponentOf(SingularValue value, Place place) => value switch
    {
        Integer integer => integer.Value,
        Poly =>
            throw place.Fault("an exponent must be an integer; Singular reads x^3/2 as x^(3/2) and x^2y as x^(2y), so write (x^3)/2 or x^2*y"),
        _ => throw Misfit(value, "an integer", place),
    };

    /// <summary>Ideals are not compared, nor polynomials that can be equal without being held alike.</summary>
    private Printable? Undecided(SingularValue left, SingularValue right) =>
        left is IdealValue || right is IdealValue ? new("a comparison of ideals")
        : (left is Poly || right is Poly) && state.Scope.Ring?.Field.IsCanonical == false ? new("a comparison over a field with parameters")
        : null;

    /// <summary>Adds a term that includes its sign.</summary>
    private SingularValue Add(SingularValue left, Token sign, SingularValue right) => (left, right) switch
    {
        (Integer a, Integer b) => new Integer(a.Value + b.Value, a.IsLong || b.IsLong),
        (Printable, _) => left,
        (_, Printable) => right,
        (ListValue a, ListValue b) => state.Conversions.NewList([.. a.Items, .. b.Items], sign.Place),
        (Matrix, _) or (_, Matrix) => state.Matrices.Sum(left, right, sign.Place),
        (IdealValue, _) or (_, IdealValue) when sign.Sign == '+' =>
            state.Ideals.NewIdeal([left, right], sign.Place, keepZeros: false),
        _ => throw Misfit(left is Poly or Integer ? right : left, "a polynomial", sign.Place),
    };

    private SingularValue Multiply(SingularValue left, Token sign, SingularValue right, Place start) => (left, sign.Sign, right) switch
    {
        (Integer a, _, Integer b) => scalars.Combine(a, sign, b),
        (Printable, _, _) => left,
        (_, _, Printable) => right,
        (Matrix, '*', _) or (_, '*', Matrix) => state.Matrices.Product(left, right, sign.Place),
        (_, '*', _) => state.Ideals.Product(left, right, sign.Place),
        (_, '/', _) =>
            Known(scalars.Quotient(scalars.Expand(left, start), scalars.Expand(right, sign.Place), sign.Place), sign.Place),
        _ => throw SingularFaults.OnlyForIntegers(sign),
    };

    private SingularValue Raise(SingularValue value, BigInteger exponent, Place place) => value switch
    {
        Integer or IdealValue when exponent.Sign < 0 => throw place.Fault("a negative power needs a number, as in number(2)^-1"),
        Integer integer => scalars.Power(integer, exponent, place),
        Poly when exponent.Sign < 0 && state.Scope.Ring is { Field.Parameters.Count: > 0 } ring && scalars.Expand(value, place) is var number && ring.Field.IsNumber(number) =>
            Raise(Known(ring.Field.Invert(number, place), place), -exponent, place),
        IdealValue ideal => state.Ideals.IdealPower(ideal, Expansion.Exponent(exponent, place), place),
        _ => new Poly(new Expression.Power(scalars.Scalar(value, place), literals.Exponent(exponent)) { Place = place }),
    };

    private bool Holds(SingularValue left, Token sign, SingularValue right) => (sign.Text, left, right) switch
    {
        ("and" or "&&", _, _) => Truth(left, sign.Place) & Truth(right, sign.Place),
        ("or" or "||", _, _) => Truth(left, sign.Place) | Truth(right, sign.Place),
        (_, Integer a, Integer b) => sign.Text switch
        {
            "<" => a.Value < b.Value,
            ">" => a.Value > b.Value,
            "<=" => a.Value <= b.Value,
            ">=" => a.Value >= b.Value,
            _ => (a.Value == b.Value) == (sign.Text == "=="),
        },
        ("==" or "!=" or "<>", _, _) =>
            scalars.Expand(left, sign.Place).Equals(scalars.Expand(right, sign.Place)) == (sign.Text == "=="),
        _ => throw SingularFaults.OnlyForIntegers(sign),
    };
}
