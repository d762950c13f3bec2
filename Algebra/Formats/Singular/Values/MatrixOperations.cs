using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>Matrices of polynomials, as scripts use them for Jacobians, determinants and minors.</summary>
internal sealed class MatrixOperations(ScriptScope scope, Expansion expansion, ScalarOperations scalars, IdealOperations ideals)
{
    /// <summary>The position among a matrix's entries of the one that a row and a column name.</summary>
    public static int EntryIndex(Matrix matrix, List<SingularValue> indices, Place place)
    {
        if (indices.Count != 2)
        {
            throw place.Fault("an entry of a matrix needs one row and one column, as in m[1,2]");
        }

        int row = SmallInteger(indices[0], place, least: 1), column = SmallInteger(indices[1], place, least: 1);
        return row <= matrix.Rows && column <= matrix.Columns
            ? ((row - 1) * matrix.Columns) + column - 1
            : throw place.Fault($"the index is out of range for a matrix of {matrix.Rows} rows and {matrix.Columns} columns");
    }

    /// <summary>The values row by row, and zeros after them.</summary>
    public Matrix NewMatrix(int rows, int columns, List<SingularValue> values, Place place)
    {
        PolynomialRing owner = scope.CurrentRing(place).Value;
        expansion.Reserve((double)rows * columns, owner, place);
        List<Polynomial> entries = [.. values.SelectMany(value => ideals.Entries(value, place))];
        return entries.Count > rows * columns
            ? throw place.Fault($"a matrix of {rows} rows and {columns} columns is given {entries.Count} values")
            : new(columns, [.. entries, .. Enumerable.Repeat(owner.Zero, (rows * columns) - entries.Count)]);
    }

    public Matrix Tabulate(int rows, int columns, Func<int, int, Polynomial> entry, Place place)
    {
        expansion.Reserve((double)rows * columns, scope.CurrentRing(place).Value, place);
        return new(columns, [.. Enumerable.Range(0, rows * columns).Select(index => entry(index / columns, index % columns))]);
    }

    public Matrix Jacobian(List<Polynomial> polynomials, Place place)
    {
        int variables = scope.CurrentRing(place).Field.Unknowns.Variables.Length;
        return Tabulate(polynomials.Count, variables, Entry, place);

        Polynomial Entry(int row, int column) => scalars.Charged(polynomials[row].Derivative(column), place);
    }

    /// <summary>A sum, in which a polynomial stands for its multiple of the unit matrix.</summary>
    public Matrix Sum(SingularValue left, SingularValue right, Place place)
    {
        Matrix first = left as Matrix ?? (Matrix)right;
        SingularValue other = left is Matrix ? right : left;
        if (other is Matrix second)
        {
            return (first.Rows, first.Columns) == (second.Rows, second.Columns)
                ? Tabulate(first.Rows, first.Columns, (i, j) => scalars.Charged(first[i, j] + second[i, j], place), place)
                : throw place.Fault("matrices of different sizes cannot be added");
        }

        Polynomial scalar = scalars.Expand(other, place);
        return Tabulate(first.Rows, first.Columns, Shifted, place);

        Polynomial Shifted(int i, int j) => i == j ? scalars.Charged(first[i, j] + scalar, place) : first[i, j];
    }

    public Matrix Product(SingularValue left, SingularValue right, Place place)
    {
        if (left is Matrix first && right is Matrix second)
        {
            return MatrixProduct(first, second, place);
        }

        Matrix matrix = left as Matrix ?? (Matrix)right;
        Polynomial scalar = scalars.Expand(left is Matrix ? right : left, place);
        return Tabulate(matrix.Rows, matrix.Columns, (i, j) => expansion.Multiply(matrix[i, j], scalar, place), place);
    }

    public Polynomial Determinant(Matrix square, Place place)
    {
        int[] all = [.. Enumerable.Range(0, square.Rows)];
        return Minor(square, all, all, place);
    }

    /// <summary>The ideal of the minors of a size. Singular lists them in an order and with signs of its own.</summary>
    public IdealValue Minors(Matrix matrix, int size, Place place)
    {
        List<int[]> rows = Choices(matrix.Rows, size, place), columns = Choices(matrix.Columns, size, place);
        IEnumerable<Polynomial> minors = rows.SelectMany(chosen => columns.Select(other => Minor(matrix, chosen, other, place)));
        return new(ideals.Generated(minors, place, keepZeros: false).Generators, isOpaque: true);
    }

    private Matrix MatrixProduct(Matrix left, Matrix right, Place place)
    {
        expansion.ReserveBytes(32.0 * left.Entries.Count * right.Columns, place);
        if (left.Columns != right.Rows)
        {
            throw place.Fault($"a matrix of {left.Columns} columns cannot be multiplied by one of {right.Rows} rows");
        }

        return Tabulate(left.Rows, right.Columns, Entry, place);

        Polynomial Entry(int i, int j) =>
            left[0, 0].Ring.Sum(Enumerable.Range(0, left.Columns).Select(k => expansion.Multiply(left[i, k], right[k, j], place)));
    }

    private Polynomial Minor(Matrix matrix, int[] rows, int[] columns, Place place) =>
        expansion.Determinant(Array.ConvertAll(rows, row => Array.ConvertAll(columns, column => matrix[row, column])), place);

    /// <summary>The ascending choices of some of the numbers below a count.</summary>
    private List<int[]> Choices(int count, int size, Place place)
    {
        List<int[]> choices = size > count ? [] : [[]];
        for (int k = 0; k < size && choices.Count > 0; k++)
        {
            int last = count - size + k;
            expansion.ReserveBytes(choices.Count * (count - size + 1.0) * (32 + (4.0 * k)), place);
            choices = [.. choices.SelectMany(chosen => Extensions(chosen, last))];
        }

        return choices;

        static IEnumerable<int[]> Extensions(int[] chosen, int last)
        {
            for (int next = chosen.Length == 0 ? 0 : chosen[^1] + 1; next <= last; next++)
            {
                yield return [.. chosen, next];
            }
        }
    }
}
