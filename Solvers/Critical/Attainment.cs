namespace Radii.Solvers;

/// <summary>Why an objective attains its extrema on the real solutions of some constraints, if there are any. Null means not known.</summary>
internal sealed record Attainment(Proof? Minimum, Proof? Maximum)
{
    public static Attainment Unknown { get; } = new(null, null);

    /// <summary>What the reasons add to the proof of a result.</summary>
    public Proof Steps => Minimum ?? Maximum ?? Proof.Given;

    public static Attainment Of(CriticalLocus locus, PolynomialSystem constraints, ComputeOptions options)
    {
        if (locus.HasFiniteFeasibleSet || Boundedness.IsShown(constraints, capped: null, options))
        {
            Proof compact = Proof.By("the real feasible set is compact");
            return new(compact, compact);
        }

        // If the objective is at most M only on a compact set, for every M, it has a least value.
        if (Boundedness.IsShown(constraints, locus.Objective, options))
        {
            return new(Proof.By("the objective tends to +infinity far out"), null);
        }

        return Boundedness.IsShown(constraints, -locus.Objective, options)
            ? new(null, Proof.By("the objective tends to -infinity far out"))
            : Unknown;
    }
}
