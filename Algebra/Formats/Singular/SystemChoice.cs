using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>Chooses the system that a script is about, once the script has run.</summary>
internal static class SystemChoice
{
    /// <summary>
    /// The ideal whose basis, dimension or degree is asked for, or if there is none any ideal, leaving out those that are
    /// steps towards another. A script with no ideal is about its polynomials.
    /// </summary>
    public static EquationSystem Choose(ScriptState state)
    {
        if (state.Options.Ideal is { } name)
        {
            return SystemOf(Named(state, name));
        }

        List<GeneratorList> all = state.Ideals.Made;
        List<GeneratorList> queried = all.FindAll(ideal => ideal.Queried);
        List<GeneratorList> candidates = queried.Count > 0 ? queried : all.FindAll(ideal => ideal.Name is not null);
        if (candidates.Count == 0)
        {
            return DeclaredPolynomials(state);
        }

        GeneratorList subject = candidates[^1];
        HashSet<GeneratorList> steps = [.. candidates.SelectMany(ideal => ideal.Sources)];
        List<GeneratorList> final = candidates.FindAll(ideal => !(ideal.Superseded || steps.Contains(ideal)) || ideal == subject);
        if (final.Find(other => other != subject && !AreSame(other, subject)) is { } rival)
        {
            string remedy = queried.Count > 0
                ? "ask for the basis of only one"
                : $"end it with a statement such as std({subject.Name});";
            throw subject.Place.Fault($"the script could be about {rival} or {subject}: choose with --ideal NAME, or {remedy}");
        }

        bool passesOverAQuestion = queried.Count > final.Count;
        bool passesOverAName = all.Except(final).Except(steps).Any(ideal => ideal is { Superseded: false, Name: not null });
        if (passesOverAQuestion || passesOverAName || all.Exists(ideal => ideal.Sources.Contains(subject)))
        {
            state.Warn?.Invoke($"of the script's ideals, {subject} is read");
        }

        return SystemOf(subject);
    }

    private static EquationSystem SystemOf(GeneratorList ideal) => ideal.Owner.Field.System(ideal.Polynomials, ideal.Place);

    /// <summary>The ideal that has a name at the end of the script, or else the last that had it.</summary>
    private static GeneratorList Named(ScriptState state, string name)
    {
        List<GeneratorList> all = state.Ideals.Made;
        SingularValue? value = state.Scope.Find(name)?.Value;
        if (value is Printable unknown)
        {
            throw unknown.Refusal(default);
        }

        string names = string.Join(", ", all.Select(ideal => ideal.Name).OfType<string>().Distinct().Take(12));
        return (value as IdealValue)?.Generators ?? all.FindLast(ideal => ideal.Name == name)
            ?? throw new InputException($"the script has no ideal {Token.Quote(name)}; its ideals are: {names}");
    }

    private static bool AreSame(GeneratorList left, GeneratorList right) =>
        left.Sources.Count + right.Sources.Count == 0 && left.Ring.Equals(right.Ring)
        && (left.Owner == right.Owner || left.Owner.Field.Parameters.Count == 0) && left.Polynomials.SequenceEqual(right.Polynomials);

    private static EquationSystem DeclaredPolynomials(ScriptState state)
    {
        Ring? ring = state.Scope.Ring;
        List<Binding> polynomials = [.. ring?.Names.Values.Where(binding => binding is { Type: "poly", Value: Poly }) ?? []];

        // Where one polynomial was used, it may be only a step towards another.
        bool isAmbiguous = polynomials.Count > 1 && polynomials.Exists(binding => binding.WasRead);
        if (ring is null || polynomials.Count == 0 || isAmbiguous)
        {
            throw new InputException("the script declares no ideal; add a statement such as ideal I = f, g;");
        }

        return ring.Field.System(polynomials.Select(binding => state.Scalars.Expand(binding.Value, default)), default);
    }
}
