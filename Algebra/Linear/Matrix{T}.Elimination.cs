namespace Radii.Algebra;

public sealed partial class Matrix<T>
{
    /// <summary>The determinant; 1 for a matrix without rows.</summary>
    /// <exception cref="InvalidOperationException">The matrix is not square.</exception>
    public T Determinant(CancellationToken cancellationToken = default)
    {
        RequireSquare();
        return Bareiss.Determinant(CopyRows(), new FieldDomain(Field), cancellationToken);
    }

    /// <summary>The number of independent rows.</summary>
    public int Rank(CancellationToken cancellationToken = default) =>
        Bareiss.Reduce(CopyRows(), ColumnCount, new FieldDomain(Field), cancellationToken).Rank;

    /// <summary>The reduced row echelon form, of the same shape: zero rows come last.</summary>
    public Matrix<T> ReducedEchelonForm(CancellationToken cancellationToken = default)
    {
        T[][] reduced = CopyRows();
        Reduce(reduced, cancellationToken);
        return new(Field, reduced, ColumnCount);
    }

    /// <summary>A solution X of this·X = right; null if there is none. Unknowns that are free are 0.</summary>
    public Matrix<T>? Solve(Matrix<T> right, CancellationToken cancellationToken = default)
    {
        RequireFit(right, RowCount == right.RowCount);
        T[][] reduced = [.. rows.Zip(right.rows, (left, side) => (T[])[.. left, .. side])];
        int[] pivots = Reduce(reduced, cancellationToken);
        if (reduced.Skip(pivots.Length).Any(row => row.Any(entry => !entry.IsZero)))
        {
            return null;
        }

        return Matrices.Create(Field, ColumnCount, right.ColumnCount, (unknown, side) =>
            Array.BinarySearch(pivots, unknown) is >= 0 and int row ? reduced[row][ColumnCount + side] : Field.Zero);
    }

    /// <summary>A solution x of this·x = right; null if there is none. Unknowns that are free are 0.</summary>
    public IReadOnlyList<T>? Solve(IReadOnlyList<T> right) =>
        Solve(Matrices.Create(Field, right.Count, 1, (i, _) => right[i]))?.Column(0);

    /// <summary>The inverse.</summary>
    /// <exception cref="InvalidOperationException">The matrix is not square.</exception>
    /// <exception cref="DivideByZeroException">The matrix is singular.</exception>
    public Matrix<T> Inverse(CancellationToken cancellationToken = default)
    {
        RequireSquare();
        return Solve(Matrices.Identity(Field, RowCount), cancellationToken)
            ?? throw new DivideByZeroException("The matrix is singular.");
    }

    /// <summary>
    /// The matrix whose columns are a basis of the solutions of this·x = 0. Each has 1 for one free unknown, and 0 for
    /// the other free ones.
    /// </summary>
    public Matrix<T> Kernel(CancellationToken cancellationToken = default)
    {
        T[][] reduced = CopyRows();
        int[] pivots = Reduce(reduced, cancellationToken);
        int[] free = [.. Enumerable.Range(0, ColumnCount).Except(pivots)];
        return Matrices.Create(Field, ColumnCount, free.Length, (unknown, k) =>
            Array.BinarySearch(pivots, unknown) is >= 0 and int row ? -reduced[row][free[k]]
            : unknown == free[k] ? Field.One
            : Field.Zero);
    }

    /// <summary>
    /// Brings this matrix's rows, with any right-hand sides, into reduced echelon form. Returns the columns of the
    /// pivots.
    /// </summary>
    private int[] Reduce(T[][] augmented, CancellationToken cancellationToken)
    {
        (int rank, T scale) = Bareiss.Reduce(augmented, ColumnCount, new FieldDomain(Field), cancellationToken);
        T inverse = Field.One / scale;
        int[] pivots = new int[rank];
        for (int i = 0; i < rank; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            augmented[i] = Array.ConvertAll(augmented[i], entry => entry * inverse);
            pivots[i] = Array.FindIndex(augmented[i], entry => !entry.IsZero);
        }

        return pivots;
    }

    private void RequireSquare()
    {
        if (RowCount != ColumnCount)
        {
            throw new InvalidOperationException($"A matrix of {RowCount} rows and {ColumnCount} columns is not square.");
        }
    }

    private readonly struct FieldDomain(Field<T> elements) : IIntegralDomain<T>
    {
        public T Zero => elements.Zero;

        public T One => elements.One;

        public bool IsZero(T value) => value.IsZero;

        public T Negate(T value) => -value;

        public T Prepare(T divisor) => elements.One / divisor;

        public T Cross(T a, T b, T c, T d, T preparedDivisor) => ((a * b) - (c * d)) * preparedDivisor;
    }
}
