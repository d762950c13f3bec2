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
    private readonly Simplex simplex;
    private readonly SimplexFrame frame;
    private readonly ComputeOptions options;
    private readonly SaddleEquations equations;
    private readonly Relaxation relaxation;
    private readonly BoxPruner tests;
    private readonly PriorityQueue<DirectionBox, double> open = new();
    private readonly List<Candidate> candidates = [];

    // No dropped box holds a cylinder whose squared radius is below both the level and every candidate's.
    private double level;
    private double least = double.PositiveInfinity;
    private double[] suspect;
    private long examined;

    public DirectionSearch(Simplex simplex, int bits, ComputeOptions options)
    {
        (n, this.simplex, frame, this.options) = (simplex.Dimension, simplex, new(simplex, bits, options.CancellationToken), options);
        var function = new SaddleFunction(frame);
        (equations, relaxation, tests, suspect) = (new(function), new(function), new(function), new double[n]);

        // The first axis runs along the longest edge, so it is the direction of a circumscribing cylinder.
        suspect[0] = 1;
        for (int k = 0; k < n; k++)
        {
            level += (1 + NearTie) * Math.Pow(function.Doubled[k * n * n] / 2, 2);
        }

        // The midpoint of that edge gives the bound that no cylinder is narrower than the edge's shadow, which confines a needle.
        double[] midpoint = new double[2 * n];
        midpoint[0] = frame.Extents[0] / 2;
        for (int chart = 0; chart < n && (chart == 0 || !(midpoint[0] * midpoint[0] / (n + 1) > level)); chart++)
        {
            var box = new DirectionBox(chart, new Interval[n], midpoint[..n]);
            for (int k = 0; k < n; k++)
            {
                box.Ranges[k] = k == chart ? 1 : new Interval(-1, 1);
            }

            if (chart > 0 || tests.Contract(box, level, midpoint))
            {
                open.Enqueue(box, double.MinValue / (chart + 1));
            }
        }
    }

    /// <summary>Whether the smallest cylinder is proved to be among the <see cref="Best"/>.</summary>
    public bool IsComplete => open.Count == 0 && least <= level;

    /// <summary>A direction, in the coordinates of the input, near the least value seen that could not be certified.</summary>
    public Ball[] Suspect => frame.ToInput(suspect);

    private double Smallest => Resolution * Math.Min(1, Math.Sqrt(level));

    /// <summary>The certified critical cylinders that may be the least of those found.</summary>
    public List<AxisDirection> Best() => candidates.FindAll(point => point.SquaredRadius.Lower <= least).ConvertAll(point => point.Axis);

    /// <summary>Goes on until no box is left, or this many more have been examined.</summary>
    public void Run(long boxes)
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

        double lower = open.Count == 0 && double.IsNormal(level) ? candidates.Aggregate(level, (value, point) => Math.Min(value, point.SquaredRadius.Lower)) : 0;
        return Ball.FromDouble(Math.Max(0, lower)).Sqrt().Scale(frame.Unit);
    }

    private static double Width(Interval range) => range.Upper - range.Lower;

    private void Examine(DirectionBox box)
    {
        if (IsSettled(box))
        {
            return;
        }

        relaxation.Solve(box, level, options.CancellationToken);
        Interval[] before = [.. box.Ranges];
        if (!tests.Contract(box, level, relaxation.Multipliers) || Descend(box.Chart) || IsSettled(box))
        {
            return;
        }

        int split = -1;
        for (int k = 0; k < n; k++)
        {
            split = Width(box.Ranges[k]) > Smallest && (split < 0 || relaxation.Variances[k] > relaxation.Variances[split]) ? k : split;
        }

        double bound = relaxation.Bound;
        box = box with { Point = relaxation.Multipliers[..n] };
        if (split < 0)
        {
            suspect = [.. relaxation.Direction];
            level = Math.Max(level / 2, Math.Min(bound, level)) * (1 - Clearance);
        }
        else if (Width(box.Ranges[split]) > Width(before[split]) / 2)
        {
            Interval range = box.Ranges[split];
            DirectionBox other = box with { Ranges = [.. box.Ranges] };
            double wish = relaxation.Direction[split], cut = (range.Midpoint + (wish > range.Upper ? range.Upper : wish > range.Lower ? wish : range.Lower)) / 2;
            (box.Ranges[split], other.Ranges[split]) = (range with { Upper = cut }, range with { Lower = cut });
            open.Enqueue(other, bound);
        }

        open.Enqueue(box, bound);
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

        return nearest is not null && tests.IsLeastIn(box, nearest.Near(box.Point));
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
        if ((SaddlePoint.TryCertify(equations, x, chart, options.CancellationToken) ?? Candidate.Singular(simplex, frame, direction, chart)) is not { } found)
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
        if (!tests.IsLeast(found.Near(relaxation.Multipliers)))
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
