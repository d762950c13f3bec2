namespace Radii.Geometry;

/// <summary>Tries the methods that suit a simplex, cheapest first.</summary>
/// <param name="simplex">The simplex.</param>
/// <param name="request">What is wanted.</param>
/// <param name="options">How to compute.</param>
/// <param name="ends">The ends of the paths of its <see cref="CylinderHomotopy"/>, if they were tracked elsewhere.</param>
internal sealed class Strategy(Simplex simplex, CircumscribeRequest request, ComputeOptions options, PathEnd[]? ends)
{
    private const int MostThinness = 10_000;

    // Elimination takes a second or so in dimension 4, and minutes in dimension 5.
    private const int MostEliminated = 4;

    // Up to here, tracking every path costs no more than a long search.
    private const int MostTracked = 9;

    // A random simplex of dimension up to 10 typically needs under a hundred boxes; one with many nearly equal minima, thousands.
    private const int ShortSearch = 1000, LongSearch = 50_000;

    private readonly int n = simplex.Dimension, bits = MeasuredAxis.BitsFor(simplex, request.Digits);
    private SolvedAxes? solver;
    private CriticalAxes? tracked;
    private string? whyUnproven;

    private SolvedAxes Solver => solver ??= new(simplex, options);

    private CriticalAxes Tracked => tracked ??= TrackedAxes.Find(simplex, new(simplex, options.Seed), ends, bits, options);

    public Circumscription Run()
    {
        if (simplex.Thinness > MostThinness)
        {
            throw new LimitException($"the volume of the simplex is less than 2^-{MostThinness} of that of a cube on its longest edge");
        }

        CriticalSet? critical = null;
        Cylinder? smallest = null;
        if (request.All)
        {
            CriticalAxes axes = AllAxes();
            MeasuredAxis[] measured = Measure([.. axes.Real.Select(real => real.Axis)], inParallel: solver is null);
            critical = List(axes, measured);
            smallest = axes.HasAllReal ? Least(measured) : null;
        }
        else if (ends is not null && n > 3 && SymmetricAxes.PyramidEdges(simplex) is null && Tracked.HasAllReal)
        {
            smallest = LeastTracked();
        }

        smallest ??= Smallest();
        return new(simplex, smallest, critical, whyUnproven ?? (solver is { Proven: false } ? "elimination used Monte Carlo steps" : null));
    }

    /// <summary>The smallest of some cylinders. Of those that tie, closed forms tell the least; otherwise the bounds cover them all.</summary>
    private static Cylinder Least(MeasuredAxis[] measured, Rational? lower = null)
    {
        List<MeasuredAxis> tied = measured.Length == 1 ? [measured[0]] : MeasuredAxis.Ranked(measured, axis => axis).First();
        if (lower is null && tied.Count > 1 && tied.TrueForAll(axis => axis.SquaredRadius is not null))
        {
            return tied.MinBy(axis => axis.SquaredRadius)!.ToCylinder();
        }

        return lower is null
            ? tied[0].ToCylinder(tied.Count > 1 ? tied.Min(axis => axis.Radius.Lower) : null)
            : (tied.Find(axis => axis.SquaredRadius is not null) ?? tied[0]).ToCylinder(lower);
    }

    private CriticalAxes AllAxes() => n switch
    {
        2 => SymmetricAxes.OfTriangle(simplex),
        3 => Solver.All(bits),
        <= CylinderHomotopy.MaxDimension when SymmetricAxes.IsRegular(simplex) => SymmetricAxes.OfRegular(simplex, request.Digits, options),
        _ => Tracked.IsComplete || n > MostEliminated ? Tracked : Solver.All(bits),
    };

    private CriticalSet List(CriticalAxes axes, MeasuredAxis[] measured)
    {
        int[] order = [.. MeasuredAxis.Ranked(Enumerable.Range(0, measured.Length), i => measured[i]).SelectMany(tied => tied)];
        var cylinders = new CriticalCylinder[order.Length];
        Workers.For(order.Length, options, i => cylinders[i] = new(measured[order[i]].ToCylinder(), axes.Real[order[i]].Multiplicity, axes.Real[order[i]].Kind));
        whyUnproven = axes.IsComplete ? null
            : axes.HasAllReal ? "the real critical cylinders are complete, but some complex solutions may have v² = 0 and were not counted"
            : "the simplex has multiple or infinitely many critical cylinders, or is too near one that has, so only the certified simple ones are listed";

        // A tetrahedron's factors are checked against the class that the areas of its faces give.
        Factorization cubic = n == 3 ? new CubicSplitting(simplex, options).Factors : new CylinderEquations(simplex).G1.Factor(options);
        return new(axes, cylinders, cubic.Factors.SelectMany(part => Enumerable.Repeat(part.Factor.Degree, part.Multiplicity)));
    }

    private Cylinder Smallest()
    {
        if (BySymmetry() is { } symmetric)
        {
            return Least(Measure(symmetric));
        }

        var search = new DirectionSearch(simplex, bits, options);
        search.Run(n == 3 ? ShortSearch / 4 : ShortSearch);
        if ((search.IsComplete ? search.Best() : ByExactBound(search) ?? (n == 3 ? Solver.Candidates() : null)) is { } found)
        {
            return Least(Measure(found));
        }

        if (n <= MostTracked && Tracked.HasAllReal)
        {
            return LeastTracked();
        }

        search.Run(n > MostEliminated ? LongSearch : ShortSearch);
        return (search.IsComplete ? search.Best() : n == MostEliminated ? Solver.Candidates() : null) is { } last ? Least(Measure(last)) : FromBounds(search);
    }

    private List<AxisDirection>? BySymmetry() => n switch
    {
        2 => [.. simplex.AllEdges().Select(AxisDirection.Of)],
        3 => simplex.Class switch
        {
            TetrahedronClass.Equifacial => SymmetricAxes.OfEquifacial(simplex),
            TetrahedronClass.TwoPairs => Solver.Candidates(),
            _ => null,
        },
        _ => SymmetricAxes.PyramidEdges(simplex) is { } edges ? Solver.Candidates(SymmetricAxes.ThreeValueSpans(edges)) : null,
    };

    /// <summary>Tries the best of the edges and of the simple direction at which the search is stuck.</summary>
    private List<AxisDirection>? ByExactBound(DirectionSearch search)
    {
        AxisDirection edge = simplex.AllEdges().Select(AxisDirection.Of).MinBy(axis => Measure([axis])[0].Radius.Midpoint)!;
        ExactCylinder best = new[] { Recognition.Simple(simplex, search.Suspect), new(simplex, edge.Exact!) }.OfType<ExactCylinder>().MinBy(cylinder => cylinder.SquaredRadius)!;
        return best.IsLeast(options.CancellationToken) ? [AxisDirection.Of(best.Direction)] : null;
    }

    private Cylinder LeastTracked() => Least(Measure([.. Tracked.Real.Where(real => real.Kind == CriticalKind.Minimum).Select(real => real.Axis)]));

    private Cylinder FromBounds(DirectionSearch search)
    {
        Rational lower = Rational.Max(0, search.LowerBound().Lower / simplex.Scale);
        Cylinder bounded = Least(Measure([.. search.Best(), .. NearbyAxes.Around(simplex, search.Suspect), .. tracked?.Real.Select(real => real.Axis) ?? []]), lower);
        if ((bounded.Radius.Upper - lower) * BigInteger.Pow(10, request.Digits + 1) > lower)
        {
            whyUnproven = "the smallest cylinder is degenerate or nearly so; its radius lies between the bounds given, and the cylinder shown attains the upper one";
        }

        return bounded;
    }

    /// <summary>The axes of a search or of an elimination share state that their refinement changes, so they must go one at a time.</summary>
    private MeasuredAxis[] Measure(List<AxisDirection> axes, bool inParallel = false)
    {
        var measured = new MeasuredAxis[axes.Count];
        Workers.For(measured.Length, inParallel ? options : options with { Threads = 1 }, i => measured[i] = MeasuredAxis.Of(simplex, axes[i], request.Digits));
        return measured;
    }
}
