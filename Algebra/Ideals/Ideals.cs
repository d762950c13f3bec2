namespace Radii.Algebra;

/// <summary>Single questions about the ideal that a system generates. To ask several, keep the <see cref="Ideal"/>, which keeps its work.</summary>
public static partial class Ideals
{
    /// <summary>The ideal that a system generates.</summary>
    public static Ideal ToIdeal(this PolynomialSystem system) => new(system);

    /// <inheritdoc cref="Ideal.Degree"/>
    public static IdealDegree Degree(this PolynomialSystem system, ComputeOptions? options = null) => system.ToIdeal().Degree(options);

    /// <inheritdoc cref="Ideal.GroebnerBasis"/>
    public static GroebnerBasis GroebnerBasis(this PolynomialSystem system, ComputeOptions? options = null) => system.ToIdeal().GroebnerBasis(options);

    /// <inheritdoc cref="Ideal.LeadingIdeal"/>
    public static GroebnerBasis LeadingIdeal(this PolynomialSystem system, ComputeOptions? options = null) => system.ToIdeal().LeadingIdeal(options);

    /// <inheritdoc cref="Ideal.Eliminate"/>
    public static GroebnerBasis Eliminate(this PolynomialSystem system, IEnumerable<string> variables, ComputeOptions? options = null) =>
        system.ToIdeal().Eliminate(variables, options).GroebnerBasis(options);

    /// <inheritdoc cref="Ideal.Saturate(Polynomial, ComputeOptions?)"/>
    public static GroebnerBasis Saturate(this PolynomialSystem system, Polynomial polynomial, ComputeOptions? options = null) =>
        system.ToIdeal().Saturate(polynomial, options).GroebnerBasis(options);
}
