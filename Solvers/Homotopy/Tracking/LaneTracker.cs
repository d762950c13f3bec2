using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Radii.Solvers;

/// <summary>
/// Follows one path in each lane, and refills a lane when its path ends. A step extrapolates the last three points and
/// tangents by Hermite's quintic, which needs no evaluation, and corrects by two Newton iterations, the second of which also
/// gives the next tangent. The ratio of the two corrections estimates the distance to neighbouring paths, and sets the
/// step (Deuflhard, "Newton Methods for Nonlinear Problems", chapter 5).
/// </summary>
internal ref struct LaneTracker<T>
    where T : struct, IComplex<T>
{
    private const int Order = 6;
    private const double FirstStep = 0.05;

    // The ratio of corrections and the relative first correction that steps aim at, and how far above a step may be.
    private const double Contraction = 0.02, Correction = 0.03, Slack = 8;

    private readonly IHomotopy homotopy;
    private readonly TrackerSettings settings;
    private readonly Evaluator<T> evaluator;
    private readonly int size;
    private readonly Span<T> x, rows;

    // For each unknown, its divided differences at the nodes time, time, before, before, earlier, earlier.
    private readonly Span<T> table;
    private readonly Approximation start;

    // The squared size of a correction that may be mere rounding, and of an error that counts as none.
    private readonly double noise, exact;

    // Per lane. Times are multiples of "unit", the time at which the lane took the path up, so that differences do not overflow.
    // "nodes" counts the points in the table, and "largest" is the squared size of the last point.
    private Vector256<double> time, before, earlier, unit, step, lastBest, nodes, steps, largest;

    public LaneTracker(IHomotopy homotopy, TrackerSettings settings)
    {
        this.homotopy = homotopy;
        this.settings = settings;
        evaluator = homotopy.Bind<T>(settings.Bits);
        size = homotopy.Size;
        Span<T> space = new LaneArray<T>(size * (size + 3 + Order)).Span;
        x = space[..size];
        table = space.Slice(size, size * Order);
        rows = space[(size * (Order + 1))..];
        start = new(new Complex[size]);
        noise = Math.ScaleB(1, -Math.Min(settings.Bits * 4 / 3, 900));
        exact = Math.ScaleB(1, -Math.Min((settings.Bits * 2) - 6, 1000));
    }

    /// <summary>Takes paths from the queue until it is empty, and hands it their ends.</summary>
    public void Run(PathQueue queue)
    {
        Span<int> places = stackalloc int[T.Width];
        uint busy = 0;
        for (int lane = 0; lane < T.Width; lane++)
        {
            busy |= Refill(lane, queue, out places[lane]) ? 1u << lane : 0;
        }

        while (busy != 0)
        {
            uint stopped = Advance(busy, queue, out uint arrived);
            for (; stopped != 0; stopped &= stopped - 1)
            {
                int lane = BitOperations.TrailingZeroCount(stopped);
                queue.Finish(places[lane], End(lane, (arrived & (1u << lane)) != 0));
                busy &= Refill(lane, queue, out places[lane]) ? ~0u : ~(1u << lane);
            }
        }
    }

    private bool Refill(int lane, PathQueue queue, out int place)
    {
        if (!queue.TryTake(out place, out long path))
        {
            return false;
        }

        PathEnd? from = queue.Resumed(place);
        if (from is null)
        {
            homotopy.Start(path, start.Point);
        }

        evaluator.Begin(lane, path);
        Vector256<double> mask = LaneMath.Only(lane);
        for (int i = 0; i < table.Length; i++)
        {
            table[i] = T.Select(mask, i % Order == 0 ? (from ?? start).Coordinate<T>(i / Order, settings.Bits) : default, table[i]);
        }

        // The first step has length zero: it corrects the start and finds the tangent.
        time = LaneMath.Select(mask, Vector256<double>.One, time);
        unit = LaneMath.Select(mask, Vector256.Create(from?.Time ?? 1), unit);
        step = Vector256.AndNot(step, mask);
        nodes = Vector256.AndNot(nodes, mask);
        steps = Vector256.AndNot(steps, mask);
        return true;
    }

    private readonly PathEnd End(int lane, bool arrived)
    {
        (Complex[] point, ComplexBall[]? precise) = Approximation.Of(table, Order, lane, settings.Bits);
        PathStatus status = arrived ? PathStatus.Arrived
            : largest[lane] > settings.LargestSize * settings.LargestSize ? PathStatus.Diverged
            : time[lane] > 0 && time[lane] * unit[lane] < settings.LeastTime ? PathStatus.Cut
            : PathStatus.Lost;
        return new(point, precise, status, settings.Bits, (int)steps[lane], time[lane] * unit[lane]);
    }

    /// <summary>Takes steps until some busy lanes stop, and returns those.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private uint Advance(uint busy, PathQueue queue, out uint arrived)
    {
        Vector256<double> zero = default, one = Vector256<double>.One;
        double strictness = settings.Caution * settings.Caution;
        while (true)
        {
            queue.CancellationToken.ThrowIfCancellationRequested();
            Vector256<double> next = Vector256.MaxNative(time - step, zero), length = time - next;
            Predict(next);
            Vector256<double> first = Correct(next, 1, out _), second = Correct(next, 2, out Vector256<double> reach);

            // All sizes are squared. An excess of 1 is a step of just the intended difficulty; NaN is never accepted.
            Vector256<double> settled = Vector256.LessThanOrEqual(second, Vector256.Create(noise));
            Vector256<double> ratio = Vector256.AndNot(second / first, settled);
            Vector256<double> excess = Vector256.MaxNative(first * (1 / (Correction * Correction)), ratio * (1 / (Contraction * Contraction))) * strictness;
            Vector256<double> accepted = Vector256.LessThan(excess, Vector256.Create(Slack * Slack));
            Record(accepted, next);
            largest = Vector256.ConditionalSelect(accepted, reach, zero);

            // The error grows as the sixth power of the step, and 3/32 is near 1/12.
            Vector256<double> root = Vector256.Sqrt(Vector256.Sqrt(Vector256.Sqrt(Vector256.Sqrt(excess))));
            Vector256<double> factor = Vector256.MinNative(one / (root * Vector256.Sqrt(root)), LaneMath.Select(accepted, Vector256.Create(2.0), Vector256.Create(0.6)));

            // Near a branch point the best step shrinks steadily, so half of its last change is carried forward.
            Vector256<double> best = length * factor, trend = Vector256.MinNative(Vector256.MaxNative(best / lastBest, Vector256.Create(0.5)), Vector256.Create(1.5));
            factor = LaneMath.Select(accepted & Vector256.GreaterThan(nodes, Vector256.Create(3.0)), factor * Vector256.Sqrt(trend), factor);
            lastBest = LaneMath.Select(accepted, best, lastBest);
            Vector256<double> still = Vector256.Equals(length, zero), atEnd = Vector256.Equals(time, zero);
            step = LaneMath.Select(still, time * FirstStep, length * Vector256.MaxNative(factor, Vector256.Create(0.25)));
            steps += one;

            Vector256<double> done = accepted & atEnd & Vector256.LessThanOrEqual(second * ratio * ratio, Vector256.Create(exact));
            Vector256<double> failed = Vector256.AndNot(still, accepted)
                | Vector256.AndNot(Vector256.LessThan(time * unit, Vector256.Create(settings.LeastTime)), atEnd)
                | Vector256.LessThan(step, time * 1e-14)
                | Vector256.GreaterThan(largest, Vector256.Create(settings.LargestSize * settings.LargestSize))
                | Vector256.GreaterThan(steps, Vector256.Create((double)settings.MostSteps));
            uint stopped = (done | failed).ExtractMostSignificantBits() & busy;
            if (stopped != 0)
            {
                arrived = done.ExtractMostSignificantBits();
                return stopped;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly void Predict(Vector256<double> next)
    {
        T a = T.From(next - time, settings.Bits), b = T.From(next - before, settings.Bits), c = T.From(next - earlier, settings.Bits);
        for (int i = 0, at = 0; i < size; i++, at += Order)
        {
            T sum = T.ScaleAdd(b, T.ScaleAdd(c, table.At(at + 5), table.At(at + 4)), table.At(at + 3));
            sum = T.ScaleAdd(a, T.ScaleAdd(b, sum, table.At(at + 2)), table.At(at + 1));
            x.At(i) = T.ScaleAdd(a, sum, table.At(at));
        }
    }

    /// <summary>One Newton iteration, which returns its squared relative size. With two sides it also leaves minus the tangent in the rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly Vector256<double> Correct(Vector256<double> next, int sides, out Vector256<double> reach)
    {
        evaluator.Evaluate(x, T.From(next * unit, settings.Bits), rows);
        if (settings.Equilibrate)
        {
            LaneElimination.Equilibrate(rows, x, size + 2);
        }

        LaneElimination.Solve(rows, size, size + 2, sides);
        Vector256<double> sum = default, most = default;
        for (int i = 0, at = size; i < size; i++, at += size + 2)
        {
            T correction = rows.At(at), corrected = x.At(i) - correction;
            Vector256<double> norm = x.At(i).Rounded.Norm;
            sum += correction.Rounded.Norm / (norm + Vector256<double>.One);
            most = Vector256.MaxNative(most, norm);
            x.At(i) = corrected.Center;
        }

        reach = most;
        return sum;
    }

    /// <summary>Puts the new point and tangent first in the table. Differences with missing nodes become zero, which lowers the order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Record(Vector256<double> accepted, Vector256<double> next)
    {
        Vector256<double> one = Vector256<double>.One, moved = Vector256.LessThan(next, time);
        Vector256<double> near = moved & (one / (next - time)), far = moved & Vector256.GreaterThan(nodes, one) & (one / (next - before));
        for (int i = 0, at = 0; i < size; i++, at += Order)
        {
            T point = x.At(i), tangent = rows.At((i * (size + 2)) + size + 1).Scale(-unit);
            T once = (point - table.At(at)).Scale(near), twice = (tangent - once).Scale(near);
            table.At(at) = T.Select(accepted, point, table.At(at));
            once = (once - table.At(at + 1)).Scale(near);
            table.At(at + 1) = T.Select(accepted, tangent, table.At(at + 1));
            for (int k = 2; k < Order; k++)
            {
                T old = table.At(at + k);
                table.At(at + k) = T.Select(accepted, twice, old);
                twice = (twice - once).Scale(k == 2 ? near : far);
                once = (once - old).Scale(far);
            }
        }

        earlier = LaneMath.Select(accepted, before, earlier);
        before = LaneMath.Select(accepted, time, before);
        time = LaneMath.Select(accepted, next, time);
        nodes += accepted & one;
    }
}
