namespace Radii.Geometry;

/// <summary>
/// Branch and bound over the real directions, for the smallest circumscribing cylinder. A box of directions is dropped when
/// it certainly holds nothing below the level, or nothing below a certified critical cylinder. The complex critical
/// cylinders, and whatever is degenerate above the minimum, cost nothing. Squared radii are in the units of the frame.
/// </summary>
internal sealed class DirectionSearch
{
    // Critical values this close to the level, relatively, cannot be cheaply bounded away, and are certified instead.
    private const double NearTie = 1e-4;

    // Below this size, relative to the scale on which the radius changes, doubles no longer tell the points of a box apart.
    private const double Resolution = 1e-7;

    // How far the level stays below a critical value that cannot be certified.
    private const double Clearance = 1e-9;

    private readonly int n;

    // Null if the coordinates are not rational. Singular points of g1 are then not recognised.
    private readonly Simplex? simplex;
    private readonly SimplexFrame frame;
    private readonly ComputeOptions options;
    private readonly SaddleEquations equations;
    private readonly Relaxation relaxation;
    private readonly BoxPruner pruner;
    private readonly PriorityQueue<DirectionBox, double> open = new();
    private readonly List<Candidate> candidates = [];

    // No dropped box holds a cylinder whose squared radius is below both the level and every candidate's.
    private double level;
    private double least = double.PositiveInfinity;
    private double[] suspect;
    private long examined;

    private DirectionSearch(Simplex? simplex, SaddleFunction function, ComputeOptions options)
    {
        this.simplex = simplex;
        this.options = options;
        n = function.Frame.Dimension;
        frame = function.Frame;
        equations = new(function);
        relaxation = new(function);
        pruner = new(function);
        suspect = new double[n];
    }

    /// <summary>Whether the smallest cylinder is proved to be among the <see cref="Best"/>.</summary>
    public bool IsComplete => open.Count == 0 && least <= level;

    private double Smallest => Resolution * Math.Min(1, Math.Sqrt(level));

    /// <summary>A search whose boxes cover all directions, and whose directions can be enclosed to so many bits at once.</summary>
    public static DirectionSearch Start(Simplex simplex, int bits, ComputeOptions options) =>
        Start(SimplexFrame.Of(simplex, bits, options.CancellationToken), options, simplex);

    public static DirectionSearch Start(SimplexFrame frame, ComputeOptions options, Simplex? simplex = null)
    {
        var search = new DirectionSearch(simplex, new(frame), options);
        search.Cover();
        return search;
    }

    /// <summary>A direction, in the coordinates of the input, near the least value seen that could not be certified.</summary>
    public Ball[] Suspect() => frame.ToInput(suspect);

    /// <summary>The certified critical cylinders that may be the least of those found.</summary>
    public List<AxisDirection> Best() => candidates.FindAll(point => point.SquaredRadius.Lower <= least).ConvertAll(point => point.Axis);

    /// <summary>Goes on until no box is left, or this many more have been examined. Null unless it then <see cref="IsComplete"/>.</summary>
    public Shortlist? Run(long boxes)
    {
        for (; boxes > 0 && double.IsNormal(level) && open.TryDequeue(out DirectionBox? box, out _); boxes--)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            if (++examined % 64 == 0)
            {
                options.Report("searching directions", examined);
            }

            Examine(box);
        }

        return IsComplete ? new(Best(), Proof.By("branch and bound")) : null;
    }

    /// <summary>
    /// Lowers the level until the boxes that are left can be dropped, and gives a lower bound for the radius of any
    /// circumscribing cylinder, in the units of <see cref="Simplex.Edges"/>.
    /// </summary>
    public Ball LowerBound()
    {
        for (double margin = 1e-9; margin < 1 && open.TryPeek(out _, out double bound); margin *= 30)
        {
            level = Math.Max(0, Math.Min(level, bound)) * (1 - margin);
            Run((2L * open.Count) + 100);
        }

        if (open.Count > 0 || !double.IsNormal(level))
        {
            return 0;
        }

        // Every box was dropped, so no cylinder is below both the level and all candidates.
        double lower = candidates.Aggregate(level, (value, point) => Math.Min(value, point.SquaredRadius.Lower));
        return Ball.FromDouble(Math.Max(0, lower)).Sqrt().Scale(frame.Unit);
    }

    /// <summary>The <see cref="LowerBound"/> of a new search whose level is a share of this one's. The lower, the quicker.</summary>
    public Ball LowerBoundAt(double share, CancellationToken cancellationToken)
    {
        var search = new DirectionSearch(simplex, equations.Function, new() { CancellationToken = cancellationToken });
        search.Cover();
        search.level = Math.Min(search.level, share * level);
        search.Run(long.MaxValue);
        return search.LowerBound();
    }

    private static double Width(Interval range) => range.Upper - range.Lower;

    /// <summary>Sets the first level, and opens one box for each coordinate that may be the largest of the best direction.</summary>
    private void Cover()
    {
        // The first axis runs along the longest edge, so it is the direction of a circumscribing cylinder.
        suspect[0] = 1;
        for (int k = 0; k < n; k++)
        {
            level += (1 + NearTie) * Math.Pow(equations.Function.Doubled[k * n * n] / 2, 2);
        }

        // No cylinder is narrower than the projection of that edge along its axis. Outside the first chart the sine of their
        // angle has a square of 1/2 at least, which exceeds 1/(n + 1) by far more than rounding. So a needle has only one chart.
        double halfEdge = frame.Extents[0] / 2;
        bool isNeedle = halfEdge * halfEdge / (n + 1) > level;

        // The midpoint of the edge gives the same bound within the first chart.
        double[] multipliers = new double[2 * n];
        multipliers[0] = halfEdge;
        for (int chart = 0; chart < (isNeedle ? 1 : n); chart++)
        {
            var box = new DirectionBox(chart, new Interval[n], multipliers[..n]);
            for (int k = 0; k < n; k++)
            {
                box.Ranges[k] = k == chart ? 1 : new Interval(-1, 1);
            }

            if (chart > 0 || pruner.Contract(box, level, multipliers))
            {
                open.Enqueue(box, double.MinValue / (chart + 1));
            }
        }
    }

    private void Examine(DirectionBox box)
    {
        if (IsSettled(box))
        {
            return;
        }

        relaxation.Solve(box, level, options.CancellationToken);
        Interval[] before = [.. box.Ranges];
        if (!pruner.Contract(box, level, relaxation.Multipliers) || Descend(box.Chart) || IsSettled(box))
        {
            return;
        }

        double bound = relaxation.Bound;
        box = box with { Point = relaxation.Multipliers[..n] };
        if (MostUncertainCoordinate(box) is not { } split)
        {
            // The box is too small to split, so only a lower level can drop it.
            suspect = [.. relaxation.Direction];
            level = Math.Max(level / 2, Math.Min(bound, level)) * (1 - Clearance);
        }
        else if (Width(box.Ranges[split]) > Width(before[split]) / 2)
        {
            open.Enqueue(SplitOff(box, split), bound);
        }

        open.Enqueue(box, bound);
    }

    /// <summary>Of the coordinates whose range can still be split, the one that the relaxation is least sure of.</summary>
    private int? MostUncertainCoordinate(DirectionBox box)
    {
        int? best = null;
        for (int k = 0; k < n; k++)
        {
            if (Width(box.Ranges[k]) > Smallest && (best is null || relaxation.Variances[k] > relaxation.Variances[best.Value]))
            {
                best = k;
            }
        }

        return best;
    }

    /// <summary>Cuts a range halfway between its middle and the relaxation's direction. The box keeps the lower part.</summary>
    private DirectionBox SplitOff(DirectionBox box, int coordinate)
    {
        Interval range = box.Ranges[coordinate];
        double wish = relaxation.Direction[coordinate];
        double inRange = wish > range.Upper ? range.Upper : wish > range.Lower ? wish : range.Lower;
        double cut = (range.Midpoint + inRange) / 2;

        DirectionBox upper = box with { Ranges = [.. box.Ranges] };
        box.Ranges[coordinate] = range with { Upper = cut };
        upper.Ranges[coordinate] = range with { Lower = cut };
        return upper;
    }

    private bool IsSettled(DirectionBox box)
    {
        Candidate? nearest = null;
        double shortest = double.PositiveInfinity;
        foreach (Candidate point in candidates)
        {
            double distance = 0;
            for (int k = 0; k < n; k++)
            {
                distance += Math.Abs(point.Ratio(k, box.Chart).Midpoint - box.Ranges[k].Midpoint);
            }

            (nearest, shortest) = distance < shortest ? (point, distance) : (nearest, shortest);
        }

        return nearest is not null && pruner.IsLeastIn(box, nearest.Near(box.Point));
    }

    /// <summary>Looks for a critical cylinder near the solution of the relaxation; true if that ends the whole search.</summary>
    private bool Descend(int chart)
    {
        double[] x = [.. relaxation.Multipliers.AsSpan(0, n), .. relaxation.Direction];
        x[n + chart] = relaxation.Bound;
        if (!equations.TryConverge(x, chart) || !(x[n + chart] > 0 && x[n + chart] <= level * (1 + NearTie)) || IsKnown(x, chart))
        {
            return false;
        }

        double[] direction = x[n..];
        direction[chart] = 1;
        Candidate? found = SaddlePoint.TryCertify(equations, x, chart)
            ?? (simplex is null ? null : Candidate.Singular(simplex, frame, direction, chart));
        if (found is null)
        {
            if (x[n + chart] < level * (1 - Clearance))
            {
                (level, suspect) = (x[n + chart] * (1 - Clearance), direction);
            }

            return false;
        }

        // A singular direction is only roughly known until it is recognised.
        if (found.Slides && candidates.Exists(point => point.Slides && point.Axis.Exact!.SequenceEqual(found.Axis.Exact!)))
        {
            return false;
        }

        candidates.Add(found);
        least = Math.Min(least, found.SquaredRadius.Upper);
        level = Math.Min(level, least);
        candidates.RemoveAll(point => point.SquaredRadius.Lower > least * (1 + NearTie));
        if (!pruner.IsLeast(found.Near(relaxation.Multipliers)))
        {
            return false;
        }

        open.Clear();
        level = least;
        return true;
    }

    private bool IsKnown(double[] x, int chart)
    {
        foreach (Candidate point in candidates)
        {
            bool same = true;
            for (int k = 0; k < n && same; k++)
            {
                same = k == chart || Math.Abs(x[n + k] - point.Ratio(k, chart).Midpoint) <= Smallest;
            }

            if (same)
            {
                return true;
            }
        }

        return false;
    }
}
