using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Radii.Solvers;

/// <summary>Gaussian elimination with partial pivoting, in which each lane chooses its own pivots. It encloses nothing.</summary>
internal static class LaneElimination
{
    // A row is exchanged only for a pivot whose square is this many times larger: exchanges are dear, and growth stays mild.
    private const double PivotBias = 16;

    /// <summary>Scales the rows of a Jacobian at <paramref name="x"/>, and their sides, so that relative changes of x act alike on all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Equilibrate<T>(Span<T> rows, Span<T> x, int stride)
        where T : struct, IComplex<T>
    {
        for (int i = 0; i < x.Length; i++)
        {
            Span<T> row = rows.Slice(i * stride, stride);
            Vector256<double> weight = Vector256.Create(1e-300);
            for (int j = 0; j < x.Length; j++)
            {
                weight += row[j].Rounded.Taxicab * (x[j].Rounded.Taxicab + Vector256.Create(1e-20));
            }

            // Only the exponent is kept, so that the scaling rounds nothing.
            Vector256<double> factor = (Vector256<double>.One / weight) & Vector256.Create(double.PositiveInfinity);
            foreach (ref T entry in row)
            {
                entry = entry.Scale(factor);
            }
        }
    }

    /// <summary>
    /// Solves the <paramref name="size"/> rows of [A B], each <paramref name="stride"/> long, leaving A⁻¹B in the first
    /// <paramref name="sides"/> columns of B. A singular lane gets values that mean nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Solve<T>(Span<T> rows, int size, int stride, int sides)
        where T : struct, IComplex<T>
    {
        int columns = size + sides;
        Invariant.Holds(columns <= stride && size * stride <= rows.Length);
        for (int k = 0, top = 0; k < size; k++, top += stride)
        {
            Vector256<double> best = rows.At(top + k).Rounded.Norm * PivotBias, choice = default;
            for (int i = k + 1; i < size; i++)
            {
                Vector256<double> norm = rows.At((i * stride) + k).Rounded.Norm;
                choice = LaneMath.Select(Vector256.GreaterThan(norm, best), Vector256.Create((long)i).AsDouble(), choice);
                best = Vector256.MaxNative(norm, best);
            }

            while (choice.AsInt64() != Vector256<long>.Zero)
            {
                Vector256<long> highest = Vector256.Max(choice.AsInt64(), Vector256.Shuffle(choice.AsInt64(), Vector256.Create(2, 3, 0, 1)));
                long row = Math.Max(highest[0], highest[1]);
                Vector256<double> mask = Vector256.Equals(choice.AsInt64(), Vector256.Create(row)).AsDouble();
                choice = Vector256.AndNot(choice, mask);
                for (int j = k, other = (int)row * stride; j < columns; j++)
                {
                    T upper = rows.At(top + j), lower = rows.At(other + j);
                    rows.At(top + j) = T.Select(mask, lower, upper);
                    rows.At(other + j) = T.Select(mask, upper, lower);
                }
            }

            // The pivot row is made monic, so that the back substitution needs no division.
            T reciprocal = rows.At(top + k).Reciprocal();
            ref T pivotRow = ref rows.At(top + k + 1);
            ref T pivotEnd = ref Unsafe.Add(ref pivotRow, columns - k - 1);
            for (ref T entry = ref pivotRow; Unsafe.IsAddressLessThan(ref entry, ref pivotEnd); entry = ref Unsafe.Add(ref entry, 1))
            {
                entry *= reciprocal;
            }

            for (int i = k + 1; i < size; i++)
            {
                ref T target = ref rows.At((i * stride) + k);
                T factor = target;
                for (ref T entry = ref pivotRow; Unsafe.IsAddressLessThan(ref entry, ref pivotEnd); entry = ref Unsafe.Add(ref entry, 1))
                {
                    target = ref Unsafe.Add(ref target, 1);
                    target = T.MultiplySubtract(factor, entry, target);
                }
            }
        }

        for (int k = size - 1; k > 0; k--)
        {
            for (int j = size; j < columns; j++)
            {
                T solved = rows.At((k * stride) + j);
                for (int row = (k - 1) * stride; row >= 0; row -= stride)
                {
                    rows.At(row + j) = T.MultiplySubtract(rows.At(row + k), solved, rows.At(row + j));
                }
            }
        }
    }
}
