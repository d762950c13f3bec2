namespace Radii.Algebra;

/// <summary>
/// An immutable dense matrix over a field, made by <see cref="Matrices"/>. Rows and columns are counted from 0.
/// Shapes or fields that do not fit raise <see cref="ArgumentException"/>.
/// </summary>
/// <typeparam name="T">The type of the entries.</typeparam>
public sealed partial class Matrix<T> : IEquatable<Matrix<T>>
    where T : IFieldElement<T>
{
    private readonly T[][] rows;

    /// <summary>Takes ownership of rows of elements of the field.</summary>
    internal Matrix(Field<T> field, T[][] rows, int columnCount) =>
        (Field, this.rows, ColumnCount) = (field, rows, columnCount);

    /// <summary>The field of the entries.</summary>
    public Field<T> Field { get; }

    /// <summary>The number of rows.</summary>
    public int RowCount => rows.Length;

    /// <summary>The number of columns.</summary>
    public int ColumnCount { get; }

    /// <summary>An entry.</summary>
    public T this[int row, int column] => rows[row][column];

    /// <summary>Negates.</summary>
    public static Matrix<T> operator -(Matrix<T> value) => value.Map(value.Field, entry => -entry);

    /// <summary>Adds.</summary>
    public static Matrix<T> operator +(Matrix<T> left, Matrix<T> right)
    {
        left.RequireFit(right, left.RowCount == right.RowCount && left.ColumnCount == right.ColumnCount);
        return Matrices.Create(left.Field, left.RowCount, left.ColumnCount, (i, j) => left[i, j] + right[i, j]);
    }

    /// <summary>Subtracts.</summary>
    public static Matrix<T> operator -(Matrix<T> left, Matrix<T> right) => left + -right;

    /// <summary>Multiplies.</summary>
    public static Matrix<T> operator *(Matrix<T> left, Matrix<T> right) => left.Multiply(right, CancellationToken.None);

    /// <summary>Multiplies each entry.</summary>
    public static Matrix<T> operator *(Matrix<T> left, T right) => left.Map(left.Field, entry => entry * right);

    /// <summary>Multiplies each entry.</summary>
    public static Matrix<T> operator *(T left, Matrix<T> right) => right * left;

    /// <summary>Tests equality of values.</summary>
    public static bool operator ==(Matrix<T>? left, Matrix<T>? right) => Equals(left, right);

    /// <summary>Tests inequality of values.</summary>
    public static bool operator !=(Matrix<T>? left, Matrix<T>? right) => !Equals(left, right);

    /// <summary>The entries of a row.</summary>
    public ImmutableArray<T> Row(int row) => [.. rows[row]];

    /// <summary>The entries of a column.</summary>
    public ImmutableArray<T> Column(int column) => [.. rows.Select(row => row[column])];

    /// <summary>The matrix whose rows are the columns of this one.</summary>
    public Matrix<T> Transpose() => Matrices.Create(Field, ColumnCount, RowCount, (i, j) => rows[j][i]);

    /// <summary>Multiplies, and can be cancelled.</summary>
    public Matrix<T> Multiply(Matrix<T> other, CancellationToken cancellationToken)
    {
        RequireFit(other, ColumnCount == other.RowCount);
        T[][] columns = other.Transpose().rows;
        return Matrices.Create(Field, RowCount, other.ColumnCount, (i, j) =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            return ColumnCount == 0 ? Field.Zero : ExactVectors.Dot(rows[i], columns[j]);
        });
    }

    /// <summary>The matrix of the images of the entries in a field.</summary>
    public Matrix<TOther> Map<TOther>(Field<TOther> field, Func<T, TOther> map)
        where TOther : IFieldElement<TOther> => Matrices.Create(field, RowCount, ColumnCount, (i, j) => map(rows[i][j]));

    /// <inheritdoc/>
    public bool Equals(Matrix<T>? other) => other is not null
        && Field == other.Field
        && (RowCount, ColumnCount) == (other.RowCount, other.ColumnCount)
        && rows.Zip(other.rows).All(pair => pair.First.AsSpan().SequenceEqual(pair.Second));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Matrix<T>);

    /// <inheritdoc/>
    public override int GetHashCode() => rows.SelectMany(row => row).Aggregate(ColumnCount, HashCode.Combine);

    /// <summary>Writes the rows, as in <c>[[1, 1/2], [0, 3]]</c>.</summary>
    public override string ToString() => $"[{string.Join(", ", rows.Select(row => $"[{string.Join(", ", row)}]"))}]";

    internal T[][] CopyRows() => Array.ConvertAll(rows, row => row.ToArray());

    private void RequireFit(Matrix<T> other, bool fits)
    {
        Field.RequireSame(other.Field);
        if (!fits)
        {
            throw new ArgumentException(
                $"The shapes {RowCount}×{ColumnCount} and {other.RowCount}×{other.ColumnCount} do not fit.", nameof(other));
        }
    }
}
