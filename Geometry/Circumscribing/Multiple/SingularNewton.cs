namespace Radii.Geometry;

/// <summary>
/// Newton's method at a multiple root. There each step is (m − 1)/m times the one before, for some whole m, and once that is
/// seen, m times the step leads to the root (Schröder). Nothing is proved.
/// </summary>
internal static class SingularNewton
{
    private const int MostSteps = 120;

    // The ratio holds on the curve along which the equations are nearly solved. So many steps lead back to it after a leap.
    private const int SidewaysSteps = 3;

    // The values of the equations are about the m-th power of the error, so this serves m up to 7.
    private const int PrecisionPerBit = 8;

    /// <summary>A point within about 2^-accuracy of a root; null if the method does not get there.</summary>
    public static ComplexBall[]? Refine(IEquations equations, ComplexBall[] start, int accuracy, CancellationToken cancellationToken)
    {
        int bits = PrecisionPerBit * accuracy;
        Evaluator<BallLane> evaluator = equations.Bind<BallLane>(bits);
        BallLane[] x = Array.ConvertAll(start, value => BallLane.Near(value, bits));
        double lastLength = double.NaN, lastEstimate = double.NaN;
        for (int count = 0; count < MostSteps; count++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ComplexBall[] step = Solve(evaluator, x, bits).Step;

            // Lengths are binary logarithms.
            double length = step.Max(entry => entry.AbsUpper).Log2;
            if (length < -accuracy)
            {
                return Array.ConvertAll(x, entry => entry.Value);
            }

            if (!(length < 0))
            {
                return null;
            }

            double estimate = 1 / (1 - double.Exp2(length - lastLength)), m = Math.Round(estimate);
            bool isSteady = m >= 2 && Math.Abs(estimate - m) < 0.01 && Math.Abs(lastEstimate - m) < 0.1;

            // A leap stops just short of the root, where the precision would not suffice for the next step.
            Ball shortfall = ((Ball)1).Scale(-accuracy - 4 - (long)length);
            Ball factor = isSteady ? (new Ball(1, 0, bits) - shortfall) * (long)m : 1;
            x = Moved(x, step, factor, bits);
            for (int i = 0; i < (isSteady ? SidewaysSteps : 1); i++)
            {
                x = Moved(x, Sideways(evaluator, x, bits), 1, bits);
            }

            (lastLength, lastEstimate) = isSteady ? (double.NaN, double.NaN) : (length, estimate);
        }

        return null;
    }

    private static BallLane[] Moved(BallLane[] x, ComplexBall[] step, Ball factor, int bits) =>
        [.. x.Zip(step, (entry, change) => BallLane.Near(entry.Value - (change * factor), bits))];

    /// <summary>Newton's step without its part along the kernel.</summary>
    private static ComplexBall[] Sideways(Evaluator<BallLane> evaluator, BallLane[] x, int bits)
    {
        (ComplexBall[] step, ComplexBall[] kernel) = Solve(evaluator, x, bits);
        int largest = Enumerable.Range(0, x.Length).MaxBy(i => kernel[i].AbsUpper);
        ComplexBall share = step[largest] / kernel[largest];
        return [.. step.Zip(kernel, (entry, along) => entry - (share * along))];
    }

    /// <summary>Divides the values and an arbitrary vector by the Jacobian matrix. The latter comes out nearly in its kernel.</summary>
    private static (ComplexBall[] Step, ComplexBall[] Kernel) Solve(Evaluator<BallLane> evaluator, BallLane[] x, int bits)
    {
        int size = x.Length, stride = size + 2;
        var rows = new BallLane[size * stride];
        evaluator.Evaluate(x, default, rows);
        for (int i = 0; i < size; i++)
        {
            rows[(i * stride) + size + 1] = new(Ball.FromDouble(Math.Sqrt(i + Math.E), bits));
        }

        LaneElimination.Solve<BallLane>(rows, size, stride, 2);
        return (Column(size), Column(size + 1));

        ComplexBall[] Column(int column) => [.. x.Select((_, i) => rows[(i * stride) + column].Value.Center)];
    }
}
