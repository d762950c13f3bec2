using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>The ideals that Singular's polylib.lib knows by name, in the first variables of the ring.</summary>
internal static class IdealFamilies
{
    public static IdealValue? Cyclic(BuiltInCall call)
    {
        if (call.Values is not [Integer given])
        {
            return null;
        }

        int count = SmallInteger(given, call.Place, least: 1);
        PolynomialRing ring = RingWith(count, call);
        IEnumerable<Polynomial> sums = Enumerable.Range(1, count - 1).Select(SumOfRuns);
        return call.Ideals.Generated(sums.Append(Run(0, count) - 1), call.Place);

        Polynomial SumOfRuns(int length) => ring.Sum(Enumerable.Range(0, count).Select(start => Run(start, length)));

        Polynomial Run(int start, int length)
        {
            int[] exponents = new int[ring.Variables.Length];
            for (int i = 0; i < length; i++)
            {
                exponents[(start + i) % count] = 1;
            }

            return ring.Term(1, exponents);
        }
    }

    public static IdealValue? Katsura(BuiltInCall call)
    {
        if (call.Values is not ([] or [Integer]))
        {
            return null;
        }

        int count = call.Values is [] ? call.Field().Unknowns.Variables.Length : SmallInteger(call.Values[0], call.Place, least: 1);
        PolynomialRing ring = RingWith(count, call);
        IEnumerable<int> indices = Enumerable.Range(1 - count, (2 * count) - 1);
        Polynomial linear = ring.Sum(indices.Select(Variable)) - 1;
        return call.Ideals.Generated(Enumerable.Range(0, count - 1).Select(Quadric).Prepend(linear), call.Place);

        Polynomial Variable(int index) => Math.Abs(index) < count ? ring.Variable(Math.Abs(index)) : ring.Zero;

        Polynomial Quadric(int m) => ring.Sum(indices.Select(k => Variable(k) * Variable(m - k))) - Variable(m);
    }

    /// <summary>The current ring, once it is known to have enough variables and the family is charged for.</summary>
    private static PolynomialRing RingWith(int count, BuiltInCall call)
    {
        PolynomialRing ring = call.CurrentRing();
        int variables = call.Field().Unknowns.Variables.Length;
        if (count > variables)
        {
            throw call.Place.Fault($"{count} variables are needed, but the ring has {variables}");
        }

        call.State.Expansion.Reserve(2.0 * count * count, ring, call.Place);
        return ring;
    }
}
