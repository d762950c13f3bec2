namespace Radii.Geometry;

/// <summary>
/// The function Q(m, v) = 2·m·u(v) − |m ∧ v|² of a point m and a direction v, in a <see cref="SimplexFrame"/>, in intervals.
/// If a circumscribing cylinder has direction v, then r²·v² = Q(m, v) + v²·dist(m, axis)² for every m. So each m gives a
/// lower bound that is a quadratic form in v, and the critical cylinders are the critical points of Q / v², where m is the
/// point of the axis whose barycentric coordinates are the Lagrange multipliers of the vertices.
/// Matrices are stored by rows. No formula here subtracts a term from itself, which would ruin needle-like simplices.
/// </summary>
internal sealed class SaddleFunction
{
    private readonly Interval[] doubled;

    public SaddleFunction(SimplexFrame frame)
    {
        Frame = frame;
        int n = Dimension = frame.Dimension;
        doubled = new Interval[n * n * n];
        Doubled = new double[n * n * n];
        for (int k = 0; k < n * n; k += n)
        {
            for (int i = 0; i < n; i++)
            {
                for (int j = 0; j <= i; j++)
                {
                    int at = ((k + i) * n) + j, mirror = ((k + j) * n) + i;
                    doubled[at] = doubled[mirror] = frame.Quadrics[at].IsZero ? 0 : frame.Quadrics[at].Scale(1).ToInterval();
                    Doubled[at] = Doubled[mirror] = doubled[at].Midpoint;
                }
            }
        }
    }

    public SimplexFrame Frame { get; }

    public int Dimension { get; }

    /// <summary>Twice <see cref="SimplexFrame.Quadrics"/>, rounded.</summary>
    public double[] Doubled { get; }

    /// <summary>The matrix of the form d ↦ |d ∧ x|².</summary>
    public static void Wedge(ReadOnlySpan<Interval> x, Span<Interval> matrix)
    {
        int n = x.Length;
        matrix.Clear();
        for (int i = 0; i < n; i++)
        {
            Interval square = x[i].Square();
            for (int j = 0; j < n; j++)
            {
                if (j != i)
                {
                    matrix[(j * n) + j] += square;
                    matrix[(i * n) + j] = j < i ? matrix[(j * n) + i] : -(x[i] * x[j]);
                }
            }
        }
    }

    /// <summary>The matrix of the form v ↦ Q(m, v) − level·v².</summary>
    public void Form(ReadOnlySpan<Interval> m, Interval level, Span<Interval> matrix)
    {
        int n = Dimension;
        Wedge(m, matrix);
        for (int i = 0; i < n; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                Interval sum = i == j ? -(matrix[(i * n) + j] + level) : -matrix[(i * n) + j];
                for (int k = i > j ? i : 0; k < n; k++)
                {
                    sum += m[k] * doubled[(((k * n) + i) * n) + j];
                }

                matrix[(i * n) + j] = matrix[(j * n) + i] = sum;
            }
        }
    }

    /// <summary>
    /// The derivative by v of c = ½·∂Q/∂m = u(v) − v²·m + (m·v)·v, which is zero exactly if the line through m with
    /// direction v is the axis of a circumscribing cylinder.
    /// </summary>
    public void Slope(ReadOnlySpan<Interval> m, ReadOnlySpan<Interval> v, Span<Interval> matrix)
    {
        int n = Dimension;
        for (int k = 0; k < n; k++)
        {
            Interval diagonal = 0;
            for (int i = 0; i < n; i++)
            {
                int row = ((k * n) + i) * n;
                Interval sum = i == k ? doubled[row + i] * v[i] : ((doubled[row + i] - m[k] - m[k]) * v[i]) + ((doubled[row + k] + m[i]) * v[k]);
                for (int j = 0; j < k && i <= k; j++)
                {
                    if (j != i)
                    {
                        sum += (i == k ? doubled[row + j] + m[j] : doubled[row + j]) * v[j];
                    }
                }

                diagonal = i > k ? diagonal + (m[i] * v[i]) : diagonal;
                matrix[(k * n) + i] = sum;
            }

            matrix[(k * n) + k] += diagonal;
        }
    }
}
