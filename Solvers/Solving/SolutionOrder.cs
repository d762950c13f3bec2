namespace Radii.Solvers;

/// <summary>Orders solutions by their coordinates, and makes their printed boxes disjoint.</summary>
internal static class SolutionOrder
{
    /// <summary>
    /// Gives more digits to solutions whose printed boxes cannot be told apart, and puts the real ones first. This ends:
    /// all members of a cluster are refined, and as they are distinct points, some part then splits the cluster.
    /// </summary>
    public static List<Solution> Arrange(List<Solution> solutions, ComputeOptions options)
    {
        List<List<Solution>> clusters = Clusters(solutions, printed: true);
        while (clusters.Count < solutions.Count)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            solutions = [.. clusters.SelectMany(cluster => cluster.Count == 1 ? cluster : Refined(cluster, options))];
            clusters = Clusters(solutions, printed: true);
        }

        List<Solution> ordered = [];
        Clusters(solutions.FindAll(solution => solution.IsReal), printed: false).ForEach(ordered.AddRange);
        Clusters(solutions.FindAll(solution => !solution.IsReal), printed: false).ForEach(ordered.AddRange);
        return ordered;
    }

    private static List<Solution> Refined(List<Solution> cluster, ComputeOptions options) =>
        cluster.ConvertAll(solution => solution.Refine(solution.Digits + 2 + (solution.Digits / 4), options));

    /// <summary>
    /// Splits the solutions until no real or imaginary part of a coordinate leaves a gap within a cluster. Boxes in
    /// different clusters are disjoint, and the clusters come in order.
    /// </summary>
    private static List<List<Solution>> Clusters(List<Solution> solutions, bool printed)
    {
        List<List<Solution>> clusters = [];
        var pending = new Stack<List<Solution>>(solutions.Count == 0 ? [] : [solutions]);
        while (pending.TryPop(out List<Solution>? cluster))
        {
            // A piece starts again from the first part: the solution that bridged a gap there may have left it.
            List<List<Solution>> pieces = FirstSplit(cluster, printed);
            if (pieces.Count == 1)
            {
                clusters.Add(cluster);
                continue;
            }

            pieces.Reverse();
            pieces.ForEach(pending.Push);
        }

        return clusters;
    }

    /// <summary>The pieces that the first part with a gap makes of a cluster; the whole cluster if no part has one.</summary>
    private static List<List<Solution>> FirstSplit(List<Solution> cluster, bool printed)
    {
        int parts = cluster.Count == 1 ? 0 : 2 * cluster[0].Coordinates.Length;
        for (int part = 0; part < parts; part++)
        {
            List<List<Solution>> pieces = SplitAtGaps(cluster.ConvertAll(solution => Extent.Of(solution, part, printed)));
            if (pieces.Count > 1)
            {
                return pieces;
            }
        }

        return [cluster];
    }

    private static List<List<Solution>> SplitAtGaps(List<Extent> extents)
    {
        extents.Sort((a, b) => a.Lower.CompareTo(b.Lower));
        Rational reach = extents[0].Upper;
        List<List<Solution>> pieces = [[]];
        foreach (Extent extent in extents)
        {
            if (extent.Lower > reach)
            {
                pieces.Add([]);
            }

            pieces[^1].Add(extent.Solution);
            reach = Rational.Max(reach, extent.Upper);
        }

        return pieces;
    }

    private sealed record Extent(Solution Solution, Rational Lower, Rational Upper)
    {
        /// <summary>Rounding to d significant digits moves a bound by less than 10^(1−d) ≤ 2^(−3.32·(d − 1)) of its size.</summary>
        public static Extent Of(Solution solution, int part, bool printed)
        {
            CertifiedComplex coordinate = solution.Coordinates[part / 2];
            CertifiedNumber number = part % 2 == 0 ? coordinate.Re : coordinate.Im;
            Rational rounding = printed ? Rational.Dyadic(1, -(int)(3.32 * (number.Digits - 1))) : 0;
            return new(solution, number.Lower - (number.Lower.Abs() * rounding), number.Upper + (number.Upper.Abs() * rounding));
        }
    }
}
