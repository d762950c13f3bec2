namespace Radii.Solvers;

/// <summary>Gives critical points their values and kinds, and orders the real ones by value.</summary>
internal static class CriticalRanking
{
    // Values whose boxes still meet at this precision are likely to be equal, and are compared exactly.
    private const int ComparingBits = 128;

    public static List<CriticalPoint> Rank(CriticalLocus locus, ImmutableArray<Solution> solutions, SolveOptions wanted, ComputeOptions options)
    {
        Polynomial objective = locus.Objective;
        string valueName = objective.Ring.FreshName("v");
        CertifiedComplex Certified(Solution solution, AlgebraicNumber? exact)
        {
            if (exact is null && !wanted.Exact && !solution.HasLowDegree)
            {
                return solution.Approximate(objective, options);
            }

            exact ??= solution.Evaluate(objective, options);
            Polynomial? minimal = wanted.Exact ? exact.MinimalPolynomial(valueName) : null;
            return exact.ToCertifiedComplex(wanted.Digits, options) with { MinimalPolynomial = minimal };
        }

        List<CriticalPoint> points = [];
        RealValue? previous = null;
        int level = 0;
        foreach (RealValue value in RealValues(objective, solutions, options).Order(Comparer<RealValue>.Create(Compare)))
        {
            options.Report("classifying the critical points", points.Count, solutions.Length);
            options.CancellationToken.ThrowIfCancellationRequested();
            level += previous is not null && Compare(previous, value) == 0 ? 0 : 1;
            points.Add(new(value.Solution, Certified(value.Solution, value.Exact), locus.KindAt(value.Solution, options), level));
            previous = value;
        }

        foreach (Solution solution in solutions.Where(solution => !solution.IsReal))
        {
            options.Report("classifying the critical points", points.Count, solutions.Length);
            options.CancellationToken.ThrowIfCancellationRequested();
            points.Add(new(solution, Certified(solution, null), kind: null, level: null));
        }

        return points;
    }

    /// <summary>The values at the real points. Any two have disjoint boxes, or are both exact.</summary>
    private static List<RealValue> RealValues(Polynomial objective, ImmutableArray<Solution> solutions, ComputeOptions options)
    {
        Solution[] real = [.. solutions.Where(solution => solution.IsReal)];
        Ball[] boxes = Array.ConvertAll(real, solution => objective.Enclose(solution.Enclose(ComparingBits, options.CancellationToken)).Re);
        List<RealValue> values = [];
        foreach ((int index, Ball box) in boxes.Index())
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            bool meetsAnother = boxes.Where((_, other) => other != index).Any(box.Overlaps);
            values.Add(new(real[index], box, meetsAnother ? real[index].Evaluate(objective, options) : null));
        }

        return values;
    }

    private static int Compare(RealValue left, RealValue right) => left.Exact is not null && right.Exact is not null
        ? left.Exact.CompareTo(right.Exact)
        : left.Box.Midpoint.CompareTo(right.Box.Midpoint);

    private sealed record RealValue(Solution Solution, Ball Box, AlgebraicNumber? Exact);
}
