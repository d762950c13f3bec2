namespace Radii.Geometry;

/// <summary>The claims of the appendix.</summary>
internal static class WeissbachClaims
{
    public static IEnumerable<PaperClaim> Check(ComputeOptions options)
    {
        WeissbachSolutions three = new(3, options), four = new(4, options);
        PolynomialSystem system = WeissbachSolutions.LagrangeSystem(3);
        yield return PaperClaim.Of("The ideal for n = 3", "dimension 0, degree 26", system.DimensionAndDegree(options));
        yield return PaperClaim.Of("Its solutions with la2 = 0, for h = 1 and h = 2, and their sum", "12, 6, 18", Found(three));
        yield return PaperClaim.Of("Its real solutions with la2 ≠ 0", "8", system.ProvenSolutions(options).Count(solution => solution.IsReal && !solution.Satisfies(system.Ring.Variable("la2"))));
        yield return Missed(three, 8, [1, -3, 1, 1], "2*sqrt(3)", "-7/6", "1/sqrt(3)");
        yield return PaperClaim.Of("For n = 4, the solutions with la2 = 0, for h = 1 and h = 2, and their sum", "20, 30, 50", Found(four));
        yield return Missed(four, 20, [-2, -2, -2, 3, 3], "sqrt(30)", "-7/15", "-2*sqrt(30)/75");
        yield return Missed(four, 10, [1, -4, 1, 1, 1], "2*sqrt(5)", "-13/10", "6*sqrt(5)/25");
        yield return PaperClaim.Of("For n = 4, the solutions with la2 ≠ 0, and all solutions", "30, 80", four.MissedCount, four.Degree);

        WeissbachSolutions[] others = [new(2, options), new(5, options), new(8, options)];
        yield return PaperClaim.Judged("The ideals for n = 2, 5 and 8", "finitely many omitted solutions, as for n = 3 and 4",
            string.Join("; ", others.Select(found => $"dimension {found.Dimension}, degree {found.Degree}")), others.All(found => found.Dimension == 0))
            .Otherwise("If 3 divides n + 1, whole curves of solutions are omitted.", ClaimVerdict.Gap);
    }

    private static IEnumerable<BigInteger> Found(WeissbachSolutions solutions) => [.. solutions.Found.Reverse().Select(orbit => orbit.Size), solutions.WithLambda2Zero];

    private static PaperClaim Missed(WeissbachSolutions solutions, int size, int[] numerators, string denominator, string lambda1, string lambda2)
    {
        Radical[] u = [.. numerators.Select(x => x / Radical.Parse(denominator))];
        var match = solutions.Missed.SelectMany(orbit => new[] { (Orbit: orbit, Sign: 1), (Orbit: orbit, Sign: -1) })
            .FirstOrDefault(candidate => u.Permutes(Paper.Spread(candidate.Orbit.Values.Select(x => candidate.Sign * x), candidate.Orbit.Counts)));
        string claim = FormattableString.Invariant($"The permutations of u = ±({string.Join(", ", numerators.Select(x => (Rational)x))})/({denominator})");
        string stated = $"{size} solutions, la1 = {lambda1}, la2 = ±({lambda2})";
        return match.Orbit is not { } orbit ? PaperClaim.Judged(claim, stated, "no solutions", false) : PaperClaim.Judged(
            claim,
            stated,
            $"{orbit.Size} solutions, la1 = {orbit.Lambda1}, la2 = ±({match.Sign * orbit.Lambda2})",
            orbit.Size == size && orbit.Lambda1 == Rational.Parse(lambda1) && match.Sign * orbit.Lambda2 == Radical.Parse(lambda2));
    }
}
