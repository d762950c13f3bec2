namespace Radii.Tests;

/// <summary>Random systems in x, y, z with the parameters a and b, and what they become with values for those.</summary>
internal static class ParametricSystems
{
    public static RationalFunctionField Field { get; } = new("a", "b");

    /// <summary>Small values, at which the small factors of leading coefficients and denominators often vanish.</summary>
    public static IEnumerable<Rational[]> Grid =>
        from a in Enumerable.Range(-2, 5) from b in Enumerable.Range(-1, 3) select new Rational[] { a, b };

    public static Polynomial<RationalFunction> Draw(Random random, PolynomialRing<RationalFunction> ring, int terms = 3) =>
        ring.Sum(Enumerable.Range(0, terms).Select(_ =>
            ring.From(random.Polynomial(ring.OverPrimeField, 1, 2, 1)) * Field.From(random.Polynomial(Field.Ring, random.Next(1, 3), 1, 1))));

    public static Polynomial At(this Polynomial<RationalFunction> polynomial, Rational[] point) => polynomial
        .MapCoefficients(new(RationalField.Instance, polynomial.Ring.Variables, polynomial.Ring.Order), value => value.Evaluate(point))
        .ToPolynomial();

    public static Ideal At(this Ideal<RationalFunction> ideal, Rational[] point) =>
        new(ideal.Ring.OverPrimeField, ideal.Generators.Select(generator => generator.At(point)));

    public static EquationSystem Parse(string unknowns, string text) => SystemReader.ParseEquations(text, new() { Variables = unknowns.Split(',') });
}
