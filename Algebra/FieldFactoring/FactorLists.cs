namespace Radii.Algebra;

/// <summary>What the factorizations over other fields than Q share: their order, their constant and their text.</summary>
internal static class FactorLists
{
    /// <summary>The numerator's factors and then the denominator's, each in the order of a <see cref="Factorization"/>.</summary>
    public static ImmutableArray<PolynomialFactor<T>> Sorted<T>(IEnumerable<PolynomialFactor<T>> factors)
        where T : IFieldElement<T> =>
    [
        .. factors.OrderBy(part => part.Multiplicity < 0)
            .ThenBy(part => part.Factor.Shape, Comparer<Polynomial>.Create(Factorization.Compare))
            .ThenBy(part => part.Factor.ToString(), StringComparer.Ordinal),
    ];

    /// <summary>The constant that gives the product of some factors a leading coefficient.</summary>
    public static T Unit<T>(Field<T> field, T leading, IEnumerable<PolynomialFactor<T>> factors)
        where T : IFieldElement<T> =>
        factors.Aggregate(leading, (unit, part) => unit / field.Pow(part.Factor.LeadingCoefficient, part.Multiplicity));

    /// <summary>Writes a product, as in <c>-1/2*(x - y)^2/(x*y^3)</c>.</summary>
    public static string Write<T>(Field<T> field, T unit, IReadOnlyList<PolynomialFactor<T>> factors, IReadOnlyList<string> names)
        where T : IFieldElement<T>
    {
        Rational? rational = field.AsRational(unit);
        if (factors.Count == 0 || (rational == 1 && factors is [{ Multiplicity: 1 }]))
        {
            return factors.Count == 0 ? $"{unit}" : factors[0].Factor.ToString(names);
        }

        string[] above = [.. factors.Where(part => part.Multiplicity > 0).Select(Power)];
        string[] below = [.. factors.Where(part => part.Multiplicity < 0).Select(Power)];
        string constant = field.ToFactorString(unit);
        string numerator = above.Length == 0 ? constant
            : (rational == 1 ? "" : rational == -1 ? "-" : $"{constant}*") + string.Join('*', above);
        return below switch
        {
            [] => numerator,
            [string only] => $"{numerator}/{only}",
            _ => $"{numerator}/({string.Join('*', below)})",
        };

        string Power(PolynomialFactor<T> part)
        {
            int exponent = Math.Abs(part.Multiplicity);
            string text = part.Factor.TermCount == 1 && part.Factor.Degree == 1 ? part.Factor.ToString(names) : $"({part.Factor.ToString(names)})";
            return exponent > 1 ? $"{text}^{exponent}" : text;
        }
    }
}
