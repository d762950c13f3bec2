namespace Radii.Geometry;

/// <summary>A solution of the <see cref="SaddleEquations"/>, proved by Krawczyk's test to exist and to be alone in a box.</summary>
internal sealed class SaddlePoint
{
    private const int Inflations = 5;

    private readonly SaddleEquations equations;
    private readonly double[] center, radii, inverse, contraction;
    private readonly Interval[] box;
    private readonly int chart;

    private SaddlePoint(SaddleEquations equations, double[] center, int chart)
    {
        (this.equations, this.center, this.chart) = (equations, center, chart);
        int size = center.Length;
        (radii, inverse, contraction, box) = (new double[size], new double[size * size], new double[size * size], new Interval[size]);
    }

    /// <summary>Proves that there is just one solution in a small box about an approximation.</summary>
    public static Candidate? TryCertify(SaddleEquations equations, double[] approximation, int chart, CancellationToken cancellationToken)
    {
        var point = new SaddlePoint(equations, approximation, chart);
        return point.Krawczyk() ? new(point.box, chart, new(bits => point.Direction(bits, cancellationToken))) : null;
    }

    /// <summary>
    /// The direction in the coordinates of the input, to about the given number of bits.
    /// Each round takes the residual in ball arithmetic and the correction in doubles, and gains some 40 bits.
    /// </summary>
    private Ball[] Direction(int bits, CancellationToken cancellationToken)
    {
        int size = center.Length, n = size / 2;
        SimplexFrame frame = equations.Function.Frame;
        frame.Sharpen(bits);
        Ball[] x = new Ball[size], v = new Ball[n];
        for (int i = 0; i < size; i++)
        {
            x[i] = Ball.FromDouble(center[i], frame.Precision);
            v[i % n] = x[i].Widen(new Magnitude(radii[i]));
        }

        var moved = new Interval[size];
        for (double known = 0; known < bits;)
        {
            cancellationToken.ThrowIfCancellationRequested();
            Ball[] values = equations.PreciseValues(x, chart);
            long scale = -(long)known;
            Interval[] step = Precondition(Array.ConvertAll(values, value => value.Scale(-scale).ToInterval()));

            // The error e of x satisfies e ∈ step + contraction·e, and the contraction halves the norm that the radii weight.
            double norm = 0, worst = 0;
            for (int i = 0; i < size; i++)
            {
                norm = Math.Max(norm, Interval.Up(2 * step[i].Magnitude / radii[i]));
            }

            double[] error = Array.ConvertAll(radii, radius => Interval.Up(radius * norm));
            for (int round = 0; round < 2; round++)
            {
                for (int i = 0; i < size; i++)
                {
                    error[i] = Interval.Up(step[i].Magnitude + Spread(i, error));
                }
            }

            for (int i = 0; i < size; i++)
            {
                double shift = step[i].Midpoint, rest = Interval.Up((step[i] - shift).Magnitude + Spread(i, error));
                Ball next = x[i] - Ball.FromDouble(shift).Scale(scale);
                moved[i] += new Interval(-1, 1) * Math.ScaleB(Math.Abs(shift) + 1e-300, (int)Math.Max(scale, -2000));
                if (!next.IsFinite || !double.IsFinite(rest) || !(moved[i].Upper < radii[i]))
                {
                    return Lift(v);
                }

                if (i >= n)
                {
                    v[i - n] = next.Widen(new Magnitude(rest, scale));
                    worst = i - n == chart ? worst : Math.Max(worst, rest);
                }

                x[i] = next;
            }

            double gained = -Math.Log2(worst) - scale;
            if (gained < known + 4)
            {
                break;
            }

            known = gained;
        }

        return Lift(v);

        Ball[] Lift(Ball[] direction)
        {
            direction[chart] = new(1, 0, frame.Precision);
            return frame.ToInput(direction);
        }
    }

    private bool Krawczyk()
    {
        int size = center.Length;
        equations.Evaluate(Array.ConvertAll(center, value => (Interval)value), chart);
        for (int i = 0; i < size; i++)
        {
            inverse[(i * size) + i] = 1;
        }

        equations.Solve(center, chart, inverse);
        Interval[] step = Precondition(equations.Values);
        for (int i = 0; i < size; i++)
        {
            radii[i] = (4 * step[i].Magnitude) + 1e-250;
        }

        for (int inflation = 0; inflation < Inflations; inflation++)
        {
            for (int i = 0; i < size; i++)
            {
                box[i] = center[i] + new Interval(-radii[i], radii[i]);
            }

            equations.Evaluate(box, chart);
            for (int i = 0; i < size; i++)
            {
                for (int j = 0; j < size; j++)
                {
                    Interval sum = i == j ? -1 : 0;
                    for (int k = 0; k < size; k++)
                    {
                        sum += inverse[(i * size) + k] * equations.Jacobian[(k * size) + j];
                    }

                    contraction[(i * size) + j] = sum.Magnitude;
                }
            }

            bool inside = true;
            double[] reach = new double[size];
            for (int i = 0; i < size; i++)
            {
                reach[i] = Interval.Up(step[i].Magnitude + Spread(i, radii));
                inside &= reach[i] < radii[i] / 2;
            }

            if (inside)
            {
                return true;
            }

            for (int i = 0; i < size; i++)
            {
                radii[i] = Math.Max(radii[i], 8 * reach[i]);
            }
        }

        return false;
    }

    private Interval[] Precondition(Interval[] values)
    {
        var result = new Interval[values.Length];
        for (int at = 0; at < inverse.Length; at++)
        {
            result[at / values.Length] += inverse[at] * values[at % values.Length];
        }

        return result;
    }

    /// <summary>An upper bound of one entry of contraction·sizes.</summary>
    private double Spread(int row, double[] sizes)
    {
        double sum = 0;
        for (int j = 0; j < sizes.Length; j++)
        {
            sum = Interval.Up(sum + Interval.Up(contraction[(row * sizes.Length) + j] * sizes[j]));
        }

        return sum;
    }
}
