namespace Radii.Geometry;

/// <summary>Real square matrices of a few rows, stored by rows.</summary>
internal static class SmallMatrix
{
    /// <summary>
    /// Overwrites the n rows of <paramref name="right"/> with the solution of a·x = right, approximately, and destroys a.
    /// Pivots are judged relative to their rows, for unknowns of the given sizes or of size 1.
    /// A singular matrix gives values that are not finite.
    /// </summary>
    public static void Solve(Span<double> a, int n, Span<double> right, ReadOnlySpan<double> sizes = default)
    {
        int columns = right.Length / n;
        for (int i = 0; i < n; i++)
        {
            double largest = 0;
            for (int j = 0; j < n; j++)
            {
                largest += Math.Abs(a[(i * n) + j]) * (sizes.IsEmpty ? 1 : sizes[j]);
            }

            Scale(a.Slice(i * n, n), 1 / largest);
            Scale(right.Slice(i * columns, columns), 1 / largest);
        }

        for (int k = 0; k < n; k++)
        {
            int pivot = k;
            for (int i = k + 1; i < n; i++)
            {
                pivot = Math.Abs(a[(i * n) + k]) > Math.Abs(a[(pivot * n) + k]) ? i : pivot;
            }

            Span<double> row = a.Slice((k * n) + k, n - k), side = right.Slice(k * columns, columns);
            Swap(row, a.Slice((pivot * n) + k, n - k));
            Swap(side, right.Slice(pivot * columns, columns));
            double inverse = 1 / row[0];
            Scale(row, inverse);
            Scale(side, inverse);
            for (int i = k + 1; i < n; i++)
            {
                double factor = -a[(i * n) + k];
                AddMultiple(a.Slice((i * n) + k, n - k), factor, row);
                AddMultiple(right.Slice(i * columns, columns), factor, side);
            }
        }

        for (int k = n - 1; k > 0; k--)
        {
            for (int i = 0; i < k; i++)
            {
                AddMultiple(right.Slice(i * columns, columns), -a[(i * n) + k], right.Slice(k * columns, columns));
            }
        }
    }

    /// <summary>Factors a symmetric matrix as L·D·Lᵀ in its lower triangle, with the reciprocals of D on the diagonal; false if it is not positive definite.</summary>
    public static bool TryFactor(Span<double> a, int n)
    {
        for (int i = 0; i < n; i++)
        {
            Span<double> row = a.Slice(i * n, i + 1);
            for (int j = 1; j < i; j++)
            {
                row[j] -= Dot(a.Slice(j * n, j), row);
            }

            double pivot = row[i];
            for (int j = 0; j < i; j++)
            {
                double multiplier = row[j] * a[(j * n) + j];
                pivot -= multiplier * row[j];
                row[j] = multiplier;
            }

            if (!(pivot > 0))
            {
                return false;
            }

            row[i] = 1 / pivot;
        }

        return true;
    }

    /// <summary>Solves a system in place, given the result of <see cref="TryFactor(Span{double}, int)"/>.</summary>
    public static void SolveFactored(ReadOnlySpan<double> factors, Span<double> x)
    {
        int n = x.Length;
        for (int i = 1; i < n; i++)
        {
            x[i] -= Dot(factors.Slice(i * n, i), x);
        }

        for (int i = 0; i < n; i++)
        {
            x[i] *= factors[(i * n) + i];
        }

        for (int i = n - 1; i > 0; i--)
        {
            AddMultiple(x[..i], -x[i], factors.Slice(i * n, i));
        }
    }

    /// <summary>
    /// Encloses the factors L·D·Lᵀ of every symmetric matrix within the intervals, in the lower triangle with D on the diagonal.
    /// False unless the first <paramref name="positive"/> entries of D, at least n − 1 of them, are certainly positive.
    /// </summary>
    public static bool TryFactor(Span<Interval> a, int n, int positive)
    {
        for (int k = 0; k < positive; k++)
        {
            Interval pivot = a[(k * n) + k];
            if (!(pivot.Lower > 0))
            {
                return false;
            }

            for (int i = n - 1; i > k; i--)
            {
                Interval multiplier = a[(i * n) + k] / pivot;
                for (int j = k + 1; j <= i; j++)
                {
                    a[(i * n) + j] -= multiplier * a[(j * n) + k];
                }

                a[(i * n) + k] = multiplier;
            }
        }

        return true;
    }

    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        double sum = 0;
        for (int i = 0; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    public static void AddMultiple(Span<double> sum, double factor, ReadOnlySpan<double> addend)
    {
        for (int i = 0; i < sum.Length; i++)
        {
            sum[i] += factor * addend[i];
        }
    }

    private static void Scale(Span<double> values, double factor)
    {
        foreach (ref double value in values)
        {
            value *= factor;
        }
    }

    private static void Swap(Span<double> left, Span<double> right)
    {
        for (int i = 0; i < left.Length; i++)
        {
            (left[i], right[i]) = (right[i], left[i]);
        }
    }
}
