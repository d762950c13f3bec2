namespace Radii.Solvers;

/// <summary>
/// Looks for a known number of regular roots. Knowing the number makes end games needless: paths that do not arrive are
/// taken further, or tracked again, only while roots are missing.
/// </summary>
internal sealed class RootSearch(PolynomialEquations equations, int count, ComputeOptions options)
{
    // A polyhedral path, with its two stages and complex coefficients, costs about as much as this many of total degree.
    private const int PolyhedralCost = 3;

    private const int Attempts = 2;

    private readonly Random random = new(options.Seed);
    private List<CertifiedRoot> roots = [];

    private int Missing => count - roots.Count;

    /// <summary>Exactly the given number of distinct roots, or null.</summary>
    public List<CertifiedRoot>? Run(BigInteger bezout)
    {
        // Past this many paths, linear algebra in the quotient ring is likely to be quicker.
        long mostPaths = Math.Min(((long)count * count / 4) + (16L * count) + 256, 1 << 24);
        int[][][] vertices = new int[equations.Size][][];
        MixedSubdivision? subdivision = null;
        if (bezout > (2L * PolyhedralCost * count) + 256)
        {
            for (int i = 0; i < vertices.Length; i++)
            {
                vertices[i] = Supports.Thin(equations.Layout.Supports[i], options.CancellationToken);
            }

            subdivision = MixedSubdivision.WithCells(vertices, (long)BigInteger.Min(mostPaths, bezout / PolyhedralCost), options);
        }

        for (int attempt = 0; attempt < Attempts && (subdivision is not null || bezout <= mostPaths); attempt++)
        {
            bool hopeful = subdivision is null
                ? Explore(new TotalDegreeHomotopy(equations, random), (int)bezout)
                : ExplorePolyhedral(new PolyhedralHomotopy(vertices, subdivision, random));
            if (Missing <= 0 || !hopeful)
            {
                break;
            }
        }

        return Missing == 0 ? roots : null;
    }

    private bool ExplorePolyhedral(PolyhedralHomotopy generic)
    {
        PathEnd[] starts = PathTracker.Track(generic, 0, generic.PathCount, Lanes.DoubleBits, options);
        return Explore(new CoefficientHomotopy(equations, generic, starts), starts.Length);
    }

    /// <summary>Adds the roots that a homotopy leads to. False means that those still missing seem to be multiple.</summary>
    private bool Explore(IHomotopy homotopy, int pathCount)
    {
        var ends = new PathEnd[pathCount];
        long[] paths = PathTracker.Range(0, pathCount);
        var settings = new TrackerSettings();
        for (; settings.Bits <= Lanes.WideBits; settings = settings.Stricter())
        {
            // Most paths that are cut diverge, so they are taken deeper in stages.
            int converging = 0;
            PathEnd[]? from = null;
            for (double depth = 1e-4; paths.Length > 0 && depth > 1e-40 && converging < Missing; depth *= depth)
            {
                PathEnd[] reached = PathTracker.Track(homotopy, paths, settings with { LeastTime = depth }, options, from);
                Collect(reached);
                if (Missing <= 0)
                {
                    return true;
                }

                var cut = new List<long>();
                var cutEnds = new List<PathEnd>();
                for (int i = 0; i < reached.Length; i++)
                {
                    ends[paths[i]] = reached[i];
                    if (depth < 1e-12 && reached[i].Status != PathStatus.Arrived && Rests(from![i], reached[i]))
                    {
                        converging++;
                    }
                    else if (reached[i].Status == PathStatus.Cut)
                    {
                        cut.Add(paths[i]);
                        cutEnds.Add(reached[i]);
                    }
                }

                (paths, from) = (cut.ToArray(), cutEnds.ToArray());
            }

            if (converging >= Missing)
            {
                return false;
            }

            paths = [.. PathTracker.Doubtful(ends).Select(place => (long)place)];
        }

        return true;
    }

    /// <summary>Whether a path came much nearer its end and hardly moved, as it does towards a finite singular root.</summary>
    private static bool Rests(PathEnd earlier, PathEnd later)
    {
        for (int i = 0; i < later.Point.Length; i++)
        {
            if ((later.Point[i] - earlier.Point[i]).Magnitude > 0.25 * (1 + earlier.Point[i].Magnitude))
            {
                return false;
            }
        }

        return later.Time < 0.01 * earlier.Time;
    }

    /// <summary>Certifies the ends that arrived and, if roots are then missing, their conjugates.</summary>
    private void Collect(PathEnd[] ends)
    {
        var points = new List<Approximation>();
        foreach (PathEnd end in ends)
        {
            if (end.Status == PathStatus.Arrived)
            {
                points.Add(end);
            }
        }

        var all = new List<CertifiedRoot?>(roots);
        foreach (CertifiedRoot? root in Krawczyk.Certify(equations, points, Lanes.WideBits, options))
        {
            all.Add(root);
            all.Add(root is { IsReal: false } ? root.Conjugate() : null);
        }

        roots = CertifiedRoot.Distinct(all);
    }
}
