using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <content>Matrices of polynomials, as scripts use them for Jacobians, determinants and minors.</content>
internal sealed partial class SingularScript
{
    /// <summary>The values row by row, and zeros after them.</summary>
    private Matrix NewMatrix(int rows, int columns, List<SingularValue> values, Place place)
    {
        PolynomialRing owner = CurrentRing(place).Value;
        expansion.Reserve((double)rows * columns, owner, place);
        List<Polynomial> entries = [.. values.SelectMany(value => Entries(value, place))];
        return entries.Count > rows * columns
            ? throw place.Fault($"a matrix of {rows} rows and {columns} columns is given {entries.Count} values")
            : new(columns, [.. entries, .. Enumerable.Repeat(owner.Zero, (rows * columns) - entries.Count)]);
    }

    /// <summary>The generators of an ideal, the entries of a matrix, or one polynomial.</summary>
    private List<Polynomial> Entries(SingularValue value, Place place)
    {
        List<Polynomial> entries = value switch
        {
            IdealValue { IsOpaque: true } => throw Misfit(IdealValue.OpaqueElements, "", place),
            IdealValue ideal => ideal.Generators.Polynomials,
            Matrix matrix => matrix.Entries,
            _ => [Expand(value, place)],
        };
        expansion.ReserveBytes(entries.Count * 16.0, place);
        (value as IdealValue)?.Generators.Superseded = true;
        return entries;
    }

    private static int EntryIndex(Matrix matrix, List<SingularValue> indices, Place place) =>
        indices is not [var first, var second] ? throw place.Fault("an entry of a matrix needs one row and one column, as in m[1,2]")
        : (SmallInteger(first, place, least: 1), SmallInteger(second, place, least: 1)) is var (row, column) && row <= matrix.Rows && column <= matrix.Columns ? ((row - 1) * matrix.Columns) + column - 1
        : throw place.Fault($"the index is out of range for a matrix of {matrix.Rows} rows and {matrix.Columns} columns");

    private Matrix Tabulate(int rows, int columns, Func<int, int, Polynomial> entry, Place place)
    {
        expansion.Reserve((double)rows * columns, CurrentRing(place).Value, place);
        return new(columns, [.. Enumerable.Range(0, rows * columns).Select(index => entry(index / columns, index % columns))]);
    }

    private Matrix Jacobian(List<Polynomial> polynomials, Place place) => Tabulate(
        polynomials.Count, CurrentRing(place).Value.Variables.Length, (row, column) => Charged(polynomials[row].Derivative(column), place), place);

    /// <summary>A sum, in which a polynomial stands for its multiple of the unit matrix.</summary>
    private Matrix MatrixSum(SingularValue left, SingularValue right, Place place)
    {
        Matrix first = left as Matrix ?? (Matrix)right;
        SingularValue other = left is Matrix ? right : left;
        if (other is Matrix second)
        {
            return (first.Rows, first.Columns) == (second.Rows, second.Columns)
                ? Tabulate(first.Rows, first.Columns, (row, column) => Charged(first[row, column] + second[row, column], place), place)
                : throw place.Fault("matrices of different sizes cannot be added");
        }

        Polynomial scalar = Expand(other, place);
        return Tabulate(first.Rows, first.Columns, (row, column) => row == column ? Charged(first[row, column] + scalar, place) : first[row, column], place);
    }

    private Matrix MatrixProduct(SingularValue left, SingularValue right, Place place)
    {
        if (left is Matrix first && right is Matrix second)
        {
            expansion.ReserveBytes(32.0 * first.Entries.Count * second.Columns, place);
            return first.Columns != second.Rows
                ? throw place.Fault($"a matrix of {first.Columns} columns cannot be multiplied by one of {second.Rows} rows")
                : Tabulate(first.Rows, second.Columns, (row, column) => first[0, 0].Ring.Sum(Enumerable.Range(0, first.Columns).Select(k => expansion.Multiply(first[row, k], second[k, column], place))), place);
        }

        Matrix matrix = left as Matrix ?? (Matrix)right;
        Polynomial scalar = Expand(left is Matrix ? right : left, place);
        return Tabulate(matrix.Rows, matrix.Columns, (row, column) => expansion.Multiply(matrix[row, column], scalar, place), place);
    }

    private Polynomial Minor(Matrix matrix, int[] rows, int[] columns, Place place) =>
        expansion.Determinant(Array.ConvertAll(rows, row => Array.ConvertAll(columns, column => matrix[row, column])), place);

    /// <summary>The ideal of the minors of a size. Singular lists them in an order and with signs of its own.</summary>
    private IdealValue Minors(Matrix matrix, int size, Place place)
    {
        List<int[]> rows = Choices(matrix.Rows), columns = Choices(matrix.Columns);
        List<SingularValue> minors = [.. rows.SelectMany(chosen => columns.Select(other => Known(Minor(matrix, chosen, other, place), place)))];
        return new(NewIdeal(minors, place, keepZeros: false).Generators, isOpaque: true);

        List<int[]> Choices(int count)
        {
            List<int[]> choices = size > count ? [] : [[]];
            for (int k = 0; k < size && choices.Count > 0; k++)
            {
                int last = count - size + k;
                expansion.ReserveBytes(choices.Count * (count - size + 1.0) * (32 + (4.0 * k)), place);
                choices = [.. choices.SelectMany(chosen => Enumerable.Range(0, last + 1).Skip(chosen is [.., var top] ? top + 1 : 0).Select(next => (int[])[.. chosen, next]))];
            }

            return choices;
        }
    }
}
