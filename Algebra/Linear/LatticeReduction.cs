using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>
/// Reduces a basis of a lattice, whose integer entries are held exactly in doubles. Floating point steers the reduction,
/// but the steps are unimodular, and a row is dropped only on a proof.
/// </summary>
internal static class LatticeReduction
{
    // Doubles hold integers, and their sums and products, exactly below this.
    private const double ExactLimit = 1L << 52;

    // The constants of Lovász's condition and of size reduction.
    private const double Delta = 0.99;
    private const double Eta = 0.51;

    // A row that is not size-reduced after so many passes is beyond the precision.
    private const int MaxPasses = 64;

    /// <summary>Reduces independent rows, and drops last ones that no vector within a squared length needs.</summary>
    /// <exception cref="LimitException">Doubles are too short for this lattice.</exception>
    public static void ReduceWithin(List<double[]> rows, double squaredLength, CancellationToken cancellationToken)
    {
        // Only rows that look clearly too long are worth a proof.
        const double Clearly = 1.1;
        (double[][] mu, double[] norms) = Reduce(rows, cancellationToken);
        int kept = Array.FindLastIndex(norms, norm => norm <= squaredLength * Clearly) + 1;
        if (kept < rows.Count && TailIsLong(rows, kept, squaredLength, mu, cancellationToken))
        {
            rows.RemoveRange(kept, rows.Count - kept);
        }
    }

    /// <summary>
    /// LLL in the manner of Schnorr and Euchner. Returns the Gram–Schmidt coefficients and squared lengths.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double[][] Mu, double[] Norms) Reduce(List<double[]> rows, CancellationToken cancellationToken)
    {
        int count = rows.Count, columns = rows[0].Length;
        double[][] mu = [.. rows.Select(_ => new double[count])];
        double[] norms = new double[count], lengths = new double[count], products = new double[count];

        // Each swap shrinks the product of the Gram determinants, a positive integer, by the factor Delta.
        // More swaps than that allows mean that rounding has led the reduction into a cycle.
        double rowBits = Math.Log2(ExactLimit * ExactLimit * columns);
        double swapsLeft = (double)count * count * rowBits / -Math.Log2(Delta);
        for (int k = 0; k < count; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            double[] row = rows[k], coefficients = mu[k];
            double square = 0;
            for (int pass = 0, steps = 1; steps > 0; pass++)
            {
                for (int j = 0; j < k; j++)
                {
                    products[j] = Dot(row, rows[j], columns) - Dot(mu[j], products, j);
                    coefficients[j] = products[j] / norms[j];
                }

                square = Dot(row, row, columns);
                double reach = Math.Sqrt(square);
                steps = 0;
                for (int j = k - 1; j >= 0; j--)
                {
                    if (!(Math.Abs(coefficients[j]) <= Eta))
                    {
                        double step = Math.Round(coefficients[j]);
                        reach += Math.Abs(step) * lengths[j];
                        if (!(reach < ExactLimit) || pass > MaxPasses)
                        {
                            throw BeyondPrecision(count);
                        }

                        AddMultiple(row, rows[j], -step, columns);
                        AddMultiple(coefficients, mu[j], -step, j);
                        steps++;
                    }
                }
            }

            // The row sinks past all rows with which it would be swapped in turn. products[j] becomes its squared length there.
            double length = Math.Sqrt(square);
            for (int j = 0; j <= k; j++)
            {
                (products[j], square) = (square, j < k ? square - (coefficients[j] * products[j]) : 0);
            }

            for (; k > 0 && Delta * norms[k - 1] > products[k - 1]; k--)
            {
                (rows[k], mu[k]) = (rows[k - 1], mu[k - 1]);
                if (--swapsLeft < 0)
                {
                    throw BeyondPrecision(count);
                }
            }

            (rows[k], mu[k], norms[k], lengths[k]) = (row, coefficients, products[k], length);
        }

        return (mu, norms);
    }

    /// <summary>
    /// Proves that the Gram–Schmidt vectors from a row on are longer than the bound, so that no short vector needs those rows.
    /// A triangular integer matrix with diagonal s turns the rows, exactly, into nearly orthogonal ones w. If the cosines
    /// between each w and the others sum to at most e, then by Gershgorin s²·|b*|² = |w*|² ≥ (1 − e)·|w|².
    /// </summary>
    private static bool TailIsLong(
        List<double[]> rows, int first, double bound, double[][] mu, CancellationToken cancellationToken)
    {
        // The margin far exceeds the rounding in the dot products, which is below columns · 2^−52 relative to the lengths.
        const double Scale = 1 << 24, Margin = 1e-3;
        int columns = rows[0].Length;
        double[][] inverse = new double[rows.Count][], orthogonal = new double[rows.Count][];
        for (int k = 0; k < rows.Count; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            inverse[k] = new double[k + 1];
            inverse[k][k] = Scale;
            for (int j = 0; j < k; j++)
            {
                AddMultiple(inverse[k], inverse[j], -mu[k][j], j + 1);
            }

            var sum = new Int128[columns];
            for (int j = 0; j <= k; j++)
            {
                long factor = (long)Math.Clamp(Math.Round(inverse[k][j]), -ExactLimit, ExactLimit);
                for (int i = 0; i < columns; i++)
                {
                    sum[i] += Math.BigMul(factor, (long)rows[j][i]);
                }
            }

            orthogonal[k] = Array.ConvertAll(sum, entry => (double)entry);
        }

        double[] lengths = Array.ConvertAll(orthogonal, w => Math.Sqrt(Dot(w, w, columns)));
        double Cosine(int k, int j) => Math.Abs(Dot(orthogonal[k], orthogonal[j], columns)) / (lengths[k] * lengths[j]);
        IEnumerable<int> all = Enumerable.Range(0, rows.Count);
        double skew = all.Max(k => all.Where(j => j != k).Sum(j => Cosine(k, j)));
        return lengths.Skip(first).All(length => (1 - skew - Margin) * length * length > bound * Scale * Scale);
    }

    private static LimitException BeyondPrecision(int count) =>
        new($"a lattice of {count} vectors is beyond the precision of its reduction");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Dot(double[] left, double[] right, int length)
    {
        Vector<double> lanes = default;
        int i = 0;
        for (; i + Vector<double>.Count <= length; i += Vector<double>.Count)
        {
            lanes += new Vector<double>(left, i) * new Vector<double>(right, i);
        }

        double sum = Vector.Sum(lanes);
        for (; i < length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddMultiple(double[] target, double[] source, double factor, int length)
    {
        int i = 0;
        for (; i + Vector<double>.Count <= length; i += Vector<double>.Count)
        {
            (new Vector<double>(target, i) + (new Vector<double>(source, i) * factor)).CopyTo(target, i);
        }

        for (; i < length; i++)
        {
            target[i] += source[i] * factor;
        }
    }
}
