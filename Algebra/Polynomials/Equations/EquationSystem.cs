namespace Radii.Algebra;

/// <summary>
/// Equations as people write them: with parameters, roots, denominators and inequalities. Every symbol is a variable of
/// one ring, so all parts are polynomials. A solution gives the unknowns values at which the <see cref="Equations"/>
/// vanish and the <see cref="Conditions"/> hold, when each of the <see cref="Roots"/> has its value.
/// </summary>
public sealed class EquationSystem
{
    /// <summary>Creates a system.</summary>
    /// <param name="ring">Its variables are the unknowns, then the parameters, then the names of the roots.</param>
    /// <param name="parameters">The parameters, in the ring's order.</param>
    /// <param name="roots">The roots, in the ring's order. Each may depend on those before it.</param>
    /// <param name="equations">The polynomials that vanish.</param>
    /// <param name="conditions">What else a solution satisfies.</param>
    /// <param name="order">The monomial order on the unknowns; if null, that of the ring.</param>
    /// <exception cref="ArgumentException">The parts do not fit the ring, or a root depends on a later one.</exception>
    /// <exception cref="InputException">The order does not fit, or there is a square root or an inequality over GF(p).</exception>
    public EquationSystem(
        PolynomialRing ring,
        IEnumerable<string> parameters,
        IEnumerable<AdjoinedRoot> roots,
        IEnumerable<Polynomial> equations,
        IEnumerable<Condition> conditions,
        MonomialOrder? order = null)
    {
        AdjoinedRoot[] given = [.. roots];
        (Ring, Parameters, Equations, Conditions, Order) = (ring, [.. parameters], [.. equations], [.. conditions], order ?? ring.Order);
        int unknowns = ring.Variables.Length - Parameters.Length - given.Length;
        if (unknowns < 0 || !ring.Variables.Skip(unknowns).SequenceEqual(Parameters.Concat(given.Select(root => root.Name))))
        {
            throw new ArgumentException("The ring's variables must end with the parameters and then the roots.", nameof(ring));
        }

        foreach (Polynomial part in Equations.Concat(Conditions.Select(c => c.Polynomial)).Concat(given.Select(root => root.Relation)))
        {
            ring.RequireSame(part.Ring);
        }

        if (ring.Characteristic != 0 && (given.Any(root => root.IsSquareRoot) || Conditions.Any(c => c.Kind != ConditionKind.NonZero)))
        {
            throw new InputException($"GF({ring.Characteristic}) has no order, and so no inequalities and no principal square roots");
        }

        Unknowns = ring.Variables[..unknowns];
        Roots = WithDependence(given);
        if (!Order.Fits(unknowns))
        {
            throw new InputException($"the order {Order} does not fit {unknowns} variables");
        }
    }

    /// <summary>The system of plain polynomial equations.</summary>
    public EquationSystem(PolynomialSystem system)
        : this(system.Ring, [], [], system.Polynomials, [])
    {
    }

    /// <summary>The ring of all symbols: the unknowns, then the parameters, then the roots. Results use <see cref="Order"/>, not its order.</summary>
    public PolynomialRing Ring { get; }

    /// <summary>The names that are solved for, largest first.</summary>
    public ImmutableArray<string> Unknowns { get; }

    /// <summary>The names that stand for given numbers.</summary>
    public ImmutableArray<string> Parameters { get; }

    /// <summary>The monomial order on the unknowns.</summary>
    public MonomialOrder Order { get; }

    /// <summary>The roots, each after those on which it depends.</summary>
    public ImmutableArray<AdjoinedRoot> Roots { get; }

    /// <summary>The numerators of the equations. They do not include the relations of the roots.</summary>
    public ImmutableArray<Polynomial> Equations { get; }

    /// <summary>The inequalities, and that each factor of a denominator, as it was written, is not zero.</summary>
    public ImmutableArray<Condition> Conditions { get; }

    /// <summary>The equations as plain polynomials; null if there is a parameter, a root or a condition.</summary>
    public PolynomialSystem? AsPolynomialSystem() => Parameters.IsEmpty && Roots.IsEmpty && Conditions.IsEmpty
        ? new PolynomialSystem(Ring, Equations).In(Ring.WithOrder(Order))
        : null;

    /// <summary>The same system under another order on the unknowns.</summary>
    /// <exception cref="InputException">The order does not fit.</exception>
    public EquationSystem WithOrder(MonomialOrder order) => new(Ring, Parameters, Roots, Equations, Conditions, order);

    /// <summary>Writes a polynomial of <see cref="Ring"/> with its square roots spelled out, as in <c>x*sqrt(2) + i</c>.</summary>
    public string ToString(Polynomial polynomial) => polynomial.In(Ring).ToString(Spellings());

    /// <summary>One equation or condition a line, with the square roots spelled out, after the minimal polynomials.</summary>
    public override string ToString()
    {
        string[] names = Spellings();
        return string.Join('\n', Roots.Where(root => !root.IsSquareRoot).Select(root => root.Relation).Concat(Equations)
            .Select(polynomial => polynomial.ToString(names))
            .Concat(Conditions.Select(condition => $"{condition.Polynomial.ToString(names)} {condition.Sign} 0")));
    }

    /// <summary>The equations as plain polynomials, for work that takes nothing more.</summary>
    internal PolynomialSystem RequirePolynomials()
    {
        string extra = !Parameters.IsEmpty ? "parameters" : !Roots.IsEmpty ? "algebraic numbers" : "denominators and inequalities";
        return AsPolynomialSystem() ?? throw new InputException(
            $"{extra} are not supported here; solve and export take them, and so does SystemReader.ParseEquations");
    }

    /// <summary>An expression for each variable of the ring.</summary>
    internal string[] Spellings()
    {
        string[] names = [.. Ring.Variables];
        bool mayWriteI = !Unknowns.Contains("i") && !Parameters.Contains("i");
        foreach (AdjoinedRoot root in Roots)
        {
            names[Ring.IndexOf(root.Name)] = root.IsImaginaryUnit && mayWriteI ? "i" : root.Spelling(names);
        }

        return names;
    }

    private ImmutableArray<AdjoinedRoot> WithDependence(AdjoinedRoot[] roots)
    {
        int first = Unknowns.Length + Parameters.Length;
        var marked = new List<AdjoinedRoot>();
        foreach (AdjoinedRoot root in roots)
        {
            int own = first + marked.Count;
            int[] used = [.. Enumerable.Range(0, Ring.Variables.Length).Where(i => i != own && root.Relation.DegreeIn(i) > 0)];
            if (used.Any(i => i > own))
            {
                throw new ArgumentException($"The root {root.Name} depends on a later one.", nameof(roots));
            }

            marked.Add(root with
            {
                IsConstant = used.All(i => i >= first && marked[i - first].IsConstant),
                DependsOnUnknowns = used.Any(i => i < Unknowns.Length || (i >= first && marked[i - first].DependsOnUnknowns)),
            });
        }

        return [.. marked];
    }
}
