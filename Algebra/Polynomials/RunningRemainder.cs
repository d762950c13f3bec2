using System.Diagnostics.CodeAnalysis;

namespace Radii.Algebra;

/// <summary>
/// A polynomial from which multiples of divisors are subtracted, read term by term from the top. A heap merges the
/// multiples lazily, with one cursor for each (Johnson), so the difference is never written out.
/// </summary>
internal sealed class RunningRemainder<T> : IComparer<int[]>
    where T : IFieldElement<T>
{
    private readonly TermList<T> dividend;
    private readonly PriorityQueue<Cursor, int[]> heap;
    private readonly CancellationToken cancellationToken;

    public RunningRemainder(TermList<T> dividend, CancellationToken cancellationToken)
    {
        (this.dividend, this.cancellationToken) = (dividend, cancellationToken);
        heap = new(this);
        Monomial = new int[dividend.Width];
        Push(new Cursor(dividend, new int[dividend.Width]), 0);
    }

    /// <summary>The monomial of the term that was taken last.</summary>
    public int[] Monomial { get; }

    public int Compare(int[]? x, int[]? y) => dividend.Order.Compare(y, x);

    /// <summary>Takes the leading term of what remains; false when nothing does.</summary>
    public bool TryTake([MaybeNullWhen(false)] out T coefficient)
    {
        while (heap.TryPeek(out _, out int[]? top))
        {
            top.CopyTo(Monomial, 0);
            T sum = Pop();
            while (heap.TryPeek(out _, out top) && top.AsSpan().SequenceEqual(Monomial))
            {
                sum += Pop();
            }

            coefficient = dividend.Reduce(sum);
            if (!coefficient.IsZero)
            {
                return true;
            }
        }

        coefficient = default;
        return false;
    }

    /// <summary>
    /// Subtracts factor · x^shift · divisor, whose leading term must be the one that was taken last. Returns the shift.
    /// </summary>
    public int[] Subtract(T factor, TermList<T> divisor)
    {
        int[] shift = new int[Monomial.Length];
        for (int i = 0; i < shift.Length; i++)
        {
            shift[i] = Monomial[i] - divisor.Exponents(0)[i];
        }

        Push(new Cursor(divisor, shift) { IsScaled = true, Factor = -factor }, 1);
        return shift;
    }

    private T Pop()
    {
        cancellationToken.ThrowIfCancellationRequested();
        Cursor cursor = heap.Dequeue();
        T coefficient = cursor.Source.Coefficients[cursor.Term];
        Push(cursor, cursor.Term + 1);
        return cursor.IsScaled ? cursor.Factor! * coefficient : coefficient;
    }

    private void Push(Cursor cursor, int term)
    {
        if (term < cursor.Source.Count)
        {
            cursor.Term = term;
            Polynomial.AddExponents(cursor.Source.Exponents(term), cursor.Shift, cursor.Monomial);
            heap.Enqueue(cursor, cursor.Monomial);
        }
    }

    /// <summary>A place in the polynomial Factor · x^Shift · Source. The dividend has no factor.</summary>
    private sealed record Cursor(TermList<T> Source, int[] Shift)
    {
        public int[] Monomial { get; } = new int[Shift.Length];

        public bool IsScaled { get; init; }

        public T? Factor { get; init; }

        public int Term { get; set; }
    }
}
