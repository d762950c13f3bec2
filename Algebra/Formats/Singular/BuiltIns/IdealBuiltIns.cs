using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>The built-in functions of ideals.</summary>
internal static class IdealBuiltIns
{
    /// <summary>
    /// The flag of <c>simplify</c> that drops zeros. The flags 1, 4 and 8 scale generators or drop repeats.
    /// </summary>
    private const int DropZeros = 2;

    /// <summary>The least flag of <c>simplify</c> that can change the ideal.</summary>
    private const int FirstUnsafeFlag = 16;

    public static IdealValue? Basis(BuiltInCall call) => call.Values is [_] or [_, Printable] ? new(Queried(call), isOpaque: true) : null;

    public static Printable? Question(BuiltInCall call)
    {
        if (call.Values is [])
        {
            return null;
        }

        Queried(call);
        return new($"the result of {call.Name.Quoted}");
    }

    public static IdealValue? Interreduce(BuiltInCall call) =>
        call.Values is [IdealValue ideal] ? new(ideal.Generators, isOpaque: true) : null;

    public static IdealValue? Simplify(BuiltInCall call)
    {
        if (call.Values is not [IdealValue ideal, Integer given])
        {
            return null;
        }

        int flags = SmallInteger(given, call.Place, least: 0);
        if (flags == DropZeros && !ideal.IsOpaque && call.Field().IsCanonical)
        {
            return call.Ideals.Generated(call.Entries(ideal).Where(generator => !generator.IsZero), call.Place);
        }

        return flags < FirstUnsafeFlag ? new(ideal.Generators, isOpaque: true) : null;
    }

    public static IdealValue? MaximalIdeal(BuiltInCall call)
    {
        if (call.Values is not [Integer given])
        {
            return null;
        }

        int power = SmallInteger(given, call.Place, least: 0);
        ImmutableArray<string> names = call.Field().Unknowns.Variables;
        IdealValue variables = call.Ideals.NewIdeal([.. names.Select(name => VariableNamed(name, call.Place))], call.Place);
        return power == 1 ? variables : new(call.Ideals.IdealPower(variables, power, call.Place).Generators, isOpaque: true);
    }

    private static GeneratorList Queried(BuiltInCall call)
    {
        IdealValue ideal = call.Values[0] as IdealValue ?? call.Ideals.NewIdeal([call.Values[0]], call.Place);
        ideal.Generators.Queried = true;
        return ideal.Generators;
    }
}
