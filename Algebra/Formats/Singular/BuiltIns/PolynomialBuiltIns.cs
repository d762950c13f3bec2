using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>
/// The built-in functions of variables and polynomials. Most apply to each entry of an ideal or matrix too.
/// </summary>
internal static class PolynomialBuiltIns
{
    public static Integer? VariableCount(BuiltInCall call) =>
        call.Values is [Ring ring] ? new(ring.Field.Unknowns.Variables.Length) : null;

    public static Poly? Variable(BuiltInCall call)
    {
        if (call.Values is not [Integer { Value: var index }])
        {
            return null;
        }

        ImmutableArray<string> names = call.Field().Unknowns.Variables;
        return index >= 1 && index <= names.Length ? VariableNamed(names[(int)index - 1], call.Place) : null;
    }

    public static Poly? Parameter(BuiltInCall call) =>
        call.Values is [Integer { Value: var index }] && index >= 1 && index <= call.Field().Parameters.Count
            ? VariableNamed(call.Field().Parameters[(int)index - 1], call.Place)
            : null;

    public static SingularValue Degree(BuiltInCall call) =>
        call.Values is [Poly or Integer] && HasTotalDegree(call.Field())
        ? new Integer(call.Expand(call.Values[0]).Degree)
        : call.NotComputed();

    public static SingularValue? Homogenize(BuiltInCall call)
    {
        if (call.Values is not [var operand, var variable] || !HasTotalDegree(call.Field()))
        {
            return null;
        }

        int index = call.VariableIndex(variable);
        return call.Ideals.Map(operand, polynomial => Homogenized(polynomial, index), call.Place);
    }

    public static SingularValue? Differentiate(BuiltInCall call)
    {
        if (call.Values is not [var operand, var variable])
        {
            return null;
        }

        int index = call.VariableIndex(variable);
        return call.Ideals.Map(operand, polynomial => polynomial.Derivative(index), call.Place);
    }

    /// <summary>Takes an operand, and then pairs of a variable and its image, which are put in one after another.</summary>
    public static SingularValue? Substitute(BuiltInCall call)
    {
        if (call.Values.Count < 3 || call.Values.Count % 2 == 0)
        {
            return null;
        }

        SingularValue result = call.Values[0];
        for (int i = 1; i < call.Values.Count; i += 2)
        {
            int variable = call.VariableIndex(call.Values[i]);
            var image = new Poly(call.State.Scalars.Scalar(call.Values[i + 1], call.Place));
            result = call.Ideals.Map(result, polynomial => Substituted(polynomial, variable, image, call), call.Place);
        }

        return result;
    }

    public static Poly? SumOrProduct(BuiltInCall call)
    {
        if (call.Values is not [IdealValue or Matrix])
        {
            return null;
        }

        ImmutableArray<Expression> entries = [.. call.Entries(call.Values[0]).Select(entry => Known(entry, call.Place).Expression)];
        Expression whole = call.Name.Text == "sum" ? new Expression.Sum(entries) : new Expression.Product(entries);
        return new(whole with { Place = call.Place });
    }

    /// <summary>Whether Singular's degree is the total degree.</summary>
    private static bool HasTotalDegree(ScriptField field) =>
        field.Parameters.Count == 0 && field.Ring.Order.Blocks.All(block => block.Weights.IsDefaultOrEmpty);

    private static Polynomial Homogenized(Polynomial polynomial, int variable)
    {
        var sum = new PolynomialBuilder(polynomial.Ring);
        for (int term = 0, degree = polynomial.Degree; term < polynomial.TermCount; term++)
        {
            int[] exponents = polynomial.Exponents(term).ToArray();
            exponents[variable] += degree - exponents.Sum();
            sum.Add(polynomial.Coefficient(term), exponents);
        }

        return sum.Build();
    }

    /// <summary>Substitutes by way of an expression, so that the expansion is charged like any other.</summary>
    private static Polynomial Substituted(Polynomial polynomial, int variable, Poly image, BuiltInCall call)
    {
        Place place = call.Place;
        Expression value = Known(call.Expand(image), place).Expression;
        var terms = new List<Expression>();
        for (int term = 0; term < polynomial.TermCount; term++)
        {
            int[] exponents = polynomial.Exponents(term).ToArray();
            var power = new Expression.Power(value, new Expression.Number(exponents[variable])) { Place = place };
            exponents[variable] = 0;
            Expression rest = Known(polynomial.Ring.Term(polynomial.Coefficient(term), exponents), place).Expression;
            terms.Add(new Expression.Product([rest, power]) { Place = place });
        }

        return call.Expand(new Poly(new Expression.Sum([.. terms])));
    }
}
