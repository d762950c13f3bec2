namespace Radii.Geometry;

/// <summary>The directions whose coordinate number <paramref name="Chart"/> is 1 and whose others lie in the given ranges.</summary>
/// <param name="Chart">The coordinate that is 1.</param>
/// <param name="Ranges">The range of each coordinate.</param>
/// <param name="Point">A point m that gave a good bound nearby.</param>
internal sealed record DirectionBox(int Chart, Interval[] Ranges, double[] Point);

/// <summary>The rigorous arguments by which the <see cref="DirectionSearch"/> shrinks and drops boxes. An instance serves one thread.</summary>
internal sealed class BoxPruner(SaddleFunction function)
{
    // Keeps a divisor positive where a row of the slope is known exactly.
    private const double LeastDamping = 1e-280;

    private readonly int n = function.Dimension;
    private readonly Interval[] form = new Interval[function.Dimension * function.Dimension];
    private readonly Interval[] slope = new Interval[function.Dimension * function.Dimension];
    private readonly double[] middle = new double[function.Dimension * function.Dimension];
    private readonly Interval[] cost = new Interval[function.Dimension * function.Dimension];
    private readonly Interval[] loss = new Interval[function.Dimension];

    // The matrix that is factored, and a vector of scratch space.
    private readonly Interval[] matrix = new Interval[function.Dimension * function.Dimension];
    private readonly Interval[] vector = new Interval[function.Dimension];

    /// <summary>
    /// Shrinks the ranges without losing a circumscribing cylinder whose squared radius is at most the level; false if there
    /// is none. Such a cylinder has Q(m, v) − level·v² + Σ τₖ·(δₖ² − Rₖ²) ≤ 0 for any m and τ ≥ 0, which is an ellipsoid.
    /// </summary>
    public bool Contract(DirectionBox box, double level, ReadOnlySpan<double> multipliers)
    {
        WriteEllipsoid(box, level, multipliers);
        int last = n - 1;
        if (!SmallMatrix.TryFactor(matrix, n, last))
        {
            // The form is not certainly positive in δ, so it may bound nothing.
            return true;
        }

        // With the factors L·D·Lᵀ and η = Lᵀ·(δ, 1), whose last entry is 1, the ellipsoid is Σ Dⱼ·ηⱼ² ≤ −D(last).
        double room = -matrix[^1].Lower;
        if (room < 0)
        {
            return false;
        }

        // Every comparison with an undefined number is false, and leaves the range as it was.
        for (int i = 0; i < last && room >= 0; i++)
        {
            ref Interval range = ref box.Ranges[Skip(i, box.Chart)];
            (Interval centre, double reach) = Extent(i, room);
            Interval allowed = range.Midpoint + centre + new Interval(-reach, reach);
            double lower = allowed.Lower > range.Lower ? allowed.Lower : range.Lower;
            double upper = allowed.Upper < range.Upper ? allowed.Upper : range.Upper;
            range = new(lower, upper);
            if (lower > upper)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a critical cylinder is certainly a smallest of all: its form, which vanishes at its direction, is semidefinite.</summary>
    public bool IsLeast(Candidate critical)
    {
        function.Form(critical.Box.AsSpan(0, n), critical.SquaredRadius, form);
        for (int i = 0; i < n - 1; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                matrix[(i * (n - 1)) + j] = form[(Skip(i, critical.Chart) * n) + Skip(j, critical.Chart)];
            }
        }

        return SmallMatrix.TryFactor(matrix, n - 1, n - 1);
    }

    /// <summary>
    /// Whether the box certainly holds no smaller cylinder than a critical one (m, v*, ρ). For v = v* + δ and any matrix L,
    /// Q(m + Lδ, v) − ρ·v² = δᵀ·Form·δ + 2·Lδ·Slope(v* + δ/2)·δ − |Lδ ∧ v|² exactly, and it suffices that this is not
    /// negative. L is the way the axis moves with the direction, damped where the slope varies much over the box.
    /// </summary>
    public bool IsLeastIn(DirectionBox box, Candidate critical)
    {
        Interval[] ranges = box.Ranges;
        double[] sizes = new double[n];
        for (int k = 0; k < n; k++)
        {
            Interval own = critical.Ratio(k, box.Chart);
            vector[k] = (own + ranges[k]) * 0.5;
            sizes[k] = k == box.Chart ? 0 : (own - ranges[k]).Magnitude;
            if (k != box.Chart && !(sizes[k] < 2 * (ranges[k].Upper - ranges[k].Lower)))
            {
                return false;
            }
        }

        function.Form(critical.Box.AsSpan(0, n), critical.SquaredRadius, form);
        function.Slope(critical.Box.AsSpan(0, n), vector, slope);
        return IsDefinite(box, sizes, critical.SquaredRadius.Upper, 0.3) || IsDefinite(box, sizes, critical.SquaredRadius.Upper, 0.02);
    }

    private static int Skip(int index, int chart) => index < chart ? index : index + 1;

    /// <summary>
    /// Writes the lower triangle of the matrix of (δ, 1) ↦ Q(m, v) − level·v² + Σ τₖ·(δₖ² − Rₖ²). Here v is the middle of the
    /// box plus δ, and Rₖ bounds |δₖ|. The multipliers are m and then τ.
    /// </summary>
    private void WriteEllipsoid(DirectionBox box, double level, ReadOnlySpan<double> multipliers)
    {
        Interval[] ranges = box.Ranges;
        for (int k = 0; k < n; k++)
        {
            vector[k] = multipliers[k];
        }

        function.Form(vector, level, form);
        Interval constant = 0;
        for (int k = 0; k < n; k++)
        {
            Interval linear = 0;
            for (int l = 0; l < n; l++)
            {
                linear += form[(k * n) + l] * ranges[l].Midpoint;
            }

            constant += linear * ranges[k].Midpoint;
            if (k == box.Chart)
            {
                continue;
            }

            int i = k < box.Chart ? k : k - 1;
            for (int j = 0; j <= i; j++)
            {
                matrix[(i * n) + j] = form[(k * n) + Skip(j, box.Chart)];
            }

            double weight = Math.Max(0, multipliers[n + k]);
            Interval halfWidth = (ranges[k] - ranges[k].Midpoint).Magnitude;
            matrix[(i * n) + i] += weight;
            matrix[((n - 1) * n) + i] = linear;
            constant -= weight * halfWidth.Square();
        }

        matrix[^1] = constant;
    }

    /// <summary>
    /// The range of δᵢ on the factored ellipsoid. With w as column i of the inverse of L, δᵢ = w(last) + Σ wⱼ·ηⱼ, and by
    /// Cauchy–Schwarz the square of that sum is at most room·Σ wⱼ²/Dⱼ.
    /// </summary>
    private (Interval Centre, double Reach) Extent(int i, double room)
    {
        int last = n - 1;
        Span<Interval> w = vector;
        Interval weight = 0;
        for (int j = i; j < n; j++)
        {
            w[j] = j == i ? 1 : 0;
            for (int l = i; l < j; l++)
            {
                w[j] -= matrix[(j * n) + l] * w[l];
            }

            weight += j < last ? w[j].Square() / matrix[(j * n) + j] : 0;
        }

        return (w[last], (weight * room).Sqrt().Upper);
    }

    /// <summary>
    /// Whether the sum in <see cref="IsLeastIn"/> is certainly positive where |δₖ| ≤ sizeₖ. With d = Lδ and S the middle of
    /// the slope, that sum is at least δᵀ·(Form − loss)·δ + 2·dᵀ·S·δ − dᵀ·cost·d, whose matrix is thin enough to test.
    /// The loss is about the given share of the form.
    /// </summary>
    private bool IsDefinite(DirectionBox box, double[] sizes, double squaredRadius, double share)
    {
        double curvature = 0;
        for (int k = 0; k < n; k++)
        {
            curvature += form[(k * n) + k].Magnitude * sizes[k] * sizes[k];
        }

        BoundWedge(box, squaredRadius);
        BoundSlope(box.Chart, sizes, share * curvature);

        // Any L is sound, and cost⁻¹·S is the best.
        double[] response = [.. middle];
        SmallMatrix.Solve(Array.ConvertAll(cost, entry => entry.Midpoint), n, response);

        // The matrix is Form − loss + (S − cost·L)ᵀ·L + Lᵀ·S, without the row and column of the chart.
        int size = n - 1;
        for (int i = 0; i < size; i++)
        {
            int a = Skip(i, box.Chart);
            for (int j = 0; j <= i; j++)
            {
                matrix[(i * size) + j] = form[(a * n) + Skip(j, box.Chart)];
            }

            matrix[(i * size) + i] -= loss[a];
            for (int k = 0; k < n; k++)
            {
                Interval rest = middle[(k * n) + a];
                for (int l = 0; l < n; l++)
                {
                    rest -= cost[(k * n) + l] * response[(l * n) + a];
                }

                for (int j = 0; j <= i; j++)
                {
                    int b = (k * n) + Skip(j, box.Chart);
                    matrix[(i * size) + j] += (rest * response[b]) + ((Interval)response[(k * n) + a] * middle[b]);
                }
            }
        }

        return SmallMatrix.TryFactor(matrix, size, size);
    }

    /// <summary>
    /// Sets the cost to a bound on |d ∧ v|² for v in the box. With c its middle, and for any t > 0,
    /// |d ∧ v|² ≤ (1 + t)·|d ∧ c|² + (1 + 1/t)·|v − c|²·d².
    /// </summary>
    private void BoundWedge(DirectionBox box, double squaredRadius)
    {
        Interval squaredSpread = 0;
        for (int k = 0; k < n; k++)
        {
            vector[k] = box.Ranges[k].Midpoint;
            squaredSpread += (box.Ranges[k] - vector[k]).Square();
        }

        Interval t = Math.Min(0.3, Math.Sqrt(squaredSpread.Upper / Math.Min(1, squaredRadius)));
        SaddleFunction.Wedge(vector, cost);
        for (int k = 0; k < n; k++)
        {
            for (int l = 0; l < n; l++)
            {
                cost[(k * n) + l] *= 1 + t;
            }

            cost[(k * n) + k] += (1 + (1 / t)) * squaredSpread.Upper;
        }
    }

    /// <summary>
    /// Replaces the slope by its middle, at a cost and a loss. If row k deviates from its middle by at most the Eₗ, then
    /// 2·|dₖ|·Σ Eₗ·|δₗ| ≤ t·dₖ² + (Σ Eₗ·|δₗ|)²/t for any t > 0, and by Cauchy–Schwarz that square is at most
    /// (Σ Eₗ·sizeₗ)·Σ Eₗ·δₗ²/sizeₗ.
    /// </summary>
    private void BoundSlope(int chart, double[] sizes, double allowedLoss)
    {
        Array.Clear(loss);
        for (int k = 0; k < n; k++)
        {
            Interval doubt = 0;
            for (int l = 0; l < n; l++)
            {
                middle[(k * n) + l] = slope[(k * n) + l].Midpoint;
                doubt += Deviation(k, l) * sizes[l];
            }

            double t = (doubt.Upper * doubt.Upper / allowedLoss) + LeastDamping;
            cost[(k * n) + k] += t;
            for (int l = 0; l < n; l++)
            {
                loss[l] += l == chart ? 0 : doubt * Deviation(k, l) / ((Interval)t * sizes[l]);
            }
        }
    }

    private Interval Deviation(int k, int l) => (slope[(k * n) + l] - middle[(k * n) + l]).Magnitude;
}
