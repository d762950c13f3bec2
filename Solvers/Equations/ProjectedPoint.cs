namespace Radii.Solvers;

/// <summary>The first coordinates of a point: the unknowns of a solution, without the roots that were adjoined.</summary>
/// <param name="whole">The point.</param>
/// <param name="ring">Its ring.</param>
/// <param name="unknowns">The number of coordinates to keep.</param>
/// <param name="real">Whether these are real, which the others need not be.</param>
internal sealed class ProjectedPoint(SolutionPoint whole, PolynomialRing ring, int unknowns, bool real) : SolutionPoint
{
    public override bool IsReal => real;

    public override int Multiplicity => whole.Multiplicity;

    public override bool HasLowDegree => whole.HasLowDegree;

    public override ComplexBall[] Enclose(int bits, ComputeOptions options) =>
        Array.ConvertAll(whole.Enclose(bits, options)[..unknowns], coordinate => real ? coordinate.Re : coordinate);

    // The roots raise the degree of the point, but not that of an unknown, which may well have a closed form.
    public override AlgebraicNumber? Recognize(int coordinate, ComputeOptions options) =>
        whole.Recognize(coordinate, options) ?? (HasLowDegree ? whole.Evaluate(ring.Variable(coordinate), ring.One, options) : null);

    public override bool SatisfiesExactly(Polynomial polynomial, ComputeOptions options) => whole.SatisfiesExactly(polynomial.In(ring), options);

    public override AlgebraicNumber Evaluate(Polynomial numerator, Polynomial denominator, ComputeOptions options) =>
        whole.Evaluate(numerator.In(ring), denominator.In(ring), options);
}
