namespace Radii.Solvers;

/// <summary>Fractions over one positive denominator.</summary>
internal sealed record RationalVector(BigInteger[] Numerators, BigInteger Denominator)
{
    /// <summary>The same fractions over their least common denominator.</summary>
    public RationalVector Cancel()
    {
        BigInteger common = Denominator;
        for (int i = 0; i < Numerators.Length && !common.IsOne; i++)
        {
            common = Numerators[i].IsZero ? common : BigMath.Gcd(common, Numerators[i]);
        }

        return common.IsOne ? this : new(Array.ConvertAll(Numerators, n => BigMath.Divide(n, common)), BigMath.Divide(Denominator, common));
    }
}

/// <summary>The exact multiplication matrices of a finite quotient ring over Q.</summary>
internal sealed class RationalQuotient
{
    private readonly Staircase stairs;
    private readonly ComputeOptions options;

    // The normal forms of the border monomials, with the places of their non-zero entries.
    private readonly (RationalVector Form, int[] Support)[] border;

    // The common denominator of them all, and its quotient by each one's own.
    private readonly BigInteger denominator;
    private readonly BigInteger[] cofactors;

    public RationalQuotient(Staircase stairs, IReadOnlyList<Polynomial> basis, ComputeOptions options)
    {
        (this.stairs, this.options) = (stairs, options);
        border = new (RationalVector, int[])[stairs.Border.Length];
        for (int i = 0; i < border.Length; i++)
        {
            options.Report("computing exact multiplication matrices", i, border.Length, proving: true);
            (int lead, int variable, int smaller) = stairs.Border[i];
            RationalVector form = lead >= 0 ? FormOfLead(basis[lead]) : Multiply(border[smaller], variable);
            border[i] = (form, [.. Enumerable.Range(0, stairs.Size).Where(b => !form.Numerators[b].IsZero)]);
        }

        denominator = CommonDenominator(Enumerable.Range(0, border.Length));
        cofactors = Array.ConvertAll(border, entry => BigMath.Divide(denominator, entry.Form.Denominator));
    }

    /// <summary>
    /// The common denominator δ makes every matrix integral, so δ times a coordinate of a solution, being an eigenvalue, is
    /// an algebraic integer. This many bits hold δ and the 1-norms of the matrices, which bound those eigenvalues.
    /// </summary>
    public long IntegralBits() => border.Select((entry, i) =>
        BigMath.Bits(entry.Support.Aggregate(BigInteger.Zero, (sum, b) => sum + BigInteger.Abs(entry.Form.Numerators[b]))) + (long)BigMath.Bits(cofactors[i]))
        .Append(BigMath.Bits(denominator)).Max();

    /// <inheritdoc cref="Staircase.Trace"/>
    public RationalVector Trace()
    {
        int done = 0;
        return stairs.Trace(
            c =>
            {
                var dual = new BigInteger[stairs.Size];
                dual[c] = 1;
                return new RationalVector(dual, 1);
            },
            (sum, functional, variable) =>
            {
                options.Report("computing exact traces", done++, stairs.Size, proving: true);
                RationalVector composed = Compose(functional, variable);
                return new RationalVector(
                    [.. sum.Numerators.Zip(composed.Numerators, (a, b) => BigMath.Multiply(a, composed.Denominator) + BigMath.Multiply(b, sum.Denominator))],
                    BigMath.Multiply(sum.Denominator, composed.Denominator)).Cancel();
            });
    }

    private BigInteger CommonDenominator(IEnumerable<int> forms) => Rational.CommonDenominator(forms.Select(i => Rational.Reduced(1, border[i].Form.Denominator)));

    private RationalVector FormOfLead(Polynomial monic)
    {
        Polynomial integral = monic.Primitive();
        var numerators = new BigInteger[stairs.Size];
        for (int term = 1; term < integral.TermCount; term++)
        {
            numerators[stairs.IndexOf(integral.Exponents(term).ToArray())] = -integral.Coefficient(term).Numerator;
        }

        return new(numerators, integral.LeadingCoefficient.Numerator);
    }

    private RationalVector Multiply((RationalVector Form, int[] Support) element, int variable)
    {
        int[] products = stairs.Products[variable];
        BigInteger common = CommonDenominator(element.Support.Where(b => products[b] < 0).Select(b => ~products[b]));
        var result = new BigInteger[stairs.Size];
        foreach (int b in element.Support)
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            if (products[b] >= 0)
            {
                result[products[b]] += BigMath.Multiply(element.Form.Numerators[b], common);
                continue;
            }

            (RationalVector form, int[] support) = border[~products[b]];
            BigInteger factor = BigMath.Multiply(element.Form.Numerators[b], BigMath.Divide(common, form.Denominator));
            foreach (int c in support)
            {
                result[c] += BigMath.Multiply(factor, form.Numerators[c]);
            }
        }

        return new RationalVector(result, BigMath.Multiply(common, element.Form.Denominator)).Cancel();
    }

    private RationalVector Compose(RationalVector functional, int variable)
    {
        int[] products = stairs.Products[variable];
        var result = new BigInteger[stairs.Size];
        Workers.For(result.Length, denominator.GetBitLength() < 256 ? options with { Threads = 1 } : options, b =>
        {
            if (products[b] >= 0)
            {
                result[b] = BigMath.Multiply(functional.Numerators[products[b]], denominator);
                return;
            }

            (RationalVector form, int[] support) = border[~products[b]];
            BigInteger sum = 0;
            foreach (int c in support)
            {
                sum += BigMath.Multiply(form.Numerators[c], functional.Numerators[c]);
            }

            result[b] = BigMath.Multiply(sum, cofactors[~products[b]]);
        });
        return new RationalVector(result, BigMath.Multiply(functional.Denominator, denominator)).Cancel();
    }
}
