namespace Radii.Tests;

/// <summary>The textbook algorithm, on public polynomial arithmetic only: the reference for F4.</summary>
internal static class Buchberger
{
    public static List<Polynomial> ReducedBasis(PolynomialSystem system)
    {
        var byLead = Comparer<Polynomial>.Create((a, b) => system.Ring.Order.Compare(a.Exponents(0), b.Exponents(0)));
        List<Polynomial> basis = [];
        var pending = new PriorityQueue<Polynomial, Polynomial>(system.Polynomials.Where(p => !p.IsZero).Select(p => (p, p)), byLead);
        while (pending.TryDequeue(out Polynomial? next, out _))
        {
            Polynomial added = Remainder(next, basis).Monic();
            if (added.IsZero)
            {
                continue;
            }

            foreach (Polynomial other in basis)
            {
                Polynomial lcm = system.Ring.Term(1, [.. added.Exponents(0).ToArray().Zip(other.Exponents(0).ToArray(), Math.Max)]);
                if (lcm != added.LeadingMonomial * other.LeadingMonomial)
                {
                    pending.Enqueue((lcm / added.LeadingMonomial * added) - (lcm / other.LeadingMonomial * other), lcm);
                }
            }

            basis.Add(added);
        }

        basis = basis.FindAll(p => !basis.Exists(q => q != p && p.LeadingMonomial.TryDivide(q.LeadingMonomial) is not null));
        return [.. basis.Select(p => p.LeadingMonomial + Remainder(p - p.LeadingMonomial, basis)).Order(byLead)];
    }

    public static Polynomial Remainder(Polynomial polynomial, IReadOnlyList<Polynomial> monicDivisors)
    {
        Polynomial remainder = polynomial.Ring.Zero;
        while (!polynomial.IsZero)
        {
            Polynomial term = polynomial.LeadingMonomial * polynomial.LeadingCoefficient;
            Polynomial? multiple = monicDivisors.Select(d => term.TryDivide(d.LeadingMonomial) is { } factor ? factor * d : null).FirstOrDefault(m => m is not null);
            remainder += multiple is null ? term : polynomial.Ring.Zero;
            polynomial -= multiple ?? term;
        }

        return remainder;
    }
}
