namespace Radii.Algebra;

/// <summary>When Buchberger's algorithm takes up its generators.</summary>
internal enum Intake
{
    /// <summary>Each along with the pairs of its degree.</summary>
    ByDegree,

    /// <summary>Each when the earlier ones have their basis, and first that with the fewest new variables.</summary>
    OneByOne,
}

/// <summary>
/// Buchberger's algorithm in exact arithmetic, with the criteria of Gebauer and Möller. As in Brickenstein's slimgb, it
/// prefers cheap pairs and reducers, and exchanges a row of the basis for a cheaper one with the same lead.
/// </summary>
internal sealed class Buchberger<T>
    where T : IFieldElement<T>
{
    // Up to this cost of a pair, reducing it takes no longer than asking the image.
    private const long CheapPair = 40;

    private readonly Intake intake;
    private readonly PointImage<T>? image;
    private readonly List<Member> members = [];
    private readonly List<Pair> pairs = [];
    private readonly List<Row<T>> waiting;
    private List<Row<T>> cheapestFirst = [];

    // The row that is being reduced, and how many of its terms no lead divides.
    private Row<T>? current;
    private int irreducible;

    public Buchberger(RowArithmetic<T> rows, IEnumerable<Row<T>> generators, Intake intake)
    {
        Rows = rows;
        this.intake = intake;
        waiting = [.. generators.Where(row => !row.IsZero)];
        image = rows.Ring.Field is RationalFunctionField ? new(rows.Ring, [.. waiting], rows.Options) : null;
    }

    public RowArithmetic<T> Rows { get; }

    /// <summary>Whether the rows so far are a basis.</summary>
    public bool IsDone => current is null && pairs.Count + waiting.Count == 0;

    /// <summary>The argument for that, once it holds.</summary>
    public Proof Proof { get; private set; } = Proof.By("Buchberger's algorithm in exact arithmetic");

    /// <summary>The rows whose leads no other divides, smallest lead first.</summary>
    public List<Row<T>> Minimal() =>
        [.. members.Where(member => !member.IsRedundant).Select(member => member.Row).OrderBy(row => row.Lead, Monomials.Ascending(Rows.Ring.Order))];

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

    /// <summary>Works until it is done, which it tells, or until the work so far has passed a limit.</summary>
    public bool Advance(long mostWork)
    {
        while (!IsDone && Rows.Work <= mostWork)
        {
            if (current is null)
            {
                Rows.Options.Report("Buchberger's algorithm", members.Count);
                (current, irreducible) = (TakeGenerator() ?? TakePair(), 0);
            }
            else if (current.HasTerm(irreducible))
            {
                current = ReduceNextTerm(current);
            }
            else
            {
                if (!current.IsZero)
                {
                    Insert(Rows.Normalize(current));
                }

                current = null;
            }
        }

        return IsDone;
    }

    private static IEnumerable<int> VariablesOf(Row<T> row) => Enumerable.Range(0, row.Lead.Length)
        .Where(variable => Array.Exists(row.Terms, term => term.Tag == 0 && term.Monomial[variable] > 0));

    /// <summary>The next generator, if it comes before the pairs.</summary>
    private Row<T>? TakeGenerator()
    {
        long pairDegree = pairs.Where(pair => !pair.SeemsUseless).Select(pair => pair.Degree).DefaultIfEmpty(long.MaxValue).Min();
        if (waiting.Count == 0 || (intake == Intake.OneByOne && pairDegree < long.MaxValue))
        {
            return null;
        }

        HashSet<int> known = intake == Intake.OneByOne ? [.. members.SelectMany(member => VariablesOf(member.Row))] : [];
        Row<T> next = waiting
            .OrderBy(row => intake == Intake.OneByOne ? VariablesOf(row).Except(known).Count() : 0)
            .ThenBy(row => Monomials.Degree(row.Lead))
            .ThenBy(row => row.Lead, Monomials.Ascending(Rows.Ring.Order))
            .First();
        return Monomials.Degree(next.Lead) <= pairDegree && waiting.Remove(next) ? next : null;
    }

    /// <summary>The S-polynomial of the cheapest pair of least degree; null if the image puts that pair off to the end.</summary>
    private Row<T>? TakePair()
    {
        Pair pair = pairs.MinBy(pair => (pair.SeemsUseless, pair.Degree, pair.Cost))!;
        if (!pair.SeemsUseless && pair.Cost > CheapPair && image?.SeemsUseless(pair.First.Row, pair.Second.Row, pair.Lcm, cheapestFirst) == true)
        {
            pair.SeemsUseless = true;
            return null;
        }

        if (pair.SeemsUseless && image!.ProvesComplete([.. Minimal().Select(row => row.Lead)]))
        {
            Proof = Proof.Then("as many solutions as at one point modulo a prime");
            pairs.Clear();
            return null;
        }

        pairs.Remove(pair);
        Row<T> multiple = Rows.Shift(pair.First.Row, Monomials.Quotient(pair.Lcm, pair.First.Lead));
        return Rows.Cancel(multiple, 0, pair.Second.Row);
    }

    private Row<T> ReduceNextTerm(Row<T> row)
    {
        int[] monomial = row.Terms[irreducible].Monomial;
        if (cheapestFirst.Find(candidate => Division.Divides(candidate.Lead, monomial)) is not { } reducer)
        {
            irreducible++;
            return row;
        }

        if (Monomials.AreEqual(reducer.Lead, row.Lead) && Rows.Cost(row) < Rows.Cost(reducer))
        {
            // The old row is a multiple of the new one plus what is reduced next, so its pairs stay settled.
            Member member = members.Find(member => ReferenceEquals(member.Row, reducer))!;
            (row, reducer) = (reducer, Rows.Normalize(row));
            Assign(member, reducer);
        }

        return Rows.Cancel(row, irreducible, reducer);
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
        foreach (Pair pair in fresh.OrderBy(pair => pair.Degree).ThenBy(pair => pair.IsCoprime ? 0 : pair.First.Cost))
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
        member.Cost = Rows.Cost(row);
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
        public long Degree { get; } = Monomials.Degree(Lcm);

        public long Cost => First.Cost + Second.Cost;

        public bool IsCoprime => Monomials.AreCoprime(First.Lead, Second.Lead);

        public bool SeemsUseless { get; set; }
    }
}
