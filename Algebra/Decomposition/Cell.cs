namespace Radii.Algebra;

/// <summary>
/// One case of a decomposition. Every point at which its equations and pivots hold, and no slope vanishes, solves the
/// system. The cell answers for those components of the system that satisfy all its conditions at almost every point.
/// </summary>
/// <param name="Equations">Each as its irreducible factors. They are free of the variables of the pivots.</param>
/// <param name="NonZero">Irreducible polynomials that do not vanish. They only save work, so any may be forgotten.</param>
/// <param name="Pivots">The eliminations so far. Each is free of the variables of those before it.</param>
/// <param name="MaxCodimension">No component that the cell answers for has a larger codimension.</param>
internal sealed record Cell(
    ImmutableArray<Polynomial[]> Equations,
    ImmutableArray<Polynomial> NonZero,
    ImmutableArray<Pivot> Pivots,
    int MaxCodimension)
{
    /// <summary>The largest codimension that a component can have in the variables that are left.</summary>
    public int CodimensionLeft => MaxCodimension - Pivots.Length;

    /// <summary>The equations of a cell in which none is a product.</summary>
    public Polynomial[] Irreducibles => [.. Equations.Select(factors => factors.Single())];

    /// <summary>The cell with other equations.</summary>
    public Cell With(IEnumerable<Polynomial> equations, Workbench bench) =>
        this with { Equations = [.. equations.Where(equation => !equation.IsZero).Select(bench.Factors)] };

    /// <summary>The cases that the first, second, … of some irreducible polynomials is the first to vanish.</summary>
    public IEnumerable<Cell> Cases(IEnumerable<Polynomial> factors)
    {
        ImmutableArray<Polynomial> nonZero = NonZero;
        foreach (Polynomial factor in factors.Where(factor => !NonZero.Contains(factor)))
        {
            yield return this with { Equations = Equations.Add([factor]), NonZero = nonZero };
            nonZero = nonZero.Add(factor);
        }
    }

    /// <summary>The cell without needless factors and equations; null if it plainly answers for no component.</summary>
    public Cell? Tidied()
    {
        List<Polynomial[]> kept = [];
        IEnumerable<Polynomial[]> possible = Equations.Select(factors => Array.FindAll(factors, factor => !NonZero.Contains(factor)));
        foreach (Polynomial[] factors in possible.OrderBy(factors => factors.Length))
        {
            if (factors.Length == 0)
            {
                return null;
            }

            if (!kept.Exists(divisor => Array.TrueForAll(divisor, factor => Array.IndexOf(factors, factor) >= 0)))
            {
                kept.Add(factors);
            }
        }

        // Two distinct irreducible polynomials have no hypersurface in common.
        int leastCodimension = kept is [[_], [_], ..] ? 2 : Math.Min(kept.Count, 1);
        if (leastCodimension > CodimensionLeft)
        {
            return null;
        }

        // Krull: no component of the solutions of k equations has a codimension above k.
        return this with { Equations = [.. kept], MaxCodimension = Math.Min(MaxCodimension, Pivots.Length + kept.Count) };
    }
}
