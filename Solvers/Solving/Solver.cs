namespace Radii.Solvers;

/// <summary>Solves polynomial systems over Q.</summary>
public static class Solver
{
    // Conjugate points are neighbours and share their work, so a thread refines a run of this many.
    private const int RunLength = 8;

    /// <inheritdoc cref="Solve(Ideal, SolveOptions?, ComputeOptions?)"/>
    public static SolutionSet Solve(this PolynomialSystem system, SolveOptions? wanted = null, ComputeOptions? options = null) =>
        system.ToIdeal().Solve(wanted, options);

    /// <summary>
    /// Finds every complex solution, or every real one, in its own certified box with its exact multiplicity. Of an
    /// infinite set it gives the dimension and degree.
    /// </summary>
    /// <exception cref="InputException">The system is over a finite field.</exception>
    /// <exception cref="LimitException">There are more than <see cref="UnivariateRepresentation.MaxDegree"/> solutions.</exception>
    public static SolutionSet Solve(this Ideal ideal, SolveOptions? wanted = null, ComputeOptions? options = null)
    {
        wanted ??= new();
        options = ideal.Effective(options);
        return Present(ideal.Ring, Find(ideal, wanted, options), wanted, options);
    }

    /// <inheritdoc cref="UnivariateRepresentation(Ideal, ComputeOptions?)"/>
    public static UnivariateRepresentation UnivariateRepresentation(this PolynomialSystem system, ComputeOptions? options = null) =>
        system.ToIdeal().UnivariateRepresentation(options);

    /// <summary>Describes a finite solution set exactly, by polynomials in one variable.</summary>
    /// <exception cref="InputException">The system is over a finite field, or has infinitely many solutions.</exception>
    /// <exception cref="LimitException">There are more than <see cref="UnivariateRepresentation.MaxDegree"/> solutions.</exception>
    public static UnivariateRepresentation UnivariateRepresentation(this Ideal ideal, ComputeOptions? options = null)
    {
        options = ideal.Effective(options);
        GradedIdeal graded = OverQ(ideal);
        return Solvers.UnivariateRepresentation.Of(graded, Count(graded, options), options).Assuming(ideal.Proof);
    }

    /// <summary>The counts of an ideal's solutions, and the points that are wanted.</summary>
    internal static FoundPoints Find(Ideal ideal, SolveOptions wanted, ComputeOptions options)
    {
        options = ideal.Effective(options);
        GradedIdeal graded = OverQ(ideal);

        // Cheapest first. Each route gives null if it does not apply or cannot decide.
        FoundPoints found = HomotopyRoute.Try(graded, wanted, options)
            ?? AsInfiniteSet(graded, options)
            ?? ByRepresentation(graded, wanted, options);

        return found with { Count = found.Count.Assuming(ideal.Proof) };
    }

    /// <summary>Encloses points to the digits that are wanted, and puts them in order.</summary>
    internal static SolutionSet Present(PolynomialRing ring, FoundPoints found, SolveOptions wanted, ComputeOptions options) =>
        new(ring, found.Count, found.Distinct, Enclose(ring, found.Points, wanted, options));

    private static GradedIdeal OverQ(Ideal ideal) => ideal.Ring.Field is RationalField
        ? ideal.Graded
        : throw new InputException(
            $"solving needs coefficients in Q, and this system is over {ideal.Ring.Field}; "
            + "its degree and its lex Gröbner basis describe the solutions there");

    /// <summary>The dimension and degree. If there are enough equations for a finite set, the run keeps the trace that a representation needs.</summary>
    private static IdealDegree Count(GradedIdeal ideal, ComputeOptions options)
    {
        bool mayBeFinite = ideal.System.Polynomials.Length >= ideal.System.Ring.Variables.Length;
        return ideal.Engine.Degree(options, mayBeFinite ? F4Mode.Traced : F4Mode.Randomized);
    }

    private static FoundPoints? AsInfiniteSet(GradedIdeal ideal, ComputeOptions options) =>
        Count(ideal, options) is { Dimension: > 0 } count ? new(count, Distinct: 0, []) : null;

    private static FoundPoints ByRepresentation(GradedIdeal ideal, SolveOptions wanted, ComputeOptions options)
    {
        UnivariateRepresentation representation = Solvers.UnivariateRepresentation.Of(ideal, Count(ideal, options), options);
        List<FamilyPoint> points = FamilyPoint.Of(representation, options);
        IdealDegree count = IdealDegree.Of(points.Count == 0 ? -1 : 0, points.Sum(point => point.Multiplicity), representation.Proof);
        return new(count, points.Count, [.. points.Where(point => point.IsReal || !wanted.RealOnly)]);
    }

    private static List<Solution> Enclose(PolynomialRing ring, List<SolutionPoint> points, SolveOptions wanted, ComputeOptions options)
    {
        var solutions = new Solution[points.Count];
        ComputeOptions alone = options with { Threads = 1 };
        Workers.For((points.Count + RunLength - 1) / RunLength, options, run =>
        {
            int first = run * RunLength;
            options.Report("refining the solutions", first, points.Count);
            for (int i = first; i < Math.Min(points.Count, first + RunLength); i++)
            {
                solutions[i] = Solution.At(ring, points[i], wanted, alone);
            }
        });
        return SolutionOrder.Arrange([.. solutions], options);
    }
}
