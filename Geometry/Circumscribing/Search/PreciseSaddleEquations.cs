namespace Radii.Geometry;

/// <summary>
/// The <see cref="SaddleEquations"/> in balls, at real points. With Uₖ the quadrics of the frame, they are
/// cₖ = vᵀ·Uₖ·v − v²·mₖ + (m·v)·vₖ and 2·Σ mₖ·Uₖ·v − (m² + ρ)·v + (m·v)·m.
/// </summary>
internal sealed class PreciseSaddleEquations(SimplexFrame frame, int chart, int bits) : Evaluator<BallLane>
{
    private readonly int n = frame.Dimension;
    private readonly Ball[] quadrics = bits < frame.Precision ? Array.ConvertAll(frame.Quadrics, x => x.WithPrecision(bits)) : frame.Quadrics;

    /// <summary>The values at the unknowns x.</summary>
    public Ball[] Values(Ball[] x) => Values(x, new Ball[n * n]);

    public override void EvaluateValues(Span<BallLane> x, Span<BallLane> rows) => Write(Values(RealParts(x)), rows);

    public override void Evaluate(Span<BallLane> x, in BallLane t, Span<BallLane> rows)
    {
        Ball[] unknowns = RealParts(x);
        var images = new Ball[n * n];
        rows.Clear();
        Write(Values(unknowns, images), rows);

        (Ball[] m, Ball[] v, Ball squaredRadius) = Split(unknowns);
        Ball length = BallVector.Dot(v, v);
        Ball along = BallVector.Dot(m, v);
        Ball shift = BallVector.Dot(m, m) + squaredRadius;
        int stride = (2 * n) + 2;
        for (int i = 0; i < n; i++)
        {
            Span<BallLane> upper = rows.Slice(i * stride, stride);
            Span<BallLane> lower = rows.Slice((n + i) * stride, stride);
            for (int j = 0; j < n; j++)
            {
                // The equations are the gradient of one function, so the two mixed blocks are each other's transposes.
                Ball mixed = (images[(i * n) + j] - (m[i] * v[j])).Scale(1) + (m[j] * v[i]) + (i == j ? along : default);
                upper[j] = new((v[i] * v[j]) - (i == j ? length : default));
                upper[n + j] = new(mixed);
                rows[((n + j) * stride) + i] = new(mixed);
                lower[n + j] = new(WeightedQuadrics(m, i, j).Scale(1) + (m[i] * m[j]) - (i == j ? shift : default));
            }

            // The column of the chart belongs to ρ.
            upper[n + chart] = default;
            lower[n + chart] = new(-v[i]);
        }
    }

    private static Ball[] RealParts(Span<BallLane> x)
    {
        var parts = new Ball[x.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            Invariant.Holds(x[i].Value.Im.IsZero || !x[i].Value.IsFinite);
            parts[i] = x[i].Value.Re;
        }

        return parts;
    }

    private static void Write(Ball[] values, Span<BallLane> rows)
    {
        for (int i = 0; i < values.Length; i++)
        {
            rows[(i * (values.Length + 2)) + values.Length] = new(values[i]);
        }
    }

    private (Ball[] Point, Ball[] Direction, Ball SquaredRadius) Split(Ball[] x)
    {
        Ball[] direction = x[n..];
        direction[chart] = 1;
        return (x[..n], direction, x[n + chart]);
    }

    /// <summary>The values, and in <paramref name="images"/> the vectors Uₖ·v.</summary>
    private Ball[] Values(Ball[] x, Ball[] images)
    {
        (Ball[] m, Ball[] v, Ball squaredRadius) = Split(x);
        Ball length = BallVector.Dot(v, v);
        Ball along = BallVector.Dot(m, v);
        Ball shift = BallVector.Dot(m, m) + squaredRadius;
        var values = new Ball[2 * n];
        for (int k = 0; k < n; k++)
        {
            Span<Ball> image = images.AsSpan(k * n, n);
            for (int i = 0; i < n; i++)
            {
                // Beyond row and column k, the matrix Uₖ is diagonal.
                ReadOnlySpan<Ball> row = quadrics.AsSpan(((k * n) + i) * n, n);
                image[i] = i > k ? row[i] * v[i] : BallVector.Dot(row[..(k + 1)], v);
                values[n + i] += m[k] * image[i];
            }

            values[k] = BallVector.Dot(image, v) - (length * m[k]) + (along * v[k]);
        }

        for (int i = 0; i < n; i++)
        {
            values[n + i] = values[n + i].Scale(1) - (shift * v[i]) + (along * m[i]);
        }

        return values;
    }

    /// <summary>An entry of Σ mₖ·Uₖ.</summary>
    private Ball WeightedQuadrics(Ball[] m, int i, int j)
    {
        Ball sum = default;
        for (int k = 0; k < n; k++)
        {
            sum += m[k] * quadrics[(((k * n) + i) * n) + j];
        }

        return sum;
    }
}
