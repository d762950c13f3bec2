namespace Radii.Algebra;

/// <summary>Makes matrices over a field, and factors those whose entries are real.</summary>
public static class Matrices
{
    /// <summary>The matrix with the given rows.</summary>
    /// <exception cref="ArgumentException">The rows differ in length, or an entry is of another field.</exception>
    public static Matrix<T> Of<T>(Field<T> field, params IEnumerable<IEnumerable<T>> rows)
        where T : IFieldElement<T>
    {
        T[][] entries = [.. rows.Select(row => row.Select(field.Require).ToArray())];
        int columns = entries.Length == 0 ? 0 : entries[0].Length;
        return Array.TrueForAll(entries, row => row.Length == columns)
            ? new(field, entries, columns)
            : throw new ArgumentException($"Each row must have {columns} entries, as the first has.", nameof(rows));
    }

    /// <summary>The matrix whose entry in row i and column j, both counted from 0, is entry(i, j).</summary>
    /// <exception cref="ArgumentException">An entry is of another field.</exception>
    public static Matrix<T> Create<T>(Field<T> field, int rows, int columns, Func<int, int, T> entry)
        where T : IFieldElement<T>
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rows);
        ArgumentOutOfRangeException.ThrowIfNegative(columns);
        var entries = new T[rows][];
        for (int i = 0; i < rows; i++)
        {
            entries[i] = new T[columns];
            for (int j = 0; j < columns; j++)
            {
                entries[i][j] = field.Require(entry(i, j));
            }
        }

        return new(field, entries, columns);
    }

    /// <summary>The identity matrix.</summary>
    public static Matrix<T> Identity<T>(Field<T> field, int size)
        where T : IFieldElement<T>
    {
        (T zero, T one) = (field.Zero, field.One);
        return Create(field, size, size, (i, j) => i == j ? one : zero);
    }

    /// <summary>
    /// The factorisation L·D·Lᵀ of a real symmetric matrix, as a sum of terms Pivot·Column·Columnᵀ with positive pivots,
    /// as many as its rank. The largest pivot is taken first, so no entry of a column exceeds 1 in size.
    /// </summary>
    /// <returns>The terms; null exactly if the matrix is not positive semidefinite.</returns>
    /// <exception cref="ArgumentException">The matrix is not symmetric.</exception>
    public static IReadOnlyList<(T Pivot, ImmutableArray<T> Column)>? FactorSemidefinite<T>(
        this Matrix<T> matrix, CancellationToken cancellationToken = default)
        where T : IFieldElement<T>, IComparable<T>
    {
        if (matrix != matrix.Transpose())
        {
            throw new ArgumentException("The matrix is not symmetric.", nameof(matrix));
        }

        List<(T, ImmutableArray<T>)> terms = [];
        T[][] rest = matrix.CopyRows();
        while (terms.Count < rest.Length)
        {
            int place = Enumerable.Range(0, rest.Length).MaxBy(i => rest[i][i]);
            T[] row = rest[place];
            if (row[place].CompareTo(matrix.Field.Zero) <= 0)
            {
                break;
            }

            T inverse = matrix.Field.One / row[place];
            ImmutableArray<T> column = [.. row.Select(entry => entry * inverse)];
            terms.Add((row[place], column));
            for (int i = 0; i < rest.Length; i++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                rest[i] = ExactVectors.Subtract(rest[i], Array.ConvertAll(row, entry => column[i] * entry));
            }
        }

        // What remains is semidefinite if the matrix is. With no positive entry on its diagonal, it then is zero.
        return rest.All(row => row.All(entry => entry.IsZero)) ? terms : null;
    }
}
