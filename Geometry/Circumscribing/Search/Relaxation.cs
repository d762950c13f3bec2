namespace Radii.Geometry;

/// <summary>
/// Looks for the multipliers with which <see cref="BoxPruner.Contract"/> does best. On a box of directions v = center + δ,
/// |δₖ| ≤ Rₖ, it maximises the bound γ over points m and weights τ > 0 for which the form Q(m, v) − γ·v² + Σ τₖ·(δₖ² − Rₖ²)
/// is positive definite. Then no cylinder in the box has a squared radius below γ.
/// The problem is convex, and is solved by a logarithmic barrier (Boyd and
/// Vandenberghe, "Convex Optimization", chapter 11). Nothing here needs to be accurate for the proofs to hold.
/// </summary>
internal sealed class Relaxation(SaddleFunction function)
{
    private const int MostSteps = 600;
    private const double Growth = 10;

    private readonly int n = function.Dimension;
    private readonly double[] center = Vector(function, 1), costs = Vector(function, 1), trial = Vector(function, 2), gradient = Vector(function, 2), step = Vector(function, 2);
    private readonly double[] matrix = Square(function, 1), inverse = Square(function, 1), work = Square(function, 1), hessian = Square(function, 4), products = Square(function, function.Dimension + 1);
    private readonly double[] transposed = Square(function, function.Dimension + 1), diagonal = Vector(function, 1);
    private int chart;

    /// <summary>The point m, then the weights τ, with γ in the place of the chart.</summary>
    public double[] Multipliers { get; } = Vector(function, 2);

    /// <summary>Where in the box the relaxation puts the best direction.</summary>
    public double[] Direction { get; } = Vector(function, 1);

    public double Bound => Multipliers[n + chart];

    /// <summary>How undecided the relaxation is about each coordinate of <see cref="Direction"/>. Without variance it is exact.</summary>
    public double[] Variances { get; } = Vector(function, 1);

    /// <summary>Improves the multipliers until the bound passes the level, or it is clear that it will not.</summary>
    public void Solve(DirectionBox box, double level, CancellationToken cancellationToken)
    {
        chart = box.Chart;
        for (int k = 0; k < n; k++)
        {
            Direction[k] = center[k] = box.Ranges[k].Midpoint;
            Variances[k] = costs[k] = k == chart ? 0 : Math.Max(Math.Pow((box.Ranges[k].Upper - box.Ranges[k].Lower) / 2, 2), 1e-280);
        }

        box.Point.CopyTo(Multipliers, 0);
        double gap = Start(level), barrier = Barrier(Multipliers);
        for (int iteration = 0; iteration < MostSteps && double.IsFinite(barrier) && Bound <= level + (1e-3 * gap); iteration++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (!TryDifferentiate())
            {
                return;
            }

            double decrement = NewtonStep(gap);
            if (decrement < 1)
            {
                if (2 * n * gap < Math.Min(level - Bound, Math.Abs(Bound) / 2) || gap < 1e-16 * Math.Abs(Bound))
                {
                    return;
                }

                gap /= Growth;
                decrement = NewtonStep(gap);
            }

            if (!TryAdvance(gap, decrement, ref barrier))
            {
                return;
            }
        }
    }

    private static double[] Vector(SaddleFunction function, int count) => new double[count * function.Dimension];

    private static double[] Square(SaddleFunction function, int count) => Vector(function, count * function.Dimension);

    /// <summary>Chooses weights that make the matrix diagonally dominant, and gives a barrier weight to match.</summary>
    private double Start(double level)
    {
        Multipliers[n + chart] = 0;
        Assemble(Multipliers);
        Multipliers[n + chart] = matrix[(chart * n) + chart] / SmallMatrix.Dot(center, center);
        Assemble(Multipliers);
        double total = 0;
        for (int i = 0; i < n; i++)
        {
            if (i != chart)
            {
                double rest = Math.Abs(matrix[(i * n) + chart]) * Math.Sqrt(costs[i]);
                total += rest;
                for (int j = 0; j < n; j++)
                {
                    rest += i == j ? -matrix[(i * n) + i] * costs[i] : Math.Abs(matrix[(i * n) + j]) * Math.Sqrt(costs[i] * costs[j]);
                }

                Multipliers[n + i] = Math.Max(rest, 0) / costs[i];
                total += Math.Max(rest, 0);
            }
        }

        double gap = ((total + Math.Max(0, level - Bound)) / (2 * n)) + (1e-14 * (level + Math.Abs(Bound)));
        for (int i = 0; i < n; i++)
        {
            Multipliers[n + i] += i == chart ? -total - (n * gap) : gap / costs[i];
        }

        return gap;
    }

    /// <summary>The matrix of Q(m, v) − γ·v² in the coordinates δ.</summary>
    private void Assemble(double[] x)
    {
        Array.Clear(matrix);
        for (int k = 0; k < n; k++)
        {
            SmallMatrix.AddMultiple(matrix, x[k], function.Doubled.AsSpan(k * n * n, n * n));
            for (int j = 0; j < n; j++)
            {
                matrix[(j * n) + j] -= j == k ? x[n + chart] : x[k] * x[k];
                matrix[(k * n) + j] += j == k ? 0 : x[k] * x[j];
            }
        }

        Shift(matrix);
    }

    private void Shift(double[] form)
    {
        Span<double> row = form.AsSpan(chart * n, n);
        for (int i = 0; i < n; i++)
        {
            form[(i * n) + chart] = SmallMatrix.Dot(center, form.AsSpan(i * n, n));
        }

        double corner = 0;
        for (int i = 0; i < n; i++)
        {
            row[i] = form[(i * n) + chart];
            corner += center[i] * row[i];
        }

        row[chart] = corner;
    }

    /// <summary>The value −log det − Σ log τ, infinite outside the domain. It leaves the factored matrix behind.</summary>
    private double Barrier(double[] x)
    {
        Assemble(x);
        for (int k = 0; k < n; k++)
        {
            matrix[(k * n) + k] += k == chart ? -SmallMatrix.Dot(costs, x.AsSpan(n)) : x[n + k];
            if (k != chart && !(x[n + k] > 0))
            {
                return double.PositiveInfinity;
            }
        }

        if (!SmallMatrix.TryFactor(matrix, n))
        {
            return double.PositiveInfinity;
        }

        double sum = 0;
        for (int k = 0; k < n; k++)
        {
            sum += Math.Log(k == chart ? matrix[(k * n) + k] : matrix[(k * n) + k] / x[n + k]);
        }

        return sum;
    }

    /// <summary>Finds the barrier's gradient and its factored Hessian.</summary>
    private bool TryDifferentiate()
    {
        int size = 2 * n, area = n * n;
        Array.Clear(inverse);
        for (int i = 0; i < n; i++)
        {
            inverse[(i * n) + i] = 1;
            SmallMatrix.SolveFactored(matrix, inverse.AsSpan(i * n, n));
        }

        // The derivatives by m and γ are full matrices; that by τₖ is 1 at (k, k) and −Rₖ² at (chart, chart).
        for (int a = 0; a <= n; a++)
        {
            int variable = a < n ? a : n + chart;
            Derivative(a);
            Span<double> product = products.AsSpan(a * area, area), mirror = transposed.AsSpan(a * area, area);
            gradient[variable] = 0;
            for (int i = 0; i < n; i++)
            {
                for (int j = 0; j < n; j++)
                {
                    product[(i * n) + j] = mirror[(j * n) + i] = SmallMatrix.Dot(inverse.AsSpan(i * n, n), work.AsSpan(j * n, n));
                }

                gradient[variable] -= product[(i * n) + i];
                diagonal[i] = SmallMatrix.Dot(product.Slice(i * n, n), inverse.AsSpan(i * n, n));
            }

            for (int k = 0; k < n; k++)
            {
                if (k != chart)
                {
                    hessian[((n + k) * size) + variable] = hessian[(variable * size) + n + k] = diagonal[k] - (costs[k] * diagonal[chart]);
                }
            }

            for (int b = 0; b <= a; b++)
            {
                hessian[(variable * size) + (b < n ? b : variable)] = SmallMatrix.Dot(product, transposed.AsSpan(b * area, area));
            }
        }

        ReadOnlySpan<double> means = inverse.AsSpan(chart * n, n);
        for (int k = 0; k < n; k++)
        {
            if (k != chart)
            {
                for (int l = 0; l <= k; l++)
                {
                    if (l != chart)
                    {
                        hessian[((n + k) * size) + n + l] = (inverse[(k * n) + l] * inverse[(k * n) + l]) - (costs[k] * means[l] * means[l])
                            - (costs[l] * ((means[k] * means[k]) - (costs[k] * means[chart] * means[chart])));
                    }
                }

                double reciprocal = 1 / Multipliers[n + k];
                gradient[n + k] = (costs[k] * means[chart]) - inverse[(k * n) + k] - reciprocal;
                hessian[((n + k) * size) + n + k] += reciprocal * reciprocal;
            }
        }

        AddCurvature();

        // Thin simplices have combinations of variables whose effect is lost in rounding; this keeps them still.
        for (int k = 0; k < size; k++)
        {
            hessian[(k * size) + k] *= 1 + 1e-14;
        }

        return SmallMatrix.TryFactor(hessian, size);
    }

    /// <summary>Puts the derivative of the matrix by mₐ into the work space, or that by γ if a = n.</summary>
    private void Derivative(int a)
    {
        Array.Clear(work);
        function.Doubled.AsSpan(a * n * n, a < n ? n * n : 0).CopyTo(work);
        for (int j = 0; j < n; j++)
        {
            if (a == n)
            {
                work[(j * n) + j] = -1;
            }
            else if (j != a)
            {
                work[(j * n) + j] -= 2 * Multipliers[a];
                work[(a * n) + j] += Multipliers[j];
                work[(j * n) + a] += Multipliers[j];
            }
        }

        Shift(work);
    }

    /// <summary>Adds the Hessian's term from −|m ∧ v|². The inverse matrix acts as the second moments of δ.</summary>
    private void AddCurvature()
    {
        int size = 2 * n;
        ReadOnlySpan<double> means = inverse.AsSpan(chart * n, n);
        double mass = means[chart];
        for (int a = 0; a < n; a++)
        {
            Direction[a] = a == chart ? 1 : center[a] + (means[a] / mass);
            for (int b = 0; b <= a; b++)
            {
                double covariance = a == chart || b == chart ? 0 : inverse[(a * n) + b] - (means[a] * means[b] / mass);
                Variances[a] = covariance / mass;
                double moment = 2 * (covariance + (mass * Direction[a] * Direction[b]));
                hessian[(a * size) + b] -= a == b ? 0 : moment;
                for (int k = 0; k < n && a == b; k++)
                {
                    hessian[(k * size) + k] += k == a ? 0 : moment;
                }
            }
        }
    }

    /// <summary>Finds the step for barrier − γ / gap, and gives the squared Newton decrement.</summary>
    private double NewtonStep(double gap)
    {
        for (int k = 0; k < n; k++)
        {
            (step[k], step[n + k]) = (-gradient[k], (k == chart ? 1 / gap : 0) - gradient[n + k]);
        }

        step.CopyTo(trial, 0);
        SmallMatrix.SolveFactored(hessian, step);
        return SmallMatrix.Dot(step, trial);
    }

    private bool TryAdvance(double gap, double decrement, ref double barrier)
    {
        double slope = -step[n + chart] / gap, length = 1;
        for (int k = 0; k < n; k++)
        {
            length = k != chart && step[n + k] < 0 ? Math.Min(length, -0.9 * Multipliers[n + k] / step[n + k]) : length;
        }

        for (; length > 1e-9; length /= 2)
        {
            Multipliers.CopyTo(trial, 0);
            SmallMatrix.AddMultiple(trial, length, step);
            double value = Barrier(trial);
            if (value + (length * slope) <= barrier - (0.1 * length * decrement))
            {
                trial.CopyTo(Multipliers, 0);
                barrier = value;
                return true;
            }
        }

        return false;
    }
}
