namespace Radii.Geometry;

/// <summary>Exact linear algebra on integer vectors, without fractions.</summary>
internal static class IntegerMatrix
{
    public static BigInteger Dot(BigInteger[] left, BigInteger[] right)
    {
        BigInteger sum = left[0] * right[0];
        for (int i = 1; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    public static BigInteger[][] Gram(BigInteger[][] rows) => Array.ConvertAll(rows, row => Array.ConvertAll(rows, other => Dot(row, other)));

    public static BigInteger[] Subtract(BigInteger[] left, BigInteger[] right)
    {
        var difference = new BigInteger[left.Length];
        for (int i = 0; i < left.Length; i++)
        {
            difference[i] = left[i] - right[i];
        }

        return difference;
    }

    /// <summary>
    /// Vectors with <c>dual[i]·basis[j] = determinant·δij</c>, where the determinant is taken positive; null if the
    /// vectors are dependent. This is Gauss–Jordan elimination with Bareiss's exact divisions.
    /// </summary>
    public static (BigInteger[][] Dual, BigInteger Determinant)? DualBasis(BigInteger[][] basis)
    {
        int n = basis.Length;
        var rows = new BigInteger[n][];
        for (int i = 0; i < n; i++)
        {
            rows[i] = new BigInteger[2 * n];
            rows[i][n + i] = BigInteger.One;
            for (int j = 0; j < n; j++)
            {
                rows[i][j] = basis[j][i];
            }
        }

        BigInteger previous = BigInteger.One;
        for (int k = 0; k < n; k++)
        {
            int pivot = k;
            while (rows[pivot][k].IsZero)
            {
                if (++pivot == n)
                {
                    return null;
                }
            }

            (rows[k], rows[pivot]) = (rows[pivot], rows[k]);
            for (int i = 0; i < n; i++)
            {
                for (int j = k + 1; j < 2 * n && i != k; j++)
                {
                    rows[i][j] = ((rows[k][k] * rows[i][j]) - (rows[i][k] * rows[k][j])) / previous;
                }
            }

            previous = rows[k][k];
        }

        for (int i = 0; i < n; i++)
        {
            rows[i] = rows[i][n..];
            for (int j = 0; j < n && previous.Sign < 0; j++)
            {
                rows[i][j] = -rows[i][j];
            }
        }

        return (rows, BigInteger.Abs(previous));
    }
}
