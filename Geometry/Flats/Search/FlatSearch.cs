namespace Radii.Geometry;

/// <summary>
/// The best flat of any dimension within a cloud's hull: found by descent, and proved by the cheapest bound that
/// meets it.
/// </summary>
internal sealed class FlatSearch
{
    /// <summary>
    /// The random starts before branching, which finds the best flat by itself, and those in its place.
    /// </summary>
    private const int FewStarts = 6, ManyStarts = 100;

    private readonly AffineHull hull;
    private readonly CorePoints core;
    private readonly BestFlat best;
    private readonly int dimension;
    private readonly double tolerance;
    private readonly SearchLimit limit;
    private readonly ComputeOptions options;

    /// <summary>What weights prove of the local squared radius.</summary>
    private double bound;

    private FlatSearch(
        AffineHull hull, CorePoints core, int dimension, double tolerance, SearchLimit limit, ComputeOptions options)
    {
        (this.hull, this.core, this.dimension) = (hull, core, dimension);
        (this.tolerance, this.limit, this.options) = (tolerance, limit, options);
        best = new(hull.Cloud, core, IsStopped);
    }

    private int Normals => core.Dimension - dimension;

    /// <summary>
    /// The tolerance is applied to the squared radius, which leaves half of it for rounding the flat to decimals.
    /// </summary>
    private bool IsDone => bound >= best.Square * (1 - tolerance);

    /// <summary>
    /// The best flat of a dimension from 1 to one less than the hull's, or the best found before the limit.
    /// </summary>
    public static FoundFlat Solve(
        AffineHull hull, int dimension, double tolerance, SearchLimit limit, ComputeOptions options)
    {
        var search = new FlatSearch(hull, CorePoints.Of(hull), dimension, tolerance, limit, options);
        var space = PlueckerSpace.Of(hull.Dimension, search.Normals);
        search.Descend(space is null ? ManyStarts : FewStarts);

        // Cheapest first. Each but the last gives null if it does not apply or cannot decide.
        return search.ByWeights() ?? search.ByCircumscribing() ?? search.ByBranching(space) ?? search.ByAscent();
    }

    private bool IsStopped()
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        return limit.IsReached;
    }

    /// <summary>Descends from the flat of least squares, and from random ones while the weights leave a gap.</summary>
    private void Descend(int starts)
    {
        double[] equal = [.. core.Rounded.Select(_ => 1.0 / core.Rounded.Count)];
        var fitted = RoundedFlat.Fitted(core.Rounded, equal, dimension);
        var random = new Random(options.Seed);
        Weigh(equal);
        for (int start = 0; start == 0 || (start <= starts && !IsDone && !IsStopped()); start++)
        {
            options.Report("descending to a flat", start, starts + 1);
            double before = best.Square;
            best.Offer(start == 0 ? fitted : fitted with { Frame = RandomFrame() }, distance: 1);
            if (best.Square < before)
            {
                Weigh(best.Weights());
            }
        }

        double[][] RandomFrame() => Doubles.Orthonormalize(
            Array.ConvertAll(fitted.Frame, row => Array.ConvertAll(row, _ => random.NextDouble() - 0.5)));
    }

    private void Weigh(double[] weights) => bound = Math.Max(bound, WeightBound.Prove(core.Enclosed, weights, Normals));

    private FoundFlat Result(double square, string step) =>
        FoundFlat.Above(best.Flat!, core.WorldBound(square), Proof.By(step));

    private FoundFlat? ByWeights() => IsDone ? Result(bound, "the eigenvalues of a weighted covariance") : null;

    private FoundFlat? ByCircumscribing() =>
        dimension == 1 ? TallSimplex.Solve(hull, best.WorldSquare, limit.Share(2), options) : null;

    private FoundFlat? ByBranching(PlueckerSpace? space) => space is null
        ? null
        : Result(new ConeSearch(space, core, best, dimension, IsStopped).Run(bound, tolerance, options), "branch and bound on flats");

    private FoundFlat ByAscent()
    {
        Weigh(WeightBound.Ascend(core.Rounded, Normals, IsStopped));
        return Result(bound, "the eigenvalues of a weighted covariance");
    }
}
