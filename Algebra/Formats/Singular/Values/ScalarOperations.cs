using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>
/// Integers and polynomials, with Singular's rule that a quotient of integers or by a monomial drops its remainder.
/// </summary>
internal sealed class ScalarOperations(ScriptScope scope, Expansion expansion, Action<string>? warn)
{
    public Expression Scalar(SingularValue value, Place place)
    {
        scope.CurrentRing(place);
        return value switch
        {
            Poly poly => poly.Expression,
            Integer integer => new Expression.Number(integer.Value) { Place = place },
            _ => throw Misfit(value, "a polynomial", place),
        };
    }

    public Polynomial Expand(SingularValue value, Place place) =>
        scope.CurrentRing(place).Evaluator.Evaluate(Scalar(value, place));

    public Polynomial Charged(Polynomial polynomial, Place place)
    {
        expansion.Reserve(polynomial, place);
        return polynomial;
    }

    /// <summary>Expands what is printed, so that a fault in it is not passed over.</summary>
    public void CheckPrinted(List<SingularValue> values, Place place)
    {
        foreach (Poly poly in values.OfType<Poly>())
        {
            Expand(poly, place);
        }
    }

    /// <summary>The index of a variable, or of a parameter on which no reciprocal or minimal polynomial depends.</summary>
    public int VariableIndex(SingularValue value, Place place) =>
        Expand(value, place) is { TermCount: 1, Degree: 1, LeadingCoefficient.IsOne: true } variable
        && scope.CurrentRing(place).Field is var field && (field.IsCanonical || !field.IsNumber(variable))
            ? variable.Exponents(0).IndexOf(1)
            : throw place.Fault("a variable is needed here");

    /// <summary>Applies <c>*</c>, <c>/</c>, <c>%</c>, <c>div</c> or <c>mod</c> to integers.</summary>
    public SingularValue Combine(Integer left, Token sign, Integer right)
    {
        bool isLong = left.IsLong || right.IsLong;
        if (sign.Sign == '*')
        {
            return Checked(expansion.Multiply(left.Value, right.Value, sign.Place).Numerator, isLong, sign.Place);
        }

        if (right.Value.IsZero)
        {
            throw sign.Place.Fault("division by zero");
        }

        if (sign.Sign == '/' && isLong && scope.Ring is not null)
        {
            return new Poly(new Expression.Number(new(left.Value, right.Value)) { Place = sign.Place });
        }

        BigInteger quotient = BigInteger.DivRem(left.Value, right.Value, out BigInteger remainder);
        if (remainder.Sign < 0)
        {
            throw sign.Place.Fault($"{sign.Quoted} of a negative integer is not supported when it leaves a remainder");
        }

        if (sign.Sign == '/' && !remainder.IsZero)
        {
            warn?.Invoke(sign.Place.Describe(
                "as in Singular, this quotient of integers drops its remainder; a fraction is written without blanks, or with number(...)"));
        }

        return new Integer(sign.Text is "/" or "div" ? quotient : remainder, isLong);
    }

    public Integer Power(Integer value, BigInteger exponent, Place place) =>
        Checked(expansion.Power(value.Value, exponent, 0, place).Numerator, value.IsLong, place);

    public Polynomial Quotient(Polynomial dividend, Polynomial divisor, Place place)
    {
        ScriptField field = scope.CurrentRing(place).Field;
        if (field.Parameters.Count > 0 && field.IsNumber(divisor))
        {
            return expansion.Multiply(dividend, field.Invert(divisor, place), place);
        }

        if (divisor.TermCount == 1 && divisor.Exponents(0)[field.Unknowns.Variables.Length..].ContainsAnyExcept(0))
        {
            throw place.Fault("division by a product of parameters and variables is not supported");
        }

        if (divisor.TermCount != 1)
        {
            throw place.Fault(
                divisor.IsZero ? "division by zero" : "division by a polynomial of several terms is not supported");
        }

        var kept = new PolynomialBuilder(dividend.Ring);
        for (int term = 0; term < dividend.TermCount; term++)
        {
            if (Division.Divides(divisor.Exponents(0), dividend.Exponents(term)))
            {
                kept.Add(dividend.Coefficient(term), dividend.Exponents(term));
            }
        }

        if (kept.Count < dividend.TermCount)
        {
            warn?.Invoke(place.Describe("as in Singular, this quotient of polynomials drops its remainder"));
        }

        return kept.Build() / divisor;
    }

    private Integer Checked(BigInteger value, bool isLong, Place place)
    {
        if (!isLong && BigInteger.Abs(value) > int.MaxValue)
        {
            warn?.Invoke(place.Describe("this integer is read exactly, but may overflow in Singular"));
        }

        return new(value, isLong);
    }
}
