namespace Radii.Solvers;

/// <summary>Finds which critical value is the first to be taken at a real point, when the critical points are too many to list.</summary>
internal static class RealWitness
{
    private static readonly SolveOptions Real = new() { RealOnly = true };

    // An infinite set is cut where a variable has one of these values, in the hope of meeting a real point.
    private static readonly Rational[] Cuts = [0, new(1, 3), 1, -1];

    /// <summary>The first of some values that is taken at a real critical point; null if that is not decided with proof.</summary>
    public static AlgebraicNumber? FirstTaken(CriticalLocus locus, IEnumerable<AlgebraicNumber> values, ComputeOptions options)
    {
        foreach (AlgebraicNumber value in values)
        {
            bool Takes(SolutionSet set) => set.Proven && set.Solutions.Any(point => point.Evaluate(locus.Objective, options) == value);

            Ideal level = locus.Ideal + value.MinimalPolynomial().Substitute([locus.Objective], options.CancellationToken);
            SolutionSet points = level.Solve(Real, options);
            if (!points.IsFinite)
            {
                return Cuts.Any(cut => Takes(Section(level, cut, options).Solve(Real, options))) ? value : null;
            }

            if (Takes(points))
            {
                return value;
            }

            if (!points.Proven)
            {
                return null;
            }
        }

        return null;
    }

    /// <summary>A subset of the solutions, in which variables are fixed for as long as that lowers the dimension and leaves a point.</summary>
    private static Ideal Section(Ideal ideal, Rational cut, ComputeOptions options)
    {
        int Dimension(Ideal some) => some.Degree(options with { Prove = false }).Dimension;
        foreach (string name in ideal.Ring.Variables)
        {
            Ideal smaller = ideal + (ideal.Ring.Variable(name) - cut);
            if (Dimension(ideal) > 0 && Dimension(smaller) >= 0 && Dimension(smaller) < Dimension(ideal))
            {
                ideal = smaller;
            }
        }

        return ideal;
    }
}
