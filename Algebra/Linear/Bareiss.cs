using System.Runtime.CompilerServices;

namespace Radii.Algebra;

/// <summary>
/// Elimination without fractions (Bareiss 1968). After each step every entry is a minor of the original matrix, so the
/// division by the previous pivot is exact, and entries grow no faster than determinants. Rows are changed in place.
/// </summary>
internal static class Bareiss
{
    /// <summary>The determinant of a square matrix.</summary>
    public static T Determinant<T, TDomain>(T[][] rows, TDomain domain, CancellationToken cancellationToken)
        where TDomain : struct, IIntegralDomain<T>
    {
        T previous = domain.One;
        bool negate = false;
        for (int k = 0; k < rows.Length; k++)
        {
            int found = FindPivot(rows, k, k, domain);
            if (found < 0)
            {
                return domain.Zero;
            }

            negate ^= found != k;
            (rows[k], rows[found]) = (rows[found], rows[k]);
            ClearColumn(rows.AsSpan(k + 1), rows[k], k, k + 1, previous, domain, cancellationToken);
            previous = rows[k][k];
        }

        return negate ? domain.Negate(previous) : previous;
    }

    /// <summary>
    /// Turns a matrix into Scale times its reduced row echelon form, with pivots only in the first
    /// <paramref name="columns"/> columns. The later ones are right-hand sides. The scale is, up to sign, the minor
    /// of the rows and columns of the pivots.
    /// </summary>
    public static (int Rank, T Scale) Reduce<T, TDomain>(
        T[][] rows, int columns, TDomain domain, CancellationToken cancellationToken)
        where TDomain : struct, IIntegralDomain<T>
    {
        T previous = domain.One;
        int rank = 0;

        // The columns before the first one without a pivot end as a multiple of the identity, and are not computed.
        int diagonal = 0;
        for (int column = 0; column < columns && rank < rows.Length; column++)
        {
            int found = FindPivot(rows, rank, column, domain);
            if (found < 0)
            {
                continue;
            }

            diagonal += column == rank ? 1 : 0;
            (rows[rank], rows[found]) = (rows[found], rows[rank]);
            ClearColumn(rows, rows[rank], column, diagonal, previous, domain, cancellationToken);
            previous = rows[rank][column];
            rank++;
        }

        for (int i = 0; i < rows.Length; i++)
        {
            for (int j = 0; j < diagonal; j++)
            {
                rows[i][j] = i == j ? previous : domain.Zero;
            }
        }

        return (rank, previous);
    }

    /// <summary>
    /// Integer vectors with dual[i]·basis[j] = determinant·δij, where the determinant is taken positive; null if the
    /// basis is dependent.
    /// </summary>
    public static (BigInteger[][] Dual, BigInteger Determinant)? DualBasis(BigInteger[][] basis)
    {
        // The transpose, with the identity beside it.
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

        (int rank, BigInteger scale) = Reduce(rows, n, default(IntegerDomain), CancellationToken.None);
        if (rank < n)
        {
            return null;
        }

        for (int i = 0; i < n; i++)
        {
            rows[i] = rows[i][n..];
            for (int j = 0; j < n && scale.Sign < 0; j++)
            {
                rows[i][j] = -rows[i][j];
            }
        }

        return (rows, BigInteger.Abs(scale));
    }

    /// <summary>One step on one row, which becomes (pivot·row − entry·pivotRow) / the previous pivot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Step<T, TDomain>(
        Span<T> row, ReadOnlySpan<T> pivotRow, T pivot, T entry, T preparedDivisor, TDomain domain)
        where TDomain : struct, IIntegralDomain<T>
    {
        for (int j = 0; j < row.Length; j++)
        {
            row[j] = domain.Cross(pivot, row[j], entry, pivotRow[j], preparedDivisor);
        }
    }

    /// <summary>The first row, from a given one on, that is not zero in a column; −1 if there is none.</summary>
    private static int FindPivot<T, TDomain>(T[][] rows, int firstRow, int column, TDomain domain)
        where TDomain : struct, IIntegralDomain<T>
    {
        for (int i = firstRow; i < rows.Length; i++)
        {
            if (!domain.IsZero(rows[i][column]))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>
    /// Steps all rows but the pivot's own. The columns before <paramref name="start"/> are left as they are.
    /// </summary>
    private static void ClearColumn<T, TDomain>(
        ReadOnlySpan<T[]> rows, T[] pivotRow, int column, int start, T previous, TDomain domain, CancellationToken token)
        where TDomain : struct, IIntegralDomain<T>
    {
        T divisor = domain.Prepare(previous);
        foreach (T[] row in rows)
        {
            token.ThrowIfCancellationRequested();
            if (row != pivotRow)
            {
                Step(row.AsSpan(start), pivotRow.AsSpan(start), pivotRow[column], row[column], divisor, domain);
            }
        }
    }

    private readonly struct IntegerDomain : IIntegralDomain<BigInteger>
    {
        public BigInteger Zero => BigInteger.Zero;

        public BigInteger One => BigInteger.One;

        public bool IsZero(BigInteger value) => value.IsZero;

        public BigInteger Negate(BigInteger value) => -value;

        public BigInteger Prepare(BigInteger divisor) => divisor;

        public BigInteger Cross(BigInteger a, BigInteger b, BigInteger c, BigInteger d, BigInteger preparedDivisor) =>
            ((a * b) - (c * d)) / preparedDivisor;
    }
}
