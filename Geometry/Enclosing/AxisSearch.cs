namespace Radii.Geometry;

/// <summary>
/// Best-first branch and bound over directions. The radius in a direction v is a norm of v, so tangent planes bound it
/// from below everywhere (see <see cref="Section"/> and <see cref="CutMixer"/>). Cells are expanded in batches against a
/// frozen state, which makes the result independent of the number of threads.
/// </summary>
internal sealed class AxisSearch
{
    /// <summary>About 110 MiB of open cells. Only a continuum of optima comes near.</summary>
    private const int MaxCells = 2_000_000;

    /// <summary>With more open cells than this, many directions nearly tie.</summary>
    private const int CellsOfManyTies = 2048;
    private const int ParallelBatch = 64;
    private const int Children = 4;

    /// <summary>The time of expanding a cell, scans aside, in points scanned.</summary>
    private const int CellCost = 4000;

    /// <summary>The most work in a batch, some hundredths of a second, so that the time limit is kept.</summary>
    private const int BatchCost = 16_000_000;
    private const int PolishCells = 400;
    private const double PolishTolerance = 4e-15;

    private readonly LocalCloud local;
    private readonly DirectionCone cone;
    private readonly Objective objective;
    private readonly ComputeOptions options;
    private readonly CoreSet core;
    private readonly CutMixer?[] mixers;

    /// <summary>The best section of the core, if it beats <see cref="Best"/> and is not yet checked against the cloud.</summary>
    private Section? candidate;

    private AxisSearch(LocalCloud local, DirectionCone cone, Objective objective, ComputeOptions options)
    {
        (this.local, this.cone, this.objective, this.options) = (local, cone, objective, options);
        core = new(local, objective);
        mixers = new CutMixer?[Math.Min(options.Threads, BatchCost / CellCost)];
    }

    /// <summary>The best cylinder round the whole cloud.</summary>
    public Section Best { get; private set; }

    /// <summary>The gap that rounding errors alone leave at the best cylinder.</summary>
    public double Resolution
    {
        get
        {
            // Turning the axis from the narrower cone to the wider moves no point by more than this.
            double coneError = cone.AngleError(Best.Direction) * 2 * local.Extent.Length;

            // Each error counts twice: in the cylinder, and in the lower bound.
            double radius = Best.Radius + (2 * (local.DistanceError(Best.Direction.OffAxis) + coneError));
            double length = Best.Length + (2 * (local.HeightError + coneError));
            double atBest = objective.Of(radius, length) - objective.Of(Best);

            // A cloud that is flat to within rounding cannot be shown to have any volume, in whatever direction it seems least.
            bool anyDirection = !cone.InPlane && cone.Outer == 1;
            bool flat = objective.WithLength && anyDirection && local.Extent.Y <= 16 * local.HeightError;
            double ofFlatDisc = flat ? objective.Of(local.Extent.Length, local.HeightError) : 0;
            return Math.Max(atBest, ofFlatDisc);
        }
    }

    /// <summary>A search whose first cylinder lies along the local z axis, which every cone holds.</summary>
    public static AxisSearch Start(LocalCloud local, DirectionCone cone, Objective objective, ComputeOptions options)
    {
        var search = new AxisSearch(local, cone, objective, options);
        search.Best = search.core.Settle(new(0, 0, 1));
        return search;
    }

    /// <summary>Searches until the gap is within the tolerance or the time is up, and gives a proven lower bound.</summary>
    /// <param name="tolerance">The relative gap.</param>
    /// <param name="limit">When to end early.</param>
    public double Run(double tolerance, SearchLimit limit)
    {
        double lower = Explore(tolerance, polishing: false, _ => limit.IsReached);
        Explore(PolishTolerance, polishing: true, cells => cells >= PolishCells || limit.IsReached);
        return lower;
    }

    /// <summary>Takes a direction in place of the best if it is allowed, and as good to within rounding.</summary>
    public bool TryPrefer(Vec3 direction)
    {
        double allowed = objective.Of(Best) + (Resolution / 16);
        if (!cone.Contains(direction) || objective.Of(core.Find(direction)) > allowed)
        {
            return false;
        }

        Section section = core.Settle(direction);
        if (objective.Of(section) > allowed)
        {
            return false;
        }

        Best = section;
        return true;
    }

    /// <summary>The search itself. Polishing keeps to the cells round the best direction, and ignores rounding errors.</summary>
    /// <returns>
    /// Unless polishing, a lower bound on the cone: every direction lies in a cell that is still open or in one that was
    /// closed, and each cell has a lower bound of its own.
    /// </returns>
    private double Explore(double tolerance, bool polishing, Func<long, bool> exhausted)
    {
        var open = new PriorityQueue<Node, double>();
        foreach (DirectionCell cell in cone.Cells)
        {
            open.Enqueue(new(cell, default, 0), 0);
        }

        double leastClosed = double.MaxValue;
        Node[] batch = [], children = [];
        Section[] found = [];
        for (long expanded = 0; open.Count > 0 && open.Count < MaxCells && !exhausted(expanded);)
        {
            double best = objective.Of(Best);
            double promised = objective.Of(candidate ?? Best);
            double slack = polishing ? Resolution / 256 : Resolution;

            // A cell whose bound is enough cannot beat the best by the tolerance. The target is the same for the candidate.
            double enough = best - Math.Max(best * tolerance, slack);
            double target = promised - Math.Max(promised * tolerance, slack);
            double lowest = open.Peek().Bound;
            bool manyTies = open.Count > CellsOfManyTies;
            if (lowest >= enough)
            {
                break;
            }

            // Solving the core much more finely than it represents the cloud would be wasted.
            if (candidate is not null && lowest >= Math.Min(target, promised - ((best - promised) / 4)))
            {
                Section unverified = candidate.Value;
                candidate = null;
                Check(unverified, manyTies);
                continue;
            }

            options.Report(polishing ? "polishing" : "searching directions", expanded);
            long cost = CellCost + (4L * core.Points.Count);
            int size = (int)Math.Max(1, Math.Min(open.Count / 16, BatchCost / cost));
            int taken = 0;
            if (batch.Length < size)
            {
                (batch, children, found) = (new Node[2 * size], new Node[2 * size * Children], new Section[2 * size]);
            }

            while (taken < size && open.Peek().Bound < target)
            {
                batch[taken++] = open.Dequeue();
            }

            Workers.For(taken, taken < ParallelBatch ? options with { Threads = 1 } : options, (i, worker) =>
            {
                CutMixer mixer = mixers[worker] ??= new(local, objective);
                found[i] = Expand(batch[i], mixer, target, rigorous: !polishing, children.AsSpan(i * Children, Children));
            });
            expanded += taken;

            // Cells multiply wherever the core is too poor, so as much time goes into checking as went into expanding.
            Review(found.AsSpan(0, taken), enough, checks: taken * cost / local.Points.Count, manyTies);

            Vec3 focus = (candidate ?? Best).Direction;
            foreach (Node child in children.AsSpan(0, taken * Children))
            {
                if (child.Bound >= enough || child.Cell.IsTiny)
                {
                    leastClosed = Math.Min(leastClosed, child.Bound);
                }
                else if (!polishing || child.Cell.Centre.Cross(focus).Length <= 1.5 * child.Cell.Size)
                {
                    open.Enqueue(child, child.Bound);
                }
            }
        }

        if (candidate is { } last)
        {
            KeepIfBetter(core.Settle(last.Direction));
        }

        candidate = null;
        return open.Count > 0 ? Math.Min(leastClosed, open.Peek().Bound) : leastClosed;
    }

    /// <summary>Checks the first few sections that are below a value against the cloud, and offers the rest as candidates.</summary>
    private void Review(ReadOnlySpan<Section> sections, double below, long checks, bool manyTies)
    {
        foreach (Section section in sections)
        {
            if (objective.Of(section) < below && checks > 0)
            {
                checks--;
                Check(section, manyTies);
            }
            else
            {
                Offer(section);
            }
        }

        candidate = candidate is { } kept && objective.Of(kept) < objective.Of(Best) ? kept : null;
    }

    private void Offer(in Section ofCore) =>
        candidate = objective.Of(ofCore) < objective.Of(candidate ?? Best) ? ofCore : candidate;

    private void KeepIfBetter(in Section ofCloud) => Best = objective.Of(ofCloud) < objective.Of(Best) ? ofCloud : Best;

    /// <summary>
    /// Checks a section against the cloud. Where many directions nearly tie, a core that barely suffices needs the smallest
    /// cells, so it then takes in points from a little inside the surface too.
    /// </summary>
    private void Check(Section section, bool manyTies)
    {
        int before = core.Points.Count;
        section = core.Check(section, manyTies ? 8 * Math.Abs(Best.Radius - section.Radius) : 0);
        KeepIfBetter(section);
        if (core.Points.Count > before)
        {
            Offer(core.Find(section.Direction, section.CirclePoints));
        }
    }

    /// <summary>
    /// Adds cuts where the bound on a cell is weakest (Kelley) until it reaches the target or plainly cannot, and then
    /// bounds the quarters of the cell by the same cuts. Gives the best section that it met.
    /// </summary>
    private Section Expand(in Node node, CutMixer mixer, double target, bool rigorous, Span<Node> children)
    {
        mixer.Clear();
        Section section = core.Find(cone.Clamp(node.Cell.Centre), node.CirclePoints);
        Section best = section;
        double bound = 0;
        for (int cuts = 1; ; cuts++)
        {
            mixer.Add(section);
            double previous = bound;
            bound = mixer.Bound(node.Cell, rigorous, out Vec3 weakest);
            double reached = objective.Of(best);
            double missing = Math.Min(target, reached) - bound;
            bool stalls = cuts > 1 && bound > 0 && bound - previous < missing / 8;
            if (bound >= target || cuts == CutMixer.Capacity || stalls)
            {
                break;
            }

            section = core.Find(cone.Clamp(weakest.Unit()), section.CirclePoints);
            best = objective.Of(section) < reached ? section : best;
        }

        // A bound on a cell holds on each of its parts.
        bound = Math.Max(bound, node.Bound);
        if (bound >= target)
        {
            // The cell stays whole. Its other places are filled with empty cells, whose bound is never the least.
            children.Fill(new(default, default, double.MaxValue));
            children[0] = new(node.Cell, best.CirclePoints, bound);
            return best;
        }

        (DirectionCell first, DirectionCell second) = node.Cell.Halves();
        (DirectionCell a, DirectionCell b) = first.Halves();
        (DirectionCell c, DirectionCell d) = second.Halves();
        int index = 0;
        foreach (DirectionCell quarter in (ReadOnlySpan<DirectionCell>)[a, b, c, d])
        {
            children[index++] = new(quarter, best.CirclePoints, Math.Max(bound, mixer.Bound(quarter, rigorous, out _)));
        }

        return best;
    }

    /// <summary>An open cell, with the points that held the circle near it and a lower bound on it.</summary>
    private readonly record struct Node(DirectionCell Cell, CirclePoints CirclePoints, double Bound);
}
