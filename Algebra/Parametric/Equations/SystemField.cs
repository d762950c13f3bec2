namespace Radii.Algebra;

/// <summary>Finds the field of a system's parameters and roots, and carries the system's polynomials over to it.</summary>
internal sealed class SystemField
{
    private readonly EquationSystem system;
    private readonly RationalFunctionField functions;

    // The system's ring, with each root named as it is written.
    private readonly PolynomialRing spelled;

    // Constant roots depend on no others, so they come first. With the small ones first, √6 is √3·√2 and not the reverse.
    private readonly AdjoinedRoot[] roots;

    public SystemField(EquationSystem system)
    {
        this.system = system;
        functions = new(system.Parameters);
        spelled = new(system.Spellings(), 0, system.Ring.Order);
        roots = [
            .. system.Roots.Where(IsOfNumber).OrderBy(root => root.Radicand!.ConstantTerm.Abs()),
            .. system.Roots.Where(root => !IsOfNumber(root)).OrderBy(root => !root.IsConstant)];
    }

    /// <summary>Adjoins the roots one by one, so that the relations always generate a maximal ideal.</summary>
    public AlgebraicFunctionField Build(ComputeOptions options)
    {
        options = options with { Prove = true };
        var ring = new PolynomialRing<RationalFunction>(functions, [], MonomialOrder.Lex);
        ImmutableArray<Polynomial<RationalFunction>> relations = [];
        foreach (AdjoinedRoot root in roots)
        {
            ring = new(functions, [NameOf(root), .. ring.Variables], MonomialOrder.Lex);
            var ideal = new Ideal<RationalFunction>(ring, [.. relations.Select(known => known.In(ring)), Split(root.Relation, ring)]);
            relations = MaximalIdealOf(root, ideal, options).GroebnerBasis(options).Polynomials;
        }

        return new(ring, relations);
    }

    /// <summary>A polynomial of the system's ring as one in the unknowns.</summary>
    public Polynomial<AlgebraicFunction> Convert(Polynomial polynomial, PolynomialRing<AlgebraicFunction> ring)
    {
        var field = (AlgebraicFunctionField)ring.Field;
        return ring.Sum(polynomial.CoefficientsIn([.. Enumerable.Range(0, system.Unknowns.Length)])
            .Select(part => ring.Term(field.FromPolynomial(Split(part.Value, field.RootRing)), part.Key)));
    }

    private static bool IsOfNumber(AdjoinedRoot root) => root is { Radicand.IsConstant: true, RadicandDenominator.IsConstant: true };

    private string NameOf(AdjoinedRoot root) => spelled.Variables[system.Ring.IndexOf(root.Name)];

    /// <summary>A polynomial of the system's ring that is free of unknowns, as one in the roots.</summary>
    private Polynomial<RationalFunction> Split(Polynomial polynomial, PolynomialRing<RationalFunction> ring) =>
        ring.Sum(new Polynomial(spelled, polynomial.TermList).CoefficientsIn([.. ring.Variables.Select(spelled.IndexOf)])
            .Select(part => ring.Term(functions.From(part.Value), part.Key)));

    /// <summary>The maximal ideal of the roots' values, given that of the earlier roots with the relation of the newest.</summary>
    private Ideal<RationalFunction> MaximalIdealOf(AdjoinedRoot newest, Ideal<RationalFunction> ideal, ComputeOptions options)
    {
        GenericDegree size = ideal.Degree(options);
        if (size.Dimension != 0)
        {
            throw new InputException($"{NameOf(newest)} divides by zero");
        }

        // A sum of the roots whose minimal polynomial has the full degree generates the quotient ring.
        // That ring then is a field exactly if the polynomial is irreducible. Only finitely many weights fail.
        AdjoinedRoot[] adjoined = roots[..ideal.Ring.Variables.Length];
        string name = spelled.FreshName("z");
        var wider = new PolynomialRing<RationalFunction>(functions, [.. ideal.Ring.Variables, name], MonomialOrder.Lex);
        for (int weight = 1; ; weight++)
        {
            Polynomial sum = adjoined.Aggregate(system.Ring.Zero, (rest, root) => (weight * rest) + system.Ring.Variable(root.Name));
            Polynomial<RationalFunction> naming = wider.Variable(name) - Split(sum, ideal.Ring).In(wider);
            Polynomial<RationalFunction> minimal = new Ideal<RationalFunction>(wider, [.. ideal.Generators.Select(g => g.In(wider)), naming])
                .Eliminate(ideal.Ring.Variables, options).Generators[0];
            if (minimal.Degree < size.Degree)
            {
                continue;
            }

            PolynomialFactor[] factors = [.. functions.ClearDenominators(minimal, options).Numerator.Factor(options).Factors];
            if (factors is [{ Multiplicity: 1 }])
            {
                return ideal;
            }

            Radical value = system.ValueOf(sum) ?? throw Reducible(newest);
            var line = new PolynomialRing<Radical>(RadicalField.Instance, [name]);
            Polynomial vanishing = factors.Select(part => part.Factor).First(factor => line.From(factor).Evaluate(value).IsZero);
            return ideal + minimal.Ring.From(vanishing).Substitute([Split(sum, ideal.Ring)], options.CancellationToken);
        }
    }

    private InputException Reducible(AdjoinedRoot root) => new(root.IsSquareRoot
        ? $"{NameOf(root)} can be written with the other symbols, but its sign then depends on their values; write it that way, with the sign that you mean"
        : $"the minimal polynomial {root.Relation} is not irreducible");
}
