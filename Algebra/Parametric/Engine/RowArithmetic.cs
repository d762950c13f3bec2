namespace Radii.Algebra;

/// <summary>Makes, combines and reduces the rows of one computation. Not safe for many threads.</summary>
internal sealed class RowArithmetic<T>(PolynomialRing<T> ring, ComputeOptions options)
    where T : IFieldElement<T>
{
    private static readonly ImmutableHashSet<Polynomial> NoDivisors =
        ImmutableHashSet.Create<Polynomial>(ReferenceEqualityComparer.Instance);

    private readonly Coefficients<T> coefficients = Coefficients<T>.For(ring.Field, options);

    public PolynomialRing<T> Ring => ring;

    public ComputeOptions Options => options;

    public long Work => coefficients.Work;

    /// <summary>The normalised row of a polynomial; with a positive tag, it has the cofactor 1 under that tag.</summary>
    public Row<T> From(Polynomial<T> polynomial, int tag = 0)
    {
        List<RowTerm<T>> terms = [];
        for (int term = 0; term < polynomial.TermCount; term++)
        {
            terms.Add(new(0, polynomial.Exponents(term).ToArray(), polynomial.Coefficient(term)));
        }

        if (tag > 0)
        {
            terms.Add(new(tag, new int[ring.Variables.Length], coefficients.One));
        }

        T[] values = [.. terms.Select(term => term.Coefficient)];
        coefficients.Admit(values);
        return Normalize(new(WithCoefficients([.. terms], values), NoDivisors));
    }

    /// <summary>The polynomial of a row (tag 0) or one of its cofactors, divided by a constant.</summary>
    public Polynomial<T> Part(Row<T> row, int tag, T divisor)
    {
        var terms = new TermList<T>.Appender();
        foreach (RowTerm<T> term in row.Terms.Where(term => term.Tag == tag))
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            terms.Add(term.Coefficient == divisor ? coefficients.One : term.Coefficient / divisor, term.Monomial);
        }

        return new(ring, terms.ToTerms(ring.Zero.ToTermList()));
    }

    /// <summary>The monic polynomial of a row that is not zero.</summary>
    public Polynomial<T> Monic(Row<T> row) => Part(row, 0, row.LeadingCoefficient);

    public Row<T> Normalize(Row<T> row)
    {
        if (row.Terms.Length == 0)
        {
            return row;
        }

        T[] values = Array.ConvertAll(row.Terms, term => term.Coefficient);
        Polynomial? divisor = coefficients.Normalize(values);
        return new(WithCoefficients(row.Terms, values), divisor is null ? row.Divisors : row.Divisors.Add(divisor));
    }

    /// <summary>The row times a monomial.</summary>
    public Row<T> Shift(Row<T> row, int[] monomial)
    {
        options.CancellationToken.ThrowIfCancellationRequested();
        if (!monomial.AsSpan().ContainsAnyExcept(0))
        {
            return row;
        }

        RowTerm<T>[] terms = Array.ConvertAll(row.Terms, term =>
        {
            int[] product = new int[monomial.Length];
            Polynomial.AddExponents(term.Monomial, monomial, product);
            return term with { Monomial = product };
        });
        return row with { Terms = terms };
    }

    /// <summary>Removes one term by a multiple of a normalised row whose lead divides it. Earlier terms keep their places.</summary>
    public Row<T> Cancel(Row<T> row, int index, Row<T> reducer)
    {
        RowTerm<T>[] mine = row.Terms;
        Row<T> shifted = Shift(reducer, Monomials.Quotient(mine[index].Monomial, reducer.Lead));
        RowTerm<T>[] theirs = shifted.Terms;
        (T forRow, T forReducer) = coefficients.Cancelling(mine[index].Coefficient, reducer.LeadingCoefficient);
        bool scales = forRow != coefficients.One;
        T Mine(int i) => scales ? coefficients.Multiply(mine[i].Coefficient, forRow) : mine[i].Coefficient;
        T Theirs(int j) => coefficients.Multiply(theirs[j].Coefficient, forReducer);

        var sum = new List<RowTerm<T>>(mine.Length + theirs.Length);
        for (int i = 0; i < index; i++)
        {
            sum.Add(mine[i] with { Coefficient = Mine(i) });
        }

        for (int i = index + 1, j = 1; i < mine.Length || j < theirs.Length;)
        {
            int order = i == mine.Length ? -1 : j == theirs.Length ? 1 : Compare(mine[i], theirs[j]);
            RowTerm<T> term = order switch
            {
                > 0 => mine[i] with { Coefficient = Mine(i++) },
                < 0 => theirs[j] with { Coefficient = Theirs(j++) },
                _ => mine[i] with { Coefficient = coefficients.Add(Mine(i++), Theirs(j++)) },
            };
            if (!term.Coefficient.IsZero)
            {
                sum.Add(term);
            }
        }

        var result = new Row<T>([.. sum], row.Divisors.Union(reducer.Divisors));

        // Scaling by a sum tends to leave a common factor, which every later step would have to carry.
        return coefficients.Size(forRow) > 1 ? Normalize(result) : result;
    }

    /// <summary>The normalised row in which no lead divides a term from an index on. Earlier reducers are preferred.</summary>
    public Row<T> Reduce(Row<T> row, List<Row<T>> reducers, int from = 0)
    {
        for (int index = from; row.HasTerm(index);)
        {
            int[] monomial = row.Terms[index].Monomial;
            if (reducers.Find(candidate => Division.Divides(candidate.Lead, monomial)) is { } reducer)
            {
                row = Cancel(row, index, reducer);
            }
            else
            {
                index++;
            }
        }

        return Normalize(row);
    }

    /// <summary>The cost of reducing by a row. Its leading coefficient counts more, as it multiplies the whole other row.</summary>
    public long Cost(Row<T> row)
    {
        long size = 0;
        for (int index = 0; row.HasTerm(index); index++)
        {
            size += coefficients.Size(row.Terms[index].Coefficient);
        }

        return size * coefficients.Size(row.LeadingCoefficient);
    }

    private static RowTerm<T>[] WithCoefficients(RowTerm<T>[] terms, T[] values)
    {
        var result = new RowTerm<T>[terms.Length];
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = terms[i] with { Coefficient = values[i] };
        }

        return result;
    }

    /// <summary>Positive if the left term comes first.</summary>
    private int Compare(RowTerm<T> left, RowTerm<T> right) =>
        left.Tag != right.Tag ? right.Tag - left.Tag : ring.Order.Compare(left.Monomial, right.Monomial);
}
