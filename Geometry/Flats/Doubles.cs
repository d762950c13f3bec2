using System.Runtime.CompilerServices;

namespace Radii.Geometry;

/// <summary>Vectors and small matrices of doubles, for guesses. A matrix is an array of rows.</summary>
internal static class Doubles
{
    private const int MostSweeps = 40;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        Vector<double> lanes = default;
        int i = 0;
        for (; i + Vector<double>.Count <= left.Length; i += Vector<double>.Count)
        {
            lanes += new Vector<double>(left[i..]) * new Vector<double>(right[i..]);
        }

        double sum = Vector.Sum(lanes);
        for (; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddMultiple(Span<double> sum, double factor, ReadOnlySpan<double> addend)
    {
        int i = 0;
        for (; i + Vector<double>.Count <= sum.Length; i += Vector<double>.Count)
        {
            (new Vector<double>(sum[i..]) + (factor * new Vector<double>(addend[i..]))).CopyTo(sum[i..]);
        }

        for (; i < sum.Length; i++)
        {
            sum[i] += factor * addend[i];
        }
    }

    public static double[] Times(double factor, double[] vector) => Array.ConvertAll(vector, value => factor * value);

    public static double[] Unit(double[] vector) => Times(1 / Math.Sqrt(Dot(vector, vector)), vector);

    public static double[] Apply(double[][] matrix, double[] vector) => Array.ConvertAll(matrix, row => Dot(row, vector));

    /// <summary>The sum of the vectors, each times its factor.</summary>
    public static double[] Combine(ReadOnlySpan<double> factors, IReadOnlyList<double[]> vectors)
    {
        double[] sum = new double[vectors[0].Length];
        for (int i = 0; i < factors.Length; i++)
        {
            AddMultiple(sum, factors[i], vectors[i]);
        }

        return sum;
    }

    public static T[][] Zeros<T>(int rows, int columns)
    {
        var matrix = new T[rows][];
        for (int i = 0; i < rows; i++)
        {
            matrix[i] = new T[columns];
        }

        return matrix;
    }

    /// <summary>The covariance matrix of points with weights that sum to 1.</summary>
    public static double[][] Covariance(IReadOnlyList<double[]> points, ReadOnlySpan<double> weights)
    {
        double[] mean = Combine(weights, points);
        double[][] covariance = Zeros<double>(mean.Length, mean.Length);
        for (int i = 0; i < weights.Length; i++)
        {
            AddSquare(covariance, weights[i], ExactVectors.Subtract(points[i], mean));
        }

        return covariance;
    }

    /// <summary>Adds factor·v·vᵀ to a matrix.</summary>
    public static void AddSquare(double[][] matrix, double factor, double[] vector)
    {
        for (int i = 0; i < vector.Length; i++)
        {
            AddMultiple(matrix[i], factor * vector[i], vector);
        }
    }

    /// <summary>Makes the rows orthonormal, in place, by the method of Gram and Schmidt.</summary>
    public static double[][] Orthonormalize(double[][] rows)
    {
        for (int i = 0; i < rows.Length; i++)
        {
            RemoveParts(rows[i], rows.AsSpan(0, i));
            rows[i] = Unit(rows[i]);
        }

        return rows;
    }

    /// <summary>Takes from a vector its parts along orthonormal ones.</summary>
    public static void RemoveParts(double[] vector, ReadOnlySpan<double[]> units)
    {
        foreach (double[] unit in units)
        {
            AddMultiple(vector, -Dot(unit, vector), unit);
        }
    }

    /// <summary>The lower triangular L with L·Lᵀ = matrix; null unless the matrix is positive definite.</summary>
    public static double[][]? Cholesky(double[][] matrix)
    {
        double[][] factor = Zeros<double>(matrix.Length, matrix.Length);
        for (int i = 0; i < matrix.Length; i++)
        {
            double[] row = factor[i];
            for (int k = 0; k < i; k++)
            {
                row[k] = (matrix[i][k] - Dot(row.AsSpan(0, k), factor[k])) / factor[k][k];
            }

            row[i] = Math.Sqrt(matrix[i][i] - Dot(row.AsSpan(0, i), row));
            if (!(row[i] > 0 && double.IsFinite(row[i])))
            {
                return null;
            }
        }

        return factor;
    }

    /// <summary>The inverse of a lower triangular matrix.</summary>
    public static double[][] InvertLower(double[][] lower)
    {
        double[][] inverse = Zeros<double>(lower.Length, lower.Length);
        for (int i = 0; i < lower.Length; i++)
        {
            inverse[i][i] = 1 / lower[i][i];
            for (int k = 0; k < i; k++)
            {
                AddMultiple(inverse[i].AsSpan(0, k + 1), -lower[i][k] * inverse[i][i], inverse[k]);
            }
        }

        return inverse;
    }

    /// <summary>
    /// The eigenvalues of a symmetric matrix, largest first, and its unit eigenvectors, by Jacobi's rotations.
    /// </summary>
    public static (double[] Values, double[][] Vectors) Eigen(double[][] symmetric)
    {
        int n = symmetric.Length;
        double[][] matrix = Array.ConvertAll(symmetric, row => row.ToArray());
        double[][] vectors = Zeros<double>(n, n);
        for (int i = 0; i < n; i++)
        {
            vectors[i][i] = 1;
        }

        bool turned = true;
        for (int sweep = 0; sweep < MostSweeps && turned; sweep++)
        {
            turned = false;
            for (int p = 0; p < n; p++)
            {
                for (int q = p + 1; q < n; q++)
                {
                    turned |= Annihilate(matrix, vectors, p, q);
                }
            }
        }

        int[] order = [.. Enumerable.Range(0, n).OrderByDescending(i => matrix[i][i])];
        return (Array.ConvertAll(order, i => matrix[i][i]), Array.ConvertAll(order, i => vectors[i]));
    }

    /// <summary>Turns two axes so that their entry becomes zero; false if it is negligible already.</summary>
    private static bool Annihilate(double[][] matrix, double[][] vectors, int p, int q)
    {
        if (!(Math.Abs(matrix[p][q]) > 1e-16 * Math.Sqrt(Math.Abs(matrix[p][p] * matrix[q][q]))))
        {
            return false;
        }

        (double sine, double cosine) = Math.SinCos(0.5 * Math.Atan(2 * matrix[p][q] / (matrix[p][p] - matrix[q][q])));
        for (int i = 0; i < matrix.Length; i++)
        {
            Turn(ref matrix[p][i], ref matrix[q][i]);
            Turn(ref vectors[p][i], ref vectors[q][i]);
        }

        foreach (double[] row in matrix)
        {
            Turn(ref row[p], ref row[q]);
        }

        matrix[p][q] = matrix[q][p] = 0;
        return true;

        void Turn(ref double x, ref double y) => (x, y) = ((cosine * x) + (sine * y), (cosine * y) - (sine * x));
    }
}
