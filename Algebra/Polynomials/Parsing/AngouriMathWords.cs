namespace Radii.Algebra;

/// <summary>The words of AngouriMath's grammar that cannot be variables.</summary>
internal static class AngouriMathWords
{
    /// <summary>Operators, sets and constants.</summary>
    public static bool IsKeyword(string name) => name is "i" or "e" or "pi" or "oo" or "NaN" or "mod"
        or "and" or "or" or "xor" or "not" or "implies" or "provided" or "in" or "unite" or "intersect" or "setsubtract"
        or "true" or "True" or "false" or "False" or "CC" or "RR" or "QQ" or "ZZ" or "BB";
}
