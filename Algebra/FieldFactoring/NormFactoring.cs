namespace Radii.Algebra;

/// <summary>
/// Trager's factoring over a number field Q(a). The norm of a polynomial is the product of its conjugates, and lies over
/// Q. That of an irreducible polynomial is a power of an irreducible one. So if the norm of f is square-free, each of its
/// factors over Q is the norm of just one irreducible factor of f, which is their greatest common divisor.
/// </summary>
internal sealed class NormFactoring(PolynomialRing<NumberFieldElement> ring, ComputeOptions options)
{
    private readonly NumberField field = (NumberField)ring.Field;
    private readonly CancellationToken token = options.CancellationToken;

    /// <summary>The monic irreducible factors, with their multiplicities.</summary>
    public List<PolynomialFactor<NumberFieldElement>> Factor(Polynomial<NumberFieldElement> f)
    {
        f = f.Monic();
        if (!f.IsOverPrimeField)
        {
            return Split(f);
        }

        // Factors over Q are coprime over any field, and have smaller norms.
        return
        [
            .. from rough in f.Shape.Factor(options).Factors
               from fine in Split(ring.From(rough.Factor).Monic())
               select fine with { Multiplicity = rough.Multiplicity },
        ];
    }

    private List<PolynomialFactor<NumberFieldElement>> Split(Polynomial<NumberFieldElement> f)
    {
        List<PolynomialFactor<NumberFieldElement>> factors = [];
        while (!f.IsConstant)
        {
            int variable = f.Shape.Occurring().MinBy(f.DegreeIn);
            foreach (Polynomial<NumberFieldElement> factor in SomeFactors(f, variable))
            {
                int multiplicity = 0;
                for (; f.TryDivide(factor, token) is { } quotient; multiplicity++)
                {
                    f = quotient;
                }

                Invariant.Holds(multiplicity > 0);
                factors.Add(new(factor.Monic(), multiplicity));
            }
        }

        return factors;
    }

    /// <summary>Distinct irreducible factors, among them all in which a variable occurs.</summary>
    private List<Polynomial<NumberFieldElement>> SomeFactors(Polynomial<NumberFieldElement> f, int variable)
    {
        if (f.Degree == 1 || field.Degree == 1)
        {
            return [f];
        }

        // A square-free norm spares the gcd with the derivative, whose coefficients swell.
        if (!f.IsOverPrimeField && ByNorm(f, variable, 0) is { } all)
        {
            return all;
        }

        // This is the product of the factors in which the variable occurs, each once.
        Polynomial<NumberFieldElement> part = f.TryDivide(f.Gcd(f.Derivative(variable), options), token)!;
        List<Polynomial<NumberFieldElement>>? found = part.DegreeIn(variable) == 1 ? [part] : null;

        // The conjugates of its roots in that variable coincide for only finitely many shifts.
        for (int shift = 1; found is null; shift++)
        {
            found = ByNorm(part, variable, shift);
        }

        return found;
    }

    /// <summary>The irreducible factors of f; null if the norm of f(x + shift·a) is not square-free.</summary>
    private List<Polynomial<NumberFieldElement>>? ByNorm(Polynomial<NumberFieldElement> f, int variable, int shift)
    {
        options.Report("factoring a norm", shift);
        Polynomial norm = Norm(Shifted(f, variable, shift));
        if (norm.SquareFree(options).Factors is not [{ Multiplicity: 1 }])
        {
            return null;
        }

        List<Polynomial<NumberFieldElement>> factors = [];
        foreach (PolynomialFactor part in norm.Factor(options).Factors.SkipLast(1))
        {
            Polynomial<NumberFieldElement> factor = f.Gcd(Shifted(ring.From(part.Factor), variable, -shift), options);
            factors.Add(factor);
            f = f.TryDivide(factor, token)!;
        }

        return [.. factors, f];
    }

    private Polynomial<NumberFieldElement> Shifted(Polynomial<NumberFieldElement> f, int variable, int shift) =>
        shift == 0 ? f : f.Substitute(ring.Variables[variable], ring.Variable(variable) + (field.Generator * (Rational)shift));

    private Polynomial Norm(Polynomial<NumberFieldElement> f)
    {
        string root = field.Symbols[0];
        var wider = new PolynomialRing([.. ring.Variables, root]);
        Polynomial lifted = wider.Sum(f.Shape.Terms.Select((term, k) => f.Coefficient(k).Polynomial.In(wider) * term.Monomial.In(wider)));
        return f.IsOverPrimeField
            ? f.Shape.Pow(field.Degree, token)
            : field.MinimalPolynomial.In(wider).Resultant(lifted, root, options).In(ring.OverPrimeField);
    }
}
