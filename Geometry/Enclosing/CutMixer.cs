using System.Runtime.CompilerServices;

namespace Radii.Geometry;

/// <summary>
/// Bounds the objective from below on a cell, by mixing the torques and chords of some sections.
/// </summary>
/// <remarks>
/// A mean of torques is again a lower bound T · v on the radius, and a mean of chords one on the length. The geometric mean
/// of such bounds is concave, so what holds at the corners of a cell holds on all of it. The best weights solve a small
/// matrix game, cuts against corners, and the bound is then short by a multiple of the squared size of the cell only, at
/// a kink or in a narrow valley too. The bound is evaluated afresh from the weights: the simplex method needs no trust.
/// </remarks>
internal sealed class CutMixer(LocalCloud local, Objective objective)
{
    public const int Capacity = 10;

    private const int Corners = DirectionCell.CornerCount;

    // The tableau has a row for each corner and one for each sum of weights; its columns are the right side, the corners'
    // slacks, and the cuts.
    private const int Rows = Corners + 2;
    private const int FirstCut = 1 + Corners;
    private const int Stride = FirstCut + (2 * Capacity);
    private const double Negligible = 1e-11;

    /// <summary>Takes off nine roundings. The objective has at most five: those of its three factors, and two products.</summary>
    private const double RoundDown = 1 - 1e-15;

    private readonly double[] tableau = new double[Rows * Stride];
    private readonly int[] basis = new int[Rows];
    private readonly Vec3[] corners = new Vec3[Corners];

    /// <summary>Torques, each followed by its chord if the length counts.</summary>
    private readonly Vec3[] cuts = new Vec3[2 * Capacity];
    private readonly int kinds = objective.WithLength ? 2 : 1;
    private int count;

    public void Clear() => count = 0;

    public void Add(in Section section)
    {
        cuts[count++] = section.Torque;
        if (objective.WithLength)
        {
            cuts[count++] = section.Chord;
        }
    }

    /// <summary>A lower bound on a cell.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="rigorous">Whether to subtract the rounding errors.</param>
    /// <param name="weakest">The point of the corners' hull where the cuts are lowest.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Bound(in DirectionCell cell, bool rigorous, out Vec3 weakest)
    {
        cell.Corners(corners);
        int valueRow = Solve();
        weakest = WeakestPoint(cell, valueRow);

        // Whatever the weights, the radius is at least torque · v and the length at least chord · v.
        Vec3 torque = Mix(0);
        Vec3 chord = objective.WithLength ? Mix(1) : default;

        // The last corner is as far from the z axis as any, so its error covers all four.
        double radiusError = rigorous ? local.DistanceError(corners[Corners - 1].OffAxis) : 0;
        double lengthError = rigorous ? local.HeightError : 0;
        double bound = double.MaxValue;
        foreach (Vec3 corner in corners)
        {
            double radius = Math.Max(0, torque.Dot(corner) - radiusError);
            double length = Math.Max(0, chord.Dot(corner) - lengthError);
            bound = Math.Min(bound, objective.Of(radius, length));
        }

        return bound > 0 ? bound * RoundDown : 0;
    }

    /// <summary>The mean of the corners by the weights of the dual solution, if they are sane. It only steers the search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vec3 WeakestPoint(in DirectionCell cell, int valueRow)
    {
        Vec3 sum = default;
        double total = 0;
        for (int k = 0; k < Corners; k++)
        {
            double share = double.MaxNative(tableau[(valueRow * Stride) + 1 + k], 0);
            sum += share * corners[k];
            total += share;
        }

        return total is > 0.5 and < 2 ? sum / total : cell.Centre;
    }

    /// <summary>The weighted mean of the cuts of one kind.</summary>
    private Vec3 Mix(int kind)
    {
        Vec3 sum = default;
        double total = 0;
        for (int row = 0; row < Rows; row++)
        {
            int cut = basis[row] - FirstCut;
            double weight = tableau[row * Stride];
            if (cut >= 0 && (cut & (kinds - 1)) == kind && weight is > 1e-30 and < 2)
            {
                sum += weight * cuts[cut];
                total += weight;
            }
        }

        return total > 0 ? sum / total : default;
    }

    /// <summary>Maximises the least payoff over the corners, and gives the row that holds that value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Solve()
    {
        double[] t = tableau;
        int width = FirstCut + count;
        Fill();

        // Start from the newest cut of each kind. The value is a free variable, basic in the row of their worst corner.
        for (int kind = 0; kind < kinds; kind++)
        {
            Pivot(Corners + kind, width - kinds + kind);
        }

        int valueRow = 0;
        for (int k = 1; k < Corners; k++)
        {
            valueRow = t[k * Stride] < t[valueRow * Stride] ? k : valueRow;
        }

        for (int k = 0; k < Corners; k++)
        {
            Subtract(k, valueRow, k == valueRow ? 0 : 1);
        }

        basis[valueRow] = 0;
        for (int step = 0; step < 4 * Rows; step++)
        {
            int column = 0, row = -1;
            double steepest = -Negligible, nearest = double.MaxValue;
            for (int j = 1; j < width; j++)
            {
                if (t[(valueRow * Stride) + j] < steepest)
                {
                    (column, steepest) = (j, t[(valueRow * Stride) + j]);
                }
            }

            for (int i = 0; column > 0 && i < Corners + kinds; i++)
            {
                double entry = t[(i * Stride) + column];
                if (entry > Negligible && (t[i * Stride] + 1e-15) / entry is var ratio && ratio < nearest)
                {
                    (row, nearest) = (i, ratio);
                }
            }

            if (row < 0)
            {
                break;
            }

            Pivot(row, column);
        }

        return valueRow;
    }

    /// <summary>Writes the payoffs: relative changes of the objective, scaled so that the largest is 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill()
    {
        double[] t = tableau;
        Array.Clear(t);
        Span<double> highest = [1e-200, 1e-200], lowest = [double.MaxValue, double.MaxValue];
        for (int j = 0; j < count; j++)
        {
            int kind = j & (kinds - 1);
            t[((Corners + kind) * Stride) + FirstCut + j] = 1;
            for (int k = 0; k < Corners; k++)
            {
                double value = t[(k * Stride) + FirstCut + j] = cuts[j].Dot(corners[k]);
                highest[kind] = double.MaxNative(highest[kind], value);
                lowest[kind] = double.MinNative(lowest[kind], value);
            }
        }

        double radiusSpread = objective.Power * (1 - (lowest[0] / highest[0]));
        double lengthSpread = objective.WithLength ? 1 - (lowest[1] / highest[1]) : 0;
        double spread = 1e-15 + radiusSpread + lengthSpread;
        for (int j = 0; j < count; j++)
        {
            int kind = j & (kinds - 1);
            double factor = (kind == 0 ? objective.Power : 1) / (highest[kind] * spread);
            for (int k = 0; k < Corners; k++)
            {
                t[(k * Stride) + FirstCut + j] = factor * (highest[kind] - t[(k * Stride) + FirstCut + j]);
            }
        }

        for (int i = 0; i < Rows; i++)
        {
            basis[i] = i < Corners ? 1 + i : 0;
            t[(i * Stride) + basis[i]] = 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pivot(int row, int column)
    {
        double inverse = 1 / tableau[(row * Stride) + column];
        foreach (ref double entry in tableau.AsSpan(row * Stride, FirstCut + count))
        {
            entry *= inverse;
        }

        for (int i = 0; i < Corners + kinds; i++)
        {
            Subtract(i, row, i == row ? 0 : tableau[(i * Stride) + column]);
        }

        basis[row] = column;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Subtract(int target, int source, double factor)
    {
        Span<double> to = tableau.AsSpan(target * Stride, factor == 0 ? 0 : FirstCut + count);
        Span<double> from = tableau.AsSpan(source * Stride, to.Length);
        for (int j = 0; j < to.Length; j++)
        {
            to[j] -= factor * from[j];
        }
    }
}
