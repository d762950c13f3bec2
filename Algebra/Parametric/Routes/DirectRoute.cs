namespace Radii.Algebra;

/// <summary>Buchberger's algorithm over the field itself, and FGLM from grevlex to other orders in dimension 0.</summary>
internal sealed class DirectRoute<T>(PolynomialRing<T> ring, IReadOnlyList<Polynomial<T>> generators) : BasisRoute<T>(ring)
    where T : IFieldElement<T>
{
    // A second run that may shorten the provisos gets this many products of terms, which take about a millisecond.
    private const long MostWorkForFewerProvisos = 3000;

    private Run? gradedRun;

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

    private static Provisos ProvisosOf(List<Row<T>> basis, Field<T> field, ComputeOptions options) => Provisos.None(field)
        .And(basis.SelectMany(row => row.Divisors), options)
        .AndInvertible(field, basis.Select(row => row.LeadingCoefficient), options);

    private GroebnerBasis<T> WholeBasis(PolynomialRing<T> target, ComputeOptions options)
    {
        if (!target.Equals(Graded) && !HasCoprimeLeads(target) && Degree(options).Dimension == 0)
        {
            GroebnerBasis<T> graded = WholeBasis(Graded, options);
            var source = new RowArithmetic<T>(Graded, options);
            List<Polynomial<T>> converted = RowFglm.Convert(source, [.. graded.Polynomials.Select(p => source.From(p))], target);
            return new(target, converted, graded.Provided.AndDefined(target.Field, converted, options), graded.Proof?.Then("exact FGLM"));
        }

        Run run = target.Equals(Graded) ? GradedRun(options) : RunIn(target, options);
        if (run.Reduced is null)
        {
            // Reducing divides only by leading coefficients, so it needs no further provisos.
            var rows = new RowArithmetic<T>(target, options);
            run.Reduced = new(target, Buchberger<T>.Interreduce(rows, run.Minimal).Select(rows.Monic), run.Leads.Provided, run.Leads.Proof);
        }

        return run.Reduced;
    }

    /// <summary>Whether the generators are a basis already, by Buchberger's first criterion.</summary>
    private bool HasCoprimeLeads(PolynomialRing<T> target)
    {
        IEnumerable<Polynomial> leads = generators.Select(generator => generator.In(target).Shape.LeadingMonomial);
        int[] used = [.. leads.SelectMany(lead => lead.Occurring())];
        return used.Distinct().Count() == used.Length;
    }

    private Run GradedRun(ComputeOptions options) => gradedRun ??= RunIn(Graded, options);

    private Run RunIn(PolynomialRing<T> target, ComputeOptions options)
    {
        var rows = new RowArithmetic<T>(target, options);
        Polynomial<T>[] given = [.. generators.Select(generator => generator.In(target))];
        List<Row<T>> minimal = new Buchberger<T>(rows, given.Select(generator => rows.From(generator))).Run()!;
        Proof proof = Proof.By("Buchberger's algorithm in exact arithmetic");
        Provisos provided = ProvisosOf(minimal, target.Field, options);
        if (provided.Count > 0 && rows.Work < MostWorkForFewerProvisos && ByCofactors(given, target, options) is { } other && other.Count < provided.Count)
        {
            provided = other;
        }

        IEnumerable<Polynomial<T>> leads = minimal.Select(row => target.Term(target.Field.One, row.Lead));
        return new(minimal, new(target, leads, provided, proof));
    }

    /// <summary>
    /// Other sufficient provisos; null if they are not cheap. A row that carries its cofactors is a combination of the
    /// generators at all values, whatever it was divided by, so only its leading coefficient must not vanish.
    /// </summary>
    private static Provisos? ByCofactors(Polynomial<T>[] given, PolynomialRing<T> target, ComputeOptions options)
    {
        var rows = new RowArithmetic<T>(target, options);
        List<Row<T>>? minimal = new Buchberger<T>(rows, given.Select((generator, i) => rows.From(generator, i + 1))).Run(MostWorkForFewerProvisos);
        if (minimal is null)
        {
            return null;
        }

        IEnumerable<T> leading = Buchberger<T>.Interreduce(rows, minimal).Select(row => row.LeadingCoefficient);
        return Provisos.None(target.Field).AndInvertible(target.Field, leading, options);
    }

    private sealed record Run(List<Row<T>> Minimal, GroebnerBasis<T> Leads)
    {
        public GroebnerBasis<T>? Reduced { get; set; }
    }
}
