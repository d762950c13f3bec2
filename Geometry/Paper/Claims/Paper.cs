namespace Radii.Geometry;

/// <summary>Recomputes R. Brandenberg and T. Theobald, "Algebraic methods for computing smallest enclosing and circumscribing cylinders of simplices".</summary>
public static class Paper
{
    /// <summary>
    /// Every claim that a finite computation can check, in the paper's order. Each computed value is proved, whatever
    /// <see cref="ComputeOptions.Prove"/> says; a claim about all dimensions or all simplices names the cases that were checked.
    /// </summary>
    public static ImmutableArray<PaperClaim> Check(ComputeOptions? options = null)
    {
        options = (options ?? ComputeOptions.Default) with { Prove = true };
        (string Name, IEnumerable<PaperClaim> Claims)[] sections =
        [
            ("2.2 Enclosing and circumscribing cylinders", EnclosingClaims.Check(options)),
            ("3.1 General tetrahedra", TetrahedronClaims.OnGeneralOnes(options)),
            ("3.2 Special tetrahedra", TetrahedronClaims.OnSpecialOnes(options)),
            ("4 Higher dimensions", SimplexClaims.Check(options)),
            ("4.1 The regular simplex", RegularClaims.Check(options)),
            ("Appendix: Weißbach's error", WeissbachClaims.Check(options)),
        ];
        return [.. sections.SelectMany((section, done) => section.Claims.Select(claim =>
        {
            options.Report("checking the paper", done, sections.Length);
            return claim with { Section = section.Name };
        }))];
    }

    /// <summary>The dimension of an ideal and its degree, in words.</summary>
    internal static string DimensionAndDegree(this PolynomialSystem system, ComputeOptions options)
    {
        IdealDegree found = system.Degree(options);
        return !found.Proven ? throw new LimitException("a degree could not be proved")
            : found.Dimension < 0 ? "no solutions"
            : $"dimension {found.Dimension}, degree {found.Degree}";
    }

    /// <summary>The solutions of a finite system.</summary>
    internal static ImmutableArray<Solution> ProvenSolutions(this PolynomialSystem system, ComputeOptions options) =>
        system.Solve(null, options) is { Proven: true, IsFinite: true } found ? found.Solutions : throw new LimitException("a list of solutions could not be proved");

    /// <summary>Says how often each value occurs, as in "12 of multiplicity 1".</summary>
    internal static IEnumerable<string> Multiplicities(this IEnumerable<Solution> solutions) =>
        solutions.CountBy(solution => solution.Multiplicity).OrderBy(group => group.Key).Select(group => $"{group.Value} of multiplicity {group.Key}");

    /// <summary>The vector in which each value occurs so often, in closed form.</summary>
    internal static Radical[] Spread(IEnumerable<Radical> values, IEnumerable<int> counts) => [.. values.Zip(counts, Enumerable.Repeat).SelectMany(run => run)];

    /// <summary>Whether one vector is a permutation of another.</summary>
    internal static bool Permutes(this Radical[] vector, IEnumerable<Radical> other) => vector.All(x => vector.Count(x.Equals) == other.Count(x.Equals));
}
