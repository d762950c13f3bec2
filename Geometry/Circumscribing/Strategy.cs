namespace Radii.Geometry;

/// <summary>Tries the methods that suit a simplex, cheapest first. Each gives null if it does not apply or cannot decide.</summary>
/// <param name="simplex">The simplex.</param>
/// <param name="request">What is wanted.</param>
/// <param name="given">How to compute.</param>
/// <param name="ends">The ends of the paths of its <see cref="CylinderHomotopy"/>, if they were tracked elsewhere.</param>
internal sealed class Strategy(Simplex simplex, CircumscribeRequest request, ComputeOptions given, PathEnd[]? ends)
{
    private const int MostThinness = 10_000;

    // Elimination takes a second or so in dimension 4, and minutes in dimension 5.
    public const int MostEliminated = 4;

    // Up to here, tracking every path costs no more than a long search.
    private const int MostTracked = 9;

    // Up to here, the paths of a nearly regular simplex fit in a few hundred MiB.
    private const int MostTrackedNearlyRegular = 11;

    // A random simplex of dimension up to 10 typically needs under a hundred boxes; one with many nearly equal minima, thousands.
    public const int ShortSearch = 1000;
    public const int LongSearch = 50_000;

    private const string MonteCarlo = "elimination used Monte Carlo steps";
    private const string Uncounted = "the real critical cylinders are complete, but some complex solutions may have v² = 0 and were not counted";
    private const string OnlySome = "the simplex has infinitely many critical cylinders, or multiple ones that could not be found exactly, "
        + "or is too near one that has, so only the certified ones are listed";

    private const string OnlyBounded = "the smallest cylinder is degenerate or nearly so; its radius lies between the bounds given, "
        + "and the cylinder shown attains the upper one";

    private readonly Action<IResult>? offer = given.Provisional;
    private readonly ComputeOptions options = given.Provisional is null ? given : given with { Provisional = null };
    private readonly int n = simplex.Dimension;
    private readonly int bits = MeasuredAxis.BitsFor(AxisGauge.Of(simplex), request.Digits);

    // What the homotopy found, once it has run.
    private CriticalAxes? tracked;

    // The search, once it has begun.
    private DirectionSearch? begun;

    /// <summary>The result. A run that is cancelled first hands bounds to <see cref="ComputeOptions.Provisional"/>.</summary>
    public Circumscription Run()
    {
        RequireThickness(simplex.Thinness);
        try
        {
            return Find();
        }
        catch (OperationCanceledException) when (offer is not null)
        {
            offer(StoppedRun.Bounds(simplex, begun, request.Digits));
            throw;
        }
    }

    private Circumscription Find()
    {
        if (!request.All)
        {
            Finding<Cylinder> least = Smallest();
            return new(simplex, least.Value, null, least.Proof, least.WhyUnproven);
        }

        CriticalAxes axes = SymmetricAxes.AllOfTriangle(simplex) ?? AllByOrbits() ?? AllByHomotopy() ?? SolvedAxes.All(simplex, bits, options);
        MeasuredAxis[] measured = Measure([.. axes.Real.Select(real => real.Axis)], options);
        Finding<CriticalSet> critical = List(axes, measured, CubicFactorDegrees(), options);
        Finding<Cylinder> smallest = axes.HasAllReal ? Least(measured, axes.Proof) : Smallest();
        Proof? proof = Proof.All(critical.Proof, smallest.Proof);
        return new(simplex, smallest.Value, critical.Value, proof, smallest.WhyUnproven ?? critical.WhyUnproven);
    }

    public static void RequireThickness(int thinness)
    {
        if (thinness > MostThinness)
        {
            throw new LimitException($"the volume of the simplex is less than 2^-{MostThinness} of that of a cube on its longest edge");
        }
    }

    public static Finding<Cylinder> Least(MeasuredAxis[] measured, Proof? proof) =>
        new(AxisRanking.Least(measured), proof, proof is null ? MonteCarlo : null);

    private Finding<Cylinder> Smallest()
    {
        if ((BySymmetry() ?? ByNearbySymmetry()) is { } symmetric)
        {
            return Least(symmetric);
        }

        DirectionSearch search = begun = DirectionSearch.Start(simplex, bits, options);
        Shortlist? found = ByShortSearch(search)
            ?? ByExactBound(search)
            ?? ByEliminationOnCurves()
            ?? ByHomotopy()
            ?? ByLongSearch(search)
            ?? ByElimination();
        return found is null ? FromBounds(search) : Least(found);
    }

    private Finding<Cylinder> Least(Shortlist shortlist) => Least(MeasureFew(shortlist.Axes), shortlist.Proof);

    private Shortlist? BySymmetry() => n switch
    {
        2 => SymmetricAxes.AllOfTriangle(simplex)?.Minima(),
        3 when simplex.Class == TetrahedronClass.TwoPairs => ByEliminationOnCurves(),
        3 => SymmetricAxes.OfEquifacial(simplex),
        _ => SymmetricAxes.OfPyramid(simplex, options),
    };

    // Here the search would have to tell hundreds of nearly equal minima apart.
    private Shortlist? ByNearbySymmetry() =>
        n is > MostEliminated and <= MostTrackedNearlyRegular && NearlyRegular.Holds(simplex) ? Track().Minima() : null;

    // Elimination is so quick for a tetrahedron that its search gives up sooner.
    private Shortlist? ByShortSearch(DirectionSearch search) => search.Run(n == 3 ? ShortSearch / 4 : ShortSearch);

    /// <summary>Tries the best of the edges and of the simple direction at which the search is stuck.</summary>
    private Shortlist? ByExactBound(DirectionSearch search)
    {
        MeasuredAxis[] edges = MeasureFew([.. simplex.AllEdges().Select(AxisDirection.Of)]);
        var bestEdge = ExactCylinder.Along(simplex, edges.MinBy(edge => edge.Radius.Midpoint)!.Axis.Exact!);
        ExactCylinder? simple = Recognition.Simple(simplex, search.Suspect());
        ExactCylinder best = simple is not null && simple.SquaredRadius().CompareTo(bestEdge.SquaredRadius()) <= 0 ? simple : bestEdge;
        return best.IsLeast(options.CancellationToken) ? new([AxisDirection.Of(best.Direction)], Proof.By("an exact semidefinite bound")) : null;
    }

    private Shortlist? ByEliminationOnCurves() => n == 3 ? SolvedAxes.OnCurves(simplex, options) : null;

    private Shortlist? ByHomotopy() => n <= MostTracked || ends is not null ? Track().Minima() : null;

    // Where elimination is left to try, it is quicker than a long search.
    private Shortlist? ByLongSearch(DirectionSearch search) => search.Run(n > MostEliminated ? LongSearch : ShortSearch);

    private Shortlist? ByElimination() => n == MostEliminated ? SolvedAxes.OfMinors(simplex, options) : null;

    /// <summary>The best cylinder known, with the search's lower bound. They prove the radius if they agree beyond its digits.</summary>
    private Finding<Cylinder> FromBounds(DirectionSearch search)
    {
        Rational lower = Rational.Max(0, search.LowerBound().Lower / simplex.Scale);
        IEnumerable<AxisDirection> trackedAxes = tracked?.Real.Select(real => real.Axis) ?? [];
        MeasuredAxis[] known = MeasureFew([.. search.Best(), .. NearbyAxes.Around(simplex, search.Suspect()), .. trackedAxes]);
        Cylinder best = AxisRanking.LeastAbove(known, lower);

        Rational gap = best.Radius.Upper - lower;
        bool agree = gap * BigInteger.Pow(10, request.Digits + 1) <= lower;
        return agree ? new(best, Proof.By("branch and bound, to the digits given")) : new(best, null, OnlyBounded);
    }

    private CriticalAxes? AllByOrbits() =>
        n is > 3 and <= CylinderHomotopy.MaxDimension ? SymmetricAxes.AllOfRegular(simplex, request.Digits, options) : null;

    /// <summary>An incomplete list stands only where elimination is out of reach.</summary>
    private CriticalAxes? AllByHomotopy() => n > 3 && (Track().IsComplete || n > MostEliminated) ? Track() : null;

    /// <summary>Runs the homotopy, unless it has run.</summary>
    private CriticalAxes Track() => tracked ??= TrackedAxes.Find(
        simplex, new(simplex, options.Seed), ends, bits, options, onlyLeast: !request.All, seekMultiple: n > MostEliminated);

    public static Finding<CriticalSet> List(CriticalAxes axes, MeasuredAxis[] measured, IEnumerable<int> factorDegrees, ComputeOptions options)
    {
        int[] order = [.. AxisRanking.Groups(measured).SelectMany(tied => tied)];
        var cylinders = new CriticalCylinder[order.Length];
        Workers.For(order.Length, options, rank =>
        {
            CriticalAxis real = axes.Real[order[rank]];
            cylinders[rank] = new(AxisRounding.ToCylinder(measured[order[rank]]), real.Multiplicity, real.Kind);
        });

        var set = new CriticalSet(axes, cylinders, factorDegrees);
        return axes.IsComplete
            ? new(set, axes.Proof, axes.Proof is null ? MonteCarlo : null)
            : new(set, null, axes.HasAllReal ? Uncounted : OnlySome);
    }

    private IEnumerable<int> CubicFactorDegrees()
    {
        // A tetrahedron's factors are checked against the class that the areas of its faces give.
        Factorization cubic = n == 3 ? new CubicSplitting(simplex, options).Factors : new CylinderEquations(simplex).G1.Factor(options);
        return cubic.Factors.SelectMany(part => Enumerable.Repeat(part.Factor.Degree, part.Multiplicity));
    }

    /// <summary>A handful of directions is not worth starting threads for.</summary>
    private MeasuredAxis[] MeasureFew(IReadOnlyList<AxisDirection> axes) => Measure(axes, options with { Threads = 1 });

    private MeasuredAxis[] Measure(IReadOnlyList<AxisDirection> axes, ComputeOptions workers)
    {
        var measured = new MeasuredAxis[axes.Count];
        Workers.For(measured.Length, workers, i => measured[i] = MeasuredAxis.Of(simplex, axes[i], request.Digits, workers.CancellationToken));
        return measured;
    }
}
