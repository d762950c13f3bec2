namespace Radii.Algebra;

/// <summary>Turns the conditions of a system, and the roots that a format has no word for, into variables and equations.</summary>
internal static class PolynomialForm
{
    /// <summary>The polynomials, in a ring that lists the variables of the export first and then the symbols that stay.</summary>
    /// <param name="system">The system.</param>
    /// <param name="stays">Whether the format can express a root.</param>
    /// <param name="tell">Is told how the polynomials differ from the system.</param>
    /// <returns>The polynomials, and the ring of the export's variables with their order.</returns>
    public static (PolynomialSystem Polynomials, PolynomialRing Variables) Of(EquationSystem system, Func<AdjoinedRoot, bool> stays, Action<string> tell)
    {
        AdjoinedRoot[] freed = [.. system.Roots.Where(root => !stays(root))];
        foreach (AdjoinedRoot root in freed)
        {
            string meaning = root.IsSquareRoot ? system.ToString(system.Ring.Variable(root.Name)) : $"a root of {root.Relation}";
            tell($"{root.Name} is a further variable for {meaning}, so the solutions for its conjugates appear too");
        }

        List<Polynomial> divisors = [];
        foreach (Condition condition in system.Conditions)
        {
            string text = $"{system.ToString(condition.Polynomial)} {condition.Sign} 0";
            if (condition.Kind != ConditionKind.NonZero)
            {
                tell($"the inequality {text} is left out, since the format has none");
            }
            else if (system.Roots.IsEmpty && !condition.Polynomial.IsZero && Enumerable.Range(0, system.Unknowns.Length).All(i => condition.Polynomial.DegreeIn(i) <= 0))
            {
                tell($"the parameters are taken to be general, so that {text}");
            }
            else
            {
                divisors.Add(condition.Polynomial);
            }
        }

        // With t·d = 1, each solution at which d is not zero counts once, and no other does.
        List<string> inverses = [.. Enumerable.Range(1, int.MaxValue).Select(k => $"t{k}").Where(name => system.Ring.IndexOf(name) < 0).Take(divisors.Count)];
        List<string> added = [.. freed.Select(root => root.Name), .. inverses];
        var ring = new PolynomialRing(
            [.. system.Unknowns, .. added, .. system.Parameters, .. system.Roots.Where(stays).Select(root => root.Name)], system.Ring.Characteristic);
        List<Polynomial> polynomials = [.. system.Equations.Concat(freed.Select(root => root.Relation)).Select(polynomial => polynomial.In(ring))];
        foreach ((string name, Polynomial divisor) in inverses.Zip(divisors))
        {
            tell($"{name} is a further variable for 1/({system.ToString(divisor)}), which keeps that from being zero");
            polynomials.Add((ring.Variable(name) * divisor.In(ring)) - 1);
        }

        return (new(ring, polynomials), new([.. system.Unknowns, .. added], ring.Characteristic, Widened(system, added.Count)));
    }

    /// <summary>The system's order, with a last block for further variables if it has sizes or weights.</summary>
    private static MonomialOrder Widened(EquationSystem system, int added) => added == 0 || system.Order.Blocks is [{ Size: 0 }]
        ? system.Order
        : MonomialOrder.Block([.. ScriptWriter.Blocks(new(system.Unknowns, 0, system.Order)), new(OrderKind.GrevLex, added)]);
}
