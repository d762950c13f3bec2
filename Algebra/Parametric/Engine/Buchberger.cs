namespace Radii.Algebra;

/// <summary>
/// Buchberger's algorithm in exact arithmetic, with the criteria of Gebauer and Möller. As in Brickenstein's slimgb, it
/// reduces by the cheapest row that fits, and exchanges a row of the basis for a cheaper one with the same lead.
/// </summary>
internal sealed class Buchberger<T>
    where T : IFieldElement<T>
{
    private readonly RowArithmetic<T> rows;
    private readonly List<Member> members = [];
    private readonly List<Pair> pairs = [];
    private readonly List<Row<T>> waiting;
    private List<Row<T>> cheapestFirst = [];

    public Buchberger(RowArithmetic<T> rows, IEnumerable<Row<T>> generators)
    {
        this.rows = rows;
        waiting = [.. generators.Where(row => !row.IsZero)];
    }

    /// <summary>Reduces the tails of a minimal basis that has its smallest lead first.</summary>
    public static List<Row<T>> Interreduce(RowArithmetic<T> rows, List<Row<T>> minimal)
    {
        List<Row<T>> reduced = [];
        foreach (Row<T> row in minimal)
        {
            rows.Options.Report("reducing the basis", reduced.Count, minimal.Count);
            reduced.Add(rows.Reduce(row, [.. reduced.OrderBy(rows.Cost)], from: 1));
        }

        return reduced;
    }

    /// <summary>A minimal basis, smallest lead first; null if the work passes a limit before that is found.</summary>
    public List<Row<T>>? Run(long mostWork = long.MaxValue)
    {
        while (pairs.Count + waiting.Count > 0)
        {
            if (rows.Work > mostWork)
            {
                return null;
            }

            rows.Options.Report("Buchberger's algorithm", members.Count);
            Row<T> row = ReduceLead(TakeNext());
            if (!row.IsZero)
            {
                Insert(rows.Reduce(row, cheapestFirst, from: 1));
            }
        }

        IEnumerable<Row<T>> minimal = members.Where(member => !member.IsRedundant).Select(member => member.Row);
        return [.. minimal.OrderBy(row => row.Lead, Monomials.Ascending(rows.Ring.Order))];
    }

    /// <summary>The generator or S-polynomial whose monomial has the least degree, and then is the smallest.</summary>
    private Row<T> TakeNext()
    {
        var ascending = Comparer<int[]>.Create((left, right) => Monomials.Degree(left).CompareTo(Monomials.Degree(right)) is not 0 and int sign
            ? sign
            : rows.Ring.Order.Compare(left, right));
        Row<T>? generator = waiting.OrderBy(row => row.Lead, ascending).ThenBy(rows.Cost).FirstOrDefault();
        Pair? pair = pairs.OrderBy(pair => pair.Lcm, ascending).ThenBy(pair => pair.First.Cost + pair.Second.Cost).FirstOrDefault();
        if (pair is null || (generator is not null && ascending.Compare(generator.Lead, pair.Lcm) <= 0))
        {
            waiting.Remove(generator!);
            return generator!;
        }

        pairs.Remove(pair);
        Row<T> multiple = rows.Shift(pair.First.Row, Monomials.Quotient(pair.Lcm, pair.First.Lead));
        return rows.Cancel(multiple, 0, pair.Second.Row);
    }

    private Row<T> ReduceLead(Row<T> row)
    {
        while (!row.IsZero && cheapestFirst.Find(candidate => Division.Divides(candidate.Lead, row.Lead)) is { } reducer)
        {
            if (Monomials.AreEqual(reducer.Lead, row.Lead) && rows.Cost(row) < rows.Cost(reducer))
            {
                // The old row is a multiple of the new one plus what is reduced next, so its pairs stay settled.
                Member member = members.Find(member => ReferenceEquals(member.Row, reducer))!;
                (row, reducer) = (reducer, rows.Normalize(row));
                Assign(member, reducer);
            }

            row = rows.Cancel(row, 0, reducer);
        }

        return row;
    }

    private void Insert(Row<T> row)
    {
        var added = new Member(row);
        int[] lead = row.Lead;
        if (Monomials.Degree(lead) == 0)
        {
            members.Clear();
            pairs.Clear();
            waiting.Clear();
        }

        // A pair is settled by two others through the new row, if their lcms properly divide its own.
        pairs.RemoveAll(pair => Division.Divides(lead, pair.Lcm)
            && !Monomials.AreEqual(Monomials.Lcm(pair.First.Lead, lead), pair.Lcm)
            && !Monomials.AreEqual(Monomials.Lcm(pair.Second.Lead, lead), pair.Lcm));

        // Of the new pairs, one for each minimal lcm suffices, and none if a pair with that lcm has coprime leads.
        List<Pair> minimal = [];
        IEnumerable<Pair> fresh = members.Where(old => !old.IsRedundant).Select(old => new Pair(old, added, Monomials.Lcm(old.Lead, lead)));
        foreach (Pair pair in fresh.OrderBy(pair => Monomials.Degree(pair.Lcm)).ThenBy(pair => pair.IsCoprime ? 0 : pair.First.Cost))
        {
            if (!minimal.Exists(kept => Division.Divides(kept.Lcm, pair.Lcm)))
            {
                minimal.Add(pair);
            }
        }

        pairs.AddRange(minimal.Where(pair => !pair.IsCoprime));
        members.ForEach(old => old.IsRedundant |= Division.Divides(lead, old.Lead));
        members.Add(added);
        Assign(added, row);
    }

    private void Assign(Member member, Row<T> row)
    {
        member.Row = row;
        member.Cost = rows.Cost(row);
        cheapestFirst = [.. members.OrderBy(each => each.Cost).Select(each => each.Row)];
    }

    /// <summary>A place in the basis. Its row may be exchanged, but its lead stays.</summary>
    private sealed class Member(Row<T> row)
    {
        public Row<T> Row { get; set; } = row;

        public long Cost { get; set; }

        /// <summary>Whether a later lead divides this one. It then gets no new pairs, but may still reduce.</summary>
        public bool IsRedundant { get; set; }

        public int[] Lead => Row.Lead;
    }

    private sealed record Pair(Member First, Member Second, int[] Lcm)
    {
        public bool IsCoprime => Monomials.AreCoprime(First.Lead, Second.Lead);
    }
}
