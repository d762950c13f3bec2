namespace Radii.Geometry;

/// <summary>The directions whose coordinate number <paramref name="Chart"/> is 1 and whose others lie in the given ranges.</summary>
/// <param name="Chart">The coordinate that is 1.</param>
/// <param name="Ranges">The range of each coordinate.</param>
/// <param name="Point">A point m that gave a good bound nearby.</param>
internal sealed record DirectionBox(int Chart, Interval[] Ranges, double[] Point);

/// <summary>The two rigorous tests on which the <see cref="DirectionSearch"/> rests.</summary>
internal sealed class BoxPruner(SaddleFunction function)
{
    private readonly int n = function.Dimension;
    private readonly Interval[] form = new Interval[function.Dimension * function.Dimension], matrix = new Interval[function.Dimension * function.Dimension];
    private readonly Interval[] slope = new Interval[function.Dimension * function.Dimension], vector = new Interval[function.Dimension];
    private readonly Interval[] cost = new Interval[function.Dimension * function.Dimension];
    private readonly double[] middle = new double[function.Dimension * function.Dimension];

    /// <summary>
    /// Shrinks the ranges without losing a circumscribing cylinder whose squared radius is at most the level; false if there
    /// is none. Such a cylinder has Q(m, v) − level·v² + Σ τₖ·(δₖ² − Rₖ²) ≤ 0 for any m and τ ≥ 0, which is an ellipsoid.
    /// </summary>
    public bool Contract(DirectionBox box, double level, ReadOnlySpan<double> multipliers)
    {
        int last = n - 1;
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
            if (k != box.Chart)
            {
                int i = k < box.Chart ? k : k - 1;
                for (int j = 0; j <= i; j++)
                {
                    matrix[(i * n) + j] = form[(k * n) + Skip(j, box.Chart)];
                }

                double weight = Math.Max(0, multipliers[n + k]);
                matrix[(i * n) + i] += weight;
                matrix[(last * n) + i] = linear;
                constant -= weight * ((Interval)(ranges[k] - ranges[k].Midpoint).Magnitude).Square();
            }
        }

        matrix[^1] = constant;
        if (!SmallMatrix.TryFactor(matrix, n, last))
        {
            return true;
        }

        // The ellipsoid is Σ Dⱼ·ηⱼ² ≤ room with η = Lᵀ·(δ, 1), and δᵢ follows from column i of the inverse of L.
        double room = -matrix[^1].Lower;
        for (int i = 0; i < last && room >= 0; i++)
        {
            Interval width = 0;
            for (int j = i; j < n; j++)
            {
                vector[j] = j == i ? 1 : 0;
                for (int l = i; l < j; l++)
                {
                    vector[j] -= matrix[(j * n) + l] * vector[l];
                }

                width += j < last ? vector[j].Square() / matrix[(j * n) + j] : 0;
            }

            double reach = (width * room).Sqrt().Upper;
            ref Interval range = ref ranges[Skip(i, box.Chart)];
            Interval allowed = range.Midpoint + vector[last] + new Interval(-reach, reach);
            range = new(allowed.Lower > range.Lower ? allowed.Lower : range.Lower, allowed.Upper < range.Upper ? allowed.Upper : range.Upper);
            if (range.Lower > range.Upper)
            {
                return false;
            }
        }

        return !(room < 0);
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
    /// Moves the widths of the slope and of v into a cost d ↦ dᵀ·M·d of the move d = Lδ and a loss on the diagonal, by
    /// 2xy ≤ t·x² + y²/t and Cauchy–Schwarz, and tests the thin matrix that is left. The loss is about the given share of the form.
    /// </summary>
    private bool IsDefinite(DirectionBox box, double[] sizes, double squaredRadius, double share)
    {
        int size = n - 1;
        double curvature = 0;
        Interval spread = 0;
        for (int k = 0; k < n; k++)
        {
            curvature += form[(k * n) + k].Magnitude * sizes[k] * sizes[k];
            vector[k] = box.Ranges[k].Midpoint;
            spread += (box.Ranges[k] - vector[k]).Square();
        }

        Interval balance = Math.Min(0.3, Math.Sqrt(spread.Upper / Math.Min(1, squaredRadius)));
        SaddleFunction.Wedge(vector, cost);
        Array.Clear(vector);
        for (int k = 0; k < n; k++)
        {
            Interval doubt = 0;
            for (int l = 0; l < n; l++)
            {
                cost[(k * n) + l] *= 1 + balance;
                middle[(k * n) + l] = slope[(k * n) + l].Midpoint;
                doubt += Deviation(k, l) * sizes[l];
            }

            double damping = (doubt.Upper * doubt.Upper / (share * curvature)) + 1e-280;
            cost[(k * n) + k] += damping + ((1 + (1 / balance)) * spread.Upper);
            for (int l = 0; l < n; l++)
            {
                vector[l] += l == box.Chart ? 0 : doubt * Deviation(k, l) / ((Interval)damping * sizes[l]);
            }
        }

        double[] response = [.. middle];
        SmallMatrix.Solve(Array.ConvertAll(cost, entry => entry.Midpoint), n, response);
        for (int i = 0; i < size; i++)
        {
            int a = Skip(i, box.Chart);
            for (int j = 0; j <= i; j++)
            {
                matrix[(i * size) + j] = form[(a * n) + Skip(j, box.Chart)];
            }

            matrix[(i * size) + i] -= vector[a];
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

    private Interval Deviation(int k, int l) => (slope[(k * n) + l] - middle[(k * n) + l]).Magnitude;
}
