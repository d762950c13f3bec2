namespace Radii.Solvers;

/// <summary>
/// Finds a linear form that separates the solutions of a finite system, and a candidate for their representation over Q.
/// Simple solutions need only one random functional and multiplication by the last variable, whose matrix can mostly be
/// read off a grevlex basis (Faugère and Mou, "Sparse FGLM algorithms", 2017); any other form is adjoined as a new last
/// variable. Multiple solutions need the trace, which works for every finite ideal.
/// </summary>
internal sealed class RepresentationSearch(PolynomialSystem system, int degree, PrimeSource primes, ComputeOptions options)
{
    // Up to this degree, all multiplication matrices cost less than another Gröbner basis.
    private const int SmallDegree = 64;

    private readonly int variables = system.Ring.Variables.Length;

    /// <exception cref="UnluckyPrimeException">The first prime misled the search.</exception>
    public (int[] Form, SolutionFamily[] Families) Run(IEnumerable<int[]> forms)
    {
        QuotientTrace plain = Learn(system);
        ModularQuotient first = First(plain);
        bool multiple = false;
        foreach (int[] form in forms)
        {
            options.Report("looking for a separating form");
            if (!multiple)
            {
                bool adjoin = degree > SmallDegree && form.AsSpan(..^1).ContainsAnyExcept(0);
                QuotientTrace images = adjoin ? Learn(Adjoin(form)) : plain;
                if (TrySimple(images, adjoin ? First(images) : first, adjoin ? [.. new int[variables], 1] : form, out multiple) is { } simple)
                {
                    return (form, simple);
                }
            }

            if (multiple && TryTrace(plain, first, form) is { } families)
            {
                return (form, families);
            }
        }

        throw new UnluckyPrimeException();
    }

    private PolynomialSystem Adjoin(int[] form)
    {
        var ring = new PolynomialRing([.. system.Ring.Variables, system.Ring.FreshName("t")]);
        return system.In(ring).With(ring.Sum(form.Select((weight, i) => ring.Variable(i) * weight)) - ring.Variable(variables));
    }

    private QuotientTrace Learn(PolynomialSystem equations) =>
        QuotientTrace.Learn(equations, primes, options) is { } images && images.Staircase.Size == degree ? images : throw new UnluckyPrimeException();

    private ModularQuotient First(QuotientTrace images) => images.At(primes.Next()) ?? throw new UnluckyPrimeException();

    private SolutionFamily[]? TrySimple(QuotientTrace images, ModularQuotient first, int[] form, out bool multiple)
    {
        KrylovSequences Sequences(ModularQuotient quotient)
        {
            var random = new Random((int)quotient.Prime);
            uint[] functional = [.. Enumerable.Range(0, degree).Select(_ => (uint)random.Next((int)quotient.Prime))];
            return new(quotient, form, functional, variables, degree, options.CancellationToken);
        }

        // A repeated factor in a minimal polynomial shows a nilpotent element.
        KrylovSequences sequences = Sequences(first);
        multiple = !sequences.Minimal.IsSquareFree(options.CancellationToken);
        return sequences.Simple(degree) is { } shape ? Lift(images, shape, quotient => Sequences(quotient).Simple(degree)) : null;
    }

    private SolutionFamily[]? TryTrace(QuotientTrace images, ModularQuotient first, int[] form)
    {
        CancellationToken token = options.CancellationToken;
        uint[] trace = first.Trace(token);

        // A form that fails to separate gives centres of mass in place of solutions. If they solve the system, their traces differ.
        if (new KrylovSequences(first, form, trace, variables, degree, token).ByMultiplicity(Enumerable.Range(1, degree), token) is not { } shape
            || !shape.All(family => family.Satisfies(system.Polynomials.Select(p => p.Primitive()), token))
            || !ModularFamily.Traces(shape, images.Staircase, token).AsSpan().SequenceEqual(trace))
        {
            return null;
        }

        // One spare degree lets other primes show more solutions than an unlucky first one did.
        int distinct = shape.Sum(family => family.Polynomial.Degree) + 1;
        return Lift(images, shape, quotient =>
            new KrylovSequences(quotient, form, quotient.Trace(token), variables, distinct, token).ByMultiplicity(shape.Select(family => family.Multiplicity), token));
    }

    private SolutionFamily[] Lift(QuotientTrace images, ModularFamily[] shape, Func<ModularQuotient, ModularFamily[]?> solve) =>
        FamilyLifting.Lift(FamilyLifting.ShapeOf(shape), variables, primes.Next, prime => images.At(prime) is { } quotient ? solve(quotient) : null, options);
}
