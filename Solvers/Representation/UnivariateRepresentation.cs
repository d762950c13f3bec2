namespace Radii.Solvers;

/// <summary>
/// Solutions of one multiplicity: for each root t of <paramref name="Polynomial"/>, the point whose coordinates are
/// <paramref name="Numerators"/>(t) / <paramref name="Denominator"/>(t). All have integer coefficients and one variable.
/// </summary>
/// <param name="Multiplicity">The multiplicity of each of these solutions.</param>
/// <param name="Polynomial">A square-free polynomial, coprime to those of the other parts.</param>
/// <param name="Numerators">One for each variable of the system.</param>
/// <param name="Denominator">A polynomial that is zero at no root.</param>
public sealed record UnivariatePart(int Multiplicity, Polynomial Polynomial, ImmutableArray<Polynomial> Numerators, Polynomial Denominator);

/// <summary>The rational univariate representation of a finite solution set (Rouillier, 1999), split into parts.</summary>
public sealed class UnivariateRepresentation
{
    /// <summary>The most solutions, counted with multiplicity, of a system that is solved.</summary>
    public const int MaxDegree = 32768;

    // Factoring is cheap beside the rest of the work up to this degree, and this many bits in all.
    private const int LargestSplitDegree = 1000, LargestUnivariateSplitDegree = 200;
    private const long LargestSplitBits = 2_000_000;

    private readonly int[] form;

    private UnivariateRepresentation(PolynomialRing ring, int[] form, SolutionFamily[] families, bool proven) =>
        (Ring, this.form, Families, Proven) = (ring, form, families, proven);

    /// <summary>The ring of the system.</summary>
    public PolynomialRing Ring { get; }

    /// <summary>The linear form whose value at each solution is its root t.</summary>
    public Polynomial SeparatingForm => Ring.Sum(form.Select((weight, i) => Ring.Variable(i) * weight));

    /// <summary>The parts, which hold each solution once; none if there is no solution.</summary>
    public ImmutableArray<UnivariatePart> Parts
    {
        get
        {
            var line = new PolynomialRing([Ring.FreshName("t")]);
            return field.IsDefault ? field = [.. Families.Select(family => new UnivariatePart(
                family.Multiplicity, family.Polynomial.ToPolynomial(line, 0), [.. family.Numerators.Select(p => p.ToPolynomial(line, 0))], family.Denominator.ToPolynomial(line, 0)))] : field;
        }

        private set;
    }

    /// <summary>Whether it is proved that these are all solutions, with these multiplicities.</summary>
    public bool Proven { get; }

    internal SolutionFamily[] Families { get; }

    /// <summary>The representation of a system over Q in grevlex order whose solutions are finitely many, as counted.</summary>
    internal static UnivariateRepresentation Of(PolynomialSystem system, IdealDegree count, ComputeOptions options)
    {
        int variables = system.Ring.Variables.Length, degree = RequireSolvable(count);
        if (degree == 0 || variables <= 1)
        {
            return new(system.Ring, [.. Enumerable.Repeat(1, variables)], degree == 0 ? [] : OnLine(system, options), count.Proven);
        }

        var forms = new SeparatingForms(variables, degree);
        UnivariateRepresentation Attempt(PrimeSource primes)
        {
            (int[] form, SolutionFamily[] families) = new RepresentationSearch(system, degree, primes, options).Run(forms.NextList());
            families = Split(families, LargestSplitDegree, primes, options);
            return !options.Prove || RepresentationProof.Holds(system, degree, form, families, primes, options)
                ? new(system.Ring, form, families, options.Prove && count.Proven)
                : throw new UnluckyPrimeException();
        }

        try
        {
            return count.Proven ? UnluckyPrimeException.Retry(options, Attempt) : Attempt(new(options.Seed));
        }
        catch (UnluckyPrimeException)
        {
            // The count itself may have come from an unlucky prime.
            return Of(system, system.Degree(options with { Prove = true }), options);
        }
    }

    private static int RequireSolvable(IdealDegree count) =>
        count.Dimension > 0 ? throw new InputException($"the solutions are infinitely many: they have dimension {count.Dimension}")
        : count.Degree <= MaxDegree ? (int)count.Degree
        : throw new LimitException($"the system has {count.Degree} solutions, counted with multiplicity, and the limit for solving is {MaxDegree}");

    /// <summary>With at most one variable, the square-free decomposition of the greatest common divisor says everything.</summary>
    private static SolutionFamily[] OnLine(PolynomialSystem system, ComputeOptions options)
    {
        IntegerPolynomial t = new([0, 1]);
        if (system.Ring.Variables.IsEmpty)
        {
            return [new(t, 1, [], IntegerPolynomial.One)];
        }

        IntegerPolynomial common = system.Polynomials.Aggregate(new IntegerPolynomial([]), (gcd, p) => IntegerPolynomial.Gcd(gcd, IntegerPolynomial.From(p, 0), options.CancellationToken));
        SolutionFamily[] parts = [.. common.SquareFree(options.CancellationToken).Select(part => new SolutionFamily(part.Factor, part.Multiplicity, [t], IntegerPolynomial.One))];
        return Split(parts, LargestUnivariateSplitDegree, new(options.Seed), options);
    }

    private static SolutionFamily[] Split(SolutionFamily[] families, int largestDegree, PrimeSource primes, ComputeOptions options) => [.. families.SelectMany(family =>
        family.Polynomial.Degree <= largestDegree && (long)family.Polynomial.Degree * family.Polynomial.Bits <= LargestSplitBits ? family.Split(primes, options) : [family])];
}
