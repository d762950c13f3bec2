namespace Radii.Solvers;

/// <summary>A point that was found in a radical ideal, with its multiplicity in another.</summary>
internal sealed class RepeatedPoint(SolutionPoint simple, int multiplicity) : SolutionPoint
{
    public override bool IsReal => simple.IsReal;

    public override int Multiplicity => multiplicity;

    public override bool HasLowDegree => simple.HasLowDegree;

    public override ComplexBall[] Enclose(int bits, ComputeOptions options) => simple.Enclose(bits, options);

    public override AlgebraicNumber? Recognize(int coordinate, ComputeOptions options) => simple.Recognize(coordinate, options);

    public override bool SatisfiesExactly(Polynomial polynomial, ComputeOptions options) => simple.SatisfiesExactly(polynomial, options);

    public override AlgebraicNumber Evaluate(Polynomial numerator, Polynomial denominator, ComputeOptions options) =>
        simple.Evaluate(numerator, denominator, options);
}
