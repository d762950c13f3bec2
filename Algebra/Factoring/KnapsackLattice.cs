using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>
/// The lattice of van Hoeij's algorithm. Its invariant: for every true factor it has a short vector that starts with
/// that factor's choice of modular factors. Floating point steers the reduction, but the entries are exact integers,
/// the steps are unimodular, and a row is dropped only on a proof.
/// </summary>
internal sealed class KnapsackLattice
{
    /// <summary>The bits of each congruence. They leave room for the reduction's steps within the 53 of a double.</summary>
    public const int WindowBits = 32;

    private const double ExactLimit = 1L << 52;

    private readonly int choices;
    private readonly int weight;
    private readonly List<double[]> rows;
    private int columns;

    // A bound on the squared length of the vector of any true factor.
    private double bound;

    public KnapsackLattice(int choices)
    {
        (this.choices, columns, weight) = (choices, choices, (int)Math.Sqrt(choices));
        bound = (double)choices * weight * weight;
        rows = [.. Enumerable.Range(0, choices).Select(i => Enumerable.Range(0, choices).Select(j => i == j ? weight : 0.0).ToArray())];
    }

    /// <summary>
    /// Groups of modular factors that no row tells apart, so that every true factor is a union of them; null while
    /// they outnumber the rows.
    /// </summary>
    public List<int[]>? Classes()
    {
        List<int[]> classes = [.. Enumerable.Range(0, choices).GroupBy(j => string.Join(',', rows.Select(row => (long)row[j]))).Select(group => group.ToArray())];
        return classes.Count <= rows.Count ? classes : null;
    }

    /// <summary>
    /// Adds a congruence: over the choices of any true factor, the residues sum to within 1 + choices / 2 of a multiple
    /// of 2^<see cref="WindowBits"/>. False if the rows satisfy it already, and nothing changes.
    /// </summary>
    public bool Constrain(long[] residues, CancellationToken cancellationToken)
    {
        double error = 1 + (choices / 2.0);
        long[] values = [.. rows.Select(row => Value(row, residues))];
        if (values.All(value => Math.Abs(value) <= error * choices))
        {
            return false;
        }

        columns++;
        bound += error * error;
        for (int i = 0; i < rows.Count; i++)
        {
            rows[i] = [.. rows[i], values[i]];
        }

        rows.Insert(0, [.. new double[columns - 1], 1L << WindowBits]);
        (double[][] mu, double[] norms) = Reduce(cancellationToken);
        int kept = Array.FindLastIndex(norms, norm => norm <= bound * 1.1) + 1;
        if (kept < rows.Count && TailIsLong(kept, mu, cancellationToken))
        {
            rows.RemoveRange(kept, rows.Count - kept);
        }

        return true;
    }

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

    private LimitException BeyondPrecision() => new($"recombining {choices} modular factors is beyond the precision of the lattice reduction");

    private long Value(double[] row, long[] residues)
    {
        // Overflow is harmless, since only the low bits count.
        long sum = 0;
        for (int j = 0; j < choices; j++)
        {
            sum += (long)row[j] / weight * residues[j];
        }

        return sum << (64 - WindowBits) >> (64 - WindowBits);
    }

    /// <summary>LLL in the manner of Schnorr and Euchner. Returns the Gram–Schmidt coefficients and squared lengths.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double[][] Mu, double[] Norms) Reduce(CancellationToken cancellationToken)
    {
        const double Delta = 0.99, Eta = 0.51;
        const int MaxPasses = 64;
        int count = rows.Count;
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
                            throw BeyondPrecision();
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
                    throw BeyondPrecision();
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
    private bool TailIsLong(int first, double[][] mu, CancellationToken cancellationToken)
    {
        // The margin far exceeds the rounding in the dot products, which is below columns · 2^−52 relative to the lengths.
        const double Scale = 1 << 24, Margin = 1e-3;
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
        double skew = orthogonal.Select((w, k) => orthogonal.Select((v, j) => j == k ? 0 : Math.Abs(Dot(w, v, columns)) / (lengths[k] * lengths[j])).Sum()).Max();
        return lengths.Skip(first).All(length => (1 - skew - Margin) * length * length > bound * Scale * Scale);
    }
}
