namespace Radii.Solvers;

/// <summary>One solution of a system, by whichever method it was isolated. Safe for many threads.</summary>
internal abstract class SolutionPoint
{
    public abstract bool IsReal { get; }

    public abstract int Multiplicity { get; }

    /// <summary>
    /// Rectangles about the coordinates, whose radii are at most about 2^-bits of their sizes. Only an unproven result
    /// may give a tiny one about zero instead.
    /// </summary>
    public abstract ComplexBall[] Enclose(int bits, ComputeOptions options);

    /// <summary>A coordinate as an exact number, if that is cheap and may show a closed form or a zero part.</summary>
    public abstract AlgebraicNumber? Recognize(int coordinate, ComputeOptions options);

    /// <summary>The same point in a univariate representation, where every question has an exact answer.</summary>
    public abstract FamilyPoint Exact(ComputeOptions options);
}
