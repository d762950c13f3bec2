namespace Radii.Algebra;

/// <summary>
/// Changes the order of a finite ideal, or eliminates from it, by <see cref="ModularFglm"/>. Over Q the result is lifted,
/// and proved by checking each relation exactly. There are no others, as the standard monomials are independent modulo a prime.
/// </summary>
internal static class Fglm
{
    private const string Step = "order changed by exact linear algebra";

    /// <summary>The reduced basis of the part of the ideal that lies in the target ring.</summary>
    public static GroebnerBasis Convert(QuotientRing quotient, PolynomialRing target, ComputeOptions options)
    {
        if (target.Field is RationalField)
        {
            return UnluckyPrimeException.Retry(options, primes => ConvertOverQ(quotient, target, primes, options));
        }

        ModularQuotient only = quotient.Modulo(target.Prime, options.CancellationToken)!;
        return new(target, ModularFglm.Run(only, target, options).Polynomials(), quotient.Proof?.Then(Step));
    }

    private static GroebnerBasis ConvertOverQ(QuotientRing quotient, PolynomialRing target, PrimeSource primes, ComputeOptions options)
    {
        ModularFglm? At(uint prime, ComputeOptions how) =>
            quotient.Modulo(prime, options.CancellationToken) is { } image ? ModularFglm.Run(image, target, how) : null;

        ModularFglm shape = At(primes.Next(), options) ?? throw new UnluckyPrimeException();
        ComputeOptions quiet = options with { Progress = null };
        var lifting = new FractionLifting(
            primes.Next,
            prime => At(prime, quiet) is { } other && other.HasLeadsOf(shape) ? [.. other.Tails] : null,
            "changing the order",
            options);
        Polynomial[] lifted = Lift(shape, lifting);

        if (options.Prove)
        {
            return AllVanish(lifted, shape, quotient.Exact(options), options)
                ? new(target, lifted, quotient.Proof?.Then(Step))
                : throw new UnluckyPrimeException();
        }

        uint fresh = primes.Next();
        Polynomial[]? images = At(fresh, options)?.Polynomials();
        bool agrees = images?.Length == lifted.Length && lifted.Zip(images).All(pair => Congruence.Holds(pair.First, pair.Second, fresh));
        return agrees ? new(target, lifted, proof: null) : throw new UnluckyPrimeException();
    }

    private static Polynomial[] Lift(ModularFglm shape, FractionLifting lifting)
    {
        var lifted = new Polynomial[shape.Leads.Count];
        Height? height = null;
        for (int lead = 0; lead < lifted.Length; lead++)
        {
            HeightSearch search = lifting.Search(lead);
            height = search.Find(hint: height);
            lifted[lead] = shape.ToPolynomial(lead, search.Fractions(height)(..));
        }

        return lifted;
    }

    /// <summary>Whether every lifted polynomial has the normal form zero, in exact arithmetic.</summary>
    private static bool AllVanish(Polynomial[] lifted, ModularFglm shape, RationalQuotient quotient, ComputeOptions options)
    {
        const string Stage = "proving the change of order";
        int total = shape.Standard.Count + lifted.Length;
        List<RationalVector> forms = [];
        RationalVector FormOf(FglmMonomial monomial) =>
            monomial.Parent < 0 ? quotient.One : quotient.Multiply(forms[monomial.Parent], monomial.Variable);

        foreach (FglmMonomial monomial in shape.Standard)
        {
            options.Report(Stage, forms.Count, total, proving: true);
            forms.Add(FormOf(monomial));
        }

        for (int lead = 0; lead < lifted.Length; lead++)
        {
            options.Report(Stage, forms.Count + lead, total, proving: true);
            Polynomial whole = lifted[lead].Primitive();
            List<(BigInteger, RationalVector)> terms = [(whole.LeadingCoefficient.Numerator, FormOf(shape.Leads[lead]))];
            for (int term = 1; term < whole.TermCount; term++)
            {
                terms.Add((whole.Coefficient(term).Numerator, forms[shape.IndexOf(whole.Exponents(term))]));
            }

            RationalVector normalForm = RationalVector.Combine(quotient.Staircase.Size, terms, options);
            if (!Array.TrueForAll(normalForm.Numerators, value => value.IsZero))
            {
                return false;
            }
        }

        return true;
    }
}
