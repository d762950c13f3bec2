namespace Radii.Solvers;

/// <summary>Orders solutions by their coordinates, and makes their printed boxes disjoint.</summary>
internal static class SolutionOrder
{
    public static List<Solution> Arrange(List<Solution> solutions, ComputeOptions options)
    {
        while (Clusters(solutions, printed: true) is var crowds && crowds.Count < solutions.Count)
        {
            solutions = [.. crowds.SelectMany(crowd => crowd.Count == 1 ? crowd : crowd.Select(solution => solution.Refine(solution.Digits + 2 + (solution.Digits / 4), options)))];
        }

        List<Solution> ordered = [];
        Clusters(solutions.FindAll(solution => solution.IsReal), printed: false).ForEach(ordered.AddRange);
        Clusters(solutions.FindAll(solution => !solution.IsReal), printed: false).ForEach(ordered.AddRange);
        return ordered;
    }

    /// <summary>Splits the solutions, part by part, wherever their intervals leave a gap. Boxes in different clusters are disjoint.</summary>
    private static List<List<Solution>> Clusters(List<Solution> solutions, bool printed)
    {
        List<List<Solution>> clusters = solutions.Count == 0 ? [] : [solutions];
        for (int part = 0; clusters.Count < solutions.Count && part < 2 * solutions[0].Coordinates.Length; part++)
        {
            List<List<Solution>> finer = [];
            foreach (List<Solution> cluster in clusters)
            {
                if (cluster.Count == 1)
                {
                    finer.Add(cluster);
                }
                else
                {
                    Sweep(cluster.ConvertAll(solution => Extent.Of(solution, part, printed)), finer);
                }
            }

            clusters = finer;
        }

        return clusters;
    }

    private static void Sweep(List<Extent> extents, List<List<Solution>> clusters)
    {
        extents.Sort((a, b) => a.Lower.CompareTo(b.Lower));
        Rational reach = extents[0].Upper;
        clusters.Add([]);
        foreach (Extent extent in extents)
        {
            if (extent.Lower > reach)
            {
                clusters.Add([]);
            }

            clusters[^1].Add(extent.Solution);
            reach = Rational.Max(reach, extent.Upper);
        }
    }

    private sealed record Extent(Solution Solution, Rational Lower, Rational Upper)
    {
        /// <summary>Rounding to d significant digits moves a bound by less than 10^(1−d) ≤ 2^(−3.32·(d − 1)) of its size.</summary>
        public static Extent Of(Solution solution, int part, bool printed)
        {
            CertifiedNumber number = part % 2 == 0 ? solution.Coordinates[part / 2].Re : solution.Coordinates[part / 2].Im;
            Rational rounding = printed ? Rational.Dyadic(1, -(int)(3.32 * (number.Digits - 1))) : 0;
            return new(solution, number.Lower - (number.Lower.Abs() * rounding), number.Upper + (number.Upper.Abs() * rounding));
        }
    }
}
