namespace Radii.Algebra;

/// <summary>Which variables of an exported system belong to its coefficients: all after those of <paramref name="Unknowns"/>.</summary>
/// <param name="Unknowns">The variables and the order of the script's ring.</param>
/// <param name="MinimalPolynomial">The relation of the field's one symbol; null if its symbols are parameters.</param>
/// <param name="Notes">Lines of comment.</param>
internal sealed record FieldOfScript(PolynomialRing Unknowns, Polynomial? MinimalPolynomial, IReadOnlyList<string> Notes);
