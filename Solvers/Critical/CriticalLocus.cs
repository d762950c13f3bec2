namespace Radii.Solvers;

/// <summary>The critical points of an objective as an ideal, with the parts of the feasible set that it was derived from.</summary>
internal sealed class CriticalLocus
{
    private readonly List<PurePart> parts;
    private readonly Dictionary<PurePart, List<Chart>> charts = [];

    private CriticalLocus(Polynomial objective, List<PurePart> parts, Ideal ideal, Proof? proof)
    {
        Objective = objective;
        Ideal = ideal;
        Proof = proof;
        this.parts = parts;
    }

    public Polynomial Objective { get; }

    public Ideal Ideal { get; }

    /// <summary>The proof that the solutions of <see cref="Ideal"/> are the critical points.</summary>
    public Proof? Proof { get; }

    /// <summary>Whether the constraints have finitely many complex solutions, or none.</summary>
    public bool HasFiniteFeasibleSet => parts.TrueForAll(part => part.IsFinite);

    /// <summary>The critical points of each part of the feasible set, and the points where two parts meet, which are singular.</summary>
    public static CriticalLocus Of(Polynomial objective, PolynomialSystem constraints, ComputeOptions options)
    {
        (List<PurePart> parts, Proof? proof) = PureParts.Of(constraints, options);
        List<Ideal> pieces = [];
        foreach ((int index, PurePart part) in parts.Index())
        {
            pieces.Add(new(part.Equations.With(Minors(objective, part, options))));
            pieces.AddRange(parts.Take(index).Select(other => new Ideal(part.Equations.With(other.Equations.Polynomials))));
        }

        Ideal union = pieces.DefaultIfEmpty(new(constraints)).Aggregate((left, right) => left.Intersect(right, options));
        return new(objective, parts, union, Proof.All(proof, union.Proof)?.Then("minors of the Jacobian"));
    }

    /// <summary>The real ones among the objective's values at the complex critical points; null if those are infinitely many.</summary>
    public (ImmutableArray<AlgebraicNumber>? Values, Proof? Proof) RealValues(ComputeOptions options)
    {
        ImmutableArray<string> variables = Objective.Ring.Variables;
        var wider = new PolynomialRing([.. variables, Objective.Ring.FreshName("v")]);
        Polynomial graph = wider.Variable(variables.Length) - Objective.In(wider);
        Ideal values = new Ideal(Ideal.ToSystem().In(wider).With(graph)).Eliminate(variables, options);
        return values.Generators.FirstOrDefault(generator => !generator.IsZero) is { } eliminant
            ? ([.. AlgebraicNumber.RootsOf(eliminant, options).Where(value => value.IsReal)], values.Proof)
            : (null, values.Proof);
    }

    /// <summary>The kind of a real solution of <see cref="Ideal"/>.</summary>
    public CriticalPointKind KindAt(Solution point, ComputeOptions options)
    {
        bool Holds(PurePart part) => part.Equations.Polynomials.All(equation => point.Satisfies(equation, options));
        if ((parts.Count == 1 ? parts : parts.FindAll(Holds)) is not [PurePart only])
        {
            return CriticalPointKind.Singular;
        }

        if (only.IsFinite)
        {
            return CriticalPointKind.Degenerate;
        }

        if (!charts.TryGetValue(only, out List<Chart>? atlas))
        {
            charts[only] = atlas = Chart.All(Objective, only, options);
        }

        // A box usually shows a chart that holds the point, and then no exact test is needed.
        ComplexBall[] box = point.Enclose(Ball.LeastPrecision, options.CancellationToken);
        Chart? chart = atlas.Find(chart => chart.Minor.Enclose(box).ExcludesZero) ?? atlas.Find(chart => !point.Satisfies(chart.Minor, options));
        return chart is null ? CriticalPointKind.Singular : HessianTest.Kind(chart.Hessian(options), point, Ideal, options);
    }

    /// <summary>The minors that vanish where the gradient depends on any c gradients of the part's equations, c being its codimension.</summary>
    private static IEnumerable<Polynomial> Minors(Polynomial objective, PurePart part, ComputeOptions options) => part.Selections()
        .SelectMany(equations => PolynomialMatrix.MaximalMinors(PolynomialMatrix.Jacobian([.. equations, objective]), options.CancellationToken))
        .Where(minor => !minor.IsZero)
        .Select(minor => minor.Primitive())
        .Distinct();
}
