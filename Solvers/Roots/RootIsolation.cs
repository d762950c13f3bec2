namespace Radii.Solvers;

/// <summary>
/// Isolates all complex roots of a square-free integer polynomial f of degree n. Distinct nodes b_i have the weights
/// W_i = f(b_i) / (lc·Π_{j≠i} (b_i − b_j)). The roots are the eigenvalues of diag(b) − W·(1 … 1), so by Gerschgorin's
/// theorem the discs of radius n·|W_i| about the nodes, once disjoint, hold one root each. Until then
/// <see cref="SecularEquation"/> moves the nodes. Only the values f(b_i) need long numbers (Bini and Robol,
/// "Solving secular and polynomial equations: a multiprecision algorithm", 2014).
/// </summary>
internal sealed class RootIsolation
{
    private readonly HornerScheme scheme;
    private readonly ComputeOptions options;
    private readonly RootNode[] nodes;

    private RootIsolation(IntegerPolynomial polynomial, ComputeOptions options)
    {
        (scheme, this.options) = (new(polynomial), options);
        nodes = [.. StartingPoints(polynomial).Select(point => new RootNode(point))];
    }

    /// <summary>The roots, each one that is not real followed by its conjugate.</summary>
    /// <exception cref="LimitException">The discs did not part, as they never do at a multiple root.</exception>
    public static IsolatedRoot[] Isolate(IntegerPolynomial squareFree, ComputeOptions options)
    {
        if (squareFree.Degree < 1)
        {
            return [];
        }

        // Zero gets a single node, and the theorem needs one for each root.
        if (squareFree[0].IsZero && squareFree[1].IsZero)
        {
            throw new ArgumentException("The polynomial has a multiple root at zero.", nameof(squareFree));
        }

        return new RootIsolation(squareFree, options).Run();
    }

    /// <summary>
    /// The iteration is not known to converge from every start. By Mahler's bound, distinct roots agree in fewer than about
    /// n·(height + log n) bits, and a round gains many on any cluster; this allows a round for each, and some to start.
    /// </summary>
    private static long MostRounds(IntegerPolynomial f) => 200 + (f.Degree * (f.Bits + BitOperations.Log2((uint)f.Degree) + 1L));

    /// <summary>Points on the circles that the upper convex hull of (k, log |a_k|) predicts (Bini, 1996); 0 if it is a root.</summary>
    private static IEnumerable<ScaledComplex> StartingPoints(IntegerPolynomial f)
    {
        List<(int Power, double Log)> hull = [];
        for (int k = 0; k <= f.Degree; k++)
        {
            if (!f[k].IsZero)
            {
                double log = Magnitude.Above(f[k]).Log2;
                while (hull is [.., var a, var b] && (b.Log - a.Log) * (k - a.Power) <= (log - a.Log + 0.5) * (b.Power - a.Power))
                {
                    hull.RemoveAt(hull.Count - 1);
                }

                hull.Add((k, log));
            }
        }

        if (f[0].IsZero)
        {
            yield return ScaledComplex.Zero;
        }

        for (int edge = 1; edge < hull.Count; edge++)
        {
            int count = hull[edge].Power - hull[edge - 1].Power;
            double log = (hull[edge - 1].Log - hull[edge].Log) / count, whole = Math.Floor(log);
            for (int i = 0; i < count; i++)
            {
                // The turn by the golden angle spreads the circles of one point each, and breaks every symmetry.
                Complex point = Complex.FromPolarCoordinates(Math.Pow(2, log - whole), ((2 * Math.PI * i) + (2.39996 * edge)) / count);
                yield return new ScaledComplex(point.Real, point.Imaginary, (long)whole).Normalize();
            }
        }
    }

    private IsolatedRoot[] Run()
    {
        var random = new Random(nodes.Length);
        ComputeOptions loop = nodes.Length < 64 ? options with { Threads = 1 } : options;
        long mostRounds = MostRounds(scheme.Polynomial);
        for (long round = 0; round < mostRounds; round++)
        {
            Workers.For(nodes.Length, loop, Weigh);
            int[] moving = [.. Enumerable.Range(0, nodes.Length).Where(i => !IsSettled(nodes[i]))];
            options.Report("isolating roots", nodes.Length - moving.Length, nodes.Length);
            if (moving.Length == 0)
            {
                return [.. nodes.SelectMany(RootsAt)];
            }

            SecularEquation.Move(nodes, moving, random, options.CancellationToken);
        }

        throw new LimitException($"the roots of a polynomial of degree {nodes.Length} were not isolated in {mostRounds} rounds");
    }

    /// <summary>Twice Gerschgorin's radius, which covers the relative error of 2^-36 in each factor of the weight.</summary>
    private Magnitude Radius(RootNode node) => node.WeightBound * new Magnitude(2 * nodes.Length);

    private bool IsSettled(RootNode node) => Radius(node) * new Magnitude(128 * nodes.Length) <= node.Gap;

    /// <summary>
    /// If a settled disc meets the real axis, the conjugate of its root is too near to lie in another disc, so the root is
    /// real. The roots below the axis are the conjugates of those above.
    /// </summary>
    private IsolatedRoot[] RootsAt(RootNode node)
    {
        Magnitude radius = Radius(node), clearance = node.Gap.Scale(-1);
        if (node.Point.Im.AbsLower <= radius)
        {
            return [new(scheme, node.Point.Re.Widen(radius), clearance, node.LostBits)];
        }

        var root = new IsolatedRoot(scheme, node.Point.Widen(radius), clearance, node.LostBits);
        return node.Point.Im.Sign > 0 ? [root, root.Conjugate] : [];
    }

    private void Weigh(int index)
    {
        RootNode node = nodes[index];
        (ScaledComplex product, long nearest) = node.DistancesTo(nodes);
        product *= ScaledComplex.From(new Ball(scheme.Polynomial.Leading, 0, Ball.LeastPrecision));

        // A lone node has no neighbour, and any gap will do.
        node.Gap = Magnitude.PowerOfTwo(nodes.Length == 1 ? node.Rounded.Exponent : nearest) * new Magnitude(0.99);

        // The value must have a double's accuracy, or else be too small to matter.
        Magnitude negligible = (node.Gap * product.Abs).Scale(-100);

        // The nodes are distinct, so that bound is positive, and the radius of the value falls below it as the precision grows.
        for (int precision = node.LostBits + 128; node.Value is not { } known || (known.Accuracy < 50 && known.Radius > negligible); precision += precision / 2)
        {
            ComplexBall value = scheme.At(node.Point, precision, options.CancellationToken);
            node.Value = value;
            node.LostBits = value.Radius.IsZero ? node.LostBits
                : Math.Max(0, precision - (int)Math.Max(0, Magnitude.Max(value.AbsUpper, negligible.Scale(50)).Log2 - value.Radius.Log2));
        }

        node.Weight = (ScaledComplex.From(node.Value.Value) * product.Inverse()).Normalize();
        node.WeightBound = node.Value.Value.AbsUpper / product.Abs;
    }
}
