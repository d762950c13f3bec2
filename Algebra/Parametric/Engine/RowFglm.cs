namespace Radii.Algebra;

/// <summary>The change of order of Faugère, Gianni, Lazard and Mora, on rows in exact arithmetic.</summary>
internal static class RowFglm
{
    /// <summary>The reduced basis of an ideal of dimension 0, in a ring with the same variables in any order.</summary>
    public static List<Polynomial<T>> Convert<T>(RowArithmetic<T> rows, List<Row<T>> basis, PolynomialRing<T> target)
        where T : IFieldElement<T>
    {
        List<Row<T>> reducers = [.. basis.OrderBy(rows.Cost)];
        List<Polynomial<T>> found = [];

        // The tag k stands for the k-th of these monomials. Each row is the normal form of a combination of them.
        List<int[]> tagged = [];
        List<Row<T>> echelon = [];

        // The monomials to try, each with a row that is congruent to it.
        var border = new SortedDictionary<int[], Row<T>>(Monomials.Ascending(target.Order))
        {
            [new int[target.Variables.Length]] = rows.From(rows.Ring.One, tag: 1),
        };
        while (border.Count > 0)
        {
            rows.Options.Report("changing the order", echelon.Count);
            (int[] monomial, Row<T> congruent) = border.First();
            border.Remove(monomial);
            if (found.Exists(polynomial => Division.Divides(polynomial.Exponents(0), monomial)))
            {
                continue;
            }

            tagged.Add(monomial);
            Row<T> normal = rows.Reduce(Retag(congruent, tagged.Count), reducers);
            Row<T> rest = normal;
            while (!rest.IsZero && echelon.Find(pivot => Monomials.AreEqual(pivot.Lead, rest.Lead)) is { } pivot)
            {
                rest = rows.Cancel(rest, 0, pivot);
            }

            rest = rows.Normalize(rest);
            if (rest.IsZero)
            {
                T lead = rest.Terms[^1].Coefficient;
                found.Add(target.Sum(rest.Terms.Select(term => target.Term(term.Coefficient / lead, tagged[term.Tag - 1]))));
                continue;
            }

            echelon.Add(rest);
            foreach ((int index, string name) in target.Variables.Index())
            {
                int[] next = [.. monomial];
                next[index]++;
                border.TryAdd(next, rows.Shift(normal, rows.Ring.Variable(name).Exponents(0).ToArray()));
            }
        }

        return found;
    }

    /// <summary>A row with one cofactor term, which becomes a constant under another tag.</summary>
    private static Row<T> Retag<T>(Row<T> row, int tag)
    {
        RowTerm<T> last = row.Terms[^1];
        return row with { Terms = [.. row.Terms[..^1], new(tag, new int[last.Monomial.Length], last.Coefficient)] };
    }
}
