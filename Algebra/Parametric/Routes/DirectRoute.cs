namespace Radii.Algebra;

/// <summary>Buchberger's algorithm over the field itself, and FGLM from grevlex to other orders in dimension 0.</summary>
internal sealed class DirectRoute<T>(PolynomialRing<T> ring, IReadOnlyList<Polynomial<T>> generators) : BasisRoute<T>(ring)
    where T : IFieldElement<T>
{
    // A second run may shorten the provisos. It follows a first one with this much work, and may take three times that.
    private const long SmallWork = 4000;

    private Run? gradedRun;
    private Run? runForDegree;

    public override GroebnerBasis<T> Basis(PolynomialRing<T> target, ComputeOptions options)
    {
        var gone = new PolynomialRing(Graded.Variables.Except(target.Variables));
        if (gone.Variables.IsEmpty)
        {
            return WholeBasis(target, options);
        }

        GroebnerBasis<T> whole = WholeBasis(Stack(target.Field, gone, target.OverPrimeField), options);
        IEnumerable<Polynomial<T>> kept = whole.Polynomials.Where(p => !p.Exponents(0)[..gone.Variables.Length].ContainsAnyExcept(0));
        return new(target, kept.Select(polynomial => polynomial.In(target)), whole.Provided, whole.Proof);
    }

    public override GroebnerBasis<T> Leads(PolynomialRing<T> target, ComputeOptions options) =>
        target.Equals(Graded) ? GradedRun(options).Leads : WholeBasis(target, options).LeadingIdeal();

    public override GenericDegree Degree(ComputeOptions options) => RunForDegree(options).Leads.Measure(options.CancellationToken);

    private static Provisos ProvisosOf(List<Row<T>> basis, Field<T> field, ComputeOptions options) => Provisos.None(field)
        .And(basis.SelectMany(row => row.Divisors), options)
        .AndInvertible(field, basis.Select(row => row.LeadingCoefficient), options);

    /// <summary>The reduced basis of a run. Reducing divides only by leading coefficients, so it needs no further provisos.</summary>
    private static GroebnerBasis<T> ReducedBasis(Run run, ComputeOptions options)
    {
        var rows = new RowArithmetic<T>(run.Leads.Ring, options);
        return run.Reduced ??= new(rows.Ring, Buchberger<T>.Interreduce(rows, run.Minimal).Select(rows.Monic), run.Leads.Provided, run.Leads.Proof);
    }

    private GroebnerBasis<T> WholeBasis(PolynomialRing<T> target, ComputeOptions options)
    {
        if (target.Equals(Graded))
        {
            return ReducedBasis(GradedRun(options), options);
        }

        if (HasCoprimeLeads(target) || Degree(options).Dimension > 0)
        {
            return ReducedBasis(RunIn(options, target), options);
        }

        GroebnerBasis<T> graded = ReducedBasis(RunForDegree(options), options);
        var source = new RowArithmetic<T>(graded.Ring, options);
        List<Polynomial<T>> converted = RowFglm.Convert(source, [.. graded.Polynomials.Select(p => source.From(p))], target);
        return new(target, converted, graded.Provided.AndDefined(target.Field, converted, options), graded.Proof?.Then("exact FGLM"));
    }

    /// <summary>Whether the generators are a basis already, by Buchberger's first criterion.</summary>
    private bool HasCoprimeLeads(PolynomialRing<T> target)
    {
        IEnumerable<Polynomial> leads = generators.Select(generator => generator.In(target).Shape.LeadingMonomial);
        int[] used = [.. leads.SelectMany(lead => lead.Occurring())];
        return used.Distinct().Count() == used.Length;
    }

    private Run GradedRun(ComputeOptions options) => gradedRun ??= RunIn(options, Graded);

    /// <summary>Any graded order gives the degree, and a construction that is written step by step suits the reverse one.</summary>
    private Run RunForDegree(ComputeOptions options)
    {
        Run run = runForDegree ??= gradedRun ?? RunIn(options, Graded, new(Graded.Field, Graded.Variables.Reverse()));
        gradedRun ??= run.Leads.Ring.Equals(Graded) ? run : null;
        return run;
    }

    /// <summary>The run in whichever of some rings is done first.</summary>
    private Run RunIn(ComputeOptions options, params PolynomialRing<T>[] rings)
    {
        Buchberger<T> winner = BasisRace.Winner(generators, rings, withCofactors: false, options);
        PolynomialRing<T> target = winner.Rows.Ring;
        List<Row<T>> minimal = winner.Minimal();
        Provisos provided = ProvisosOf(minimal, target.Field, options);
        if (provided.Count > 0 && winner.Rows.Work < SmallWork && ByCofactors(target, options) is { } other && other.Count < provided.Count)
        {
            provided = other;
        }

        IEnumerable<Polynomial<T>> leads = minimal.Select(row => target.Term(target.Field.One, row.Lead));
        return new(minimal, new(target, leads, provided, winner.Proof));
    }

    /// <summary>
    /// Other sufficient provisos; null if they are not cheap. A row that carries its cofactors is a combination of the
    /// generators at all values, whatever it was divided by, so only its leading coefficient must not vanish.
    /// </summary>
    private Provisos? ByCofactors(PolynomialRing<T> target, ComputeOptions options)
    {
        Buchberger<T> run = BasisRace.Start(generators, target, Intake.ByDegree, withCofactors: true, options);
        if (!run.Advance(3 * SmallWork))
        {
            return null;
        }

        IEnumerable<T> leading = Buchberger<T>.Interreduce(run.Rows, run.Minimal()).Select(row => row.LeadingCoefficient);
        return Provisos.None(target.Field).AndInvertible(target.Field, leading, options);
    }

    private sealed record Run(List<Row<T>> Minimal, GroebnerBasis<T> Leads)
    {
        public GroebnerBasis<T>? Reduced { get; set; }
    }
}
