namespace Radii.Geometry;

/// <summary>
/// Branch and bound over flats. The cone with the least bound is relaxed, its relaxed solution is offered as a flat, and
/// the cone is cut in two, until every cone's bound is within the tolerance of the best flat.
/// </summary>
/// <param name="space">The coordinates of the flats.</param>
/// <param name="core">The points that have mattered.</param>
/// <param name="best">The best flat so far.</param>
/// <param name="dimension">The dimension of the flats.</param>
/// <param name="isStopped">Whether to end at once.</param>
internal sealed class ConeSearch(PlueckerSpace space, CorePoints core, BestFlat best, int dimension, Func<bool> isStopped)
{
    private const int FirstPairs = 10;
    private const int AddedPerRound = 8;
    private const int MostRounds = 4;

    /// <summary>A pair with a lower cosine is broken badly enough to relax the cone again.</summary>
    private const double BrokenCosine = -0.05;

    /// <summary>A cone that is cut so often is beyond doubles.</summary>
    private const int MostSides = 200;

    private const int MostOpenCones = 200_000;

    /// <summary>The shares by which a guessed bound is lowered, in turn, until intervals prove it.</summary>
    private static readonly double[] Margins = [2e-14, 2e-13, 1e-11, 1e-8, 1e-4];

    private readonly double[][][] relations = Array.ConvertAll(space.Relations, relation => RelationMatrix(relation, space.Size));

    /// <summary>Twice the contacts that hold a flat in general, and some more.</summary>
    private readonly int firstPoints = (2 * (dimension + 1) * (space.N - dimension)) + 12;

    /// <summary>A proven lower bound on the local squared radius of all flats.</summary>
    /// <param name="known">Such a bound to start from.</param>
    /// <param name="tolerance">The relative gap in the squared radius at which a cone is done with.</param>
    /// <param name="options">Where to report.</param>
    public double Run(double known, double tolerance, ComputeOptions options)
    {
        double[][] round = Doubles.Zeros<double>(space.Size, space.Size);
        for (int i = 0; i < space.Size; i++)
        {
            round[i][i] = 1.0 / space.Size;
        }

        var open = new PriorityQueue<FlatCone, double>([(new([], known, round, new double[space.N]), known)]);
        double leastClosed = double.PositiveInfinity;
        for (int cones = 0; open.Count is > 0 and < MostOpenCones && !isStopped(); cones++)
        {
            options.Report("branching on flats", cones);
            FlatCone cone = open.Dequeue();
            if (!IsDone(cone))
            {
                // The target lies a little above what is needed, which leaves room for the check's margin.
                cone = Relax(cone, best.Square * (1 - (0.5 * tolerance)));
            }

            if (!IsDone(cone))
            {
                double[][] frame = [.. Doubles.Eigen(space.Projection(cone.Moments)).Vectors.AsEnumerable().Reverse()];
                best.Offer(new(cone.Centre, frame, dimension), 1 - (cone.Bound / best.Square));
            }

            if (!IsDone(cone) && cone.Sides.Length < MostSides && cone.Halves() is { } halves)
            {
                open.EnqueueRange(halves, cone.Bound);
            }
            else
            {
                leastClosed = Math.Min(leastClosed, cone.Bound);
            }
        }

        return open.TryPeek(out _, out double leastOpen) ? Math.Min(leastOpen, leastClosed) : leastClosed;

        bool IsDone(FlatCone cone) => cone.Bound >= best.Square * (1 - tolerance);
    }

    private static double[][] RelationMatrix((int Row, int Column, int Sign)[] relation, int size)
    {
        double[][] matrix = Doubles.Zeros<double>(size, size);
        foreach ((int row, int column, int sign) in relation)
        {
            matrix[row][column] += sign;
            matrix[column][row] += sign;
        }

        return matrix;
    }

    private static double[][] ProductMatrix(double[] first, double[] second) =>
        [.. first.Zip(second, (x, y) => Doubles.Combine([x, y], [second, first]))];

    /// <summary>
    /// The cone with its own bound and relaxed solution. Points and pairs that this breaks are added, for a few
    /// rounds.
    /// </summary>
    private FlatCone Relax(FlatCone cone, double target)
    {
        int[] points = [.. FarthestFirst(cone).Take(firstPoints)];
        (int First, int Second)[] pairs = [.. cone.Pairs().Take(FirstPairs).Select(each => each.Pair).Union(cone.Needed)];
        for (int round = 0; round < MostRounds; round++)
        {
            double[][] chosen = Array.ConvertAll(points, index => core.Rounded[index]);
            double[][][] products = Array.ConvertAll(pairs, pair => ProductMatrix(cone.Sides[pair.First], cone.Sides[pair.Second]));

            // Without sides, the least eigenvector of the form is a flat, so relations add nothing.
            double[][][] constraints = cone.Sides.IsEmpty ? [] : [.. products, .. relations];
            if (new ConeRelaxation(space, chosen, constraints, pairs.Length).Solve(target, isStopped) is not { } relaxed)
            {
                break;
            }

            var certificate = new ConeCertificate(
                points, relaxed.Weights, pairs, relaxed.PairMultipliers, relaxed.RelationMultipliers);
            double bound = Prove(certificate, relaxed.Bound, cone);
            cone = new(cone.Sides, bound, relaxed.Moments, Doubles.Combine(relaxed.Weights, chosen))
            {
                Needed = [.. pairs.Where((_, i) => relaxed.IsNeeded[i])],
            };
            int[] missed = [.. FarthestFirst(cone).Take(AddedPerRound).TakeWhile(index => !points.Contains(index))];
            (int, int)[] broken = [.. cone.Pairs()
                .TakeWhile(each => each.Cosine < BrokenCosine)
                .Select(each => each.Pair)
                .Except(pairs)
                .Take(AddedPerRound)];
            if (relaxed.Bound >= target || missed.Length + broken.Length == 0)
            {
                break;
            }

            (points, pairs) = ([.. points, .. missed], [.. pairs, .. broken]);
        }

        return cone;
    }

    /// <summary>The best bound near the guess that a certificate proves, or the cone's own if that is better.</summary>
    private double Prove(ConeCertificate certificate, double guess, FlatCone cone) => Margins
        .Select(margin => guess * (1 - margin))
        .TakeWhile(bound => bound > cone.Bound)
        .FirstOrDefault(bound => certificate.Proves(bound, space, core.Enclosed, cone.Sides), cone.Bound);

    /// <summary>The core's points by their distances in the cone's relaxed solution.</summary>
    private IEnumerable<int> FarthestFirst(FlatCone cone)
    {
        double[][] projection = space.Projection(cone.Moments);
        return Enumerable.Range(0, core.Rounded.Count).OrderByDescending(index =>
        {
            double[] offset = ExactVectors.Subtract(core.Rounded[index], cone.Centre);
            return Doubles.Dot(offset, Doubles.Apply(projection, offset));
        });
    }
}
