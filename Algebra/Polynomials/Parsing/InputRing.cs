namespace Radii.Algebra;

/// <summary>Makes the ring of an input from what the input says of it.</summary>
internal static class InputRing
{
    /// <summary>Expands expressions in the given variables, or else in their own.</summary>
    public static PolynomialSystem Expand(
        List<Expression> expressions, IReadOnlyList<string>? variables, int characteristic, CancellationToken cancellationToken, string? widerReader = null)
    {
        variables ??= Expression.VariablesOf(expressions);
        InputLimits.RequireVariables(variables.Count, default);
        var ring = new PolynomialRing(variables, characteristic);
        return new(ring, expressions.ConvertAll(new PolynomialEvaluator(ring, new(cancellationToken)) { WiderReader = widerReader }.Evaluate));
    }

    /// <summary>The value of the token that gives a field's characteristic.</summary>
    public static int Characteristic(Rational value, Place place) =>
        value.IsZero || (value.IsInteger && value > 0 && value <= int.MaxValue && Modular.IsPrime((uint)value.Numerator))
            ? (int)value.Numerator
            : throw place.Fault($"the characteristic must be 0 or a prime below 2^31, not {Token.Quote(value.ToString())}");
}
