namespace Radii.Geometry;

/// <summary>An enclosure of a solution of the <see cref="SaddleEquations"/> that is proved to exist.</summary>
/// <param name="Box">The unknowns.</param>
/// <param name="Chart">The coordinate of the direction that is 1.</param>
/// <param name="Axis">The direction, in the coordinates of the input.</param>
/// <param name="Slides">Whether the point m may be moved along the axis, as at a singular point of g1 where f is stationary.</param>
internal sealed record Candidate(Interval[] Box, int Chart, AxisDirection Axis, bool Slides = false)
{
    public Interval SquaredRadius => Box[Dimension + Chart];

    private int Dimension => Box.Length / 2;

    /// <summary>
    /// A solution that Krawczyk's test cannot reach, as it lies on a line of them, if the direction is a simple one that
    /// can be checked exactly. The smallest cylinders of many symmetric simplices are such.
    /// </summary>
    public static Candidate? Singular(Simplex simplex, SimplexFrame frame, double[] rough, int chart)
    {
        if (Recognition.Simple(simplex, frame.ToInput(rough)) is not { } exact || !exact.IsStationary())
        {
            return null;
        }

        int n = rough.Length;
        AxisDirection axis = AxisDirection.Of(exact.Direction);
        Ball[] v = BallVector.InChart(frame.FromInput(axis.Enclose(frame.Precision)), chart), u = new Ball[n];
        for (int row = 0; row < n * n; row++)
        {
            u[row / n] += BallVector.Dot(frame.Quadrics.AsSpan(row * n, n), v) * v[row % n];
        }

        Ball length = BallVector.Dot(v, v);
        u = [.. u.Select(x => x / length)];
        v[chart] = BallVector.Dot(u, u);
        return new([.. u.Concat(v).Select(x => x.ToInterval())], chart, axis, Slides: true);
    }

    /// <summary>A coordinate of the direction in any chart.</summary>
    public Interval Ratio(int k, int chart) =>
        k == chart ? 1 : chart == Chart ? Box[Dimension + k] : (k == Chart ? 1 : Box[Dimension + k]) / Box[Dimension + chart];

    /// <summary>The same solution, with its point moved near a given one if it may be.</summary>
    public Candidate Near(ReadOnlySpan<double> point)
    {
        if (!Slides)
        {
            return this;
        }

        double along = 0, length = 0;
        for (int k = 0; k < Dimension; k++)
        {
            double v = Ratio(k, Chart).Midpoint;
            (along, length) = (along + ((point[k] - Box[k].Midpoint) * v), length + (v * v));
        }

        return this with { Box = [.. Box.Select((x, k) => k < Dimension ? x + (along / length * Ratio(k, Chart)) : x)] };
    }
}
