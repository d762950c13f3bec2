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
    public (int[] Form, SolutionFamily[] Families) Run()
    {
        var plain = new QuotientImages(system, degree, primes, options);
        bool multiple = false;
        foreach (int[] form in Forms())
        {
            options.Report("looking for a separating form");
            if (!multiple)
            {
                bool adjoin = degree > SmallDegree && form.AsSpan(..^1).ContainsAnyExcept(0);
                QuotientImages images = adjoin ? new(Adjoin(form), degree, primes, options) : plain;
                if (TrySimple(images, adjoin ? [.. new int[variables], 1] : form, out multiple) is { } simple)
                {
                    return (form, simple);
                }
            }

            if (multiple && TryTrace(plain, form) is { } families)
            {
                return (form, families);
            }
        }

        throw new UnluckyPrimeException();
    }

    /// <summary>The last variable, then forms with ever larger coefficients, which cost height. They are the same for every seed.</summary>
    private IEnumerable<int[]> Forms()
    {
        yield return [.. new int[variables - 1], 1];
        var random = new Random(degree);
        for (long size = Math.Max(4, degree / 2); size < 1 << 29; size *= 3)
        {
            yield return [.. Enumerable.Range(0, variables).Select(_ => random.Next(1, (int)size) * ((2 * random.Next(2)) - 1))];
        }
    }

    private PolynomialSystem Adjoin(int[] form)
    {
        var ring = new PolynomialRing([.. system.Ring.Variables, system.Ring.FreshName("t")]);
        return system.In(ring).With(ring.Sum(form.Select((weight, i) => ring.Variable(i) * weight)) - ring.Variable(variables));
    }

    private SolutionFamily[]? TrySimple(QuotientImages images, int[] form, out bool multiple)
    {
        bool[] needed = images.Stairs.Needs(Enumerable.Range(0, form.Length).Where(i => form[i] != 0));
        KrylovSequences Sequences(ModularImage image)
        {
            var random = new Random((int)image.Prime);
            uint[] functional = [.. Enumerable.Range(0, degree).Select(_ => (uint)random.Next((int)image.Prime))];
            return new(images.Quotient(image, needed), form, functional, variables, degree, options.CancellationToken);
        }

        // A repeated factor in a minimal polynomial shows a nilpotent element.
        KrylovSequences first = Sequences(images.First);
        multiple = !first.Minimal.IsSquareFree(options.CancellationToken);
        return first.Simple(degree) is { } shape ? Lift(images, shape, image => Sequences(image).Simple(degree)) : null;
    }

    private SolutionFamily[]? TryTrace(QuotientImages images, int[] form)
    {
        bool[] needed = images.Stairs.Needs(Enumerable.Range(0, variables));
        ModularQuotient first = images.Quotient(images.First, needed);
        uint[] trace = first.Trace();
        ModularFamily[]? Solve(ModularQuotient quotient, uint[] functional, int distinct, IEnumerable<int> multiplicities) =>
            new KrylovSequences(quotient, form, functional, variables, distinct, options.CancellationToken).ByMultiplicity(multiplicities, options.CancellationToken);

        // A form that fails to separate gives centres of mass in place of solutions, and they have other traces.
        if (Solve(first, trace, degree, Enumerable.Range(1, degree)) is not { } shape
            || !ModularFamily.Traces(shape, images.Stairs, options.CancellationToken).AsSpan().SequenceEqual(trace))
        {
            return null;
        }

        return Lift(images, shape, image =>
        {
            ModularQuotient quotient = images.Quotient(image, needed);

            // One spare degree lets a prime show more solutions than an unlucky first one did.
            return Solve(quotient, quotient.Trace(), shape.Sum(family => family.Polynomial.Degree) + 1, shape.Select(family => family.Multiplicity));
        });
    }

    private SolutionFamily[] Lift(QuotientImages images, ModularFamily[] shape, Func<ModularImage, ModularFamily[]?> solve)
    {
        (uint, Func<ModularFamily[]?>) Next()
        {
            ModularImage image = images.Next();
            ModularFamily[]? Solve()
            {
                ModularFamily[]? families = solve(image);
                images.Release(image);
                return families;
            }

            return (image.Prime, Solve);
        }

        return FamilyLifting.Lift(shape, images.Prepare, Next, options);
    }
}
