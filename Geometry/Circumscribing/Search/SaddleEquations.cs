using System.Runtime.InteropServices;

namespace Radii.Geometry;

/// <summary>
/// The 2n equations c(m, v) = 0 and Form(m, ρ)·v = 0 for a critical point of the <see cref="SaddleFunction"/>. One
/// coordinate of v, the chart, is 1. The unknowns are m and then v, with the squared radius ρ in the place of that 1.
/// </summary>
internal sealed class SaddleEquations(SaddleFunction function)
{
    private const int MostNewtonSteps = 60;

    private readonly int n = function.Dimension;
    private readonly Interval[] block = new Interval[function.Dimension * function.Dimension], direction = new Interval[function.Dimension];
    private readonly double[] matrix = new double[4 * function.Dimension * function.Dimension], sizes = new double[2 * function.Dimension];

    public SaddleFunction Function => function;

    /// <summary>The values at the last point given to <see cref="Evaluate"/>.</summary>
    public Interval[] Values { get; } = new Interval[2 * function.Dimension];

    /// <summary>The Jacobian matrix there.</summary>
    public Interval[] Jacobian { get; } = new Interval[4 * function.Dimension * function.Dimension];

    public void Evaluate(ReadOnlySpan<Interval> x, int chart)
    {
        int size = 2 * n;
        ReadOnlySpan<Interval> m = x[..n];
        x[n..].CopyTo(direction);
        direction[chart] = 1;
        Array.Clear(Values);
        SaddleFunction.Wedge(direction, block);
        for (int at = 0; at < block.Length; at++)
        {
            Jacobian[(at / n * size) + (at % n)] = -block[at];
        }

        function.Slope(m, direction, block);
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
            {
                Values[i] += block[(i * n) + j] * direction[j];
                Jacobian[(i * size) + n + j] = Jacobian[((n + j) * size) + i] = block[(i * n) + j];
            }

            Values[i] *= 0.5;
            Jacobian[(i * size) + n + chart] = 0;
        }

        function.Form(m, x[n + chart], block);
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j < n; j++)
            {
                Values[n + i] += block[(i * n) + j] * direction[j];
                Jacobian[((n + i) * size) + n + j] = block[(i * n) + j];
            }

            Jacobian[((n + i) * size) + n + chart] = -direction[i];
        }
    }

    /// <summary>Divides the columns of <paramref name="right"/> by the midpoint of the <see cref="Jacobian"/>, which was taken at x.</summary>
    private void Solve(double[] x, int chart, Span<double> right)
    {
        // The point m is as near the simplex as that is thin, unless the cylinder is huge; and a thin cylinder can tilt little.
        double squared = Math.Abs(x[n + chart]);
        for (int k = 0; k < n; k++)
        {
            (sizes[k], sizes[n + k]) = (Math.Abs(x[k]) + function.Frame.Extents[k], k == chart ? squared : Math.Min(1, Math.Sqrt(squared)));
        }

        for (int at = 0; at < matrix.Length; at++)
        {
            matrix[at] = Jacobian[at].Midpoint;
        }

        SmallMatrix.Solve(matrix, 2 * n, right, sizes);
    }

    /// <summary>A matrix near the inverse of the Jacobian at x, by rows.</summary>
    public double[] InverseAt(double[] x, int chart)
    {
        int size = x.Length;
        double[] inverse = new double[size * size];
        for (int i = 0; i < size; i++)
        {
            inverse[(i * size) + i] = 1;
        }

        Evaluate(Array.ConvertAll(x, value => (Interval)value), chart);
        Solve(x, chart, inverse);
        return inverse;
    }

    /// <summary>The equations of one chart, in the form that Krawczyk's test takes. It shares this object's working space.</summary>
    public Evaluator<IntervalLane> Bind(int chart) => new InChart(this, chart);

    /// <summary>
    /// Runs Newton's method in doubles until the values drown in their rounding errors; false if it wanders.
    /// It also reaches many singular solutions, slowly. Nothing is proved.
    /// </summary>
    public bool TryConverge(double[] x, int chart)
    {
        int size = 2 * n, setbacks = 0;
        var point = new Interval[size];
        double[] step = new double[size];
        double previous = double.PositiveInfinity;
        for (int iteration = 0; iteration < MostNewtonSteps; iteration++)
        {
            for (int i = 0; i < size; i++)
            {
                point[i] = x[i];
            }

            Evaluate(point, chart);
            bool drowned = true;
            for (int i = 0; i < size; i++)
            {
                step[i] = Values[i].Midpoint;
                drowned &= Math.Abs(step[i]) <= 4 * (Values[i].Upper - Values[i].Lower);
            }

            if (drowned)
            {
                return true;
            }

            Solve(x, chart, step);
            double length = 0;
            for (int i = 0; i < size; i++)
            {
                length += Math.Abs(step[i]) / sizes[i];
            }

            if (!double.IsFinite(length) || (length > 0.9 * previous && ++setbacks > 1))
            {
                return previous < 1e-6;
            }

            SmallMatrix.AddMultiple(x, -1, step);
            if (length < 1e-10)
            {
                return true;
            }

            previous = length;
        }

        return false;
    }

    private sealed class InChart(SaddleEquations equations, int chart) : Evaluator<IntervalLane>
    {
        public override void Evaluate(Span<IntervalLane> x, in IntervalLane t, Span<IntervalLane> rows)
        {
            int size = x.Length;
            equations.Evaluate(MemoryMarshal.Cast<IntervalLane, Interval>(x), chart);
            for (int i = 0; i < size; i++)
            {
                Span<Interval> row = MemoryMarshal.Cast<IntervalLane, Interval>(rows.Slice(i * (size + 2), size + 2));
                equations.Jacobian.AsSpan(i * size, size).CopyTo(row);
                row[size] = equations.Values[i];
                row[size + 1] = 0;
            }
        }
    }
}
