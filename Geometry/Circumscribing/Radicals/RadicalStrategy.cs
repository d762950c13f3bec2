namespace Radii.Geometry;

/// <summary>The <see cref="Strategy"/> for a simplex in square roots. Each method gives null if it does not apply or cannot decide.</summary>
internal sealed class RadicalStrategy(ExactFrame frame, AxisGauge gauge, CircumscribeRequest request, ComputeOptions options)
{
    private readonly int n = gauge.Dimension;
    private readonly int bits = MeasuredAxis.BitsFor(gauge, request.Digits);

    private SpanEquations Equations => field ??= SpanEquations.Of(frame, frame.Edges, options);

    public RadicalCircumscription Run()
    {
        Strategy.RequireThickness(gauge.Thinness);
        TetrahedronClass? kind = n == 3 ? Simplex.ClassOf(FacetAreas()) : null;
        if (!request.All)
        {
            Finding<Cylinder> least = Smallest(kind);
            return new(least.Value, kind, null, least.Proof, least.WhyUnproven);
        }

        if (n > Strategy.MostEliminated)
        {
            throw new LimitException($"with square roots in the coordinates, the critical cylinders are listed up to dimension {Strategy.MostEliminated}");
        }

        CriticalAxes axes = n == 2 ? SymmetricAxes.AllOfTriangle(TriangleEdges()) : Equations.All(frame, gauge, bits);
        MeasuredAxis[] measured = Measure(axes.Real.Select(real => real.Axis));
        Finding<CriticalSet> critical = Strategy.List(axes, measured, Equations.CubicFactorDegrees(), options);
        Finding<Cylinder> smallest = axes.HasAllReal ? Strategy.Least(measured, axes.Proof) : Smallest(kind);
        return new(smallest.Value, kind, critical.Value, Proof.All(critical.Proof, smallest.Proof), smallest.WhyUnproven ?? critical.WhyUnproven);
    }

    private Finding<Cylinder> Smallest(TetrahedronClass? kind)
    {
        Shortlist found = BySymmetry(kind) ?? ByRationalElimination() ?? BySearch() ?? ByElimination() ?? throw new LimitException(
            "the smallest cylinder is degenerate or nearly so, and with square roots in the coordinates no method decides it; "
            + "round them to decimals");
        return Strategy.Least(Measure(found.Axes), found.Proof);
    }

    private Shortlist? BySymmetry(TetrahedronClass? kind) => n switch
    {
        2 => SymmetricAxes.AllOfTriangle(TriangleEdges()).Minima(),
        3 => kind == TetrahedronClass.Equifacial ? SymmetricAxes.OfEquifacial(frame.Edges, AxisDirection.OfAnyLength) : null,
        _ => SymmetricAxes.OfPyramid(Enumerable.Range(0, n + 1).Select(EdgesFrom), span => SpanEquations.Of(frame, span, options).Candidates()),
    };

    // It is about as quick as the search, and finds closed forms.
    private Shortlist? ByRationalElimination() => n == 3 && HasRationalShape() ? Equations.Candidates() : null;

    private Shortlist? BySearch()
    {
        Radical[][] fromLongest = Enumerable.Range(0, n + 1).Select(EdgesFrom).MaxBy(edges => edges.Max(edge => ExactVectors.Dot(edge, edge)))!;
        var search = DirectionSearch.Start(SimplexFrame.Of(fromLongest, gauge.Thinness, bits, options.CancellationToken), options);
        return search.Run(n > Strategy.MostEliminated ? Strategy.LongSearch : Strategy.ShortSearch);
    }

    private Shortlist? ByElimination() => n <= Strategy.MostEliminated ? Equations.Candidates() : null;

    /// <summary>Whether the scalar products of the edges have rational ratios.</summary>
    private bool HasRationalShape() =>
        ExactVectors.Gram(frame.Edges).SelectMany(row => row).All(product => (product / frame.SquaredLengths[0]).AsRational is not null);

    private IEnumerable<AxisDirection> TriangleEdges() => frame.Edges.Append(EdgesFrom(0)[1]).Select(AxisDirection.OfAnyLength);

    /// <summary>The vectors from one vertex to the others.</summary>
    private Radical[][] EdgesFrom(int vertex) => vertex == n
        ? frame.Edges
        : [.. frame.Edges.Select((edge, i) => i == vertex ? Array.ConvertAll(edge, x => -x) : ExactVectors.Subtract(edge, frame.Edges[vertex]))];

    /// <summary>The squared areas of the facets, up to a common factor.</summary>
    private Radical[] FacetAreas() =>
        [.. frame.Normals.Append(frame.Normals.Aggregate((a, b) => [.. a.Zip(b, (x, y) => x + y)])).Select(normal => ExactVectors.Dot(normal, normal))];

    private MeasuredAxis[] Measure(IEnumerable<AxisDirection> axes) =>
        [.. axes.Select(axis => MeasuredAxis.Of(gauge, axis, request.Digits, options.CancellationToken))];
}
