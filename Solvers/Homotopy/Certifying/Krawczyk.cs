using System.Runtime.InteropServices;

namespace Radii.Solvers;

/// <summary>Proves that approximations belong to regular roots, and refines those, raising the precision as needed.</summary>
internal static class Krawczyk
{
    // Points are tested in blocks, to share the cost of binding an evaluator.
    private const int Block = 64;

    private const int MostRefinementBits = 1 << 24;

    /// <summary>A certificate for a root near each point, or null where none was found with up to <paramref name="mostBits"/> of precision.</summary>
    public static CertifiedRoot?[] Certify(IEquations equations, IReadOnlyList<Approximation> points, int mostBits, ComputeOptions options)
    {
        var roots = new CertifiedRoot?[points.Count];
        Approximation?[] open = [.. points];
        for (int bits = Lanes.DoubleBits; bits <= mostBits; bits = Lanes.NextPrecision(bits))
        {
            // A point that failed at a lower precision may still be where Newton's method is slow.
            CertifiedRoot?[] found = Pass(equations, open, bits, bits == Lanes.DoubleBits ? 0 : 4, Goal.Decide, options);
            for (int i = 0; i < roots.Length; i++)
            {
                if (found[i] is { } root && (root.IsReal || !equations.IsReal || root.AvoidsRealSpace()))
                {
                    (roots[i], open[i]) = (root, null);
                }
            }
        }

        return roots;
    }

    /// <summary>Certificates of the same roots that have <see cref="CertifiedRoot.HasAccuracy"/>.</summary>
    public static CertifiedRoot[] Refine(IEquations equations, IReadOnlyList<CertifiedRoot> roots, int accuracy, ComputeOptions options)
    {
        CertifiedRoot[] refined = [.. roots];
        var open = new Approximation?[refined.Length];
        int left = 0;
        for (int i = 0; i < open.Length; i++)
        {
            open[i] = refined[i].HasAccuracy(accuracy) ? null : refined[i].Center;
            left += open[i] is null ? 0 : 1;
        }

        // Each round doubles the precision and the correct digits, and only those that can reach the goal try a proof.
        int goal = accuracy + 24;
        for (int bits = Lanes.WideBits; left > 0; bits = bits < goal ? Math.Min(2 * bits, goal + 32) : 2 * bits)
        {
            if (bits > MostRefinementBits)
            {
                throw new LimitException($"a root could not be refined with {MostRefinementBits} bits of precision");
            }

            CertifiedRoot?[] found = Pass(equations, open, bits, bits == Lanes.WideBits ? 2 : 1, bits < goal ? Goal.Improve : Goal.Enclose, options);
            for (int i = 0; i < open.Length; i++)
            {
                if (found[i] is { } root && root.HasAccuracy(accuracy) && refined[i].Contains(root))
                {
                    (refined[i], open[i]) = (root.WithReality(refined[i].IsReal), null);
                    left--;
                }
            }
        }

        return refined;
    }

    /// <summary>Improves the points that are not null in place, and tests them.</summary>
    private static CertifiedRoot?[] Pass(IEquations equations, Approximation?[] points, int bits, int iterations, Goal goal, ComputeOptions options)
    {
        var roots = new CertifiedRoot?[points.Length];
        var places = new List<int>();
        for (int i = 0; i < points.Length; i++)
        {
            if (points[i] is not null)
            {
                places.Add(i);
            }
        }

        int block = bits <= Lanes.WideBits ? Block : 2;
        Workers.For((places.Count + block - 1) / block, options, index =>
        {
            ReadOnlySpan<int> share = CollectionsMarshal.AsSpan(places).Slice(index * block, Math.Min(block, places.Count - (index * block)));
            var work = new Work(equations, points, roots, bits, iterations, goal, options.CancellationToken);
            if (index > 0)
            {
                options.Report(goal == Goal.Decide ? "certifying roots" : "refining roots", index * block, places.Count);
            }

            if (bits <= Lanes.DoubleBits)
            {
                work.Run<DiscLanes>(share);
            }
            else if (bits <= Lanes.WideBits)
            {
                work.Run<WideLanes>(share);
            }
            else
            {
                work.Run<BallLane>(share);
            }
        });
        return roots;
    }

    private enum Goal
    {
        /// <summary>Newton's iterations only.</summary>
        Improve,

        /// <summary>A certificate as well.</summary>
        Enclose,

        /// <summary>A certificate about a real centre, if the point is nearly real.</summary>
        Decide,
    }

    private readonly struct Work(IEquations equations, Approximation?[] points, CertifiedRoot?[] roots, int bits, int iterations, Goal goal, CancellationToken cancellation)
    {
        public void Run<T>(ReadOnlySpan<int> places)
            where T : struct, IEnclosure<T>
        {
            var test = new KrawczykTest<T>(equations, bits);
            for (int first = 0; first < places.Length; first += T.Width)
            {
                ReadOnlySpan<int> lanes = places.Slice(first, Math.Min(T.Width, places.Length - first));
                for (int lane = 0; lane < lanes.Length; lane++)
                {
                    test.Load(lane, points[lanes[lane]]!);
                }

                for (int i = 0; i < iterations; i++)
                {
                    cancellation.ThrowIfCancellationRequested();
                    test.Improve();
                }

                uint real = goal == Goal.Decide && equations.IsReal ? test.SnapToReal() : 0, passed = goal == Goal.Improve ? 0 : test.Prove();
                for (int lane = 0; lane < lanes.Length; lane++)
                {
                    Approximation center = test.Center(lane);
                    roots[lanes[lane]] = (passed >> lane & 1) != 0 ? new(center, test.Radii(lane), (real >> lane & 1) != 0) : null;

                    // A centre that was made real may have lost the imaginary part that a higher precision would need.
                    points[lanes[lane]] = goal == Goal.Decide ? points[lanes[lane]] : center;
                }
            }
        }
    }
}
