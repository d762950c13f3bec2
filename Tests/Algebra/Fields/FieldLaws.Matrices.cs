namespace Radii.Tests;

public abstract partial class FieldLaws<T>
{
    [Property(MaxTest = 15)]
    public void Determinants_and_inverses_agree_with_expansion_by_minors(int seed)
    {
        var random = new Random(seed);
        int n = random.Next(5);
        Matrix<T> a = Draw(random, n, n);
        T determinant = Laplace(a);
        Assert.Equal(determinant, a.Determinant());
        Assert.Equal(determinant, a.Transpose().Determinant());
        if (determinant.IsZero)
        {
            Assert.Throws<DivideByZeroException>(() => a.Inverse());
        }
        else
        {
            Assert.Equal(Matrices.Identity(Field, n), a * a.Inverse());
        }
    }

    [Property(MaxTest = 20)]
    public void Echelon_forms_kernels_and_solutions_agree_with_plain_elimination(int seed)
    {
        // A product through few dimensions has dependent rows and columns.
        var random = new Random(seed);
        (int rows, int inner, int columns) = (random.Next(1, 5), random.Next(4), random.Next(1, 6));
        (Matrix<T> left, Matrix<T> right) = (Draw(random, rows, inner), Draw(random, inner, columns));
        Matrix<T> a = left * right;
        Assert.Equal(Field.Sum(left.Row(0).Zip(right.Column(columns - 1), (x, y) => x * y)), a[0, columns - 1]);
        Assert.Equal(a.Transpose(), right.Transpose() * left.Transpose());

        (Matrix<T> echelon, int rank) = GaussJordan(a);
        Assert.Equal(echelon, a.ReducedEchelonForm());
        Assert.Equal(rank, a.Rank());

        Matrix<T> kernel = a.Kernel();
        Assert.Equal(columns - rank, GaussJordan(kernel).Rank);
        Assert.Equal(Matrices.Create(Field, rows, columns - rank, (_, _) => Field.Zero), a * kernel);

        Matrix<T> side = random.Next(2) == 0 ? a * Draw(random, columns, 1) : Draw(random, rows, 1);
        bool solvable = GaussJordan(Matrices.Create(Field, rows, columns + 1, (i, j) => j < columns ? a[i, j] : side[i, 0])).Rank == rank;
        Assert.Equal(solvable ? side : null, a.Solve(side) is { } solution ? a * solution : null);
    }

    private Matrix<T> Draw(Random random, int rows, int columns) =>
        Matrices.Create(Field, rows, columns, (_, _) => Sparse(random));

    private T Laplace(Matrix<T> a)
    {
        T sum = a.RowCount == 0 ? Field.One : Field.Zero;
        for (int k = 0; k < a.RowCount; k++)
        {
            T term = a[0, k] * Laplace(Matrices.Create(Field, a.RowCount - 1, a.RowCount - 1, (i, j) => a[i + 1, j < k ? j : j + 1]));
            sum += k % 2 == 0 ? term : -term;
        }

        return sum;
    }

    private (Matrix<T> Echelon, int Rank) GaussJordan(Matrix<T> a)
    {
        List<T[]> rest = [.. Enumerable.Range(0, a.RowCount).Select(i => a.Row(i).ToArray())], done = [];
        for (int column = 0; column < a.ColumnCount; column++)
        {
            if (rest.Find(row => !row[column].IsZero) is { } found)
            {
                rest.Remove(found);
                T[] pivot = Array.ConvertAll(found, entry => entry / found[column]);
                T[] Cleared(T[] row) => [.. row.Zip(pivot, (x, y) => x - (row[column] * y))];
                (rest, done) = (rest.ConvertAll(Cleared), [.. done.Select(Cleared), pivot]);
            }
        }

        return (Matrices.Of(Field, [.. done, .. rest]), done.Count);
    }
}
