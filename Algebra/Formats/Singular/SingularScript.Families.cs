using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <content>The ideals that Singular and its polylib.lib know by name, in the first variables of the ring.</content>
internal sealed partial class SingularScript
{
    private IdealValue MaximalIdeal(int power, Place place)
    {
        IdealValue variables = NewIdeal([.. CurrentRing(place).Value.Variables.Select(name => new Poly(new Expression.Variable(name) { Place = place }))], place);
        return power == 1 ? variables : new(IdealPower(variables, power, place).Generators, isOpaque: true);
    }

    private IdealValue Cyclic(int count, Place place)
    {
        PolynomialRing owner = FamilyRing(count, place);
        Polynomial Run(int start, int length) => owner.Term(1, [.. Enumerable.Range(0, owner.Variables.Length).Select(i => i < count && (i - start + count) % count < length ? 1 : 0)]);
        IEnumerable<Polynomial> sums = Enumerable.Range(1, count - 1).Select(length => owner.Sum(Enumerable.Range(0, count).Select(start => Run(start, length))));
        return NewIdeal([.. sums.Append(Run(0, count) - 1).Select(p => Known(p, place))], place);
    }

    private IdealValue Katsura(int count, Place place)
    {
        PolynomialRing owner = FamilyRing(count, place);
        Polynomial Variable(int index) => Math.Abs(index) < count ? owner.Variable(Math.Abs(index)) : owner.Zero;
        IEnumerable<int> indices = Enumerable.Range(1 - count, (2 * count) - 1);
        IEnumerable<Polynomial> quadrics = Enumerable.Range(0, count - 1).Select(m => owner.Sum(indices.Select(k => Variable(k) * Variable(m - k))) - Variable(m));
        return NewIdeal([.. quadrics.Prepend(owner.Sum(indices.Select(Variable)) - 1).Select(p => Known(p, place))], place);
    }

    private PolynomialRing FamilyRing(int count, Place place)
    {
        PolynomialRing owner = CurrentRing(place).Value;
        expansion.Reserve(count <= owner.Variables.Length ? 2.0 * count * count : throw place.Fault($"{count} variables are needed, but the ring has {owner.Variables.Length}"), owner, place);
        return owner;
    }
}
