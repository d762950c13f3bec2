namespace Radii.Algebra;

/// <summary>
/// Runs variants of Buchberger's algorithm in turns. How far the coefficients swell differs between them by factors of
/// thousands, and cannot be foreseen. Turns are measured in work and not in time, so the winner is always the same.
/// </summary>
internal static class BasisRace
{
    // About a millisecond, in which the first variant finishes most small systems alone.
    private const long Turn = 20_000;

    /// <summary>The first variant to be done, in any of some rings with the generators' variables.</summary>
    public static Buchberger<T> Winner<T>(
        IReadOnlyList<Polynomial<T>> generators, PolynomialRing<T>[] rings, bool withCofactors, ComputeOptions options)
        where T : IFieldElement<T>
    {
        (PolynomialRing<T> Ring, Intake Intake)[] variants = [(rings[0], Intake.ByDegree), .. rings.Select(ring => (ring, Intake.OneByOne))];
        var runs = new Buchberger<T>?[variants.Length];
        for (long mostWork = Turn; ; mostWork += Turn)
        {
            foreach ((int index, (PolynomialRing<T> ring, Intake intake)) in variants.Index())
            {
                Buchberger<T> run = runs[index] ??= Start(generators, ring, intake, withCofactors, options);

                // The last variant wins most often, so it works as much as the others together.
                int share = index == variants.Length - 1 ? variants.Length - 1 : 1;
                if (run.Advance(share * mostWork))
                {
                    return run;
                }
            }
        }
    }

    /// <summary>One variant, before its first step. With cofactors, the generator at index i has the tag i + 1.</summary>
    public static Buchberger<T> Start<T>(
        IReadOnlyList<Polynomial<T>> generators, PolynomialRing<T> ring, Intake intake, bool withCofactors, ComputeOptions options)
        where T : IFieldElement<T>
    {
        var rows = new RowArithmetic<T>(ring, options);
        return new(rows, generators.Select((generator, i) => rows.From(generator.In(ring), withCofactors ? i + 1 : 0)), intake);
    }
}
