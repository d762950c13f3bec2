namespace Radii.Algebra;

/// <summary>A monomial of the target ring, as a standard one times a variable of the quotient's ring. Both are −1 for the monomial 1.</summary>
internal sealed record FglmMonomial(int[] Exponents, int Parent, int Variable);

/// <summary>
/// The change of order of Faugère, Gianni, Lazard and Mora, modulo one prime: the target ring's monomials are taken in
/// rising order, and the first linear relations among their normal forms are the new basis. The target may lack some variables.
/// </summary>
/// <param name="Target">The ring of the new basis.</param>
/// <param name="Standard">The new standard monomials, rising. Their normal forms are independent modulo the prime.</param>
/// <param name="Leads">The leads of the new basis, rising.</param>
/// <param name="Tails">For each lead, the coefficients of the standard monomials below it, from <see cref="FractionLifting.Pack"/>.</param>
internal sealed record ModularFglm(PolynomialRing Target, List<FglmMonomial> Standard, List<FglmMonomial> Leads, List<int[]> Tails)
{
    public static ModularFglm Run(ModularQuotient quotient, PolynomialRing target, ComputeOptions options)
    {
        uint prime = quotient.Prime;
        int size = quotient.Staircase.Size;
        int[] variables = [.. target.Variables.Select(quotient.Staircase.Ring.IndexOf)];
        var found = new ModularFglm(target, [], [], []);
        List<uint[]> forms = [];
        List<PivotRow> pivots = [];
        var queue = new SortedSet<FglmMonomial>(Rising(target)) { new(new int[variables.Length], -1, -1) };
        while (queue.Min is { } monomial)
        {
            int known = found.Standard.Count;
            options.Report("changing the order", known, size);
            queue.Remove(monomial);
            if (found.Leads.Exists(lead => Division.Divides(lead.Exponents, monomial.Exponents)))
            {
                continue;
            }

            // After the normal form, a row records which standard monomials have been added to it.
            uint[] form = monomial.Parent < 0 ? quotient.One : quotient.Multiply(forms[monomial.Parent], monomial.Variable);
            uint[] row = [.. form, .. new uint[known], 1];
            pivots.ForEach(pivot => pivot.Eliminate(row, prime));
            if (!row.AsSpan(0, size).ContainsAnyExcept(0u))
            {
                found.Leads.Add(monomial);
                found.Tails.Add(FractionLifting.Pack(row.AsSpan(size, known), prime));
                continue;
            }

            pivots.Add(PivotRow.From(row, prime, known));
            found.Standard.Add(monomial);
            forms.Add(form);
            for (int i = 0; i < variables.Length; i++)
            {
                int[] product = [.. monomial.Exponents];
                product[i]++;
                queue.Add(new(product, known, variables[i]));
            }
        }

        return found;
    }

    public bool HasLeadsOf(ModularFglm other) =>
        Leads.Select(lead => lead.Exponents).SequenceEqual(other.Leads.Select(lead => lead.Exponents), ExponentEquality.Instance);

    /// <summary>The place of a standard monomial.</summary>
    public int IndexOf(ReadOnlySpan<int> monomial) => Standard.BinarySearch(new(monomial.ToArray(), -1, -1), Rising(Target));

    /// <summary>The new basis, with the residues as its coefficients.</summary>
    public Polynomial[] Polynomials() => [.. Tails.Select((tail, lead) => ToPolynomial(lead, Array.ConvertAll(tail, value => (Rational)value)))];

    /// <summary>The polynomial with one of the leads and the given coefficients of the standard monomials.</summary>
    public Polynomial ToPolynomial(int lead, Rational[] tail)
    {
        var polynomial = new PolynomialBuilder(Target);
        polynomial.Add(Rational.One, Leads[lead].Exponents);
        for (int i = 0; i < Standard.Count && Target.Order.Compare(Standard[i].Exponents, Leads[lead].Exponents) < 0; i++)
        {
            polynomial.Add(tail[i], Standard[i].Exponents);
        }

        return polynomial.Build();
    }

    private static Comparer<FglmMonomial> Rising(PolynomialRing ring) =>
        Comparer<FglmMonomial>.Create((a, b) => ring.Order.Compare(a.Exponents, b.Exponents));
}
