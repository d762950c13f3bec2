namespace Radii.Solvers;

/// <summary>Proves that approximations belong to regular roots, and refines those, raising the precision as needed.</summary>
internal static class Krawczyk
{
    // Points are tested in blocks, to share the cost of binding an evaluator.
    private const int Block = 64;

    private const int MostRefinementBits = 1 << 24;

    /// <summary>A certificate for a root near each point that is given, or null where none was found with up to <paramref name="mostBits"/> of precision.</summary>
    public static CertifiedRoot?[] Certify(IEquations equations, IReadOnlyList<Approximation?> points, int mostBits, ComputeOptions options)
    {
        var roots = new CertifiedRoot?[points.Count];
        Approximation?[] open = [.. points];
        for (int bits = Precisions.DoubleBits; bits <= mostBits; bits = Precisions.Next(bits))
        {
            // A point that failed at a lower precision may still be where Newton's method is slow.
            CertifiedRoot?[] found = new Pass(equations, open, bits, bits == Precisions.DoubleBits ? 0 : 4, Goal.Decide, 0, options).Run();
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
        var points = new Approximation?[refined.Length];
        bool IsMirror(int i) => i > 0 && roots[i].Mirror == roots[i - 1];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = IsMirror(i) || refined[i].HasAccuracy(accuracy) ? null : refined[i].Center;
        }

        // The first round nearly always suffices. For ill-conditioned roots, each later one doubles the precision and the
        // correct digits, and only those that can reach the goal try a proof.
        int enough = accuracy + 24;
        for (int bits = Precisions.DoubleDoubleBits; Array.Exists(points, point => point is not null); bits = bits < enough ? Math.Min(2 * bits, enough + 32) : 2 * bits)
        {
            if (bits > MostRefinementBits)
            {
                throw new LimitException($"a root could not be refined with {MostRefinementBits} bits of precision");
            }

            // A precision below that of its proof could lead a point to another root.
            var open = new Approximation?[points.Length];
            for (int i = 0; i < open.Length; i++)
            {
                open[i] = roots[i].Bits <= bits ? points[i] : null;
            }

            Goal goal = bits == Precisions.DoubleDoubleBits ? Goal.Polish : bits < enough ? Goal.Improve : Goal.Enclose;
            CertifiedRoot?[] found = new Pass(equations, open, bits, bits == Precisions.DoubleDoubleBits ? 2 : 1, goal, accuracy, options).Run();
            for (int i = 0; i < points.Length; i++)
            {
                points[i] = open[i] ?? points[i];
                if (found[i] is { } root && root.HasAccuracy(accuracy) && roots[i].Contains(root))
                {
                    (refined[i], points[i]) = (root.WithReality(roots[i].IsReal), null);
                }
            }
        }

        for (int i = 0; i < refined.Length; i++)
        {
            refined[i] = IsMirror(i) ? refined[i - 1].Conjugate() : refined[i];
        }

        return refined;
    }

    private enum Goal
    {
        /// <summary>Newton's iterations only.</summary>
        Improve,

        /// <summary>A certificate as well.</summary>
        Enclose,

        /// <summary>A certificate in double-doubles, which a <see cref="Polisher"/> takes to the accuracy wanted.</summary>
        Polish,

        /// <summary>A certificate about a real centre, if the point is nearly real.</summary>
        Decide,
    }

    /// <summary>Improves and tests, at one precision, the points that are not null.</summary>
    private sealed class Pass(IEquations equations, Approximation?[] points, int bits, int iterations, Goal goal, int accuracy, ComputeOptions options)
    {
        private readonly CertifiedRoot?[] roots = new CertifiedRoot?[points.Length];

        public CertifiedRoot?[] Run()
        {
            int[] places = new int[points.Length];
            int count = 0, block = bits > Precisions.DoubleDoubleBits ? 2 : accuracy > Precisions.DoubleDoubleBits ? 2 * DoubleDoubleLanes.Width : Block;
            for (int i = 0; i < points.Length; i++)
            {
                places[count] = i;
                count += points[i] is null ? 0 : 1;
            }

            Workers.For((count + block - 1) / block, options, index =>
            {
                if (index > 0)
                {
                    options.Report(goal == Goal.Decide ? "certifying roots" : "refining roots", index * block, count);
                }

                ReadOnlySpan<int> share = places.AsSpan(index * block, Math.Min(block, count - (index * block)));
                if (bits <= Precisions.DoubleBits)
                {
                    Test(new KrawczykOperator<DiscLanes>(equations, bits), share);
                }
                else if (bits > Precisions.DoubleDoubleBits)
                {
                    Test(new KrawczykOperator<BallLane>(equations, bits), share);
                }
                else
                {
                    TestAndPolish(share);
                }
            });
            return roots;
        }

        private void TestAndPolish(ReadOnlySpan<int> places)
        {
            var test = new KrawczykOperator<DoubleDoubleLanes>(equations, bits);
            Polisher? polisher = null;
            for (int first = 0; first < places.Length; first += DoubleDoubleLanes.Width)
            {
                ReadOnlySpan<int> lanes = places.Slice(first, Math.Min(DoubleDoubleLanes.Width, places.Length - first));
                Test(test, lanes);
                for (int lane = 0; lane < lanes.Length && goal == Goal.Polish; lane++)
                {
                    if (roots[lanes[lane]] is { } root && !root.HasAccuracy(accuracy))
                    {
                        polisher ??= new(equations, accuracy, options.CancellationToken);
                        roots[lanes[lane]] = polisher.Polish(root, test.Contraction(lane));
                    }
                }
            }
        }

        private void Test<T>(KrawczykOperator<T> test, ReadOnlySpan<int> places)
            where T : struct, IEnclosure<T>
        {
            for (int first = 0; first < places.Length; first += T.Width)
            {
                ReadOnlySpan<int> lanes = places.Slice(first, Math.Min(T.Width, places.Length - first));
                for (int lane = 0; lane < lanes.Length; lane++)
                {
                    test.Load(lane, points[lanes[lane]]!);
                }

                for (int i = 0; i < iterations; i++)
                {
                    options.CancellationToken.ThrowIfCancellationRequested();
                    test.Improve();
                }

                options.CancellationToken.ThrowIfCancellationRequested();
                uint real = goal == Goal.Decide && equations.IsReal ? test.SnapToReal() : 0, passed = goal == Goal.Improve ? 0 : test.Prove();
                for (int lane = 0; lane < lanes.Length; lane++)
                {
                    Approximation center = test.Center(lane);
                    roots[lanes[lane]] = (passed >> lane & 1) != 0 ? new(center, test.Radii(lane), bits, (real >> lane & 1) != 0) : null;

                    // A centre that was made real may have lost the imaginary part that a higher precision would need.
                    points[lanes[lane]] = goal == Goal.Decide ? points[lanes[lane]] : center;
                }
            }
        }
    }
}
