using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>
/// A mixed cell in Jensen's tropical homotopy ("Tropical homotopy continuation", arXiv:1601.02818), in exact integers
/// whose overflow throws. In stage i the equations before i have their supports, those after it the unit simplex, and
/// equation i has both its support and a larger simplex, whose heights all rise by τ from −∞ to +∞. A cell whose edge i
/// comes to lie in the support is final for that stage; one that keeps a vertex of the simplex for ever is dropped.
/// </summary>
internal sealed class MovingCell<T>
    where T : struct, IExactInteger<T>
{
    private readonly LiftedSupports lifted;
    private readonly T[] heights;
    private readonly int size;

    // Edge k runs from point ends[2k] to point ends[2k + 1].
    private readonly int[] ends;

    // Row k is the vector whose product with edge k is the volume, and with every other edge zero.
    private readonly T[] duals;

    // The volume times the common inner normal of the edges, at τ = 0.
    private readonly T[] normal;
    private T volume = 1;
    private int stage;

    /// <summary>Creates the only cell at the start of the first stage.</summary>
    public MovingCell(LiftedSupports lifted)
    {
        (this.lifted, size) = (lifted, lifted.Size);
        (heights, ends, duals, normal) = (new T[lifted.Heights.Length], new int[2 * size], new T[checked(size * size)], new T[size]);
        for (int k = 0; k < size; k++)
        {
            (ends[2 * k], ends[(2 * k) + 1]) = (lifted.First[k] + k, lifted.First[k] + k + 1);
            for (int j = k; j < size; j++)
            {
                duals[(k * size) + j] = 1;
            }

            for (int point = lifted.First[k]; point < lifted.First[k + 1]; point++)
            {
                int factor = point >= lifted.Multiple(k) && point < lifted.FirstOfSupport(k) ? lifted.Degrees[k] : 1;
                heights[point] = (T)lifted.Heights[point] * factor;
            }
        }

        EnterStage();
    }

    private MovingCell(MovingCell<T> other)
    {
        (lifted, heights, size, volume, stage) = (other.lifted, other.heights, other.size, other.volume, other.stage);
        (ends, duals, normal) = ((int[])other.ends.Clone(), (T[])other.duals.Clone(), new T[size]);
    }

    public BigInteger Volume => volume.Exact;

    /// <summary>Follows the cell to its next change. After a split, this is one part and <paramref name="twin"/> the other.</summary>
    public CellFate Advance(out MovingCell<T>? twin)
    {
        twin = null;
        while (stage < size && Math.Min(ends[2 * stage], ends[(2 * stage) + 1]) >= lifted.FirstOfSupport(stage))
        {
            stage++;
            EnterStage();
        }

        if (stage == size)
        {
            return CellFate.Final;
        }

        int point = NextPoint(out int k, out bool tied);
        if (point < 0 || tied)
        {
            return tied ? CellFate.Tied : CellFate.Dropped;
        }

        // With the edge (a, b) and the new point p, the edge (a, p) would have the signed volume u, and (p, b) the rest.
        // Those with a positive one take over. A negative one belongs to a second cell that meets the same fate at the
        // same time; of the two, the one that lacks the later point goes on.
        int a = ends[2 * k], b = ends[(2 * k) + 1];
        T u = SparseDot(point, duals, k * size) - SparseDot(a, duals, k * size), rest = volume - u;
        if ((!rest.IsPositive && !rest.IsZero && point < a) || (!u.IsPositive && !u.IsZero && point < b))
        {
            return CellFate.Dropped;
        }

        if (u.IsPositive && rest.IsPositive)
        {
            twin = new(this);
            twin.ReplaceSecondEnd(k, point);
        }

        if (rest.IsPositive)
        {
            Reverse(k);
        }

        ReplaceSecondEnd(k, point);
        return CellFate.Moving;
    }

    /// <summary>Describes a final cell.</summary>
    public MixedCell Describe()
    {
        UpdateNormal();
        int[] places = new int[ends.Length];
        double[] slacks = new double[heights.Length - (2 * size * (size + 1))];
        for (int k = 0, next = 0; k < size; k++)
        {
            (places[2 * k], places[(2 * k) + 1]) = (ends[2 * k] - lifted.FirstOfSupport(k), ends[(2 * k) + 1] - lifted.FirstOfSupport(k));
            T floor = Level(ends[2 * k]);
            for (int point = lifted.FirstOfSupport(k); point < lifted.First[k + 1]; point++)
            {
                slacks[next++] = (Level(point) - floor).Rounded / volume.Rounded;
            }
        }

        return new(places, Volume, slacks);
    }

    /// <summary>Swaps the unit simplex of this stage's equation for its multiple, which leaves the normal as it is.</summary>
    private void EnterStage()
    {
        if (stage == size)
        {
            return;
        }

        ends[2 * stage] += size + 1;
        ends[(2 * stage) + 1] += size + 1;
        T degree = lifted.Degrees[stage];
        volume *= degree;
        for (int at = 0; at < duals.Length; at++)
        {
            duals[at] = at >= stage * size && at < (stage + 1) * size ? duals[at] : duals[at] * degree;
        }
    }

    /// <summary>The point that first comes down to its equation's edge as τ grows; −1 if none does.</summary>
    private int NextPoint(out int equation, out bool tied)
    {
        // With the second end of the stage's edge in the simplex, the normal moves against that edge's dual, or rests.
        int support = lifted.FirstOfSupport(stage), dual = stage * size;
        if (ends[(2 * stage) + 1] >= support)
        {
            Reverse(stage);
        }

        UpdateNormal();
        bool rests = ends[2 * stage] < support;
        int best = -1;
        T bestSlack = default, bestSpeed = 1;
        double earliest = double.PositiveInfinity;
        (equation, tied) = (0, false);
        for (int k = rests ? stage : 0; k <= (rests ? stage : size - 1); k++)
        {
            int first = k < stage ? lifted.FirstOfSupport(k) : k == stage ? lifted.Multiple(k) : lifted.First[k];
            int last = k <= stage ? lifted.First[k + 1] : lifted.Multiple(k), rising = k == stage ? support : 0;
            T floor = Level(ends[2 * k]), drift = SparseDot(ends[2 * k], duals, dual);
            for (int point = first; point < last; point++)
            {
                // The slack of the point, times the volume, is slack − τ·speed.
                T speed = (rests ? volume : SparseDot(point, duals, dual) - drift) - (point < rising ? volume : default);
                if (!speed.IsPositive)
                {
                    continue;
                }

                T slack = Level(point) - floor;
                double time = slack.Rounded / speed.Rounded;

                // The quotients are right to 2^-50 of their size, or NaN, which makes both comparisons false.
                double margin = 1e-12 * (Math.Abs(time) + Math.Abs(earliest));
                int order = best < 0 || time < earliest - margin ? -1 : time > earliest + margin ? 1 : (slack.Exact * bestSpeed.Exact).CompareTo(bestSlack.Exact * speed.Exact);
                tied = order == 0 || (tied && order > 0);
                if (order < 0)
                {
                    (best, equation, bestSlack, bestSpeed, earliest) = (point, k, slack, speed, time);
                }
            }
        }

        return best;
    }

    private void Reverse(int edge)
    {
        (ends[2 * edge], ends[(2 * edge) + 1]) = (ends[(2 * edge) + 1], ends[2 * edge]);
        for (int at = edge * size; at < (edge + 1) * size; at++)
        {
            duals[at] = default(T) - duals[at];
        }
    }

    /// <summary>A fraction-free pivot, after which the edge has a positive product with its old dual. All divisions are exact.</summary>
    private void ReplaceSecondEnd(int edge, int point)
    {
        int start = ends[2 * edge];
        T next = SparseDot(point, duals, edge * size) - SparseDot(start, duals, edge * size);
        Span<T> pivot = duals.AsSpan(edge * size, size);
        for (int k = 0; k < size; k++)
        {
            T share = SparseDot(point, duals, k * size) - SparseDot(start, duals, k * size);
            if (k == edge || (share.IsZero && (next - volume).IsZero))
            {
                continue;
            }

            Bareiss.Step(duals.AsSpan(k * size, size), pivot, next, share, volume, default(ExactIntegers));
        }

        (ends[(2 * edge) + 1], volume) = (point, next);
    }

    private void UpdateNormal()
    {
        Span<T> sum = normal;
        sum.Clear();
        for (int k = 0; k < size; k++)
        {
            T drop = heights[ends[2 * k]] - heights[ends[(2 * k) + 1]];
            Span<T> row = duals.AsSpan(k * size, sum.Length);
            for (int j = 0; j < sum.Length; j++)
            {
                sum[j] += drop * row[j];
            }
        }
    }

    /// <summary>The volume times the height of a point in the direction of the normal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Level(int point) => SparseDot(point, normal, 0) + (volume * heights[point]);

    /// <summary>The product of a point, of which only the non-zero coordinates are stored, with the vector at an offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T SparseDot(int point, T[] vectors, int offset)
    {
        int[] entries = lifted.Entries;
        T sum = default;
        for (int at = lifted.Starts[point], end = lifted.Starts[point + 1]; at < end; at += 2)
        {
            sum += vectors[offset + entries[at]] * entries[at + 1];
        }

        return sum;
    }

    private readonly struct ExactIntegers : IIntegralDomain<T>
    {
        public T Zero => default;

        public T One => 1;

        public bool IsZero(T value) => value.IsZero;

        public T Negate(T value) => Zero - value;

        public T Prepare(T divisor) => divisor;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public T Cross(T a, T b, T c, T d, T preparedDivisor) => ((a * b) - (c * d)) / preparedDivisor;
    }
}

/// <summary>What became of a <see cref="MovingCell{T}"/>.</summary>
internal enum CellFate
{
    Moving,
    Final,
    Dropped,

    /// <summary>Two changes fell at the same time: the heights are not generic.</summary>
    Tied,
}
