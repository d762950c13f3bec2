namespace Radii.Algebra;

/// <summary>Decides which variable to eliminate next, if any. The choice affects only the time.</summary>
internal static class PivotChoice
{
    /// <summary>An elimination that makes more terms than this tends to cost more than the Gröbner basis that it would save.</summary>
    public const int MostNewTerms = 1000;

    // A slope that is not constant costs a further case, and a saturation for each component. This weighs that against new terms.
    private const int TermsPerSlopeTerm = 4;

    /// <summary>A pivot that cannot make other equations worse: it is linear, or its variable occurs nowhere else.</summary>
    public static Pivot? Harmless(Polynomial[] equations)
    {
        if (equations.Where(equation => equation.Degree == 1).MinBy(equation => equation.TermCount) is { } linear)
        {
            return Pivot.AllOf(linear).MinBy(pivot => Growth(pivot, equations));
        }

        int[] lone = [.. equations.SelectMany(equation => equation.Occurring()).CountBy(variable => variable)
            .Where(uses => uses.Value == 1)
            .Select(uses => uses.Key)];
        return equations
            .SelectMany(equation => lone.Where(variable => equation.DegreeIn(variable) == 1), Pivot.Of)
            .MinBy(SlopeCost);
    }

    /// <summary>The pivot that promises the least work; null if a Gröbner basis promises less.</summary>
    /// <param name="equations">Irreducible polynomials.</param>
    /// <param name="expectsFiniteSet">Whether the equations may be as many as their variables. Gröbner bases are then at their best.</param>
    /// <param name="bench">Factors and budget.</param>
    public static Pivot? Cheapest(Polynomial[] equations, bool expectsFiniteSet, Workbench bench)
    {
        if (Array.Exists(equations, equation => equation.Degree == 1))
        {
            return Harmless(equations);
        }

        Pivot[] affordable = [.. equations.SelectMany(Pivot.AllOf)
            .Select(pivot => (Pivot: pivot, Growth: Growth(pivot, equations)))
            .Where(choice => choice.Growth <= MostNewTerms)
            .OrderBy(choice => choice.Growth + SlopeCost(choice.Pivot))
            .Select(choice => choice.Pivot)];
        return expectsFiniteSet
            ? Harmless(equations) ?? affordable.Take(1).FirstOrDefault(SplitsAnother)
            : affordable.FirstOrDefault();

        bool SplitsAnother(Pivot pivot) => equations
            .Select(equation => pivot.Eliminate(equation, bench.Options.CancellationToken))
            .Any(image => !image.IsConstant && bench.Factors(image).Except(bench.Factors(pivot.Slope)).Count() > 1);
    }

    private static double SlopeCost(Pivot pivot) => (double)TermsPerSlopeTerm * pivot.Slope.Degree * pivot.Slope.TermCount;

    /// <summary>The terms that a pivot makes in the other equations, counted until they are too many.</summary>
    private static double Growth(Pivot pivot, Polynomial[] equations)
    {
        double terms = 0;
        for (int i = 0; i < equations.Length && terms <= MostNewTerms; i++)
        {
            terms += ReferenceEquals(equations[i], pivot.Equation) ? 0 : pivot.Cost(equations[i]);
        }

        return terms;
    }
}
