namespace Radii.Algebra;

/// <summary>
/// An ideal of Q[X, U] seen over the field Q(U), for as many independent variables U as its dimension. There it has
/// finitely many solutions, which stand for the components on which U is independent (Gianni, Trager and Zacharias).
/// </summary>
internal sealed class GenericFibre
{
    // Values are drawn from a range that starts this wide, and widens with each failure.
    private const int FirstRange = 20;

    private readonly Workbench bench;
    private readonly string[] dependent;
    private readonly string[] independent;

    private GenericFibre(GroebnerBasis basis, string[] dependent, string[] independent, Polynomial[] leading, Workbench bench) =>
        (Basis, this.dependent, this.independent, LeadingCoefficients, this.bench) = (basis, dependent, independent, leading, bench);

    /// <summary>The reduced basis under an order that compares X first. It is a Gröbner basis over Q(U) too.</summary>
    public GroebnerBasis Basis { get; }

    /// <summary>The leading coefficients in Q[U] of <see cref="Minimal"/>.</summary>
    public Polynomial[] LeadingCoefficients { get; }

    public static GenericFibre Of(GroebnerBasis graded, int dimension, Workbench bench)
    {
        int[] free = IndependentVariables.Of(graded, dimension, bench.Options.CancellationToken);
        string[] independent = Array.ConvertAll(free, index => graded.Ring.Variables[index]);
        string[] dependent = [.. graded.Ring.Variables.Except(independent)];
        MonomialOrder order = MonomialOrder.Block(new OrderBlock(OrderKind.GrevLex, dependent.Length), new OrderBlock(OrderKind.GrevLex));
        var ring = new PolynomialRing([.. dependent, .. independent], order: order);

        // Leads that are free of U stay the leads under the new order, so the basis stays too.
        bool leadsStay = graded.Polynomials.All(member => free.All(index => member.Exponents(0)[index] == 0));
        GroebnerBasis basis = leadsStay ? new(ring, graded.Polynomials.Select(member => member.In(ring)), graded.Proof)
            : bench.Convert(graded, ring);
        int[] places = [.. Enumerable.Range(0, dependent.Length)];
        Polynomial[] leading = [.. Minimal(basis, dependent.Length)
            .Select(member => member.CoefficientsIn(places)[member.Exponents(0)[..places.Length].ToArray()])];
        return new(basis, dependent, independent, leading, bench);
    }

    /// <summary>
    /// Polynomials that are not in the ideal, though a product of their powers is; null if the ideal is proved prime.
    /// </summary>
    /// <param name="saturated">The reduced grevlex basis of the ideal, saturated by the leading coefficients.</param>
    public Polynomial[]? SplittingFactors(GroebnerBasis saturated)
    {
        string name = Basis.Ring.FreshName("t");
        var fibreRing = new PolynomialRing([name, .. dependent]);
        var random = new Random(bench.Options.Seed);
        for (int range = FirstRange; ; range += FirstRange)
        {
            if (Specialize(fibreRing, [.. independent.Select(_ => (Rational)random.Next(-range, range + 1))]) is not { } fibre)
            {
                continue;
            }

            // The basis lacks t, so the number of solutions is the degree of an ideal of dimension 1.
            BigInteger count = HilbertSeries.DimensionAndDegree(fibre, dependent.Length + 1, bench.Options.CancellationToken).Degree;
            if (count.IsOne)
            {
                return null;
            }

            // Single variables give sparse factors, and reveal multiple solutions. A combination tells all solutions apart.
            Polynomial[] variables = [.. dependent.Reverse().Select(fibreRing.Variable)];
            int spread = range / FirstRange * dependent.Length;
            foreach (Polynomial form in variables.Append(fibreRing.Sum(variables.Select(x => x * random.Next(-spread, spread + 1)))))
            {
                Polynomial minimal = Eliminant(fibreRing, fibre, form, []);
                if (!bench.IsReducible(minimal))
                {
                    if (minimal.Degree == count)
                    {
                        return null;
                    }

                    continue;
                }

                var whole = new PolynomialRing([name, .. saturated.Ring.Variables]);
                Polynomial generic = independent.Length == 0 ? minimal : Eliminant(whole, saturated.Polynomials, form, independent);
                if (bench.IsReducible(generic))
                {
                    Polynomial WithForm(Polynomial factor) => factor.In(whole).Substitute(name, form.In(whole));
                    return [.. bench.Factors(generic).Select(factor => WithForm(factor).In(saturated.Ring))];
                }

                // It was the point that made the polynomial split, so another is drawn.
                break;
            }
        }
    }

    /// <summary>Members whose leading monomials in X are minimal, each once. They are still a Gröbner basis over Q(U).</summary>
    private static List<Polynomial> Minimal(GroebnerBasis basis, int width)
    {
        List<Polynomial> minimal = [];
        foreach (Polynomial member in basis.Polynomials.OrderBy(member => member.Exponents(0)[..width].ToArray().Sum()))
        {
            if (!minimal.Exists(kept => Division.Divides(kept.Exponents(0)[..width], member.Exponents(0)[..width])))
            {
                minimal.Add(member);
            }
        }

        return minimal;
    }

    /// <summary>The Gröbner basis of the fibre over a point; null if a leading coefficient vanishes there.</summary>
    private Polynomial[]? Specialize(PolynomialRing fibreRing, Rational[] point)
    {
        Polynomial[] images = [.. dependent.Select(fibreRing.Variable), .. point.Select(fibreRing.Constant)];
        Polynomial AtPoint(Polynomial polynomial) => polynomial.Substitute(images, bench.Options.CancellationToken);
        return LeadingCoefficients.Any(coefficient => AtPoint(coefficient).IsZero)
            ? null
            : [.. Minimal(Basis, dependent.Length).Select(AtPoint)];
    }

    /// <summary>
    /// The generator of the relations among a linear form and some variables, for an ideal on all of whose associated
    /// primes those variables are a transcendence basis. The form is written as the first variable t of the ring.
    /// </summary>
    private Polynomial Eliminant(PolynomialRing ring, IEnumerable<Polynomial> graded, Polynomial form, string[] kept)
    {
        // The lead of t − form is t, so with it the polynomials are still a Gröbner basis.
        var system = new PolynomialSystem(ring, graded.Select(member => member.In(ring)).Append(ring.Variable(0) - form.In(ring)));
        var ideal = new GradedIdeal(system, new(BasisProblem.Of(system, isBasis: true)));
        return bench.Noted(OrderChange.Convert(ideal, new([ring.Variables[0], .. kept]), bench.Options)).Polynomials.Single();
    }
}
