using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>Gives values the type of a name, and reads and replaces their entries.</summary>
internal sealed class ValueConversions(ScriptScope scope, Expansion expansion, ScalarOperations scalars, IdealOperations ideals)
{
    /// <summary>The entries that indices in square brackets name.</summary>
    public static SingularValue Pick(SingularValue whole, List<SingularValue> indices, Place place) => (whole, indices) switch
    {
        _ when indices.Find(index => index is Printable) is { } unknown => unknown,
        (Matrix matrix, _) => Known(matrix.Entries[MatrixOperations.EntryIndex(matrix, indices, place)], place),
        (_, []) => throw place.Fault("these brackets are empty"),
        _ => Gathered(indices.ConvertAll(index => Pick(whole, SmallInteger(index, place, least: 1), place))),
    };

    /// <summary>Converts the right side of a declaration or assignment to the type of the left.</summary>
    public SingularValue Convert(string type, List<SingularValue> values, Place place) => (type, values) switch
    {
        ("ring" or "proc", _) => throw place.Fault($"a {type} cannot be assigned to"),
        ("string", _) => new Printable("a string"),
        ("link", _) => new Printable("a link"),
        (_, [Printable only]) => only,
        ("list", [ListValue only]) => only,
        ("list", _) => NewList(values, place),
        ("ideal", [IdealValue only]) => only,
        ("ideal", _) => ideals.NewIdeal(values, place),
        ("matrix", [Matrix only]) => only,
        ("matrix", [var only]) => Row(ideals.Entries(only, place)),
        ("intvec", _) => new Sequence(values.ConvertAll<SingularValue>(item => new Integer(SmallInteger(item, place)))),
        (_, not [_]) => throw place.Fault($"one {type} is given {values.Count} values"),
        ("int" or "bigint", _) => new Integer(WholeNumber(values[0], place)),
        ("def", [not Poly]) => values[0],
        ("number", _) => Number(values[0], place),
        _ => Known(scalars.Expand(values[0], place), place),
    };

    public ListValue NewList(List<SingularValue> values, Place place)
    {
        expansion.ReserveBytes(64 + (values.Count * 8.0), place);
        bool hasRing = values.Exists(value => value is Poly or IdealValue or Matrix or ListValue { Owner: not null });
        List<SingularValue> items = values.ConvertAll(value =>
            value is Poly { Expression: not Expression.Expanded } ? Known(scalars.Expand(value, place), place) : value);
        return new(items, hasRing ? scope.Ring : null);
    }

    /// <summary>A copy of an ideal, intvec or matrix with one entry changed. The first two grow as needed.</summary>
    public SingularValue Replaced(SingularValue whole, List<SingularValue> indices, SingularValue entry, Place place)
    {
        switch (whole, indices)
        {
            case (Matrix matrix, _):
                expansion.ReserveBytes(matrix.Entries.Count * 8.0, place);
                List<Polynomial> entries = [.. matrix.Entries];
                entries[MatrixOperations.EntryIndex(matrix, indices, place)] = scalars.Expand(entry, place);
                return new Matrix(matrix.Columns, entries);
            case (IdealValue { IsOpaque: false }, [var index]):
                IdealValue changed = ideals.NewIdeal([whole], place);
                GeneratorList list = changed.Generators;
                Set(list.Polynomials, SmallInteger(index, place, least: 1), scalars.Expand(entry, place), list.Ring.Zero, place);
                return changed;
            case (ListValue old, [var index]) when old.Owner is null || old.Owner == scope.Ring:
                List<SingularValue> members = [.. old.Items];
                Set(members, SmallInteger(index, place, least: 1), entry, new Printable("a gap in a list"), place);
                return NewList(members, place);
            case (Sequence sequence, [var index]):
                expansion.ReserveBytes(sequence.Items.Count * 8.0, place);
                List<SingularValue> items = [.. sequence.Items];
                Set(items, SmallInteger(index, place, least: 1), new Integer(SmallInteger(entry, place)), new Integer(0), place);
                return new Sequence(items);
            default:
                throw place.Fault("only one entry of a declared ideal, matrix or intvec can be assigned by index");
        }
    }

    private static SingularValue Pick(SingularValue whole, int index, Place place) => whole switch
    {
        Printable => whole,
        IdealValue { IsOpaque: true } => IdealValue.OpaqueElements,
        IdealValue { Generators.Polynomials: var generators } when index <= generators.Count => Known(generators[index - 1], place),
        Sequence sequence when index <= sequence.Items.Count => sequence.Items[index - 1],
        ListValue list when index <= list.Items.Count => list.Items[index - 1],
        IdealValue or Sequence or ListValue => throw place.Fault($"the index {index} is out of range"),
        _ => throw place.Fault("an index in square brackets is supported only for an ideal, matrix, intvec or list"),
    };

    private static Matrix Row(List<Polynomial> entries) => new(entries.Count, [.. entries]);

    private Poly Number(SingularValue value, Place place) => scalars.Expand(value, place) is var constant && scope.CurrentRing(place).Field.IsNumber(constant)
        ? Known(constant, place)
        : throw place.Fault("a number cannot hold a variable");

    private BigInteger WholeNumber(SingularValue value, Place place)
    {
        if (value is Integer integer)
        {
            return integer.Value;
        }

        return scalars.Expand(value, place) is { IsConstant: true, Ring.Characteristic: 0, ConstantTerm: { IsInteger: true } whole }
            ? whole.Numerator
            : throw place.Fault("an integer is needed here");
    }

    /// <summary>Sets the item at a position from 1, after filling the list up to there with zeros.</summary>
    private void Set<T>(List<T> list, int position, T item, T zero, Place place)
    {
        int missing = Math.Max(0, position - list.Count);
        expansion.ReserveBytes(missing * 64.0, place);
        list.AddRange(Enumerable.Repeat(zero, missing));
        list[position - 1] = item;
    }
}
