namespace Radii.Geometry;

/// <summary>
/// Guesses the best <see cref="ConeCertificate"/> by a logarithmic barrier: it maximises the bound ρ for which the slack
/// S = form − ρ·I is positive definite. The unknowns are the weights, the multipliers of pairs and of relations, and ρ.
/// Nothing is proved here.
/// </summary>
/// <param name="space">The coordinates of the flats.</param>
/// <param name="points">The points to weigh.</param>
/// <param name="constraints">The matrices of the pairs' products, and then of the relations.</param>
/// <param name="pairs">The number of the former.</param>
internal sealed class ConeRelaxation(PlueckerSpace space, double[][] points, double[][][] constraints, int pairs)
{
    private const double Growth = 12;
    private const int MostSteps = 200;
    private const int MostHalvings = 25;

    /// <summary>Below this Newton decrement a point counts as central.</summary>
    private const double Central = 0.6;

    /// <summary>A bound that will miss its target need only be found to this share of the miss.</summary>
    private const double Accuracy = 0.1;

    /// <summary>
    /// The multiplier of a pair that the bound can do without falls below this share of its resting size.
    /// </summary>
    private const double NeededShare = 0.1;

    private readonly int size = space.Size;

    /// <summary>The number of unknowns that must stay positive.</summary>
    private readonly int positive = points.Length + pairs;

    /// <summary>The size at which the barrier holds a pair's multiplier that the bound has no use for.</summary>
    private readonly double[] resting = new double[pairs];

    /// <summary>
    /// Raises the bound until it reaches a positive target, or clearly will not; null if doubles cannot even start.
    /// </summary>
    public Relaxed? Solve(double target, Func<bool> isStopped)
    {
        if (Start(target) is not { } state)
        {
            return null;
        }

        double force = size / target;
        for (int steps = 0; steps < MostSteps && state.Unknowns[^1] < target && !isStopped(); steps++)
        {
            if (Linearize(state) is not { } newton)
            {
                break;
            }

            double length = 1;
            if (newton.Decrement(force) < Central)
            {
                if ((size + positive) / force < Accuracy * (target - state.Unknowns[^1]))
                {
                    break;
                }

                // The central path is nearly straight in 1/force, which this share of Newton's step follows.
                force *= Growth;
                length = 1 / Growth;
            }

            if (Advance(state, newton, force, length) is not { } next)
            {
                break;
            }

            state = next;
        }

        double[] x = state.Unknowns;
        double[][] moments = Inverse(Doubles.InvertLower(state.Factor));
        double trace = moments.Select((row, i) => row[i]).Sum();
        return new(
            Bound: x[^1],
            Weights: x[..points.Length],
            PairMultipliers: x[points.Length..positive],
            RelationMultipliers: x[positive..^1],
            Moments: Array.ConvertAll(moments, row => Doubles.Times(1 / trace, row)),
            IsNeeded: [.. resting.Select((rest, pair) => x[points.Length + pair] > NeededShare * rest)]);
    }

    /// <summary>Gᵀ·G, which is the inverse of S if G is that of its factor.</summary>
    private static double[][] Inverse(double[][] whitener)
    {
        double[][] inverse = Doubles.Zeros<double>(whitener.Length, whitener.Length);
        Array.ForEach(whitener, row => Doubles.AddSquare(inverse, 1, row));
        return inverse;
    }

    /// <summary>Equal weights, a negative bound, and multipliers too small to matter.</summary>
    private State? Start(double target)
    {
        double[] x = new double[points.Length + constraints.Length + 1];
        x.AsSpan(0, points.Length).Fill(1.0 / points.Length);
        x[^1] = -target;
        if (Doubles.Cholesky(Slack(x)) is not { } factor)
        {
            return null;
        }

        double[][] whitener = Doubles.InvertLower(factor);
        double[] whitened = new double[size * (size + 1) / 2];
        for (int pair = 0; pair < pairs; pair++)
        {
            Whiten(whitener, constraints[pair], 1, whitened);
            x[points.Length + pair] = 0.5 / (pairs * Math.Sqrt(Doubles.Dot(whitened, whitened)));
            resting[pair] = x[points.Length + pair];
        }

        return Evaluate(x);
    }

    private double[][] Slack(double[] x)
    {
        double[][] slack = Doubles.Zeros<double>(size, size);
        space.AddForm(slack, Doubles.Covariance(points, x.AsSpan(0, points.Length)));
        for (int row = 0; row < size; row++)
        {
            for (int i = 0; i < constraints.Length; i++)
            {
                Doubles.AddMultiple(slack[row], -x[points.Length + i], constraints[i][row]);
            }

            slack[row][row] -= x[^1];
        }

        return slack;
    }

    /// <summary>The unknowns with their barrier; null if they are not strictly feasible.</summary>
    private State? Evaluate(double[] x)
    {
        double barrier = 0;
        for (int i = 0; i < positive; i++)
        {
            barrier += (i < points.Length ? 0 : x[i] / resting[i - points.Length]) - Math.Log(x[i]);
        }

        return double.IsFinite(barrier) && Doubles.Cholesky(Slack(x)) is { } factor
            ? new(x, factor, barrier - (2 * factor.Select((row, i) => Math.Log(row[i])).Sum()))
            : null;
    }

    /// <summary>Shortens Newton's step until it lowers barrier − force·ρ enough.</summary>
    private State? Advance(State state, NewtonSystem newton, double force, double length)
    {
        double[] step = newton.Step(force);
        double slope = Math.Pow(newton.Decrement(force), 2);
        for (int halvings = 0; halvings < MostHalvings; halvings++, length /= 2)
        {
            double[] x = [.. state.Unknowns];
            Doubles.AddMultiple(x, length, step);
            if (Evaluate(x) is { } next && next.Barrier - state.Barrier - (force * length * step[^1]) < -0.01 * length * slope)
            {
                return next;
            }
        }

        return null;
    }

    /// <summary>
    /// The barrier's Hessian is MᵀM and its gradient −Mᵀ·pull. M has a column for each unknown, with rows for the
    /// whitened change of S, for the unknowns that must stay positive, and for the move of the weighted mean.
    /// </summary>
    private NewtonSystem? Linearize(State state)
    {
        double[] x = state.Unknowns;
        double[][] whitener = Doubles.InvertLower(state.Factor);
        if (Doubles.Cholesky(space.Projection(Inverse(whitener))) is not { } metric)
        {
            return null;
        }

        int entries = size * (size + 1) / 2;
        double[][] columns = Doubles.Zeros<double>(x.Length, entries + positive + space.N);
        double[] pull = new double[columns[0].Length];
        double[] mean = Doubles.Combine(x.AsSpan(0, points.Length), points);
        double[][] square = Doubles.Zeros<double>(space.N, space.N), form = Doubles.Zeros<double>(size, size);
        for (int i = 0; i < points.Length; i++)
        {
            double[] offset = ExactVectors.Subtract(points[i], mean);
            Array.ForEach(square, Array.Clear);
            Array.ForEach(form, Array.Clear);
            Doubles.AddSquare(square, 1, offset);
            space.AddForm(form, square);
            Whiten(whitener, form, 1, columns[i]);
            Doubles.AddMultiple(columns[i].AsSpan(entries + positive), Math.Sqrt(2), Doubles.Combine(offset, metric));
        }

        for (int i = 0; i < constraints.Length; i++)
        {
            Whiten(whitener, constraints[i], -1, columns[points.Length + i]);
        }

        for (int i = 0; i < positive; i++)
        {
            columns[i][entries + i] = 1 / x[i];
            pull[entries + i] = i < points.Length ? 1 : 1 - (x[i] / resting[i - points.Length]);
        }

        for (int row = 0; row < size; row++)
        {
            Array.Clear(form[row]);
            form[row][row] = 1;
            pull[(row * (row + 3)) / 2] = 1;
        }

        Whiten(whitener, form, -1, columns[^1]);
        int heaviest = Enumerable.Range(0, points.Length).MaxBy(i => x[i]);
        return NewtonSystem.Factor(columns, pull, points.Length, heaviest);
    }

    /// <summary>
    /// Packs the lower triangle of factor·G·A·Gᵀ, so that scalar products are traces of products. G is lower
    /// triangular.
    /// </summary>
    private void Whiten(double[][] whitener, double[][] matrix, double factor, Span<double> packed)
    {
        Span<double> product = stackalloc double[size];
        for (int row = 0, at = 0; row < size; row++)
        {
            product.Clear();
            for (int k = 0; k <= row; k++)
            {
                Doubles.AddMultiple(product, factor * whitener[row][k], matrix[k]);
            }

            for (int column = 0; column <= row; column++)
            {
                packed[at++] = (column < row ? Math.Sqrt(2) : 1) * Doubles.Dot(product[..(column + 1)], whitener[column]);
            }
        }
    }

    /// <summary>The unknowns, the Cholesky factor of their slack, and their barrier.</summary>
    private sealed record State(double[] Unknowns, double[][] Factor, double Barrier);
}

/// <summary>What a <see cref="ConeRelaxation"/> reached.</summary>
/// <param name="Bound">The bound, not yet proved.</param>
/// <param name="Weights">The weights of the points.</param>
/// <param name="PairMultipliers">The multipliers of the pairs.</param>
/// <param name="RelationMultipliers">The multipliers of the relations.</param>
/// <param name="Moments">The matrix that takes the place of ξ·ξᵀ in the relaxed problem. It has rank 1 if it is a flat.</param>
/// <param name="IsNeeded">For each pair, whether the bound seems to rest on it.</param>
internal sealed record Relaxed(
    double Bound, double[] Weights, double[] PairMultipliers, double[] RelationMultipliers, double[][] Moments, bool[] IsNeeded);
