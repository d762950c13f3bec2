namespace Radii.Algebra;

/// <summary>
/// Sparse division. A heap merges the multiples of the divisors lazily, one cursor for each quotient term (Johnson),
/// so the running remainder is never written out.
/// </summary>
internal sealed class Division : IComparer<int[]>
{
    private readonly PolynomialRing ring;
    private readonly PriorityQueue<Cursor, int[]> heap;

    private Division(Polynomial dividend)
    {
        ring = dividend.Ring;
        heap = new(this);
        Push(new Cursor(dividend, Rational.One, new int[ring.Variables.Length]), 0);
    }

    /// <summary>The quotient, or null as soon as a remainder term appears.</summary>
    public static Polynomial? ExactQuotient(Polynomial dividend, Polynomial divisor, CancellationToken cancellationToken)
    {
        var division = new Division(dividend);
        var quotient = new PolynomialBuilder(dividend.Ring);
        int[] monomial = new int[dividend.Ring.Variables.Length];
        while (division.Next(monomial, cancellationToken) is { IsZero: false } coefficient)
        {
            if (!Divides(divisor.Exponents(0), monomial))
            {
                return null;
            }

            Cursor multiple = division.Cancel(coefficient, monomial, divisor);
            quotient.Add(-multiple.Factor, multiple.Shift);
        }

        return quotient.Build();
    }

    /// <summary>The remainder on division by non-zero polynomials: no leading monomial of theirs divides a term of it.</summary>
    public static Polynomial Remainder(Polynomial dividend, IReadOnlyList<Polynomial> divisors, CancellationToken cancellationToken)
    {
        var division = new Division(dividend);
        var remainder = new PolynomialBuilder(dividend.Ring);
        int[] monomial = new int[dividend.Ring.Variables.Length];
        while (division.Next(monomial, cancellationToken) is { IsZero: false } coefficient)
        {
            if (divisors.FirstOrDefault(candidate => Divides(candidate.Exponents(0), monomial)) is { } divisor)
            {
                division.Cancel(coefficient, monomial, divisor);
            }
            else
            {
                remainder.Add(coefficient, monomial);
            }
        }

        return remainder.Build();
    }

    /// <summary>Whether one monomial divides another.</summary>
    public static bool Divides(ReadOnlySpan<int> divisor, ReadOnlySpan<int> multiple)
    {
        for (int i = 0; i < divisor.Length; i++)
        {
            if (divisor[i] > multiple[i])
            {
                return false;
            }
        }

        return true;
    }

    public int Compare(int[]? x, int[]? y) => ring.Order.Compare(y, x);

    /// <summary>Takes the leading term of what remains; zero when nothing does.</summary>
    private Rational Next(int[] monomial, CancellationToken cancellationToken)
    {
        Rational sum = Rational.Zero;
        while (sum.IsZero && heap.TryPeek(out _, out int[]? top))
        {
            top.CopyTo(monomial, 0);
            while (heap.TryPeek(out Cursor? cursor, out top) && top.AsSpan().SequenceEqual(monomial))
            {
                cancellationToken.ThrowIfCancellationRequested();
                heap.Dequeue();
                sum += cursor.Factor * cursor.Source.Coefficient(cursor.Term);
                Push(cursor, cursor.Term + 1);
            }

            sum = ring.Normalize(sum);
        }

        return sum;
    }

    private Cursor Cancel(Rational coefficient, int[] monomial, Polynomial divisor)
    {
        int[] shift = new int[monomial.Length];
        for (int i = 0; i < shift.Length; i++)
        {
            shift[i] = monomial[i] - divisor.Exponents(0)[i];
        }

        var cursor = new Cursor(divisor, ring.Normalize(-coefficient / divisor.LeadingCoefficient), shift);
        Push(cursor, 1);
        return cursor;
    }

    private void Push(Cursor cursor, int term)
    {
        if (term < cursor.Source.TermCount)
        {
            cursor.Term = term;
            Polynomial.AddExponents(cursor.Source.Exponents(term), cursor.Shift, cursor.Monomial);
            heap.Enqueue(cursor, cursor.Monomial);
        }
    }

    /// <summary>A place in the polynomial Factor · x^Shift · Source.</summary>
    private sealed record Cursor(Polynomial Source, Rational Factor, int[] Shift)
    {
        public int[] Monomial { get; } = new int[Shift.Length];

        public int Term { get; set; }
    }
}
