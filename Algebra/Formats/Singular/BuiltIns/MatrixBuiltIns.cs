using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>The built-in functions that take or give matrices.</summary>
internal static class MatrixBuiltIns
{
    public static Matrix? Unit(BuiltInCall call)
    {
        if (call.Values is not [Integer given])
        {
            return null;
        }

        int size = SmallInteger(given, call.Place, least: 1);
        return call.Matrices.Sum(call.Matrices.NewMatrix(size, size, [], call.Place), new Integer(1), call.Place);
    }

    public static Matrix? Transpose(BuiltInCall call) => call.Values is [Matrix matrix]
        ? call.Matrices.Tabulate(matrix.Columns, matrix.Rows, (row, column) => matrix[column, row], call.Place)
        : null;

    public static Poly? Determinant(BuiltInCall call) => call.Values is [Matrix matrix] && matrix.Rows == matrix.Columns
        ? Known(call.Matrices.Determinant(matrix, call.Place), call.Place)
        : null;

    public static IdealValue? Minors(BuiltInCall call) => call.Values is [Matrix matrix, Integer size]
        ? call.Matrices.Minors(matrix, SmallInteger(size, call.Place, least: 1), call.Place)
        : null;

    /// <summary>The matrix of an ideal's derivatives, or the ideal of a polynomial's.</summary>
    public static SingularValue? Jacobian(BuiltInCall call)
    {
        if (call.Values is not [Poly or IdealValue])
        {
            return null;
        }

        Matrix jacobian = call.Matrices.Jacobian(call.Entries(call.Values[0]), call.Place);
        return call.Values[0] is Poly ? call.Ideals.NewIdeal([jacobian], call.Place) : jacobian;
    }
}
