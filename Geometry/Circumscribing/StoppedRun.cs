namespace Radii.Geometry;

/// <summary>What can be said of the least radius in a moment, when the work on it is stopped.</summary>
internal static class StoppedRun
{
    private const string Why = "the work was stopped; the least radius lies between the bounds given, and the cylinder shown attains the upper one";

    // For a good cylinder, and then for a lower bound.
    private static readonly TimeSpan Turn = TimeSpan.FromSeconds(0.15);

    /// <summary>Bounds from short searches.</summary>
    /// <param name="simplex">The simplex.</param>
    /// <param name="stopped">The search that was under way, if any. Only its cylinders are used, as it may have lost a box.</param>
    /// <param name="digits">The digits of the cylinder.</param>
    public static Circumscription Bounds(Simplex simplex, DirectionSearch? stopped, int digits)
    {
        using var first = new CancellationTokenSource();
        int bits = MeasuredAxis.BitsFor(AxisGauge.Of(simplex), digits);
        DirectionSearch search = stopped ?? DirectionSearch.Start(simplex, bits, new() { CancellationToken = first.Token });
        first.CancelAfter(Turn);
        UntilCancelled(() => search.Run(stopped is null ? Strategy.ShortSearch : 0));

        using var second = new CancellationTokenSource(Turn);
        Rational lower = 0;
        UntilCancelled(() =>
        {
            for (double gap = 0.5; gap > 1e-9; gap /= 2)
            {
                lower = Rational.Max(lower, search.LowerBoundAt(1 - gap, second.Token).Lower / simplex.Scale);
            }
        });

        AxisDirection longestEdge = AxisDirection.Of(simplex.AllEdges().MaxBy(edge => ExactVectors.Dot(edge, edge))!);
        MeasuredAxis[] known = [.. search.Best().Take(1).Append(longestEdge).Select(axis => MeasuredAxis.Of(simplex, axis, digits))];
        return new(simplex, AxisRanking.LeastAbove(known, lower), null, null, Why);
    }

    private static void UntilCancelled(Action work)
    {
        try
        {
            work();
        }
        catch (OperationCanceledException)
        {
            // What the work has reached stands.
        }
    }
}
