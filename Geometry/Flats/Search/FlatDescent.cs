namespace Radii.Geometry;

/// <summary>
/// Leads from a flat to a locally best one. Newton's method minimises τ·log Σ exp(d²/τ), a smooth form of the greatest
/// squared distance, for ever smaller τ. Nothing is proved here.
/// </summary>
/// <param name="points">The points.</param>
/// <param name="isStopped">Whether to end at once.</param>
internal sealed class FlatDescent(IReadOnlyList<double[]> points, Func<bool> isStopped)
{
    private const double Cooling = 4;
    private const int MostStepsPerStage = 30;
    private const int MostHalvings = 20;

    // The following are relative to the squared radius.
    private const double LeastSmoothing = 2e-15;
    private const double Noise = 1e-15;

    /// <summary>Below this smoothing, rounding spoils the weights more than the smoothing does.</summary>
    private const double WeightSmoothing = 1e-8;

    /// <summary>The best flat met, its squared radius, and the weights with which the points hold it.</summary>
    /// <param name="flat">The start.</param>
    /// <param name="smoothing">The first τ, as a share of the squared radius: about how far the start is from the optimum.</param>
    /// <param name="rival">A squared radius. The descent ends when it cannot get below it.</param>
    public (RoundedFlat Flat, double Square, double[] Weights) Run(RoundedFlat flat, double smoothing, double rival)
    {
        (RoundedFlat Flat, double Square) best = (flat, points.Max(flat.DistanceSquared));
        double[] weights = [.. points.Select(_ => 1.0 / points.Count)];
        for (double tau = smoothing * best.Square; tau > LeastSmoothing * best.Square && !isStopped(); tau /= Cooling)
        {
            State state = Settle(Evaluate(flat, tau), tau);
            flat = state.Flat;
            best = state.Square < best.Square ? (flat, state.Square) : best;
            weights = tau > WeightSmoothing * best.Square ? state.Weights : weights;
            if (state.Smooth - (tau * Math.Log(points.Count)) > rival)
            {
                break;
            }
        }

        return (best.Flat, best.Square, weights);
    }

    /// <summary>Solves for the step, with the least damping that makes the Hessian positive definite.</summary>
    private static double[]? DampedStep(double[][] hessian, double[] gradient, double[] scales)
    {
        for (double damping = 1e-9; damping < 1e9; damping *= damping < 1e-3 ? 100 : 4)
        {
            for (int i = 0; i < scales.Length; i++)
            {
                hessian[i][i] += damping * scales[i];
            }

            if (Doubles.Cholesky(hessian) is { } factor)
            {
                double[][] inverse = Doubles.InvertLower(factor);
                return Doubles.Combine(Doubles.Times(-1, Doubles.Apply(inverse, gradient)), inverse);
            }
        }

        return null;
    }

    private State Settle(State state, double tau)
    {
        for (int steps = 0; steps < MostStepsPerStage && !isStopped(); steps++)
        {
            (double[] gradient, double[][] hessian, double[] scales) = Derivatives(state, tau);
            if (DampedStep(hessian, gradient, scales) is not { } step)
            {
                break;
            }

            double decrease = -Doubles.Dot(gradient, step);
            if (Advance(state, step, decrease, tau) is not { } next)
            {
                break;
            }

            state = next;
            if (decrease < (1e-4 * tau) + (Noise * state.Square))
            {
                break;
            }
        }

        return state;
    }

    private State? Advance(State state, double[] step, double decrease, double tau)
    {
        for (int halvings = 0; halvings < MostHalvings; halvings++)
        {
            double factor = Math.ScaleB(1, -halvings);
            State next = Evaluate(state.Flat.Moved(step, factor), tau);
            if (next.Smooth <= state.Smooth - (0.1 * factor * decrease) + (Noise * state.Square))
            {
                return next;
            }
        }

        return null;
    }

    private State Evaluate(RoundedFlat flat, double tau)
    {
        double[] squares = [.. points.Select(flat.DistanceSquared)];
        double greatest = squares.Max();
        double[] terms = Array.ConvertAll(squares, square => Math.Exp((square - greatest) / tau));
        double sum = terms.Sum();
        return new(flat, greatest, greatest + (tau * Math.Log(sum)), Doubles.Times(1 / sum, terms));
    }

    /// <summary>
    /// With x along the flat and y across it, the squared distance from the graph of x ↦ Aᵀx + b is
    /// |y − Aᵀx − b|² − |A·y|² to second order. The scales are the natural sizes of the Hessian's diagonal.
    /// </summary>
    private (double[] Gradient, double[][] Hessian, double[] Scales) Derivatives(State state, double tau)
    {
        int k = state.Flat.Dimension, j = state.Flat.Frame.Length - k, size = (k + 1) * j;
        double[][] along = Doubles.Zeros<double>(k + 1, k + 1), across = Doubles.Zeros<double>(j, j);
        List<double[]> gradients = [];
        List<double> weights = [];
        for (int i = 0; i < points.Count; i++)
        {
            if (state.Weights[i] > 1e-20)
            {
                double[] coordinates = state.Flat.Coordinates(points[i]);
                double[] x = [.. coordinates.AsSpan(0, k), 1], y = coordinates[k..], own = new double[size];
                for (int a = 0; a <= k; a++)
                {
                    Doubles.AddMultiple(own.AsSpan(a * j, j), -2 * x[a], y);
                }

                Doubles.AddSquare(along, 2 * state.Weights[i], x);
                Doubles.AddSquare(across, 2 * state.Weights[i], y);
                gradients.Add(own);
                weights.Add(state.Weights[i]);
            }
        }

        double[][] hessian = Array.ConvertAll(Doubles.Covariance(gradients, [.. weights]), row => Doubles.Times(1 / tau, row));
        double[] scales = new double[size];
        for (int row = 0; row < size; row++)
        {
            (int a, int normal) = Math.DivRem(row, j);
            for (int b = 0; b <= k; b++)
            {
                hessian[row][(b * j) + normal] += along[a][b];
            }

            Doubles.AddMultiple(hessian[row].AsSpan(a * j, j), a < k ? -1 : 0, across[normal]);
            scales[row] = along[a][a] + (a < k ? state.Square : 0);
        }

        return (Doubles.Combine([.. weights], gradients), hessian, scales);
    }

    /// <summary>
    /// A flat, its greatest squared distance, the smooth form of that, and the share of each point in it.
    /// </summary>
    private sealed record State(RoundedFlat Flat, double Square, double Smooth, double[] Weights);
}
