using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>
/// The functions of Singular and its libraries that are read. Those of <see cref="RingImport"/> take names, not
/// values.
/// </summary>
internal static class BuiltInTable
{
    /// <summary>The function of a name, or null. It gives null for arguments that it does not support.</summary>
    public static Func<BuiltInCall, SingularValue?>? Find(string name) => name switch
    {
        // Questions about an ideal, which mark it as the script's subject.
        "std" or "groebner" or "slimgb" or "stdfglm" or "stdhilb" or "modStd" or "sba" => IdealBuiltIns.Basis,
        "degree" or "dim" or "vdim" or "mult" or "multiplicity" or "kbase" or "hilb" or "solve" => IdealBuiltIns.Question,

        "primdecGTZ" or "primdecSY" or "minAssGTZ" or "minAssChar" or "facstd" or "triangL" or "triangLfak" or "triangM" or "triangMH"
            or "lex_solve" or "fglm_solve" or "triang_solve" or "triangL_solve" or "triangLf_solve" or "triangM_solve" or "nrroots" or "finduni"
            or "indepSet" or "res" or "mres" or "sres" or "syz" or "genus" => IdealBuiltIns.Question,

        // Ideals that need a basis.
        "radical" => DerivedIdeals.Radical,
        "eliminate" => DerivedIdeals.Eliminate,
        "intersect" => DerivedIdeals.Intersect,
        "quotient" => DerivedIdeals.Quotient,

        // Results that can only be printed. A link is never opened, so nothing is read or written.
        "write" or "close" or "open" or "fprintf" or "sprintf" or "read" or "status" or "dump" or "betti" or "memory" or "lift" => NotComputed,
        "print" or "printf" or "string" or "typeof" => NotComputed,
        "lead" or "leadcoef" or "leadmonom" or "leadexp" or "reduce" or "NF" or "factorize" => NotComputed,

        "ideal" or "poly" or "number" or "int" or "intvec" => Converted,
        "matrix" => call => call.Values is [_] ? Converted(call) : null,
        "bigint" => BigInt,
        "list" => call => call.State.Conversions.NewList(call.Values, call.Place),
        "insert" => Insert,
        "par" => PolynomialBuiltIns.Parameter,
        "npars" => call => call.Values is [Ring ring] ? new Integer(ring.Field.Parameters.Count) : null,
        "size" or "ncols" or "nrows" => Size,

        "nvars" => PolynomialBuiltIns.VariableCount,
        "var" => PolynomialBuiltIns.Variable,
        "deg" => PolynomialBuiltIns.Degree,
        "homog" => PolynomialBuiltIns.Homogenize,
        "diff" => PolynomialBuiltIns.Differentiate,
        "subst" => PolynomialBuiltIns.Substitute,
        "sum" or "product" => PolynomialBuiltIns.SumOrProduct,

        "simplify" => IdealBuiltIns.Simplify,
        "interred" => IdealBuiltIns.Interreduce,
        "maxideal" => IdealBuiltIns.MaximalIdeal,
        "cyclic" => IdealFamilies.Cyclic,
        "katsura" => IdealFamilies.Katsura,

        "unitmat" => MatrixBuiltIns.Unit,
        "transpose" => MatrixBuiltIns.Transpose,
        "det" => MatrixBuiltIns.Determinant,
        "minor" => MatrixBuiltIns.Minors,
        "jacob" => MatrixBuiltIns.Jacobian,
        _ => null,
    };

    private static Printable NotComputed(BuiltInCall call) => call.NotComputed();

    private static SingularValue Converted(BuiltInCall call) =>
        call.State.Conversions.Convert(call.Name.Text, call.Values is [] ? [new Integer(0)] : call.Values, call.Place);

    private static Integer? BigInt(BuiltInCall call) =>
        call.State.Conversions.Convert("bigint", call.Values, call.Place) is Integer integer ? new(integer.Value, isLong: true) : null;

    /// <summary>Puts an item first, or after the given number of items.</summary>
    private static ListValue? Insert(BuiltInCall call)
    {
        if (call.Values is not ([ListValue, _] or [ListValue, _, Integer]))
        {
            return null;
        }

        List<SingularValue> items = ((ListValue)call.Values[0]).Items;
        int after = call.Values.Count == 3 ? SmallInteger(call.Values[2], call.Place, least: 0) : 0;
        return after <= items.Count ? call.State.Conversions.NewList([.. items[..after], call.Values[1], .. items[after..]], call.Place) : null;
    }

    private static SingularValue Size(BuiltInCall call) => (call.Name.Text, call.Values) switch
    {
        ("size", [ListValue list]) => new Integer(list.Items.Count),
        ("size", [IdealValue { IsOpaque: false } ideal]) when call.Field().IsCanonical => new Integer(ideal.Generators.Polynomials.Count(p => !p.IsZero)),
        ("ncols", [IdealValue { IsOpaque: false } ideal]) => new Integer(ideal.Generators.Polynomials.Count),
        ("size", [Matrix matrix]) => new Integer(matrix.Entries.Count),
        ("ncols", [Matrix matrix]) => new Integer(matrix.Columns),
        ("nrows", [Matrix matrix]) => new Integer(matrix.Rows),
        ("size", [Poly poly]) when call.Field().Parameters.Count == 0 && call.Expand(poly) is { IsConstant: false } expanded => new Integer(expanded.TermCount),
        ("size" or "nrows", [Integer, ..]) when call.Values.Count > 1 || call.EndsInIntvec =>
            new Integer(call.Values.Count),
        _ => call.NotComputed(),
    };
}
