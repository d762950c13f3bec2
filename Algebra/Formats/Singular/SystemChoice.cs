using static Radii.Algebra.SingularValue;

namespace Radii.Algebra;

/// <summary>Chooses the system that a script is about, once the script has run.</summary>
internal static class SystemChoice
{
    /// <summary>
    /// The ideal whose basis, dimension or degree is asked for, or if there is none any ideal, leaving out those that are
    /// steps towards another. A script with no ideal is about its polynomials.
    /// </summary>
    public static PolynomialSystem Choose(ScriptState state)
    {
        List<GeneratorList> all = state.Ideals.Made;
        List<GeneratorList> queried = all.FindAll(ideal => ideal.Queried);
        List<GeneratorList> candidates = queried.Count > 0 ? queried : all.FindAll(ideal => ideal.Name is not null);
        if (candidates.Count == 0)
        {
            return DeclaredPolynomials(state);
        }

        GeneratorList subject = candidates[^1];
        List<GeneratorList> final = candidates.FindAll(ideal => !ideal.Superseded || ideal == subject);
        if (final.Find(other => !AreSame(other, subject)) is { } rival)
        {
            string remedy = queried.Count > 0
                ? "ask for the basis of only one"
                : $"end it with a statement such as std({subject.Name});";
            throw subject.Place.Fault($"the script could be about {rival} or {subject}: {remedy}");
        }

        bool passesOverAQuestion = queried.Count > final.Count;
        bool passesOverAName = all.Except(final).Any(ideal => ideal is { Superseded: false, Name: not null });
        if (passesOverAQuestion || passesOverAName)
        {
            state.Warn?.Invoke($"of the script's ideals, {subject} is read");
        }

        return new(subject.Ring, subject.Polynomials);
    }

    private static bool AreSame(GeneratorList left, GeneratorList right) =>
        left.Ring.Equals(right.Ring) && left.Polynomials.SequenceEqual(right.Polynomials);

    private static PolynomialSystem DeclaredPolynomials(ScriptState state)
    {
        Ring? ring = state.Scope.Ring;
        List<Binding> polynomials = [.. ring?.Names.Values.Where(binding => binding is { Type: "poly", Value: Poly }) ?? []];

        // Where one polynomial was used, it may be only a step towards another.
        bool isAmbiguous = polynomials.Count > 1 && polynomials.Exists(binding => binding.WasRead);
        if (ring is null || polynomials.Count == 0 || isAmbiguous)
        {
            throw new InputException("the script declares no ideal; add a statement such as ideal I = f, g;");
        }

        return new(ring.Value, polynomials.Select(binding => state.Scalars.Expand(binding.Value, default)));
    }
}
